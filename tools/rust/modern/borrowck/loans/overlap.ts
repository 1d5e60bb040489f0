/** Whether an access to one place touches what a loan has borrowed. */
import { at } from "../../diagnostics/diagnostic.ts";
import type { MirBody, Place, Projection } from "../../mir/mir.ts";
import { placeType } from "../../mir/places.ts";
import { dropImplOf } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import type { Type } from "../../types/type.ts";

/**
 * How far into a place an access reaches: `deep` through everything, `drop` through what the place owns, `shallow` into
 * its fields but not through pointers, and `surface` not even into its fields.
 */
export type Depth = "deep" | "drop" | "shallow" | "surface";

export function isUnion(type: Type): boolean {
  return type.kind === "adt" && type.def.item().keyword === "union";
}

type Element = Projection & { kind: "constantIndex" };
type Range = Projection & { kind: "subslice" };

function elementsMayCoincide(a: Element, b: Element): boolean {
  if (a.fromEnd === b.fromEnd) return a.offset === b.offset;
  const [front, back] = a.fromEnd ? [b, a] : [a, b];
  return front.offset >= Math.max(a.minLength, b.minLength) - back.offset;
}

function mayBeInRange(element: Element, range: Range): boolean {
  if (!range.fromEnd) return range.from <= element.offset && element.offset < range.to;
  return element.fromEnd ? element.offset > range.to : element.offset >= range.from;
}

/** Two steps from the same place. `indexesMayCoincide` is the answer where it depends on a value. */
function stepsMayCoincide(a: Projection, b: Projection, indexesMayCoincide: boolean): boolean {
  if (a.kind === "field" && b.kind === "field") return a.index === b.index;
  if (a.kind === "downcast" && b.kind === "downcast") return a.variant === b.variant;
  if (a.kind === "index" || b.kind === "index") return indexesMayCoincide;
  if (a.kind === "constantIndex" && b.kind === "constantIndex") return elementsMayCoincide(a, b);
  if (a.kind === "constantIndex" && b.kind === "subslice") return mayBeInRange(a, b);
  if (a.kind === "subslice" && b.kind === "constantIndex") return mayBeInRange(b, a);
  if (a.kind === "subslice" && b.kind === "subslice") return a.fromEnd || (a.from < b.to && b.from < a.to);
  return true;
}

export function placesOverlap(
  { cx, body }: { cx: Context; body: MirBody },
  borrowed: Place,
  accessed: Place,
  depth: Depth,
  indexesMayCoincide = true,
): boolean {
  if (borrowed.local !== accessed.local) return false;
  for (const [index, step] of borrowed.projections.entries()) {
    const base = placeType(body, borrowed, index);
    if (index < accessed.projections.length) {
      if (stepsMayCoincide(step, at(accessed.projections, index), indexesMayCoincide)) continue;
      return isUnion(base);
    }
    if (depth === "surface") return false;
    if (step.kind === "deref" && (depth === "shallow" || (depth === "drop" && base.kind === "ref"))) return false;
    // A destructor can reach all of its value, also what lies behind the references in it.
    if (step.kind === "field" && depth === "drop" && base.kind === "adt" && dropImplOf(cx, base.def)) return true;
  }
  return true;
}
