import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { subpatternsOf } from "../children.ts";
import {
  at,
  atEnd,
  atFragment,
  eat,
  nested,
  type Parser,
  parseFragment,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseOuterAttributes, rejectDangling } from "./attributes.ts";
import { atBracedClosure, parseTrailingClosure } from "./closures.ts";
import { moveOf, parseExpression } from "./expressions.ts";
import { parseImport } from "./imports.ts";
import { parseItem } from "./items.ts";
import { atBangCall, parseBangCall, parsePoundCall } from "./macro-calls.ts";
import { parsePath } from "./paths.ts";
import { parsePattern } from "./patterns.ts";
import { needsSemicolon } from "./statement-like.ts";
import { parseType } from "./types.ts";

export function parseBlockContents(parser: Parser, start: Span): ast.Block {
  const statements: ast.Statement[] = [];
  let tail: ast.Expression | null = null;
  while (!eat(parser, "}")) {
    if (atEnd(parser)) reject("syntax", start, "this `{` is never closed");
    if (eat(parser, ";")) continue;
    const parsed = nested(parser, parseStatement);
    const last = parsed.at(-1);
    if (!last) continue;
    if (isImport(last)) checkImportPlace(parser, last, statements.at(-1));
    tail = at(parser, "}") ? asTail(parser, last) : null;
    if (tail) continue;
    finishStatement(parser, last);
    statements.push(...parsed);
  }
  return { kind: "block", rules: "default", statements, tail, span: spanFrom(parser, start) };
}

function isImport(statement: ast.Statement): boolean {
  return statement.kind === "item" && statement.item.kind === "import";
}

function checkImportPlace(parser: Parser, statement: ast.Statement, previous: ast.Statement | undefined): void {
  if (!parser.has.importsInBlocks) reject("syntax", statement.span, "a block can have imports only from 2012-01 on");
  if (previous && !isImport(previous) && !parser.isLibrary) {
    reject("syntax", statement.span, "imports must come first in their block");
  }
}

function asTail(parser: Parser, statement: ast.Statement): ast.Expression | null {
  if (statement.kind === "macro") return { kind: "macro", call: statement.call, span: statement.span };
  if (statement.kind !== "expression") return null;
  return parser.has.statementsByValue && !needsSemicolon(parser, statement.expression) ? null : statement.expression;
}

function finishStatement(parser: Parser, statement: ast.Statement): void {
  const hasSemicolon = eat(parser, ";");
  if (statement.kind === "macro" || statement.kind === "expression") {
    statement.hasSemicolon = hasSemicolon || parser.has.statementsByValue;
  }
  if (hasSemicolon) return;
  if (statement.kind === "let") unexpected(parser, "`;`", helpForEmptyBraces(parser));
  if (statement.kind === "expression" && needsSemicolon(parser, statement.expression)) {
    unexpected(parser, "`;` or `}`", helpForEmptyBraces(parser));
  }
}

function helpForEmptyBraces(parser: Parser): string | undefined {
  const isEmpty = parser.has.structs && at(parser, "{") && peek(parser).text === "}";
  return isEmpty ? "a struct without fields is written without `{}`" : undefined;
}

/** Without its semicolon. One that declares several names gives a statement for each. */
export function parseStatement(parser: Parser): ast.Statement[] {
  if (atFragment(parser, "statement")) return parseFragment(parser, parseStatement);
  const start = parser.token.span;
  const attributes = parseOuterAttributes(parser);
  const call = atBangCall(parser) ? parseBangCall(parser, parsePath(parser, "bare"), true) : null;
  if (call?.name) {
    const item: ast.Item = { kind: "macro", call, attributes, visibility: "inherited", span: call.span };
    return [{ kind: "item", item, span: call.span }];
  }
  const items = call ? null : (parseImport(parser, attributes) ?? parseItem(parser, attributes));
  if (items) return items.map(itemStatement);
  if (call && attributes.length > 0) reject("syntax", start, "a macro call in a function takes no attributes");
  rejectDangling(parser, attributes);
  if (call) return [{ kind: "macro", call, hasSemicolon: false, span: call.span }];
  if (eat(parser, "let")) return parseLocals(parser, start);
  const expression = parseStatementExpression(parser);
  return [{ kind: "expression", expression, hasSemicolon: false, span: expression.span }];
}

function itemStatement(item: ast.Item): ast.Statement {
  if (item.kind === "crate" || item.kind === "export") {
    reject(
      "syntax",
      item.span,
      `${item.kind === "crate" ? "a crate" : "an export"} cannot be declared inside a function`,
      {
        help: "move it to the top of the program, and give the program a `fn main`",
      },
    );
  }
  return { kind: "item", item, span: item.span };
}

function parseStatementExpression(parser: Parser): ast.Expression {
  // A macro that opens a statement is all of it.
  if (parser.has.poundMacros && at(parser, "#") && !parser.isLibrary) return parsePoundCall(parser);
  const expression = parseExpression(parser, "statement");
  const takesClosure = parser.has.statementsByValue && atBracedClosure(parser) && needsSemicolon(parser, expression);
  return takesClosure ? parseTrailingClosure(parser, expression) : expression;
}

function parseLocals(parser: Parser, start: Span): ast.Statement[] {
  const { has } = parser;
  const isMutable = has.mutableDeclarations && eat(parser, "mut");
  const locals: ast.Statement[] = [];
  const names = new Set<string>();
  do {
    const localStart = locals.length === 0 ? start : parser.token.span;
    const isReference = has.referenceLocals && eat(parser, "&");
    const pattern = parsePattern(parser);
    if (pattern.kind === "name") {
      const { text, span } = pattern.name;
      if (names.has(text)) reject("name", span, `duplicate variable \`${text}\` in one \`let\``);
      names.add(text);
    }
    if (isMutable || isReference) markBindings(pattern, { isMutable, byReference: isReference ? "immutable" : null });
    const type = eat(parser, ":") ? parseType(parser) : null;
    locals.push({ kind: "let", pattern, type, value: parseInitializer(parser), span: spanFrom(parser, localStart) });
  } while (has.severalLocals && eat(parser, ","));
  return locals;
}

function parseInitializer(parser: Parser): ast.Expression | null {
  if (eat(parser, "=")) return parseExpression(parser);
  return parser.has.builtInStatements && eat(parser, "<-") ? moveOf(parseExpression(parser)) : null;
}

function markBindings(pattern: ast.Pattern, mode: { isMutable: boolean; byReference: ast.Mutability | null }): void {
  if (pattern.kind === "name") Object.assign(pattern, mode);
  for (const part of subpatternsOf(pattern)) markBindings(part, mode);
}
