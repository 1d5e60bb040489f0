/** Runs programs in a worker, which keeps the page alive and can be ended at any moment. */
import { libraryScriptName, type PageProgram } from "../../../tools/render/browser-data.ts";
import { load } from "../page/load.ts";
import type { Ending, RunRequest, Stream, WorkerMessage } from "./messages.ts";

export interface Job {
  program: PageProgram;
  code: string;
  onOutput: (stream: Stream, text: string) => void;
  signal: AbortSignal;
}

/** A worker that has finished is kept, because it has its library prepared. */
let idleWorker: Worker | null = null;
let workerUrl: string | null = null;

function takeWorker(source: string): Worker {
  workerUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = idleWorker ?? new Worker(workerUrl);
  idleWorker = null;
  return worker;
}

function releaseWorker(worker: Worker, isReusable: boolean): void {
  worker.onmessage = null;
  worker.onerror = null;
  if (isReusable && idleWorker === null) idleWorker = worker;
  else worker.terminate();
}

export async function runInSandbox({ program, code, onOutput, signal }: Job): Promise<Ending> {
  const [source, library] = await Promise.all([
    load<string>("interpreter"),
    load<RunRequest["library"]>(libraryScriptName(program.edition)),
  ]);
  if (signal.aborted) return { outcome: "stopped" };
  const worker = takeWorker(source);
  return new Promise((resolve) => {
    const finish = (ending: Ending, isReusable: boolean): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      releaseWorker(worker, isReusable);
      resolve(ending);
    };
    const stop = (): void => finish({ outcome: "stopped" }, false);
    const timer = setTimeout(() => finish({ outcome: "timeout" }, false), program.timeoutSeconds * 1000);
    signal.addEventListener("abort", stop);
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => {
      if (data.kind === "output") onOutput(data.stream, data.text);
      else finish(data.ending, data.ending.outcome !== "internal-error");
    };
    worker.onerror = ({ message }: ErrorEvent): void => {
      const problem = { kind: "worker", message: message || "the worker did not start", location: null, notes: [] };
      finish({ outcome: "internal-error", problems: [problem] }, false);
    };
    worker.postMessage({ program, code, library } satisfies RunRequest);
  });
}
