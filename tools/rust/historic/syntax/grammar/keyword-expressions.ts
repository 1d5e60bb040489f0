/** Picks the expression that a keyword opens in this edition. */
import { unsupported } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { blockExpression, literalExpression, nameExpression } from "../nodes.ts";
import { advance, at, expect, type Parser, peek, spanFrom, unexpected } from "../parser.ts";
import { parseBlockRules } from "./blocks.ts";
import { parseBind, parseKeywordClosure, parseProc, parseSugaredCall } from "./closures.ts";
import {
  parseDoWhile,
  parseFor,
  parseIf,
  parseJump,
  parseLoop,
  parseMatch,
  parseOptionalOperand,
  parseReturn,
  parseTailCall,
  parseWhile,
} from "./control-flow.ts";
import { hasObjects, parseObjectExpression } from "./objects.ts";
import { nameOf } from "./words.ts";

/** The levels that 2011's two logging keywords had. */
const LOG_LEVELS: Record<string, bigint> = { log_err: 0n, log: 1n };

/** Null if the identifier that the parser stands at is no such keyword. */
export function parseKeywordExpression(parser: Parser): ast.Expression | null {
  const { has, token } = parser;
  const { keywords } = parser.rules;
  switch (token.text) {
    case "if":
      return parseIf(parser);
    case keywords.match:
      return parseMatch(parser);
    case "while":
      return parseWhile(parser);
    case "loop":
      return has.loop ? parseLoop(parser, null) : null;
    case "for":
      return has.closureSugar ? parseSugaredCall(parser, "for") : parseFor(parser, null);
    case "do":
      if (has.closureSugar) return parseSugaredCall(parser, "do");
      return has.doWhile ? parseDoWhile(parser) : null;
    case "break":
      return parseJump(parser, "break");
    case keywords.continue:
      return parseJump(parser, "continue");
    case keywords.return:
      return parseReturn(parser);
    case "be":
      return has.tailCalls ? parseTailCall(parser) : null;
    case "unsafe":
      return parseQualifiedBlock(parser);
    case "unchecked":
      return has.typestate ? parseQualifiedBlock(parser) : null;
    case "fn":
    case "block":
    case "lambda":
      return has.procs ? null : parseKeywordClosure(parser);
    case "proc":
      return has.procs ? parseProc(parser) : null;
    case "bind":
      return has.bind ? parseBind(parser) : null;
    case "obj":
      return hasObjects(parser) ? parseObjectExpression(parser) : null;
    case "self":
      return parseSelf(parser);
    case "new":
      return has.placementNew && peek(parser).text === "(" ? unsupported(token.span, "`new` expressions") : null;
    default:
      return has.builtInStatements ? parseBuiltIn(parser) : null;
  }
}

function parseQualifiedBlock(parser: Parser): ast.Expression {
  const start = parser.token.span;
  const rules = parseBlockRules(parser);
  expect(parser, "{");
  return blockExpression({ ...parser.grammar.blockContents(parser, start), rules });
}

function parseSelf(parser: Parser): ast.Expression {
  const self = nameExpression(nameOf(advance(parser)));
  if (parser.has.objects && !(at(parser, ".") && peek(parser, 2).text === "(")) {
    unexpected(parser, "a method call after `self`", "an object's fields are in scope by their own names");
  }
  return self;
}

function parseBuiltIn(parser: Parser): ast.Expression | null {
  const { text, span: start } = parser.token;
  const parseOperand = (): ast.Expression => {
    advance(parser);
    return parser.grammar.expression(parser);
  };
  switch (text) {
    case "fail":
      advance(parser);
      return { kind: "fail", message: parseOptionalOperand(parser), span: spanFrom(parser, start) };
    case "assert":
      return { kind: "assert", condition: parseOperand(), span: spanFrom(parser, start) };
    case "check":
    case "claim":
      return { kind: "check", mode: text, predicate: parseOperand(), span: spanFrom(parser, start) };
    case "copy":
      return { kind: "copy", operand: parseOperand(), span: spanFrom(parser, start) };
    case "log":
    case "log_err": {
      if (parser.has.logLevels) return text === "log" ? parseLevelledLog(parser) : null;
      const level = literalExpression({ kind: "integer", value: LOG_LEVELS[text] ?? 0n, suffix: "u32" }, start);
      return { kind: "log", level, value: parseOperand(), span: spanFrom(parser, start) };
    }
    default:
      return null;
  }
}

function parseLevelledLog(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  expect(parser, "(");
  const level = parser.grammar.expression(parser);
  expect(parser, ",");
  const value = parser.grammar.expression(parser);
  expect(parser, ")");
  return { kind: "log", level, value, span: spanFrom(parser, start) };
}
