/** Appends instructions and blocks to the function that is being made. */
import type { Span } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { ConstDef } from "../hir/hir.ts";
import type { ValueKind } from "../layout/shape.ts";
import { type HostName, hostFunction } from "../lir/host.ts";
import {
  addBlock,
  addRegister,
  addressOf,
  type Block,
  type Call,
  i64,
  instruction,
  jumpTo,
  type LirFunction,
  type Register,
  type Terminator,
  terminator,
  type Value,
} from "../lir/lir.ts";
import { I64, MOVE, type Operation, SELECT } from "../lir/operations.ts";
import type { Allocation } from "../lir/symbols.ts";
import type { MirBody } from "../mir/mir.ts";
import type { Context } from "../types/context.ts";
import type { GenericArgs } from "../types/type.ts";

/** The constant evaluator runs code from this folder, and that code has constants in it, so it is passed in. */
export interface Evaluator {
  item: (cx: Context, def: ConstDef, args: GenericArgs) => Allocation;
  /** A promoted expression or a `const` block. */
  body: (cx: Context, body: MirBody, args: GenericArgs) => Allocation;
}

export interface Target {
  evaluator: Evaluator;
  phase: "compileTime" | "runTime";
}

export interface Builder extends Target {
  cx: Context;
  fn: LirFunction;
  block: Block;
  /** Where the calls that are emitted now go on after a panic. */
  unwind: Block;
  resume: Block;
  unreachable: Block;
  /** Of the statement at hand. `#[track_caller]` functions get its location. */
  span: Span | null;
  /** In a `#[track_caller]` function: the location that it was given, and passes on. */
  callerLocation: Value | null;
}

export function createBuilder(cx: Context, { evaluator, phase }: Target): Builder {
  const fn: LirFunction = { params: [], results: [], blocks: [], registerCount: 0 };
  const block = addBlock(fn);
  const resume = addBlock(fn);
  resume.terminator = terminator("resume", [], []);
  const unreachable = addBlock(fn);
  return { cx, evaluator, phase, fn, block, unwind: resume, resume, unreachable, span: null, callerLocation: null };
}

export function addParam(b: Builder, kind: ValueKind): Register {
  const param = addRegister(b.fn, kind);
  b.fn.params.push(param);
  return param;
}

export function newBlock(b: Builder): Block {
  return addBlock(b.fn, b.span);
}

export function compute(b: Builder, operation: Operation, ...operands: Value[]): Register {
  const result = addRegister(b.fn, operation.result ?? at(operands, 0).kind);
  b.block.instructions.push(instruction(operation, result, operands));
  return result;
}

export function perform(b: Builder, operation: Operation, ...operands: Value[]): void {
  b.block.instructions.push(instruction(operation, null, operands));
}

export function assign(b: Builder, register: Register, value: Value): void {
  b.block.instructions.push(instruction(MOVE, register, [value]));
}

export function select(b: Builder, condition: Value, ifTrue: Value, ifFalse: Value): Value {
  return compute(b, SELECT, ifTrue, ifFalse, condition);
}

export function addOffset(b: Builder, address: Value, offset: number): Value {
  if (offset === 0) return address;
  if (address.form === "address") return addressOf(address.base, address.offset + offset);
  return compute(b, I64.add, address, i64(offset));
}

export function scale(b: Builder, count: Value, size: number): Value {
  return size === 1 ? count : compute(b, I64.mul, count, i64(size));
}

/** Ends the current block. What is emitted afterwards goes into `next`. */
export function terminate(b: Builder, end: Terminator, next: Block): void {
  b.block.terminator = end;
  b.block = next;
}

/** Ends the current block for good. What is emitted afterwards is never reached. */
export function diverge(b: Builder, end: Terminator): void {
  terminate(b, end, newBlock(b));
}

/** Emits code into a new block, which then goes on at `next`, and comes back to the current block. */
export function sideBlock(b: Builder, next: Block, emit: () => void): Block {
  const { block, unwind } = b;
  const start = newBlock(b);
  b.block = start;
  emit();
  terminate(b, jumpTo(next), block);
  b.unwind = unwind;
  return start;
}

export function when(b: Builder, condition: Value, emit: () => void): void {
  const next = newBlock(b);
  terminate(b, terminator("branch", [condition], [sideBlock(b, next, emit), next]), next);
}

export function emitCall(b: Builder, call: Call, operands: Value[], unwind: Block = b.unwind): void {
  const next = newBlock(b);
  terminate(b, terminator("call", operands, [next, unwind], call), next);
}

export function callHost(b: Builder, name: HostName, operands: Value[], kinds: readonly ValueKind[] = []): Register[] {
  const results = kinds.map((kind) => addRegister(b.fn, kind));
  const params = operands.map(({ kind }) => kind);
  emitCall(b, { callee: hostFunction(name, params, kinds), results }, operands, b.unreachable);
  return results;
}

/** Where a panic goes that must not unwind any further. */
export function abortBlock(b: Builder): Block {
  return sideBlock(b, b.unreachable, () => callHost(b, "panic_in_cleanup", []));
}

/** Emits `emit` so that a panic inside it runs `cleanup` and then goes on unwinding. */
export function withCleanup(b: Builder, cleanup: () => void, emit: () => void): void {
  const outer = b.unwind;
  b.unwind = sideBlock(b, outer, () => {
    b.unwind = abortBlock(b);
    cleanup();
  });
  emit();
  b.unwind = outer;
}
