/** The values that follow a format string, and the rules for how it may use them. */

import type { Span } from "../../../common/span.ts";
import { reportUnrecovered } from "../../diagnostics/error-log.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { advance, type Parser, peek } from "../../syntax/parser.ts";
import type { Reference } from "./format-string.ts";

export interface FormatArgument {
  name: string | null;
  value: ast.Expression;
  /** The trait that formats it, as `{:x}`, or its part as a count or selector. Null while it is unused. */
  role: string | null;
}

export interface FormatArguments {
  list: FormatArgument[];
  nextIndex: number;
  /** The span of the format string. */
  span: Span;
}

export function parseFormatArgument(parser: Parser): FormatArgument {
  const name = parser.token.kind === "identifier" && peek(parser).text === "=" ? advance(parser).text : null;
  if (name !== null) advance(parser);
  return { name, value: parser.grammar.expression(parser), role: null };
}

export function checkArgumentNames(list: FormatArgument[]): void {
  for (const [index, { name, value }] of list.entries()) {
    if (name === null && list[index - 1]?.name)
      reject("macro", value.span, "positional arguments cannot follow named ones");
    if (name !== null && list.findIndex((other) => other.name === name) < index) {
      reject("macro", value.span, `there are two arguments named \`${name}\``);
    }
  }
}

/** Gives the index of the argument that is meant. */
export function useArgument(given: FormatArguments, reference: Reference, role: string): number {
  const { list, span } = given;
  const wanted = reference ?? given.nextIndex++;
  const index = typeof wanted === "string" ? list.findIndex(({ name }) => name === wanted) : wanted;
  const argument = list[index];
  if (typeof wanted === "string" && !argument) reject("macro", span, `there is no argument named \`${wanted}\``);
  if (!argument || (typeof wanted === "number" && argument.name !== null)) {
    const count = list.filter(({ name }) => name === null).length;
    reject("macro", span, `the format string needs ${index + 1} or more arguments, but has ${count}`);
  }
  if (argument.role !== null && argument.role !== role) {
    reject("macro", argument.value.span, `this argument is used both as ${argument.role} and as ${role}`);
  }
  argument.role = role;
  return index;
}

export function checkAllUsed({ list }: FormatArguments): void {
  for (const { role, value } of list) {
    if (role === null) reportUnrecovered("macro", value.span, "this argument is never used by the format string");
  }
}
