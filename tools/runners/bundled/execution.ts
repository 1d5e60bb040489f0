/** One compilation and run in a bundled compiler. A reader's page uses this too, so it needs no Node. */
import type { CompileFailure, Problem, ReadLibraryFile, RunResult } from "../../rust/api.ts";

export interface Request {
  edition: string;
  source: string;
  fileName: string;
  testHarness: boolean;
  /** An example in a book is compiled as the documentation tool of its day would. */
  isExample: boolean;
  environment: Record<string, string>;
  /** Null only checks the program. */
  run: { args: string[]; seed: number } | null;
}

export type Stream = "stdout" | "stderr";

/** All that a compiler and its program can reach. */
export interface Io {
  /** The text of a module or an included file, by its path from the main file's folder. */
  readSource: (path: string) => string | null;
  /** The files that the running program finds in its working folder. */
  files: ReadonlyMap<string, Uint8Array>;
  /** The next bytes of standard input, or none at its end. */
  readStdin: () => Uint8Array;
  write: (stream: Stream, bytes: Uint8Array) => void;
  /** Called when the example's time limit starts to count. */
  onStart: () => void;
}

export interface Ending extends Partial<Pick<CompileFailure, "laterProblems" | "whyIncomplete">> {
  outcome: (RunResult | CompileFailure)["outcome"];
  /** Whether the program passed every static check. */
  compiled: boolean;
  exitCode: number | null;
  problem: Problem | null;
}

export type Execute = (request: Request, io: Io) => Ending;

/** What `historic.ts` and `modern.ts` each export. The result keeps its library prepared from one call to the next. */
export type CreateExecutor = (readLibraryFile: ReadLibraryFile) => Execute;

/** Fixed, so that an example prints the same on every run. */
export const EXAMPLE_SEED = 1;

export const SUCCEEDED: Ending = { outcome: "ok", compiled: true, exitCode: 0, problem: null };

export function endingOfFailedCompilation(failure: CompileFailure): Ending {
  return { ...failure, compiled: false, exitCode: null };
}

export function endingOfRun(result: RunResult): Ending {
  return { compiled: true, exitCode: null, problem: null, ...result };
}
