/**
 * Compares a runner's result with what the example must do. The outcome is checked first. A failure must then be the
 * example's own (expected-failure.ts) and the pinned one (pins.ts), and the output must match the page
 * (check-output.ts).
 */

import type { Settings } from "../../book/settings/settings.ts";
import { type Difference, resultOfCell } from "../../runners/cells.ts";
import { allText, type Job, type JobResult, type Outcome } from "../../runners/job.ts";
import type { Program } from "../assemble.ts";
import { START_MARK } from "../continuation.ts";
import type { Diagnostic, Example, Verdict } from "../example.ts";
import { isTranscript, STEP_MARK, stepsOf } from "../transcript.ts";
import { checkOutputBlock, checkTranscript, stepResults } from "./check-output.ts";
import { checkSession } from "./check-session.ts";
import { missingAtCompileTime, missingAtRunTime, wrongMessage } from "./expected-failure.ts";
import { isPinned, misquotedPins, pinFailure, pinsOf } from "./pins.ts";
import { diagnosticOf, withAuthorsPlaces } from "./places.ts";
import { endedBeforeItsTests, rustRunWarnings } from "./rust-runs.ts";
import { toolErrors } from "./tool-errors.ts";

/** An example with its assembled program and the result of running it. */
export interface Trial {
  settings: Settings;
  example: Example;
  program: Program;
  result: JobResult;
  /** The result of the example that this one continues. */
  before: JobResult | null;
  /** Of a `>>>` session. */
  differences?: Difference[];
}

/** The fields that turn a verdict into a failure, including the reason. */
type Objection = Partial<Verdict> & { reason: string };

const HAPPENED: Record<Outcome, string> = {
  ok: "it ran to its end",
  "compile-error": "it did not compile",
  "runtime-failure": "it failed while running",
  timeout: "it did not finish",
  unsupported: "it could not be tested",
  "internal-error": "the tool that tests it broke down, which is no fault of the example's",
};

export function ignoredVerdict(example: Example): Verdict {
  const nothing = { diagnostics: [], corrections: [], warnings: [], stdout: "", stderr: "" };
  return { ...nothing, example, status: "ignored", outcome: null, reason: null, mismatch: null, cached: false };
}

/** For an example that fails without being tried. */
export function defectVerdict(example: Example, message: string, kind = "annotation"): Verdict {
  const diagnostics = [{ ...example.listing.block.place, kind, message }];
  return {
    ...ignoredVerdict(example),
    status: "failed",
    outcome: "unsupported",
    diagnostics,
    reason: HAPPENED.unsupported,
  };
}

/** Of a notebook's trial, that of the one cell. */
function ownPart(trial: Trial): Trial {
  const { program } = trial;
  if (!program.cell) return trial;
  const { differences, ...result } = resultOfCell(trial.result, program.job, program.cell.index);
  const { goal, expected } = program.cell;
  return { ...trial, result, differences, program: { ...program, job: { ...program.job, goal, expected } } };
}

export function judge(whole: Trial): Verdict {
  const trial = ownPart(whole);
  const verdict = observed(trial);
  const objection =
    wrongOutcome(trial) ??
    unreached(trial) ??
    wrongFailure(trial, verdict) ??
    cutShort(trial, verdict) ??
    wrongOutput(trial, verdict);
  return objection
    ? { ...verdict, ...objection }
    : { ...verdict, status: "passed", warnings: warningsAbout(trial, verdict) };
}

/** What the part that failed has printed. In a transcript that is its last command, on both streams. */
function printedOnFailure({ example, result }: Trial): string {
  return isTranscript(example.listing) ? (stepResults(example, result.stdout).at(-1)?.output ?? "") : result.stderr;
}

function diagnosticsOf(trial: Trial): Diagnostic[] {
  const { example, program, result } = trial;
  const { listing } = example;
  const isCommand = ["shell", "console"].includes(program.job.language) && result.outcome === "runtime-failure";
  const ofTools = isCommand
    ? toolErrors(program, `${printedOnFailure(trial)}\n${isTranscript(listing) ? "" : result.stdout}`)
    : [];
  const own = result.problems.map((problem) => diagnosticOf(program, problem, listing.block.place));
  const lastCommand =
    isCommand &&
    isTranscript(listing) &&
    stepsOf(listing.lines)[stepResults(example, result.stdout).length - 1]?.command[0];
  const help = "if it is meant to fail, end its output with its status, as in `[1]`";
  const placed = own.map((found) =>
    lastCommand ? { ...found, ...lastCommand.place, ...(ofTools.length === 0 && { help }) } : found,
  );
  return [...ofTools.map((problem) => diagnosticOf(program, problem, listing.block.place)), ...placed];
}

function observed(trial: Trial): Verdict {
  const { example, program, result, before } = trial;
  const printedBefore = before?.stdout ?? "";
  const own = result.stdout.startsWith(printedBefore) ? result.stdout.slice(printedBefore.length) : result.stdout;
  const stdout = isTranscript(example.listing) ? own.replace(STEP_MARK, "") : own;
  return {
    ...ignoredVerdict(example),
    status: "failed",
    outcome: result.outcome,
    diagnostics: diagnosticsOf(trial),
    hasUncheckedTypes: result.hasUncheckedTypes,
    wasOnlyCompiled: program.job.goal === "compile",
    // Test harnesses report their failures here.
    stdout:
      result.outcome === "runtime-failure" && !example.expectedOutput ? withAuthorsPlaces(program, stdout) : stdout,
    stderr: withAuthorsPlaces(program, result.stderr.replaceAll(START_MARK, "")),
  };
}

