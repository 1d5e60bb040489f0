/** Holds the inferred regions to those that the user wrote. */

import type { Span } from "../../../common/span.ts";
import { genericsOf, typeOf, wellFormedPredicates } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { implOf, typeckRoot } from "../../hir/definitions.ts";
import type { ClosureDef } from "../../hir/hir.ts";
import { ENVIRONMENT_LOCAL, RETURN_LOCAL, type Statement, type UserType } from "../../mir/mir.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import { foldArgs, instantiateSignature, substitute } from "../../types/fold.ts";
import { ERASED } from "../../types/intern.ts";
import { type GenericArgs, HAS_BOUND_REGION, HAS_FREE_REGION, HAS_PARAM, type Type } from "../../types/type.ts";
import { type Cause, liberation, type Regions } from "../regions/graph.ts";
import { normalizeWithRegions, regionNormalizer } from "../regions/normalize.ts";
import { requireWellFormed } from "../regions/outlives.ts";
import { prove } from "../regions/prove.ts";
import { equateArgs, relate } from "../regions/relate.ts";
import { typeOfPlace, typesAlong } from "./places.ts";
import type { TypedBody } from "./state.ts";

/** The regions that the user left out stay erased, and so ask for nothing. */
export function writtenType(regions: Regions, written: Type, cause: Cause): Type {
  const type = liberation(regions).type(written);
  if (type.flags & (HAS_FREE_REGION | HAS_PARAM)) {
    requireWellFormed(regions, type, cause);
    for (const predicate of wellFormedPredicates(regions.cx, type, cause.span)) prove(regions, predicate, cause);
  }
  return normalizeWithRegions(regions, type, cause);
}

/** Relates the arguments of a path, such as `Wrapper::<'a>::new`, to what is written in it. */
export function applyWrittenArgs(
  regions: Regions,
  userType: UserType | undefined,
  args: GenericArgs,
  span: Span,
): void {
  if (userType?.kind !== "item") return;
  const { cx } = regions;
  const { def, written } = userType;
  const cause: Cause = { category: "genericArgument", span };
  if (written.args.length === args.length) {
    equateArgs(
      regions,
      args,
      foldArgs(foldArgs(written.args, liberation(regions)), regionNormalizer(regions, cause)),
      cause,
    );
  }
  const owner = def.kind === "variant" ? def.parent : implOf(def);
  if (!written.selfType || !owner || args.length < genericsOf(cx, owner).params.length) return;
  const actual = normalizeWithRegions(regions, substitute(typeOf(cx, owner), args), cause);
  relate(regions, actual, writtenType(regions, written.selfType, cause), "invariant", cause);
}

/** A closure's parameters and result are as they are annotated, whatever signature its context gave it. */
export function applyWrittenSignature({ cx, regions, body, localTypes }: TypedBody, def: ClosureDef): void {
  const { writtenTypes } = typeckOf(cx, typeckRoot(def));
  const [, written] = [...writtenTypes].find(([node]) => node.kind === "closure" && node.def === def) ?? [];
  if (written?.kind !== "fnPointer") return;
  const { inputs, output } = instantiateSignature(written.signature, (param) => regions.named.get(param) ?? ERASED);
  const nodes = [def.item().output, ...def.item().inputs];
  for (const [index, type] of [output, ...inputs].entries()) {
    const local = index === 0 ? RETURN_LOCAL : ENVIRONMENT_LOCAL + index;
    const cause: Cause = {
      category: "internal",
      span: index === 0 ? (nodes[0]?.span ?? def.span) : at(body.locals, local).span,
    };
    if (type.flags & (HAS_FREE_REGION | HAS_BOUND_REGION))
      relate(regions, writtenType(regions, type, cause), localTypes[local], "invariant", cause);
  }
}

const VARIANCES = { equal: "invariant", subtype: "covariant", supertype: "contravariant" } as const;

function annotatedType(regions: Regions, userType: UserType, cause: Cause): Type | null {
  if (userType.kind === "type") return writtenType(regions, userType.type, cause);
  const { def, written } = userType;
  const owner = def.kind === "variant" ? def.parent : def;
  if (def.kind === "variant" && written.selfType) return writtenType(regions, written.selfType, cause);
  return owner && writtenType(regions, substitute(typeOf(regions.cx, owner), written.args), cause);
}

export function applyAscription(typed: TypedBody, statement: Statement & { kind: "ascribe" }): void {
  const { regions } = typed;
  const { place, path, relation, userType, span } = statement;
  const cause: Cause = { category: "annotation", span };
  const whole = annotatedType(regions, userType, cause);
  if (!whole) return;
  const part = at(typesAlong(regions, whole, path, cause), path.length);
  relate(regions, typeOfPlace(typed, place, cause), part, VARIANCES[relation], cause);
}
