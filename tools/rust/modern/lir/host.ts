/** The functions that a module imports. Most are intrinsics, whose meaning `library/core/intrinsics.rs` describes. */
import type { ValueKind } from "../layout/shape.ts";

export const HOST_NAMES = [
  "memory_grow",
  "float_math",
  "float_mul_add",
  "float_shortest_digits",
  "float_exact_digits",
  "float_parse",
  "unicode_has",
  "unicode_change_case",
  "report_panic",
  "exit",
  "abort",
  "unsupported",
  "write_output",
  "read_input",
  "host_list_len",
  "host_list_read",
  "clock_nanos",
  "random_seed",
  "thread_spawn",
  "thread_wait",
  "thread_wake",
  "thread_yield",
  // The rest are called by generated code alone.
  "stack_overflow",
  "panic_in_cleanup",
] as const;

export type HostName = (typeof HOST_NAMES)[number];

export interface HostFunction {
  sort: "host";
  name: HostName;
  params: readonly ValueKind[];
  results: readonly ValueKind[];
}

export function isHostName(name: string): name is HostName {
  return HOST_NAMES.some((known) => known === name);
}

const hostFunctions = new Map<HostName, HostFunction>();

/** Interned. A name always has the same signature, since no host function is generic. */
export function hostFunction(
  name: HostName,
  params: readonly ValueKind[],
  results: readonly ValueKind[],
): HostFunction {
  const known = hostFunctions.get(name) ?? { sort: "host", name, params, results };
  hostFunctions.set(name, known);
  return known;
}

export const STACK_OVERFLOW: HostFunction = hostFunction("stack_overflow", [], []);

/** Whether another thread may run before the call returns. */
export function canSuspend({ name }: HostFunction): boolean {
  return name === "thread_wait" || name === "thread_yield";
}

/** The values of the global `state`, which is tested after calls. */
export const RUNNING = 0;
export const PANICKING = 1;
/** A thread's frames are being saved, so that another thread can run. */
export const SUSPENDING = 2;
/** A thread's frames are being entered again, down to the call that suspended it. */
export const RESUMING = 3;

/** The main thread's stack grows down from `STACK_TOP`, where the program's data starts. Nothing lies near null. */
export const STACK_BOTTOM = 0x10000;
export const STACK_TOP: number = STACK_BOTTOM + 8 * 1024 * 1024;
export const PAGE_SIZE = 0x10000;

/** The first entries of the table: the library's `start`, and the `main` that it is given. */
export const START_ADDRESS = 1;
export const MAIN_ADDRESS = 2;

/** It imports its functions and `memory` from `host`, and exports `table` and its globals. */
export interface LinkedModule {
  bytes: Uint8Array;
  /** The memory must reach this far, and be zeroed from `STACK_TOP` on. */
  dataEnd: number;
}
