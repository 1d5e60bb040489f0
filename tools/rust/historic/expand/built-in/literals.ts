/** The macros that make a literal or a name from others. */

import { spanText } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { nameExpression } from "../../syntax/nodes.ts";
import { advance } from "../../syntax/parser.ts";
import { integerLiteral, storedVector, stringLiteral } from "../build.ts";
import type { Expander } from "../expander.ts";
import { expressionArguments, macroName, parseArguments } from "./arguments.ts";

function expandedArguments(call: ast.MacroCall, expander: Expander): ast.Expression[] {
  return expressionArguments(call, expander).map((argument) => expander.expandExpression(argument, expander));
}

export function expandConcat(call: ast.MacroCall, expander: Expander): ast.Expression {
  return stringLiteral(expandedArguments(call, expander).map(literalText).join(""), call.span);
}

function literalText(argument: ast.Expression): string {
  if (argument.kind !== "literal") reject("macro", argument.span, "`concat!` takes only literals");
  const { literal } = argument;
  if (literal.kind === "unit") return "";
  if (literal.kind === "char") return String.fromCodePoint(literal.value);
  // A float keeps the digits that it was written with.
  const written = literal.kind === "float" && spanText(argument.span).match(/^\d[\d_.eE+-]*/)?.[0];
  return written ? written.replaceAll("_", "") : String(literal.value);
}

export function utf8Bytes(text: string): number[] {
  const escaped = encodeURIComponent(text).match(/%..|./g) ?? [];
  return escaped.map((part) => (part.length > 1 ? Number.parseInt(part.slice(1), 16) : part.charCodeAt(0)));
}

export function byteVector(bytes: number[], call: ast.MacroCall): ast.Expression {
  const elements = bytes.map((byte) => integerLiteral(byte, "u8", call.span));
  return storedVector(call.style === "pound" ? "owned" : "borrowed", elements, call.span);
}

export function expandBytes(call: ast.MacroCall, expander: Expander): ast.Expression {
  return byteVector(expandedArguments(call, expander).flatMap(bytesOf), call);
}

function bytesOf(argument: ast.Expression): number[] {
  const { span } = argument;
  if (argument.kind !== "literal") reject("macro", span, "`bytes!` takes only literals");
  const { literal } = argument;
  if (literal.kind === "string") return utf8Bytes(literal.value);
  if (literal.kind === "char") {
    return literal.value < 128 ? [literal.value] : reject("macro", span, "a character in `bytes!` must be ASCII");
  }
  if (literal.kind !== "integer" || (literal.suffix ?? "u8") !== "u8") {
    reject("macro", span, "`bytes!` takes only strings, characters and bytes");
  }
  return literal.value < 256n ? [Number(literal.value)] : reject("macro", span, "this number is too large for a byte");
}

function nameArguments(call: ast.MacroCall, expander: Expander): string[] {
  const tokens = parseArguments(call, expander, advance);
  if (tokens.length === 0 || tokens.some((token) => token.kind !== "identifier")) {
    reject("macro", call.span, `${macroName(call)} takes only names`);
  }
  return tokens.map((token) => token.text);
}

/** With hygiene, the new name cannot be one of the caller's variables. */
export function expandConcatIdents(call: ast.MacroCall, expander: Expander): ast.Expression {
  const name: ast.Name = { text: nameArguments(call, expander).join(""), span: call.span };
  if (call.style === "bang") name.mark = { parent: null, macro: call };
  return nameExpression(name);
}

export function expandIdentToStr(call: ast.MacroCall, expander: Expander): ast.Expression {
  const [name = "", surplus] = nameArguments(call, expander);
  return surplus ? reject("macro", call.span, `${macroName(call)} takes one name`) : stringLiteral(name, call.span);
}
