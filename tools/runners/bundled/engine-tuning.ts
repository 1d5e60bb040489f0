/**
 * V8 optimises hot functions on other threads, and grows its young generation. For the small programs of a book both
 * cost more than they save, and take the cores that other examples need. So they wait until the work turns out to be long.
 */
import { setFlagsFromString } from "node:v8";

/** Flags come and go, and V8 complains of one that it does not know. This is the V8 of Node 20. */
const TUNED_VERSION = "11.3.";

/** Long work has V8's own settings. The flags are the whole process's, so one thread can set them while the other runs. */
export function tuneFor(work: "short" | "long"): void {
  const isLong = work === "long";
  setFlagsFromString(isLong ? "--turbofan" : "--no-turbofan");
  if (!process.versions.v8.startsWith(TUNED_VERSION)) return;
  setFlagsFromString(`--semi-space-growth-factor=${isLong ? 2 : 1}`);
  setFlagsFromString(isLong ? "--parallel-scavenge" : "--no-parallel-scavenge");
}

/** Shared between the threads: 1 while emitted code runs, and else 0. */
export type RunningFlag = Int32Array;

export function createRunningFlag(): RunningFlag {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Of processor time, so that a busy machine does not make every program look long. */
const LONG_RUN_MICROSECONDS = 10_000;
const LONG_COMPILATION_MICROSECONDS = 500_000;
const POLL_MILLISECONDS = 15;
/** After so many programs, optimising the compiler itself pays. */
const LONG_BOOK_PROGRAMS = 300;

export function engineControl(running: RunningFlag): { programStarted: () => void; programEnded: () => void } {
  let timer: NodeJS.Timeout | undefined;
  let programs = 0;
  let isTunedForLong = false;
  return {
    programStarted: () => {
      const atStart = process.cpuUsage();
      let atRun: NodeJS.CpuUsage | undefined;
      timer = setInterval(() => {
        if (Atomics.load(running, 0) === 1) atRun ??= process.cpuUsage();
        const isLongRun = atRun && process.cpuUsage(atRun).user >= LONG_RUN_MICROSECONDS;
        if (!isLongRun && process.cpuUsage(atStart).user < LONG_COMPILATION_MICROSECONDS) return;
        clearInterval(timer);
        isTunedForLong = true;
        tuneFor("long");
      }, POLL_MILLISECONDS);
    },
    programEnded: () => {
      clearInterval(timer);
      programs++;
      const isLongBook = programs >= LONG_BOOK_PROGRAMS;
      if (isTunedForLong !== isLongBook) tuneFor(isLongBook ? "long" : "short");
      isTunedForLong = isLongBook;
    },
  };
}
