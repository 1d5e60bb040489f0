/** Error E0308, with advice for the mistakes that learners make most. */
import type { Span } from "../../common/span.ts";
import { resolve, unify } from "../infer/infer.ts";
import { mentions } from "../types/children.ts";
import { typeText } from "../types/print.ts";
import type { Type } from "../types/type.ts";
import { type Checker, isErroneous, isTypeVariable } from "./checker.ts";

function described(type: Type): string {
  if (type.kind === "infer" && type.sort !== "general")
    return type.sort === "int" ? "integer" : "floating-point number";
  return type.kind === "param" ? `type parameter \`${type.param.name}\`` : `\`${typeText(type)}\``;
}

function isNamed(type: Type, name: string): boolean {
  return type.kind === "adt" && type.def.crate.isLibrary && type.def.name === name;
}

function adviceFor(expected: Type, found: Type): string | null {
  if (isNamed(expected, "String") && found.kind === "ref" && found.target.kind === "str")
    return "convert it with `.to_string()`";
  if (expected.kind === "ref") {
    const borrow = expected.mutable ? "&mut" : "&";
    if (expected.target === found || (expected.target.kind === "str" && isNamed(found, "String")))
      return `borrow it with \`${borrow}\``;
    if (found.kind === "ref" && expected.mutable && !found.mutable)
      return "a mutable reference is needed: borrow with `&mut`";
  }
  if (found.kind === "ref" && found.target === expected) return "dereference it with `*`";
  if (expected.kind === "adt" && expected.args[0] === found) {
    if (isNamed(expected, "Option")) return "wrap it in `Some`";
    if (isNamed(expected, "Result")) return "wrap it in `Ok`";
  }
  if (found.kind === "adt" && found.args[0] === expected && (isNamed(found, "Option") || isNamed(found, "Result"))) {
    return "take the value out with `match`, `?` or `.expect(…)`";
  }
  const isNumber = (type: Type): boolean => type.kind === "int" || type.kind === "float";
  if (isNumber(expected) && isNumber(found))
    return `numbers never convert by themselves: use \`as ${typeText(expected)}\` or \`.try_into()\``;
  return expected.kind === "closure" && found.kind === "closure"
    ? "no two closures have the same type, even if identical"
    : null;
}

export interface MismatchWording {
  code?: string;
  message?: string;
  help?: string;
}

export function reportMismatch(
  checker: Checker,
  span: Span,
  expectedType: Type,
  foundType: Type,
  wording: MismatchWording = {},
): void {
  if (isErroneous(checker, expectedType, foundType)) return;
  const expected = resolve(checker.infer, expectedType);
  const found = resolve(checker.infer, foundType);
  if (found.kind === "closure" && isTypeVariable(expected) && mentions(found, expected)) {
    checker.cx.error({ code: "E0644", span, message: "closure/coroutine type that references itself" });
    return;
  }
  const help = wording.help ?? adviceFor(expected, found);
  checker.cx.error({
    code: wording.code ?? "E0308",
    span,
    message: wording.message ?? "mismatched types",
    label: `expected ${described(expected)}, found ${described(found)}`,
    ...(help ? { help } : {}),
  });
}

export function demandEqual(checker: Checker, span: Span, expected: Type, found: Type): boolean {
  const agrees = unify(checker.infer, expected, found);
  if (!agrees) reportMismatch(checker, span, expected, found);
  return agrees;
}
