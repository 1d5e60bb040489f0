/** The messages between the pool and an interpreter's process. */
import type { CompileRequest, Problem, Refusal, RunResult } from "../../rust/api.ts";
import type { JobFile } from "../job.ts";

export interface Request {
  compile: Omit<CompileRequest, "readModule">;
  /** The files that `mod name;` can load, or the folder on disk that holds them. */
  modules: JobFile[] | { folder: string };
  /** Null only checks the program. */
  run: { args: string[]; seed: number } | null;
}

export type Stream = "stdout" | "stderr";

export interface Ending {
  outcome: (RunResult | Refusal)["outcome"];
  /** Whether the program passed every static check. */
  compiled: boolean;
  exitCode: number | null;
  problem: Problem | null;
}

export type Reply =
  /** The library is ready, so from now on the time is the program's own. */
  | { kind: "started" }
  | { kind: "output"; stream: Stream; text: string }
  /** `isBloated` means that so much memory is still held that the next program could be blamed for it. */
  | { kind: "ended"; ending: Ending; isBloated: boolean }
  | { kind: "out-of-memory" };
