/** Rules for the parameters and bounds of any item. */
import { constParamType, ownParams, typeOf } from "../collect/collect.ts";
import { writtenGenerics } from "../collect/generics.ts";
import { paramNamedBy, supertraitBounds, traitBoundsOn, traitNamedBy } from "../collect/type-nodes.ts";
import { FatalError } from "../diagnostics/diagnostic.ts";
import type { AliasDef, Definition, GenericParam, Generics, TraitBound, TraitDef } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { typeText } from "../types/print.ts";
import { HAS_ERROR } from "../types/type.ts";
import { paramsIn } from "./constrained-params.ts";

function checkConstParam(cx: Context, param: GenericParam): void {
  const type = constParamType(cx, param);
  if (!param.constType || ["int", "bool", "char", "error"].includes(type.kind)) return;
  const help = "the only supported types are integers, `bool`, and `char`";
  cx.error({
    code: null,
    span: param.constType.span,
    message: `\`${typeText(type)}\` is forbidden as the type of a const generic parameter`,
    help,
  });
}

function checkBound(cx: Context, bound: TraitBound, mayRelax: boolean): void {
  const { span } = bound;
  if (bound.isMaybe && traitNamedBy(bound.path) !== cx.lang("sized"))
    cx.error({ code: null, span, message: "bound modifier `?` can only be applied to `Sized`" });
  else if (bound.isMaybe && !mayRelax)
    cx.error({
      code: null,
      span,
      message: "this relaxed bound is not permitted here",
      help: "`?Sized` belongs where a type parameter is declared",
    });
}

function checkBounds(cx: Context, { params, predicates }: Generics): void {
  for (const predicate of predicates) {
    if (predicate.kind !== "type") continue;
    const param = paramNamedBy(predicate.type);
    const mayRelax = param !== null && params.includes(param) && param.origin !== "self";
    for (const bound of predicate.bounds) if (bound.kind === "trait") checkBound(cx, bound, mayRelax);
  }
  for (const param of params) {
    const [first, second] = traitBoundsOn(predicates, param).filter(({ isMaybe }) => isMaybe);
    if (first && second) cx.error({ code: "E0203", span: first.span, message: "duplicate relaxed `Sized` bounds" });
  }
}

export function checkGenerics(cx: Context, def: Definition): void {
  const generics = writtenGenerics(def);
  if (!generics) return;
  checkBounds(cx, generics);
  for (const param of generics.params) if (param.kind === "const") checkConstParam(cx, param);
}

export function checkAliasParamsUsed(cx: Context, alias: AliasDef): void {
  const type = typeOf(cx, alias);
  const used = paramsIn([type], true);
  for (const param of type.flags & HAS_ERROR ? [] : ownParams(cx, alias)) {
    if (param.kind === "type" && !used.includes(param))
      cx.error({ code: "E0091", span: param.span, message: `type parameter \`${param.name}\` is never used` });
  }
}

export function checkSupertraitsAcyclic(trait: TraitDef): void {
  const reached = new Set<TraitDef>();
  function leadsBack(bound: TraitBound): boolean {
    const next = traitNamedBy(bound.path);
    if (!next || next.crate !== trait.crate || reached.has(next)) return false;
    reached.add(next);
    return next === trait || supertraitBounds(next).some(leadsBack);
  }
  const cyclic = supertraitBounds(trait).find(leadsBack);
  if (cyclic)
    throw new FatalError({
      code: "E0391",
      span: cyclic.span,
      message: `cycle detected when computing the supertraits of \`${trait.name}\``,
    });
}
