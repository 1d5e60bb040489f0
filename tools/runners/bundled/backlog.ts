/**
 * Counts the output that the compiler's thread has posted and its process has not yet passed on. A program can
 * print faster than a pipe carries it, and would bury the process under messages if it were not made to wait.
 */
export type Backlog = Int32Array;

const MAX_MESSAGES = 16;

export function createBacklog(): Backlog {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Blocks the calling thread until there is room for one more message. */
export function joinBacklog(backlog: Backlog): void {
  while (Atomics.load(backlog, 0) === MAX_MESSAGES) Atomics.wait(backlog, 0, MAX_MESSAGES);
  Atomics.add(backlog, 0, 1);
}

export function leaveBacklog(backlog: Backlog): void {
  Atomics.sub(backlog, 0, 1);
  Atomics.notify(backlog, 0);
}
