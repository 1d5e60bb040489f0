/** Reads what Node prints when a module fails. */
import { isOwnFile, type Job, type JobProblem, type Position } from "../job.ts";
import type { Failed } from "../process/example-process.ts";

import { javaScriptImports } from "../purity.ts";

const UNSETTLED_AWAIT = 13;
const NODES_OWN_LINES = /^(?:node:internal\S+\n.*\n *\^+\n+|Node\.js v.*\n?|\(Use `node --trace-uncaught.*\n)/gm;
const NODES_OWN_FRAME =
  /^ +(?:at )?.*(?:node:(?:internal|async_hooks)|node-(?:hooks|assertions|require|cells)\.js)\S*( \{)?\n/gm;
const ERROR_LINE = /^\w*(?:Error|Exception)(?: \[\w+\])?(?::.*)?$/m;
/** Matches a failed test in the TAP report of `node:test`. */
const FAILED_TEST = /^ *not ok \d+ - (?!.* # TODO)(.*)(?:\n.*)*?\n +error: (?:\|-\n)? *(.*)/m;
/** A stack frame, or the heading of a syntax error. A quoted one is only where a test was declared. */
const FRAME = /(?<![\w./-])([\w./-]+):(\d+)(?::(\d+))?(?!['\d:])/g;

/** Without the frames of Node itself, which outnumber the example's. */
export function tidyNodeErrors(text: string): string {
  return text.replace(NODES_OWN_LINES, "").replace(NODES_OWN_FRAME, (_, brace) => (brace ? "{\n" : ""));
}

export function failedTest(job: Job, stdout: string): JobProblem | undefined {
  const [, test, cause] = FAILED_TEST.exec(stdout) ?? [];
  if (test === undefined) return undefined;
  return { kind: "test", message: `the test "${test}" failed: ${cause}`, position: firstOwnFrame(job, stdout) };
}

export function explainNodeFailure(job: Job, { stdout, stderr, exitCode }: Failed): JobProblem | null {
  const test = failedTest(job, stdout);
  if (test) return test;
  if (exitCode === UNSETTLED_AWAIT) {
    return { kind: "exception", message: "a top-level `await` waits for a promise that never settles", position: null };
  }
  const message = ERROR_LINE.exec(stderr)?.[0];
  const position = firstOwnFrame(job, stderr) ?? missingImport(job, message ?? "");
  if (message === undefined && position === null) return null;
  return { kind: "exception", message: message ?? "uncaught exception", position };
}

function firstOwnFrame(job: Job, printed: string): Position | null {
  const frames = [...printed.matchAll(FRAME)].filter(([, file = ""]) => isOwnFile(job, file));
  const [, file, line, column] = frames.find((frame) => frame[3] !== undefined) ?? frames[0] ?? [];
  return file === undefined ? null : { file, line: Number(line), column: column === undefined ? null : Number(column) };
}

/** Node names the module that it cannot find, but not the line that asks for it. */
function missingImport({ main }: Job, message: string): Position | null {
  const missing = /Cannot find \w+ '(.*?)'/.exec(message)?.[1]?.replaceAll("\\", "/");
  if (missing === undefined) return null;
  const isMissing = (specifier: string): boolean =>
    specifier.startsWith(missing) || missing.endsWith(specifier.replace(/^[./]+/, "/"));
  const index = main.text.split("\n").findIndex((line) => javaScriptImports(line).some(isMissing));
  return index < 0 ? null : { file: main.name, line: index + 1, column: null };
}
