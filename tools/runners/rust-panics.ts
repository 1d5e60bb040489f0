/** Reads what a program of today's Rust prints when it fails, whichever engine compiled it. It needs no Node. */
import type { JobProblem } from "./job.ts";

const PANIC = /^thread '(.*)'(?: \(\d+\))? panicked at (.+):(\d+):(\d+):\n(.*(?:\n(?!note: |stack backtrace|$).*)*)/gm;

/** Why a program failed. A test harness reports its panics on standard output. */
export function runtimeProblem(printed: string, isOwn: (file: string) => boolean): JobProblem | null {
  if (printed.includes("has overflowed its stack")) {
    return { kind: "stack-overflow", message: "the stack overflowed; look for endless recursion", position: null };
  }
  const panics = [...printed.matchAll(PANIC)];
  const panic = panics.findLast(([, thread]) => thread === "main") ?? panics[0];
  if (panic) {
    const [, , file = "", line, column, message] = panic;
    const position = isOwn(file) ? { file, line: Number(line), column: Number(column) } : null;
    return { kind: "panic", message: `panicked: ${message}`, position };
  }
  const returned = /^Error: .*/m.exec(printed)?.[0];
  return returned === undefined ? null : { kind: "failure", message: `\`main\` returned ${returned}`, position: null };
}

/** Without the thread's id, which differs on every run, and advice that cannot be followed here. */
export function tidyPanics(text: string): string {
  return text
    .replace(/^(thread '.*') \(\d+\)(?= panicked| has overflowed)/gm, "$1")
    .replace(/^note: run with `RUST_BACKTRACE=1`.*\n/gm, "");
}

/** What a program printed, without the parts that differ from run to run. */
export function tidyOutput(stdout: string, stderr: string, isTestHarness: boolean): { stdout: string; stderr: string } {
  return {
    stdout: isTestHarness ? tidyPanics(stdout).replace(/; finished in [\d.]+s$/m, "") : stdout,
    stderr: tidyPanics(stderr),
  };
}
