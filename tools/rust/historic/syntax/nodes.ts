/** Builds the small nodes that the parser and expansion supply where nothing was written. */
import type { Span } from "../../common/span.ts";
import type * as ast from "./ast.ts";
import type { Literal } from "./token.ts";

export function pathOf(names: ast.Name[], span: Span, root: ast.Path["root"] = "relative"): ast.Path {
  return { root, segments: names.map((name) => ({ name, lifetimes: [], types: [] })), span };
}

/** `text` is a path from the implicit library's root, such as `option::Some`. */
export function libraryPath(text: string, span: Span): ast.Path {
  const names = text.split("::").map((name) => ({ text: name, span }));
  return pathOf(names, span, "library");
}

export function pathExpression(path: ast.Path): ast.Expression {
  return { kind: "path", path, span: path.span };
}

export function nameExpression(name: ast.Name): ast.Expression {
  return pathExpression(pathOf([{ ...name }], name.span));
}

export function literalExpression(literal: Literal, span: Span): ast.Expression {
  return { kind: "literal", literal, span };
}

export function blockExpression(block: ast.Block): ast.Expression {
  return { kind: "block", block, span: block.span };
}

export function blockOf(tail: ast.Expression): ast.Block {
  return { kind: "block", rules: "default", statements: [], tail, span: tail.span };
}

export function namePattern(name: ast.Name, isMutable = false): Extract<ast.Pattern, { kind: "name" }> {
  return { kind: "name", name, byReference: null, isMutable, subpattern: null, span: name.span };
}

function pathType(path: ast.Path): ast.TypeNode {
  return { kind: "path", path, bounds: null, span: path.span };
}

/** A generic item's own type, as in `Pair<'a, T>`. */
export function ownType(name: ast.Name, generics: ast.GenericsNode): ast.TypeNode {
  const types = generics.types.map((parameter) => pathType(pathOf([{ ...parameter.name }], name.span)));
  const segment = { name: { ...name }, lifetimes: copyNode(generics.lifetimes), types };
  return pathType({ root: "relative", segments: [segment], span: name.span });
}

export function noGenerics(): ast.GenericsNode {
  return { lifetimes: [], types: [] };
}

export function signatureOf(parameters: ast.ParameterNode[], result: ast.TypeNode, span: Span): ast.SignatureNode {
  return { parameters, result, purity: "impure", abi: null, isVariadic: false, constraints: [], span };
}

export function implicitSelf(span: Span): ast.SelfParameter {
  return { kind: "implicit", mutability: "immutable", lifetime: null, pattern: namePattern({ text: "self", span }) };
}

/** These are compared by identity, or are never keys of a later phase's tables. */
const SHARED_PARTS = new Set(["span", "mark", "macro", "tokens"]);

/** A deep copy, for a node that is needed twice. */
export function copyNode<T>(node: T): T {
  if (Array.isArray(node)) return node.map(copyNode) as T;
  if (typeof node !== "object" || node === null) return node;
  const entries = Object.entries(node).map(([key, part]) => [key, SHARED_PARTS.has(key) ? part : copyNode(part)]);
  return Object.fromEntries(entries) as T;
}
