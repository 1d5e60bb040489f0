/** The thread that compiles and runs programs, one at a time. */
import { readFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { lazy } from "../../collections/lazy.ts";
import { distPath, loadBundle } from "../../installation.ts";
import { type Dialect, dialectOf } from "../../rust/common/editions.ts";
import { joinBacklog } from "./backlog.ts";
import type { CreateExecutor, Ending, Execute } from "./execution.ts";
import { createOutputBuffer } from "./output-buffer.ts";
import type { Reply, Task, ThreadData } from "./protocol.ts";
import { readStdin } from "./read-stdin.ts";
import { sourceReader } from "./source-reader.ts";

const { backlog }: ThreadData = workerData;

function loadExecutor(dialect: Dialect): Execute {
  const { createExecutor } = loadBundle<{ createExecutor: CreateExecutor }>(dialect);
  return createExecutor((path) => readFileSync(distPath("library", dialect, path), "utf8"));
}

const executors = { historic: lazy(() => loadExecutor("historic")), modern: lazy(() => loadExecutor("modern")) };

function send(reply: Reply): void {
  if (reply.kind === "output") joinBacklog(backlog);
  parentPort?.postMessage(reply);
}

function perform({ request, sources, files }: Task): Ending {
  const execute = executors[dialectOf(request.edition)]();
  const output = createOutputBuffer((stream, bytes) => send({ kind: "output", stream, bytes }));
  send({ kind: "compiling" });
  const ending = execute(request, {
    readSource: sourceReader(sources),
    files,
    readStdin: () => {
      // A prompt must be seen before the program waits for its answer.
      output.flush();
      return readStdin();
    },
    write: output.write,
    onStart: () => send({ kind: "started" }),
  });
  output.flush();
  return ending;
}

parentPort?.on("message", (task: Task) => send({ kind: "ended", ending: perform(task) }));
