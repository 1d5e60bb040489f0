// What the page and its workers say to each other.
import type { Ending, Request, Stream } from "../../../tools/runners/bundled/execution.ts";

export interface WorkerTask {
  request: Request;
  /** The texts of the page's `file=` blocks, by name. */
  files: Record<string, string>;
  stdin: string;
  /** The texts of the standard library, by path. A worker is sent each library only once. */
  library: Record<string, string>;
}

export type WorkerMessage =
  /** Compiling is done, so the example's time limit starts now. */
  | { kind: "started" }
  | { kind: "output"; stream: Stream; text: string }
  | { kind: "too-much-output" }
  | { kind: "ended"; ending: Ending };

/** The most characters of output to show. More makes the page sluggish. */
export const MOST_OUTPUT = 50_000;
