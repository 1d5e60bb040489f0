/** A macro's arguments stay tokens until it is expanded. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { advance, at, atEnd, eat, expect, noteGatedUse, type Parser, peek, spanFrom, unexpected } from "../parser.ts";
import { closerOf, isCloser, type Token } from "../token.ts";
import { parsePath } from "./paths.ts";
import { isPlainName, isReserved, parseName } from "./words.ts";

const GATED_MACROS = new Set(["macro_rules", "asm", "log_syntax", "trace_macros", "concat_idents"]);

/** The tokens between a pair of brackets. */
export function parseDelimited(parser: Parser): Token[] {
  if (!closerOf(parser.token)) unexpected(parser, "`(`, `[` or `{`");
  const first = parser.index + 1;
  const open = [advance(parser)];
  for (let opener = open.at(-1); opener; opener = open.at(-1)) {
    const { token } = parser;
    if (atEnd(parser)) reject("syntax", opener.span, `this \`${opener.text}\` is never closed`);
    if (closerOf(token)) open.push(token);
    else if (token.text === closerOf(opener)) open.pop();
    else if (isCloser(token)) {
      const notes = [{ span: opener.span, text: "opened here" }];
      reject("syntax", token.span, `expected \`${closerOf(opener)}\`, found \`${token.text}\``, { notes });
    }
    advance(parser);
  }
  // Only here, among the arguments of another macro, could a `tt` fragment be used.
  return parser.tokens
    .slice(first, parser.index - 1)
    .flatMap((token) => (token.fragment?.kind === "token tree" ? token.fragment.tokens : token));
}

/** Whether `name!` opens a statement or an item. */
export function atBangCall(parser: Parser): boolean {
  const { token } = parser;
  return parser.has.bangMacros && isPlainName(token) && peek(parser).text === "!" && !isReserved(parser, token);
}

/** Parses the rest of a macro call, from its `!` on. */
export function parseBangCall(parser: Parser, path: ast.Path, mayHaveName: boolean): ast.MacroCall {
  expect(parser, "!");
  const name = mayHaveName && parser.token.kind === "identifier" ? parseName(parser) : null;
  const macro = path.segments.at(-1)?.name.text ?? "";
  if (GATED_MACROS.has(macro)) noteGatedUse(parser, macro, path.span);
  return { path, style: "bang", name, tokens: parseDelimited(parser), span: spanFrom(parser, path.span) };
}

export function parsePoundCall(parser: Parser): ast.Expression {
  const start = parser.token.span;
  if (peek(parser).kind !== "identifier" && peek(parser).text !== "<" && peek(parser).text !== "{") {
    unexpected(parser, "an expression");
  }
  advance(parser);
  if (at(parser, "<") || at(parser, "{")) return parseEmbedded(parser);
  const path = parsePath(parser, "bare");
  const atBody = (): boolean => parser.has.macroBodies && at(parser, "{");
  if (!at(parser, "(") && !at(parser, "[") && !atBody()) unexpected(parser, "`(` or `[`");
  const tokens = atBody() ? [] : parseDelimited(parser);
  if (atBody()) parseDelimited(parser);
  const call: ast.MacroCall = { path, style: "pound", name: null, tokens, span: spanFrom(parser, start) };
  return { kind: "macro", call, span: call.span };
}

function parseEmbedded(parser: Parser): never {
  const form = eat(parser, "<") ? "#<type>" : "#{block}";
  return reject("macro", parser.previous, `\`${form}\` can only be an argument of a macro that \`#macro\` defined`);
}
