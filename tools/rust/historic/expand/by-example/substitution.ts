/** Fills a clause's body with what its variables matched. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { closerOf, endOfTree, type Token } from "../../syntax/token.ts";
import type { Binding, Bindings } from "../expander.ts";
import { isEllipsis, splitElements } from "./elements.ts";

export function substitute(tokens: Token[], bindings: Bindings, call: Span): Token[] {
  const output: Token[][] = [];
  for (let index = 0; index < tokens.length; index = endOfTree(tokens, index)) {
    const token = tokens[index] as Token;
    const isWholeName = token.kind === "identifier" && !token.isQualifier && tokens[index - 1]?.text !== "::";
    const binding = isWholeName ? bindings.get(token.text) : undefined;
    if (binding && "rounds" in binding)
      reject("macro", token.span, `\`${token.text}\` matched a list, so it needs \`...\``);
    if (binding) output.push(binding.tokens);
    else if (!closerOf(token)) output.push([fromMacro(token, call)]);
    else output.push(substituteGroup(tokens.slice(index, endOfTree(tokens, index)), bindings, call));
  }
  return output.flat();
}

function fromMacro(token: Token, call: Span): Token {
  return { ...token, span: { ...token.span, expandedFrom: call } };
}

function substituteGroup(group: Token[], bindings: Bindings, call: Span): Token[] {
  const [opener, closer] = [group[0], group.at(-1)] as [Token, Token];
  const parts = splitElements(group.slice(1, -1));
  const elements = parts.flatMap((part, index) => {
    if (isEllipsis(part) && index > 0) return [];
    const rounds = isEllipsis(parts[index + 1]) ? roundsOf(part, bindings, opener.span) : [bindings];
    return rounds.map((round) => substitute(part, round, call));
  });
  const comma = fromMacro({ ...opener, text: "," }, call);
  const inner = elements.flatMap((element, index) => (index === 0 ? element : [comma, ...element]));
  return [fromMacro(opener, call), ...inner, fromMacro(closer, call)];
}

/** The bindings for each repetition of `tokens`. The variables that matched a list advance together. */
function roundsOf(tokens: Token[], bindings: Bindings, span: Span): Bindings[] {
  const [first, ...others] = tokens.flatMap(({ text }) => {
    const binding = bindings.get(text);
    return binding && "rounds" in binding ? [{ name: text, rounds: binding.rounds }] : [];
  });
  if (!first) reject("macro", span, "`...` follows an expression in which no variable repeats");
  const other = others.find(({ rounds }) => rounds.length !== first.rounds.length);
  if (other) {
    const counts = `\`${first.name}\` occurs ${first.rounds.length} times, but \`${other.name}\` ${other.rounds.length}`;
    reject("macro", span, counts);
  }
  return first.rounds.map((_, index) => {
    const round = new Map(bindings);
    for (const { name, rounds } of [first, ...others]) round.set(name, rounds[index]?.get(name) as Binding);
    return round;
  });
}
