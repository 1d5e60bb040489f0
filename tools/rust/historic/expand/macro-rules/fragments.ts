/** Lets the parser find the end of what a macro's variable matches. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { parseMeta } from "../../syntax/grammar/attributes.ts";
import { parseBlock } from "../../syntax/grammar/blocks.ts";
import { parseItem } from "../../syntax/grammar/items.ts";
import { parseDelimited } from "../../syntax/grammar/macro-calls.ts";
import { parsePath } from "../../syntax/grammar/paths.ts";
import { parsePattern } from "../../syntax/grammar/patterns.ts";
import { parseStatement } from "../../syntax/grammar/statements.ts";
import { parseWord } from "../../syntax/grammar/words.ts";
import { advance, type Parser, unexpected } from "../../syntax/parser.ts";
import { closerOf, type Fragment, fragmentToken, isCloser, type Token } from "../../syntax/token.ts";

/** A null kind is for what stays a plain token. */
const SPECIFIERS = new Map<string, { kind: Fragment["kind"] | null; parse: (parser: Parser) => unknown }>([
  ["expr", { kind: "expression", parse: (parser) => parser.grammar.expression(parser) }],
  ["ty", { kind: "type", parse: (parser) => parser.grammar.type(parser) }],
  ["ident", { kind: null, parse: parseWord }],
  ["pat", { kind: "pattern", parse: parsePattern }],
  ["stmt", { kind: "statement", parse: parseStatement }],
  ["block", { kind: "block", parse: (parser) => parseBlock(parser) }],
  ["item", { kind: "item", parse: parseWholeItem }],
  ["path", { kind: "path", parse: (parser) => parsePath(parser, "type") }],
  ["meta", { kind: "attribute", parse: parseMeta }],
  ["tt", { kind: "token tree", parse: parseTree }],
  ["matchers", { kind: "token tree", parse: parseDelimited }],
]);

function parseWholeItem(parser: Parser): void {
  if (!parseItem(parser, [])) unexpected(parser, "an item");
}

function parseTree(parser: Parser): void {
  if (isCloser(parser.token)) unexpected(parser, "a token tree");
  if (closerOf(parser.token)) parseDelimited(parser);
  else advance(parser);
}

/** Gives the tokens that stand for the variable from now on. */
export function matchFragment(parser: Parser, specifier: string, declared: Span): Token[] {
  const known = SPECIFIERS.get(specifier);
  if (!known) {
    const help = `there are ${[...SPECIFIERS.keys()].join(", ")}`;
    reject("macro", declared, `unknown kind of macro argument \`${specifier}\``, { help });
  }
  const start = parser.index;
  known.parse(parser);
  const tokens = parser.tokens.slice(start, parser.index);
  const isWrapped = tokens.length === 1 && tokens[0]?.fragment?.kind === known.kind;
  const isFreeTree = known.kind === "token tree" && declared.file.isLibrary;
  return known.kind === null || isWrapped || isFreeTree ? tokens : [fragmentToken(known.kind, tokens)];
}
