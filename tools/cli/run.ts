import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Place } from "../book/book.ts";
import { lineOf, UsageError } from "../book/errors.ts";
import { settingsFolderAbove } from "../book/locate.ts";
import { EDITIONS, unknownEditionMessage } from "../book/settings/editions.ts";
import { loadSettings } from "../book/settings/load-settings.ts";
import { decodeFile, readText, startReading } from "../book/text/read-text.ts";
import type { Diagnostic } from "../examples/example.ts";
import { type FindLine, showDiagnostic } from "../examples/reports/show-diagnostic.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { loggingEnvironment, problemsOf } from "../runners/bundled/bundled-runner.ts";
import type { Ending, Stream } from "../runners/bundled/execution.ts";
import { type CompilerPool, createCompilerPool } from "../runners/bundled/pool.ts";
import type { Task } from "../runners/bundled/protocol.ts";
import type { JobProblem } from "../runners/job.ts";
import { type Limit, limitProblem } from "../runners/limits.ts";
import { HISTORIC_EDITIONS, isHistoricEdition } from "../rust/common/editions.ts";
import { withUnixLineEnds } from "../system/encoding.ts";
import { isFile, isInside, relativeName } from "../system/paths.ts";
import type { SharedFlags } from "./flags.ts";
import { printNote } from "./print-error.ts";

export interface RunFlags extends SharedFlags {
  test?: boolean;
}

const COMPILE_ERROR = 1;
const RUNTIME_FAILURE = 101;

export async function runCommand(path: string, args: string[], flags: RunFlags): Promise<number> {
  if (!isFile(path)) throw new UsageError(`there is no file \`${path}\``);
  if (/\.(md|markdown)$/i.test(path)) throw new UsageError(`\`${path}\` is Markdown; \`doc test\` runs its examples`);
  const folder = dirname(resolve(path));
  const source = withUnixLineEnds(decodeFile(path, path).text);
  const files = filesNamedBy(args, source);
  const taskIn = (edition: string): Task => ({
    request: {
      edition,
      source,
      fileName: basename(path),
      testHarness: flags.test ?? false,
      isExample: false,
      environment: loggingEnvironment(),
      run: { args: [basename(path, ".rs"), ...args], seed: randomInt(2 ** 31) },
    },
    sources: { folder },
    files,
  });
  const editions = editionsToTry(folder, flags.edition);
  const pool = createCompilerPool({ stdin: "inherit" });
  try {
    const { ending, edition } = await runInFirstThatCompiles(pool, editions.map(taskIn), flags.timeout ?? null);
    if ("limit" in ending) {
      // The output limit is reached only when the reader of the pipe, such as `head`, has exited.
      if (ending.limit === "output") return 0;
      printProblem(path, { ...limitProblem(ending.limit, flags.timeout ?? 0), help: undefined });
      return RUNTIME_FAILURE;
    }
    // A program that fails has said why itself.
    const problems = ending.outcome === "runtime-failure" ? [] : problemsOf(ending);
    const guess = `note: no edition accepts this program; ${edition} gets furthest, and --edition chooses another`;
    for (const problem of problems) {
      printProblem(
        path,
        problem,
        !ending.compiled && editions.length > 1 && problem === problems.at(-1) ? [guess] : [],
      );
    }
    if (ending.compiled && edition !== editions[0] && process.stderr.isTTY) {
      printNote("note", `this ran as Rust ${edition}; \`--edition ${editions[0]}\` shows why that edition rejects it`);
    }
    return ending.exitCode ?? (ending.compiled ? RUNTIME_FAILURE : COMPILE_ERROR);
  } finally {
    pool.close();
  }
}

/** A program cannot reach the disk, so it gets copies of the files below the current folder that it is known to name. */
function filesNamedBy(args: string[], source: string): Map<string, Uint8Array> {
  const literals = [...source.matchAll(/"([\w./ -]+)"/g)].map(([, text = ""]) => text);
  const paths = [...args, ...literals].map((name) => resolve(name));
  const found = paths.filter((path) => isInside(process.cwd(), path) && isFile(path));
  return new Map(found.map((path) => [relativeName(process.cwd(), path), readFileSync(path)]));
}

/** The editions to try in order: the flag's; or the surrounding book's or the newest, followed by the historic ones. */
function editionsToTry(folder: string, flag: string | undefined): string[] {
  if (flag !== undefined && !EDITIONS.includes(flag)) throw new UsageError(unknownEditionMessage(flag));
  if (flag !== undefined) return [flag];
  const bookFolder = settingsFolderAbove(folder);
  const edition = bookFolder === null ? null : loadSettings(startReading(bookFolder), bookFolder, {}).edition;
  if (isHistoricEdition(edition)) return [edition];
  return [...(edition === null ? ["2024", "2021"] : [edition]), ...HISTORIC_EDITIONS.toReversed()];
}

type Attempt = { ending: Ending | { limit: Limit }; edition: string };

function writeThrough(stream: Stream, bytes: Uint8Array): boolean {
  process[stream].write(bytes);
  return !process[stream].destroyed && process[stream].errored === null;
}

async function runInFirstThatCompiles(pool: CompilerPool, tasks: Task[], seconds: number | null): Promise<Attempt> {
  const failures: { ending: Ending; edition: string }[] = [];
  for (const task of tasks) {
    const ending = await pool.execute({ task, seconds, write: writeThrough });
    const { edition } = task.request;
    if ("limit" in ending || ending.compiled) return { ending, edition };
    failures.push({ ending, edition });
  }
  return failures.reduce((best, next) => (isFurther(next.ending, best.ending) ? next : best));
}

const EARLY_PHASES = ["syntax", "name"];

/**
 * Whether the first attempt got further than the other: to a later phase, or to a later line in the syntax or name
 * phase.
 */
function isFurther({ problem }: Ending, { problem: other }: Ending): boolean {
  const phaseOf = (kind = ""): number => (EARLY_PHASES.includes(kind) ? EARLY_PHASES.indexOf(kind) : Infinity);
  const [phase, otherPhase] = [phaseOf(problem?.kind), phaseOf(other?.kind)];
  if (phase !== otherPhase) return phase > otherPhase;
  return phase !== Infinity && (problem?.location?.line ?? 0) > (other?.location?.line ?? 0);
}

function printProblem(path: string, { position, notes = [], ...rest }: JobProblem, remarks: string[] = []): void {
  const placeOf = (at: JobProblem["position"]): Place =>
    at ? { ...at, file: join(dirname(path), at.file), column: at.column ?? 1 } : lineOf(path, 1);
  const diagnostic: Diagnostic = {
    ...rest,
    ...placeOf(position),
    notes: notes.map((note) => ({ ...placeOf(note.position), kind: "note", message: note.text })),
  };
  const reading = startReading(process.cwd());
  const findLine: FindLine = ({ file, line }) => {
    const text = position ? readText(reading, resolve(file))?.split("\n")[line - 1] : undefined;
    return text === undefined ? undefined : { text, column: 1, hidden: false };
  };
  const style = { ...terminalStyle(process.stderr, "."), fileName: (file: string) => file };
  process.stderr.write(`${showDiagnostic(diagnostic, findLine, style, remarks).join("\n")}\n`);
}
