/** Loaded into an example's own Node process. It reports the failures after which Node would still exit with 0. */

import { appendFileSync } from "node:fs";
import { format } from "node:util";
import { installValueChecks } from "./node-values.ts";

const reportPath = process.env.PROOFBOOK_REPORT;
delete process.env.PROOFBOOK_REPORT;

function framesOf(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  return [...stack.matchAll(/^ +at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/gm)].flatMap(([, file = "", line = ""]) => [
    file,
    line,
  ]);
}

/** Appends a record to the report file, in the format that hook-report.ts reads. */
function report(kind: string, message: string, frames: string[] = []): void {
  const fields = [kind, message.replace(/\s+/g, " "), ...frames];
  if (reportPath) appendFileSync(reportPath, `${fields.join("\t")}\n`);
}

/** It does not throw, since the example may rely on going on, or catch what is thrown. */
function assert(condition?: unknown, ...message: unknown[]): void {
  if (condition) return;
  const error = new Error(message.length > 0 ? format(...message) : "`console.assert` failed");
  error.name = "AssertionError";
  Error.captureStackTrace(error, assert);
  process.stderr.write(`${error.stack}\n`);
  report("exception", String(error), framesOf(error));
}

/** Tells of a logged error, and of anything that a promise hands straight to the logger. */
function watchingForErrors(log: typeof console.error, takesAnyReason: boolean): typeof console.error {
  return function watched(...args: unknown[]): void {
    const caller = new Error();
    Error.captureStackTrace(caller, watched);
    const isHandler = takesAnyReason && framesOf(caller).every((field) => /^(?:node:|\d+$)/.test(field));
    const error = args.find((arg) => arg instanceof Error);
    if (error || isHandler) report("logged", String(error ?? format(...args)), framesOf(error));
    log(...args);
  };
}

installValueChecks(report);
console.assert = assert;
console.error = watchingForErrors(console.error, true);
console.warn = watchingForErrors(console.warn, false);
console.log = watchingForErrors(console.log, false);

let hasFailedTest = false;
// Adding a hook starts the test runner, and so is only for an example that has tests.
if (process.env.PROOFBOOK_HAS_TESTS) {
  delete process.env.PROOFBOOK_HAS_TESTS;
  const { afterEach } = await import("node:test");
  afterEach((context) => {
    if ("passed" in context && context.passed === false) hasFailedTest = true;
  });
}

// An exit with 0 ends the test runner before its report. Older versions note a failure only in `process.exitCode`.
const exit = process.exit.bind(process);
process.exit = (status) => {
  const hasFailed = hasFailedTest || Boolean(process.exitCode);
  if (hasFailed && Number(status ?? process.exitCode ?? 0) === 0)
    report("test", "a test failed before the example exited with 0");
  return exit(status);
};
