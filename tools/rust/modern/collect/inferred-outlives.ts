/** A field of type `&'a T` gives its struct the predicate `T: 'a` without its being written. */
import type { AdtDef } from "../hir/hir.ts";
import { predicateParts, walkType } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { substitutePredicate } from "../types/fold.ts";
import { type GenericArg, HAS_BOUND_REGION, HAS_FREE_REGION, type Predicate, type Region } from "../types/type.ts";
import { lowerWherePredicate } from "./bounds.ts";
import { createLowering } from "./item-types.ts";
import { fieldTypesOf } from "./signatures.ts";

function hasLifetimes(adt: AdtDef): boolean {
  return adt.item().generics.params.some((param) => param.kind === "lifetime");
}

function writtenOutlives(cx: Context, adt: AdtDef): Predicate[] {
  const lowering = createLowering(cx, adt);
  return adt
    .item()
    .generics.predicates.filter((predicate) => predicate.bounds.some((bound) => bound.kind === "lifetime"))
    .flatMap((predicate) => lowerWherePredicate(lowering, predicate));
}

function requiredByFields(cx: Context, adt: AdtDef, enclosing: readonly AdtDef[]): Predicate[] {
  const found = new Map<string, Predicate>();
  const common = { bound: [], span: adt.span };

  function add(predicate: Predicate): void {
    found.set(String(predicateParts(predicate).map((part) => part.id)), predicate);
  }

  function requireOutlives(arg: GenericArg, region: Region): void {
    if (region.sort !== "param") return;
    walkType(arg, (part) => {
      if (part.kind === "region") {
        if (part.sort === "param" && part !== region)
          add({ kind: "regionOutlives", longer: part, shorter: region, ...common });
        return false;
      }
      const isComponent = part.kind === "projection" || (part.kind === "param" && part.param.kind === "type");
      if (isComponent && !(part.flags & HAS_BOUND_REGION)) add({ kind: "typeOutlives", type: part, region, ...common });
      return !isComponent;
    });
  }

  for (const field of adt.item().variants.flatMap((variant) => fieldTypesOf(cx, variant))) {
    walkType(field, (part) => {
      if (part.kind === "ref") requireOutlives(part.target, part.region);
      if (part.kind === "adt" && hasLifetimes(part.def) && !enclosing.includes(part.def)) {
        const inner = [...writtenOutlives(cx, part.def), ...requiredByFields(cx, part.def, [...enclosing, part.def])];
        for (const predicate of inner.map((each) => substitutePredicate(each, part.args))) {
          if (predicate.kind === "typeOutlives") requireOutlives(predicate.type, predicate.region);
          if (predicate.kind === "regionOutlives") requireOutlives(predicate.longer, predicate.shorter);
        }
      }
      return (part.flags & HAS_FREE_REGION) !== 0;
    });
  }
  return [...found.values()];
}

export const inferredOutlivesOf: (cx: Context, adt: AdtDef) => Predicate[] = query((cx, adt: AdtDef) =>
  hasLifetimes(adt) && adt.item().generics.params.length > 1 ? requiredByFields(cx, adt, [adt]) : [],
);
