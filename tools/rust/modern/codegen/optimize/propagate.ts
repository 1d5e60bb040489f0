/**
 * One sweep over the blocks in order that replaces copies and constants, folds instructions and branches, and lets a
 * jump skip a test whose outcome it already knows. That last step turns `match iterator.next()` into a plain loop.
 */
import { at, required } from "../../diagnostics/diagnostic.ts";
import { countOccurrences, type Dominators, dominates, dominatorsOf, increment, zeros } from "../../lir/graph.ts";
import {
  addRegister,
  type Block,
  chosenTarget,
  type Instruction,
  immediate,
  instruction,
  jumpTo,
  type LirFunction,
  type Register,
  terminator,
  type Value,
} from "../../lir/lir.ts";
import { I32, integerOperationsOf, MOVE, SELECT } from "../../lir/operations.ts";
import { knownResult, type Origin, simplify } from "./fold.ts";

/** The most instructions that are copied to let one jump skip a test. */
const MAX_THREADED = 24;

/** The arrays are indexed by register, and tell of the last assignment that the sweep has passed. */
interface Sweep {
  fn: LirFunction;
  dominators: Dominators;
  definitionCounts: number[];
  definitions: (Instruction | null)[];
  definedIn: number[];
  /** The value of `clock` then, or 0 if there was none. */
  definedAt: number[];
  clock: number;
  block: Block;
  /** An assignment before this block may be overtaken by one that the sweep has not seen, coming round a loop. */
  lastLoopHeader: number;
  hasChangedEdges: boolean;
}

/** The blocks must be in order. Tells whether the edges have changed, after which another sweep may find more. */
export function propagate(fn: LirFunction): boolean {
  const sweep: Sweep = {
    fn,
    dominators: dominatorsOf(fn),
    definitionCounts: countOccurrences(fn).definitions,
    definitions: new Array<Instruction | null>(fn.registerCount).fill(null),
    definedIn: zeros(fn.registerCount),
    definedAt: zeros(fn.registerCount),
    clock: 0,
    block: at(fn.blocks, 0),
    lastLoopHeader: 0,
    hasChangedEdges: false,
  };
  const origin: Origin = (value) => originOf(sweep, value);
  const isReached = [...sweep.dominators.isLoopHeader];
  for (const param of fn.params) define(sweep, param, null);
  for (const block of fn.blocks) {
    if (block.index > 0 && !isReached[block.index]) continue;
    sweep.block = block;
    if (sweep.dominators.isLoopHeader[block.index]) sweep.lastLoopHeader = block.index;
    for (const each of block.instructions) visit(sweep, each, origin);
    resolveAll(sweep, block.terminator.operands);
    foldTerminator(sweep, origin);
    while (threadJump(sweep, origin));
    for (const result of block.terminator.call?.results ?? []) define(sweep, result, null);
    for (const target of block.terminator.targets) isReached[target.index] = true;
  }
  return sweep.hasChangedEdges;
}

function define(sweep: Sweep, { id }: Register, definition: Instruction | null): void {
  sweep.definitions[id] = definition;
  sweep.definedIn[id] = sweep.block.index;
  sweep.definedAt[id] = ++sweep.clock;
}

function visit(sweep: Sweep, each: Instruction, origin: Origin): void {
  resolveAll(sweep, each.operands);
  simplify(each, origin);
  if (each.result) define(sweep, each.result, each.operation.category === "pure" ? each : null);
}

function originOf(sweep: Sweep, value: Value): Instruction | null {
  if (value.form !== "register") return null;
  const { definitionCounts, definedAt } = sweep;
  const definition = sweep.definitions[value.id];
  if (!definition) return null;
  const isOnlyDefinition = definitionCounts[value.id] === 1;
  // Where the only assignment has not run, the register may hold anything, and so also that constant.
  if (isOnlyDefinition && definition.operation === MOVE && definition.operands[0]?.form !== "register") return definition;
  const home = sweep.definedIn[value.id] ?? 0;
  const crossesLoop = home < sweep.lastLoopHeader;
  if ((crossesLoop && !isOnlyDefinition) || !dominates(sweep.dominators, home, sweep.block.index)) return null;
  const time = definedAt[value.id] ?? 0;
  for (const operand of definition.operands) {
    if (operand.form !== "register") continue;
    const operandTime = definedAt[operand.id] ?? 0;
    if (operandTime >= time || (crossesLoop && (operandTime === 0 || definitionCounts[operand.id] !== 1))) return null;
  }
  return definition;
}

