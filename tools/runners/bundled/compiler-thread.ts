/** The thread that compiles and runs programs, one at a time. */

import { readFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { distPath, loadBundle } from "../../installation.ts";
import type { CheckedProgram, Refusal } from "../../rust/api.ts";
import type * as Historic from "../../rust/historic/interpreter.ts";
import { joinBacklog } from "./backlog.ts";
import { moduleReader } from "./module-reader.ts";
import type { Ending, Reply, Request, Stream, ThreadData } from "./protocol.ts";

/** A message for each write is slow, but what is held back is lost if the program hangs. So only floods are held. */
const PROMPT_WRITES = 200;
const HELD_CHARACTERS = 16 * 1024;
const HELD_MILLISECONDS = 50;

const interpreter = loadBundle<typeof Historic>("historic").createInterpreter((path) =>
  readFileSync(distPath("library", path), "utf8"),
);

const { backlog }: ThreadData = workerData;
const preparedEditions = new Set<string>();

function send(reply: Reply): void {
  if (reply.kind === "output") joinBacklog(backlog);
  parentPort?.postMessage(reply);
}

function createOutput(): { write: (stream: Stream, text: string) => void; flush: () => void } {
  let held: { stream: Stream; text: string } = { stream: "stdout", text: "" };
  let writes = 0;
  let flushedAt = 0;
  const flush = (): void => {
    if (held.text !== "") send({ kind: "output", ...held });
    held.text = "";
    flushedAt = Date.now();
  };
  const write = (stream: Stream, text: string): void => {
    if (stream !== held.stream) flush();
    held = { stream, text: held.text + text };
    writes++;
    if (writes <= PROMPT_WRITES || held.text.length > HELD_CHARACTERS || Date.now() - flushedAt > HELD_MILLISECONDS)
      flush();
  };
  return { write, flush };
}

function prepare({ compile, modules }: Request): Pick<CheckedProgram, "outcome" | "run"> | Refusal {
  if (!preparedEditions.has(compile.edition)) {
    preparedEditions.add(compile.edition);
    interpreter.compile({ ...compile, source: "fn main() {}", testHarness: false });
  }
  send({ kind: "started" });
  return interpreter.compile({ ...compile, readModule: moduleReader(modules) });
}

function execute(request: Request): Ending {
  const { run } = request;
  const program = prepare(request);
  if (program.outcome !== "ok") return { ...program, compiled: false, exitCode: null };
  if (run === null) return { outcome: "ok", compiled: true, exitCode: 0, problem: null };
  const output = createOutput();
  const result = program.run({
    args: run.args,
    seed: run.seed,
    environment: request.compile.environment ?? {},
    now: Date.now,
    writeStdout: (text) => output.write("stdout", text),
    writeStderr: (text) => output.write("stderr", text),
  });
  output.flush();
  return { compiled: true, exitCode: null, problem: null, ...result };
}

parentPort?.on("message", (request: Request) => send({ kind: "ended", ending: execute(request) }));
