/** From the HIR's patterns to typed ones. It reports empty ranges, and constants that a pattern cannot use. */
import { required } from "../diagnostics/diagnostic.ts";
import type { Pattern, PatternOf } from "../hir/hir.ts";
import { fieldPatternsOf, variantNamedBy } from "../typeck/captures/fields.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";
import type { ValueTree } from "../types/value-tree.ts";
import { constantPattern, type PatternContext, patternError, treePattern } from "./constants.ts";
import { boundsOf, scalarOf, wrapInteger } from "./literals.ts";
import type { TypedPattern } from "./typed-pattern.ts";

export function lowerPattern(context: PatternContext, pattern: Pattern): TypedPattern {
  const { results } = context;
  let lowered = lowerPeeled(context, pattern);
  const written = results.writtenArgs.get(pattern);
  const def = written && results.paths.get(pattern)?.def;
  if (written && (def?.kind === "variant" || def?.kind === "const")) lowered.annotation = { def, written };
  for (const type of results.patternDerefs.get(pattern)?.toReversed() ?? []) {
    lowered = { kind: "deref", target: lowered, type, span: pattern.span };
  }
  return lowered;
}

function lowerPeeled(context: PatternContext, pattern: Pattern): TypedPattern {
  const { results } = context;
  const { span } = pattern;
  const lower = (child: Pattern): TypedPattern => lowerPattern(context, child);
  if (pattern.kind === "binding") {
    const { local, subpattern } = pattern;
    const mode = results.bindingModes.get(pattern) ?? "move";
    const variableType = required(results.types.get(local), "type of a variable");
    const type = mode !== "move" && variableType.kind === "ref" ? variableType.target : variableType;
    return { kind: "binding", local, mode, variableType, subpattern: subpattern && lower(subpattern), type, span };
  }
  const type = required(results.types.get(pattern), "type of a pattern");
  switch (pattern.kind) {
    case "wildcard":
    case "error":
      return { kind: pattern.kind, type, span };
    case "literal":
    case "path":
      return lowerValue(context, pattern, type);
    case "range":
      return lowerRange(context, pattern, type);
    case "tuple":
    case "tupleStruct":
    case "struct": {
      const fields = fieldPatternsOf(results, pattern, type).map((field) => ({
        ...field,
        pattern: lower(field.pattern),
      }));
      return { kind: "fields", variant: variantNamedBy(results, pattern), fields, type, span };
    }
    case "ref":
      return { kind: "deref", target: lower(pattern.target), type, span };
    case "slice": {
      const { before, rest, after } = pattern;
      const bound: TypedPattern | null =
        rest && (rest.kind === "wildcard" ? { kind: "wildcard", type, span } : lower(rest));
      return { kind: "slice", before: before.map(lower), rest: bound, after: after.map(lower), type, span };
    }
    case "or":
      return { kind: "or", alternatives: pattern.alternatives.map(lower), type, span };
  }
}

function literalTree({ literal, isNegated }: PatternOf<"literal">, type: Type): ValueTree {
  switch (literal.kind) {
    case "string":
      return literal;
    case "byteString": {
      const fields = Array.from(literal.value, (byte): ValueTree => ({ kind: "scalar", value: BigInt(byte) }));
      return { kind: "branch", variant: null, fields };
    }
    case "cString":
      return { kind: "opaque" };
    default:
      return scalarOf(literal, isNegated, type);
  }
}

function lowerValue(context: PatternContext, pattern: Pattern, type: Type): TypedPattern {
  const { cx, results } = context;
  const { span } = pattern;
  if (pattern.kind === "literal") return treePattern(context, literalTree(pattern, type), type, span);
  const item = results.paths.get(pattern);
  if (item?.def.kind === "variant") return { kind: "fields", variant: item.def, fields: [], type, span };
  if (item?.def.kind === "const") return constantPattern(context, { def: item.def, args: item.args }, type, span);
  const path = pattern.kind === "path" && pattern.path.kind === "resolved" ? pattern.path : null;
  if (path?.resolution.kind === "local") {
    return patternError(cx, "E0080", "runtime values cannot be referenced in patterns", type, span);
  }
  const what = item ? "statics" : "constant parameters";
  return patternError(cx, "E0158", `${what} cannot be used in patterns`, type, span);
}

function lowerRange(context: PatternContext, pattern: PatternOf<"range">, type: Type): TypedPattern {
  const { span, isInclusive } = pattern;
  const low = pattern.low && lowerValue(context, pattern.low, type);
  const high = pattern.high && lowerValue(context, pattern.high, type);
  if (low?.kind === "error" || high?.kind === "error") return { kind: "error", type, span };
  if (type.kind === "float") {
    const from = low?.kind === "floatRange" ? low.low : -Infinity;
    const to = high?.kind === "floatRange" ? high.low : Infinity;
    const range: TypedPattern = {
      kind: "floatRange",
      low: from,
      high: to,
      isInclusive: isInclusive || !high,
      type,
      span,
    };
    return from < to || (from === to && range.isInclusive) ? range : emptyRange(context, pattern, type);
  }
  const from = low?.kind === "range" ? low.low : null;
  const end = high?.kind === "range" ? high.low : null;
  const to = end === null || isInclusive ? end : end - 1n;
  if (to !== null && to < (from ?? boundsOf(type).low)) return emptyRange(context, pattern, type);
  return { kind: "range", low: from, high: to, type, span };
}

function emptyRange({ cx }: PatternContext, pattern: PatternOf<"range">, type: Type): TypedPattern {
  for (const end of [pattern.low, pattern.high]) {
    if (end?.kind !== "literal" || end.literal.kind !== "int") continue;
    const value = end.isNegated ? -end.literal.value : end.literal.value;
    if (wrapInteger(value, type) === value) continue;
    return patternError(cx, null, `literal out of range for \`${typeText(type)}\``, type, end.span);
  }
  const [code, relation] = pattern.isInclusive ? ["E0030", "less than or equal to"] : ["E0579", "less than"];
  return patternError(cx, code, `lower bound for range pattern must be ${relation} upper bound`, type, pattern.span);
}
