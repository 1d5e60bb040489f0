/**
 * Runs a compiled module in its sandbox. `imports.ts` answers its calls, `threads.ts` decides which thread runs, and
 * `process.ts` turns each way of ending into a result.
 */
import type { RunResult, Sandbox } from "../../api.ts";
import { isStackOverflow } from "../../common/stack-overflow.ts";
import type { LinkedModule } from "../lir/host.ts";
import { createImports } from "./imports.ts";
import { borrowMemory, returnMemory } from "./memory.ts";
import { createOutput } from "./output.ts";
import { Ending, exited, overflowedStack, type Process, problem, trapped } from "./process.ts";
import { createScheduler, runThreads } from "./threads.ts";
import { instantiate, isTrap } from "./webassembly.ts";

export function runModule({ bytes, dataEnd }: LinkedModule, sandbox: Sandbox): RunResult {
  const memory = borrowMemory(dataEnd);
  if (!memory) {
    return { outcome: "unsupported", problem: problem("unsupported", "the program's statics do not fit in memory") };
  }
  const output = createOutput(sandbox);
  const running: Process = { sandbox, output, memory, exports: null, mainPanic: null, lastPanic: null };
  const scheduler = createScheduler(running);
  running.exports = instantiate(bytes, { ...createImports(scheduler), memory: memory.linear });
  sandbox.onStart?.();
  let result: RunResult;
  try {
    result = exited(running, runThreads(scheduler));
  } catch (error) {
    if (error instanceof Ending) result = error.result;
    else if (isStackOverflow(error)) result = overflowedStack(running);
    else if (isTrap(error)) result = trapped(error.message);
    else throw error;
  }
  returnMemory(memory);
  output.flush();
  return result;
}
