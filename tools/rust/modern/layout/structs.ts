/** Places the fields of a struct, tuple, closure or variant, in the order that rustc chooses. */
import { at } from "../diagnostics/diagnostic.ts";
import { reprHints } from "../hir/attributes.ts";
import type { AdtDef } from "../hir/hir.ts";
import { type IntegerName, isIntegerName } from "../hir/primitives.ts";
import { alignUp, type Layout, type Niche, sortedIntegers, unusedValues, type VariantLayout } from "./shape.ts";

export interface Repr {
  isC: boolean;
  integer: IntegerName | null;
  /** The greatest alignment that a field gets. */
  pack: number;
  align: number;
}

export const DEFAULT_REPR: Repr = { isC: false, integer: null, pack: Infinity, align: 1 };

export function reprOf(def: AdtDef): Repr {
  const repr = { ...DEFAULT_REPR };
  for (const { name, list } of reprHints(def)) {
    const amount = Number.parseInt(list?.[0]?.name.replaceAll("_", "") ?? "1", 10) || 1;
    if (name === "C") repr.isC = true;
    else if (name === "packed") repr.pack = amount;
    else if (name === "align") repr.align = Math.max(repr.align, amount);
    else if (isIntegerName(name)) repr.integer = name;
  }
  return repr;
}

export function keepsOrder(repr: Repr): boolean {
  return repr.isC || repr.integer !== null;
}

export interface Arrangement extends VariantLayout {
  size: number;
  align: number;
  niche: Niche | null;
}

export interface Constraints {
  /** The last field stays last, since it may be unsized in another instance of the type. */
  pinsLast: boolean;
  /** The room that an enum's tag takes before the fields. */
  prefix: number;
}

export const UNCONSTRAINED: Constraints = { pinsLast: false, prefix: 0 };

/** A niche near either edge leaves an enum's other variants the longest run of bytes to use. */
export function arrangeFields(fields: readonly Layout[], repr: Repr, constraints: Constraints): Arrangement {
  const early = arrange(fields, repr, constraints, "start");
  if (!early.niche || fields.length < 2 || constraints.pinsLast) return early;
  const before = early.niche.offset;
  const after = early.size - before - early.niche.size;
  if (before === 0 || after === 0) return early;
  const late = arrange(fields, repr, constraints, "end");
  return (late.niche?.offset ?? 0) > Math.max(before, after) ? late : early;
}

type Edge = "start" | "end";

function arrange(fields: readonly Layout[], repr: Repr, constraints: Constraints, edge: Edge): Arrangement {
  const offsets = fields.map(() => 0);
  let align = repr.align;
  let end = constraints.prefix;
  let niche: Niche | null = null;
  for (const index of memoryOrder(fields, repr, constraints, edge)) {
    const field = at(fields, index);
    const fieldAlign = Math.min(field.align, repr.pack);
    const offset = alignUp(end, fieldAlign);
    offsets[index] = offset;
    end = offset + field.size;
    align = Math.max(align, fieldAlign);
    if (!field.niche) continue;
    const gain = unusedValues(field.niche) - unusedValues(niche);
    if (gain > 0n || (gain === 0n && edge === "end")) niche = { ...field.niche, offset: offset + field.niche.offset };
  }
  return { fields, offsets, size: alignUp(end, align), align, niche };
}

function memoryOrder(fields: readonly Layout[], repr: Repr, constraints: Constraints, edge: Edge): number[] {
  const declared = fields.map((_, index) => index);
  if (keepsOrder(repr) || fields.length < 2) return declared;
  const movable = constraints.pinsLast ? fields.slice(0, -1) : fields;
  const room = movable.map((field) => unusedValues(field.niche));
  const mostRoom = sortedIntegers(room).at(-1) ?? 0n;
  const greatestAlign = Math.max(...movable.map((field) => field.align));

  // A field is ranked by the alignment that its size would allow, so that `[u8; 4]` goes with `u32`.
  const ranks = movable.map((field, index) => {
    if (repr.pack !== Infinity) return Math.min(field.align, repr.pack);
    const rank = greatestPowerDividing(Math.max(field.size, field.align));
    if (mostRoom === 0n) return rank;
    if (edge === "start") return Math.min(rank, greatestAlign);
    return room[index] === mostRoom ? field.align : rank;
  });
  const distanceFromEdge = ({ niche, size }: Layout): number => {
    if (!niche) return 0;
    return edge === "start" ? niche.offset : niche.offset + niche.size - size;
  };
  const compare = (a: number, b: number): number => {
    const byRank = at(ranks, a) - at(ranks, b);
    const byRoom = Number(at(room, a) - at(room, b));
    // After a tag, small fields come first, to fill the gap up to the first large one.
    if (constraints.prefix > 0) return byRank || byRoom;
    const byDistance = distanceFromEdge(at(fields, a)) - distanceFromEdge(at(fields, b));
    return -byRank || (edge === "start" ? -byRoom : byRoom) || byDistance;
  };
  return [...declared.slice(0, movable.length).sort(compare), ...declared.slice(movable.length)];
}

function greatestPowerDividing(size: number): number {
  let power = 1;
  while (size % (power * 2) === 0) power *= 2;
  return power;
}
