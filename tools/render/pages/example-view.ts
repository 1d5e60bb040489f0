/** What the `example` template is told. A book's own template relies on these names: see doc/themes.md. */

import type { Book } from "../../book/book.ts";
import { memoize } from "../../collections/memoize.ts";
import type { Example, Verdict } from "../../examples/example.ts";
import { withoutColours } from "../../examples/judging/match-output.ts";
import { ranNoTest } from "../../examples/judging/rust-runs.ts";
import { idleCodeOf, onlyDeclares } from "../../examples/reading/idle-code.ts";
import { describeFailure } from "../../examples/reports/describe-failure.ts";
import { offersRun } from "../../examples/runnable.ts";
import { isTranscript } from "../../examples/transcript.ts";
import { isModernEdition } from "../../rust/common/editions.ts";
import type { PageProgram } from "../browser-data.ts";
import { wordsOf } from "../theme/book-words.ts";
import { filledIn, type Words } from "../words.ts";

/** `pending` while a preview is still testing, and null when it was not tested. */
export type Result = Verdict | "pending" | null;
export type VerdictOf = (example: Example) => Result;

export type State = "tested" | "compiled" | "intended" | "untested" | "failed" | "pending";

export const STATES: State[] = ["tested", "compiled", "intended", "untested", "failed", "pending"];

export interface ExampleView {
  state: State;
  label: string;
  explanation: string;
  /** The highlighted code, as HTML. */
  code: string;
  /** The edition, if the block has an annotation for it. */
  edition: string | null;
  record: { title: string; text: string; open: boolean } | null;
  /** JSON, for an example that runs in the page. */
  program: string | null;
  /** The edition to open the Rust Playground with. */
  playground: string | null;
}

const LONGEST_RECORD = 20_000;

export function stateOf(result: Result): State {
  if (typeof result === "string") return result;
  if (result === null || result.status === "ignored") return "untested";
  if (result.status === "failed") return "failed";
  const { example, wasOnlyCompiled } = result;
  if (example.expect === "compile_fail") return "intended";
  if (wasOnlyCompiled) return "compiled";
  if (example.expect === "should_fail") return "intended";
  return ranNoTest(result) || hasIdleCode(example) ? "compiled" : "tested";
}

const hasIdleCode = memoize((example: Example) => idleCodeOf(example).length > 0 || onlyDeclares(example));

export function comparedItsOutput(result: Result): result is Verdict {
  if (result === null || result === "pending" || result.wasOnlyCompiled || isTranscript(result.example.listing))
    return false;
  return result.status === "passed" || result.mismatch !== null;
}

function explanationOf(words: Words, state: State, { expect }: Example, verdict: Verdict | null): string {
  if (verdict?.waitsFor) return words.whyWaiting;
  const explanations: Record<State, string> = {
    tested: words.whyTested,
    compiled: verdict?.wasOnlyCompiled ? words.whyOnlyCompiled : words.whyPartlyRun,
    intended: expect === "compile_fail" ? words.whyRejected : words.whyFailsWhenRun,
    untested: expect === "ignore" ? words.whyIgnored : words.whyUntested,
    failed: words.whyFailed,
    pending: words.whyPending,
  };
  return explanations[state];
}

function labelOf(words: Words, state: State, verdict: Verdict | null): string {
  if (verdict?.waitsFor)
    return filledIn(words.waitsFor, { place: `${verdict.waitsFor.file}:${verdict.waitsFor.line}` });
  return verdict?.hasUncheckedTypes && state !== "failed"
    ? filledIn(words.typesNotChecked, { verdict: words[state] })
    : words[state];
}

function recordOf(words: Words, verdict: Verdict, state: State): ExampleView["record"] {
  const record = (title: string, text: string): ExampleView["record"] => {
    const shown = text.length > LONGEST_RECORD ? `${text.slice(0, LONGEST_RECORD)}\n${words.cutShort}` : text;
    return shown.trim() === "" ? null : { title, text: shown.replace(/^\n+/, "").trimEnd(), open: state === "failed" };
  };
  const { stdout, stderr, diagnostics, example } = verdict;
  if (state === "failed") return record(words.error, describeFailure(verdict));
  // An `output` block, or the transcript itself, already shows what went to standard output.
  const printed = example.expectedOutput || isTranscript(example.listing) ? "" : stdout.replace(/[^\n]$/, "$&\n");
  if (state !== "intended") return record(words.output, withoutColours(printed + stderr));
  return record(words.error, withoutColours(printed + (diagnostics.length > 0 ? describeFailure(verdict) : stderr)));
}

export function exampleView(
  book: Book,
  example: Example,
  result: Result,
  code: string,
  program: PageProgram | null,
): ExampleView {
  const { edition, annotations } = example.listing;
  const words = wordsOf(book);
  const state = stateOf(result);
  const verdict = result === "pending" ? null : result;
  const standsAlone = example.continues === null && example.files.size === 0;
  const opensPlayground =
    book.settings.site.playground && standsAlone && isModernEdition(edition) && offersRun(book, example) && !program;
  return {
    state,
    label: labelOf(words, state, verdict),
    explanation: explanationOf(words, state, example, verdict),
    code,
    edition: annotations.edition === null ? null : edition,
    record: verdict && recordOf(words, verdict, state),
    program: program && JSON.stringify(program),
    playground: opensPlayground ? edition : null,
  };
}
