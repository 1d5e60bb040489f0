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
  /** From now on the time is the example's own. */
  | { kind: "started" }
  | { kind: "output"; stream: Stream; text: string }
  | { kind: "too-much-output" }
  | { kind: "ended"; ending: Ending };

/** In characters. More than this makes the page sluggish, and nobody reads it. */
export const MOST_OUTPUT = 50_000;
