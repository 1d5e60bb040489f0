/** Every arm can match, some arm must, and a pattern with no alternative cannot fail. */
import { report } from "../../diagnostics/error-log.ts";
import type { Type } from "../../types/type.ts";
import type { Arm, Pattern } from "../../types/typed.ts";
import { subpatternsOf } from "../../types/typed-parts.ts";
import { quotedType, type Subject } from "../subject.ts";
import { type ExpressionOf, forEachExpression } from "../walk.ts";
import { constructorOf, covers, testOf } from "./constructors.ts";
import { type Alternative, coverageOf } from "./coverage.ts";
import { checkMoveBindings } from "./move-bindings.ts";
import { witnessText } from "./witness-text.ts";

export function checkPatterns(subject: Subject): void {
  for (const { parameters } of subject.graphs) {
    for (const { pattern } of parameters) checkIrrefutable(subject, pattern, "function argument");
  }
  forEachExpression(subject.body.value, (expression) => {
    if (expression.kind === "match") checkMatch(subject, expression);
    if (expression.kind === "for") checkIrrefutable(subject, expression.pattern, "`for` loop");
    for (const statement of expression.kind === "block" ? expression.statements : []) {
      if (statement.kind !== "let") continue;
      checkIrrefutable(subject, statement.pattern, "local binding");
      checkMoveBindings(subject, [statement.pattern], false);
    }
  });
}

function checkIrrefutable({ rules }: Subject, pattern: Pattern, position: string): void {
  const part = refutablePart(pattern);
  if (!part) return;
  report("pattern", pattern.span, `refutable pattern in ${position}`, {
    notes: part === pattern ? [] : [{ span: part.span, text: "this part might not match" }],
    help: `use \`${rules.spelling.match}\`, which can say what happens otherwise`,
  });
}

function refutablePart(pattern: Pattern): Pattern | undefined {
  const { kind } = pattern;
  if (kind === "range" || kind === "vector" || (kind === "constant" && pattern.value !== null)) return pattern;
  const maker = kind === "compound" ? pattern.constructor : null;
  if (maker?.kind === "variant" && maker.owner.variants.length > 1) return pattern;
  return subpatternsOf(pattern).map(refutablePart).find(Boolean);
}

function checkMatch(subject: Subject, { arms, scrutinee, isChecked, span }: ExpressionOf<"match">): void {
  const { requiresExhaustiveMatches, knowsEmptyTypes } = subject.rules;
  for (const { patterns, guard } of arms) checkMoveBindings(subject, patterns, guard !== null);
  const alternatives = alternativesOf(arms);
  // A scrutinee that never gives a value has no type that the patterns would fit.
  const type = alternatives[0]?.pattern.type ?? scrutinee.type;
  const { reachable, uncovered } = coverageOf(alternatives, type, span);
  for (const [index, arm] of arms.entries()) {
    for (const pattern of arm.patterns.filter((it) => !reachable.has(it) && !hasWrongLength(it))) {
      const earlier = arms.slice(0, index);
      if (hasRest(pattern) && isReachableAfter(earlier, withoutRests(pattern))) continue;
      const rival = supersederOf(pattern, earlier);
      if (rival || requiresExhaustiveMatches) reportUnreachable(pattern, rival);
    }
  }
  const needsNoArm = arms.length === 0 && knowsEmptyTypes && hasNoValues(type);
  if (!uncovered || !requiresExhaustiveMatches || isChecked || needsNoArm) return;
  const missing = uncovered.value
    ? `\`${witnessText(uncovered.value)}\``
    : `some values of ${quotedType(subject, type)}`;
  const hasGuards = alternatives.some(({ isGuarded }) => isGuarded);
  report("pattern", span, `non-exhaustive patterns: ${missing} not covered`, {
    help: `add an arm for ${uncovered.value ? "it, or " : ""}\`_\`${hasGuards ? "; an arm with a guard does not count" : ""}`,
  });
}

function alternativesOf(arms: Arm[]): Alternative[] {
  return arms.flatMap((arm) => arm.patterns.map((pattern) => ({ pattern, isGuarded: arm.guard !== null })));
}

function isReachableAfter(earlier: Arm[], pattern: Pattern): boolean {
  const alternatives = [...alternativesOf(earlier), { pattern, isGuarded: false }];
  return coverageOf(alternatives, pattern.type, pattern.span).reachable.has(pattern);
}

function hasRest(pattern: Pattern): boolean {
  return (pattern.kind === "vector" && pattern.rest !== null) || subpatternsOf(pattern).some(hasRest);
}

/** The compiler took a vector pattern with `..` for a wildcard when it asked whether an arm could match. */
function withoutRests(pattern: Pattern): Pattern {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? withoutRests(pattern.subpattern) : pattern;
    case "compound":
      return { ...pattern, fields: pattern.fields.map(withoutRests) };
    case "dereference":
      return { ...pattern, target: withoutRests(pattern.target) };
    case "vector":
      if (pattern.rest) return { kind: "wildcard", type: pattern.type, span: pattern.span };
      return { ...pattern, before: pattern.before.map(withoutRests), after: pattern.after.map(withoutRests) };
    default:
      return pattern;
  }
}

/** Such a pattern never matches its array, but the compiler did not notice. */
function hasWrongLength(pattern: Pattern): boolean {
  if (pattern.kind === "vector" && pattern.type.kind === "array") {
    const count = pattern.before.length + pattern.after.length;
    if (pattern.rest ? count > pattern.type.length : count !== pattern.type.length) return true;
  }
  return subpatternsOf(pattern).some(hasWrongLength);
}

function hasNoValues(type: Type): boolean {
  if (type.kind !== "adt") return type.kind === "never";
  return type.definition.kind === "enum" && type.definition.variants.length === 0;
}

function supersederOf(pattern: Pattern, earlier: Arm[]): Pattern | undefined {
  return earlier.flatMap((arm) => (arm.guard ? [] : arm.patterns)).find((rival) => supersedes(rival, pattern));
}

/** Whether `wider` matches all that `narrower` does, and that can be seen by laying one over the other. */
function supersedes(wider: Pattern, narrower: Pattern): boolean {
  const outer = testOf(wider);
  const inner = testOf(narrower);
  if (!outer) return true;
  if (!inner && outer.kind === "dereference") return supersedes(outer.target, narrower);
  if (!inner || outer.kind === "vector" || !covers(outer, constructorOf(inner))) return false;
  const parts = subpatternsOf(inner);
  return subpatternsOf(outer).every((part, index) => supersedes(part, parts[index] ?? part));
}

function reportUnreachable(pattern: Pattern, rival: Pattern | undefined): void {
  const isName = rival?.kind === "binding" && rival.subpattern === null;
  const text = isName
    ? `\`${rival.variable.name}\` is a new variable, so it matches anything`
    : "this matches it first";
  report("pattern", pattern.span, "unreachable pattern", {
    label: rival ? undefined : "the patterns above already match all that this does",
    notes: rival ? [{ span: rival.span, text }] : [],
  });
}
