import { joinSpans, type Span } from "../../common/span.ts";
import { present } from "../diagnostics/errors.ts";

export type IntegerName = "int" | "i8" | "i16" | "i32" | "i64" | "uint" | "u8" | "u16" | "u32" | "u64";

export type FloatName = "float" | "f32" | "f64";

export type Literal =
  /** A null suffix leaves the type to the edition: inferred, or `int`. */
  | { kind: "integer"; value: bigint; suffix: IntegerName | null }
  | { kind: "float"; value: number; suffix: FloatName | null }
  | { kind: "char"; value: number }
  | { kind: "string"; value: string }
  | { kind: "bool"; value: boolean }
  | { kind: "unit" };

/** Of a string, in UTF-8. Other literals have no bytes to count. */
export function byteLengthOf(literal: Literal): number {
  return literal.kind === "string" ? new TextEncoder().encode(literal.value).length : 0;
}

/** One macro expansion. Names from the macro's own text carry its mark; names from its arguments keep theirs. */
export interface HygieneMark {
  /** The mark that the name had in the macro's definition. */
  parent: HygieneMark | null;
  /** The identity of the macro, which a `macroDefinition` statement shares. */
  macro: object;
}

/** Syntax that a macro matched as a whole. It stays tokens, so that each use is parsed into nodes of its own. */
export interface Fragment {
  kind: "item" | "block" | "statement" | "pattern" | "expression" | "type" | "path" | "attribute" | "token tree";
  tokens: Token[];
  /** How many tokens it stands for, with those of the fragments inside. */
  size: number;
}

export interface Token {
  /** Keywords are identifiers: which words are reserved depends on the edition and the place. */
  kind: "identifier" | "lifetime" | "literal" | "punctuation" | "outerDoc" | "innerDoc" | "fragment" | "end";
  /** As written, with any quotes, so that the text alone tells keywords and punctuation from all else. */
  text: string;
  span: Span;
  /** An identifier directly before `::`, which is never a keyword. */
  isQualifier: boolean;
  literal: Literal | null;
  fragment: Fragment | null;
  mark: HygieneMark | null;
}

/** The qualifier with which expansions start a path at the library's root. No program can spell it. */
export const LIBRARY_ROOT = "$library";

export function createToken(kind: Token["kind"], text: string, span: Span, literal: Literal | null = null): Token {
  return { kind, text, span, isQualifier: false, literal, fragment: null, mark: null };
}

export function sizeOf(tokens: Token[]): number {
  return tokens.reduce((size, token) => size + (token.fragment?.size ?? 1), 0);
}

/** `tokens` is not empty. */
export function fragmentToken(kind: Fragment["kind"], tokens: Token[]): Token {
  const span = joinSpans(present(tokens[0], "first token").span, present(tokens.at(-1), "last token").span);
  return { ...createToken("fragment", "", span), fragment: { kind, tokens, size: sizeOf(tokens) } };
}

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

export function closerOf({ text }: { text: string }): string | undefined {
  return CLOSERS.get(text);
}

export function isCloser({ text }: { text: string }): boolean {
  return text === ")" || text === "]" || text === "}";
}

/** The index after the token at `start`, or after its whole group if it opens one. Brackets must be balanced. */
export function endOfTree(tokens: Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (closerOf(token)) depth += 1;
    else if (isCloser(token)) depth -= 1;
    if (depth <= 0) return index + 1;
  }
  return tokens.length;
}

export function describeToken(token: Token): string {
  if (token.fragment) return `a macro's ${token.fragment.kind} argument`;
  if (token.kind === "end") return "the end of the input";
  if (token.kind === "outerDoc" || token.kind === "innerDoc") return "a doc comment";
  return token.literal?.kind === "string" ? "a string" : `\`${token.text}\``;
}
