/** Functions and methods. */
import type * as ast from "../ast.ts";
import { implicitSelf } from "../nodes.ts";
import { advance, at, eat, expect, type Parser, spanFrom } from "../parser.ts";
import { parseOuterAttributes } from "./attributes.ts";
import { parseFunctionBody } from "./blocks.ts";
import { parseGenerics } from "./generics.ts";
import { parseHeader } from "./headers.ts";
import { parseSignature, parseSignatureWithSelf, withAbi } from "./signatures.ts";
import { nameOf, parseValueName } from "./words.ts";

const OPERATOR_NAMES = new Set("+ - * / % ^ & | << >> !".split(" "));

/** `fn`, `pure fn` or `unsafe fn`. */
function parsePurity(parser: Parser): ast.Purity {
  let purity: ast.Purity = "impure";
  if (eat(parser, "unsafe")) purity = "unsafe";
  else if (parser.has.typestate && eat(parser, "pure")) purity = "pure";
  expect(parser, "fn");
  return purity;
}

export function parseFunction(
  parser: Parser,
  header: ast.ItemHeader,
  { abi, isForeign }: { abi: string | null; isForeign: boolean },
): ast.FunctionItem {
  const purity = parsePurity(parser);
  const name = parseValueName(parser);
  const generics = parseGenerics(parser);
  const signature = withAbi(parseSignature(parser, "neither", isForeign), abi);
  signature.purity = purity;
  if (isForeign) expect(parser, ";");
  const { attributes, visibility } = header;
  const body = isForeign ? null : parseFunctionBody(parser, attributes);
  const span = spanFrom(parser, header.span);
  return { kind: "function", attributes, visibility, name, generics, self: null, signature, body, span };
}

function parseMethodName(parser: Parser): ast.Name {
  if (!parser.has.operatorMethods) return parseValueName(parser);
  if (OPERATOR_NAMES.has(parser.token.text)) return nameOf(advance(parser));
  if (eat(parser, "[")) {
    expect(parser, "]");
    return { text: "[]", span: parser.previous };
  }
  const name = parseValueName(parser);
  return name.text === "unary" && eat(parser, "-") ? { ...name, text: "unary-" } : name;
}

/** A trait's method may leave out the names of its parameters, and ends in `;` unless it has a default body. */
export function parseMethod(parser: Parser, owner: "trait" | "impl"): ast.FunctionItem {
  const { has } = parser;
  const attributes = has.qualifiedMethods ? parseOuterAttributes(parser) : [];
  const start = parser.token.span;
  const { visibility } = has.visibility ? parseHeader(parser, attributes) : ({ visibility: "inherited" } as const);
  if (!has.qualifiedMethods && !at(parser, "fn")) expect(parser, "fn");
  const purity = parsePurity(parser);
  const name = parseMethodName(parser);
  const generics = parseGenerics(parser);
  const optional = owner === "trait" ? "name" : "neither";
  const { self, signature } = has.traitImpls
    ? parseSignatureWithSelf(parser, optional)
    : { self: implicitSelf(name.span), signature: parseSignature(parser, optional) };
  signature.purity = purity;
  const isRequired = owner === "trait" && (!has.traitImpls || at(parser, ";"));
  if (isRequired) expect(parser, ";");
  const body = isRequired ? null : parseFunctionBody(parser, attributes);
  return {
    kind: "function",
    attributes,
    visibility,
    name,
    generics,
    self,
    signature,
    body,
    span: spanFrom(parser, start),
  };
}
