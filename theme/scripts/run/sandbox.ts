/** Runs programs in a worker, which keeps the page alive and can be ended at any moment. */
import { engineScriptsOf, type PageProgram } from "../../../tools/render/browser-data.ts";
import type { Ending, Stream } from "../../../tools/runners/bundled/execution.ts";
import { COMPILER_GRACE_SECONDS } from "../../../tools/runners/limits.ts";
import { load } from "../page/load.ts";
import type { WorkerMessage, WorkerTask } from "./messages.ts";

/** How a run ended: by itself, or because the page stopped it. */
export type RunEnding = Ending | { outcome: "stopped" | "time-limit" | "too-much-output" };

export interface RunObserver {
  /** `loaded` of `total` scripts have arrived. */
  onLoading: (loaded: number, total: number) => void;
  onCompiling: () => void;
  onStart: () => void;
  onOutput: (stream: Stream, text: string) => void;
  signal: AbortSignal;
}

interface KeptWorker {
  worker: Worker;
  /** The names of the libraries that it has been sent. */
  libraries: Set<string>;
}

/** Idle workers by script name. They are reused because each has already prepared its standard library. */
const idleWorkers = new Map<string, KeptWorker>();
const workerUrls = new Map<string, string>();

function takeWorker(script: string, source: string): KeptWorker {
  const url = workerUrls.get(script) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  workerUrls.set(script, url);
  const kept = idleWorkers.get(script) ?? { worker: new Worker(url), libraries: new Set<string>() };
  idleWorkers.delete(script);
  return kept;
}

/** Null if the reader stops the run first. The scripts then go on loading, for the next run. */
function loadScripts(names: string[], { onLoading, signal }: RunObserver): Promise<unknown[] | null> {
  let loaded = 0;
  onLoading(loaded, names.length);
  const loadOne = async (name: string): Promise<unknown> => {
    const value = await load(name);
    if (!signal.aborted) onLoading(++loaded, names.length);
    return value;
  };
  const stopped = new Promise<null>((resolve) => signal.addEventListener("abort", () => resolve(null)));
  return Promise.race([Promise.all(names.map(loadOne)), stopped]);
}

function awaitEnding(worker: Worker, seconds: number, observer: RunObserver): Promise<RunEnding> {
  const { signal } = observer;
  return new Promise((resolve) => {
    const finish = (ending: RunEnding): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      worker.onmessage = worker.onerror = null;
      resolve(ending);
    };
    const stop = (): void => finish({ outcome: "stopped" });
    const stopAfter = (limit: number): number => setTimeout(() => finish({ outcome: "time-limit" }), limit * 1000);
    let timer = stopAfter(seconds + COMPILER_GRACE_SECONDS);
    signal.addEventListener("abort", stop);
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>): void => {
      if (data.kind === "output") observer.onOutput(data.stream, data.text);
      else if (data.kind === "ended") finish(data.ending);
      else if (data.kind === "too-much-output") finish({ outcome: "too-much-output" });
      else {
        clearTimeout(timer);
        timer = stopAfter(seconds);
        observer.onStart();
      }
    };
    worker.onerror = ({ message }: ErrorEvent): void => {
      const problem = { kind: "worker", message: message || "the worker did not start", location: null, notes: [] };
      finish({ outcome: "internal-error", compiled: false, exitCode: null, problem });
    };
  });
}

export async function runInSandbox(
  program: PageProgram,
  task: Omit<WorkerTask, "library">,
  observer: RunObserver,
): Promise<RunEnding> {
  const { worker: script, library: libraryName } = engineScriptsOf(program);
  const loaded = await loadScripts(libraryName === null ? [script] : [script, libraryName], observer);
  if (loaded === null || observer.signal.aborted) return { outcome: "stopped" };
  const [source, library = {}] = loaded as [string, WorkerTask["library"]?];
  const kept = takeWorker(script, source);
  const hasLibrary = libraryName === null || kept.libraries.has(libraryName);
  if (!hasLibrary) kept.libraries.add(libraryName);
  observer.onCompiling();
  kept.worker.postMessage({ ...task, library: hasLibrary ? {} : library } satisfies WorkerTask);
  const ending = await awaitEnding(kept.worker, program.timeoutSeconds, observer);
  const isReusable = program.language === "rust" && "compiled" in ending && ending.outcome !== "internal-error";
  if (isReusable && !idleWorkers.has(script)) idleWorkers.set(script, kept);
  else kept.worker.terminate();
  return ending;
}
