import type { Span } from "../../diagnostics/span.ts";
import { memoize } from "../../types/memoize.ts";
import { isUnsized } from "../../types/traits/match.ts";
import { mapParts, type TypeMapper } from "../../types/traverse.ts";
import type { Type } from "../../types/type.ts";
import { type Code, constant, helperCall, type Unit } from "../code/unit.ts";
import { emit, emitUnsupported, locatedCall, snapshot, temporary, type Writer } from "../code/writer.ts";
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

/** Equal for types that the early editions let stand for each other, and that mean the same bits. */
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

/** What a raw pointer points to, once it has been checked to point to `count` values of the type. */
export function rawTarget(writer: Writer, target: Type, code: Code, span: Span | null, count: Code = "1"): Place {
  if (isUnsized(target)) {
    return valuePlace(target, emitUnsupported(writer, span, "a raw pointer to a slice, string or trait object"));
  }
  const pointer = snapshot(writer, code);
  emit(writer, locatedCall(writer, span, "checkPointer", pointer, pointeeCode(writer.unit, target), count));
  return slotTarget(target, pointer);
}

/** A raw pointer as one to another type. That changes nothing, except that fresh memory from `malloc` gets its type. */
export function retypedCode(writer: Writer, pointer: Code, target: Type): Code {
  const { unit } = writer;
  if (isUnsized(target)) return pointer;
  const blank = `() => (${blankCode(unit, target)})`;
  return temporary(writer, helperCall(unit, "retypePointer", "machine", pointer, pointeeCode(unit, target), blank));
}
