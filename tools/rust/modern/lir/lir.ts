/**
 * The low-level intermediate representation: one monomorphic function as a graph of blocks over registers, stack slots
 * and linear memory. A register may be assigned many times. `mono/` makes it from MIR, `consteval/` interprets it, and
 * `codegen/` optimises it in place and encodes it as WebAssembly.
 */
import type { Span } from "../../common/span.ts";
import type { ValueKind } from "../layout/shape.ts";
import type { HostFunction } from "./host.ts";
import type { Operation } from "./operations.ts";
import type { Instance, LinkSymbol } from "./symbols.ts";

export interface Register {
  form: "register";
  kind: ValueKind;
  /** Unique in its function, and below `registerCount`. */
  id: number;
}

export interface Immediate {
  form: "immediate";
  kind: ValueKind;
  /** Never negative. A float is given by its bits too. */
  bits: bigint;
}

/** Memory in a function's frame. */
export interface Slot {
  sort: "slot";
  size: number;
  align: number;
}

/** An address that is fixed when the program is linked, or when the function is entered. */
export interface Address {
  form: "address";
  kind: "i64";
  base: Slot | LinkSymbol;
  offset: number;
}

export type Value = Register | Immediate | Address;

export interface Instruction {
  operation: Operation;
  result: Register | null;
  /** A load or store has its address first. */
  operands: Value[];
  /** Added to the address of a load or store. */
  offset: number;
}

export interface Call {
  /** Null for a call through a pointer, which is the last operand. */
  callee: Instance | HostFunction | null;
  results: Register[];
}

/** All kinds have the same fields, so that a pass can treat operands and edges alike. */
export interface Terminator {
  /**
   * - `branch` goes to the first target if its operand is not zero, and otherwise to the second.
   * - `switch` has a target for each of `cases`, and then one for all other values.
   * - `call` goes to the first target on return, and to the second when a panic unwinds.
   * - `resume` lets a panic go on in the caller.
   */
  kind: "jump" | "branch" | "switch" | "call" | "return" | "resume" | "unreachable";
  operands: Value[];
  targets: Block[];
  cases: readonly bigint[];
  call: Call | null;
}

export interface Block {
  instructions: Instruction[];
  terminator: Terminator;
  /** Its position in `LirFunction.blocks`. */
  index: number;
  /** In code for constants, where each statement has blocks of its own: the place to blame for a failure. */
  span: Span | null;
}

export interface LirFunction {
  params: Register[];
  results: ValueKind[];
  /** The first is the entry, and no edge leads to it. */
  blocks: Block[];
  registerCount: number;
}

const NO_CASES: readonly bigint[] = [];

export function terminator(
  kind: Terminator["kind"],
  operands: Value[],
  targets: Block[],
  call: Call | null = null,
  cases: readonly bigint[] = NO_CASES,
): Terminator {
  return { kind, operands, targets, cases, call };
}

export function jumpTo(target: Block): Terminator {
  return terminator("jump", [], [target]);
}

export function instruction(operation: Operation, result: Register | null, operands: Value[], offset = 0): Instruction {
  return { operation, result, operands, offset };
}

/** The block ends in `unreachable` until it is given another terminator. */
export function addBlock(fn: LirFunction, span: Span | null = null): Block {
  const block = { instructions: [], terminator: terminator("unreachable", [], []), index: fn.blocks.length, span };
  fn.blocks.push(block);
  return block;
}

export function addRegister(fn: LirFunction, kind: ValueKind): Register {
  return { form: "register", kind, id: fn.registerCount++ };
}

/** Whether the block does nothing but end in this way. */
export function isOnly(block: Block, kind: Terminator["kind"]): boolean {
  return block.terminator.kind === kind && block.instructions.length === 0;
}

export function widthOf(kind: ValueKind): number {
  return kind === "i32" || kind === "f32" ? 32 : 64;
}

export function immediate(kind: ValueKind, value: bigint | number): Immediate {
  return { form: "immediate", kind, bits: BigInt.asUintN(widthOf(kind), BigInt(value)) };
}

export function i32(value: bigint | number): Immediate {
  return immediate("i32", value);
}

export function i64(value: bigint | number): Immediate {
  return immediate("i64", value);
}

export function addressOf(base: Slot | LinkSymbol, offset = 0): Address {
  return { form: "address", kind: "i64", base, offset };
}

/** The target that a `branch` or `switch` takes for a known operand. */
export function chosenTarget({ kind, targets, cases }: Terminator, bits: bigint): Block | undefined {
  return kind === "branch" ? targets[bits === 0n ? 1 : 0] : targets.at(cases.indexOf(bits));
}
