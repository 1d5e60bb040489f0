/** The messages between the pool and a compiler's process. */
import type { JobFile } from "../job.ts";
import type { Backlog } from "./backlog.ts";
import type { Ending, Request, Stream } from "./execution.ts";

export interface Task {
  request: Request;
  /** The files that the compiler can read besides the main one, or the folder on disk that holds them. */
  sources: JobFile[] | { folder: string };
  /** The files in the running program's working folder. */
  files: Map<string, Uint8Array>;
}

export interface ThreadData {
  backlog: Backlog;
}

export type Reply =
  /** The process is up and its compiler is loaded. */
  | { kind: "compiling" }
  /** Compiling is done, so the example's time limit starts now. */
  | { kind: "started" }
  | { kind: "output"; stream: Stream; bytes: Uint8Array }
  | { kind: "ended"; ending: Ending }
  /**
   * The process uses half of its memory limit, and must be replaced so that the next program is not blamed for that.
   */
  | { kind: "bloated" }
  | { kind: "out-of-memory" };
