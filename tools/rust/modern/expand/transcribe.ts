/** Writes out a rule's transcriber with what its variables have matched. */
import type { Span } from "../../common/span.ts";
import { createToken, isFragment, NO_TREES, type SyntaxContext, syntaxError, type Token } from "../syntax/tokens.ts";
import type { Invocation, Macro } from "./macro.ts";
import type { Match } from "./match.ts";
import { type Repetition, type RulePart, type Variable, variablesIn } from "./rule-syntax.ts";

interface Transcription {
  macro: Macro;
  invocation: Invocation;
  matchOf: (variable: Variable) => Match | undefined;
  /** The current round of each enclosing repetition. */
  rounds: number[];
  /** The context that this expansion gives to the names of each earlier one. */
  contexts: Map<SyntaxContext | null, SyntaxContext>;
}

export function transcribe(
  parts: readonly RulePart[],
  matchOf: Transcription["matchOf"],
  macro: Macro,
  invocation: Invocation,
): Token[] {
  return write({ macro, invocation, matchOf, rounds: [], contexts: new Map() }, parts, []);
}

function spanIn(t: Transcription, span: Span): Span {
  return { file: span.file, start: span.start, end: span.end, expandedFrom: t.invocation.span };
}

function marked(t: Transcription, token: Token, trees: readonly Token[] = token.trees): Token {
  let context = t.contexts.get(token.context);
  if (!context) {
    context = { macro: t.macro, parent: token.context };
    t.contexts.set(token.context, context);
  }
  const { file, start, end, kind, text } = token;
  return { file, start, end, expandedFrom: t.invocation.span, kind, text, trees, context };
}

function currentMatch(t: Transcription, variable: Variable): Match | undefined {
  let match = t.matchOf(variable);
  for (const round of t.rounds) if (Array.isArray(match)) match = match[round];
  return match;
}

function write(t: Transcription, parts: readonly RulePart[], output: Token[]): Token[] {
  t.invocation.spend(parts.length);
  for (const [index, part] of parts.entries()) {
    switch (part.kind) {
      case "token":
        if (t.macro.hasLocalInnerMacros && isBareMacroName(parts, index)) {
          output.push(crateToken(t, part.token), createToken("::", "::", part.token));
        }
        output.push(marked(t, part.token));
        break;
      case "crate":
        output.push(crateToken(t, part.token));
        break;
      case "group":
        output.push(marked(t, part.token, write(t, part.parts, [])));
        break;
      case "variable":
        writeVariable(t, part, output);
        break;
      case "repetition":
        writeRepetition(t, part, output);
    }
  }
  return output;
}

function crateToken(t: Transcription, token: Token): Token {
  return createToken("$crate", t.macro.crateName, spanIn(t, token), NO_TREES);
}

function isBareMacroName(parts: readonly RulePart[], index: number): boolean {
  const isCall = parts[index + 1]?.token.kind === "!" && parts[index + 2]?.kind === "group";
  return isCall && parts[index]?.token.kind === "identifier" && parts[index - 1]?.token.kind !== "::";
}

function writeVariable(t: Transcription, variable: Variable, output: Token[]): void {
  const match = currentMatch(t, variable);
  if (!match) {
    output.push(marked(t, variable.dollar), marked(t, variable.token));
    return;
  }
  if (Array.isArray(match)) {
    syntaxError(`variable \`${variable.token.text}\` is still repeating at this depth`, spanIn(t, variable.span));
  }
  const { trees, wrapper } = match;
  const [first] = trees;
  const isWhole = first && trees.length === 1 && (wrapper === null || isFragment(first, wrapper));
  output.push(isWhole ? first : createToken("fragment", wrapper ?? "", spanIn(t, variable.span), trees));
}

const variablesByRepetition = new WeakMap<Repetition, Variable[]>();

function writeRepetition(t: Transcription, repetition: Repetition, output: Token[]): void {
  const variables = variablesByRepetition.get(repetition) ?? variablesIn(repetition.parts);
  variablesByRepetition.set(repetition, variables);
  const fail = (message: string): never => syntaxError(message, spanIn(t, repetition.token));
  let leader: { name: string; count: number } | null = null;
  for (const variable of variables) {
    const match = currentMatch(t, variable);
    if (!Array.isArray(match)) continue;
    const name = variable.token.text;
    leader ??= { name, count: match.length };
    if (match.length !== leader.count) {
      fail(
        `meta-variable \`${leader.name}\` repeats ${leader.count} times, but \`${name}\` repeats ${match.length} times`,
      );
    }
  }
  const { count } =
    leader ??
    fail("attempted to repeat an expression containing no syntax variables matched as repeating at this depth");
  if (count === 0 && repetition.operator === "+") fail("this must repeat at least once");
  for (let round = 0; round < count; round++) {
    if (round > 0 && repetition.separator) output.push(marked(t, repetition.separator));
    t.rounds.push(round);
    write(t, repetition.parts, output);
    t.rounds.pop();
  }
}
