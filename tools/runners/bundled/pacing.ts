/**
 * While the compiler for today's Rust warms up, V8 keeps a second core busy optimising it, and each further process
 * repeats that work. So a book of ordinary size is tested sooner by one process for every two cores.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { createSlots } from "../process/slots.ts";

/** From this many jobs for each process on, warming up no longer matters. */
export const JOBS_THAT_REPAY_A_WARM_UP = 200;

/** A job that takes longer is probably running its program, which needs only one core. */
const PATIENCE_MILLISECONDS = 3000;

export type Pacer = <Result>(job: () => Promise<Result>) => Promise<Result>;

/** Starts jobs half as many at a time as there are `slots`, without counting one that has run for long. */
export function createPacer(slots: number): Pacer {
  const turns = createSlots(Math.ceil(slots / 2));
  return (job) =>
    new Promise((resolve, reject) => {
      void turns.use(() =>
        Promise.race([job().then(resolve, reject), sleep(PATIENCE_MILLISECONDS, null, { ref: false })]),
      );
    });
}
