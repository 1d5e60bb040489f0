import type { CodeBlock, Page, Place } from "../book/book.ts";

export type Expectation = "pass" | "no_run" | "should_fail" | "compile_fail" | "ignore";

export type Outcome = "ok" | "compile-error" | "runtime-failure" | "timeout" | "unsupported" | "internal-error";

export interface ShownLine {
  /** Without the hidden-line prefix. */
  text: string;
  hidden: boolean;
  place: Place;
}

/** What a code block is, whether or not it is an example. */
export interface Listing {
  block: CodeBlock;
  /** Lower case, with aliases folded (`rs` is `rust`); null for plain text. */
  language: string | null;
  /** For Rust: `2012-07`, `2021`. */
  edition: string | null;
  /** The words of the info string, for the HTML. */
  classes: string[];
  lines: ShownLine[];
}

export interface Example {
  page: Page;
  listing: Listing;
  expect: Expectation;
  /** The `output` block that follows, if any. */
  expectedOutput: Listing | null;
}

export interface Diagnostic extends Place {
  kind: string;
  message: string;
}

export interface Verdict {
  example: Example;
  status: "passed" | "failed" | "ignored";
  outcome: Outcome | null;
  diagnostics: Diagnostic[];
  stdout: string;
  stderr: string;
}
