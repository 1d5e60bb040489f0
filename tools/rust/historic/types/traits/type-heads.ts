/** A word for the outside of a type, by which the library's impls are filed. An impl fits only types of its own head. */
import { shallow, type Type } from "../type.ts";
import { isUnsized } from "./match.ts";

/** The head of a type parameter, which matches every type. */
const ANY = "any";

const LITERAL_HEADS = {
  integer: ["int", "i8", "i16", "i32", "i64", "uint", "u8", "u16", "u32", "u64"],
  float: ["f32", "f64"],
};

export const OBJECT_HEADS = ["traitObject", "borrowed traitObject", "owned traitObject", "managed traitObject"];

export function headOf(type: Type): string {
  switch (type.kind) {
    case "parameter":
      return ANY;
    case "integer":
    case "float":
      return type.name;
    case "adt":
      return type.definition.name;
    case "tuple":
      return `tuple ${type.elements.length}`;
    case "pointer": {
      const target = shallow(type.target);
      return isUnsized(target) ? `${type.sigil} ${target.kind}` : type.sigil;
    }
    default:
      return type.kind;
  }
}

/** The heads of the impls that may fit one of these types. Null if that could be any. */
export function headsThatMayFit(types: Type[]): string[] | null {
  const heads = new Set([ANY]);
  for (const type of types.map(shallow)) {
    if (type.kind !== "variable") heads.add(headOf(type));
    else if (type.restriction === null) return null;
    else for (const head of LITERAL_HEADS[type.restriction]) heads.add(head);
  }
  return [...heads];
}
