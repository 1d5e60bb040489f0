/** Parses the expressions that contain no operator at their top level. */
import type { Expression, FieldInit, Param, Path } from "./ast.ts";
import { isEnabled, parseOuterAttributes } from "./attributes.ts";
import { atBlock, parseIf, parseLoopOrBlock, parseMatch } from "./control-flow.ts";
import {
  advance,
  at,
  atEnd,
  commaList,
  eat,
  eatPrefix,
  expect,
  expected,
  expectIdentifier,
  groupList,
  inGroup,
  type Parser,
  peek,
  requireNightly,
  spanFrom,
  take,
  takeLifetime,
} from "./cursor.ts";
import { parseMacroCall, parsePath, pathOfName, startsPath } from "./paths.ts";
import { parseSinglePattern } from "./patterns.ts";
import { isFragment, syntaxError, type Token } from "./tokens.ts";
import { parseType } from "./types.ts";

const EXPRESSION_STARTS = new Set(
  `literal true false ( [ { ! - * & && | || .. ..= ... # lifetime _ if match loop while for unsafe async const move
  static break continue return let yield box try gen`.split(/\s+/),
);
const EXPRESSION_FRAGMENTS = ["expr", "literal", "block"];

export function startsExpression(token: Token): boolean {
  if (token.kind === "fragment" && EXPRESSION_FRAGMENTS.includes(token.text)) return true;
  return EXPRESSION_STARTS.has(token.kind) || startsPath(token);
}

/** An element of a list, or null if `cfg` removes it. */
export function parseElement(p: Parser): Expression | null {
  if (!at(p, "#")) return p.grammar.expression(p);
  const attributes = parseOuterAttributes(p);
  const inner = p.grammar.expression(p);
  return isEnabled(p, attributes) ? { kind: "attributed", attributes, inner, span: inner.span } : null;
}

export function parseOperand(p: Parser, allowsStruct: boolean): Expression {
  const start = p.token;
  switch (start.kind) {
    case "literal":
    case "true":
    case "false":
      return { kind: "literal", token: advance(p), span: start };
    case "(": {
      const elements = groupList(p, "(", parseElement);
      const [inner] = elements;
      const isTuple = !inner || elements.length > 1 || start.trees.at(-1)?.kind === ",";
      return isTuple ? { kind: "tuple", elements, span: start } : { kind: "parenthesized", inner, span: start };
    }
    case "[":
      return inGroup(p, "[", (inner) => parseArray(inner, start));
    case "_":
      return { kind: "underscore", span: advance(p) };
    case "if":
      return parseIf(p);
    case "match":
      return parseMatch(p);
    case "for":
      if (peek(p).kind === "<" && ["lifetime", ">"].includes(peek(p, 2).kind)) {
        requireNightly(start, "`for<...>` binders for closures");
      }
      return parseLoopOrBlock(p, null, "for");
    case "{":
    case "loop":
    case "while":
      return parseLoopOrBlock(p, null, start.kind);
    case "lifetime": {
      const label = takeLifetime(p);
      expect(p, ":");
      return parseLoopOrBlock(p, label, p.token.kind);
    }
    case "unsafe":
      advance(p);
      return { kind: "block", label: null, isUnsafe: true, block: p.grammar.block(p), span: spanFrom(p, start) };
    case "const":
      advance(p);
      return { kind: "constBlock", isMove: false, block: p.grammar.block(p), span: spanFrom(p, start) };
    case "async":
    case "move":
    case "|":
    case "||":
      return parseClosureOrAsyncBlock(p, allowsStruct);
    case "break":
    case "continue":
    case "return":
      return parseJump(p, start.kind, allowsStruct);
    case "static":
      if (!["|", "||", "move"].includes(peek(p).kind)) expected(p, "expression");
      return syntaxError("closures cannot be static", start, "E0697");
    case "yield":
      return syntaxError("yield syntax is experimental", start, "E0658");
    case "try":
    case "gen":
      if (peek(p).kind === "{") requireNightly(start, `\`${start.kind}\` blocks`);
      return expected(p, "expression");
    default:
      return parseNamedOperand(p, allowsStruct);
  }
}

