/** The state of a running program, and the ways in which it ends. */
import type { Problem, RunResult, Sandbox } from "../../api.ts";
import type { Location } from "../../common/span.ts";
import { required } from "../diagnostics/diagnostic.ts";
import type { Memory } from "./memory.ts";
import { type Output, STANDARD_ERROR } from "./output.ts";
import type { Exports } from "./webassembly.ts";

export interface Process {
  sandbox: Sandbox;
  output: Output;
  memory: Memory;
  /** Null until the module is instantiated, which needs the imports that refer to this. */
  exports: Exports | null;
  /** The last panic of the main thread, and of any thread. */
  mainPanic: Problem | null;
  lastPanic: Problem | null;
}

/** Thrown through the program's frames to end it at once. */
export class Ending extends Error {
  readonly result: RunResult;

  constructor(result: RunResult) {
    super("the program has ended");
    this.result = result;
  }
}

export function exportsOf({ exports }: Process): Exports {
  return required(exports, "exports");
}

/** The view is valid until memory grows. */
export function bytesAt({ memory }: Process, address: bigint, length: bigint | number): Uint8Array {
  const start = Number(address);
  return memory.bytes.subarray(start, start + Number(length));
}

export function storeI32({ memory }: Process, address: number, value: number): void {
  for (let index = 0; index < 4; index++) memory.bytes[address + index] = value >> (8 * index);
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function textAt(running: Process, address: bigint, length: bigint): string {
  return decoder.decode(bytesAt(running, address, length));
}

/** Prints a line as the runtime of the real library would. */
export function complain({ output }: Process, line: string): void {
  const bytes = new TextEncoder().encode(`${line}\n`);
  output.write(STANDARD_ERROR, bytes, 0, bytes.length);
}

export function problem(kind: string, message: string, location: Location | null = null): Problem {
  return { kind, message, location, notes: [] };
}

const PANIC_STATUS = 101;
/** What a shell reports for a process that `SIGABRT` or `SIGSEGV` has ended. */
const ABORT_STATUS = 134;
const FAULT_STATUS = 139;

export function exited({ mainPanic, lastPanic }: Process, code: number): RunResult {
  const exitCode = code & 0xff;
  if (exitCode === 0) return { outcome: "ok", exitCode };
  const panic = exitCode === PANIC_STATUS ? (mainPanic ?? lastPanic) : null;
  return { outcome: "runtime-failure", exitCode, problem: panic ?? problem("exit", `exited with status ${exitCode}`) };
}

export function aborted({ mainPanic, lastPanic }: Process): RunResult {
  const cause = mainPanic ?? lastPanic ?? problem("abort", "the program aborted");
  return { outcome: "runtime-failure", exitCode: ABORT_STATUS, problem: cause };
}

export function overflowedStack(running: Process): RunResult {
  const thread = exportsOf(running).threadId.value === 0 ? "main" : "<unknown>";
  complain(running, `\nthread '${thread}' has overflowed its stack\nfatal runtime error: stack overflow, aborting`);
  const cause = problem("stack-overflow", "stack overflow; look for endless recursion");
  return { outcome: "runtime-failure", exitCode: ABORT_STATUS, problem: cause };
}

export function trapped(reason: string): RunResult {
  const cause = problem("crash", `the program crashed (${reason}); look for undefined behaviour in unsafe code`);
  return { outcome: "runtime-failure", exitCode: FAULT_STATUS, problem: cause };
}
