/** Parameters, results and constraints: of functions, methods, closures and their types. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { namePattern, pathOf, signatureOf } from "../nodes.ts";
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
import { parsePath } from "./paths.ts";
import { parsePattern } from "./patterns.ts";
import {
  atLabel,
  nameOf,
  parseMutability,
  parseOptionalLifetime,
  parseOptionalString,
  parseValueName,
} from "./words.ts";

/** Which half of `name: type` may be left out. */
export type OptionalPart = "neither" | "name" | "type";

const ABIS = ["Rust", "C", "system", "cdecl", "stdcall", "aapcs", "win64", "rust-intrinsic"];

/** The optional string after `extern`. */
export function parseAbi(parser: Parser): string {
  const abi = parseOptionalString(parser) ?? "C";
  if (!ABIS.includes(abi))
    reject("syntax", parser.previous, `unknown ABI \`${abi}\``, { help: `there are ${ABIS.join(", ")}` });
  return abi;
}

export function withAbi(signature: ast.SignatureNode, abi: string | null): ast.SignatureNode {
  signature.abi = abi === "Rust" ? null : abi;
  return signature;
}

function parseMode(parser: Parser): ast.ArgumentMode | null {
  if (!parser.has.argumentModes) return "owned";
  if (eat(parser, "&")) return "mutableReference";
  if (eat(parser, "&&")) return "reference";
  if (eat(parser, "-")) return "move";
  if (!eat(parser, "+")) return null;
  return eat(parser, "+") ? "value" : "copy";
}

function atParameterName(parser: Parser): boolean {
  if (parser.has.argumentModes) return atLabel(parser);
  const distance = at(parser, "&") || at(parser, "&&") || at(parser, "mut") ? 1 : 0;
  return atLabel(parser, distance) || (peek(parser, distance).text === "_" && peek(parser, distance + 1).text === ":");
}

export function parseParameter(parser: Parser, optional: OptionalPart): ast.ParameterNode {
  const start = parser.token.span;
  const mode = parseMode(parser);
  if (optional === "name" && !atParameterName(parser)) {
    const type = parser.grammar.type(parser);
    return { pattern: { kind: "wildcard", span: type.span }, type, mode, span: spanFrom(parser, start) };
  }
  const pattern = parser.has.argumentModes ? namePattern(parseValueName(parser)) : parsePattern(parser);
  if (optional === "type" && !(parser.has.typedClosureParameters && at(parser, ":"))) {
    return { pattern, type: { kind: "infer", span: pattern.span }, mode, span: spanFrom(parser, start) };
  }
  expect(parser, ":");
  return { pattern, type: parser.grammar.type(parser), mode, span: spanFrom(parser, start) };
}

export function parseResult(parser: Parser): ast.TypeNode {
  if (!eat(parser, "->")) return { kind: "unit", span: parser.previous };
  if (eat(parser, "!")) return { kind: "never", span: parser.previous };
  return parser.grammar.type(parser);
}

/** `(parameters) -> result`, where `...` may end the parameters if `mayBeVariadic`. */
export function parseSignature(parser: Parser, optional: OptionalPart, mayBeVariadic = false): ast.SignatureNode {
  const start = parser.token.span;
  const parseEntry = (): ast.ParameterNode | null => {
    if (parser.has.argumentModes || !eat(parser, "...")) return parseParameter(parser, optional);
    if (!mayBeVariadic) reject("syntax", parser.previous, "only a foreign function can take `...`");
    return at(parser, ")") ? null : reject("syntax", parser.previous, "`...` must be the last parameter");
  };
  const entries = parseParenthesized(parser, parseEntry, parser.has.trailingCommaInParentheses);
  const parameters = entries.filter((entry) => entry !== null);
  const isVariadic = parameters.length < entries.length;
  if (isVariadic && parameters.length === 0) reject("syntax", start, "`...` needs a named parameter before it");
  const constraints = optional === "name" ? [] : parseConstraints(parser, parseParameterArgument);
  const signature = finishSignature(parser, parameters, start);
  signature.isVariadic = isVariadic;
  signature.constraints = constraints;
  return signature;
}

