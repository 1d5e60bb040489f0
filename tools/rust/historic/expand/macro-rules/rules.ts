/** Reads the rules of a `macro_rules!`. */
import { present, reject } from "../../diagnostics/errors.ts";
import { parseDelimited } from "../../syntax/grammar/macro-calls.ts";
import { parseName } from "../../syntax/grammar/words.ts";
import { advance, at, atEnd, createParser, eat, expect, type Parser, unexpected } from "../../syntax/parser.ts";
import type { Token } from "../../syntax/token.ts";

export interface Repetition {
  kind: "repetition";
  parts: Part[];
  separator: Token | null;
  mayBeEmpty: boolean;
  /** The macro variables inside the repetition, at any depth. */
  variables: string[];
  token: Token;
}

/** Of a matcher or a template. Only a matcher's variables have a `specifier`, such as `expr`. */
export type Part =
  | { kind: "token"; token: Token }
  | { kind: "variable"; name: string; specifier: string | null; token: Token }
  /** A library's function body, impl or trait, with its braces. It is filled in only if it is ever parsed. */
  | { kind: "deferred"; parts: Part[]; variables: string[]; token: Token }
  | Repetition;

export interface Rule {
  matcher: Part[];
  template: Part[];
}

const DEFERRABLE_ITEMS = new Set(["fn", "impl", "trait"]);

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
  let opensDeferrable = false;
  while (!atEnd(parser)) {
    const { token } = parser;
    if (opensDeferrable && token.text === "{") parts.push(parseDeferred(parser));
    else if (advance(parser).text !== "$") parts.push({ kind: "token", token });
    else parts.push(at(parser, "(") ? parseRepetition(parser, side, token) : parseVariable(parser, side));
    if (DEFERRABLE_ITEMS.has(token.text)) opensDeferrable = parser.isLibrary && side === "template";
    else if (token.text === "{" || token.text === "}" || token.text === ";") opensDeferrable = false;
  }
  return parts;
}

function parseDeferred(parser: Parser): Part {
  const { token } = parser;
  const inner = parseGroup(parser, "template");
  const closer = present(parser.tokens[parser.index - 1], "a closing brace");
  const parts: Part[] = [{ kind: "token", token }, ...inner, { kind: "token", token: closer }];
  return { kind: "deferred", parts, variables: variablesIn(inner), token };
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
  return {
    kind: "repetition",
    parts,
    separator,
    mayBeEmpty,
    variables: side === "matcher" ? variablesIn(parts) : [...new Set(variablesIn(parts))],
    token,
  };
}

export function variablesIn(parts: Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === "token") return [];
    return part.kind === "variable" ? [part.name] : part.variables;
  });
}
