/** Conditional compilation, for a debug build on x86-64 Linux. */
import type { Span } from "../../common/span.ts";
import { stringValue } from "./literals.ts";
import { isKeyword, splitAtCommas, syntaxError, type Token, unwrapFragment } from "./tokens.ts";

const FLAGS = ["unix", "debug_assertions"];
const SETTINGS = new Map([
  ["panic", ["unwind"]],
  ["target_abi", [""]],
  ["target_arch", ["x86_64"]],
  ["target_endian", ["little"]],
  ["target_env", ["gnu"]],
  ["target_family", ["unix"]],
  ["target_feature", ["fxsr", "sse", "sse2"]],
  ["target_has_atomic", ["8", "16", "32", "64", "ptr"]],
  ["target_os", ["linux"]],
  ["target_pointer_width", ["64"]],
  ["target_vendor", ["unknown"]],
]);

/** Evaluates the input of `cfg(…)`, which must be one predicate. */
export function evaluateCfg(input: readonly Token[], isTest: boolean, span: Span): boolean {
  const [predicate, surplus] = splitAtCommas(input);
  if (!predicate || surplus) syntaxError("`cfg` takes exactly one predicate", span, "E0805");
  return holds(predicate, isTest, span);
}

function holds(predicate: readonly Token[], isTest: boolean, span: Span): boolean {
  const [first, second, third] = predicate;
  if (!first) syntaxError("expected a `cfg` predicate", span);
  if (first.kind === "fragment" && !second) return holds(first.trees, isTest, span);
  if (!second && (first.kind === "true" || first.kind === "false")) return first.kind === "true";
  const name = unwrapFragment(first);
  if (name.kind !== "identifier") {
    syntaxError("a `cfg` predicate must start with an identifier", span, isKeyword(name) ? null : "E0539");
  }
  if (!second) return name.text === "test" ? isTest : FLAGS.includes(name.text);
  if (second.kind === "=" && third && predicate.length === 3) {
    const code = unwrapFragment(third).kind === "literal" ? "E0539" : null;
    const value = stringValue(third) ?? syntaxError("the value in a `cfg` predicate must be a string", third, code);
    return SETTINGS.get(name.text)?.includes(value) ?? false;
  }
  if (second.kind !== "(" || third)
    syntaxError("malformed `cfg` predicate", second, second.kind === "::" ? "E0539" : null);
  const operands = splitAtCommas(second.trees).map((operand) => holds(operand, isTest, span));
  if (name.text === "all") return !operands.includes(false);
  if (name.text === "any") return operands.includes(true);
  if (name.text === "version" || name.text === "target")
    syntaxError(`\`cfg(${name.text})\` is experimental`, name, "E0658");
  if (name.text !== "not") syntaxError(`invalid predicate \`${name.text}\``, name, "E0537");
  return operands.length === 1 ? !operands[0] : syntaxError("`not` takes exactly one predicate", span, "E0805");
}
