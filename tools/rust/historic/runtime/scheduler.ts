/** Runs tasks in turn, each until it pauses, so that a program does the same on every run. */
import type { RunResult } from "../../api.ts";
import { present } from "../diagnostics/errors.ts";
import { FAILURE_STATUS } from "./failures.ts";
import { type Failure, type Machine, problemAt, type Task } from "./machine.ts";
import { killTask, makeRunnable, taskSteps, taskWithId, wakeTask } from "./tasks.ts";
import { decodeText } from "./utf8.ts";

/** A round takes some time while a task sleeps, or one that polls would keep it asleep for ever. */
const ROUND_NANOSECONDS = 100_000;

export function runTasks(machine: Machine, start: () => unknown): RunResult {
  const main = taskWithId(machine, 1);
  main.steps = taskSteps(main, start);
  while (machine.runnable.length > 0) {
    for (const task of machine.runnable.splice(0)) takeTurn(machine, task);
    passTime(machine);
  }
  const stuck = machine.tasks.filter((task) => task.state !== "ended");
  if (stuck.length > 0) return deadlock(machine, stuck);
  return main.failure ? failedRun(machine, main.failure) : finishedRun(machine);
}

function takeTurn(machine: Machine, task: Task): void {
  machine.current = task;
  machine.site = task.site;
  const { done } = present(task.steps, "the code of a task").next();
  task.site = machine.site;
  if (done) endTask(machine, task);
  else if (task.state === "runnable") machine.runnable.push(task);
  else if (task.state === "sleeping") machine.sleepers.push(task);
}

function endTask(machine: Machine, task: Task): void {
  task.state = "ended";
  task.steps = null;
  task.exitActions = [];
  machine.liveTasks--;
  if (task.failure) spreadFailure(machine, task, task.failure);
  for (const joiner of task.joiners.splice(0)) wakeTask(machine, joiner);
}

function spreadFailure(machine: Machine, task: Task, failure: Failure): void {
  if (task.id === 1 && machine.rules.mainFailureKillsAll) {
    for (const other of machine.tasks) killTask(machine, other, failure);
  }
  const { supervisor } = task;
  if (!supervisor || supervisor.failure) return;
  if (supervisor.state !== "ended") {
    killTask(machine, supervisor, failure);
    return;
  }
  // Whether the supervisor was still there to be killed was a race, and losing it must not hide a failure.
  supervisor.failure = failure;
  spreadFailure(machine, supervisor, failure);
}

function passTime(machine: Machine): void {
  const { sleepers } = machine;
  if (sleepers.length === 0) return;
  sleepers.sort((left, right) => left.wakesAt - right.wakesAt);
  const isIdle = machine.runnable.length === 0;
  const next = isIdle ? (sleepers[0]?.wakesAt ?? 0) : machine.skippedNanoseconds + ROUND_NANOSECONDS;
  machine.skippedNanoseconds = Math.max(machine.skippedNanoseconds, next);
  const dueCount = sleepers.findLastIndex((task) => task.wakesAt <= machine.skippedNanoseconds) + 1;
  for (const task of sleepers.splice(0, dueCount)) makeRunnable(machine, task);
}

function deadlock(machine: Machine, stuck: Task[]): RunResult {
  const first = present(stuck[0], "a blocked task");
  const subject = first.id === 1 ? "the main task" : "a spawned task";
  const company = stuck.length === 1 ? "no other task is left" : "every other task is blocked too";
  const message = `deadlock: ${subject} is waiting ${decodeText(first.blockedOn)}, and ${company}`;
  return { outcome: "timeout", problem: problemAt(machine, first.site, "deadlock", message) };
}

function failedRun(machine: Machine, { site, message }: Failure): RunResult {
  const problem = problemAt(machine, site, "failure", decodeText(message));
  return { outcome: "runtime-failure", exitCode: FAILURE_STATUS, problem };
}

export function finishedRun(machine: Machine): RunResult {
  const exitCode = machine.exitStatus & 0xff;
  if (exitCode === 0) return { outcome: "ok", exitCode };
  const problem = problemAt(machine, -1, "exit", `the program ended with the exit status ${exitCode}`);
  return { outcome: "runtime-failure", exitCode, problem };
}
