/** Runs low-level code at compile time. */
import type { Span } from "../../common/span.ts";
import { at, required } from "../diagnostics/diagnostic.ts";
import type { HostFunction } from "../lir/host.ts";
import { type Block, chosenTarget, type Instruction, type LirFunction, type Slot, type Value } from "../lir/lir.ts";
import { MOVE, SELECT } from "../lir/operations.ts";
import { type Allocation, allocate, type Instance } from "../lir/symbols.ts";
import { hasUnicodeProperty } from "../lir/unicode.ts";
import { floatFromBits, floatToBits } from "../math/floats.ts";
import { fusedMultiplyAdd, MATH_FUNCTIONS } from "../math/math.ts";
import {
  copyBytes,
  fail,
  fillBytes,
  integerOf,
  type Machine,
  pointerArithmetic,
  readWord,
  regionAt,
  type Word,
  writeWord,
} from "./machine.ts";

export interface Interpreter extends Machine {
  codeOf: (instance: Instance) => LirFunction;
  /** Called after every `STEP_LIMIT` calls and turns of loops. */
  onLongRun: () => void;
  /** Called for what only a running program can do. */
  onRunTimeOnly: () => never;
  frames: Frame[];
  panicMessage: string;
}

interface Frame {
  registers: (Word | undefined)[];
  slots: Map<Slot, Allocation>;
  block: Block;
  depth: number;
}

/** rustc's limits. Frames of our library do not count, since the real one nests its calls differently. */
const STEP_LIMIT = 2_000_000;
const MAX_DEPTH = 128;

/** Where the constant's own body stands: rustc blames that, and not the function that it has called. */
export function currentSpan({ frames }: Interpreter): Span | null {
  return frames[0]?.block.span ?? null;
}

function enter(interpreter: Interpreter, fn: LirFunction, args: readonly Word[], depth: number): Frame {
  if (depth > MAX_DEPTH) fail("reached the configured maximum number of stack frames");
  const registers = new Array<Word | undefined>(fn.registerCount);
  for (const [index, param] of fn.params.entries()) registers[param.id] = args[index];
  const frame = { registers, slots: new Map(), block: at(fn.blocks, 0), depth };
  interpreter.frames.push(frame);
  return frame;
}

function wordOf(frame: Frame, value: Value | undefined): Word {
  if (!value) return 0n;
  if (value.form === "register") return frame.registers[value.id] ?? 0n;
  if (value.form === "immediate") return value.bits;
  const { base, offset } = value;
  if (base.sort !== "slot") return { base, offset };
  const allocation = frame.slots.get(base) ?? allocate(base.size, base.align, "temporary");
  frame.slots.set(base, allocation);
  return { base: allocation, offset };
}

function execute(interpreter: Interpreter, frame: Frame, { operation, operands, offset }: Instruction): Word {
  const a = wordOf(frame, operands[0]);
  if (operation === MOVE) return a;
  const b = wordOf(frame, operands[1]);
  switch (operation.category) {
    case "pure":
      if (operation === SELECT) return wordOf(frame, operands[2]) === 0n ? b : a;
      if (typeof a !== "bigint" || typeof b !== "bigint") return pointerArithmetic(operation, a, b);
      return operation.evaluate?.(a, b) ?? fail("dividing by zero");
    case "load":
      return readWord(regionAt(interpreter, a, offset, operation.size, false), operation.size);
    case "store":
      writeWord(regionAt(interpreter, a, offset, operation.size, true), operation.size, b);
      return 0n;
    case "copyBytes":
    case "fillBytes": {
      const size = Number(integerOf(wordOf(frame, operands[2])));
      if (size === 0) return 0n;
      const destination = regionAt(interpreter, a, 0, size, true);
      if (operation.category === "fillBytes") fillBytes(destination, integerOf(b), size);
      else copyBytes(destination, regionAt(interpreter, b, 0, size, false), size);
      return 0n;
    }
    default:
      return interpreter.onRunTimeOnly();
  }
}

const decoder = new TextDecoder();

function callHost(interpreter: Interpreter, { name }: HostFunction, args: readonly Word[]): Word[] {
  const integer = (index: number): number => Number(integerOf(at(args, index)));
  const float = (index: number): number => floatFromBits(integerOf(at(args, index)), 64);
  switch (name) {
    case "float_math":
      return [floatToBits(at(MATH_FUNCTIONS, integer(0))(float(1), float(2)), 64)];
    case "float_mul_add":
      return [floatToBits(fusedMultiplyAdd(float(0), float(1), float(2), integer(3) === 1), 64)];
    case "unicode_has":
      return [hasUnicodeProperty(integer(0), integer(1)) ? 1n : 0n];
    case "write_output": {
      if (integer(2) === 0) return [];
      const { allocation, offset } = regionAt(interpreter, at(args, 1), 0, integer(2), false);
      interpreter.panicMessage += decoder.decode(allocation.bytes.subarray(offset, offset + integer(2)));
      return [];
    }
    case "abort":
      return fail(`evaluation panicked: ${interpreter.panicMessage}`);
    default:
      return interpreter.onRunTimeOnly();
  }
}

function finishCall(frame: Frame, results: readonly Word[]): void {
  const { call, targets } = frame.block.terminator;
  for (const [index, register] of required(call, "call").results.entries())
    frame.registers[register.id] = results[index];
  frame.block = at(targets, 0);
}

/**
 * Blocks must be in reverse postorder, so that a jump backwards is a loop's turn. The slots of the outermost frame stay
 * alive, since the result may point to them.
 */
export function interpret(interpreter: Interpreter, fn: LirFunction, args: readonly Word[]): Word[] {
  const { frames } = interpreter;
  let frame = enter(interpreter, fn, args, 1);
  let steps = 0;
  const countStep = (): void => {
    if (++steps % STEP_LIMIT === 0) interpreter.onLongRun();
  };
  for (;;) {
    const { instructions, terminator, index } = frame.block;
    for (const instruction of instructions) {
      const word = execute(interpreter, frame, instruction);
      if (instruction.result) frame.registers[instruction.result.id] = word;
    }
    const { kind, operands, targets, call } = terminator;
    if (kind === "jump") {
      frame.block = at(targets, 0);
      if (frame.block.index <= index) countStep();
    } else if (kind === "branch" || kind === "switch") {
      frame.block = required(chosenTarget(terminator, integerOf(wordOf(frame, operands[0]))), "target");
      if (frame.block.index <= index) countStep();
    } else if (call) {
      countStep();
      const words = operands.map((operand) => wordOf(frame, operand));
      const callee = call.callee ?? calleeAt(words.pop());
      if (callee.sort === "host") finishCall(frame, callHost(interpreter, callee, words));
      else frame = enter(interpreter, interpreter.codeOf(callee), words, frame.depth + Number(isUsers(callee)));
    } else if (kind === "return") {
      const results = operands.map((operand) => wordOf(frame, operand));
      if (frames.length === 1) return results;
      for (const allocation of frame.slots.values()) allocation.state = "dead";
      frames.pop();
      frame = at(frames, frames.length - 1);
      finishCall(frame, results);
    } else {
      fail("entering unreachable code");
    }
  }
}

function isUsers(instance: Instance): boolean {
  return instance.kind === "body" && !instance.def.crate.isLibrary;
}

function calleeAt(pointer: Word | undefined): Instance {
  const isFunction = typeof pointer === "object" && pointer.offset === 0;
  return isFunction && pointer.base.sort === "instance" ? pointer.base : fail("calling a pointer that is no function");
}
