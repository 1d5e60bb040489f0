/** Loaded into an example's own Node process, where a failed `console.assert` would otherwise only print. */
import { format } from "node:util";

let hasFailed = false;

/** It does not throw, since the example may rely on going on, or catch what is thrown. */
function assert(condition?: unknown, ...message: unknown[]): void {
  if (condition) return;
  hasFailed = true;
  const error = new Error(message.length > 0 ? format(...message) : "`console.assert` failed");
  error.name = "AssertionError";
  Error.captureStackTrace(error, assert);
  process.stderr.write(`${error.stack}\n`);
}

console.assert = assert;
process.on("exit", (status) => {
  if (hasFailed && status === 0) process.exitCode = 1;
});
