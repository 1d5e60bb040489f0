/** Type parameters and their bounds. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { advance, at, eat, expect, noteGatedUse, type Parser } from "../parser.ts";
import { atPath, parseAngleList, parseLifetimes, parsePath } from "./paths.ts";
import { parseName, parseOptionalLifetime } from "./words.ts";

export function parseGenerics(parser: Parser): ast.GenericsNode {
  if (!eat(parser, "<")) return { lifetimes: [], types: [] };
  const lifetimes = parseLifetimes(parser);
  const types = parseAngleList(parser, parseTypeParameter);
  const misplaced = types.find((parameter, index) => !parameter.default && types[index - 1]?.default);
  if (misplaced) reject("syntax", misplaced.name.span, "type parameters with a default must come last");
  return { lifetimes, types };
}

/** For the items that could be declared as `name/&`. */
export function parseGenericsOfType(parser: Parser): ast.GenericsNode {
  if (!parser.has.dottedRegions || !eat(parser, "/")) return parseGenerics(parser);
  expect(parser, "&");
  const lifetimes = [{ text: "self", span: parser.previous }];
  return { lifetimes, types: parseGenerics(parser).types };
}

function parseTypeParameter(parser: Parser): ast.TypeParameterNode {
  const { has } = parser;
  const kind = has.kindsBeforeParameters ? parseKind(parser) : null;
  const maybeUnsized = has.traitImpls && eat(parser, "type");
  const name = parseName(parser);
  let bounds = kind ? [kind] : [];
  if (!has.kindsBeforeParameters && eat(parser, ":")) {
    bounds = has.spacedBounds ? parseSpacedBounds(parser) : parseBounds(parser);
  }
  const defaultType = has.traitImpls && eat(parser, "=") ? parser.grammar.type(parser) : null;
  if (defaultType) noteGatedUse(parser, "default_type_params", defaultType.span);
  return { name, bounds, default: defaultType, maybeUnsized };
}

function parseKind(parser: Parser): ast.Bound | null {
  const { text: name, isQualifier } = parser.token;
  if (isQualifier || (name !== "copy" && name !== "send" && !(name === "const" && parser.has.constKind))) return null;
  return { kind: "builtin", name, span: advance(parser).span };
}

function parseSpacedBounds(parser: Parser): ast.Bound[] {
  const bounds: ast.Bound[] = [];
  while (!at(parser, ",") && !at(parser, ">")) bounds.push(parseKind(parser) ?? parseTraitBound(parser));
  return bounds;
}

export function parseTraitBound(parser: Parser): ast.Bound {
  const path = parsePath(parser, "type");
  return { kind: "trait", path, span: path.span };
}

/** Traits and lifetimes joined by `+`. There may be none. */
function parseBounds(parser: Parser): ast.Bound[] {
  const bounds: ast.Bound[] = [];
  do {
    const name = parseOptionalLifetime(parser);
    if (name) bounds.push({ kind: "lifetime", name, span: name.span });
    else if (atPath(parser)) bounds.push(parseTraitBound(parser));
    else break;
  } while (eat(parser, "+"));
  return bounds;
}

/** The `:Send` of a closure or trait object type. */
export function parseOptionalBounds(parser: Parser): ast.Bound[] | null {
  return eat(parser, ":") ? parseBounds(parser) : null;
}
