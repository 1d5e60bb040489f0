/** Compares what was printed with an `output` block, or with the lines under a transcript's commands. */
import type { Place } from "../../book/book.ts";
import { chainOf } from "../assemble.ts";
import type { Correction, Example, Listing, OutputMismatch, ShownLine } from "../example.ts";
import { textOfLines } from "../files/reach.ts";
import {
  isTranscript,
  outputLengths,
  readsStatus,
  STEP_MARK,
  showsStatus,
  stepsOf,
  type TranscriptStep,
} from "../transcript.ts";
import { saysSomethingIsMissing } from "./expected-failure.ts";
import { firstMismatch, outputLines } from "./match-output.ts";

export interface WrongOutput {
  place: Place;
  mismatch: OutputMismatch;
  corrections: Correction[];
}

export interface StepResult {
  output: string;
  /** Null if the shell ended during the command. */
  status: number | null;
}

const COMMAND_NOT_FOUND = 127;
const BROKEN_PIPE = 141;

function compare(lines: ShownLine[], actual: string[], fallback: Place): Omit<WrongOutput, "corrections"> | null {
  const expected = outputLines(lines.map(({ text }) => text).join("\n"));
  const index = firstMismatch(expected, actual);
  if (index === null) return null;
  const place = (lines[index] ?? lines.at(-1))?.place ?? fallback;
  return { place, mismatch: { expected: expected.join("\n"), actual: actual.join("\n") } };
}

export function checkOutputBlock(listing: Listing, allOutput: string, ownOutput: string): WrongOutput | null {
  const printed = outputLines(ownOutput);
  const wrong = compare(listing.lines, printed, listing.block.place);
  // After `continues`, a page may show either what is new or the whole program's output.
  if (!wrong || !compare(listing.lines, outputLines(allOutput), wrong.place)) return null;
  return { ...wrong, corrections: [{ listing, start: 0, end: listing.lines.length, printed }] };
}

/** The results of a transcript's own commands, as far as they ran. */
export function stepResults(example: Example, printed: string): StepResult[] {
  const earlier = chainOf(example).slice(0, -1);
  const earlierSteps = earlier.flatMap(({ listing }) => (isTranscript(listing) ? stepsOf(listing.lines) : []));
  const marks = [...printed.matchAll(STEP_MARK)];
  const results = marks
    .filter(([, , isEnd]) => !isEnd)
    .map(({ 0: mark, index }, number) => {
      const next = marks[number + 1];
      return { output: printed.slice(index + mark.length, next?.index), status: next ? Number(next[1]) : null };
    });
  return results.slice(earlierSteps.length, earlierSteps.length + stepsOf(example.listing.lines).length);
}

/** The ways in which a page can show the result, the plainest first. */
function waysToShow(
  step: TranscriptStep,
  next: TranscriptStep | undefined,
  { output, status }: StepResult,
): string[][] {
  const plain = outputLines(output);
  if (status === null) return [plain];
  const withStatus = [...plain, `[${status}]`];
  const needsNoLine = status === 0 || status === BROKEN_PIPE || readsStatus(next);
  if (!showsStatus(step, !next)) return [needsNoLine ? plain : withStatus];
  return needsNoLine ? [plain, withStatus] : [withStatus];
}

function checkStep(
  listing: Listing,
  step: TranscriptStep,
  next: TranscriptStep | undefined,
  result: StepResult,
): WrongOutput | null {
  const { command, output } = step;
  const fallback = command[0]?.place ?? listing.block.place;
  const [ways, lengths] = [waysToShow(step, next, result), outputLengths(step, !next)];
  const isShown = (printed: string[]): boolean =>
    lengths.some((length) => !compare(output.slice(0, length), printed, fallback));
  // A wildcard must swallow neither a status, nor that the failure is only a missing command or module.
  const hasFailed = Boolean(result.status) && result.status !== BROKEN_PIPE;
  const isMissing = saysSomethingIsMissing(result.output) && !saysSomethingIsMissing(textOfLines(output));
  const hidesFailure = hasFailed && (isMissing || !(showsStatus(step, !next) || readsStatus(next)));
  if (!hidesFailure && ((command[0]?.hidden && output.length === 0) || ways.some(isShown))) return null;
  const [printed = []] = ways;
  const length = (printed.at(-1)?.startsWith("#") ? lengths.at(-2) : undefined) ?? lengths.at(-1) ?? 0;
  const shown = output.slice(0, length);
  const mismatch = { expected: shown.map(({ text }) => text).join("\n"), actual: printed.join("\n") };
  const start = listing.lines.indexOf(command.at(-1) as ShownLine) + 1;
  // `--update` must not record a failure that the page did not already show.
  const isNewFailure = hidesFailure || result.status === COMMAND_NOT_FOUND;
  return {
    ...(compare(shown, printed, fallback) ?? { place: fallback, mismatch }),
    corrections: isNewFailure ? [] : [{ listing, start, end: start + length, printed }],
  };
}

/** The first command that printed something else, with the corrections for all of them. */
export function checkTranscript(listing: Listing, results: StepResult[]): WrongOutput | null {
  const steps = stepsOf(listing.lines);
  const wrong = steps.flatMap(
    (step, index) => checkStep(listing, step, steps[index + 1], results[index] ?? { output: "", status: null }) ?? [],
  );
  const [first] = wrong;
  if (!first) return null;
  const isMendable = wrong.every(({ corrections }) => corrections.length > 0);
  return { ...first, corrections: isMendable ? wrong.flatMap(({ corrections }) => corrections) : [] };
}
