/** Runs emitted code, and says how it ended. */
import type { Host, RunResult } from "../../api.ts";
import { isStackOverflow } from "../../common/stack-overflow.ts";
import type { RuntimeRules } from "../editions/runtime.ts";
import { FAILURE_STATUS } from "./failures.ts";
import { HELPERS } from "./helpers.ts";
import { flushStreams, write } from "./host.ts";
import { createMachine, Halt, type Machine, problemAt } from "./machine.ts";
import { runTasks } from "./scheduler.ts";

export interface Executable {
  /** The body of a function of `helpers` and `machine`, which returns the function that the main task runs. */
  source: string;
  locateSite: Machine["locateSite"];
}

/** Throws `StoppedByHost` for a writer's exception. Any other exception is a fault of ours. */
export function execute({ source, locateSite }: Executable, rules: RuntimeRules, host: Host): RunResult {
  const machine = createMachine(host, rules, locateSite);
  const load = new Function("helpers", "machine", source);
  let result: RunResult;
  try {
    result = runTasks(machine, load(HELPERS, machine));
  } catch (error) {
    result = resultOfException(machine, error);
  }
  flushStreams(machine);
  return result;
}

function resultOfException(machine: Machine, error: unknown): RunResult {
  if (error instanceof Halt) return error.result;
  if (isStackOverflow(error)) return stackOverflow(machine);
  if (error instanceof Error && /invalid (string|array) length|allocation size overflow/i.test(error.message)) {
    const message = "out of memory: a string or vector grew beyond the interpreter's limit";
    return { outcome: "unsupported", problem: problemAt(machine, machine.site, "limit", message) };
  }
  throw error;
}

/** The real stacks had 8 MB at most. This many of the engine's smallest frames are several times that. */
const AMPLE_DEPTH = 400_000;

function hasAmpleStack(): boolean {
  const descend = (depth: number): number => (depth === 0 ? 0 : descend(depth - 1) + 1);
  try {
    return descend(AMPLE_DEPTH) > 0;
  } catch {
    return false;
  }
}

/** It is the program's own failure only if a real stack would have been too small as well. */
function stackOverflow(machine: Machine): RunResult {
  if (!hasAmpleStack()) {
    const message = "stack overflow: the recursion is endless, or deeper than the interpreter can go here";
    return { outcome: "unsupported", problem: problemAt(machine, machine.site, "limit", message) };
  }
  write(machine, "stderr", `task '${machine.current.name}' has overflowed its stack\n`);
  const problem = problemAt(machine, machine.site, "abort", "stack overflow: the recursion is endless, or too deep");
  return { outcome: "runtime-failure", exitCode: FAILURE_STATUS, problem };
}
