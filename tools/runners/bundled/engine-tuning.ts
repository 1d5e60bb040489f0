/**
 * V8 optimises hot functions on other threads, and grows its young generation. For the small programs of a book both
 * cost more than they save, and take the cores that other examples need. So they wait until the work turns out to be long.
 */
import { setFlagsFromString } from "node:v8";

/** Only the V8 of Node 20 is known to take a factor that keeps the size as it is. */
const SMALLEST_GROWTH = process.versions.v8.startsWith("11.") ? 1 : 2;

/** The flags are the whole process's, so one thread can set them while the other runs. */
export function tuneFor(work: "short" | "long"): void {
  setFlagsFromString(work === "long" ? "--turbofan" : "--no-turbofan");
  setFlagsFromString(`--semi-space-growth-factor=${work === "long" ? 4 : SMALLEST_GROWTH}`);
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
  return {
    programStarted: () => {
      const atStart = process.cpuUsage();
      let atRun: NodeJS.CpuUsage | undefined;
      timer = setInterval(() => {
        if (Atomics.load(running, 0) === 1) atRun ??= process.cpuUsage();
        const isLongRun = atRun && process.cpuUsage(atRun).user >= LONG_RUN_MICROSECONDS;
        if (!isLongRun && process.cpuUsage(atStart).user < LONG_COMPILATION_MICROSECONDS) return;
        clearInterval(timer);
        tuneFor("long");
      }, POLL_MILLISECONDS);
    },
    programEnded: () => {
      clearInterval(timer);
      programs++;
      tuneFor(programs >= LONG_BOOK_PROGRAMS ? "long" : "short");
    },
  };
}
