import type { CodeBlock, Page, Place } from "../book/book.ts";
import type { Outcome } from "../runners/job.ts";
import type { Engine } from "../runners/settings.ts";

export type { Outcome };

export type Expectation = "pass" | "no_run" | "should_fail" | "compile_fail" | "ignore";

export interface ShownLine {
  /** Without the hidden-line prefix. */
  text: string;
  hidden: boolean;
  place: Place;
}

/** What the words of a block's info string say. */
export interface Annotations {
  /** What the example must do when it is not ignored, or when `--include-ignored` is given. */
  expect: Exclude<Expectation, "ignore">;
  ignore: boolean;
  notrust: boolean;
  output: boolean;
  continues: boolean;
  testHarness: boolean;
  standalone: boolean;
  edition: string | null;
  /** Such as `E0382`. */
  errorCodes: string[];
  /** From `file=`. */
  file: string | null;
  /** From `hidelines=`. */
  hiddenPrefix: string | null;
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
  annotations: Annotations;
  lines: ShownLine[];
}

export interface Example {
  page: Page;
  listing: Listing;
  expect: Expectation;
  /** The `output` block that follows, if any. */
  expectedOutput: Listing | null;
  /** The example whose code comes before this one's. */
  continues: Example | null;
  /** The `file=` blocks above it on its page, by file name. */
  files: ReadonlyMap<string, Listing>;
  /** Why it fails without being tried, such as an edition that does not exist. */
  defect: string | null;
}

export interface Diagnostic extends Place {
  kind: string;
  message: string;
  /** Just past the end, if that is on the same line. */
  endColumn?: number;
  /** Such as `E0382`. */
  code?: string;
  label?: string;
  help?: string;
  notes?: Diagnostic[];
}

/** An example that did not print what it must. */
export interface OutputMismatch {
  expected: string;
  actual: string;
}

export interface Verdict {
  example: Example;
  status: "passed" | "failed" | "ignored";
  outcome: Outcome | null;
  diagnostics: Diagnostic[];
  /** For an example that continues another, only what its own part printed. */
  stdout: string;
  stderr: string;
  /** For a failed example: what was expected and what happened. */
  reason: string | null;
  mismatch: OutputMismatch | null;
  cached: boolean;
  /** For today's Rust: who judged it. */
  engine?: Engine;
  /** For today's Rust, when it was tested for a site: whether the bundled compiler can run it in a reader's page. */
  runsInPage?: boolean;
}
