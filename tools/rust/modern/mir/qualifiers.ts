/** What a value may contain, judged by the expression that makes it: `None` holds no `Cell`, whatever its type. */
import { adtOf, traitOf, typeckRoot } from "../hir/definitions.ts";
import type { AdtDef } from "../hir/hir.ts";
import type { ParamEnv } from "../infer/infer.ts";
import { dropImplOf, isFreeze, needsDrop, paramEnvOf } from "../traits/traits.ts";
import { typeckOf } from "../typeck/typeck.ts";
import type { Context } from "../types/context.ts";
import type { Type } from "../types/type.ts";
import type { ConstantValue, MirOwner } from "./mir.ts";
import { thirOf } from "./thir/lower.ts";
import type { Expr } from "./thir/thir.ts";

export interface Qualifier {
  inType: (cx: Context, env: ParamEnv, type: Type) => boolean;
  /** Whether every value of the type has it, whatever its fields hold. */
  inAdt: (cx: Context, def: AdtDef) => boolean;
}

export const NEEDS_DROP: Qualifier = {
  inType: (cx, env, type) => needsDrop(cx, env, type),
  inAdt: (cx, def) => dropImplOf(cx, def) !== null,
};

export const INTERIOR_MUTABILITY: Qualifier = {
  inType: (cx, env, type) => !isFreeze(cx, env, type),
  inAdt: (cx, def) => def === cx.lang("unsafe_cell") || def.item().keyword === "union",
};

/** A constant that is defined by itself is an error of evaluation, and must not loop here. */
const MAX_CONSTANT_DEPTH = 32;

export function valueMayHave(cx: Context, env: ParamEnv, qualifier: Qualifier, expr: Expr, depth = 0): boolean {
  if (!qualifier.inType(cx, env, expr.type)) return false;
  const inPart = (part: Expr | null): boolean => part !== null && valueMayHave(cx, env, qualifier, part, depth);
  switch (expr.kind) {
    case "adt":
      return (
        qualifier.inAdt(cx, adtOf(expr.variant)) || expr.fields.some(({ value }) => inPart(value)) || inPart(expr.base)
      );
    case "sequence":
      return expr.elements.some(inPart);
    case "scope":
    case "ascribe":
    case "repeat":
    case "field":
    case "neverToAny":
      return inPart(expr.operand);
    case "block":
      return expr.source.target !== null || inPart(expr.tail);
    case "if":
      return inPart(expr.consequent) || inPart(expr.alternative);
    case "match":
      return expr.arms.some((arm) => inPart(arm.body));
    case "constant":
      return constantMayHave(cx, qualifier, expr.value, depth);
    default:
      return true;
  }
}

/** For a constant whose type has the qualifier. */
export function constantMayHave(cx: Context, qualifier: Qualifier, value: ConstantValue, depth = 0): boolean {
  let owner: MirOwner | null = null;
  if (value.kind === "constBlock") owner = value.def;
  if (value.kind === "item" && !traitOf(value.def)) owner = value.def;
  if (!owner || depth > MAX_CONSTANT_DEPTH) return true;
  const root = typeckRoot(owner);
  if (typeckOf(cx, root).hasErrors) return false;
  return valueMayHave(cx, paramEnvOf(cx, root), qualifier, thirOf(cx, owner).value, depth + 1);
}
