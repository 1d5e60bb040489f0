/** The level of a lint at a place, from the attributes around it. */
import type { Span } from "../../common/span.ts";
import type { LintScope } from "../hir/program.ts";
import type { Context } from "../types/context.ts";
import { DENIED_BY_DEFAULT, LINT_GROUPS, WARNED_BY_DEFAULT } from "./catalog.ts";

type Level = LintScope["level"];

export function concerns(scope: LintScope, lint: string): boolean {
  return scope.lint === lint || (LINT_GROUPS.get(scope.lint)?.has(lint) ?? false);
}

export function denies(level: Level): boolean {
  return level === "deny" || level === "forbid";
}

/** How many macro expansions lie between a span and the code that covers it, or null if that does not cover it. */
function expansionDistance(covers: Span, span: Span): number | null {
  let distance = 0;
  for (let site: Span | undefined = span; site; site = site.expandedFrom, distance++) {
    const isInside = site.file === covers.file && covers.start <= site.start && site.end <= covers.end;
    if (isInside && site.expandedFrom === covers.expandedFrom) return distance;
  }
  return null;
}

/** The scopes that cover a span, outermost first. Those of one item keep the order in which they were written. */
export function scopesAround(scopes: readonly LintScope[], span: Span): LintScope[] {
  return scopes
    .flatMap((scope) => {
      const distance = expansionDistance(scope.covers, span);
      return distance === null ? [] : [{ scope, distance, size: scope.covers.end - scope.covers.start }];
    })
    .sort((a, b) => b.distance - a.distance || b.size - a.size)
    .map(({ scope }) => scope);
}

function levelIn(scopes: readonly LintScope[], lint: string, fallback: Level): Level {
  const relevant = scopes.filter((scope) => concerns(scope, lint));
  const isForbidden = relevant.some((scope) => scope.level === "forbid" && scope.lint === lint);
  return isForbidden ? "forbid" : (relevant.at(-1)?.level ?? fallback);
}

function defaultLevel(lint: string): Level {
  if (DENIED_BY_DEFAULT.has(lint)) return "deny";
  return WARNED_BY_DEFAULT.has(lint) ? "warn" : "allow";
}

/** `fallback` is for a lint whose default level depends on the edition. */
export function isDenied(
  scopes: readonly LintScope[],
  lint: string,
  span: Span,
  fallback: Level = defaultLevel(lint),
): boolean {
  const around = scopesAround(scopes, span);
  const level = levelIn(around, lint, fallback);
  return denies(level === "warn" ? levelIn(around, "warnings", "warn") : level);
}

/** A lint that can be an error nowhere in the crate need not be looked for, since warnings are not shown. */
export function mayBeDenied(cx: Context, lint: string): boolean {
  if (DENIED_BY_DEFAULT.has(lint)) return true;
  return cx.lintScopes.some((scope) => denies(scope.level) && (scope.lint === "warnings" || concerns(scope, lint)));
}

/** For the lints that stay silent about code from the library's macros, which are most. */
export function lintUserCode(cx: Context, code: string, message: string, span: Span): void {
  if (!span.file.isLibrary) cx.lint({ code, message, span });
}
