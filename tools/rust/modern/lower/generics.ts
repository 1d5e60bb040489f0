/** Lowers generic parameters, bounds and `where` clauses. */
import { at } from "../diagnostics/diagnostic.ts";
import type * as hir from "../hir/hir.ts";
import type * as ast from "../syntax/ast.ts";
import type { Token } from "../syntax/tokens.ts";
import { checkAttributes } from "./attributes.ts";
import { createParam, isUserCode, type Lowering, type Rib, report, withoutImplTrait } from "./context.ts";
import { lowerLifetime } from "./lifetimes.ts";
import { lowerTraitPath } from "./paths.ts";
import { findInRibs } from "./ribs.ts";
import { plainSegment } from "./segments.ts";

export function typeOfParam(param: hir.GenericParam): hir.TypeNode {
  const { name, span } = param;
  const segments = [plainSegment(name, span, null)];
  return {
    kind: "path",
    path: { kind: "resolved", resolution: { kind: "param", param }, selfType: null, segments, span },
    span,
  };
}

function checkParamName(cx: Lowering, name: Token, siblings: readonly hir.GenericParam[]): void {
  if (name.text === "'static") report(cx, "E0262", "invalid lifetime parameter name: `'static`", name);
  if (name.text === "'_")
    report(cx, "E0637", "`'_` cannot be used here", name, { label: "`'_` is a reserved lifetime name" });
  const outer = findInRibs(cx, name, "type") ?? findInRibs(cx, name, "value");
  const isShadowing = outer?.resolution.kind === "param" && !outer.barriers.some((rib) => rib.kind === "item");
  if (isShadowing && name.kind === "lifetime") {
    report(cx, "E0496", `lifetime name \`${name.text}\` shadows a lifetime name that is already in scope`, name);
  } else if (isShadowing || siblings.some((param) => param.name === name.text)) {
    report(cx, "E0403", `the name \`${name.text}\` is already used for a generic parameter`, name, {
      label: "already used",
    });
  }
}

function declareParams(
  cx: Lowering,
  written: readonly ast.GenericParam[],
  origin: "declared" | "binder",
): hir.GenericParam[] {
  const params: hir.GenericParam[] = [];
  for (const { kind, name, attributes } of written) {
    if (isUserCode(cx)) checkParamName(cx, name, params);
    checkAttributes(cx.site, attributes, "generic parameter", name);
    const param = createParam(cx, kind, name.text, name, origin);
    param.mayDangle = attributes.some((attribute) => attribute.name === "may_dangle");
    params.push(param);
  }
  return params;
}

/** Brings the lifetimes of a `for<…>` binder into scope. */
export function enterBinder(cx: Lowering, binder: readonly ast.GenericParam[] | null): [Lowering, hir.GenericParam[]] {
  if (!binder) return [cx, []];
  for (const { kind, name, bounds } of binder) {
    if (kind !== "lifetime") report(cx, "E0658", "only lifetime parameters can be used in this context", name);
    else if (bounds.length > 0) report(cx, null, "bounds cannot be used in this context", name);
  }
  const params = declareParams(cx, binder, "binder");
  return [{ ...cx, rib: { kind: "generics", params, parent: cx.rib } }, [...params]];
}

/** Gives the state in which the parameters are in scope. `self` is that of a trait. */
export function lowerGenerics(
  outer: Lowering,
  written: ast.Generics,
  self?: hir.GenericParam,
): [Lowering, hir.Generics] {
  const declared = declareParams(outer, written.params, "declared");
  const params = self ? [self, ...declared] : declared;
  const cx: Lowering = { ...outer, rib: { kind: "generics", params: [...params], parent: outer.rib } };
  const inBounds: Lowering = { ...withoutImplTrait(cx, "bounds"), elision: { kind: "forbidden" } };
  const predicates: hir.WherePredicate[] = [];
  for (const [index, { name, bounds, constType, default: fallback }] of written.params.entries()) {
    const param = at(declared, index);
    const span = name;
    if (constType)
      param.constType = cx.rules.type(
        banned(inBounds, () => true, "E0770", CONST_TYPE_MESSAGE),
        constType,
      );
    if (fallback) param.default = lowerDefault(inBounds, fallback, declared.slice(index));
    if (bounds.length === 0) continue;
    if (param.kind === "lifetime") predicates.push(lifetimePredicate(inBounds, name, bounds));
    else
      predicates.push({
        kind: "type",
        bound: [],
        type: typeOfParam(param),
        bounds: lowerBounds(inBounds, bounds),
        span,
      });
  }
  for (const predicate of written.predicates) predicates.push(lowerPredicate(inBounds, predicate, declared));
  return [cx, { params, predicates, span: written.span }];
}

