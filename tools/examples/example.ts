import type { CodeBlock, Page, Place, Project, Warning } from "../book/book.ts";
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
  /** From `error=`: what the failure's message must hold. */
  error: string | null;
  verbatim: boolean;
  /** From `file=`. */
  file: string | null;
  append: boolean;
  /** From `hidelines=`. */
  hiddenPrefix: string | null;
  /** For a block with Twoslash's comments. `listsAllErrors` says that any error besides `errorCodes` is a fault. */
  twoslash?: { compilerOptions: Record<string, unknown>; listsAllErrors: boolean };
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
  /** An mdBook tests an untagged block as Rust, and shows every line of it. */
  isShownAsWritten: boolean;
}

/** A file as it stands after a block. `lines` are the whole file's, and `block` is the last one that changed it. */
export interface FileVersion extends Listing {
  /** Why the blocks alone do not give its text, as when a patch is for a file that a command made. */
  gap: Diagnostic | null;
}

export interface Files extends ReadonlyMap<string, FileVersion> {
  /** The names of the files that code may load by this word, as `mod farm` loads `farm/mod.rs`. */
  loadedAs: (word: string) => string[];
}

export interface Example {
  /**
   * A project's steps are its examples, each `change` that a block makes to a file, and the `check` at a chapter's end.
   * The listing of a check holds its command, and has the place of the chapter's last step.
   */
  role: "example" | "change" | "check";
  project: Project | null;
  page: Page;
  listing: Listing;
  expect: Expectation;
  /** The `output` block that follows, if any. */
  expectedOutput: Listing | null;
  /** The example whose code comes before this one's. */
  continues: Example | null;
  /** The examples of its page that run in one process with it, itself included. Such a one `continues` none. */
  notebook?: Example[];
  /** What the `file=` blocks up to it have written, on its page or in its project, by file name. */
  files: Files;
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

/** Lines of a block, from `start` up to `end`, and what was printed in their place. */
export interface Correction {
  listing: Listing;
  start: number;
  end: number;
  printed: string[];
  /** Whether `...` in the old lines is no wildcard of ours. */
  isLiteral?: boolean;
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
  /** What `--update` would write, if that is enough to mend the example. */
  corrections: Correction[];
  /** Warnings about a run that passed but looks wrong. */
  warnings: Warning[];
  cached: boolean;
  /** For TypeScript whose types were only removed. */
  hasUncheckedTypes?: boolean;
  /** Whether it was compiled and not run, as with `no_run` or `--no-run`. */
  wasOnlyCompiled?: boolean;
  /** For a project's check: the block that broke it. */
  blamed?: Place;
  /** For a project's step that was not tried: the one before it that broke. */
  waitsFor?: Place;
  /** For a step that tested nothing, such as a file that was written. Reports leave it out. */
  isSilent?: boolean;
  /** For today's Rust: the compiler that tested it. */
  engine?: Engine;
  /** For today's Rust, when it was tested for a site: whether the bundled compiler can run it in a reader's page. */
  runsInPage?: boolean;
}
