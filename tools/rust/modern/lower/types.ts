/** Lowers types, and the constants that stand in them. */
import { type Span, spanText } from "../../common/span.ts";
import type * as hir from "../hir/hir.ts";
import { afterExpansion, expandCall } from "../resolve/invoke.ts";
import { lookupInScope } from "../resolve/lookup.ts";
import type * as ast from "../syntax/ast.ts";
import { soleName } from "../syntax/paths.ts";
import type { Token } from "../syntax/tokens.ts";
import { parseType } from "../syntax/types.ts";
import { abiOf, checkFnPointer } from "./check-signatures.ts";
import { createParam, defineNested, enterBody, type Lowering, nested, report, withoutImplTrait } from "./context.ts";
import { banned, enterBinder, lowerBounds, lowerTraitBound, typeOfParam } from "./generics.ts";
import { elidedLifetime, lowerBoundSignature, lowerLifetime } from "./lifetimes.ts";
import { allowsBareTrait, lowerPath, typeOfPath } from "./paths.ts";
import { checkReach, findInRibs } from "./ribs.ts";

export function lowerType(cx: Lowering, type: ast.Type): hir.TypeNode {
  return nested(cx, type.span, () => lowerTypeKind(cx, type));
}

function lowerTypeKind(cx: Lowering, type: ast.Type): hir.TypeNode {
  const { span } = type;
  switch (type.kind) {
    case "path": {
      const bound: hir.GenericParam[] = [];
      return typeOfPath(cx, lowerPath(cx, type.path, "type", bound), bound);
    }
    case "ref": {
      const ampersand = { file: span.file, start: span.start, end: span.start + 1, expandedFrom: span.expandedFrom };
      const lifetime = type.lifetime ? lowerLifetime(cx, type.lifetime) : elidedLifetime(cx, ampersand, "&");
      return { kind: "ref", lifetime, mutable: type.mutable, target: lowerType(cx, type.target), span };
    }
    case "pointer":
      return { kind: "pointer", mutable: type.mutable, target: lowerType(cx, type.target), span };
    case "slice":
      return { kind: "slice", element: lowerType(cx, type.element), span };
    case "array":
      return { kind: "array", element: lowerType(cx, type.element), length: lowerConstant(cx, type.length), span };
    case "tuple":
      return { kind: "tuple", elements: type.elements.map((element) => lowerType(cx, element)), span };
    case "fnPointer":
      return lowerFnPointer(cx, type);
    case "dyn":
      return lowerTraitObject(cx, type);
    case "impl":
      return lowerImplTrait(cx, type);
    case "const":
      return lowerConstant(cx, type.value);
    case "never":
      if (!span.file.isLibrary) report(cx, "E0658", "the `!` type is experimental", span);
      return { kind: "never", span };
    case "infer":
      return { kind: "infer", span };
    case "macro": {
      const output = expandCall(cx.site, type, parseType);
      return output ? lowerType({ ...cx, site: afterExpansion(cx.site) }, output) : { kind: "error", span };
    }
  }
}

function lowerFnPointer(cx: Lowering, type: ast.TypeOf<"fnPointer">): hir.TypeNode {
  const { qualifiers, signature, span } = type;
  checkFnPointer(cx, type);
  const [inner, bound] = enterBinder(withoutImplTrait(cx, "`fn` pointers"), type.binder);
  const types = signature.params.flatMap((param) => param.type ?? []);
  const { inputs, output } = lowerBoundSignature(inner, types, signature.output, bound);
  const isUnsafe = qualifiers.safety !== null;
  return {
    kind: "fnPointer",
    bound,
    inputs,
    output,
    isUnsafe,
    isVariadic: signature.variadic !== null,
    abi: abiOf(cx, qualifiers),
    span,
  };
}

function lowerTraitObject(cx: Lowering, { bounds, hasKeyword, span }: ast.TypeOf<"dyn">): hir.TypeNode {
  const lowered = lowerBounds(cx, bounds);
  const traits = lowered.filter((bound) => bound.kind === "trait");
  const [lifetime = null, second] = lowered.filter((bound) => bound.kind === "lifetime");
  if (second) report(cx, "E0226", "only a single explicit lifetime bound is permitted", second.span);
  for (const bound of traits)
    if (bound.isMaybe) report(cx, null, "relaxed bounds are not permitted in trait object types", bound.span);
  if (!hasKeyword && !allowsBareTrait(cx, span)) return { kind: "error", span };
  return { kind: "dyn", bounds: traits, lifetime, span };
}

function lowerImplTrait(cx: Lowering, { bounds, span }: ast.TypeOf<"impl">): hir.TypeNode {
  const mode = cx.implTrait;
  if (!bounds.some((bound) => bound.kind === "trait")) report(cx, null, "at least one trait must be specified", span);
  if (mode.kind === "nested") {
    report(cx, "E0666", "nested `impl Trait` is not allowed", span, { label: "nested `impl Trait` here" });
    return { kind: "error", span };
  }
  if (mode.kind === "forbidden") {
    const help = "`impl Trait` is only allowed in arguments and return types of functions and methods";
    const code = mode.place.includes("alias") ? "E0658" : "E0562";
    report(cx, code, `\`impl Trait\` is not allowed in ${mode.place}`, span, { help });
    return { kind: "error", span };
  }
  const inner: Lowering = { ...cx, implTrait: { kind: "nested", outer: mode }, seenLifetimes: null };
  if (mode.kind === "return")
    return { kind: "opaque", def: defineNested(cx, "opaque", span, () => lowerOpaque(inner, bounds)), span };
  const param = createParam(cx, "type", spanText(span), span, "implTrait");
  const type = typeOfParam(param);
  mode.generics.params.push(param);
  if (!mode.isAsync) inner.elision = { kind: "unstable" };
  mode.generics.predicates.push({ kind: "type", bound: [], type, bounds: lowerBounds(inner, bounds), span });
  return type;
}

