/** Reads and writes the tags of enums. */
import { discriminantsOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { integerScalars, POINTER_SIZE, type Scalar, sortedIntegers, type Tag } from "../layout/shape.ts";
import { i32, i64, type Value } from "../lir/lir.ts";
import { I32, NON_ZERO } from "../lir/operations.ts";
import { type Builder, compute, select } from "./builder.ts";
import { arithmetic, castInteger, compare, type Integer, type IntegerType, integerConstant, U32 } from "./integers.ts";
import { type Place, readPart, writePart } from "./places.ts";

type StoredTag = Exclude<Tag, { kind: "single" }>;

function typeOfTag({ size }: StoredTag, signed = false): IntegerType {
  return { bits: size * 8, signed };
}

function readTag(b: Builder, place: Place, { offset, size }: StoredTag): Integer {
  return integerScalars(offset, size).map((scalar) => readPart(b, place, scalar));
}

export function writeVariant(b: Builder, place: Place, variant: number): void {
  const { tag } = place.layout;
  if (tag.kind === "single") return;
  if (tag.kind === "niche" && variant === tag.untagged) {
    // The optimiser cannot otherwise tell that `Some(reference)` is not `None`.
    const scalar: Scalar = { offset: tag.offset, size: tag.size, kind: "i64" };
    const isNullNiche = tag.start === 0n && tag.size === POINTER_SIZE && !place.address && b.phase === "runTime";
    if (isNullNiche) writePart(b, place, scalar, compute(b, NON_ZERO, readPart(b, place, scalar)));
    return;
  }
  const value = tag.kind === "direct" ? at(tag.values, variant) : tag.start + BigInt(variant - tag.first);
  const parts = integerConstant(typeOfTag(tag), value);
  for (const [index, scalar] of integerScalars(tag.offset, tag.size).entries()) {
    writePart(b, place, scalar, at(parts, index));
  }
}

/** The position of the variant in its declaration, as a `u32`. */
export function readVariant(b: Builder, place: Place): Value {
  const { tag } = place.layout;
  if (tag.kind === "single") return i32(tag.variant);
  const type = typeOfTag(tag);
  const stored = readTag(b, place, tag);
  const isTag = (value: bigint): Value => compare(b, type, "==", stored, integerConstant(type, value));
  const above = (start: bigint): Integer =>
    start === 0n ? stored : arithmetic(b, type, "-", stored, integerConstant(type, start));
  const narrow = (value: Integer): Value => at(castInteger(b, type, U32, value), 0);

  if (tag.kind === "direct") {
    const start = at(tag.values, 0);
    const isConsecutive = tag.values.every(
      (value, index) => value === BigInt.asUintN(type.bits, start + BigInt(index)),
    );
    if (isConsecutive) return narrow(above(start));
    return tag.values.reduce<Value>((rest, value, index) => select(b, isTag(value), i32(index), rest), i32(0));
  }
  if (tag.first === tag.last) return select(b, isTag(tag.start), i32(tag.first), i32(tag.untagged));
  const relative = above(tag.start);
  const isInNiche = compare(b, type, "<=", relative, integerConstant(type, BigInt(tag.last - tag.first)));
  return select(b, isInNiche, compute(b, I32.add, narrow(relative), i32(tag.first)), i32(tag.untagged));
}

/** The declared discriminant, converted to `result`. It is zero for a type that is not an enum. */
export function readDiscriminant(b: Builder, place: Place, result: IntegerType): Integer {
  const { type, tag } = place.layout;
  if (type.kind !== "adt" || type.def.item().keyword !== "enum") return integerConstant(result, 0n);
  const declared = discriminantsOf(b.cx, type.def);
  if (tag.kind === "direct") {
    const isSigned = declared.some((value) => value < 0n);
    return castInteger(b, typeOfTag(tag, isSigned), result, readTag(b, place, tag));
  }
  if (tag.kind === "single") return integerConstant(result, declared[tag.variant] ?? 0n);
  // An enum with fields and explicit discriminants has a `repr`, and so never a niche.
  return castInteger(b, U32, result, [readVariant(b, place)]);
}

/** An `isize` that is ordered as the discriminants are: the discriminant itself, or its rank if any is too large. */
export function readComparableDiscriminant(b: Builder, place: Place): Integer {
  const { type } = place.layout;
  const declared = type.kind === "adt" && type.def.item().keyword === "enum" ? discriminantsOf(b.cx, type.def) : [];
  if (declared.every((value) => BigInt.asIntN(64, value) === value)) {
    return readDiscriminant(b, place, { bits: 64, signed: true });
  }
  const sorted = sortedIntegers(declared);
  const variant = readVariant(b, place);
  const choose = (rest: Value, value: bigint, index: number): Value =>
    select(b, compute(b, I32.eq, variant, i32(index)), i64(sorted.indexOf(value)), rest);
  return [declared.reduce(choose, i64(0))];
}
