/** Lowers patterns. */
import type * as hir from "../hir/hir.ts";
import { afterExpansion, expandCall, expandExpressionCall } from "../resolve/invoke.ts";
import { lookupInScope } from "../resolve/lookup.ts";
import type * as ast from "../syntax/ast.ts";
import { literalOf } from "../syntax/literals.ts";
import { pathOfName } from "../syntax/paths.ts";
import { parsePattern } from "../syntax/patterns.ts";
import { type Bindings, bindAlternatives, bindVariable, bringIntoScope, noBindings } from "./bindings.ts";
import { editionIsAtLeast, type Lowering, nested, report } from "./context.ts";
import { describeResolution } from "./path-errors.ts";
import { lowerPath } from "./paths.ts";
import { findInRibs } from "./ribs.ts";

/** Lowers a pattern and puts its variables into the scope of `cx`, which the caller must own. */
export function declarePattern(cx: Lowering, pattern: ast.Pattern): hir.Pattern {
  const bindings = noBindings();
  const lowered = lowerPattern(cx, pattern, bindings);
  bringIntoScope(cx, bindings);
  return lowered;
}

export function declareParameters(cx: Lowering, params: readonly ast.Param[]): hir.Pattern[] {
  const bindings = noBindings(true);
  const patterns = params.map(
    ({ pattern, span }): hir.Pattern => (pattern ? lowerPattern(cx, pattern, bindings) : { kind: "wildcard", span }),
  );
  bringIntoScope(cx, bindings);
  return patterns;
}

function lowerPattern(cx: Lowering, pattern: ast.Pattern, bindings: Bindings): hir.Pattern {
  return nested(cx, pattern.span, () => lowerPatternKind(cx, pattern, bindings));
}

function lowerPatternKind(cx: Lowering, pattern: ast.Pattern, bindings: Bindings): hir.Pattern {
  const { span } = pattern;
  const lower = (inner: ast.Pattern): hir.Pattern => lowerPattern(cx, inner, bindings);
  switch (pattern.kind) {
    case "wildcard":
      return { kind: "wildcard", span };
    case "rest":
      report(cx, null, "`..` patterns are not allowed here", span, {
        help: "only tuple, tuple struct and slice patterns have them",
      });
      return { kind: "error", span };
    case "identifier":
      return lowerIdentifier(cx, pattern, bindings);
    case "expression":
      return lowerValue(cx, pattern.value, "pattern");
    case "path":
      return { kind: "path", path: lowerPath(cx, pattern.path, "pattern"), span };
    case "range":
      return lowerRange(cx, pattern);
    case "tuple":
      return { kind: "tuple", ...lowerElements(cx, pattern.elements, lower), span };
    case "tupleStruct":
      return {
        kind: "tupleStruct",
        path: lowerPath(cx, pattern.path, "tupleStruct"),
        ...lowerElements(cx, pattern.elements, lower),
        span,
      };
    case "struct": {
      const path = lowerPath(cx, pattern.path, "struct");
      const fields = pattern.fields.map((field) => ({
        name: field.name.text,
        pattern: lower(field.pattern),
        span: field.span,
      }));
      return { kind: "struct", path, fields, hasRest: pattern.hasRest, span };
    }
    case "ref":
      return { kind: "ref", mutable: pattern.mutable, target: lower(pattern.target), span };
    case "slice":
      return lowerSlice(cx, pattern, lower);
    case "or":
      return { kind: "or", alternatives: bindAlternatives(cx, bindings, pattern.alternatives, lower), span };
    case "parenthesized":
      return lower(pattern.inner);
    case "macro": {
      const output = expandCall(cx.site, pattern, parsePattern);
      return output
        ? lowerPattern({ ...cx, site: afterExpansion(cx.site) }, output, bindings)
        : { kind: "error", span };
    }
  }
}

const CONSTANT_LIKE = ["unit struct", "unit variant", "constant", "const parameter", "lacking"];
const UNSHADOWABLE = [...CONSTANT_LIKE, "tuple struct", "tuple variant", "static"];

