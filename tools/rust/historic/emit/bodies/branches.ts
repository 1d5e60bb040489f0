/** `if`, `match`, `&&` and `||`. */

import { memoize } from "../../../../collections/memoize.ts";
import { bindingsOf, type ExpressionOf } from "../../flow/walk.ts";
import type { Arm, Expression, Pattern } from "../../types/typed.ts";
import { isPlace, subpatternsOf } from "../../types/typed-parts.ts";
import { type Code, freshName } from "../code/unit.ts";
import { emit, emitEarlier, emitNested, locatedCall } from "../code/writer.ts";
import { type Variant, variantOf } from "../values/compounds.ts";
import { itemAt, type Place } from "../values/places.ts";
import { needsDrop } from "../values/representation.ts";
import { NO_MATCH } from "./blocks.ts";
import { type Destination, evaluate, evaluateInto, type Frame } from "./frame.ts";
import { bind, declareBindings, matchesCode, pinMatchedParts } from "./patterns.ts";
import { pinContainers, placeOf } from "./place-expressions.ts";
import { inScope, valueInScope } from "./scopes.ts";
import { bindingsSeeAssignments } from "./variables.ts";

/** A condition whose temporaries are gone before anything depends on it. */
export function conditionCode(frame: Frame, condition: Expression): Code {
  return valueInScope(frame, true, () => evaluate(frame, condition));
}

function emitBranch(frame: Frame, branch: Expression, destination: Destination): void {
  inScope(frame, () => evaluateInto(frame, branch, destination));
}

export function emitIf(frame: Frame, expression: ExpressionOf<"if">, destination: Destination): void {
  const { condition, consequent, alternative } = expression;
  const test = alternative ? evaluate(frame, condition) : conditionCode(frame, condition);
  // The library tests its type parameters with constant conditions, so its dead branch is skipped. A program's is still
  // emitted, to report what is unsupported in it.
  if ((test === "true" || test === "false") && frame.context.body.definition.crate.isLibrary) {
    const taken = test === "true" ? consequent : alternative;
    if (taken) emitNested(frame, "", () => emitBranch(frame, taken, destination));
    return;
  }
  emitNested(frame, `if (${test})`, () => emitBranch(frame, consequent, destination));
  if (alternative) emitNested(frame, "else", () => emitBranch(frame, alternative, destination));
}

export function logicalCode(frame: Frame, { operator, left, right }: ExpressionOf<"logical">): Code {
  const first = evaluate(frame, left);
  const lineCount = frame.lines.length;
  const second = conditionCode(frame, right);
  if (frame.lines.length === lineCount) return `(${first} ${operator} ${second})`;
  const result = freshName(frame.unit, "t");
  emitEarlier(frame, lineCount, `let ${result} = ${first};\nif (${operator === "&&" ? "" : "!"}${result}) {`);
  emit(frame, `${result} = ${second};\n}`);
  return result;
}

interface Match {
  scrutinee: Place;
  isTemporary: boolean;
  destination: Destination;
  label: string;
}

export function emitMatch(frame: Frame, expression: ExpressionOf<"match">, destination: Destination): void {
  const { arms, span } = expression;
  const scrutinee = placeOf(frame, expression.scrutinee);
  const isTemporary = !isPlace(expression.scrutinee);
  const match: Match = { scrutinee, isTemporary, destination, label: freshName(frame.unit, "match") };
  if (!isTemporary && bindingsSeeAssignments(frame)) {
    const binding = arms.flatMap((arm) => arm.patterns).filter((pattern) => bindingsOf(pattern).length > 0);
    for (const pattern of binding) pinMatchedParts(frame.unit, pattern, scrutinee);
    if (binding.length > 0) pinContainers(frame, expression.scrutinee);
  }
  const last = lastReachableArm(expression);
  emitNested(frame, `${match.label}:`, () => {
    for (const arm of arms) {
      emitArm(frame, arm, match, arm === last);
      if (arm === last) return;
    }
    emit(frame, locatedCall(frame, span, "fail", NO_MATCH));
  });
}

function matchesAnything(pattern: Pattern): boolean {
  if (pattern.kind === "constant" || pattern.kind === "range" || pattern.kind === "vector") return false;
  const variant = pattern.kind === "compound" ? variantOf(pattern.constructor) : null;
  return (!variant || variant.owner.variants.length === 1) && subpatternsOf(pattern).every(matchesAnything);
}

/** The arm that plainly takes whatever the earlier ones leave. Not all code has had its patterns checked for that. */
const lastReachableArm = memoize(({ arms }: ExpressionOf<"match">): Arm | null => {
  const covered = new Set<Variant>();
  const coversTheRest = (pattern: Pattern): boolean => {
    const variant = pattern.kind === "compound" ? variantOf(pattern.constructor) : null;
    if (!variant) return matchesAnything(pattern);
    if (subpatternsOf(pattern).every(matchesAnything)) covered.add(variant);
    return covered.size === variant.owner.variants.length;
  };
  return arms.find(({ patterns, guard }) => !guard && patterns.some(coversTheRest)) ?? null;
});

function emitArm(frame: Frame, arm: Arm, { scrutinee, isTemporary, destination, label }: Match, isLast: boolean): void {
  const { unit } = frame;
  const { patterns, guard, body } = arm;
  const first = itemAt(patterns, 0);
  const needsOneTest = patterns.length === 1 || bindingsOf(first).length === 0;
  const tests = isLast && needsOneTest ? [] : patterns.map((pattern) => matchesCode(unit, pattern, scrutinee));
  emitNested(frame, isLast ? "" : `if (${tests.join(" || ")})`, () => {
    const isTaken = freshName(unit, "t");
    inScope(frame, (scope) => {
      const bindings = declareBindings(frame, first, scope);
      if (needsOneTest) {
        bind(frame, bindings, first, scrutinee, isTemporary && !guard && !needsDrop(unit, scrutinee.type));
        if (guard) emit(frame, `const ${isTaken} = ${conditionCode(frame, guard)};`);
      } else {
        // Each alternative binds the variables in its own way, and gets its own try at the guard.
        emit(frame, `let ${isTaken} = false;`);
        for (const [index, pattern] of patterns.entries()) {
          emitNested(frame, `if (!${isTaken} && ${tests[index]})`, () => {
            bind(frame, bindings, pattern, scrutinee);
            emit(frame, `${isTaken} = ${guard ? conditionCode(frame, guard) : "true"};`);
          });
        }
      }
      if (guard) emitNested(frame, `if (${isTaken})`, () => emitBranch(frame, body, destination));
      else emitBranch(frame, body, destination);
    });
    if (!isLast) emit(frame, `${guard ? `if (${isTaken}) ` : ""}break ${label};`);
  });
}
