/** Resolves named lifetimes, and fills in the elided ones. */
import type { Span } from "../../common/span.ts";
import type * as hir from "../hir/hir.ts";
import type * as ast from "../syntax/ast.ts";
import type { Token } from "../syntax/tokens.ts";
import { createParam, type Elision, type Lowering, report } from "./context.ts";
import { checkReach, findInRibs } from "./ribs.ts";

type LifetimeTarget = hir.Lifetime["target"];

function lifetime(cx: Lowering, target: LifetimeTarget, span: Span): hir.Lifetime {
  cx.seenLifetimes?.add(target);
  return { kind: "lifetime", target, span };
}

export function lowerLifetime(cx: Lowering, name: Token): hir.Lifetime {
  if (name.text === "'_") return elidedLifetime(cx, name, "'_");
  if (name.text === "'static") return lifetime(cx, "static", name);
  const match = findInRibs(cx, name, "type");
  const resolution = match && checkReach(cx, name, match);
  if (!match) {
    const help = `consider introducing it among the generic parameters: \`<${name.text}>\``;
    report(cx, "E0261", `use of undeclared lifetime name \`${name.text}\``, name, {
      label: "undeclared lifetime",
      help,
    });
  }
  return lifetime(cx, resolution?.kind === "param" ? resolution.param : "error", name);
}

/** `form` is how it is written: as `&`, as `'_`, or as a path without lifetime arguments. */
export function elidedLifetime(cx: Lowering, span: Span, form: "&" | "'_" | "path"): hir.Lifetime {
  const { elision } = cx;
  if (elision.kind === "given") {
    if (elision.lint) cx.site.crate.lint({ code: elision.lint, message: "a lifetime must be named here", span });
    return lifetime(cx, elision.target, span);
  }
  if (elision.kind === "fresh" && (form !== "path" || elision.allowsHidden)) {
    const param = createParam(cx, "lifetime", "'_", span, elision.origin);
    elision.params.push(param);
    return lifetime(cx, param, span);
  }
  if (elision.kind === "fresh") {
    report(cx, "E0726", "implicit elided lifetime not allowed here", span, {
      help: "indicate the anonymous lifetime: `<'_>`",
    });
  } else if (elision.kind === "unstable") {
    report(cx, "E0658", "anonymous lifetimes in `impl Trait` are unstable", span, {
      label: "expected named lifetime parameter",
    });
  } else if (elision.kind === "missing" || form === "path") {
    const help = (elision.kind === "missing" && elision.help) || "consider introducing a named lifetime parameter";
    report(cx, "E0106", "missing lifetime specifier", span, { label: "expected named lifetime parameter", help });
  } else if (elision.kind === "associatedType" && form === "&") {
    report(cx, null, "missing lifetime in associated type", span, {
      help: "this lifetime must come from the implemented type",
    });
  } else {
    const what = form === "&" ? "`&` without an explicit lifetime name" : "`'_`";
    report(cx, "E0637", `${what} cannot be used here`, span, { label: "explicit lifetime name needed here" });
  }
  return lifetime(cx, "error", span);
}

/** Lowers the types of parameters, and gives the meaning of an elided lifetime in the return type. */
export function lowerInputs(
  cx: Lowering,
  types: readonly ast.Type[],
  hasSelf: boolean,
): { inputs: hir.TypeNode[]; outputElision: Elision } {
  const candidates: LifetimeTarget[] = [];
  const inputs = types.map((type, index) => {
    const seenLifetimes = new Set<LifetimeTarget>();
    const input = cx.rules.type({ ...cx, seenLifetimes }, type);
    if (index > 0 || !hasSelf) candidates.push(...seenLifetimes);
    return input;
  });
  const ofSelf = hasSelf && inputs[0] ? [...new Set(referencesToSelf(cx, inputs[0]))] : [];
  const [target, other] = ofSelf.length > 0 ? ofSelf : candidates;
  if (target && (!other || candidates.includes("error"))) return { inputs, outputElision: { kind: "given", target } };
  const problem = target
    ? "the signature does not say which of the parameters it is borrowed from"
    : "there is no value for it to be borrowed from";
  return {
    inputs,
    outputElision: { kind: "missing", help: `the return type contains a borrowed value, but ${problem}` },
  };
}

function innerTypes(type: hir.TypeNode): hir.TypeNode[] {
  if (type.kind === "ref") return [type.target];
  return type.kind === "path" && type.path.kind === "resolved" ? type.path.segments.flatMap(({ args }) => args) : [];
}

function mentionsSelf(cx: Lowering, type: hir.TypeNode): boolean {
  const resolution = type.kind === "path" && type.path.kind === "resolved" ? type.path.resolution : null;
  if (resolution?.kind === "self" || (resolution?.kind === "param" && resolution.param.origin === "self")) return true;
  const selfType = cx.item.parent?.kind === "impl" ? cx.item.parent.item().selfType : null;
  const own = selfType?.kind === "path" && selfType.path.kind === "resolved" ? selfType.path.resolution : null;
  if (own?.kind === "definition" && resolution?.kind === "definition" && own.def === resolution.def) return true;
  return innerTypes(type).some((inner) => mentionsSelf(cx, inner));
}

function referencesToSelf(cx: Lowering, type: hir.TypeNode): LifetimeTarget[] {
  const own = type.kind === "ref" && mentionsSelf(cx, type.target) ? [type.lifetime.target] : [];
  return [...own, ...innerTypes(type).flatMap((inner) => referencesToSelf(cx, inner))];
}

/** For a function pointer or `Fn(…)`, whose elided lifetimes join `bound`. */
export function lowerBoundSignature(
  cx: Lowering,
  types: readonly ast.Type[],
  output: ast.Type | null,
  bound: hir.GenericParam[],
): { inputs: hir.TypeNode[]; output: hir.TypeNode | null } {
  const elision: Elision = { kind: "fresh", params: bound, origin: "binder", allowsHidden: true };
  const { inputs, outputElision } = lowerInputs({ ...cx, elision }, types, false);
  return { inputs, output: output && lowerOutput({ ...cx, elision: outputElision, seenLifetimes: null }, output) };
}

/** A return type is the one place where stable Rust may write `!`. */
export function lowerOutput(cx: Lowering, type: ast.Type): hir.TypeNode {
  return type.kind === "never" ? { kind: "never", span: type.span } : cx.rules.type(cx, type);
}
