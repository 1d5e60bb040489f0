/** Lowers the path of a trait, and finds the trait or supertrait that declares an associated type. */
import type { Span } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { findMember } from "../hir/definitions.ts";
import type { AliasDef, GenericParam, ResolvedPath, Segment, TraitBound, TraitDef } from "../hir/hir.ts";
import { ERASE_ALL_REGIONS, foldArgs, substituteArgs } from "../types/fold.ts";
import { typeAt } from "../types/intern.ts";
import { traitRefText } from "../types/print.ts";
import type { TraitRef, Type } from "../types/type.ts";
import { lowerArgs, prohibitArgs } from "./generic-args.ts";
import { identityArgs } from "./generics.ts";
import type { Lowering } from "./lowering.ts";
import { supertraitBounds, traitNamedBy } from "./type-nodes.ts";

export interface BoundTraitRef extends TraitRef {
  bound: readonly GenericParam[];
}

export function lastSegment(path: ResolvedPath): Segment {
  return at(path.segments, path.segments.length - 1);
}

export function lowerTraitRef(lowering: Lowering, path: ResolvedPath, selfType: Type): TraitRef | null {
  const trait = traitNamedBy(path);
  if (!trait) return null;
  prohibitArgs(lowering.cx, path.segments.slice(0, -1));
  return { trait, args: lowerArgs(lowering, trait, lastSegment(path), [selfType], "type") };
}

function mayDeclare(trait: TraitDef | null, name: string, seen = new Set<TraitDef>()): boolean {
  if (!trait || seen.has(trait)) return false;
  seen.add(trait);
  if (findMember(trait, name, "type")) return true;
  return supertraitBounds(trait).some((bound) => mayDeclare(traitNamedBy(bound.path), name, seen));
}

/** The bounds that are being lowered to find an associated type. To meet one again is a cycle. */
const active = new Set<ResolvedPath>();

/** Only the bounds that can declare the name are lowered, since the others may themselves use that associated type. */
export function declarersAmong(
  lowering: Lowering,
  bounds: readonly TraitBound[],
  selfType: Type,
  name: string,
): BoundTraitRef[] {
  return bounds.flatMap(({ path, bound, span }) => {
    if (!mayDeclare(traitNamedBy(path), name)) return [];
    if (active.has(path)) {
      lowering.cx.error({
        code: "E0391",
        span,
        message: `cycle detected when computing the bounds that declare \`${name}\``,
      });
      return [];
    }
    active.add(path);
    try {
      const traitRef = lowerTraitRef(lowering, path, selfType);
      return traitRef ? declarersOf(lowering, { ...traitRef, bound }, name) : [];
    } finally {
      active.delete(path);
    }
  });
}

/** The trait itself and those of its supertraits that declare an associated type of this name. */
export function declarersOf(lowering: Lowering, traitRef: BoundTraitRef, name: string): BoundTraitRef[] {
  const { trait } = traitRef;
  const selfType = typeAt(identityArgs(lowering.cx, trait), 0);
  const inherited = declarersAmong(lowering.within(trait), supertraitBounds(trait), selfType, name).map((found) => ({
    trait: found.trait,
    args: substituteArgs(found.args, traitRef.args),
    bound: [...traitRef.bound, ...found.bound],
  }));
  return findMember(trait, name, "type") ? [traitRef, ...inherited] : inherited;
}

export function sameTraitRef(left: TraitRef, right: TraitRef): boolean {
  if (left.trait !== right.trait) return false;
  const rightArgs = foldArgs(right.args, ERASE_ALL_REGIONS);
  return foldArgs(left.args, ERASE_ALL_REGIONS).every((arg, index) => arg === rightArgs[index]);
}

interface Lookup {
  name: string;
  /** The type or trait in which the name is sought, as the user would call it. */
  subject: string;
  span: Span;
  ambiguityCode: "E0221" | "E0222";
}

/** Null after reporting that there is no such associated type. */
export function chooseDeclarer(
  lowering: Lowering,
  declarers: readonly BoundTraitRef[],
  { name, subject, span, ambiguityCode }: Lookup,
): { def: AliasDef; traitRef: BoundTraitRef } | null {
  const [traitRef] = declarers;
  const def = traitRef && findMember(traitRef.trait, name, "type");
  if (!traitRef || def?.kind !== "alias") {
    const message = `associated type \`${name}\` not found for \`${subject}\``;
    lowering.cx.error({ code: "E0220", span, message, label: `associated type \`${name}\` not found` });
    return null;
  }
  if (!declarers.every((other) => sameTraitRef(other, traitRef))) {
    const message = `ambiguous associated type \`${name}\` in bounds of \`${subject}\``;
    const help = `say which trait is meant, as in \`<${subject} as ${traitRefText(traitRef)}>::${name}\``;
    lowering.cx.error({ code: ambiguityCode, span, message, help });
  }
  return { def, traitRef };
}
