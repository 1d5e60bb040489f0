import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { signatureOf } from "../nodes.ts";
import {
  at,
  eat,
  eatSingle,
  expect,
  noteGatedUse,
  type Parser,
  parseParenthesized,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseOptionalBounds } from "./generics.ts";
import { parseLifetimes } from "./paths.ts";
import { parseAbi, parseParameter, parseResult, parseSignature, withAbi } from "./signatures.ts";

type FunctionType = Extract<ast.TypeNode, { kind: "function" }>;

function functionType(sigil: ast.FunctionSigil, signature: ast.SignatureNode, span: Span): FunctionType {
  return { kind: "function", sigil, isOnce: false, lifetimes: [], bounds: null, signature, span };
}

/** Null if no function type starts here. */
export function parseFunctionType(parser: Parser): ast.TypeNode | null {
  if (!parser.has.procs) return parseKeywordedType(parser);
  const isBare = at(parser, "extern") || at(parser, "fn") || (at(parser, "unsafe") && peek(parser).text === "fn");
  if (isBare) return parseBareType(parser);
  if (at(parser, "proc")) return parseProcType(parser);
  return ["|", "||", "<", "unsafe", "once"].some((text) => at(parser, text)) ? parseClosureType(parser) : null;
}

/** The words that open an early closure or its type: `lambda`, `block`, `fn@` and the like. */
export function parseFunctionSigil(parser: Parser): ast.FunctionSigil | null {
  const { has } = parser;
  if (has.blockKeyword && eat(parser, "block")) return "stack";
  if (has.lambdas && eat(parser, "lambda")) return "managed";
  if (!eat(parser, "fn")) return null;
  if (eat(parser, "@")) return "managed";
  if (!has.closureSigils) return "bare";
  if (eat(parser, "~")) return "owned";
  return eat(parser, "&") ? "stack" : "any";
}

function parseKeywordedType(parser: Parser): ast.TypeNode | null {
  const start = parser.token.span;
  let purity: ast.Purity = "impure";
  if (parser.has.purityInTypes && eat(parser, "pure")) purity = "pure";
  else if (parser.has.purityInTypes && eat(parser, "unsafe")) purity = "unsafe";
  const isBare = parser.has.closureSigils && eat(parser, parser.rules.keywords.foreign);
  if (isBare) expect(parser, "fn");
  const sigil = isBare ? "bare" : parseFunctionSigil(parser);
  if (!sigil) return purity === "impure" ? null : unexpected(parser, "`fn`");
  return functionType(sigil, { ...parseSignature(parser, "name"), purity }, spanFrom(parser, start));
}

function parseBoundLifetimes(parser: Parser): ast.Name[] {
  if (!eat(parser, "<")) return [];
  const lifetimes = parseLifetimes(parser);
  expect(parser, ">");
  return lifetimes;
}

function parseBareType(parser: Parser): ast.TypeNode {
  const start = parser.token.span;
  const abi = eat(parser, "extern") ? parseAbi(parser) : null;
  const purity = eat(parser, "unsafe") ? "unsafe" : "impure";
  expect(parser, "fn");
  const lifetimes = parseBoundLifetimes(parser);
  const signature = withAbi({ ...parseSignature(parser, "name", true), purity }, abi);
  return { ...functionType("bare", signature, spanFrom(parser, start)), lifetimes };
}

function parseProcType(parser: Parser): ast.TypeNode {
  const start = parser.token.span;
  expect(parser, "proc");
  const lifetimes = parseBoundLifetimes(parser);
  const parameters = parseParenthesized(parser, () => parseParameter(parser, "name"), true);
  const bounds = parseOptionalBounds(parser);
  const signature = signatureOf(parameters, parseResult(parser), spanFrom(parser, start));
  return { ...functionType("owned", signature, signature.span), isOnce: true, lifetimes, bounds };
}

function parseClosureType(parser: Parser): ast.TypeNode {
  const start = parser.token.span;
  const purity = eat(parser, "unsafe") ? "unsafe" : "impure";
  const isOnce = eat(parser, "once");
  if (isOnce) noteGatedUse(parser, "once_fns", start);
  if (at(parser, "fn")) reject("syntax", start, "only a closure type can be `once`");
  const lifetimes = parseBoundLifetimes(parser);
  if (!eatSingle(parser, "|")) unexpected(parser, "`|`");
  const parameters: ast.ParameterNode[] = [];
  while (!eatSingle(parser, "|")) {
    if (parameters.length > 0 && !eat(parser, ",")) unexpected(parser, "`,` or `|`");
    parameters.push(parseParameter(parser, "name"));
  }
  const bounds = parseOptionalBounds(parser);
  const signature = signatureOf(parameters, parseResult(parser), spanFrom(parser, start));
  return { ...functionType("stack", { ...signature, purity }, signature.span), isOnce, lifetimes, bounds };
}
