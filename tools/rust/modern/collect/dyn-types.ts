/** Lowers `dyn Trait + …`. */

import type { Span } from "../../common/span.ts";
import type { AliasDef, AssociatedDef, Segment, TraitDef, TypeNodeOf } from "../hir/hir.ts";
import { mentions } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { ERASED, ERROR, makeType, STATIC } from "../types/intern.ts";
import type { DynData, Predicate, PredicateOf, Region, Type } from "../types/type.ts";
import { lowerTraitBound } from "./bounds.ts";
import { withSuperPredicates } from "./elaborate.ts";
import { type Lowering, lowerLifetime, typeError } from "./lowering.ts";
import { lastSegment } from "./trait-refs.ts";
import { traitBoundsOn, traitNamedBy } from "./type-nodes.ts";

/** Stands for the erased `Self` while the bounds are lowered. No inference variable has this index. */
function erasedSelf(): Type {
  return makeType({ kind: "infer", index: -1, sort: "general" });
}

function impliesSized(cx: Context, trait: TraitDef | null, seen: Set<TraitDef>): boolean {
  if (!trait || seen.has(trait)) return false;
  seen.add(trait);
  return trait === cx.lang("sized") || requiresSizedSelf(cx, trait, seen);
}

/** Whether a trait, or one of its members, has a bound from which `Self: Sized` follows. */
export function requiresSizedSelf(cx: Context, def: TraitDef | AssociatedDef, seen = new Set<TraitDef>()): boolean {
  const trait = def.kind === "trait" ? def : def.parent;
  const self = trait?.kind === "trait" ? trait.item().generics.params[0] : undefined;
  if (!self || def.kind === "const") return false;
  const bounds = traitBoundsOn(def.item().generics.predicates, self);
  return bounds.some((bound) => !bound.isMaybe && impliesSized(cx, traitNamedBy(bound.path), seen));
}

function unspecifiedTypes(cx: Context, implied: readonly Predicate[], self: Type): AliasDef[] {
  const specified = new Set(implied.flatMap((predicate) => (predicate.kind === "projection" ? [predicate.def] : [])));
  return implied
    .flatMap((predicate) =>
      predicate.kind === "trait" && predicate.args[0] === self ? predicate.trait.item().members : [],
    )
    .filter((member) => member.kind === "alias")
    .filter(
      (alias) => !specified.has(alias) && !requiresSizedSelf(cx, alias) && alias.item().generics.params.length === 0,
    );
}

function projectionsOf(implied: readonly Predicate[], self: Type): DynData["projections"] {
  const projections = new Map<string, DynData["projections"][number]>();
  for (const predicate of implied) {
    if (predicate.kind !== "projection" || predicate.args[0] !== self) continue;
    const args = predicate.args.slice(1);
    const key = `${predicate.def.id}:${args.map((arg) => arg.id)}`;
    const namesSelf = [...args, predicate.type].some((part) => mentions(part, self));
    if (!namesSelf && !projections.has(key)) projections.set(key, { def: predicate.def, args, type: predicate.type });
  }
  return [...projections.values()].sort((left, right) => left.def.id - right.def.id);
}

/** A trait such as `Any: 'static` decides the lifetime of its objects. */
function impliedRegion(cx: Context, implied: readonly Predicate[], self: Type, span: Span): Region | undefined {
  const regions = new Set(
    implied.flatMap((predicate) =>
      predicate.kind === "typeOutlives" && predicate.type === self ? [predicate.region] : [],
    ),
  );
  if (regions.has(STATIC)) return STATIC;
  if (regions.size > 1) typeError(cx, "E0227", span, "ambiguous lifetime bound, explicit lifetime bound required");
  return [...regions][0];
}

function checkConstraintsDistinct(cx: Context, { constraints }: Segment): void {
  const seen = new Set<string>();
  for (const { segment, span, type } of constraints) {
    if (!type) typeError(cx, null, span, "associated type bounds are not allowed in `dyn` types");
    if (seen.has(segment.name))
      typeError(cx, "E0719", span, `the value of the associated type \`${segment.name}\` is already specified`);
    seen.add(segment.name);
  }
}

export function lowerDynType(lowering: Lowering, node: TypeNodeOf<"dyn">, objectRegion: Region | undefined): Type {
  const { cx } = lowering;
  if (node.bounds.length === 0)
    return typeError(cx, "E0224", node.span, "at least one trait is required for an object type");
  if (node.bounds.some((bound) => !traitNamedBy(bound.path))) return ERROR;
  for (const bound of node.bounds) checkConstraintsDistinct(cx, lastSegment(bound.path));
  const self = erasedSelf();
  const written = node.bounds.flatMap((bound) => lowerTraitBound(lowering, self, bound, []));
  const traits = written.filter(
    (predicate): predicate is PredicateOf<"trait"> => predicate.kind === "trait" && predicate.args[0] === self,
  );
  const [principal, second] = traits.filter(({ trait }) => !trait.item().isAuto);
  if (second)
    return typeError(cx, "E0225", second.span, "only auto traits can be used as additional traits in a trait object");
  if (principal?.args.slice(1).some((arg) => mentions(arg, self))) {
    const message = `a type parameter of \`${principal.trait.name}\` defaults to \`Self\`, so it must be specified in an object type`;
    return typeError(cx, "E0393", principal.span, message);
  }
  const implied = withSuperPredicates(written, lowering.superPredicates);
  const [missing] = unspecifiedTypes(cx, implied, self);
  if (missing && principal && !requiresSizedSelf(cx, principal.trait)) {
    const message = `the value of the associated type \`${missing.name}\` in \`${missing.parent?.name}\` must be specified`;
    return typeError(
      cx,
      "E0191",
      principal.span,
      message,
      `write it as \`${principal.trait.name}<${missing.name} = Type>\``,
    );
  }
  const autoTraits = new Set(traits.map(({ trait }) => trait).filter((trait) => trait.item().isAuto));
  const fallback = objectRegion ?? (lowering.inference ? ERASED : STATIC);
  return makeType({
    kind: "dyn",
    bound: principal?.bound ?? [],
    principal: principal ? { trait: principal.trait, args: principal.args.slice(1) } : null,
    projections: projectionsOf(implied, self),
    autoTraits: [...autoTraits].sort((left, right) => left.id - right.id),
    region: node.lifetime
      ? lowerLifetime(lowering, node.lifetime)
      : (impliedRegion(cx, implied, self, node.span) ?? fallback),
  });
}
