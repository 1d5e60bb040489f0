/** Structs and their forerunners, resources and classes. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { findAttribute } from "../attributes.ts";
import { copyNode, implicitSelf, namePattern, noGenerics, signatureOf } from "../nodes.ts";
import { advance, at, eat, expect, noteGatedUse, type Parser, parseList, spanFrom, unexpected } from "../parser.ts";
import { parseOuterAttributes } from "./attributes.ts";
import { parseBlock, parseBlockWithoutResult } from "./blocks.ts";
import { parseMethod } from "./functions.ts";
import { parseGenerics, parseGenericsOfType } from "./generics.ts";
import { parseHeader } from "./headers.ts";
import { parsePath } from "./paths.ts";
import { parseSignature } from "./signatures.ts";
import { parseType } from "./types.ts";
import { parseName, parseValueName } from "./words.ts";

function createStruct(
  form: ast.StructItem["form"],
  header: ast.ItemHeader,
  name: ast.Name,
  generics: ast.GenericsNode,
  shape: ast.Shape,
): ast.StructItem {
  return {
    kind: "struct",
    form,
    ...header,
    name,
    generics,
    shape,
    initializer: null,
    destructor: null,
    methods: [],
    traits: [],
    isVirtual: false,
    parent: null,
  };
}

export function unnamedField(type: ast.TypeNode): ast.FieldNode {
  return { attributes: [], visibility: "inherited", name: null, isMutable: false, type, span: type.span };
}

function parseField(parser: Parser, isNamed: boolean): ast.FieldNode {
  const header = parseHeader(parser, parseOuterAttributes(parser));
  const name = isNamed ? parseName(parser) : null;
  if (isNamed) expect(parser, ":");
  return { ...header, name, isMutable: false, type: parseType(parser), span: spanFrom(parser, header.span) };
}

/** Parses a struct's fields, starting after the `{`. */
export function parseNamedFields(parser: Parser): ast.Shape {
  return { style: "named", fields: parseList(parser, "}", () => parseField(parser, true), true) };
}

export function parseStruct(parser: Parser, header: ast.ItemHeader): ast.StructItem {
  const name = parseName(parser);
  const generics = parseGenerics(parser);
  const parent = eat(parser, ":") ? parsePath(parser, "type") : null;
  if (parent) noteGatedUse(parser, "struct_inherit", parent.span);
  if (findAttribute(header.attributes, "simd")) noteGatedUse(parser, "simd", header.span);
  let shape: ast.Shape = { style: "unit", fields: [] };
  if (eat(parser, "{")) {
    if (at(parser, "}"))
      reject("syntax", parser.token.span, `a struct without fields is written \`struct ${name.text};\``);
    shape = parseNamedFields(parser);
  } else {
    const fields = eat(parser, "(") ? parseList(parser, ")", () => parseField(parser, false), true) : null;
    if (fields?.length) shape = { style: "tuple", fields };
    if (!eat(parser, ";")) unexpected(parser, fields ? "`;`" : "`{`, `(` or `;`");
  }
  const item = createStruct("struct", header, name, generics, shape);
  item.span = spanFrom(parser, header.span);
  item.parent = parent;
  return item;
}

export function parseVirtualStruct(parser: Parser, header: ast.ItemHeader): ast.Item {
  if (!eat(parser, "struct")) reject("syntax", parser.token.span, "only a struct can be `virtual`");
  noteGatedUse(parser, "struct_inherit", header.span);
  return { ...parseStruct(parser, header), isVirtual: true };
}

/** The function that a class or resource has for making or destroying a value. */
function memberFunction(
  name: ast.Name,
  self: ast.SelfParameter | null,
  signature: ast.SignatureNode,
  body: ast.Block,
): ast.FunctionItem {
  const header: ast.ItemHeader = { attributes: [], visibility: "inherited", span: signature.span };
  return { kind: "function", ...header, name: { ...name }, generics: noGenerics(), self, signature, body };
}

export function parseResource(parser: Parser, header: ast.ItemHeader): ast.Item {
  const name = parseValueName(parser);
  const generics = parseGenerics(parser);
  expect(parser, "(");
  const pattern = namePattern(parseValueName(parser));
  expect(parser, ":");
  const type = parseType(parser);
  expect(parser, ")");
  const body = parseBlockWithoutResult(parser);
  const span = spanFrom(parser, header.span);
  const parameter: ast.ParameterNode = { pattern, type: copyNode(type), mode: "reference", span: pattern.span };
  const destructor = memberFunction(name, null, signatureOf([parameter], { kind: "unit", span }, span), body);
  const shape: ast.Shape = { style: "tuple", fields: [unnamedField(type)] };
  return { ...createStruct("resource", header, name, generics, shape), destructor, span };
}

export function parseClass(parser: Parser, header: ast.ItemHeader): ast.Item {
  const name = parseValueName(parser);
  const item = createStruct("class", header, name, parseGenericsOfType(parser), { style: "named", fields: [] });
  if (eat(parser, ":")) item.traits = parseList(parser, "{", () => parsePath(parser, "type"));
  else expect(parser, "{");
  while (!eat(parser, "}")) parseClassMember(parser, item);
  item.span = spanFrom(parser, header.span);
  if (!item.initializer) reject("syntax", name.span, `the class \`${name.text}\` has no \`new\``);
  return item;
}

function parseClassMember(parser: Parser, item: ast.StructItem): void {
  const { span } = parser.token;
  if (eat(parser, "new")) {
    const signature: ast.SignatureNode = { ...parseSignature(parser, "neither"), result: { kind: "unit", span }, span };
    item.initializer = memberFunction(item.name, implicitSelf(span), signature, parseBlock(parser));
  } else if (eat(parser, "drop")) {
    const signature = signatureOf([], { kind: "unit", span }, span);
    item.destructor = memberFunction({ text: "drop", span }, implicitSelf(span), signature, parseBlock(parser));
  } else if (eat(parser, "priv")) {
    expect(parser, "{");
    while (!eat(parser, "}")) parseFieldOrMethod(parser, item, "private");
  } else {
    parseFieldOrMethod(parser, item, "public");
  }
}

function parseFieldOrMethod(parser: Parser, item: ast.StructItem, visibility: ast.Visibility): void {
  if (!at(parser, "let")) {
    item.methods.push({ ...parseMethod(parser, "impl"), visibility });
    return;
  }
  const start = advance(parser).span;
  const isMutable = eat(parser, "mut");
  const name = parseName(parser);
  expect(parser, ":");
  const type = parseType(parser);
  item.shape.fields.push({ attributes: [], visibility, name, isMutable, type, span: spanFrom(parser, start) });
  expect(parser, ";");
}