function parseNamedOperand(p: Parser, allowsStruct: boolean): Expression {
  const start = p.token;
  if (isFragment(start, "block")) return parseLoopOrBlock(p, null, "{");
  if (isFragment(start, "format_args")) return inGroup(p, "fragment", (inner) => parseMatch(inner, "formatArgs"));
  if (isFragment(start, "offset_of")) return inGroup(p, "fragment", parseOffsetOf);
  if (isFragment(start, "expr") || isFragment(start, "literal")) return inGroup(p, "fragment", p.grammar.expression);
  if (!startsPath(start)) expected(p, "expression");
  const path = parsePath(p, "expression");
  if (at(p, "!")) return parseMacroCall(p, path);
  if (!at(p, "{")) return { kind: "path", path, span: path.span };
  if (allowsStruct) return parseStructLiteral(p, path, start);
  const [first, second] = p.token.trees;
  if (first?.kind === "identifier" && (second?.kind === "," || second?.kind === ":")) {
    syntaxError("struct literals are not allowed here", start, null, "surround the struct literal with parentheses");
  }
  return { kind: "path", path, span: path.span };
}

/** The input of `offset_of!`, which the macro hands back in a group of its own kind. */
function parseOffsetOf(p: Parser): Expression {
  const start = p.token;
  const container = parseType(p);
  expect(p, ",");
  const fields: string[] = [];
  do fields.push(...(take(p, "literal") ?? expectIdentifier(p)).text.split("."));
  while (eat(p, "."));
  eat(p, ",");
  return { kind: "offsetOf", container, fields, span: spanFrom(p, start) };
}

function parseArray(p: Parser, span: Token): Expression {
  const element = atEnd(p) ? null : parseElement(p);
  if (element && eat(p, ";")) return { kind: "repeat", element, length: p.grammar.expression(p), span };
  if (!atEnd(p) && !eat(p, ",")) expected(p, "one of `,`, `;` or `]`");
  const rest = commaList(p, parseElement);
  return { kind: "array", elements: element ? [element, ...rest] : rest, span };
}

function parseStructLiteral(p: Parser, path: Path, start: Token): Expression {
  let base: Expression | null = null;
  let rest: Token | null = null;
  const fields = groupList(p, "{", (inner): FieldInit | null => {
    const dots = take(inner, "..");
    if (dots) {
      if (atEnd(inner)) rest = dots;
      else base = p.grammar.expression(inner);
      if (at(inner, ",")) syntaxError("cannot use a comma after the base struct", dots);
      return null;
    }
    const attributes = parseOuterAttributes(inner);
    const name = (peek(inner).kind === ":" && take(inner, "literal")) || expectIdentifier(inner);
    const value: Expression = eat(inner, ":")
      ? p.grammar.expression(inner)
      : { kind: "path", path: pathOfName(name), span: name };
    return isEnabled(inner, attributes) ? { name, value, span: spanFrom(inner, name) } : null;
  });
  return { kind: "struct", path, fields, base, rest, span: spanFrom(p, start) };
}

function parseJump(p: Parser, kind: "break" | "continue" | "return", allowsStruct: boolean): Expression {
  const start = advance(p);
  const label = kind === "return" || peek(p).kind === ":" ? null : takeLifetime(p);
  const isLoopBody = kind === "break" && !allowsStruct && at(p, "{");
  const hasValue = kind !== "continue" && startsExpression(p.token) && !isLoopBody;
  return { kind, label, value: hasValue ? p.grammar.expression(p) : null, span: spanFrom(p, start) };
}

function parseClosureOrAsyncBlock(p: Parser, allowsStruct: boolean): Expression {
  const start = p.token;
  const isAsync = eat(p, "async");
  const isMove = eat(p, "move");
  if (isAsync && atBlock(p)) return { kind: "asyncBlock", isMove, block: p.grammar.block(p), span: spanFrom(p, start) };
  if (!eatPrefix(p, "|")) expected(p, "`|`");
  const params: Param[] = [];
  while (!eatPrefix(p, "|")) {
    const attributes = parseOuterAttributes(p);
    const pattern = parseSinglePattern(p);
    const type = eat(p, ":") ? parseType(p) : null;
    if (isEnabled(p, attributes))
      params.push({ attributes, pattern, type, isSelf: false, span: spanFrom(p, pattern.span) });
    if (!eat(p, ",") && !p.token.kind.startsWith("|")) expected(p, "`,` or `|`");
  }
  const output = eat(p, "->") ? parseType(p) : null;
  const header = spanFrom(p, start);
  const parseBody = allowsStruct ? p.grammar.expression : p.grammar.condition;
  const body = output ? parseLoopOrBlock(p, null, "{") : parseBody(p);
  return { kind: "closure", isMove, isAsync, params, output, body, header, span: spanFrom(p, start) };
}
