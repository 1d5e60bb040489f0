/**
 * Matches a macro's input against one rule. All ways through the repetitions are followed at once, a token at a time,
 * and nothing is tried twice: so a fragment must be the only way on, and its failure to parse is an error.
 */
import { at, required } from "../diagnostics/diagnostic.ts";
import { advance, atEnd, type Parser, parserWithin } from "../syntax/cursor.ts";
import { isGroup, syntaxError, type Token } from "../syntax/tokens.ts";
import { FRAGMENTS, type Fragment, takeFragment } from "./fragments.ts";
import { type RulePart, type Variable, variablesIn } from "./rule-syntax.ts";

/** What a variable has matched: a list for each repetition around it. */
export type Match = { trees: Token[]; wrapper: string | null } | Match[];

type Step =
  | { kind: "token"; token: Token }
  | { kind: "end" }
  | { kind: "variable"; variable: Variable; fragment: Fragment; depth: number }
  /** `skipTo` is null where the repetition must occur. */
  | { kind: "enter"; variables: Variable[]; depth: number; skipTo: number | null }
  | { kind: "fork"; to: number }
  | { kind: "jump"; to: number };

export type Matcher = readonly Step[];

/** The repetitions entered and the fragments taken on one way through the matcher, latest first. */
interface History {
  step: Step;
  trees: Token[];
  previous: History | null;
}

interface Thread {
  position: number;
  history: History | null;
}

export interface Mismatch {
  token: Token;
  /** How many tokens matched, by which the rule that came closest is found. */
  progress: number;
}

export function compileMatcher(parts: readonly RulePart[]): Matcher {
  const steps: Step[] = [];
  appendSteps(steps, parts, 0);
  steps.push({ kind: "end" });
  return steps;
}

function appendSteps(steps: Step[], parts: readonly RulePart[], depth: number): void {
  for (const part of parts) {
    if (part.kind === "variable") {
      steps.push({
        kind: "variable",
        variable: part,
        fragment: required(FRAGMENTS.get(part.specifier), "fragment"),
        depth,
      });
    } else if (part.kind === "repetition") {
      const enter: Step = { kind: "enter", variables: variablesIn(part.parts), depth, skipTo: null };
      const start = steps.push(enter);
      appendSteps(steps, part.parts, depth + 1);
      if (part.operator !== "?") {
        steps.push({ kind: "fork", to: steps.length + (part.separator ? 3 : 2) });
        if (part.separator) steps.push({ kind: "token", token: part.separator });
        steps.push({ kind: "jump", to: start });
      }
      if (part.operator !== "+") enter.skipTo = steps.length;
    } else {
      steps.push({ kind: "token", token: part.token });
      if (part.kind !== "group") continue;
      appendSteps(steps, part.parts, depth);
      steps.push({ kind: "end" });
    }
  }
}

function isSameToken(a: Token, b: Token): boolean {
  return a.kind === b.kind && a.kind !== "fragment" && (a.text === b.text || a.kind === "#");
}

/** Follows the steps that take no input, and keeps the threads that can take the next token. */
function threadsAt(matcher: Matcher, pending: Thread[], p: Parser, spend: (count: number) => void): Thread[] {
  const ready: Thread[] = [];
  for (let thread = pending.pop(); thread; thread = pending.pop()) {
    const { position, history } = thread;
    const step = at(matcher, position);
    spend(0.25);
    if (step.kind === "enter") {
      const entered = { step, trees: [], previous: history };
      if (step.skipTo !== null) pending.push({ position: step.skipTo, history: entered });
      pending.push({ position: position + 1, history: entered });
    } else if (step.kind === "fork" || step.kind === "jump") {
      if (step.kind === "fork") pending.push({ position: position + 1, history });
      pending.push({ position: step.to, history });
    } else if (step.kind === "end" || atEnd(p)) {
      if (step.kind === "end" && atEnd(p)) ready.push(thread);
    } else if (step.kind === "token" ? isSameToken(step.token, p.token) : step.fragment.startsWith(p.token)) {
      ready.push(thread);
    }
  }
  return ready;
}

export function matchInput(
  matcher: Matcher,
  input: Parser,
  spend: (count: number) => void,
): Map<Variable, Match> | Mismatch {
  const outer: Parser[] = [];
  let p = input;
  let threads: Thread[] = [{ position: 0, history: null }];
  for (let progress = 0; ; progress++) {
    threads = threadsAt(matcher, threads, p, spend);
    const [first] = threads;
    if (!first) return { token: p.token, progress };
    const step = at(matcher, first.position);
    const isLast = step.kind === "end" && outer.length === 0;
    if (threads.length > 1 && (isLast || threads.some(({ position }) => matcher[position]?.kind === "variable"))) {
      syntaxError("local ambiguity when calling this macro: there are several ways to match the input", p.token);
    }
    if (isLast) return matchesOf(first.history);
    if (step.kind === "variable") {
      first.history = { step, trees: takeFragment(p, step.fragment), previous: first.history };
    } else if (step.kind === "end") {
      p = required(outer.pop(), "the enclosing group");
    } else {
      const token = advance(p);
      if (isGroup(token)) {
        outer.push(p);
        p = parserWithin(p, token);
      }
    }
    for (const thread of threads) thread.position++;
  }
}

function matchesOf(latest: History | null): Map<Variable, Match> {
  const events: History[] = [];
  for (let event = latest; event; event = event.previous) events.push(event);
  const matches = new Map<Variable, Match>();
  const add = (variable: Variable, depth: number, match: Match): void => {
    let list = matches.get(variable);
    for (let level = 1; level < depth && Array.isArray(list); level++) list = list.at(-1);
    if (depth > 0 && Array.isArray(list)) list.push(match);
    else matches.set(variable, match);
  };
  for (const { step, trees } of events.reverse()) {
    if (step.kind === "variable") add(step.variable, step.depth, { trees, wrapper: step.fragment.wrapper });
    if (step.kind === "enter") for (const variable of step.variables) add(variable, step.depth, []);
  }
  return matches;
}
