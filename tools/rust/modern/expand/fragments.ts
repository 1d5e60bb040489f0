/** The fragment specifiers of `macro_rules!`: where each can start, what it takes, and what may follow it. */
import { parseOuterAttributes } from "../syntax/attributes.ts";
import { advance, at, eat, expected, type Parser } from "../syntax/cursor.ts";
import { parseVisibility } from "../syntax/data-types.ts";
import { parseExpression } from "../syntax/expressions.ts";
import { parseItem } from "../syntax/items.ts";
import { startsExpression } from "../syntax/operands.ts";
import { parsePath, parseSignedLiteral, startsLiteral, startsPath } from "../syntax/paths.ts";
import { parsePattern, parseSinglePattern } from "../syntax/patterns.ts";
import { parseBlock, parseStatement } from "../syntax/statements.ts";
import { createToken, isFragment, isGroup, isKeyword, type Token } from "../syntax/tokens.ts";
import { parseType, startsType } from "../syntax/types.ts";

interface Fragment {
  startsWith: (token: Token) => boolean;
  parse: (p: Parser) => unknown;
  /** The specifier of the invisible group around the match. Null where the token is passed on bare. */
  wrapper: string | null;
  /** The tokens that may come next in a matcher, with `$` before specifiers. Null if all may. */
  follow: readonly string[] | null;
}

function isWord(token: Token): boolean {
  return token.kind === "identifier" || token.kind === "$crate" || isKeyword(token);
}

function isOneOf(token: Token, specifiers: readonly string[]): boolean {
  return token.kind === "fragment" && specifiers.includes(token.text);
}

function isLiteral(token: Token): boolean {
  if (!isFragment(token, "expr")) return startsLiteral(token);
  const [first, second, third] = token.trees;
  return first?.kind === "-"
    ? second !== undefined && !third && isLiteral(second)
    : !!first && !second && isLiteral(first);
}

const PATTERN_STARTS = new Set(["(", "[", "&", "&&", "..", "...", "..="]);

function startsPattern(token: Token): boolean {
  if (token.kind === "fragment") return isOneOf(token, ["pat", "path", "literal", "expr", "ty", "meta"]);
  return isWord(token) || PATTERN_STARTS.has(token.kind) || startsLiteral(token) || startsPath(token);
}

function startsPathFragment(token: Token): boolean {
  return isWord(token) || token.kind === "::" || isOneOf(token, ["path", "ty", "meta", "expr", "pat", "stmt"]);
}

function parseMeta(p: Parser): void {
  if (isFragment(p.token, "meta")) {
    advance(p);
    return;
  }
  if (!eat(p, "unsafe")) parsePath(p, "module");
  if (isGroup(p.token)) advance(p);
  else if (eat(p, "=")) parseExpression(p);
}

const AFTER_EXPRESSION = ["=>", ",", ";"];
const AFTER_PATTERN = ["=>", ",", "=", "if", "in"];
const AFTER_TYPE = ["{", "[", "=>", ",", ">", ">>", "=", ":", ";", "|", "as", "where", "$block"];
const always = (): boolean => true;

function fragment(
  startsWith: Fragment["startsWith"],
  parse: Fragment["parse"],
  wrapper: string | null,
  follow: readonly string[] | null = null,
): Fragment {
  return { startsWith, parse, wrapper, follow };
}

function expression(excluded: readonly string[]): Fragment {
  const startsWith = (token: Token): boolean => startsExpression(token) && !excluded.includes(token.kind);
  return fragment(startsWith, parseExpression, "expr", AFTER_EXPRESSION);
}

export const FRAGMENTS: ReadonlyMap<string, Fragment> = new Map(
  Object.entries({
    tt: fragment(always, advance, null),
    ident: fragment((token) => isWord(token) && token.kind !== "_", advance, null),
    lifetime: fragment((token) => token.kind === "lifetime", advance, null),
    literal: fragment(isLiteral, parseSignedLiteral, "literal"),
    expr: expression(["let"]),
    expr_2021: expression(["let", "_", "const"]),
    stmt: fragment(always, parseStatement, "stmt", AFTER_EXPRESSION),
    block: fragment((token) => token.kind === "{" || isOneOf(token, ["block", "stmt", "expr"]), parseBlock, "block"),
    item: fragment(always, (p) => parseItem(p, parseOuterAttributes(p), "module") ?? expected(p, "item"), "item"),
    pat: fragment((token) => token.kind === "|" || startsPattern(token), parsePattern, "pat", AFTER_PATTERN),
    pat_param: fragment(startsPattern, parseSinglePattern, "pat", [...AFTER_PATTERN, "|"]),
    ty: fragment(startsType, parseType, "ty", AFTER_TYPE),
    path: fragment(startsPathFragment, (p) => parsePath(p, "type"), "path", AFTER_TYPE),
    meta: fragment(startsPathFragment, parseMeta, "meta"),
    vis: fragment(
      (token) => token.kind === "," || token.kind === "fragment" || isWord(token) || startsType(token),
      (p) => parseVisibility(p, true),
      "vis",
    ),
  }),
);

/** Parses a fragment and gives the trees that it covers. */
export function takeFragment(p: Parser, { parse }: Fragment): Token[] {
  const { index, token: first } = p;
  parse(p);
  const trees = p.trees.slice(index, p.index);
  if (trees.length > 0) trees[0] = first;
  // A type may end in the middle of `>>` or `>>=`.
  const whole = p.index === index ? first : (p.trees[p.index] ?? p.token);
  const taken = whole.text.slice(0, whole.text.length - p.token.text.length);
  return taken === "" || at(p, "end") ? trees : [...trees, createToken(taken, taken, p.previous)];
}

/** `next` is a token's kind, or a specifier after `$`. */
export function mayFollow(specifier: string, next: string, token: Token): boolean {
  if (specifier !== "vis") return FRAGMENTS.get(specifier)?.follow?.includes(next) ?? true;
  if (next.startsWith("$")) return next === "$ident" || next === "$ty" || next === "$path";
  return next === "," || (isWord(token) && next !== "priv") || startsType(token);
}

export type { Fragment };
