/** Closures, and the calls that take one after their parentheses. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { blockOf, pathOf, signatureOf } from "../nodes.ts";
import {
  advance,
  at,
  eat,
  expect,
  type Parser,
  parseList,
  parseParenthesized,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseBlock } from "./blocks.ts";
import { parseFunctionSigil } from "./function-types.ts";
import { finishSignature, type OptionalPart, parseFunctionConstraints, parseParameter } from "./signatures.ts";
import { parseWord } from "./words.ts";

type Closure = Extract<ast.Expression, { kind: "closure" }>;
type Capture = Closure["captures"][number];
type Head = Pick<Closure, "captures" | "signature">;

function closureOf(parser: Parser, sigil: Closure["sigil"], head: Head, body: ast.Block): Closure {
  const span = spanFrom(parser, head.signature.span);
  return { kind: "closure", sigil, isOnce: false, sugar: null, ...head, body, span };
}

function parseCaptureMode(parser: Parser): Capture["mode"] | null {
  if (eat(parser, "copy")) return "copy";
  return eat(parser, "move") ? "move" : null;
}

function parseCapture(parser: Parser, mode: Capture["mode"]): Capture {
  const name = parseWord(parser);
  return { mode, path: pathOf([name], name.span) };
}

/** `[copy a, b; move c]`. */
function parseCaptureBrackets(parser: Parser): Capture[] {
  const captures: Capture[] = [];
  if (!parser.has.captureBrackets || !eat(parser, "[")) return captures;
  while (!eat(parser, "]")) {
    const mode = parseCaptureMode(parser) ?? unexpected(parser, "`copy` or `move`");
    while (parser.token.kind === "identifier") {
      captures.push(parseCapture(parser, mode));
      if (!eat(parser, ",")) break;
    }
    if (!at(parser, "]")) expect(parser, ";");
  }
  return captures;
}

/** Parameters up to `closer`. `captures` gains those that stand among them. */
function parseParameters(
  parser: Parser,
  closer: string,
  optional: OptionalPart,
  captures: Capture[],
): ast.ParameterNode[] {
  const parseEntry = (): ast.ParameterNode[] => {
    const mode = parser.has.captureParameters ? parseCaptureMode(parser) : null;
    if (!mode) return [parseParameter(parser, optional)];
    captures.push(parseCapture(parser, mode));
    return [];
  };
  return parseList(parser, closer, parseEntry).flat();
}

/** `lambda(x: T) {…}`, `fn@(x: T) {…}` and the like. Null if none starts here. */
export function parseKeywordClosure(parser: Parser): ast.Expression | null {
  const start = parser.token.span;
  const sigil = parseFunctionSigil(parser);
  if (!sigil) return null;
  if (sigil === "any") {
    reject("syntax", start, "a function expression needs a sigil from 2012-01 on", {
      help: "write `fn@`, `fn~` or `fn&`",
    });
  }
  const captures = parseCaptureBrackets(parser);
  expect(parser, "(");
  const parameters = parseParameters(parser, ")", "neither", captures);
  const constraints = parseFunctionConstraints(parser);
  const signature = { ...finishSignature(parser, parameters, start), constraints };
  return closureOf(parser, sigil, { captures, signature }, parseBlock(parser));
}

export function atBar(parser: Parser): boolean {
  return at(parser, "|") || at(parser, "||");
}

export function atBracedClosure(parser: Parser): boolean {
  if (!parser.has.bracedClosures || !at(parser, "{")) return false;
  const { text } = peek(parser);
  return text === "|" || text === "||";
}

function inferredSignature(parser: Parser, parameters: ast.ParameterNode[], start: Span): ast.SignatureNode {
  const hasResult = parser.has.typedClosureParameters && eat(parser, "->");
  const result: ast.TypeNode = hasResult ? parser.grammar.type(parser) : { kind: "infer", span: start };
  return signatureOf(parameters, result, spanFrom(parser, start));
}

/** `|a, b| -> T`. After `do` and `for` all of it may be missing. */
function parseBars(parser: Parser, start: Span): Head {
  const captures: Capture[] = [];
  const parameters = !eat(parser, "||") && eat(parser, "|") ? parseParameters(parser, "|", "type", captures) : [];
  return { captures, signature: inferredSignature(parser, parameters, start) };
}

/** Only where `fn` could be any closure was the kind of one with bars left to the expected type. */
function sigilOfBars(parser: Parser): Closure["sigil"] {
  return parser.has.closureSigils ? null : "stack";
}

export function parseBracedClosure(parser: Parser): Closure {
  const start = advance(parser).span;
  const head = parseBars(parser, start);
  return closureOf(parser, sigilOfBars(parser), head, parser.grammar.blockContents(parser, start));
}

function parseExpressionBody(parser: Parser): ast.Block {
  const body = parser.grammar.expression(parser);
  return body.kind === "block" && body.block.rules === "default" ? body.block : blockOf(body);
}

export function parseBarClosure(parser: Parser): ast.Expression {
  const head = parseBars(parser, parser.token.span);
  return closureOf(parser, sigilOfBars(parser), head, parseExpressionBody(parser));
}

export function parseProc(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const parameters = parseParenthesized(parser, () => parseParameter(parser, "type"), true);
  const head = { captures: [], signature: inferredSignature(parser, parameters, start) };
  return { ...closureOf(parser, "owned", head, parseExpressionBody(parser)), isOnce: true };
}

export function callOf(callee: ast.Expression, list: ast.Expression[], span: Span): ast.Expression {
  if (callee.kind !== "field") return { kind: "call", callee, arguments: list, span };
  return { kind: "methodCall", receiver: callee.base, name: callee.name, types: callee.types, arguments: list, span };
}

export function endsInClosureSugar(expression: ast.Expression): boolean {
  const last = expression.kind === "call" || expression.kind === "methodCall" ? expression.arguments.at(-1) : null;
  return last?.kind === "closure" && last.sugar !== null;
}

/** Adds the closure to the arguments of a call, or else calls `head` with it. */
function withClosure(head: ast.Expression, closure: Closure, span: Span): ast.Expression {
  if ((head.kind !== "call" && head.kind !== "methodCall") || endsInClosureSugar(head)) {
    return callOf(head, [closure], span);
  }
  return { ...head, arguments: [...head.arguments, closure], span };
}

export function parseTrailingClosure(parser: Parser, head: ast.Expression): ast.Expression {
  const closure = parseBracedClosure(parser);
  return withClosure(head, { ...closure, sugar: "trailing" }, spanFrom(parser, head.span));
}

export function parseSugaredCall(parser: Parser, sugar: "do" | "for"): ast.Expression {
  const start = advance(parser).span;
  if (at(parser, "{")) reject("syntax", start, "`do {…} while` exists only up to 2012-01", { help: "use `loop`" });
  const head = parser.grammar.expression(parser, "noBars");
  if (!["call", "methodCall", "path", "field"].includes(head.kind)) {
    reject("syntax", start, `\`${sugar}\` must be followed by a call that takes a closure`);
  }
  const closure = closureOf(parser, null, parseBars(parser, parser.token.span), parseBlock(parser));
  return withClosure(head, { ...closure, sugar }, spanFrom(parser, start));
}

export function parseBind(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const callee = parser.grammar.expression(parser, "noCall");
  const list = parseParenthesized(parser, () => (eat(parser, "_") ? null : parser.grammar.expression(parser)));
  return { kind: "bind", callee, arguments: list, span: spanFrom(parser, start) };
}