function lowerIdentifier(cx: Lowering, pattern: ast.PatternOf<"identifier">, bindings: Bindings): hir.Pattern {
  const { name, isRef, mutable, subpattern, span } = pattern;
  const inRib = findInRibs(cx, name, "value");
  const found = inRib
    ? describeResolution(inRib.resolution)
    : (lookupInScope(cx.site, "value", name.text)?.target.category ?? "");
  const isVariable = found === "lacking" && /^[a-z_]/.test(name.text);
  if (CONSTANT_LIKE.includes(found) && !isRef && !mutable && !subpattern && !isVariable) {
    return { kind: "path", path: lowerPath(cx, pathOfName(name), "pattern"), span };
  }
  if (UNSHADOWABLE.includes(found) && !isVariable) {
    report(cx, "E0530", `bindings cannot shadow ${found}s`, name, { label: `cannot be named the same as a ${found}` });
  }
  const local = bindVariable(cx, bindings, pattern);
  const byRef = isRef ? (mutable ? "refMut" : "ref") : null;
  return { kind: "binding", local, byRef, subpattern: subpattern && lowerPattern(cx, subpattern, bindings), span };
}

/** A literal or constant, as a whole pattern or as the end of a range. */
function lowerValue(cx: Lowering, value: ast.Expression, source: "pattern" | "expression"): hir.Pattern {
  const { span } = value;
  if (value.kind === "literal") return { kind: "literal", literal: literalOf(value.token), isNegated: false, span };
  if (value.kind === "path") return { kind: "path", path: lowerPath(cx, value.path, source), span };
  if (value.kind === "unary" && value.operator === "-" && value.operand.kind === "literal") {
    return { kind: "literal", literal: literalOf(value.operand.token), isNegated: true, span };
  }
  const output = value.kind === "macro" ? expandExpressionCall(cx.site, value) : null;
  if (output) return lowerValue({ ...cx, site: afterExpansion(cx.site) }, output, source);
  if (value.kind !== "macro") report(cx, null, "arbitrary expressions aren't allowed in patterns", span);
  return { kind: "error", span };
}

function lowerRange(cx: Lowering, { low, high, operator, span }: ast.PatternOf<"range">): hir.Pattern {
  if (operator.kind === "...") {
    const diagnostic = {
      message: "`...` range patterns are deprecated",
      span,
      help: "use `..=` for an inclusive range",
    };
    if (editionIsAtLeast(cx, operator, "2021")) cx.site.crate.error({ code: "E0783", ...diagnostic });
    else cx.site.crate.lint({ code: "ellipsis_inclusive_range_patterns", ...diagnostic });
  }
  const lowerEnd = (end: ast.Expression | null): hir.Pattern | null => {
    const lowered = end && lowerValue(cx, end, "expression");
    const resolution = lowered?.kind === "path" && lowered.path.kind === "resolved" ? lowered.path.resolution : null;
    if (end && resolution?.kind === "local")
      report(cx, "E0080", "runtime values cannot be referenced in patterns", end.span);
    return lowered;
  };
  return { kind: "range", low: lowerEnd(low), high: lowerEnd(high), isInclusive: operator.kind !== "..", span };
}

function restIndex(
  cx: Lowering,
  elements: readonly ast.Pattern[],
  isRest: (element: ast.Pattern) => boolean,
): number | null {
  const [first, second] = elements.filter(isRest);
  if (second) report(cx, null, "`..` can only be used once per pattern", second.span);
  return first ? elements.indexOf(first) : null;
}

function lowerElements(
  cx: Lowering,
  elements: readonly ast.Pattern[],
  lower: (element: ast.Pattern) => hir.Pattern,
): { elements: hir.Pattern[]; restAt: number | null } {
  const restAt = restIndex(cx, elements, (element) => element.kind === "rest");
  return { elements: elements.filter((element) => element.kind !== "rest").map(lower), restAt };
}

function lowerSlice(
  cx: Lowering,
  { elements, span }: ast.Pattern & { elements: ast.Pattern[] },
  lower: (element: ast.Pattern) => hir.Pattern,
): hir.Pattern {
  const inner = (element: ast.Pattern): ast.Pattern => (element.kind === "identifier" && element.subpattern) || element;
  const isRest = (element: ast.Pattern): boolean => inner(element).kind === "rest";
  const restAt = restIndex(cx, elements, isRest);
  const lowered = elements.map((element) => {
    const range = inner(element);
    if (range.kind === "range" && !range.high)
      report(cx, "E0658", "`X..` patterns in slices are experimental", range.span);
    if (!isRest(element)) return lower(element);
    return lower(
      element.kind === "identifier" ? { ...element, subpattern: null } : { kind: "wildcard", span: element.span },
    );
  });
  if (restAt === null) return { kind: "slice", before: lowered, rest: null, after: [], span };
  return {
    kind: "slice",
    before: lowered.slice(0, restAt),
    rest: lowered[restAt] ?? null,
    after: lowered.slice(restAt + 1),
    span,
  };
}
