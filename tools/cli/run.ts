import { randomInt } from "node:crypto";
import { basename, dirname, join, resolve } from "node:path";
import type { Place } from "../book/book.ts";
import { lineOf, UsageError } from "../book/errors.ts";
import { settingsFolderAbove } from "../book/locate.ts";
import { isFile } from "../book/paths.ts";
import { loadSettings } from "../book/settings/load-settings.ts";
import { decodeFile, readText, startReading, withUnixLineEnds } from "../book/text/read-text.ts";
import type { Diagnostic } from "../examples/example.ts";
import { type FindLine, showDiagnostic } from "../examples/reports/show-diagnostic.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { loggingEnvironment, problemsOf } from "../runners/bundled/bundled-runner.ts";
import { createInterpreterPool, type InterpreterPool } from "../runners/bundled/pool.ts";
import type { Ending, Request } from "../runners/bundled/protocol.ts";
import type { JobProblem } from "../runners/job.ts";
import { type Limit, limitProblem } from "../runners/limits.ts";
import { HISTORIC_EDITIONS, type HistoricEdition, isHistoricEdition } from "../rust/common/editions.ts";
import type { SharedFlags } from "./flags.ts";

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
  const requestIn = (edition: HistoricEdition): Request => ({
    compile: { edition, source, fileName: basename(path), testHarness: flags.test, environment: loggingEnvironment() },
    modules: { folder },
    run: { args: [basename(path, ".rs"), ...args], seed: randomInt(2 ** 31) },
  });
  const editions = editionsToTry(folder, flags.edition);
  const pool = createInterpreterPool();
  try {
    const { ending, edition } = await runInFirstThatCompiles(pool, editions.map(requestIn), flags.timeout ?? null);
    if ("limit" in ending) {
      // Only a reader that has gone away stops the output.
      if (ending.limit !== "output")
        printProblem(path, { ...limitProblem(ending.limit, flags.timeout ?? 0), help: undefined });
      return ending.limit === "output" ? 0 : RUNTIME_FAILURE;
    }
    const guess =
      editions.length > 1
        ? [`note: no edition accepts this program; ${edition} gets furthest, and --edition chooses another`]
        : [];
    // A program that fails has said why itself.
    const problems = ending.outcome === "runtime-failure" ? [] : problemsOf(ending);
    for (const problem of problems) {
      printProblem(path, problem, !ending.compiled && problem === problems.at(-1) ? guess : []);
    }
    return ending.exitCode ?? (ending.compiled ? RUNTIME_FAILURE : COMPILE_ERROR);
  } finally {
    pool.close();
  }
}

/** The flag's, else that of the book around the file, else each from the newest on. */
function editionsToTry(folder: string, flag: string | undefined): HistoricEdition[] {
  if (flag !== undefined && !isHistoricEdition(flag)) {
    throw new UsageError(
      `\`doc run\` speaks the editions ${HISTORIC_EDITIONS.join(", ")}, and not \`${flag}\`; today's Rust needs rustc`,
    );
  }
  const bookFolder = flag === undefined ? settingsFolderAbove(folder) : null;
  const edition = bookFolder === null ? flag : loadSettings(startReading(bookFolder), bookFolder, {}).edition;
  return edition && isHistoricEdition(edition) ? [edition] : HISTORIC_EDITIONS.toReversed();
}

type Attempt = { ending: Ending | { limit: Limit }; edition: HistoricEdition };

async function runInFirstThatCompiles(
  pool: InterpreterPool,
  requests: Request[],
  seconds: number | null,
): Promise<Attempt> {
  const refusals: { ending: Ending; edition: HistoricEdition }[] = [];
  for (const request of requests) {
    const write = (stream: "stdout" | "stderr", text: string): boolean => {
      process[stream].write(text);
      return !process[stream].destroyed && process[stream].errored === null;
    };
    const ending = await pool.execute({ request, seconds, write });
    const { edition } = request.compile;
    if ("limit" in ending || ending.compiled) return { ending, edition };
    refusals.push({ ending, edition });
  }
  return refusals.reduce((best, next) => (progressOf(next.ending) > progressOf(best.ending) ? next : best));
}

/** An error of a later phase, or further down, means that the edition understood more. */
function progressOf({ problem }: Ending): number {
  const phase = ["syntax", "name"].indexOf(problem?.kind ?? "");
  return (phase < 0 ? 2 : phase) * 1e9 + (problem?.location?.line ?? 0);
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
