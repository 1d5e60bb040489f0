/** A `console` that prints what Node's would, so that a run matches the book's `output` block. */
import { format, inspect } from "node-inspect-extracted";
import type { Stream } from "../../../../tools/runners/bundled/execution.ts";
import type { OutputBuffer } from "../../../../tools/runners/bundled/output-buffer.ts";

export function installConsole(output: OutputBuffer, onFailedAssertion: (error: Error) => void): void {
  const encoder = new TextEncoder();
  const counts = new Map<string, number>();
  let indentation = "";
  const printer =
    (stream: Stream) =>
    (...values: unknown[]): void => {
      const lines = format(...values).split("\n");
      output.write(stream, encoder.encode(lines.map((line) => `${indentation}${line}\n`).join("")));
    };
  const [log, error] = [printer("stdout"), printer("stderr")];
  const group = (...values: unknown[]): void => {
    if (values.length > 0) log(...values);
    indentation += "  ";
  };
  Object.assign(console, {
    log,
    info: log,
    debug: log,
    table: log,
    error,
    warn: error,
    trace: error,
    dir: (value: unknown, options?: object) => log(inspect(value, options)),
    group,
    groupCollapsed: group,
    groupEnd: () => {
      indentation = indentation.slice(2);
    },
    count: (label = "default") => {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => counts.delete(label),
    assert: (condition: unknown, ...message: unknown[]) => {
      if (condition) return;
      const failure = new Error(message.length > 0 ? format(...message) : "`console.assert` failed");
      onFailedAssertion(Object.assign(failure, { name: "AssertionError" }));
    },
  });
}
