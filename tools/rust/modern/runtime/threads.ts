/**
 * Runs threads in turn, on virtual time. A thread that waits saves its frames in its own stack and returns to the loop
 * here, which later calls it again to resume. A program without a second thread never does either.
 */
import { at } from "../diagnostics/diagnostic.ts";
import { MAIN_ADDRESS, RESUMING, RUNNING, STACK_BOTTOM, STACK_TOP, START_ADDRESS, SUSPENDING } from "../lir/host.ts";
import { Ending, exportsOf, type Process, problem } from "./process.ts";

interface Thread {
  id: number;
  /** The address of its function, and the argument. */
  entry: number;
  argument: bigint;
  stackLimit: number;
  stackPointer: number;
  /** Null until it is first suspended. */
  savedPointer: number | null;
  /** What its `thread_wait` will return. */
  wasWoken: boolean;
}

interface Waiter {
  thread: Thread;
  key: bigint;
  deadline: bigint | null;
}

export interface Scheduler {
  running: Process;
  current: Thread;
  ready: Thread[];
  waiters: Waiter[];
  spawned: number;
  /** Nanoseconds that have passed in waiting. Only these decide the order of threads, so that it is always the same. */
  virtualTime: bigint;
}

const FOR_EVER = -1n;
/** How many times a thread may poll before the next one has its turn. */
const POLLS_PER_TURN = 500;
/** What a turn counts for, so that a sleeper wakes even while the others spin. */
const TURN_NANOSECONDS = 20_000n;

function newThread(id: number, entry: number, argument: bigint, stackLimit: number, stackPointer: number): Thread {
  return { id, entry, argument, stackLimit, stackPointer, savedPointer: null, wasWoken: false };
}

export function createScheduler(running: Process): Scheduler {
  const main = newThread(0, START_ADDRESS, BigInt(MAIN_ADDRESS), STACK_BOTTOM, STACK_TOP);
  return { running, current: main, ready: [main], waiters: [], spawned: 0, virtualTime: 0n };
}

/** Gives the exit code when the main thread returns. */
export function runThreads(scheduler: Scheduler): number {
  const { table, state, stackPointer, stackLimit, savedPointer, threadId, turnsLeft } = exportsOf(scheduler.running);
  for (;;) {
    const thread = nextThread(scheduler);
    scheduler.current = thread;
    threadId.value = thread.id;
    turnsLeft.value = POLLS_PER_TURN;
    stackLimit.value = thread.stackLimit;
    stackPointer.value = thread.stackPointer;
    savedPointer.value = thread.savedPointer ?? 0;
    state.value = thread.savedPointer === null ? RUNNING : RESUMING;
    const result = table.get(thread.entry)(thread.argument);
    if (state.value === SUSPENDING) {
      thread.stackPointer = stackPointer.value;
      thread.savedPointer = savedPointer.value;
    } else if (thread.id === 0) {
      return result ?? 0;
    }
  }
}

function nextThread(scheduler: Scheduler): Thread {
  const timed = scheduler.waiters.flatMap(({ deadline, ...rest }) =>
    deadline === null ? [] : [{ deadline, ...rest }],
  );
  timed.sort((a, b) => Number(a.deadline - b.deadline));
  if (scheduler.ready.length === 0) {
    if (timed.length === 0) deadlock();
    const { deadline } = at(timed, 0);
    if (deadline > scheduler.virtualTime) scheduler.virtualTime = deadline;
  }
  for (const { thread, deadline } of timed) if (deadline <= scheduler.virtualTime) release(scheduler, thread, false);
  return at(scheduler.ready.splice(0, 1), 0);
}

function deadlock(): never {
  const message = "the program would never end: every thread is waiting for another";
  throw new Ending({ outcome: "timeout", problem: problem("deadlock", message) });
}

function release(scheduler: Scheduler, thread: Thread, wasWoken: boolean): void {
  scheduler.waiters = scheduler.waiters.filter((waiter) => waiter.thread !== thread);
  thread.wasWoken = wasWoken;
  scheduler.ready.push(thread);
}

/** Whether this is the second time that the program makes a call, after its thread was suspended in it. */
function isResumed({ running }: Scheduler): boolean {
  const { state } = exportsOf(running);
  if (state.value !== RESUMING) return false;
  state.value = RUNNING;
  return true;
}

function suspend({ running }: Scheduler): void {
  const { state, savedPointer, stackPointer } = exportsOf(running);
  state.value = SUSPENDING;
  savedPointer.value = stackPointer.value;
}

export function spawn(scheduler: Scheduler, entry: bigint, argument: bigint, stack: bigint, size: bigint): bigint {
  const top = Number((stack + size) & ~15n);
  scheduler.ready.push(newThread(++scheduler.spawned, Number(entry), argument, Number(stack), top));
  return BigInt(scheduler.spawned);
}

export function wait(scheduler: Scheduler, key: bigint, timeout: bigint): boolean {
  if (isResumed(scheduler)) return scheduler.current.wasWoken;
  const deadline = timeout === FOR_EVER ? null : scheduler.virtualTime + BigInt.asUintN(64, timeout);
  if (scheduler.spawned === 0) {
    scheduler.virtualTime = deadline ?? deadlock();
  } else {
    scheduler.waiters.push({ thread: scheduler.current, key, deadline });
    suspend(scheduler);
  }
  return false;
}

export function wake(scheduler: Scheduler, key: bigint, count: bigint): bigint {
  const woken = scheduler.waiters.filter((waiter) => waiter.key === key).slice(0, Number(BigInt.asUintN(64, count)));
  for (const { thread } of woken) release(scheduler, thread, true);
  return BigInt(woken.length);
}

export function yieldTurn(scheduler: Scheduler): void {
  if (isResumed(scheduler)) return;
  exportsOf(scheduler.running).turnsLeft.value = POLLS_PER_TURN;
  if (scheduler.ready.length === 0 && scheduler.waiters.every(({ deadline }) => deadline === null)) return;
  scheduler.virtualTime += TURN_NANOSECONDS;
  scheduler.ready.push(scheduler.current);
  suspend(scheduler);
}
