/**
 * V8 optimises hot functions on other threads. For the small programs of a book that costs more than it saves, and
 * takes the cores that other examples need, so the optimiser is on only while a program turns out to be long.
 */
import { setFlagsFromString } from "node:v8";

/** The switch is the whole process's, so one thread can throw it while the other runs. */
export function switchOptimizer(on: boolean): void {
  setFlagsFromString(on ? "--turbofan" : "--no-turbofan");
}

/** Of processor time, so that a busy machine does not make every program look long. */
const LONG_PROGRAM_MICROSECONDS = 50_000;
const POLL_MILLISECONDS = 20;
/** After so many programs, optimising the compiler itself pays. */
const LONG_BOOK_PROGRAMS = 300;

export function optimizerControl(): { programStarted: () => void; programEnded: () => void } {
  let timer: NodeJS.Timeout | undefined;
  let programs = 0;
  return {
    programStarted: () => {
      const atStart = process.cpuUsage();
      timer = setInterval(() => {
        if (process.cpuUsage(atStart).user < LONG_PROGRAM_MICROSECONDS) return;
        clearInterval(timer);
        switchOptimizer(true);
      }, POLL_MILLISECONDS);
    },
    programEnded: () => {
      clearInterval(timer);
      programs++;
      switchOptimizer(programs >= LONG_BOOK_PROGRAMS);
    },
  };
}