function resolve(sweep: Sweep, value: Value): Value {
  if (value.form !== "register") return value;
  if (sweep.definitionCounts[value.id] === 0) return immediate(value.kind, 0);
  if (sweep.definitions[value.id]?.operation !== MOVE) return value;
  return originOf(sweep, value)?.operands[0] ?? value;
}

function resolveAll(sweep: Sweep, operands: Value[]): void {
  for (let index = 0; index < operands.length; index++) operands[index] = resolve(sweep, at(operands, index));
}

function foldTerminator(sweep: Sweep, origin: Origin): void {
  const { block } = sweep;
  const { kind, operands, targets, cases, call } = block.terminator;
  if (call && !call.callee) {
    const pointer = operands.at(-1);
    if (pointer?.form === "address" && pointer.base.sort === "instance") {
      block.terminator.call = { callee: pointer.base, results: call.results };
      operands.pop();
    }
  }
  if (kind !== "branch" && kind !== "switch") return;
  const value = at(operands, 0);
  const choose = (bits: bigint): Block => required(chosenTarget(block.terminator, bits), "target");
  const branch = (condition: Value, ifTrue: Block, ifFalse: Block): void => {
    block.terminator = terminator("branch", [condition], [ifTrue, ifFalse]);
    foldTerminator(sweep, origin);
  };
  const source = origin(value);
  const [x, y, condition] = source?.operands ?? [];
  if (value.form === "immediate") {
    block.terminator = jumpTo(choose(value.bits));
    sweep.hasChangedEdges = true;
  } else if (source?.operation === SELECT && x?.form === "immediate" && y?.form === "immediate" && condition) {
    branch(condition, choose(x.bits), choose(y.bits));
  } else if (kind === "branch") {
    if (source?.operation === I32.eqz && x) branch(x, at(targets, 1), at(targets, 0));
    else if (source?.operation === I32.ne && x && y?.form === "immediate" && y.bits === 0n) branch(x, choose(1n), choose(0n));
  } else if (cases.length === 1 && value.kind === "i32" && cases[0] === 0n) {
    branch(value, at(targets, 1), at(targets, 0));
  } else if (cases.length === 1) {
    const isEqual = addRegister(sweep.fn, "i32");
    sweep.definitionCounts[isEqual.id] = 1;
    const test = instruction(integerOperationsOf(value.kind).eq, isEqual, [value, immediate(value.kind, at(cases, 0))]);
    block.instructions.push(test);
    visit(sweep, test, origin);
    branch(resolve(sweep, isEqual), at(targets, 0), at(targets, 1));
  }
}

/** The blocks from a jump's target up to the first test, if they are short. A loop must keep its single entry. */
function pathToTest(sweep: Sweep): Block[] | null {
  const path: Block[] = [];
  let size = 0;
  for (let block = sweep.block; block.terminator.kind === "jump"; ) {
    block = at(block.terminator.targets, 0);
    size += block.instructions.length + 1;
    if (size > MAX_THREADED || sweep.dominators.isLoopHeader[block.index]) return null;
    path.push(block);
    if (block.terminator.kind === "branch" || block.terminator.kind === "switch") return path;
  }
  return null;
}

function threadJump(sweep: Sweep, origin: Origin): boolean {
  const path = pathToTest(sweep);
  const test = path?.at(-1)?.terminator;
  if (!path || !test) return false;
  const assigned = new Map<Value, Value>();
  const current = (value: Value): Value => assigned.get(value) ?? resolve(sweep, value);
  const skipped = path.flatMap((block) => block.instructions);
  for (const { operation, result, operands } of skipped) {
    if (result) assigned.set(result, knownResult(operation, operands.map(current)) ?? result);
  }
  const outcome = current(at(test.operands, 0));
  if (outcome.form !== "immediate") return false;
  for (const { operation, result, operands, offset } of skipped) {
    const copy = instruction(operation, result, [...operands], offset);
    if (result) increment(sweep.definitionCounts, result.id);
    sweep.block.instructions.push(copy);
    visit(sweep, copy, origin);
  }
  sweep.block.terminator = jumpTo(required(chosenTarget(test, outcome.bits), "target"));
  sweep.hasChangedEdges = true;
  return true;
}
