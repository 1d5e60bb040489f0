// Runs one JavaScript or TypeScript example in a Web Worker. An example can change any global, so no worker runs two.
import { type Ending, SUCCEEDED } from "../../../tools/runners/bundled/execution.ts";
import type { Problem } from "../../../tools/rust/api.ts";
import type { WorkerTask } from "../run/messages.ts";
import { installConsole } from "./javascript/console.ts";
import { loadModules, SourceError, thrownProblem } from "./javascript/modules.ts";
import { trackTimers } from "./javascript/timers.ts";
import { createOutput, send } from "./output.ts";

async function runTask({ request, files }: WorkerTask): Promise<void> {
  const output = createOutput();
  const sources = new Map([...Object.entries(files), [request.fileName, request.source]]);
  const end = (ending: Ending): void => {
    output.flush();
    send({ kind: "ended", ending });
  };
  const fail = (problem: Problem): void => end({ outcome: "runtime-failure", compiled: true, exitCode: 1, problem });
  const onThrown = (thrown: unknown): void => {
    if (!(thrown instanceof SourceError)) fail(thrownProblem(thrown, sources));
    else end({ outcome: "compile-error", compiled: false, exitCode: null, problem: thrown.problem });
  };
  addEventListener("error", (event) => {
    event.preventDefault();
    onThrown(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    onThrown(event.reason);
  });

  // As in `doc test`, a failed `console.assert` lets the example go on and fails it at its end.
  const failedAssertions: Error[] = [];
  installConsole(output, (error) => failedAssertions.push(error));
  const untilIdle = trackTimers();
  try {
    const runMain = loadModules(sources, request.fileName);
    send({ kind: "started" });
    await runMain();
    await untilIdle();
    if (failedAssertions.length > 0) onThrown(failedAssertions[0]);
    else end(SUCCEEDED);
  } catch (thrown) {
    onThrown(thrown);
  }
}

addEventListener("message", ({ data }: MessageEvent<WorkerTask>) => void runTask(data), { once: true });
