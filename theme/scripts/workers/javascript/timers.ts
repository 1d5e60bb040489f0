/** Node ends a program when no timer is left. A worker never ends by itself, so its timers are counted here. */

type Schedule = (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) => number;

const POLL_MILLISECONDS = 5;

/** Replaces the global timer functions, and gives a function that waits until none of their timers is pending. */
export function trackTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const pending = new Set<number>();
  const tracked =
    (schedule: Schedule, repeats: boolean): Schedule =>
    (callback, delay, ...values) => {
      const id = schedule(() => {
        if (!repeats) pending.delete(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    };
  const clear = (id: number): void => {
    pending.delete(id);
    clearTimeout(id);
  };
  Object.assign(globalThis, {
    setTimeout: tracked(setTimeout, false),
    setInterval: tracked(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return async () => {
    // The first wait lets promises settle, and lets the browser report one that was rejected.
    do await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    while (pending.size > 0);
  };
}
