/** What the grammar allows in the signature of a function or function pointer, and the language does not. */
import { unsupported } from "../diagnostics/diagnostic.ts";
import type * as ast from "../syntax/ast.ts";
import { stringValue } from "../syntax/literals.ts";
import { checkAttributes } from "./attributes.ts";
import { type Lowering, report } from "./context.ts";

const UNWINDING_ABIS = ["C", "system", "cdecl", "sysv64", "win64"];
const SUPPORTED_ABIS = ["Rust", "efiapi", ...UNWINDING_ABIS.flatMap((abi) => [abi, `${abi}-unwind`])];
const FOREIGN_ABIS = /^(?:stdcall|fastcall|thiscall|aapcs)(?:-unwind)?$/;

export function abiOf(cx: Lowering, { extern, abi }: ast.Qualifiers): string {
  if (!abi) return extern ? "C" : "Rust";
  const name = stringValue(abi);
  if (name !== null && (SUPPORTED_ABIS.includes(name) || abi.file.isLibrary)) return name;
  if (name === null) report(cx, null, "non-string ABI literal", abi);
  else if (FOREIGN_ABIS.test(name)) report(cx, "E0570", `"${name}" is not a supported ABI for the current target`, abi);
  else if (/^rust-(?:call|cold)$|interrupt|^vectorcall/.test(name))
    report(cx, "E0658", `the extern "${name}" ABI is unstable`, abi);
  else report(cx, "E0703", `invalid ABI: found \`${name}\``, abi, { label: "invalid ABI" });
  return "Rust";
}

function isPlain(pattern: ast.Pattern | null): boolean {
  if (pattern?.kind === "identifier") return !pattern.isRef && !pattern.mutable && !pattern.subpattern;
  return pattern === null || pattern.kind === "wildcard";
}

function rejectSelf(cx: Lowering, { params: [first] }: ast.Signature): void {
  if (first?.isSelf) report(cx, null, "`self` parameter is only allowed in associated functions", first.span);
}

export function checkFnPointer(cx: Lowering, { signature, qualifiers }: ast.TypeOf<"fnPointer">): void {
  rejectSelf(cx, signature);
  if (qualifiers.safety?.text === "safe")
    report(cx, null, "function pointers cannot be declared `safe`", qualifiers.safety);
  for (const { pattern, span } of signature.params) {
    if (!isPlain(pattern)) report(cx, "E0561", "patterns aren't allowed in function pointer types", span);
  }
}

export function checkFunction(cx: Lowering, item: ast.ItemOf<"function">): void {
  const { qualifiers, signature, body, header } = item;
  const { place, container } = cx.site;
  const inTrait = place === "trait" || (container?.statement.kind === "impl" && container.statement.trait !== null);
  if (place !== "trait" && place !== "impl") rejectSelf(cx, signature);
  if (qualifiers.const && inTrait) {
    const message = `functions in ${place === "trait" ? "traits" : "trait impls"} cannot be declared const`;
    report(cx, "E0379", message, qualifiers.const);
  }
  if (qualifiers.const && qualifiers.async)
    report(cx, null, "functions cannot be both `const` and `async`", qualifiers.const);
  if (place === "foreign") {
    const qualifier = qualifiers.const ?? qualifiers.async ?? qualifiers.extern;
    if (qualifier) report(cx, null, "functions in `extern` blocks cannot have qualifiers", qualifier);
    if (body) report(cx, null, "incorrect function inside `extern` block", item.name, { label: "cannot have a body" });
  } else {
    if (signature.variadic) report(cx, "E0658", "C-variadic functions are unstable", header);
    if (!body && place !== "trait")
      report(cx, null, `${place === "impl" ? "associated" : "free"} function without a body`, item.span);
  }
  for (const param of signature.params) checkParam(cx, param, body !== null);
  if (item.attributes.some(({ name }) => name === "naked")) unsupported("naked functions", header);
}

function checkParam(cx: Lowering, { attributes, pattern, span }: ast.Param, hasBody: boolean): void {
  const { crate, place } = cx.site;
  checkAttributes(cx.site, attributes, "function parameter", span);
  if (!pattern) crate.lint({ code: "anonymous_parameters", message: "anonymous parameters are deprecated", span });
  if (hasBody || isPlain(pattern)) return;
  const message = "patterns aren't allowed in functions without bodies";
  if (place === "foreign") report(cx, "E0130", "patterns aren't allowed in foreign function declarations", span);
  else if (pattern?.kind !== "identifier" || pattern.isRef || pattern.subpattern) report(cx, "E0642", message, span);
  else crate.lint({ code: "patterns_in_fns_without_body", message, span });
}
