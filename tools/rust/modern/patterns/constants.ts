/** Turns a named constant into the pattern that matches its value. */
import type { Span } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { ConstDef } from "../hir/hir.ts";
import type { ParamEnv } from "../infer/infer.ts";
import { implementsTrait } from "../traits/traits.ts";
import { instantiatedFieldTypes } from "../typeck/captures/fields.ts";
import type { ItemRef, TypeckResults } from "../typeck/results.ts";
import { flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { STR } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import { HAS_PARAM, type Type } from "../types/type.ts";
import type { ValueTree } from "../types/value-tree.ts";
import type { TypedPattern } from "./typed-pattern.ts";

export interface PatternContext {
  cx: Context;
  env: ParamEnv;
  results: TypeckResults;
}

export function patternError(cx: Context, code: string | null, message: string, type: Type, span: Span): TypedPattern {
  cx.error({ code, message, span });
  return { kind: "error", type, span };
}

export function constantPattern(
  context: PatternContext,
  item: ItemRef<ConstDef>,
  type: Type,
  span: Span,
): TypedPattern {
  const { cx, env } = context;
  if (flagsOf(item.args) & HAS_PARAM) {
    return patternError(cx, "E0158", "constant pattern cannot depend on generic parameters", type, span);
  }
  const tree = cx.evaluateForPattern(item.def, item.args, type);
  if (!tree) return { kind: "error", type, span };
  const errorsBefore = cx.errorCount();
  const pattern = treePattern(context, tree, type, span);
  const isPlain = tree.kind !== "branch" || cx.errorCount() > errorsBefore;
  if (!isPlain && !implementsTrait(cx, env, cx.lang("eq"), [type, type])) return notStructural(cx, type, span);
  return { ...pattern, constant: item.def };
}

function notStructural(cx: Context, type: Type, span: Span): TypedPattern {
  const message = `constant of non-structural type \`${typeText(type)}\` in a pattern`;
  cx.error({ code: null, message, span, help: "the type must have `#[derive(PartialEq)]`; or compare in a guard" });
  return { kind: "error", type, span };
}

/** `tree` may also be the value of a literal. */
export function treePattern(context: PatternContext, tree: ValueTree, type: Type, span: Span): TypedPattern {
  const { cx, env } = context;
  if (type.kind === "ref") return { kind: "deref", target: treePattern(context, tree, type.target, span), type, span };
  switch (tree.kind) {
    case "scalar":
      return { kind: "range", low: tree.value, high: tree.value, type, span };
    case "float":
      if (Number.isNaN(tree.value)) return patternError(cx, null, "cannot use NaN in patterns", type, span);
      return { kind: "floatRange", low: tree.value, high: tree.value, isInclusive: true, type, span };
    case "string":
      return { kind: "string", value: tree.value, type: STR, span };
    case "opaque":
      return patternError(cx, null, `a constant of type \`${typeText(type)}\` cannot be used in patterns`, type, span);
    case "branch":
      break;
  }
  if (type.kind === "array" || type.kind === "slice") {
    const before = tree.fields.map((element) => treePattern(context, element, type.element, span));
    return { kind: "slice", before, rest: null, after: [], type, span };
  }
  let variant = tree.variant;
  let fieldTypes = type.kind === "tuple" ? type.elements : [];
  if (type.kind === "adt") {
    if (!implementsTrait(cx, env, cx.lang("structural_peq"), [type])) return notStructural(cx, type, span);
    variant ??= at(type.def.item().variants, 0);
    fieldTypes = instantiatedFieldTypes(cx, env, variant, type.args);
  }
  const fields = tree.fields.map((field, index) => ({
    index,
    pattern: treePattern(context, field, at(fieldTypes, index), span),
  }));
  return { kind: "fields", variant, fields, type, span };
}
