/** The aliases that are in scope at a point of the program, and what has put them in danger so far. */

import type { Span } from "../../../common/span.ts";
import { report } from "../../diagnostics/error-log.ts";
import type { ResultAlias } from "../../syntax/ast.ts";
import type { Expression, Parameter, Pattern, Variable } from "../../types/typed.ts";
import { forEachMatchedPlace, type Place, placeOf } from "../places.ts";
import type { Subject } from "../subject.ts";
import { bindingsOf, type ExpressionOf } from "../walk.ts";
import { allowsSilentCopy, canReach, type Hazard, originOf } from "./hazards.ts";

/** A binding that stands for a place. */
interface Alias {
  variable: Variable;
  root: Variable | null;
  /** One hazard for each alternative of the alias's match arm that has one. */
  hazards: Hazard[];
  /** Whether the compiler may copy the value instead, which ends all danger. */
  canBeCopied: boolean;
}

/** What may have made an alias dangle. */
interface Invalidation {
  span: Span;
  variable: Variable;
  action: "overwriting" | "taking the value of";
}

export type AliasScope = ReadonlyMap<Variable, Alias>;

export interface Analysis {
  subject: Subject;
  /** In the order of their declarations. */
  scope: Map<Variable, Alias>;
  invalid: Map<Variable, Invalidation>;
  /** When each variable was declared. Those that are missing were there from the start. */
  ages: Map<Variable, number>;
  result: { alias: ResultAlias; parameters: Parameter[] } | null;
}

/** What a pattern is matched against, and the part of the way there that the program spells out. */
export interface Matched {
  place: Place;
  written: Place;
}

export function newAnalysis(subject: Subject, alias: ResultAlias | undefined, parameters: Parameter[]): Analysis {
  return {
    subject,
    scope: new Map(),
    invalid: new Map(),
    ages: new Map(),
    result: alias ? { alias, parameters } : null,
  };
}

export function declare({ ages }: Analysis, pattern: Pattern): void {
  for (const { variable } of bindingsOf(pattern)) {
    if (!ages.has(variable)) ages.set(variable, ages.size + 1);
  }
}

export function matchedBy(expression: Expression): Matched {
  const place = placeOf(expression);
  return { place, written: place };
}

export function introduce({ subject, scope }: Analysis, patterns: Pattern[], matched: Matched): Variable[] {
  const introduced: Variable[] = [];
  for (const pattern of patterns) {
    forEachMatchedPlace(pattern, matched.place, (binding, place) => {
      if (binding.kind !== "binding") return;
      const { variable } = binding;
      const { root, hazard } = originOf(place, matched.written);
      const canBeCopied = variable.origin !== "let" && allowsSilentCopy(subject, variable.type);
      const hazards = [...(scope.get(variable)?.hazards ?? []), ...(hazard ? [hazard] : [])];
      scope.set(variable, { variable, root, hazards, canBeCopied });
      introduced.push(variable);
    });
  }
  return introduced;
}

export function forget({ scope, invalid }: Analysis, variables: Variable[]): void {
  for (const variable of variables) {
    scope.delete(variable);
    invalid.delete(variable);
  }
}

export function noteOverwrite(analysis: Analysis, { variable, span }: ExpressionOf<"variable">): void {
  for (const alias of analysis.scope.values()) {
    if (alias.root === variable) analysis.invalid.set(alias.variable, { span, variable, action: "overwriting" });
  }
}

export function noteMention({ scope, invalid, ages }: Analysis, { variable, span }: ExpressionOf<"variable">): void {
  if (variable.origin === "objectField") return;
  const own = scope.get(variable);
  const invalidation = own && (invalid.get(variable) ?? (own.root && invalid.get(own.root)));
  if (invalidation && !own.canBeCopied) {
    const action = `${invalidation.action} \`${invalidation.variable.name}\``;
    report("borrow", invalidation.span, `${action} will invalidate the reference \`${variable.name}\``, {
      notes: [{ span, text: "it is still used here" }],
      help: `copy \`${variable.name}\` into a variable with \`let\` beforehand`,
    });
  }
  for (const alias of scope.values()) {
    const isOlder = (ages.get(variable) ?? 0) < (ages.get(alias.variable) ?? 0);
    if (!isOlder || !alias.hazards.some((hazard) => canReach(hazard, variable.type, false))) continue;
    invalid.set(alias.variable, { span, variable, action: "taking the value of" });
  }
}
