/** A name is a variable, `[…]` takes a list apart and `x, ...` repeats. `#<T>` is a type and `#{b}` a block. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { fragmentToken, type Token } from "../../syntax/token.ts";
import type { Bindings } from "../expander.ts";
import { embeddingOpener, isEllipsis, listElements } from "./elements.ts";

export type Pattern =
  | { kind: "variable"; name: string; opener: "<" | "{" | null; span: Span }
  | { kind: "list"; elements: Pattern[]; repeated: Pattern | null }
  /** The compiler compared other expressions by identity, so that they never matched. */
  | { kind: "never" };

function readPattern(tokens: Token[], span: Span): Pattern {
  const elements = listElements(tokens);
  if (elements) return readListPattern(elements, span);
  const opener = embeddingOpener(tokens);
  const [name, ...others] = opener ? tokens.slice(2, -1) : tokens;
  if (name?.kind === "identifier" && others.length === 0 && name.text !== "true" && name.text !== "false") {
    return { kind: "variable", name: name.text, opener, span: name.span };
  }
  if (isEllipsis(tokens)) reject("macro", span, "`...` must follow what it repeats");
  if (tokens[0]?.text === "#") reject("macro", tokens[0].span, "a macro's pattern cannot take this apart");
  return { kind: "never" };
}

export function readListPattern(parts: Token[][], span: Span): Pattern {
  const ellipsis = parts.findIndex(isEllipsis);
  if (ellipsis > 0 && ellipsis < parts.length - 1) reject("macro", span, "nothing can follow `...` in a pattern");
  const elements = (ellipsis > 0 ? parts.slice(0, -1) : parts).map((part) => readPattern(part, span));
  const repeated = ellipsis > 0 ? (elements.pop() ?? null) : null;
  return { kind: "list", elements, repeated };
}

export function variablesIn(pattern: Pattern | null): string[] {
  if (pattern?.kind === "variable") return [pattern.name];
  return pattern?.kind === "list" ? [...pattern.elements, pattern.repeated].flatMap(variablesIn) : [];
}

export function matchList(pattern: Pattern, given: Token[][], bindings: Bindings): boolean {
  if (pattern.kind !== "list") return false;
  const { elements, repeated } = pattern;
  if (repeated ? given.length < elements.length : given.length !== elements.length) return false;
  if (!elements.every((element, index) => matchElement(element, given[index] ?? [], bindings))) return false;
  if (!repeated) return true;
  const rounds: Bindings[] = [];
  for (const name of variablesIn(repeated)) bindings.set(name, { rounds });
  return given.slice(elements.length).every((tokens) => {
    const round: Bindings = new Map();
    rounds.push(round);
    return matchElement(repeated, tokens, round);
  });
}

function matchElement(pattern: Pattern, tokens: Token[], bindings: Bindings): boolean {
  if (pattern.kind !== "variable") {
    const elements = listElements(tokens);
    return elements !== null && matchList(pattern, elements, bindings);
  }
  if (tokens.length === 0 || (pattern.opener && embeddingOpener(tokens) !== pattern.opener)) return false;
  bindings.set(pattern.name, { tokens: asArgument(tokens, pattern.opener) });
  return true;
}

function asArgument(tokens: Token[], opener: "<" | "{" | null): Token[] {
  if (opener === "{") return [fragmentToken("block", tokens.slice(1))];
  if (opener === "<") return [fragmentToken("type", tokens.slice(2, -1))];
  const isName = tokens.length === 1 && tokens[0]?.kind !== "literal";
  if (isName || embeddingOpener(tokens)) return tokens;
  const isPath = tokens.every((token, index) => (index % 2 === 0 ? token.kind === "identifier" : token.text === "::"));
  return [fragmentToken(isPath ? "path" : "expression", tokens)];
}
