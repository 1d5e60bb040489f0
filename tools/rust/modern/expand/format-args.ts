/** `format_args!`, which expands to the form that `library/core/fmt/rt.rs` describes. */
import { joinSpans, type Span } from "../../common/span.ts";
import { at as elementAt } from "../diagnostics/diagnostic.ts";
import { advance, at, atEnd, eat, expected, type Parser, peek } from "../syntax/cursor.ts";
import { parseExpression } from "../syntax/expressions.ts";
import { literalOf, stringValue, utf8Bytes } from "../syntax/literals.ts";
import { createParser } from "../syntax/parser.ts";
import { createToken, isKeyword, NO_TREES, syntaxError, type Token, unwrapFragment } from "../syntax/tokens.ts";
import { type ArgumentReference, type Placeholder, parseFormatString } from "./format-string.ts";
import type { Invocation } from "./macro.ts";
import { byteStringToken, generatedAt, quote } from "./quote.ts";

const CONSTRUCTORS = new Map(
  Object.entries({
    "": "display",
    "?": "debug",
    "x?": "debug",
    "X?": "debug",
    o: "octal",
    x: "lower_hex",
    X: "upper_hex",
    b: "binary",
    p: "pointer",
    e: "lower_exp",
    E: "upper_exp",
  }),
);

const PIECE = { text: 0, plain: 1, formatted: 2 };
const FLAG = {
  plus: 4,
  minus: 8,
  alternate: 16,
  zeroPad: 32,
  debugLowerHex: 64,
  debugUpperHex: 128,
  hasWidth: 256,
  hasPrecision: 512,
  widthIsArgument: 1024,
  precisionIsArgument: 2048,
};
const MAX_TEXT_CHARACTERS = 16_000;

interface Argument {
  name: string | null;
  /** An `expr` fragment. */
  value: Token;
}

interface Formatting {
  literal: Token;
  template: string;
  /** Only a literal that is written in place may capture variables. */
  mayCapture: boolean;
  args: Argument[];
  explicitCount: number;
  /** The elements of the array: an argument appears once for each way in which it is formatted. */
  uses: { index: number; method: string }[];
}

export function expandFormatArgs(invocation: Invocation, suffix: string): Token[] {
  const formatting = parseInput(invocation);
  const fail = (message: string, offset: number): never => syntaxError(message, spanInLiteral(formatting, offset));
  const inlined = new Set<number>();
  const pieces = parseFormatString(formatting.template + suffix, fail).map((piece) => {
    if (typeof piece === "string") return piece;
    const index = argumentIndex(formatting, piece.argument);
    const text =
      piece.format === "" && flagsOf(piece) === 0 ? literalText(elementAt(formatting.args, index).value) : null;
    if (text !== null) inlined.add(index);
    return text ?? piece;
  });
  const isPlainText = pieces.every((piece) => typeof piece === "string");
  const bytes = isPlainText
    ? utf8Bytes(pieces.join(""))
    : pieces.flatMap((piece) => (typeof piece === "string" ? encodeText(piece) : encodePlaceholder(formatting, piece)));
  const unused = formatting.args.filter(
    (_, index) => !inlined.has(index) && !formatting.uses.some((use) => use.index === index),
  );
  if (unused[0]) {
    const message = unused.length > 1 ? "multiple unused formatting arguments" : "argument never used";
    syntaxError(message, unused[0].value, null, "each argument needs a `{}` in the format string");
  }
  const span = generatedAt(invocation.span, invocation.span);
  const array = argumentArray(formatting, span);
  return quote(span)`$core::fmt::Arguments { template: ${byteStringToken(bytes, span)}, arguments: &${array} }`;
}

/** As in rustc, a string or a small integer becomes part of the text, so that it needs no temporary. */
function literalText(value: Token): string | null {
  const token = unwrapFragment(value);
  const literal = token.kind === "literal" ? literalOf(token) : null;
  if (literal?.kind === "string") return literal.value;
  return literal?.kind === "int" && literal.value < (literal.suffix ? 128n : 2n ** 31n) ? String(literal.value) : null;
}

/** Parses an expression, and gives its trees as one. */
export function takeExpression(p: Parser): Token {
  const { index, token } = p;
  parseExpression(p);
  return createToken("fragment", "expr", joinSpans(token, p.previous), p.trees.slice(index, p.index));
}

function parseInput({ input, span, dialect, expandEagerly }: Invocation): Formatting {
  const p = createParser(input.trees, span, dialect);
  if (atEnd(p)) syntaxError("requires at least a format string argument", span);
  const written = parseExpression(p);
  const expanded = expandEagerly(written);
  const template = expanded.kind === "literal" ? stringValue(expanded.token) : null;
  if (expanded.kind !== "literal" || template === null) {
    syntaxError("format argument must be a string literal", written.span, null, 'put `"{}", ` before it');
  }
  const args: Argument[] = [];
  while (!atEnd(p)) {
    if (!eat(p, ",")) expected(p, "`,`");
    if (atEnd(p)) break;
    const name = (at(p, "identifier") || isKeyword(p.token)) && peek(p).kind === "=" ? advance(p) : null;
    if (name) advance(p);
    if (name && args.some((arg) => arg.name === name.text))
      syntaxError(`duplicate argument named \`${name.text}\``, name);
    if (!name && args.at(-1)?.name) syntaxError("positional arguments cannot follow named arguments", p.token);
    args.push({ name: name?.text ?? null, value: takeExpression(p) });
  }
  return {
    literal: expanded.token,
    template,
    mayCapture: written === expanded,
    args,
    explicitCount: args.length,
    uses: [],
  };
}

