/** What a task can ask of the scheduler. */
import { present } from "../diagnostics/errors.ts";
import { condemn } from "./counted.ts";
import { exceedLimit, UNWINDING, unwind } from "./failures.ts";
import type { Wide } from "./integers.ts";
import { createTask, type Failure, type Machine, type Resumable, type Task } from "./machine.ts";
import type { ByteString } from "./utf8.ts";

const TASK_LIMIT = 200_000;

const RESUMABLE: object = Object.getPrototypeOf(function* (): Resumable<void> {}).prototype;

function* finished(result: unknown): Resumable {
  yield* [];
  return result;
}

/** For `yield*` over the result of a call that may or may not have been to a function that can block. */
export function awaited(result: unknown): Resumable {
  return Object.prototype.isPrototypeOf.call(RESUMABLE, result as object) ? (result as Resumable) : finished(result);
}

export function taskWithId(machine: Machine, id: number): Task {
  return present(machine.tasks[id - 1], "a task");
}

function* attempt(action: () => unknown): Resumable<void> {
  try {
    yield* awaited(action());
  } catch (error) {
    if (error !== UNWINDING) throw error;
  }
}

/** The whole life of a task. */
export function* taskSteps(task: Task, body: () => unknown): Resumable<void> {
  yield* attempt(body);
  task.unkillableDepth++;
  for (const action of task.exitActions) yield* attempt(action);
  for (const box of [...task.boxes].reverse()) {
    if (!task.boxes.has(box)) continue;
    condemn(box);
    yield* attempt(() => box.dropContents(box));
  }
}

export function spawnTask(machine: Machine, body: () => unknown): number {
  if (++machine.liveTasks > TASK_LIMIT) {
    exceedLimit(machine, `out of memory: the interpreter allows ${TASK_LIMIT} tasks at a time`);
  }
  const task = createTask(machine.tasks.length + 1, "<unnamed>");
  task.site = machine.site;
  task.steps = taskSteps(task, body);
  machine.tasks.push(task);
  machine.runnable.push(task);
  return task.id;
}

export function makeRunnable(machine: Machine, task: Task): void {
  task.state = "runnable";
  machine.runnable.push(task);
}

export function wakeTask(machine: Machine, task: Task): void {
  if (task.state === "blocked") makeRunnable(machine, task);
}

export function killTask(
  machine: Machine,
  task: Task,
  cause: Failure = { message: "killed", site: machine.site },
): void {
  task.killedBy ??= cause;
  if (task.unkillableDepth > 0) return;
  if (task.state === "sleeping") {
    machine.sleepers = machine.sleepers.filter((sleeper) => sleeper !== task);
    makeRunnable(machine, task);
  }
  wakeTask(machine, task);
}

function dieIfKilled(machine: Machine): void {
  const { killedBy, failure, unkillableDepth } = machine.current;
  if (killedBy && !failure && unkillableDepth === 0) unwind(machine, killedBy);
}

function* pause(machine: Machine, state: Task["state"]): Resumable<void> {
  dieIfKilled(machine);
  machine.current.state = state;
  yield;
  dieIfKilled(machine);
}

export function blockTask(machine: Machine, reason: ByteString): Resumable<void> {
  machine.current.blockedOn = reason;
  return pause(machine, "blocked");
}

export function yieldTask(machine: Machine): Resumable<void> {
  return pause(machine, "runnable");
}

export function sleepTask(machine: Machine, nanoseconds: Wide): Resumable<void> {
  machine.current.wakesAt = machine.skippedNanoseconds + Number(nanoseconds);
  return pause(machine, "sleeping");
}

export function* joinTask(machine: Machine, task: Task): Resumable<boolean> {
  task.joiners.push(machine.current);
  while (task.state !== "ended") yield* blockTask(machine, "for another task to end");
  return task.failure === null;
}

export function takePayload(task: Task): unknown {
  const value = task.payload?.value;
  task.payload = null;
  return value;
}
