import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import {
  advance,
  at,
  atFragment,
  eat,
  expect,
  moveTo,
  nested,
  type Parser,
  parseFragment,
  parseList,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseLiteral, parseName } from "./words.ts";

/** `name`, `name = literal` or `name(list)`. */
export function parseMeta(parser: Parser): ast.Attribute {
  if (atFragment(parser, "attribute")) return parseFragment(parser, parseMeta);
  const { text: name, span: start } = parseName(parser);
  const value = eat(parser, "=") ? parseLiteral(parser) : null;
  if (value && value.kind !== "string" && parser.has.bangAttributes) {
    reject("syntax", parser.previous, "an attribute's value must be a string");
  }
  const list = !value && eat(parser, "(") ? parseList(parser, ")", (inner) => nested(inner, parseMeta)) : null;
  return { name, value, list, span: spanFrom(parser, start) };
}

function atAttribute(parser: Parser): boolean {
  if (!at(parser, "#")) return false;
  const { text } = peek(parser);
  return text === "[" || (text === "!" && (parser.has.bangAttributes || parser.isLibrary));
}

function parseBracketed(parser: Parser): ast.Attribute {
  expect(parser, "[");
  const attribute = parseMeta(parser);
  expect(parser, "]");
  return attribute;
}

function parseDocComment(parser: Parser): ast.Attribute {
  const { text, span } = advance(parser);
  return { name: "doc", value: { kind: "string", value: text }, list: null, span };
}

export function parseOuterAttributes(parser: Parser): ast.Attribute[] {
  const attributes: ast.Attribute[] = [];
  for (;;) {
    const { kind, span } = parser.token;
    if (kind === "outerDoc") {
      attributes.push(parseDocComment(parser));
    } else if (kind === "innerDoc" || (atAttribute(parser) && peek(parser).text === "!")) {
      const noun = kind === "innerDoc" ? "doc comment" : "attribute";
      reject("syntax", span, `an inner ${noun} must come first in its file, module or function`);
    } else if (atAttribute(parser)) {
      advance(parser);
      attributes.push(parseBracketed(parser));
    } else {
      return attributes;
    }
  }
}

/** `#![name]`, `#[name];` and `//!`, which describe the item that they stand in. */
export function parseInnerAttributes(parser: Parser): ast.Attribute[] {
  const attributes: ast.Attribute[] = [];
  for (;;) {
    if (parser.token.kind === "innerDoc") {
      attributes.push(parseDocComment(parser));
      continue;
    }
    if (!atAttribute(parser)) return attributes;
    const start = parser.index;
    advance(parser);
    const hasBang = eat(parser, "!");
    const attribute = parseBracketed(parser);
    if (!eat(parser, ";") && !hasBang) {
      moveTo(parser, start);
      return attributes;
    }
    attributes.push(attribute);
  }
}

/** For attributes that no item follows. */
export function rejectDangling(parser: Parser, attributes: ast.Attribute[]): void {
  const last = attributes.at(-1);
  if (!last) return;
  if (!parser.has.bangAttributes) unexpected(parser, "an item after the attribute");
  const isComment = last.span.file.text[last.span.start] === "/";
  reject("syntax", parser.previous, `expected an item after this ${isComment ? "doc comment" : "attribute"}`, {
    help: isComment ? "an ordinary comment starts with `//`" : "statements and expressions take no attributes",
  });
}