/** Escapes shift the offsets, so the place is found by counting braces. */
function spanInLiteral({ literal, template, mayCapture }: Formatting, offset: number): Span {
  if (!mayCapture) return literal;
  const ordinal = template.slice(0, offset + 1).split(/[{}]/).length - 2;
  const braces = [...literal.text.matchAll(/\\u\{\w*\}|\\.|[{}]/g)].filter((match) => match[0].length === 1);
  const start = literal.start + (braces[ordinal]?.index ?? 0);
  const length = /^[^}"]*\}?/.exec(literal.text.slice(start - literal.start))?.[0].length ?? 1;
  return { file: literal.file, start, end: start + length, expandedFrom: literal.expandedFrom };
}

function argumentIndex(formatting: Formatting, { key, offset }: ArgumentReference): number {
  const { args, explicitCount, literal } = formatting;
  if (typeof key === "number") {
    if (key < explicitCount) return key;
    const given = explicitCount === 1 ? "there is 1 argument" : `there are ${explicitCount || "no"} arguments`;
    syntaxError(
      `the format string needs at least ${key + 1} positional argument${key ? "s" : ""}, but ${given}`,
      spanInLiteral(formatting, offset),
    );
  }
  const index = args.findIndex((arg) => arg.name === key);
  if (index >= 0) return index;
  const span = spanInLiteral(formatting, offset);
  if (!formatting.mayCapture) syntaxError(`there is no argument named \`${key}\``, span);
  const name = createToken(key === "self" ? "self" : "identifier", key, span, NO_TREES, literal.context);
  return args.push({ name: key, value: createToken("fragment", "expr", span, [name]) }) - 1;
}

function useIndex(formatting: Formatting, reference: ArgumentReference, method: string): number {
  const index = argumentIndex(formatting, reference);
  const known = formatting.uses.findIndex((use) => use.index === index && use.method === method);
  return known >= 0 ? known : formatting.uses.push({ index, method }) - 1;
}

function u16(value: number): number[] {
  return [value & 0xff, (value >> 8) & 0xff];
}

function encodeText(text: string): number[] {
  const characters = [...text];
  const bytes = utf8Bytes(characters.slice(0, MAX_TEXT_CHARACTERS).join(""));
  const rest = characters.slice(MAX_TEXT_CHARACTERS).join("");
  return [PIECE.text, ...u16(bytes.length), ...bytes, ...(rest === "" ? [] : encodeText(rest))];
}

function flagsOf(placeholder: Placeholder): number {
  const { format, sign, width, precision } = placeholder;
  const conditions: [boolean, number][] = [
    [sign === "+", FLAG.plus],
    [sign === "-", FLAG.minus],
    [placeholder.isAlternate, FLAG.alternate],
    [placeholder.isZeroPadded, FLAG.zeroPad],
    [format === "x?", FLAG.debugLowerHex],
    [format === "X?", FLAG.debugUpperHex],
    [width !== null, FLAG.hasWidth],
    [precision !== null, FLAG.hasPrecision],
    [width !== null && typeof width !== "number", FLAG.widthIsArgument],
    [precision !== null && typeof precision !== "number", FLAG.precisionIsArgument],
  ];
  const alignment = ["", "<", "^", ">"].indexOf(placeholder.alignment);
  return conditions.reduce((sum, [isSet, flag]) => (isSet ? sum + flag : sum), alignment);
}

function encodePlaceholder(formatting: Formatting, placeholder: Placeholder): number[] {
  const { argument, format, width, precision } = placeholder;
  const method =
    CONSTRUCTORS.get(format) ??
    syntaxError(`unknown format trait \`${format}\``, spanInLiteral(formatting, argument.offset));
  const index = u16(useIndex(formatting, argument, method));
  const flags = flagsOf(placeholder);
  if (flags === 0) return [PIECE.plain, ...index];
  const count = (value: Placeholder["width"]): number[] =>
    u16(value === null || typeof value === "number" ? (value ?? 0) : useIndex(formatting, value, "count"));
  const fill = placeholder.fill.codePointAt(0) ?? 32;
  return [
    PIECE.formatted,
    ...index,
    ...u16(flags),
    ...count(width),
    ...count(precision),
    ...u16(fill),
    ...u16(fill >> 16),
  ];
}

/** Each argument is evaluated once and in order. Only names and literals can do without the `match` that ensures it. */
function argumentArray({ args, uses }: Formatting, span: Span): Token[] {
  const isSimple = args.every(({ value }) => value.trees.length === 1 && value.trees[0]?.trees === NO_TREES);
  const tuple = createToken("identifier", "__args", span, NO_TREES, { macro: uses, parent: null });
  const borrow = (value: Token): Token[] => quote(generatedAt(value, span))`&${value},`;
  const elements = uses.flatMap(({ index, method }) => {
    const { value } = elementAt(args, index);
    const place = generatedAt(value, span);
    const operand = isSimple ? borrow(value) : quote(place)`${{ ...tuple, ...place }} . ${String(index)}`;
    return quote(place)`$core::fmt::rt::Argument::${method}(${operand}),`;
  });
  if (isSimple) return quote(span)`[${elements}]`;
  const match = quote(span)`match (${args.flatMap(({ value }) => borrow(value))}) { ${tuple} => [${elements}] }`;
  return [createToken("fragment", "format_args", span, match)];
}
