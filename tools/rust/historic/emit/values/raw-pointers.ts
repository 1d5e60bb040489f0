import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import { isUnsized } from "../../types/traits/match.ts";
import { mapParts, type TypeMapper } from "../../types/traverse.ts";
import type { Type } from "../../types/type.ts";
import { type Code, constant, helperCall, type Unit } from "../code/unit.ts";
import { emitSite, emitUnsupported, snapshot, temporary, type Writer } from "../code/writer.ts";
import { blankCode } from "./blank.ts";
import { layoutOf } from "./layout.ts";
import { elementPlace, type Place, slotOf, slotTarget, valuePlace } from "./places.ts";
import { isAggregate, keyOf } from "./representation.ts";

const MACHINE_NAMES: Partial<Record<string, Type>> = {
  int: { kind: "integer", name: "i64" },
  uint: { kind: "integer", name: "u64" },
  float: { kind: "float", name: "f64" },
};

const ERASER: TypeMapper = {
  type: (outer: Type): Type => {
    const type = mapParts(outer, ERASER);
    switch (type.kind) {
      case "integer":
      case "float":
        return MACHINE_NAMES[type.name] ?? type;
      case "pointer":
        return type.sigil === "borrowed" && !isUnsized(type.target) ? type : { ...type, mutability: "immutable" };
      case "array":
        return { ...type, mutability: "immutable" };
      case "record":
        return { kind: "tuple", elements: type.fields.map((field) => field.type) };
      case "function":
        return { ...type, sigil: "bare", bounds: [], signature: { ...type.signature, purity: "impure" } };
      case "traitObject":
        return { ...type, bounds: [] };
      default:
        return type;
    }
  },
};

/** Equal for types that the pre-2014 editions let stand for each other, and that mean the same bits. */
export const erasedKeyOf = memoize((type: Type): string => keyOf(ERASER.type(type)));

/** The `Pointee` of a type. */
export function pointeeCode(unit: Unit, type: Type): Code {
  const code = `{ size: ${layoutOf(unit, type).size}, isObject: ${isAggregate(type)} }`;
  return constant(unit, code, `pointee ${erasedKeyOf(type)}`);
}

/** A pointer to an array, slice or string is one to its first element. */
export function rawPointerTo(writer: Writer, place: Place, span: Span | null): Code {
  const { unit } = writer;
  if (place.type.kind === "slice") return rawPointerTo(writer, elementPlace(place, "0"), span);
  if (isUnsized(place.type)) return emitUnsupported(writer, span, "a raw pointer to a string or trait object");
  const { holder, key } = slotOf(unit, place);
  return `{ holder: ${holder}, key: ${key}, pointee: ${pointeeCode(unit, place.type)} }`;
}

/** The pointer to follow, once it has been checked to point to `count` values of the type. */
function checkedPointer(writer: Writer, target: Type, code: Code, span: Span | null, count: Code): Code {
  const { unit } = writer;
  const pointer = snapshot(writer, code);
  emitSite(writer, span);
  return temporary(writer, helperCall(unit, "checkPointer", "machine", pointer, pointeeCode(unit, target), count));
}

export function rawTarget(writer: Writer, target: Type, code: Code, span: Span | null): Place {
  if (isUnsized(target)) {
    return valuePlace(target, emitUnsupported(writer, span, "a raw pointer to a slice, string or trait object"));
  }
  return slotTarget(target, checkedPointer(writer, target, code, span, "1"));
}

/** The slice of `count` elements that starts at a raw pointer. An empty one may start anywhere. */
export function rawSlice(writer: Writer, element: Type, code: Code, count: Code, span: Span | null): Code {
  const { unit } = writer;
  const [pointer, length] = [snapshot(writer, code), snapshot(writer, count)];
  emitSite(writer, span);
  return temporary(writer, helperCall(unit, "sliceAt", "machine", pointer, pointeeCode(unit, element), length));
}

/** A raw pointer as one to another type. That changes nothing, except that fresh memory from `malloc` gets its type. */
export function retypedCode(writer: Writer, pointer: Code, target: Type): Code {
  const { unit } = writer;
  if (isUnsized(target)) return pointer;
  const blank = `() => (${blankCode(unit, target)})`;
  return temporary(writer, helperCall(unit, "retypePointer", "machine", pointer, pointeeCode(unit, target), blank));
}
