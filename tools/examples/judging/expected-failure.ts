/** Whether an example that must fail did so for a reason of its own, and for the one that `error=` names. */
import type { JobResult } from "../../runners/job.ts";
import { maskRust } from "../../rust/common/outline.ts";
import type { Diagnostic, Verdict } from "../example.ts";
import { withoutColours } from "./match-output.ts";

/**
 * Messages that show a missing command or module. Matching text is safe here, since a false match only fails an
 * example.
 */
const MISSING_AT_RUN_TIME = [
  /^.*(?:: command not found|: \d+: [^:\n]+: not found|env: .*: No such file or directory)$/m,
  /^.*(?:ModuleNotFoundError: |: No module named |\b(?:ERR_)?MODULE_NOT_FOUND\b|ERR_UNKNOWN_BUILTIN_MODULE).*/m,
  /^.*(?:Cannot find (?:module|package) '|\bspawn(?:Sync)? \S+ ENOENT|cannot load such file|Can't locate \S+ in @INC).*/m,
  /^.*(?:error while loading shared libraries|no such command: `|\b(?:failed|exited) with status 127\b|exit status 127\b).*/m,
];

/** A crate that is not there, a module's file, a compiler that takes `#![feature]`, and a package with its types. */
const MISSING_CODES = ["E0463", "E0583", "E0554", "TS2307", "TS2688", "TS7016", "TS2580", "TS2591"];
const STANDARD_MODULES = new Set(
  `alloc any arch array ascii atomic borrow boxed cell char clone cmp collections convert core default env error ffi
  fmt fs future hash hint io iter marker mem mpsc net num ops option os panic path pin process ptr rc result self slice
  std str string super sync task thread time vec`.split(/\s+/),
);

/** rustc says the same of a crate that is missing and of a module that is out of scope, which may be the point. */
function namesMissingCrate({ code, message }: Diagnostic, source: string): boolean {
  if (code !== "E0432" && code !== "E0433") return false;
  const name = /(?:unresolved imports?|crate(?: or module)?|could not find|maybe a missing) `([a-z_][a-z\d_]*)`/.exec(
    message,
  )?.[1];
  if (name === undefined || STANDARD_MODULES.has(name) || / in `/.test(message)) return false;
  return !new RegExp(`\\b(?:mod|as|fn|let|mut|struct|enum)\\s+${name}\\b`).test(maskRust(source));
}

/** What the example lacked on this machine, if that is why it was rejected. `source` is all of its code. */
export function missingAtCompileTime({ diagnostics }: Verdict, source: string): string | null {
  const missing = diagnostics.find(
    (found) => MISSING_CODES.includes(found.code ?? "") || namesMissingCrate(found, source),
  );
  return missing?.message ?? null;
}

export function saysSomethingIsMissing(printed: string): boolean {
  return MISSING_AT_RUN_TIME.some((pattern) => pattern.test(printed));
}

/** `printed` is what the failing part wrote about its failure. */
export function missingAtRunTime({ diagnostics, example }: Verdict, printed: string, source: string): string | null {
  const said = [...diagnostics.map(({ message }) => message), withoutEchoes(printed, source)].join("\n");
  const startsPrograms = example.listing.language === "rust" && /\bCommand\s*::\s*new\b/.test(source);
  const patterns = [...MISSING_AT_RUN_TIME, ...(startsPrograms ? [/^.*(?:kind: NotFound|\(os error 2\)).*/m] : [])];
  return patterns.map((pattern) => pattern.exec(said)?.[0].trim()).find(Boolean) ?? null;
}

/** A stack trace quotes lines of the program, and their words are not the failure's. */
function withoutEchoes(printed: string, source: string): string {
  const code = new Set(source.split("\n").map((line) => line.trim()));
  return withoutColours(printed)
    .split("\n")
    .filter((line) => !code.has(line.replace(/^\s*(?:\d+ )?\|/, "").trim()))
    .join("\n");
}

/** Where the failure is one exception or panic, what was printed before it is not part of its message. */
function messageOf({ diagnostics }: Verdict, printed: string, source: string): string {
  const said = diagnostics.flatMap(({ message, label, code, notes = [] }) => [
    message,
    label,
    code,
    ...notes.map((note) => note.message),
  ]);
  const [first] = diagnostics;
  const start = !first || first.kind === "failure" ? 0 : printed.lastIndexOf(first.message);
  return [...said, start < 0 ? "" : withoutEchoes(printed.slice(start), source)].join("\n");
}

/** How the failure differs from the one that `error=` names, or null if it does not. */
export function wrongMessage(
  verdict: Verdict,
  { whyIncomplete }: JobResult,
  printed: string,
  source: string,
): string | null {
  const wanted = verdict.example.listing.annotations.error;
  if (wanted === null || messageOf(verdict, printed, source).includes(wanted)) return null;
  const instead = whyIncomplete
    ? `found none before checking stopped: ${whyIncomplete}`
    : "it failed with another message";
  return `expected a failure that says "${wanted}", but ${instead}`;
}
