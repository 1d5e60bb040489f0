/** One run of an example, from its code in the page to its output there. */
import type { Stream } from "../../../tools/runners/bundled/execution.ts";
import type { Problem } from "../../../tools/rust/api.ts";
import { assemble } from "./assemble.ts";
import { predecessorsOf } from "./example-code.ts";
import { createOutputPanel } from "./output-panel.ts";
import { problemsOf, withOwnLines } from "./problems.ts";
import { type RunObserver, runInSandbox } from "./sandbox.ts";

/** Leaves out `prefix` if the output starts with it. What may still turn out to be that prefix is held back. */
function skipping(prefix: string): { next: (text: string) => string; rest: () => string } {
  let held: string | null = "";
  const next = (text: string): string => {
    if (held === null) return text;
    const all = held + text;
    held = all.length < prefix.length && prefix.startsWith(all) ? all : null;
    if (held !== null) return "";
    return all.startsWith(prefix) ? all.slice(prefix.length) : all;
  };
  return { next, rest: () => held ?? "" };
}

/** What the example that this one continues prints by itself, which `doc test` leaves out as well. */
async function outputBefore(
  example: HTMLElement,
  stdin: string,
  observer: RunObserver,
): Promise<Record<Stream, string>> {
  const printed = { stdout: "", stderr: "" };
  const previous = predecessorsOf(example).at(-1);
  if (!previous) return printed;
  const { program, task } = assemble(previous, stdin);
  const onOutput = (stream: Stream, text: string): void => {
    printed[stream] += text;
  };
  const { outcome } = await runInSandbox(program, task, { ...observer, onOutput });
  return outcome === "ok" ? printed : { stdout: "", stderr: "" };
}

/** Runs an example and returns its problems, located in the example's own code. */
export async function runExample(example: HTMLElement, stdin: string, signal: AbortSignal): Promise<Problem[]> {
  const assembled = assemble(example, stdin);
  const panel = createOutputPanel(assembled, (text) => withOwnLines(assembled, text));
  example.querySelector(".run-output")?.remove();
  example.append(panel.element);
  const observer = { ...panel.progress, onOutput: panel.write, signal };
  try {
    const before = await outputBefore(example, stdin, observer);
    const filters = { stdout: skipping(before.stdout), stderr: skipping(before.stderr) };
    const onOutput = (stream: Stream, text: string): void => panel.write(stream, filters[stream].next(text));
    const ending = await runInSandbox(assembled.program, assembled.task, { ...observer, onOutput });
    for (const stream of ["stdout", "stderr"] as const) panel.write(stream, filters[stream].rest());
    const problems = problemsOf(assembled, ending);
    panel.end(ending, problems);
    return problems;
  } catch (error) {
    panel.element.remove();
    throw error;
  }
}
