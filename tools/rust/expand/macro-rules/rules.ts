/** Reads the rules of a `macro_rules!`. */
import { reject } from "../../diagnostics/errors.ts";
import { parseDelimited } from "../../syntax/grammar/macro-calls.ts";
import { parseName } from "../../syntax/grammar/words.ts";
import { advance, at, atEnd, createParser, eat, expect, type Parser, unexpected } from "../../syntax/parser.ts";
import type { Token } from "../../syntax/token.ts";

export interface Repetition {
  kind: "repetition";
  parts: Part[];
  separator: Token | null;
  mayBeEmpty: boolean;
  /** Those at any depth inside. */
  variables: string[];
  token: Token;
}

/** Of a matcher or a template. Only a matcher's variables have a `specifier`, such as `expr`. */
export type Part =
  | { kind: "token"; token: Token }
  | { kind: "variable"; name: string; specifier: string | null; token: Token }
  | Repetition;

export interface Rule {
  matcher: Part[];
  template: Part[];
}

type Side = "matcher" | "template";

export function parseRules(parser: Parser): Rule[] {
  const rules: Rule[] = [];
  do {
    const matcher = parseGroup(parser, "matcher");
    expect(parser, "=>");
    rules.push({ matcher, template: parseGroup(parser, "template") });
    if (!atEnd(parser) && !at(parser, ";")) unexpected(parser, "`;` between the rules of a macro");
    while (at(parser, ";")) advance(parser);
  } while (!atEnd(parser));
  return rules;
}

function parseGroup(outer: Parser, side: Side): Part[] {
  const parser = createParser(outer, parseDelimited(outer), outer.previous);
  const parts: Part[] = [];
  while (!atEnd(parser)) {
    const token = advance(parser);
    if (token.text !== "$") parts.push({ kind: "token", token });
    else parts.push(at(parser, "(") ? parseRepetition(parser, side, token) : parseVariable(parser, side));
  }
  return parts;
}

function parseVariable(parser: Parser, side: Side): Part {
  const { token } = parser;
  const name = parseName(parser).text;
  if (side === "template") return { kind: "variable", name, specifier: null, token };
  expect(parser, ":");
  return { kind: "variable", name, specifier: parseName(parser).text, token };
}

function parseRepetition(parser: Parser, side: Side, token: Token): Repetition {
  const parts = parseGroup(parser, side);
  if (parts.length === 0 && side === "matcher") reject("macro", token.span, "a repetition cannot be empty");
  const separator = at(parser, "*") || at(parser, "+") ? null : advance(parser);
  const mayBeEmpty = eat(parser, "*");
  if (!mayBeEmpty && !eat(parser, "+")) unexpected(parser, "`*` or `+` after a repetition");
  return { kind: "repetition", parts, separator, mayBeEmpty, variables: variablesIn(parts), token };
}

export function variablesIn(parts: Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "token") return [];
    return part.kind === "variable" ? [part.name] : part.variables;
  });
}