const CONST_TYPE_MESSAGE = "the type of const parameters must not depend on other generic parameters";

export function banned(
  cx: Lowering,
  bans: (Rib & { kind: "ban" })["bans"],
  code: string | null,
  message: string,
): Lowering {
  return { ...cx, rib: { kind: "ban", bans, code, message, parent: cx.rib } };
}

function lowerDefault(cx: Lowering, type: ast.Type, later: readonly hir.GenericParam[]): hir.TypeNode {
  const message = "generic parameter defaults cannot reference parameters before they are declared";
  const withoutLater = banned(cx, (name) => name !== "Self" && later.includes(name), "E0128", message);
  const inner = banned(
    withoutLater,
    (name) => name === "Self",
    "E0735",
    "generic parameters cannot use `Self` in their defaults",
  );
  return cx.rules.genericArg({ ...inner, elision: { kind: "missing" } }, type);
}

function lifetimePredicate(cx: Lowering, name: Token, bounds: readonly ast.Bound[]): hir.WherePredicate {
  const lifetimes = lowerBounds(cx, bounds).filter((bound) => bound.kind === "lifetime");
  return { kind: "lifetime", lifetime: lowerLifetime(cx, name), bounds: lifetimes, span: name };
}

function lowerPredicate(
  cx: Lowering,
  predicate: ast.WherePredicate,
  own: readonly hir.GenericParam[],
): hir.WherePredicate {
  if (predicate.kind === "lifetime") return lifetimePredicate(cx, predicate.name, predicate.bounds);
  const [inner, bound] = enterBinder(cx, predicate.binder);
  const type = cx.rules.type(inner, predicate.type);
  const resolution = type.kind === "path" && type.path.kind === "resolved" ? type.path.resolution : null;
  const isOwnParam = resolution?.kind === "param" && own.includes(resolution.param);
  for (const each of predicate.bounds) {
    if (each.kind !== "trait") continue;
    if (bound.length > 0 && each.binder?.length) report(cx, "E0316", "nested quantification of lifetimes", each.span);
    if (each.isMaybe && !isOwnParam) report(cx, null, "this relaxed bound is not permitted here", each.span);
  }
  return { kind: "type", bound, type, bounds: lowerBounds(inner, predicate.bounds), span: predicate.span };
}

export function lowerTraitBound(cx: Lowering, { binder, path, isMaybe, span }: ast.TraitBound): hir.TraitBound {
  const [inner, bound] = enterBinder(cx, binder);
  const lowered = lowerTraitPath(inner, path, bound);
  for (const param of bound) cx.seenLifetimes?.delete(param);
  if (isMaybe && lowered.trait && lowered.trait.def !== cx.site.crate.langItems.get("sized")) {
    report(cx, null, "bound modifier `?` can only be applied to `Sized`", span);
  }
  return { kind: "trait", bound, path: lowered.path, isMaybe, span };
}

export function lowerBounds(cx: Lowering, bounds: readonly ast.Bound[]): hir.Bound[] {
  const [relaxed, again] = bounds.filter((bound) => bound.kind === "trait" && bound.isMaybe);
  if (relaxed?.kind === "trait" && again) report(cx, "E0203", "duplicate relaxed `Sized` bounds", relaxed.span);
  return bounds.flatMap((bound): hir.Bound[] => {
    if (bound.kind === "lifetime") return [lowerLifetime(cx, bound.name)];
    if (bound.kind === "trait") return [lowerTraitBound(cx, bound)];
    report(cx, null, "`use<...>` precise capturing syntax is only allowed in a return type's `impl Trait`", bound.span);
    return [];
  });
}

/** Puts elided lifetimes behind the declared ones. */
export function addElided(generics: hir.Generics, elided: readonly hir.GenericParam[]): void {
  const isLifetime = (param: hir.GenericParam): boolean => param.kind === "lifetime";
  generics.params = [
    ...generics.params.filter(isLifetime),
    ...elided,
    ...generics.params.filter((param) => !isLifetime(param)),
  ];
}