function lowerOpaque(cx: Lowering, written: readonly ast.Bound[]): hir.OpaqueItem {
  const [use, again] = written.filter((bound) => bound.kind === "use");
  if (use && again) report(cx, null, "duplicate `use<...>` precise capturing syntax", use.span);
  const bounds = written.flatMap((bound): hir.Bound[] => {
    if (bound.kind === "use") return [];
    return [bound.kind === "trait" ? lowerTraitBound(cx, bound) : lowerLifetime(cx, bound.name)];
  });
  const captures = use?.names.flatMap((name) => lowerCapture(cx, name) ?? []) ?? null;
  if (use && captures?.length === use.names.length) checkCaptures(cx, captures, use.span);
  return { bounds, captures, isAsyncFunction: false };
}

function checkCaptures(cx: Lowering, captures: readonly hir.GenericParam[], span: Span): void {
  const { item, rib } = cx;
  const inScope =
    cx.implTrait.kind === "nested" && cx.implTrait.outer.kind === "return"
      ? [...cx.implTrait.outer.generics.params]
      : [];
  for (let each = rib; each && each.kind !== "item"; each = each.parent)
    if (each.kind === "generics") inScope.push(...each.params);
  const missing = inScope.find((param) => param.kind !== "lifetime" && !captures.includes(param));
  if (missing)
    report(cx, null, `\`impl Trait\` must mention all ${missing.kind} parameters in scope in \`use<...>\``, item.span);
  for (const [index, param] of captures.entries()) {
    if (captures.indexOf(param) < index)
      report(cx, null, `cannot capture parameter \`${param.name}\` more than once`, span);
    if (param.kind === "lifetime" && captures.slice(0, index).some(({ kind }) => kind !== "lifetime")) {
      report(cx, null, "lifetime parameters must be listed before non-lifetime parameters", span);
    }
  }
}

function lowerCapture(cx: Lowering, name: Token): hir.GenericParam | null {
  if (name.kind === "lifetime") {
    const { target } = lowerLifetime(cx, name);
    if (target === "static") report(cx, null, "expected lifetime parameter in `use<...>`, found `'static`", name);
    return typeof target === "string" ? null : target;
  }
  const match = findInRibs(cx, name, "type") ?? findInRibs(cx, name, "value");
  const resolution = match && checkReach(cx, name, match);
  if (resolution?.kind === "param") return resolution.param;
  if (resolution?.kind === "self") {
    report(cx, "E0799", "`Self` can't be captured in `use<...>` precise captures list, since it is an alias", name);
  } else if (lookupInScope(cx.site, "type", name.text) ?? lookupInScope(cx.site, "value", name.text)) {
    report(cx, "E0799", `expected type or const parameter, found \`${name.text}\``, name);
  } else if (!match) {
    report(cx, "E0800", `cannot find type or const parameter \`${name.text}\` in this scope`, name);
  }
  return null;
}

/** A lone name is a constant only if no type has it. */
export function lowerGenericArg(cx: Lowering, arg: ast.Type): hir.TypeNode {
  const name = arg.kind === "path" ? soleName(arg.path) : null;
  if (arg.kind !== "path" || name?.kind !== "identifier") return lowerType(cx, arg);
  const isKnown = (namespace: "type" | "value"): boolean =>
    findInRibs(cx, name, namespace) !== null || lookupInScope(cx.site, namespace, name.text) !== null;
  return !isKnown("type") && isKnown("value") ? lowerConstant(cx, arg) : lowerType(cx, arg);
}

function withoutBraces(value: ast.Expression): ast.Expression {
  const [only, other] = value.kind === "block" && !value.label && !value.isUnsafe ? value.block.statements : [];
  return only?.kind === "expression" && !only.hasSemicolon && !other ? only.value : value;
}

function isUnderscore(value: ast.Expression): boolean {
  return value.kind === "parenthesized" ? isUnderscore(value.inner) : value.kind === "underscore";
}

/** An array's length or a const argument. */
export function lowerConstant(cx: Lowering, value: ast.Expression): hir.TypeNode {
  const { span } = value;
  if (isUnderscore(value)) return { kind: "infer", span };
  const bare = withoutBraces(value);
  const name = bare.kind === "path" ? soleName(bare.path) : null;
  if (bare.kind === "path" && name && findInRibs(cx, name, "value")?.resolution.kind === "param") {
    return typeOfPath(cx, lowerPath(cx, bare.path, "expression"), []);
  }
  return { kind: "const", def: lowerAnonConst(cx, value, span), span };
}

export function lowerAnonConst(cx: Lowering, value: ast.Expression, span: Span): hir.AnonConstDef {
  const { rib } = banned(cx, (name) => name !== "Self", null, "generic parameters may not be used in const operations");
  return defineNested(cx, "anonConst", span, (def) => {
    const inner = enterBody(cx, def, { kind: "constant", parent: rib });
    return { body: { params: [], value: cx.rules.expression(inner, value) } };
  });
}