/** Reads the result. In 2011 it can be a reference into a parameter: `-> &T`, `-> &2 T` or `-> &!T`. */
export function finishSignature(parser: Parser, parameters: ast.ParameterNode[], start: Span): ast.SignatureNode {
  if (!parser.has.returnByReference || !at(parser, "->") || peek(parser).text !== "&") {
    return signatureOf(parameters, parseResult(parser), spanFrom(parser, start));
  }
  advance(parser);
  const { span } = advance(parser);
  if (parameters.length === 0) reject("syntax", span, "a function without parameters cannot return a reference");
  const isMutablyRooted = eat(parser, "!");
  const number = parser.token.literal?.kind === "integer" ? Number.parseInt(advance(parser).text, 10) : null;
  if (number === null && parameters.length > 1) {
    reject("syntax", span, "say which parameter the result refers to", { help: "write its number, as in `&1 T`" });
  }
  const parameter = (number ?? 1) - 1;
  if (!parameters[parameter]) reject("syntax", parser.previous, `there is no parameter ${number}; they count from 1`);
  const signature = signatureOf(parameters, parser.grammar.type(parser), spanFrom(parser, start));
  return { ...signature, resultAlias: { parameter, isMutablyRooted } };
}

type ConstraintArgument = ast.ConstraintNode["arguments"][number];

function parseConstraints(parser: Parser, parseArgument: (parser: Parser) => ConstraintArgument): ast.ConstraintNode[] {
  const constraints: ast.ConstraintNode[] = [];
  if (!parser.has.typestate || !eat(parser, ":")) return constraints;
  do {
    const predicate = parsePath(parser, "bare");
    const list = parseParenthesized(parser, parseArgument);
    constraints.push({ predicate, arguments: list, span: spanFrom(parser, predicate.span) });
  } while (eat(parser, ","));
  return constraints;
}

function parseParameterArgument(parser: Parser): ConstraintArgument {
  if (eat(parser, "*")) return { kind: "subject" };
  const name = parseValueName(parser);
  return { kind: "path", path: pathOf([name], name.span) };
}

export function parseFunctionConstraints(parser: Parser): ast.ConstraintNode[] {
  return parseConstraints(parser, parseParameterArgument);
}

/** The `: less(*.low, *.high)` after a record type. */
export function parseTypeConstraints(parser: Parser): ast.ConstraintNode[] {
  return parseConstraints(parser, () => {
    expect(parser, "*");
    return eat(parser, ".") ? { kind: "path", path: parsePath(parser, "bare") } : { kind: "subject" };
  });
}

/** A signature that may start with `self`. */
export function parseSignatureWithSelf(
  parser: Parser,
  optional: OptionalPart,
): { self: ast.SelfParameter | null; signature: ast.SignatureNode } {
  const start = parser.token.span;
  expect(parser, "(");
  const self = atSelf(parser) ? parseSelf(parser) : null;
  if (self && !at(parser, ")") && !eat(parser, ",")) unexpected(parser, "`,` or `)`");
  const parameters = parseList(parser, ")", () => parseParameter(parser, optional));
  return { self, signature: signatureOf(parameters, parseResult(parser), spanFrom(parser, start)) };
}

function atSelf(parser: Parser): boolean {
  for (let distance = 0; ; distance++) {
    const { kind, text, isQualifier } = peek(parser, distance);
    if (text === "self") return !isQualifier;
    if (kind !== "lifetime" && text !== "&" && text !== "mut" && text !== "~" && text !== "*") return false;
  }
}

function parseSelf(parser: Parser): ast.SelfParameter {
  if (at(parser, "*")) reject("syntax", parser.token.span, "`self` cannot be passed by raw pointer");
  const isBorrowed = eat(parser, "&");
  const lifetime = isBorrowed ? parseOptionalLifetime(parser) : null;
  const written = parseMutability(parser);
  const isOwned = !isBorrowed && eat(parser, "~");
  if (!at(parser, "self")) unexpected(parser, "`self`");
  const pattern = namePattern(nameOf(advance(parser)), !isBorrowed && written === "mutable");
  if (isBorrowed) return { kind: "borrowed", mutability: written, lifetime, pattern };
  return { kind: isOwned ? "owned" : "value", mutability: "immutable", lifetime, pattern };
}
