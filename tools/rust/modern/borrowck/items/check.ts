/** Checks one requirement of a declaration at a time, under what the declaration may assume. */
import type { Span } from "../../../common/span.ts";
import { wellFormedPredicates } from "../../collect/collect.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Definition } from "../../hir/hir.ts";
import { paramEnvOf } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import { foldPredicate } from "../../types/fold.ts";
import { predicateText, typeText } from "../../types/print.ts";
import { type GenericArg, HAS_ERROR, type Predicate, type Type } from "../../types/type.ts";
import { enterItem } from "../constraints/signature.ts";
import { constraintPath } from "../regions/blame.ts";
import { type Cause, createRegions, idOf, liberation, type Regions } from "../regions/graph.ts";
import { asOutlives, requireTypeOutlives, wellFormedOutlives } from "../regions/outlives.ts";
import { prove } from "../regions/prove.ts";
import { failedTypeTests, liftOverPlaceholders, placeholderViolations, universalViolations } from "../regions/solve.ts";
import { placeholderError, typeTestError } from "../reports/region-errors.ts";

/** What to report if a check fails. `coversAll` also claims the failures that have errors of their own elsewhere. */
export type Failure = Diagnostic & {
  coversAll?: boolean;
  /** Replaces the code where the conflict runs through a lifetime that was left to inference. */
  codeIfInferred?: string | null;
};

/** Runs one check and then forgets its constraints, so that the next starts afresh. Tells whether it passed. */
export function check(regions: Regions, failure: Failure, constrain: (cause: Cause) => void): boolean {
  constrain({ category: "predicate", span: failure.span });
  liftOverPlaceholders(regions);
  const [test] = failedTypeTests(regions);
  const [placeholder] = placeholderViolations(regions);
  const specific = (test && typeTestError(regions, test)) ?? (placeholder && placeholderError(regions, placeholder));
  const { coversAll, codeIfInferred, ...general } = failure;
  const [violation] = universalViolations(regions);
  const hasFailed = Boolean(specific ?? violation);
  const isInferred = violation && constraintPath(regions, violation.longer, violation.shorter).length > 1;
  if (isInferred && codeIfInferred !== undefined) general.code = codeIfInferred;
  if (hasFailed) regions.cx.error(specific && !coversAll ? specific : general);
  regions.typeTests = [];
  regions.outgoing = regions.outgoing.map(() => []);
  regions.normalForms.clear();
  return !hasFailed;
}

function outlivesFailure(longer: GenericArg, span: Span): Failure {
  if (longer.kind === "region") return { code: "E0478", message: "lifetime bound not satisfied", span };
  return { code: "E0477", message: `the type \`${typeText(longer)}\` does not fulfill the required lifetime`, span };
}

export function checkPredicate(regions: Regions, written: Predicate, span: Span): void {
  const outlives = asOutlives(written);
  const message = `\`${predicateText(written)}\` does not hold for these lifetimes`;
  const failure = outlives ? outlivesFailure(outlives.longer, span) : { code: "E0308", message, span };
  check(regions, failure, (cause) => prove(regions, foldPredicate(written, liberation(regions)), cause));
}

export function checkOutlives(regions: Regions, written: Type, span: Span): void {
  const type = liberation(regions).type(written);
  for (const { longer, shorter, within } of wellFormedOutlives(regions.cx, type)) {
    const message = `in type \`${typeText(written)}\`, reference has a longer lifetime than the data it references`;
    const failure = within.kind === "ref" ? { code: "E0491", message, span } : outlivesFailure(longer, span);
    if (!check(regions, failure, (cause) => requireTypeOutlives(regions, longer, idOf(shorter), cause))) return;
  }
}

export function checkType(regions: Regions, written: Type, span: Span): void {
  if (written.flags & HAS_ERROR) return;
  checkOutlives(regions, written, span);
  for (const predicate of wellFormedPredicates(regions.cx, written, span)) {
    if (!asOutlives(predicate)) checkPredicate(regions, predicate, span);
  }
}

export function enter(cx: Context, def: Definition): Regions {
  const regions = createRegions(cx, paramEnvOf(cx, def));
  enterItem(regions, def);
  return regions;
}
