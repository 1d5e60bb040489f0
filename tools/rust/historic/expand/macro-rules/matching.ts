/**
 * Matches a call against a rule. As in the compiler, all readings advance together and nothing backtracks: a variable
 * is parsed only when it is the one reading left, and an error in it is final.
 */
import { reject } from "../../diagnostics/errors.ts";
import { advance, atEnd, type Parser } from "../../syntax/parser.ts";
import { describeToken, isCloser, type Token } from "../../syntax/token.ts";
import type { Bindings } from "../expander.ts";
import { matchFragment } from "./fragments.ts";
import type { Part, Repetition } from "./rules.ts";

type Event =
  | { kind: "enter"; repetition: Repetition }
  | { kind: "round" | "leave" }
  | { kind: "bind"; name: string; tokens: Token[] };

/** Newest first, so that readings share what they have in common. */
interface History {
  event: Event;
  earlier: History | null;
}

interface Position {
  parts: Part[];
  index: number;
  /** The repetition that `parts` belongs to, the position after it, and the token at which this round began. */
  inside: { repetition: Repetition; after: Position; start: number } | null;
}

interface Reading {
  position: Position;
  history: History | null;
}

interface Candidates {
  /** The readings that accept the next token, advanced past it. */
  advanced: Reading[];
  /** The readings that need a fragment parsed for a macro variable. */
  waiting: Reading[];
  finished: Reading[];
}

function step(position: Position): Position {
  return { parts: position.parts, index: position.index + 1, inside: position.inside };
}

function readingAt(position: Position, event: Event, earlier: History | null): Reading {
  return { position, history: { event, earlier } };
}

function isSameToken(expected: Token, found: Token): boolean {
  return expected.text === found.text && expected.kind === found.kind && expected.fragment === found.fragment;
}

function sortReadings(pending: Reading[], { token, index: start }: Parser): Candidates {
  const candidates: Candidates = { advanced: [], waiting: [], finished: [] };
  for (let reading = pending.pop(); reading; reading = pending.pop()) {
    const { position, history } = reading;
    const part = position.parts[position.index];
    if (part?.kind === "token") {
      if (isSameToken(part.token, token)) candidates.advanced.push({ position: step(position), history });
    } else if (part?.kind === "variable") {
      // The compiler found `[$($x:expr),*]` ambiguous on `[]`. The library's macros are spared that.
      if (!isCloser(token) || !part.token.span.file.isLibrary) candidates.waiting.push(reading);
    } else if (part?.kind === "repetition") {
      const entered: History = { event: { kind: "enter", repetition: part }, earlier: history };
      const inside = { repetition: part, after: step(position), start };
      if (part.mayBeEmpty) pending.push(readingAt(inside.after, { kind: "leave" }, entered));
      pending.push(readingAt({ parts: part.parts, index: 0, inside }, { kind: "round" }, entered));
    } else if (position.inside) {
      const { repetition, after } = position.inside;
      if (position.inside.start === start && !repetition.separator) {
        reject("limit", repetition.token.span, "this repetition can match nothing, so it would never end");
      }
      const inside = { repetition, after, start };
      const again = readingAt({ parts: position.parts, index: 0, inside }, { kind: "round" }, history);
      pending.push(readingAt(after, { kind: "leave" }, history));
      if (!repetition.separator) pending.push(again);
      else if (isSameToken(repetition.separator, token)) candidates.advanced.push(again);
    } else {
      candidates.finished.push(reading);
    }
  }
  return candidates;
}

/** Null if the rule does not fit, with the parser at the token where it stopped fitting. */
export function matchRule(matcher: Part[], parser: Parser): Bindings | null {
  let readings: Reading[] = [{ position: { parts: matcher, index: 0, inside: null }, history: null }];
  for (;;) {
    const { token } = parser;
    const { advanced, waiting, finished } = sortReadings(readings, parser);
    if (atEnd(parser)) {
      if (finished.length > 1) reject("macro", token.span, "this call fits the macro's rule in more than one way");
      return finished[0] ? bindingsOf(finished[0].history) : null;
    }
    const [reading] = waiting;
    if (reading && waiting.length + advanced.length > 1) {
      reject("macro", token.span, `the macro's rule is ambiguous at ${describeToken(token)}`, {
        help: "where a variable could start, nothing else may fit",
      });
    }
    if (!reading && advanced.length === 0) return null;
    if (!reading) advance(parser);
    readings = reading ? [bindVariable(reading, parser)] : advanced;
  }
}

function bindVariable({ position, history }: Reading, parser: Parser): Reading {
  const { name, specifier, token } = position.parts[position.index] as Extract<Part, { kind: "variable" }>;
  const tokens = matchFragment(parser, specifier ?? "", token.span);
  return readingAt(step(position), { kind: "bind", name, tokens }, history);
}

function bindingsOf(history: History | null): Bindings {
  const events: Event[] = [];
  for (let entry = history; entry; entry = entry.earlier) events.push(entry.event);
  const root: Bindings = new Map();
  const open: Bindings[][] = [];
  for (const event of events.reverse()) {
    const current = open.at(-1)?.at(-1) ?? root;
    if (event.kind === "bind") current.set(event.name, { tokens: event.tokens });
    else if (event.kind === "enter") {
      const rounds: Bindings[] = [];
      for (const name of event.repetition.variables) current.set(name, { rounds });
      open.push(rounds);
    } else if (event.kind === "round") open.at(-1)?.push(new Map());
    else open.pop();
  }
  return root;
}
