/**
 * One sweep over the blocks in order that replaces copies and constants, folds instructions and branches, and lets a
 * jump skip a test whose outcome it already knows. That last step turns `match iterator.next()` into a plain loop.
 */
import { at, required } from "../../diagnostics/diagnostic.ts";
import { increment, zeros } from "../../lir/graph.ts";
import {
  addRegister,
  type Block,
  chosenTarget,
  type Instruction,
  i32,
  immediate,
  instruction,
  isOnly,
  jumpTo,
  type LirFunction,
  terminator,
  type Value,
} from "../../lir/lir.ts";
import { hasEffect, I32, I64, integerOperationsOf, MOVE, NON_ZERO, SELECT } from "../../lir/operations.ts";
import {
  createFacts,
  define,
  earlierResult,
  type Facts,
  knownOutcome,
  noteOutcome,
  originOf,
  resolve,
} from "./facts.ts";
import { knownResult, type Origin, simplify } from "./fold.ts";

/** The most instructions that are copied to let one jump skip a test. */
const MAX_THREADED = 24;

interface Sweep {
  fn: LirFunction;
  facts: Facts;
  origin: Origin;
  hasChangedEdges: boolean;
}

/** The blocks must be in order. Tells whether the edges have changed, after which another sweep may find more. */
export function propagate(fn: LirFunction): boolean {
  const facts = createFacts(fn);
  const sweep: Sweep = { fn, facts, origin: (value) => originOf(facts, value), hasChangedEdges: false };
  const { isLoopHeader } = facts.dominators;
  const entries = zeros(fn.blocks.length);
  for (const block of fn.blocks) for (const target of block.terminator.targets) increment(entries, target.index);
  const reachedFrom = new Array<Block | null>(fn.blocks.length).fill(null);
  const followsCall = zeros(fn.blocks.length);
  for (const param of fn.params) define(facts, param, null);

  for (const block of fn.blocks) {
    const { index } = block;
    const source = reachedFrom[index]?.terminator;
    if (index > 0 && !source && !isLoopHeader[index]) continue;
    facts.block = block;
    if (isLoopHeader[index]) facts.lastLoopHeader = index;
    if (followsCall[index] && !isOnly(block, "unreachable") && !isOnly(block, "resume")) facts.storedAt = facts.clock;
    if (source?.kind === "branch" && entries[index] === 1 && source.targets[0] !== source.targets[1]) {
      noteOutcome(facts, at(source.operands, 0), source.targets[0] === block);
    }
    for (const each of block.instructions) visit(sweep, each);
    resolveAll(facts, block.terminator.operands);
    foldTerminator(sweep);
    while (threadJump(sweep));
    const { call, targets } = block.terminator;
    if (call) for (const result of call.results) define(facts, result, null);
    for (const target of targets) {
      reachedFrom[target.index] = block;
      if (call) followsCall[target.index] = 1;
    }
  }
  return sweep.hasChangedEdges;
}

function visit({ facts, origin }: Sweep, each: Instruction): void {
  resolveAll(facts, each.operands);
  simplify(each, origin);
  if (!each.result) {
    if (hasEffect(each.operation)) facts.storedAt = facts.clock;
    return;
  }
  const earlier = each.operation === MOVE ? null : earlierResult(facts, each);
  if (earlier) {
    each.operation = MOVE;
    each.operands = [earlier];
    each.offset = 0;
  }
  define(facts, each.result, each.operation.category === "getGlobal" ? null : each);
}

function resolveAll(facts: Facts, operands: Value[]): void {
  for (let index = 0; index < operands.length; index++) operands[index] = resolve(facts, at(operands, index));
}

function foldTerminator(sweep: Sweep): void {
  const end = sweep.facts.block.terminator;
  const pointer = end.call && !end.call.callee ? end.operands.at(-1) : null;
  if (end.call && pointer?.form === "address" && pointer.base.sort === "instance") {
    end.call = { callee: pointer.base, results: end.call.results };
    end.operands.pop();
  } else if (end.kind === "branch" || end.kind === "switch") {
    foldTest(sweep);
  }
}

