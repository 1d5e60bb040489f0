/** The arguments of a built-in macro. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { atEnd, eat, type Parser, unexpected } from "../../syntax/parser.ts";
import { type Expander, parserFor } from "../expander.ts";

export function macroName({ path, style }: ast.MacroCall): string {
  const name = path.segments.map((segment) => segment.name.text).join("::");
  return style === "pound" ? `\`#${name}\`` : `\`${name}!\``;
}

export function parseArguments<T>(call: ast.MacroCall, expander: Expander, parse: (parser: Parser) => T): T[] {
  const parser = parserFor(expander, call.tokens, call.span);
  const list: T[] = [];
  while (!atEnd(parser)) {
    list.push(parse(parser));
    if (atEnd(parser)) break;
    if (!eat(parser, ",")) unexpected(parser, "`,`");
    if (atEnd(parser) && !parser.has.trailingCommaInParentheses) unexpected(parser, "an argument");
  }
  return list;
}

export function expressionArguments(call: ast.MacroCall, expander: Expander): ast.Expression[] {
  return parseArguments(call, expander, (parser) => parser.grammar.expression(parser));
}

/** The string that an argument holds. Only later editions accept a macro call that expands to a string. */
export function stringOf(argument: ast.Expression | undefined, call: ast.MacroCall, expander: Expander): string {
  const value = argument && call.style === "bang" ? expander.expandExpression(argument, expander) : argument;
  if (value?.kind === "literal" && value.literal.kind === "string") return value.literal.value;
  return reject("macro", (value ?? call).span, `${macroName(call)} needs a string literal here`);
}

export function soleString(call: ast.MacroCall, expander: Expander): string {
  const [first, surplus] = expressionArguments(call, expander);
  if (surplus) reject("macro", call.span, `${macroName(call)} takes one argument`);
  return stringOf(first, call, expander);
}

export function expectNoArguments(call: ast.MacroCall): void {
  if (call.tokens.length > 0) reject("macro", call.span, `${macroName(call)} takes no arguments`);
}
