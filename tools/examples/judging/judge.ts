/** Holds a runner's result against what the example must do. */
import type { Place } from "../../book/book.ts";
import type { Job, JobResult, Outcome } from "../../runners/job.ts";
import { chainOf, type Program } from "../assemble.ts";
import { START_MARK } from "../continuation.ts";
import type { Diagnostic, Example, OutputMismatch, ShownLine, Verdict } from "../example.ts";
import { isTranscript, STEP_SEPARATOR, stepsOf } from "../transcript.ts";
import { firstMismatch, outputLines } from "./match-output.ts";
import { pinFailure, pinsOf } from "./pins.ts";
import { diagnosticOf, withAuthorsPlaces } from "./places.ts";

const HAPPENED: Record<Outcome, string> = {
  ok: "it ran to its end",
  "compile-error": "it did not compile",
  "runtime-failure": "it failed while running",
  timeout: "it did not finish",
  unsupported: "it could not be tested",
  "internal-error": "the tool that tests it broke down, which is no fault of the example's",
};

const NOT_TRIED = { diagnostics: [], stdout: "", stderr: "", reason: null, mismatch: null, cached: false };

export function ignoredVerdict(example: Example): Verdict {
  return { ...NOT_TRIED, example, status: "ignored", outcome: null };
}

export function defectVerdict(example: Example, message: string): Verdict {
  const diagnostics = [{ ...example.listing.block.place, kind: "annotation", message }];
  return { ...NOT_TRIED, example, status: "failed", outcome: "unsupported", diagnostics, reason: HAPPENED.unsupported };
}

/** `before` is the result of the example that this one continues. */
export function judge(example: Example, program: Program, result: JobResult, before: JobResult | null): Verdict {
  const printedBefore = before?.stdout ?? "";
  const { listing } = example;
  const { job } = program;
  const diagnostics = result.problems.map((problem) => diagnosticOf(program, problem, listing.block.place));
  const ownOutput = result.stdout.startsWith(printedBefore) ? result.stdout.slice(printedBefore.length) : result.stdout;
  const shownOutput = isTranscript(listing) ? ownOutput.replaceAll(STEP_SEPARATOR, "") : ownOutput;
  const verdict: Verdict = {
    ...NOT_TRIED,
    example,
    status: "failed",
    outcome: result.outcome,
    diagnostics,
    // Test harnesses report their failures here.
    stdout:
      result.outcome === "runtime-failure" && !example.expectedOutput
        ? withAuthorsPlaces(program, shownOutput)
        : shownOutput,
    stderr: withAuthorsPlaces(program, result.stderr.replaceAll(START_MARK, "")),
  };
  if (result.outcome !== job.expected)
    return { ...verdict, reason: `expected it to ${expectation(job)}, but ${happening(job, result)}` };
  const unreached = whyUnreached(example, program, result, before);
  if (unreached !== null) return { ...verdict, reason: unreached };
  const wrongError = job.expected === "compile-error" ? pinFailure(listing, diagnostics, result.whyIncomplete) : null;
  if (wrongError !== null) return { ...verdict, reason: wrongError };
  const skipped = job.goal === "run" && result.outcome === "ok" ? skippedCommand(example, result.stdout) : null;
  if (skipped) {
    const diagnostic: Diagnostic = { ...skipped, kind: "output", message: "the shell ended before this command" };
    return { ...verdict, diagnostics: [diagnostic], reason: "expected every command to run, but one did not" };
  }
  const wrongOutput = job.goal === "run" ? checkOutput(example, result.stdout, verdict.stdout) : null;
  if (wrongOutput === null) return { ...verdict, status: "passed" };
  const message = "the example printed something else";
  const diagnostic: Diagnostic = { ...wrongOutput.place, kind: "output", message };
  const reason = "expected the output that the page shows, but it differs";
  return { ...verdict, diagnostics: [diagnostic, ...diagnostics], reason, mismatch: wrongOutput.mismatch };
}

/** The example that this one continues must not be what earns it its verdict. */
function whyUnreached(example: Example, program: Program, result: JobResult, before: JobResult | null): string | null {
  const { listing } = example;
  const isPinned = pinsOf(listing).length > 0 && result.outcome === "compile-error";
  if (result.outcome !== "ok" && before?.outcome === result.outcome && !isPinned)
    return "expected its own code to fail, but the example that it continues fails without it";
  if (program.announcesStart && !result.stderr.includes(START_MARK))
    return "expected it to run, but the example that it continues ended the program first";
  return null;
}

function expectation({ expected, goal }: Job): string {
  if (expected === "compile-error") return "be rejected by the compiler";
  if (expected === "runtime-failure") return "compile and then fail";
  return goal === "compile" ? "compile" : "compile and run";
}

function happening({ goal }: Job, { outcome }: JobResult): string {
  return outcome === "ok" && goal === "compile" ? "it compiled" : HAPPENED[outcome];
}

interface WrongOutput {
  place: Place;
  mismatch: OutputMismatch;
}

function checkOutput(example: Example, allOutput: string, ownOutput: string): WrongOutput | null {
  const { listing, expectedOutput } = example;
  if (isTranscript(listing)) return checkTranscript(example, allOutput);
  if (expectedOutput === null) return null;
  const own = compare(expectedOutput.lines, ownOutput, expectedOutput.block.place);
  // After `continues`, a page may show either what is new or the whole program's output.
  return own && compare(expectedOutput.lines, allOutput, own.place) ? own : null;
}

/** What each of a transcript's own commands printed, as far as they ran. */
function stepOutputs(example: Example, printed: string): string[] {
  const earlier = chainOf(example).slice(0, -1);
  const earlierSteps = earlier.flatMap(({ listing }) => (isTranscript(listing) ? stepsOf(listing.lines) : []));
  return printed.split(STEP_SEPARATOR).slice(1 + earlierSteps.length);
}

/** The first command of a transcript that never ran, as after an `exit`. */
function skippedCommand(example: Example, printed: string): Place | null {
  if (!isTranscript(example.listing)) return null;
  return stepsOf(example.listing.lines)[stepOutputs(example, printed).length]?.command[0]?.place ?? null;
}

function checkTranscript(example: Example, printed: string): WrongOutput | null {
  const { lines, block } = example.listing;
  const outputs = stepOutputs(example, printed);
  for (const [index, { command, output }] of stepsOf(lines).entries()) {
    const isUnseen = command[0]?.hidden && output.length === 0;
    const wrong = isUnseen ? null : compare(output, outputs[index] ?? "", command[0]?.place ?? block.place);
    if (wrong) return wrong;
  }
  return null;
}

function compare(lines: ShownLine[], printed: string, fallback: Place): WrongOutput | null {
  const expected = outputLines(lines.map(({ text }) => text).join("\n"));
  const actual = outputLines(printed);
  const index = firstMismatch(expected, actual);
  if (index === null) return null;
  const place = (lines[index] ?? lines.at(-1))?.place ?? fallback;
  return { place, mismatch: { expected: expected.join("\n"), actual: actual.join("\n") } };
}