function foldTest(sweep: Sweep): void {
  const { facts } = sweep;
  const { block } = facts;
  const test = block.terminator;
  const { kind, operands, cases } = test;
  const value = at(operands, 0);
  const choose = (bits: bigint): Block => required(chosenTarget(test, bits), "target");
  const branch = (condition: Value, ifTrue: Block, ifFalse: Block): void => {
    block.terminator = terminator("branch", [condition], [ifTrue, ifFalse]);
    foldTest(sweep);
  };
  const outcome = kind === "branch" ? knownOutcome(facts, value) : null;
  const known = value.form === "immediate" ? value : outcome === null ? null : i32(Number(outcome));
  const source = originOf(facts, value);
  const x = source?.operands[0];
  const y = source?.operands[1];
  if (known) {
    block.terminator = jumpTo(choose(known.bits));
    sweep.hasChangedEdges = true;
  } else if (source?.operation === SELECT && x?.form === "immediate" && y?.form === "immediate") {
    branch(at(source.operands, 2), choose(x.bits), choose(y.bits));
  } else if (kind === "branch") {
    const isNonZeroTest = source?.operation === I32.ne && y?.form === "immediate" && y.bits === 0n;
    if (x && source?.operation === I32.eqz) branch(x, choose(0n), choose(1n));
    else if (x && isNonZeroTest) branch(x, choose(1n), choose(0n));
  } else if (cases.length === 1 && value.kind === "i32" && cases[0] === 0n) {
    branch(value, choose(1n), choose(0n));
  } else if (cases.length === 1) {
    const isEqual = addRegister(sweep.fn, "i32");
    const bits = at(cases, 0);
    const comparison = instruction(integerOperationsOf(value.kind).eq, isEqual, [value, immediate(value.kind, bits)]);
    facts.definitionCounts[isEqual.id] = 1;
    block.instructions.push(comparison);
    visit(sweep, comparison);
    branch(resolve(facts, isEqual), choose(bits), choose(bits + 1n));
  }
}

/** The blocks from a jump's target up to the first test, if they are short. A loop must keep its single entry. */
function pathToTest({ block: start, dominators }: Facts): Block[] | null {
  const path: Block[] = [];
  let size = 0;
  for (let block = start; block.terminator.kind === "jump"; ) {
    block = at(block.terminator.targets, 0);
    size += block.instructions.length + 1;
    if (size > MAX_THREADED || dominators.isLoopHeader[block.index]) return null;
    path.push(block);
    if (block.terminator.kind === "branch" || block.terminator.kind === "switch") return path;
  }
  return null;
}

/** What a value would be after the instructions, as far as that is known without running them. */
function valueAfter(facts: Facts, instructions: readonly Instruction[], wanted: Value): Value {
  const assigned = new Map<Value, Value>();
  const current = (value: Value): Value => assigned.get(value) ?? resolve(facts, value);
  const isNonZero = (value: Value): boolean => !assigned.has(value) && originOf(facts, value)?.operation === NON_ZERO;
  for (const { operation, result, operands } of instructions) {
    if (!result) continue;
    const values = operands.map(current);
    const second = values[1];
    const isNullTest =
      operation === I64.eqz || (operation === I64.ne && second?.form === "immediate" && second.bits === 0n);
    if (isNullTest && isNonZero(at(values, 0))) assigned.set(result, i32(Number(operation === I64.ne)));
    else assigned.set(result, knownResult(operation, values) ?? result);
  }
  return current(wanted);
}

function threadJump(sweep: Sweep): boolean {
  const { facts } = sweep;
  const path = facts.block.terminator.kind === "jump" ? pathToTest(facts) : null;
  const test = path?.at(-1)?.terminator;
  if (!path || !test) return false;
  const skipped = path.flatMap((block) => block.instructions);
  const outcome = valueAfter(facts, skipped, at(test.operands, 0));
  if (outcome.form !== "immediate") return false;
  for (const { operation, result, operands, offset } of skipped) {
    const copy = instruction(operation, result, [...operands], offset);
    if (result) increment(facts.definitionCounts, result.id);
    facts.block.instructions.push(copy);
    visit(sweep, copy);
  }
  facts.block.terminator = jumpTo(required(chosenTarget(test, outcome.bits), "target"));
  sweep.hasChangedEdges = true;
  return true;
}
