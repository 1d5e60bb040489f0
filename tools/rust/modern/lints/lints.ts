/**
 * Lints. Warnings are not shown, so a lint matters only where it is denied: by default or by an attribute. Most are
 * found here, after all bodies are checked. A few belong to earlier phases, which report them through `cx.lint`.
 * `unbuilt/` deals with the denied lints that we lack.
 */
import { bodyOf, isBodyOwner } from "../hir/definitions.ts";
import type { Definition } from "../hir/hir.ts";
import { builtMirOf, withClosures } from "../mir/queries.ts";
import { isConstantBody } from "../mir/thir/lower.ts";
import { typeckOf } from "../typeck/typeck.ts";
import type { Context } from "../types/context.ts";
import { collectBody, type LintedBody } from "./body.ts";
import { LINT_GROUPS, names } from "./catalog.ts";
import { lintDeadCode } from "./dead-code.ts";
import { lintAttributes, lintDeprecated, lintMissingDebug, lintMissingDocs, lintUnsafeCode } from "./items.ts";
import { lintKnownPanics } from "./known-panics.ts";
import { concerns, denies, isDenied, mayBeDenied, scopesAround } from "./levels.ts";
import { lintLibraryCalls } from "./library-calls.ts";
import { lintLiterals } from "./literals.ts";
import { lintMistakes, MISTAKE_LINTS } from "./mistakes.ts";
import { lintItemNames, lintVariableNames } from "./naming.ts";
import { lintPointers } from "./pointers.ts";
import { refuseUnbuiltLints } from "./unbuilt/unbuilt.ts";
import { lintUnreachableCode, lintUnusedLabels, lintUnusedValues } from "./unused-values.ts";
import { lintUnusedAssignments, lintUnusedMut, lintUnusedVariables } from "./variables.ts";

export { isDenied };

/** A check that runs only if one of its lints is denied somewhere. */
interface OptionalPass {
  lints: readonly string[];
  body?: (body: LintedBody) => void;
  item?: (cx: Context, def: Definition, body: LintedBody | undefined) => void;
  crate?: (cx: Context, bodies: ReadonlyMap<Definition, LintedBody>) => void;
}

const OPTIONAL_PASSES: readonly OptionalPass[] = [
  { lints: ["unused_variables"], body: lintUnusedVariables },
  { lints: ["unused_assignments"], body: lintUnusedAssignments },
  { lints: ["unused_mut"], body: lintUnusedMut },
  { lints: ["unused_labels"], body: lintUnusedLabels },
  { lints: ["unused_must_use", "unused_results", "path_statements"], body: lintUnusedValues },
  { lints: ["unreachable_code"], body: lintUnreachableCode },
  {
    lints: ["non_snake_case", "non_camel_case_types", "non_upper_case_globals"],
    body: lintVariableNames,
    item: lintItemNames,
  },
  { lints: MISTAKE_LINTS, body: lintMistakes },
  { lints: ["missing_debug_implementations"], item: lintMissingDebug },
  { lints: ["unsafe_code"], item: lintUnsafeCode },
  { lints: ["deprecated"], item: lintDeprecated },
  { lints: ["missing_docs"], item: lintMissingDocs },
  { lints: ["unused_imports"], crate: lintUnusedImports },
  { lints: ["dead_code"], crate: lintDeadCode },
];

/** The lints that are not errors by default, and that some other check finds in passing. */
const FOUND_ELSEWHERE = names(`
  irrefutable_let_patterns late_bound_lifetime_arguments static_mut_refs unreachable_patterns unsafe_op_in_unsafe_fn
  unused_unsafe anonymous_parameters ellipsis_inclusive_range_patterns missing_unsafe_on_extern
  bare_trait_objects elided_lifetimes_in_paths unused_macros`);

/** Null if a body has errors. */
function lintedBodies(cx: Context): Map<Definition, LintedBody> | null {
  const bodies = new Map<Definition, LintedBody>();
  for (const def of cx.definitions) {
    const body = isBodyOwner(def) && bodyOf(def);
    if (!body) continue;
    const results = typeckOf(cx, def);
    if (results.hasErrors) return null;
    bodies.set(def, collectBody(cx, results, body));
  }
  return bodies;
}

export function checkLints(cx: Context): void {
  checkForbiddenLevels(cx);
  const bodies = lintedBodies(cx);
  if (!bodies) return;
  const passes = OPTIONAL_PASSES.filter(({ lints }) => lints.some((lint) => mayBeDenied(cx, lint)));
  for (const body of bodies.values()) {
    // A constant that overflows is an error of evaluation instead.
    for (const owner of withClosures(cx, body.owner))
      if (!isConstantBody(owner)) lintKnownPanics(cx, builtMirOf(cx, owner));
    lintLiterals(body);
    lintPointers(body);
    lintLibraryCalls(body);
    for (const pass of passes) pass.body?.(body);
  }
  for (const def of cx.definitions) {
    lintAttributes(cx, def);
    for (const pass of passes) pass.item?.(cx, def, bodies.get(def));
  }
  for (const pass of passes) pass.crate?.(cx, bodies);
}

function lintUnusedImports(cx: Context): void {
  for (const span of cx.unusedImports()) cx.lint({ code: "unused_imports", message: "unused import", span });
}

function checkForbiddenLevels(cx: Context): void {
  for (const scope of cx.lintScopes) {
    if (denies(scope.level)) continue;
    const around = scopesAround(cx.lintScopes, scope.covers);
    const forbidding = around
      .slice(0, around.indexOf(scope))
      .find(
        ({ level, lint }) =>
          level === "forbid" && lint !== "warnings" && !LINT_GROUPS.has(lint) && concerns(scope, lint),
      );
    if (!forbidding) continue;
    cx.error({
      code: "E0453",
      message: `${scope.level}(${scope.lint}) incompatible with previous forbid`,
      span: scope.attribute,
      label: "overruled by previous forbid",
      notes: [{ span: forbidding.attribute, text: "`forbid` level set here" }],
    });
  }
}

export function refuseMissingLints(cx: Context): void {
  const isBuilt = (lint: string): boolean =>
    FOUND_ELSEWHERE.has(lint) || OPTIONAL_PASSES.some(({ lints }) => lints.includes(lint));
  refuseUnbuiltLints(cx, isBuilt, () => [...(lintedBodies(cx)?.values() ?? [])]);
}