function expectation({ expected, goal }: Job): string {
  if (expected === "compile-error") return "be rejected by the compiler";
  if (expected === "runtime-failure") return "compile and then fail";
  return goal === "compile" ? "compile" : "compile and run";
}

function wrongOutcome({ program: { job }, result: { outcome } }: Trial): Objection | null {
  if (outcome === job.expected) return null;
  const happened = outcome === "ok" && job.goal === "compile" ? "it compiled" : HAPPENED[outcome];
  return { reason: `expected it to ${expectation(job)}, but ${happened}` };
}

/** Fails an example whose own code was never reached, because the example that it continues exited or failed first. */
function unreached({ example, program, result, before }: Trial): Objection | null {
  const pinsALine = pinsOf(example.listing).length > 0 && result.outcome === "compile-error";
  if (result.outcome !== "ok" && before?.outcome === result.outcome && !pinsALine)
    return { reason: "expected its own code to fail, but the example that it continues fails without it" };
  if (program.announcesStart && !result.stderr.includes(START_MARK))
    return { reason: "expected it to run, but the example that it continues ended the program first" };
  return null;
}

/**
 * What the compiler lacked, such as a crate. A pinned error does not count, since the author then means that very
 * error.
 */
function lackedByCompiler(trial: Trial, verdict: Verdict): string | null {
  if (isPinned(trial.example.listing)) return null;
  const source = allText(trial.program.job);
  return missingAtCompileTime(verdict, source) ?? missingAtRunTime(verdict, printedOnFailure(trial), source);
}

function wrongFailure(trial: Trial, verdict: Verdict): Objection | null {
  const { settings, example, program, result } = trial;
  const { listing } = example;
  if (result.outcome === "ok") return null;
  const [source, printed] = [allText(program.job), printedOnFailure(trial)];
  const isRejected = result.outcome === "compile-error";
  // An mdBook that passes `mdbook test` must still pass, so there a missing crate is only a warning.
  const lackedToCompile = settings.isMdBook ? null : lackedByCompiler(trial, verdict);
  const lacked = isRejected ? lackedToCompile : missingAtRunTime(verdict, printed, source);
  if (lacked !== null) {
    return {
      outcome: isRejected ? result.outcome : "unsupported",
      reason: `expected a failure of its own, but it only lacks something here: ${lacked}`,
    };
  }
  // mdBook does not check pins, so its books often have free prose after them, and only the line is compared.
  const missedPin = isRejected
    ? pinFailure(listing, verdict.diagnostics, result.whyIncomplete, !settings.isMdBook)
    : null;
  const reason = missedPin ?? wrongMessage(verdict, result, printed, source);
  return reason === null ? null : { reason };
}

/** Fails an example that exited with 0 before its last command or test, which would otherwise go unchecked. */
function cutShort({ example, program, result }: Trial, verdict: Verdict): Objection | null {
  if (program.job.goal !== "run" || result.outcome !== "ok") return null;
  if (endedBeforeItsTests(verdict)) {
    return {
      outcome: "runtime-failure",
      reason: "expected its tests to pass, but one of them ended the program before the report",
    };
  }
  const steps = isTranscript(example.listing) ? stepsOf(example.listing.lines) : [];
  const skipped = steps.length > 0 ? steps[stepResults(example, result.stdout).length]?.command[0] : undefined;
  if (!skipped) return null;
  const diagnostics = [{ ...skipped.place, kind: "output", message: "the shell ended before this command" }];
  return { diagnostics, reason: "expected every command to run, but one did not" };
}

function wrongOutput({ example, program, result, differences = [] }: Trial, verdict: Verdict): Objection | null {
  const { listing, expectedOutput } = example;
  if (program.job.goal !== "run") return null;
  const wrong = isTranscript(listing)
    ? checkTranscript(listing, stepResults(example, result.stdout))
    : (checkSession(listing, differences) ??
      (expectedOutput && checkOutputBlock(expectedOutput, result.stdout, verdict.stdout)));
  if (!wrong) return null;
  const { place, mismatch, corrections } = wrong;
  const diagnostics = [
    { ...place, kind: "output", message: "the example printed something else" },
    ...verdict.diagnostics,
  ];
  return { diagnostics, mismatch, corrections, reason: "expected the output that the page shows, but it differs" };
}

function warningsAbout(trial: Trial, verdict: Verdict): Verdict["warnings"] {
  const { example, program, result } = trial;
  const { listing } = example;
  if (result.outcome === "compile-error") {
    const lacked = lackedByCompiler(trial, verdict);
    const message = `it is rejected only because something is missing here (${lacked}); pin the intended error, or mark it \`ignore\``;
    return lacked === null ? misquotedPins(listing, verdict.diagnostics) : [{ place: listing.block.place, message }];
  }
  const ofRunner = (result.warnings ?? []).map((problem) => {
    const { file, line, column, message } = diagnosticOf(program, problem, listing.block.place);
    return { place: { file, line, column }, message };
  });
  return listing.language === "rust" && result.outcome === "ok"
    ? rustRunWarnings(verdict, allText(program.job))
    : ofRunner;
}
