/** Casts of pointers, unsizing coercions and `transmute`. */
import { at, bug } from "../diagnostics/diagnostic.ts";
import { layoutOf } from "../layout/layout.ts";
import { constantOf } from "../layout/monomorphic.ts";
import type { Layout } from "../layout/shape.ts";
import { addressOf, i64, type Value } from "../lir/lir.ts";
import { pointerShim } from "../lir/symbols.ts";
import type { CastKind } from "../mir/mir.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";
import type { Builder } from "./builder.ts";
import { addressedInstance, asFunctionItem } from "./callees.ts";
import { castInteger, integerTypeOf, U64 } from "./integers.ts";
import { numericCast } from "./numbers.ts";
import { copy, fieldOf, loadWord, type Place, partOf, read, readFirst, slotPlace, write } from "./places.ts";
import { vtableIndex, vtableOf } from "./vtables.ts";

export function cast(b: Builder, destination: Place, kind: CastKind, source: Place): void {
  if (kind === "unsize") unsize(b, destination, source);
  else write(b, destination, castValues(b, destination.layout, kind, source));
}

function castValues(b: Builder, target: Layout, kind: CastKind, source: Place): readonly Value[] {
  switch (kind) {
    case "numeric":
      return numericCast(b, source, target);
    case "pointerToInt":
      return castInteger(b, U64, integerTypeOf(target), [readFirst(b, source)]);
    case "intToPointer":
      return castInteger(b, integerTypeOf(source.layout), U64, read(b, source));
    case "reifyFnPointer":
      return [addressOf(addressedInstance(b.cx, asFunctionItem(source.layout.type)))];
    case "closureFnPointer":
      return [addressOf(pointerShim(b.cx, source.layout.type))];
    default:
      return read(b, source);
  }
}

function unsize(b: Builder, destination: Place, source: Place): void {
  const from = source.layout.type;
  const to = destination.layout.type;
  if (from === to) {
    copy(b, destination, source);
  } else if ((from.kind === "ref" || from.kind === "pointer") && (to.kind === "ref" || to.kind === "pointer")) {
    const values = read(b, source);
    write(b, destination, [at(values, 0), unsizedMetadata(b, from.target, to.target, values[1] ?? i64(0))]);
  } else {
    for (const [index, field] of at(source.layout.variants, 0).fields.entries()) {
      if (field.size > 0) unsize(b, fieldOf(b, destination, index), fieldOf(b, source, index));
    }
  }
}

function unsizedMetadata(b: Builder, from: Type, to: Type, old: Value): Value {
  if (from === to) return old;
  if (to.kind === "slice" && from.kind === "array") return i64(constantOf(from.length));
  if (to.kind === "dyn") {
    if (from.kind !== "dyn") return addressOf(vtableOf(b.cx, from, to));
    if (!to.principal || to.principal.trait === from.principal?.trait) return old;
    const supertrait = { trait: to.principal.trait, args: [from, ...to.principal.args], method: null };
    return loadWord(b, old, vtableIndex(b.cx, from, supertrait));
  }
  const lastField = (type: Type): Type =>
    layoutOf(b.cx, type).variants[0]?.fields.at(-1)?.type ?? bug(`\`${typeText(type)}\` cannot be unsized`);
  return unsizedMetadata(b, lastField(from), lastField(to), old);
}

export function transmute(b: Builder, destination: Place, source: Place): void {
  const from = source.layout;
  const to = destination.layout;
  const isContained = to.scalars?.every((part) =>
    from.scalars?.some(({ offset, size }) => offset === part.offset && size === part.size),
  );
  if (isContained || (source.address && from.size >= to.size)) {
    copy(b, destination, partOf(source, to, 0));
    return;
  }
  const bytes = slotPlace(from.align > to.align ? from : to, Math.max(from.size, to.size));
  copy(b, partOf(bytes, from, 0), source);
  copy(b, destination, partOf(bytes, to, 0));
}
