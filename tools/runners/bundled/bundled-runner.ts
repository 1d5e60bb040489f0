/** Runs the dated editions of Rust in the bundled interpreter. */
import type { Problem } from "../../rust/api.ts";
import { type HistoricEdition, isHistoricEdition } from "../../rust/common/editions.ts";
import type { Location } from "../../rust/common/span.ts";
import type { Job, JobProblem, JobResult, Position, RunContext, Runner } from "../job.ts";
import { MAX_OUTPUT_BYTES, stoppedAt } from "../limits.ts";
import type { InterpreterPool } from "./pool.ts";
import type { Ending, Request } from "./protocol.ts";

/** Fixed, so that an example prints the same on every run. */
const EXAMPLE_SEED = 1;

/** The one variable of ours that a program sees. */
export function loggingEnvironment(): Record<string, string> {
  const { RUST_LOG } = process.env;
  return RUST_LOG === undefined ? {} : { RUST_LOG };
}

export function bundledRunner({ settings, slots }: RunContext, pool: InterpreterPool): Runner {
  const environment = loggingEnvironment();
  const runJob = async (job: Job): Promise<JobResult> => {
    const printed = { stdout: "", stderr: "" };
    const result = await pool.execute({
      request: requestFor(job, environment),
      seconds: settings.timeoutSeconds,
      write: (stream, text) => {
        printed[stream] += text;
        return printed.stdout.length + printed.stderr.length <= MAX_OUTPUT_BYTES;
      },
    });
    if ("limit" in result) return stoppedAt(result.limit, settings.timeoutSeconds, printed);
    const { outcome, whyIncomplete } = result;
    return { outcome, problems: problemsOf(result), ...(whyIncomplete && { whyIncomplete }), ...printed };
  };
  return {
    fingerprint: async () => JSON.stringify(environment),
    run: (jobs) => jobs.map((job) => slots.use(() => runJob(job))),
  };
}

function editionOf({ edition }: Job): HistoricEdition {
  if (!isHistoricEdition(edition)) throw new Error(`${edition} is not a bundled edition`);
  return edition;
}

function requestFor(job: Job, environment: Record<string, string>): Request {
  const { main, testHarness } = job;
  return {
    compile: {
      edition: editionOf(job),
      source: main.text,
      fileName: main.name,
      testHarness,
      isExample: true,
      environment,
    },
    modules: job.files,
    run: job.goal === "run" ? { args: ["main"], seed: EXAMPLE_SEED } : null,
  };
}

function positionOf({ file, line, column, endLine, endColumn }: Location): Position {
  return endLine === line ? { file, line, column, endColumn } : { file, line, column };
}

export function problemsOf({ problem, laterProblems = [] }: Ending): JobProblem[] {
  return problem ? [problem, ...laterProblems].map(jobProblem) : [];
}

function jobProblem({ kind, message, location, label, help, notes }: Problem): JobProblem {
  return {
    kind,
    message,
    position: location && positionOf(location),
    label,
    help,
    notes: notes.map((note) => ({ position: positionOf(note.location), text: note.text })),
  };
}
