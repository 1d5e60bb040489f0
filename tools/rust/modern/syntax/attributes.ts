/** Parses attributes, and applies `cfg` and `cfg_attr`. */
import { joinSpans, type Span } from "../../common/span.ts";
import type { Attribute as Meta } from "../hir/attributes.ts";
import type { Attribute } from "./ast.ts";
import { evaluateCfg } from "./cfg.ts";
import { advance, at, expect, type Parser, peek, spanFrom } from "./cursor.ts";
import { stringValue } from "./literals.ts";
import { DOC_COMMENT, isGroup, isKeyword, splitAtCommas, syntaxError, type Token, unwrapFragment } from "./tokens.ts";

export function parseOuterAttributes(p: Parser): Attribute[] {
  const attributes: Attribute[] = [];
  while (at(p, "#")) {
    if (peek(p).kind === "!") {
      if (p.token.text === DOC_COMMENT) syntaxError("expected outer doc comment", p.token, "E0753");
      syntaxError("an inner attribute is not permitted in this context", p.token);
    }
    parseAttribute(p, false, attributes);
  }
  return attributes;
}

export function parseInnerAttributes(p: Parser): Attribute[] {
  const attributes: Attribute[] = [];
  while (at(p, "#") && peek(p).kind === "!") parseAttribute(p, true, attributes);
  return attributes;
}

function parseAttribute(p: Parser, isInner: boolean, attributes: Attribute[]): void {
  const hash = advance(p);
  if (isInner) advance(p);
  const { trees } = expect(p, "[");
  const add = (tokens: readonly Token[], span: Span): void => {
    const attribute = attributeOf(tokens, span, isInner, hash.text === DOC_COMMENT);
    if (attribute.name !== "cfg_attr") {
      attributes.push(attribute);
      return;
    }
    const input = listInput(attribute);
    const [condition, ...rest] = splitAtCommas(input);
    if (!condition) syntaxError("malformed `cfg_attr` attribute input", span, "E0539");
    if (!input.some((token) => token.kind === ",")) syntaxError("expected `,` after the condition", span);
    if (evaluateCfg(condition, p.dialect.isTest, span)) for (const inner of rest) add(inner, spanOfAll(inner, span));
  };
  add(trees, spanFrom(p, hash));
}

function listInput(attribute: Attribute): readonly Token[] {
  const [group] = attribute.input;
  if (group?.kind === "(") return group.trees;
  return syntaxError(`malformed \`${attribute.name}\` attribute input`, attribute.span, "E0539");
}

/** Whether no `cfg` among the attributes switches their owner off. */
export function isEnabled(p: Parser, attributes: readonly Attribute[]): boolean {
  return attributes.every((each) => each.name !== "cfg" || evaluateCfg(listInput(each), p.dialect.isTest, each.span));
}

function spanOfAll(tokens: readonly Token[], fallback: Span): Span {
  return joinSpans(tokens[0] ?? fallback, tokens.at(-1) ?? fallback);
}

/** Splits `a::b(…)` or `a = …` into the path's text and the rest. */
function splitName(tokens: readonly Token[]): { name: string; input: readonly Token[] } {
  const [first] = tokens;
  if (first?.kind === "fragment") return splitName([...first.trees, ...tokens.slice(1)]);
  let name = "";
  let length = 0;
  for (const token of tokens) {
    const isWord = token.kind === "identifier" || token.kind === "$crate" || isKeyword(token);
    if (token.kind !== "::" && !(isWord && (name === "" || name.endsWith(":")))) break;
    name += token.text;
    length++;
  }
  return { name, input: tokens.slice(length) };
}

export function attributeOf(tokens: readonly Token[], span: Span, isInner: boolean, isDocComment: boolean): Attribute {
  const { name, input } = splitName(tokens);
  const [first, second] = input;
  if (name === "") syntaxError("expected the name of an attribute", tokens[0] ?? span);
  if (name === "unsafe") {
    if (first?.kind !== "(") syntaxError("expected `(` after `unsafe`", first ?? span);
    return { ...attributeOf(first.trees, span, isInner, isDocComment), isUnsafe: true };
  }
  if (first && (first.kind === "=" ? !second : !isGroup(first) || second)) {
    syntaxError("expected `(`, `=` or `]` after the name of an attribute", second ?? first);
  }
  return { ...metaOf(tokens, span), isInner, isDocComment, isUnsafe: false, input };
}

function metaOf(tokens: readonly Token[], span: Span): Meta {
  const { name, input } = splitName(tokens);
  const [first, second] = input;
  const textOf = (token: Token): string => stringValue(token) ?? unwrapFragment(token).text;
  if (name === "") return { name: first ? textOf(first) : "", value: null, list: null, span };
  const value = first?.kind === "=" && second ? textOf(second) : null;
  const entries = first?.kind === "(" ? splitAtCommas(first.trees) : null;
  return { name, value, list: entries?.map((entry) => metaOf(entry, spanOfAll(entry, span))) ?? null, span };
}

/** For attributes with nothing after them. */
export function reportDangling(attributes: readonly Attribute[], what: string, docCode: string | null): void {
  const last = attributes.at(-1);
  if (last?.isDocComment) {
    const help = "doc comments must come before what they document; for a plain comment use `//`";
    syntaxError("found a documentation comment that doesn't document anything", last.span, docCode, help);
  }
  if (last) syntaxError(`expected ${what} after attributes`, last.span);
}
