/** 2011's `obj`: as a type, an expression and an item. */
import type * as ast from "../ast.ts";
import { blockOf, copyNode, nameExpression, namePattern, ownType, signatureOf } from "../nodes.ts";
import { at, eat, expect, type Parser, parseParenthesized, spanFrom } from "../parser.ts";
import { parseBlock } from "./blocks.ts";
import { parseGenerics } from "./generics.ts";
import { parseSignature } from "./signatures.ts";
import { parseMutability, parseValueName } from "./words.ts";

/** The early library is written in a later dialect, but has to provide objects to the programs that use them. */
export function hasObjects(parser: Parser): boolean {
  return parser.has.objects || (parser.isLibrary && parser.has.records);
}

export function parseObjectType(parser: Parser): ast.TypeNode {
  const start = parser.token.span;
  expect(parser, "obj");
  expect(parser, "{");
  const methods: { name: ast.Name; signature: ast.SignatureNode }[] = [];
  while (!eat(parser, "}")) {
    expect(parser, "fn");
    methods.push({ name: parseValueName(parser), signature: parseSignature(parser, "name") });
    expect(parser, ";");
  }
  return { kind: "object", methods, span: spanFrom(parser, start) };
}

function parseFieldDeclaration(parser: Parser): { name: ast.Name; pattern: ast.Pattern; type: ast.TypeNode } {
  const isMutable = parseMutability(parser) === "mutable";
  const name = parseValueName(parser);
  expect(parser, ":");
  return { name, pattern: namePattern(name, isMutable), type: parser.grammar.type(parser) };
}

function parseMethod(parser: Parser): ast.ObjectMethod {
  expect(parser, "fn");
  const name = parseValueName(parser);
  const self = namePattern({ text: "self", span: name.span });
  return { name, self, signature: parseSignature(parser, "neither"), body: parseBlock(parser) };
}

export function parseObjectExpression(parser: Parser): ast.Expression {
  const start = parser.token.span;
  expect(parser, "obj");
  const parseField = (): ast.ObjectField => {
    const { pattern, type } = parseFieldDeclaration(parser);
    expect(parser, "=");
    return { pattern, type, value: parser.grammar.expression(parser) };
  };
  const fields = at(parser, "(") ? parseParenthesized(parser, parseField) : [];
  const methods: ast.ObjectMethod[] = [];
  let inner: ast.Expression | null = null;
  expect(parser, "{");
  while (!eat(parser, "}")) {
    if (eat(parser, "with")) inner = parser.grammar.expression(parser);
    else methods.push(parseMethod(parser));
  }
  return { kind: "object", fields, methods, inner, span: spanFrom(parser, start) };
}

/** Gives the object's type, and the function that makes one from its fields. */
export function parseObjectItem(parser: Parser, header: ast.ItemHeader): ast.Item[] {
  const name = parseValueName(parser);
  const generics = parseGenerics(parser);
  const declared = parseParenthesized(parser, parseFieldDeclaration);
  const methods: ast.ObjectMethod[] = [];
  expect(parser, "{");
  while (!eat(parser, "}")) methods.push(parseMethod(parser));
  const span = spanFrom(parser, header.span);

  const signatures = methods.map((method) => copyNode({ name: method.name, signature: method.signature }));
  const type: ast.TypeNode = { kind: "object", methods: signatures, span };
  const parameters = declared.map(
    (field): ast.ParameterNode => ({
      pattern: namePattern({ ...field.name }),
      type: copyNode(field.type),
      mode: "copy",
      span: field.name.span,
    }),
  );
  const fields = declared.map(
    (field): ast.ObjectField => ({
      pattern: field.pattern,
      type: field.type,
      value: { kind: "move", operand: nameExpression(field.name), span: field.name.span },
    }),
  );
  const signature = signatureOf(parameters, ownType(name, generics), span);
  const body = blockOf({ kind: "object", fields, methods, inner: null, span });
  return [
    { ...header, kind: "alias", name: { ...name }, generics: copyNode(generics), type, span },
    { ...header, kind: "function", name, generics, self: null, signature, body, span },
  ];
}
