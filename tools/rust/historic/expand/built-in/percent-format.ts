/** `#fmt`, and the logging macros that are built on it. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { libraryPath, pathExpression } from "../../syntax/nodes.ts";
import { binary, characterLiteral, integerLiteral, libraryCall, stringLiteral } from "../build.ts";
import type { Expander } from "../expander.ts";
import { expressionArguments, macroName, stringOf } from "./arguments.ts";

const PIECE =
  /(?:[^%]|%%)+|%(?<position>\d+\$)?(?<flags>[-0 +#]*)(?<width>\*|\d+)?(?:\.(?<precision>\*|\d*))?(?<style>.?)/gsu;

const FLAG_BITS: Record<string, number> = { "-": 1, "0": 2, " ": 4, "+": 8 };

/** The library function for each conversion. */
const CONVERSIONS = new Map(
  Object.entries({ int: "di", uint: "uxXto", float: "f", str: "s", char: "c", bool: "b", poly: "?" }).flatMap(
    ([type, styles]) => [...styles].map((style) => [style, type] as const),
  ),
);

export function expandPercentFormat(call: ast.MacroCall, expander: Expander): ast.Expression {
  const [format, ...values] = expressionArguments(call, expander);
  const text = stringOf(format, call, expander);
  const span = format?.span ?? call.span;
  let used = 0;
  const pieces = [...text.matchAll(PIECE)].map(({ 0: whole, groups = {} }) => {
    if (groups.style === undefined) return stringLiteral(whole.replaceAll("%%", "%"), span);
    const value = values[used++];
    const type = checkConversion(whole, groups, span);
    if (!value) reject("macro", call.span, `not enough arguments to ${macroName(call)} for its format string`);
    return conversion(type, groups, value);
  });
  if (used < values.length) {
    reject("macro", call.span, `too many arguments to ${macroName(call)}: its format string takes ${used}`);
  }
  const [first = stringLiteral("", span), ...others] = pieces;
  return others.reduce((left, right) => binary("+", left, right), first);
}

type Groups = Partial<Record<string, string>>;

function checkConversion(whole: string, { position, flags = "", width, precision, style }: Groups, span: Span): string {
  if (!style) reject("macro", span, `the format string ends inside the conversion \`${whole}\``);
  const type = CONVERSIONS.get(style);
  if (position || flags.includes("#") || width === "*" || precision === "*") {
    reject("macro", span, `\`#fmt\` has no \`#\`, \`*\` or \`$\` in its conversions`);
  }
  if (!type) {
    const help = `there are ${[...CONVERSIONS.keys()].map((known) => `%${known}`).join(" ")}, and %% for a percent sign`;
    reject("macro", span, `unknown conversion \`${whole}\``, { help });
  }
  if (/[+ ]/.test(flags) && type !== "int" && type !== "float") {
    reject("macro", span, `the flag \`${flags.match(/[+ ]/)?.[0]}\` is only for signed conversions`);
  }
  return type;
}

/** The compiler weighed every digit but the last by ten, so that `%100d` has a width of 10. */
function countOf(digits: string | undefined): number {
  if (digits === undefined) return -1;
  return [...digits].reduce((sum, digit, index) => sum + Number(digit) * (index < digits.length - 1 ? 10 : 1), 0);
}

function conversion(
  type: string,
  { flags = "", width, precision, style = "" }: Groups,
  value: ast.Expression,
): ast.Expression {
  const { span } = value;
  const bits = [...flags].reduce((all, flag) => all | (FLAG_BITS[flag] ?? 0), 0);
  const settings = [
    integerLiteral(bits, "uint", span),
    integerLiteral(countOf(width), "int", span),
    integerLiteral(countOf(precision), "int", span),
    characterLiteral(style, span),
  ];
  return libraryCall(`extfmt::conv_${type}`, [...settings, value], span);
}

/** Each is named after the library's constant for its level. */
export function expandLogging(call: ast.MacroCall, expander: Expander): ast.Expression {
  const level = pathExpression(libraryPath(call.path.segments[0]?.name.text ?? "", call.span));
  return { kind: "log", level, value: expandPercentFormat(call, expander), span: call.span };
}
