// What the page and its worker say to each other.
import type { PageProgram } from "../../../tools/render/browser-data.ts";
import type { Problem } from "../../../tools/rust/api.ts";

export interface RunRequest {
  program: PageProgram;
  /** The examples that this one continues, then its own code. Locations in the answer are in this text. */
  code: string;
  /** The texts of the edition's library, by path. */
  library: Record<string, string>;
}

export type Stream = "stdout" | "stderr";

export interface Ending {
  outcome:
    | "ok"
    | "compiled"
    | "compile-error"
    | "runtime-failure"
    | "timeout"
    | "stopped"
    | "too-much-output"
    | "unsupported"
    | "internal-error";
  /** Only a program that does not compile can have several. */
  problems?: Problem[];
}

export type WorkerMessage = { kind: "output"; stream: Stream; text: string } | { kind: "end"; ending: Ending };
