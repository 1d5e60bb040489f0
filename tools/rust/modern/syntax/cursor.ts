/** The parser's position in a list of token trees, and the steps that all rules share. */
import type { ModernEdition } from "../../common/editions.ts";
import { joinSpans, type Span } from "../../common/span.ts";
import { FatalError, unsupported } from "../diagnostics/diagnostic.ts";
import type { Block, Bound, Expression, Pattern, Type } from "./ast.ts";
import { isKeywordLifetime, MAX_NESTING } from "./token-trees.ts";
import { CLOSING_DELIMITERS, createToken, describeToken, endOf, isKeyword, syntaxError, type Token } from "./tokens.ts";

/** What differs between crates. */
export interface Dialect {
  edition: ModernEdition;
  /** Whether `cfg(test)` holds. */
  isTest: boolean;
}

/** The rules that earlier files of the parser need from later ones. */
export interface Grammar {
  type: (p: Parser) => Type;
  typeWithoutPlus: (p: Parser) => Type;
  bounds: (p: Parser) => Bound[];
  pattern: (p: Parser) => Pattern;
  expression: (p: Parser) => Expression;
  /** An expression in which `{` does not start a struct literal. */
  condition: (p: Parser) => Expression;
  /** An expression that ends after a block, as at the start of a statement. */
  statementExpression: (p: Parser) => Expression;
  block: (p: Parser) => Block;
  semicolon: (p: Parser) => void;
}

export interface Parser {
  trees: readonly Token[];
  index: number;
  /** Differs from `trees[index]` after a token such as `>>` has been split. */
  token: Token;
  previous: Span;
  /** Stands after the last tree. */
  end: Token;
  depth: number;
  dialect: Dialect;
  grammar: Grammar;
}

export function editionOf(p: Parser, token: Span): ModernEdition {
  return token.file.isLibrary ? "2024" : p.dialect.edition;
}

export function peek(p: Parser, distance = 1): Token {
  return p.trees[p.index + distance] ?? p.end;
}

export function advance(p: Parser): Token {
  const { token } = p;
  p.previous = token;
  p.token = p.trees[++p.index] ?? p.end;
  return token;
}

export function at(p: Parser, kind: string): boolean {
  return p.token.kind === kind;
}

export function atEnd(p: Parser): boolean {
  return p.token === p.end;
}

/** For a word that is a keyword only in some places. */
export function atWord(p: Parser, word: string): boolean {
  return p.token.kind === "identifier" && p.token.text === word;
}

export function take(p: Parser, kind: string): Token | null {
  return p.token.kind === kind ? advance(p) : null;
}

export function eat(p: Parser, kind: string): boolean {
  return take(p, kind) !== null;
}

export function expect(p: Parser, kind: string): Token {
  return take(p, kind) ?? expected(p, `\`${kind}\``);
}

export function expected(p: Parser, what: string): never {
  const message = `expected ${what}, found ${describeToken(p.token)}`;
  throw new FatalError({ code: null, message, span: p.token, label: `expected ${what}` });
}

/** Takes one character off the front of a token such as `>>=` or `&&`. */
export function eatPrefix(p: Parser, mark: "<" | ">" | "&" | "|" | "+"): boolean {
  const { token } = p;
  if (token.kind === mark) return eat(p, mark);
  if (!token.kind.startsWith(mark)) return false;
  const rest = token.kind.slice(1);
  p.previous = createToken(mark, mark, { ...token, end: token.start + 1 });
  p.token = createToken(rest, rest, { ...token, start: token.start + 1 });
  return true;
}

export function atOpeningAngle(p: Parser): boolean {
  return at(p, "<") || at(p, "<<") || at(p, "<-");
}

export function expectIdentifier(p: Parser): Token {
  const name = take(p, "identifier");
  if (name) return name;
  if (!isKeyword(p.token) || at(p, "_")) expected(p, "identifier");
  const help = `write \`r#${p.token.text}\` to use it as a name`;
  return syntaxError(`expected identifier, found ${describeToken(p.token)}`, p.token, null, help);
}

export function takeLifetime(p: Parser): Token | null {
  const name = take(p, "lifetime");
  if (name && isKeywordLifetime(name, editionOf(p, name))) syntaxError("lifetimes cannot use keyword names", name);
  return name;
}

export function spanFrom(p: Parser, start: Span): Span {
  return joinSpans(start, p.previous);
}

export function isOnNewLine(p: Parser): boolean {
  const { previous, token } = p;
  return previous.file === token.file && token.file.text.slice(previous.end, token.start).includes("\n");
}

export function descend(p: Parser): void {
  if (++p.depth > MAX_NESTING) unsupported(`code nested more than ${MAX_NESTING} deep`, p.token);
}

/** A parser for the contents of a group. */
export function parserWithin(p: Pick<Parser, "depth" | "dialect" | "grammar">, group: Token): Parser {
  const { trees } = group;
  const closing = CLOSING_DELIMITERS[group.kind];
  const { file, end: offset, expandedFrom } = group;
  const span = closing ? { file, start: offset - 1, end: offset, expandedFrom } : (trees.at(-1) ?? endOf(group));
  const end = createToken("end", closing ?? "<eof>", span);
  const { depth, dialect, grammar } = p;
  return { trees, index: 0, token: trees[0] ?? end, previous: group, end, depth, dialect, grammar };
}

/** Applies a rule to the whole contents of the group that comes next. */
export function inGroup<Result>(p: Parser, kind: string, rule: (inner: Parser) => Result): Result {
  const inner = parserWithin(p, expect(p, kind));
  const result = rule(inner);
  if (!atEnd(inner)) expected(inner, `\`${inner.end.text}\``);
  return result;
}

/** Elements with commas between, up to the end of the group. The rule gives null for one that `cfg` removes. */
export function commaList<Element>(p: Parser, rule: (p: Parser) => Element | null): Element[] {
  const elements: Element[] = [];
  while (!atEnd(p)) {
    const element = rule(p);
    if (element !== null) elements.push(element);
    if (!atEnd(p) && !eat(p, ",")) expected(p, `\`,\` or \`${p.end.text}\``);
  }
  return elements;
}

export function groupList<Element>(p: Parser, kind: string, rule: (p: Parser) => Element | null): Element[] {
  return commaList(parserWithin(p, expect(p, kind)), rule);
}

/** Calls the rule for each element between `<` and `>`. */
export function angleList(p: Parser, rule: () => void): void {
  if (!eatPrefix(p, "<")) expected(p, "`<`");
  while (!eatPrefix(p, ">")) {
    rule();
    if (!eat(p, ",") && !p.token.kind.startsWith(">")) expected(p, "`,` or `>`");
  }
}

/** The library may use what stable Rust may not. */
export function requireNightly(token: Span, what: string): void {
  if (!token.file.isLibrary) syntaxError(`${what} are experimental`, token, "E0658");
}
