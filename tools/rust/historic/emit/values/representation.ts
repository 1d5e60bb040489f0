/**
 * How the values of a concrete type are held.
 *
 * | type | value |
 * | --- | --- |
 * | integers, floats, `char` | a number; a 64-bit integer is a `Wide` |
 * | any pointer to `str` | a `ByteString` |
 * | tuple, record, struct | an object with a property per field |
 * | enum | see `EnumForm` |
 * | array, `~[T]` | an array |
 * | `&[T]` | a `Slice` |
 * | `~T` | the `T` itself, or a cell `{ value }` if addresses of `T` can be seen |
 * | `@T` | a cell, which is `Counted` if `T` needs dropping |
 * | `&T`, `&mut T` | the `T` itself where nothing can tell; else a slot `{ holder, key }` |
 * | `*T` | a `RawPointer` |
 * | functions of every kind | a function |
 * | a pointer to a trait object | `{ self, table }`, where `self` is a `&mut T` |
 *
 * A place whose type needs dropping holds `undefined` while it is empty, and dropping that does nothing.
 */

import { memoize } from "../../../../collections/memoize.ts";
import { bug, present } from "../../diagnostics/errors.ts";
import type { VariantDefinition } from "../../resolve/definitions.ts";
import type { Mutability } from "../../syntax/ast.ts";
import { allFieldTypesOf, fieldTypesOf } from "../../types/declarations/fields.ts";
import { isScalar } from "../../types/declarations/primitives.ts";
import { inlineContentsOf, judgeContents } from "../../types/traits/contents.ts";
import { hasDestructor } from "../../types/traits/destructors.ts";
import { partsOf, settledMode } from "../../types/traverse.ts";
import type { AdtType, ParameterType, Type } from "../../types/type.ts";
import { typeKey } from "../../types/type-key.ts";
import { remember, type Unit, unitTable } from "../code/unit.ts";

export const keyOf: (type: Type) => string = memoize(typeKey);

/** Works a fact out once per type and program. */
export function perType<Fact>(compute: (unit: Unit, type: Type) => Fact): (unit: Unit, type: Type) => Fact {
  const table = unitTable<string, Fact>();
  return (unit: Unit, type: Type): Fact => remember(table(unit), keyOf(type), () => compute(unit, type));
}

export function isNumber({ kind }: Type): boolean {
  return kind === "integer" || kind === "float";
}

/** A value that is one JavaScript object, and stays that object when it is assigned to through a reference. */
export function isAggregate(type: Type): boolean {
  if (type.kind === "adt") return type.definition.kind === "struct";
  return type.kind === "tuple" || type.kind === "record" || type.kind === "array";
}

export function isAddressed(unit: Unit, type: Type): boolean {
  if (!unit.rules.referencesAreExclusive) return true;
  return unit.exposure.addressed.size > 0 && unit.exposure.addressed.has(keyOf(type));
}

/**
 * Records that the program can see addresses of this type. Code already emitted assumed otherwise, so the program is
 * emitted again.
 */
export function noteAddressed(unit: Unit, type: Type): void {
  if (!isAddressed(unit, type)) unit.exposure.addressed.add(keyOf(type));
}

/** Whether a pointer to a part of a value may still be in use when the whole is assigned to. */
export function isPinned(unit: Unit, type: Type): boolean {
  const { pinned, addressed } = unit.exposure;
  if (!isAggregate(type) || pinned.size + addressed.size === 0) return false;
  const parts = type.kind === "array" ? [type.element] : fieldTypes(unit, type, null);
  return pinned.has(keyOf(type)) || parts.some((part) => addressed.has(keyOf(part)) || isPinned(unit, part));
}

/** Whether a borrowed pointer to a sized type is a slot, and not the target's own value. */
export function referenceIsSlot(unit: Unit, target: Type, mutability: Mutability): boolean {
  return isAddressed(unit, target) || (mutability !== "immutable" && !isAggregate(target));
}

/** Only the pre-2014 editions have these modes, and there every borrowed pointer is a slot. */
export function isPassedAsSlot(unit: Unit, mode: ParameterType["mode"]): boolean {
  const settled = settledMode(mode);
  return settled === "mutableReference" || (settled === "reference" && unit.exposure.argumentPlaces);
}

/**
 * `plain` is the discriminant, where no variant has fields. `nullable` is null or the one field of the other variant.
 * `tagged` is an object with the variant's index as its `tag`.
 */
export type EnumForm = "plain" | "nullable" | "tagged";

export const enumFormOf = perType((unit: Unit, type: Type): EnumForm => {
  if (type.kind !== "adt" || type.definition.kind !== "enum") return bug("only an enum has variants");
  const [payload] = allFieldTypesOf(type);
  if (!payload) return "plain";
  const isNullable = isOptionLike(type) && !isAddressed(unit, payload) && !mayBeNull(payload);
  return isNullable && !hasDestructor(unit.program, type.definition) ? "nullable" : "tagged";
});

function isOptionLike({ definition }: AdtType): boolean {
  if (definition.kind !== "enum" || definition.variants.length !== 2) return false;
  return definition.variants.flatMap(({ node }) => node.shape.fields).length === 1;
}

function mayBeNull(type: Type): boolean {
  return type.kind === "pointer" ? mayBeNull(type.target) : type.kind === "adt" && isOptionLike(type);
}

const fieldTypesByVariant = perType((): Map<VariantDefinition | null, Type[]> => new Map());

/** The fields of one variant, or with null of a tuple, record or struct. */
export function fieldTypes(unit: Unit, type: Type, variant: VariantDefinition | null): Type[] {
  if (type.kind !== "adt") return partsOf(type);
  const maker = present(type.definition.kind === "struct" ? type.definition : variant, "a variant");
  return remember(fieldTypesByVariant(unit, type), variant, () => fieldTypesOf(maker, type));
}

/** Engines store a property unboxed if it always holds integers, or always floats, so each has names of its own. */
export function fieldName(index: number, { kind }: Type): string {
  if (kind === "integer" || kind === "char") return `n${index}`;
  return (kind === "float" ? "d" : "o") + index;
}

const holdsDestructor = perType((unit: Unit, root: Type): boolean => {
  const isInert = (type: Type): boolean | Type[] => {
    switch (type.kind) {
      case "pointer":
        return type.sigil === "borrowed" || type.sigil === "raw" || [type.target];
      case "function":
        return type.sigil !== "owned" && type.sigil !== "managed";
      case "adt":
        return !hasDestructor(unit.program, type.definition) && inlineContentsOf(type);
      case "object":
      case "traitObject":
        return false;
      default:
        return inlineContentsOf(type);
    }
  };
  return judgeContents(root, isInert) !== "yes";
});

/** Whether the end of a value can run a destructor. Mere memory is left to the garbage collector. */
export function needsDrop(unit: Unit, type: Type): boolean {
  return !isScalar(type) && holdsDestructor(unit, type);
}

/** For a case that the checker has ruled out. */
export function unexpectedType(type: Type): never {
  return bug(`the emitter did not expect the type ${keyOf(type)} here`);
}
