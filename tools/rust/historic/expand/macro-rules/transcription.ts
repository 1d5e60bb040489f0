/** Fills a rule's template with what its variables matched. */

import type { Span } from "../../../common/span.ts";
import { present, reject } from "../../diagnostics/errors.ts";
import { createToken, type HygieneMark, type Token } from "../../syntax/token.ts";
import type { Binding, Bindings } from "../expander.ts";
import type { Part, Repetition } from "./rules.ts";

interface Transcription {
  bindings: Bindings;
  macro: object;
  call: Span;
  /** By the mark that a name has in the definition. */
  marks: Map<HygieneMark | null, HygieneMark>;
  /** The current round of each open repetition. */
  rounds: number[];
  output: Token[];
}

export function fillTemplate(template: Part[], bindings: Bindings, macro: object, call: Span): Token[] {
  const transcription: Transcription = { bindings, macro, call, marks: new Map(), rounds: [], output: [] };
  writeParts(template, transcription);
  return transcription.output;
}

function writeParts(parts: Part[], transcription: Transcription): void {
  for (const part of parts) {
    if (part.kind === "token") {
      writeOwnToken(part.token, transcription);
    } else if (part.kind === "repetition") {
      writeRepetition(part, transcription);
    } else if (part.kind === "deferred") {
      writeDeferred(part.parts, part.token, transcription);
    } else {
      const binding = lookUp(part.name, part.token, transcription);
      if ("rounds" in binding) {
        reject("macro", part.token.span, `\`$${part.name}\` is still repeating here`, { help: "put it in `$( … )*`" });
      }
      for (const token of binding.tokens) transcription.output.push(token);
    }
  }
}

function writeDeferred(parts: Part[], { span }: Token, transcription: Transcription): void {
  const rounds = [...transcription.rounds];
  const token = createToken("fragment", "", { ...span, expandedFrom: transcription.call });
  token.fragment = {
    kind: "block",
    size: parts.length,
    get tokens(): Token[] {
      const output: Token[] = [];
      writeParts(parts, { ...transcription, rounds, output });
      return output;
    },
  };
  transcription.output.push(token);
}

function writeOwnToken(token: Token, { macro, call, marks, output }: Transcription): void {
  const { file, start, end } = token.span;
  const copy = createToken(token.kind, token.text, { file, start, end, expandedFrom: call }, token.literal);
  copy.isQualifier = token.isQualifier;
  copy.fragment = token.fragment;
  if (token.kind === "identifier" || token.kind === "lifetime") {
    copy.mark = marks.get(token.mark) ?? { parent: token.mark, macro };
    marks.set(token.mark, copy.mark);
  }
  output.push(copy);
}

function lookUp(name: string, { span }: Token, { bindings, rounds }: Transcription): Binding {
  let binding = bindings.get(name) ?? reject("macro", span, `unknown macro variable \`$${name}\``);
  for (const round of rounds) {
    if ("rounds" in binding) binding = present(binding.rounds[round]?.get(name), "a round of a repetition");
  }
  return binding;
}

function writeRepetition(repetition: Repetition, transcription: Transcription): void {
  const count = countRounds(repetition, transcription);
  if (count === 0 && !repetition.mayBeEmpty) reject("macro", repetition.token.span, "this must repeat at least once");
  for (let round = 0; round < count; round++) {
    if (round > 0 && repetition.separator) writeOwnToken(repetition.separator, transcription);
    transcription.rounds.push(round);
    writeParts(repetition.parts, transcription);
    transcription.rounds.pop();
  }
}

function countRounds({ variables, token }: Repetition, transcription: Transcription): number {
  const [first, ...others] = variables.flatMap((name) => {
    const binding = lookUp(name, token, transcription);
    return "rounds" in binding ? [{ name, count: binding.rounds.length }] : [];
  });
  if (!first) reject("macro", token.span, "no variable in this repetition repeats at this depth");
  const other = others.find(({ count }) => count !== first.count);
  if (other) {
    const counts = `\`$${first.name}\` repeats ${first.count} times, but \`$${other.name}\` ${other.count} times`;
    reject("macro", token.span, `variables in one repetition must go in step: ${counts}`);
  }
  return first.count;
}
