import type { HistoricEdition, ModernEdition } from "./common/editions.ts";
import type { Location } from "./common/span.ts";

/** Gives the text of a library file by its path below `library/`. */
export type ReadLibraryFile = (path: string) => string;

export interface CompileRequest {
  edition: HistoricEdition;
  source: string;
  /** Appears in locations. Its stem names the crate, for `RUST_LOG` and `module_path!`. */
  fileName: string;
  /** Gives the file of a `mod name;` by its `/`-separated path from the main file's folder, or null. */
  readModule?: (path: string) => string | null;
  /** Run the `#[test]` functions instead of `main`. */
  testHarness?: boolean;
  /** Examples in a book get the conveniences of their day: an implied `use std;`, or open feature gates. */
  isExample?: boolean;
  /** What `#env` and `env!` see. */
  environment?: Record<string, string>;
}

export interface Problem {
  kind: string;
  /** In today's Rust: rustc's code, such as `E0382`, or the name of a denied lint. */
  code?: string;
  message: string;
  location: Location | null;
  label?: string;
  notes: { location: Location; text: string }[];
  help?: string;
}

export interface CompileFailure {
  outcome: "compile-error" | "unsupported" | "internal-error";
  /** The first that was found. */
  problem: Problem;
  /** The other errors of a program that does not compile, in the order found. */
  laterProblems: Problem[];
  /** Why such a program may have still more, as a clause. Null if every check ran. */
  whyIncomplete: string | null;
}

/** All that a running program can reach. */
export interface Host {
  /** The program's name, then its arguments. */
  args: string[];
  environment: Record<string, string>;
  /** Milliseconds since 1970. */
  now: () => number;
  seed: number;
  /** An exception from either writer stops the program at once, and `run` throws it on. */
  writeStdout: (text: string) => void;
  writeStderr: (text: string) => void;
}

export type RunResult =
  | { outcome: "ok"; exitCode: 0 }
  | { outcome: "runtime-failure"; exitCode: number; problem: Problem }
  /** The program would never end, as in a deadlock. */
  | { outcome: "timeout"; problem: Problem }
  | { outcome: "unsupported" | "internal-error"; problem: Problem };

export interface CheckedProgram {
  outcome: "ok";
  /** Emits JavaScript and runs it to the end. The caller enforces the time limit, from outside. */
  run: (host: Host) => RunResult;
}

export interface Interpreter {
  /** Runs every static check. An edition's library is prepared on first use and then kept. */
  compile: (request: CompileRequest) => CheckedProgram | CompileFailure;
}

export interface ModernRequest {
  edition: ModernEdition;
  source: string;
  /** Appears in locations. */
  fileName: string;
  /** For `module_path!` and `type_name`. The default is the stem of `fileName`. */
  crateName?: string;
  /** Gives the file of a `mod name;` or an `include_str!` by its `/`-separated path from the main file's folder. */
  readFile?: (path: string) => string | null;
  /** Run the `#[test]` functions instead of `main`. */
  testHarness?: boolean;
  /** What `env!` sees. */
  environment?: Record<string, string>;
}

/** All that a running program of today's Rust can reach. */
export interface Sandbox {
  /** The program's name, then its arguments. */
  args: string[];
  environment: Record<string, string>;
  /** Milliseconds since 1970. */
  now: () => number;
  /** Seeds `HashMap`, so callers pass a fresh one for each run. */
  seed: number;
  /** The working folder's files by `/`-separated path. The program changes only a copy. */
  files: ReadonlyMap<string, Uint8Array>;
  /** The next bytes of standard input, or none at its end. */
  readStdin: () => Uint8Array;
  /** An exception from either writer stops the program at once, and `run` throws it on. */
  writeStdout: (bytes: Uint8Array) => void;
  writeStderr: (bytes: Uint8Array) => void;
  /** Called once the WebAssembly is ready, just before it runs. */
  onStart?: () => void;
}

export interface ModernProgram {
  outcome: "ok";
  /** Runs to the end, and must be called before the next `compile`. The caller enforces the time limit, from outside. */
  run: (sandbox: Sandbox) => RunResult;
}

export interface ModernCompiler {
  /** Runs every static check. What it has prepared of the library is kept for later calls. */
  compile: (request: ModernRequest) => ModernProgram | CompileFailure;
}
