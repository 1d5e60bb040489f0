import type * as ast from "../ast.ts";
import {
  advance,
  at,
  atFragment,
  eat,
  eatSingle,
  type Parser,
  parseFragment,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { LIBRARY_ROOT } from "../token.ts";
import { parseName, parseOptionalLifetime, parseWord } from "./words.ts";

/** How type arguments are written: `a<T>`, `a::<T>`, or not at all. */
export type PathStyle = "type" | "expression" | "bare";

export function atPath(parser: Parser): boolean {
  return parser.token.kind === "identifier" || at(parser, "::") || atFragment(parser, "path");
}

export function parsePath(parser: Parser, style: PathStyle): ast.Path {
  if (atFragment(parser, "path")) return parseFragment(parser, (inner) => parsePath(inner, "type"));
  const start = parser.token.span;
  const root = parseRoot(parser);
  let segments: ast.PathSegment[] = [];
  for (;;) {
    const segment: ast.PathSegment = { name: parseName(parser), lifetimes: [], types: [] };
    // Most paths are one name, and a push would reserve room for many.
    if (segments.length === 0) segments = [segment];
    else segments.push(segment);
    const hasArguments = parseSegmentArguments(parser, segment, style);
    if ((hasArguments && !parser.has.argumentsOnSegments) || !eat(parser, "::")) break;
  }
  return { root, segments, span: spanFrom(parser, start) };
}

export function parseRoot(parser: Parser): ast.Path["root"] {
  if (parser.token.text !== LIBRARY_ROOT) return eat(parser, "::") ? "crate" : "relative";
  advance(parser);
  advance(parser);
  return "library";
}

function parseSegmentArguments(parser: Parser, segment: ast.PathSegment, style: PathStyle): boolean {
  if (style === "bare") return false;
  if (style === "expression") {
    if (!at(parser, "::") || (peek(parser).text !== "<" && peek(parser).text !== "/")) return false;
    advance(parser);
  }
  // The region of `str/&` is a storage, which the type around the path takes.
  const hasRegion = segment.name.text !== "str" && atRegionSuffix(parser);
  if (hasRegion) {
    advance(parser);
    const region = parseRegion(parser);
    if (region) segment.lifetimes.push(region);
    else segment.hasUnnamedLifetime = true;
  }
  if (!eat(parser, "<")) return hasRegion;
  segment.lifetimes.push(...parseLifetimes(parser));
  segment.types = parseAngleList(parser, parser.grammar.type);
  return true;
}

function atRegionSuffix(parser: Parser): boolean {
  return parser.has.dottedRegions && at(parser, "/") && peek(parser).text === "&";
}

/** The `&` or `&name` after a `/`. */
export function parseRegion(parser: Parser): ast.Name | null {
  advance(parser);
  const isNamed = parser.token.kind === "identifier" && !at(parser, "for") && !at(parser, "unsafe");
  return isNamed ? parseWord(parser) : null;
}

/** The lifetimes that open a `<…>`. */
export function parseLifetimes(parser: Parser): ast.Name[] {
  const lifetimes: ast.Name[] = [];
  for (let name = parseOptionalLifetime(parser); name; name = parseOptionalLifetime(parser)) {
    lifetimes.push(name);
    if (parser.token.text[0] !== ">" && !eat(parser, ",")) unexpected(parser, "`,` or `>`");
  }
  return lifetimes;
}

/** Elements between commas, up to and including a `>`. */
export function parseAngleList<T>(parser: Parser, parseElement: (parser: Parser) => T): T[] {
  const elements: T[] = [];
  while (!eatSingle(parser, ">")) {
    if (elements.length > 0 && !eat(parser, ",")) unexpected(parser, "`,` or `>`");
    elements.push(parseElement(parser));
  }
  return elements;
}
