/** The messages between the pool and an interpreter's process. */
import type { CompileRequest, Problem, Refusal, RunResult } from "../../rust/api.ts";
import type { JobFile } from "../job.ts";
import type { Backlog } from "./backlog.ts";

export interface Request {
  compile: Omit<CompileRequest, "readModule">;
  /** The files that `mod name;` can load, or the folder on disk that holds them. */
  modules: JobFile[] | { folder: string };
  /** Null only checks the program. */
  run: { args: string[]; seed: number } | null;
}

export interface ThreadData {
  backlog: Backlog;
}

export type Stream = "stdout" | "stderr";

export interface Ending extends Partial<Pick<Refusal, "laterProblems" | "whyIncomplete">> {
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
  | { kind: "ended"; ending: Ending }
  /** Half of the memory is used, which the next program must not be blamed for. */
  | { kind: "bloated" }
  | { kind: "out-of-memory" };
