/**
 * What a sweep over the blocks in order knows about registers. A fact is made by an assignment or a branch, and holds
 * in the blocks which that one dominates, for as long as nothing that it mentions is assigned again.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import { countOccurrences, type Dominators, dominates, dominatorsOf, zeros } from "../../lir/graph.ts";
import { type Block, type Instruction, immediate, type LirFunction, type Register, type Value } from "../../lir/lir.ts";
import { MOVE } from "../../lir/operations.ts";

/** The arrays are indexed by register, and tell of the last assignment that the sweep has passed. */
export interface Facts {
  dominators: Dominators;
  definitionCounts: number[];
  definitions: (Instruction | null)[];
  definedIn: number[];
  /** The value of `clock` then, or 0 if there was none. */
  definedAt: number[];
  /** The instructions since then that have the register as their first operand. */
  users: (Instruction[] | null)[];
  /** The blocks since then that only a branch on the register leads to, with whether it was true. */
  outcomes: ({ home: number; isTrue: boolean }[] | null)[];
  clock: number;
  /** When memory may last have changed. */
  storedAt: number;
  block: Block;
  /** An assignment before this block may be overtaken by one that the sweep has not seen, coming round a loop. */
  lastLoopHeader: number;
}

/** Bounds the search for an equal instruction. */
const MAX_USERS = 12;

export function createFacts(fn: LirFunction): Facts {
  const count = fn.registerCount;
  return {
    dominators: dominatorsOf(fn),
    definitionCounts: countOccurrences(fn).definitions,
    definitions: new Array(count).fill(null),
    definedIn: zeros(count),
    definedAt: zeros(count),
    users: new Array(count).fill(null),
    outcomes: new Array(count).fill(null),
    clock: 0,
    storedAt: 0,
    block: at(fn.blocks, 0),
    lastLoopHeader: 0,
  };
}

export function define(facts: Facts, { id }: Register, definition: Instruction | null): void {
  facts.definitions[id] = definition;
  facts.definedIn[id] = facts.block.index;
  facts.definedAt[id] = ++facts.clock;
  facts.users[id] = null;
  facts.outcomes[id] = null;
  const first = definition?.operands[0];
  if (!definition || first?.form !== "register" || definition.operation === MOVE) return;
  const users = facts.users[first.id];
  if (!users || users.length >= MAX_USERS) facts.users[first.id] = [definition];
  else users.push(definition);
}

/** The instruction that computed a value, if it would give the same again here. */
export function originOf(facts: Facts, value: Value): Instruction | null {
  if (value.form !== "register") return null;
  const { definitionCounts, definedAt } = facts;
  const definition = facts.definitions[value.id];
  if (!definition) return null;
  const { operation, operands } = definition;
  const isOnlyDefinition = definitionCounts[value.id] === 1;
  // Where the only assignment has not run, the register may hold anything, and so also that constant.
  if (isOnlyDefinition && operation === MOVE && operands[0]?.form !== "register") return definition;
  const home = facts.definedIn[value.id] ?? 0;
  const crossesLoop = home < facts.lastLoopHeader;
  if ((crossesLoop && !isOnlyDefinition) || !dominates(facts.dominators, home, facts.block.index)) return null;
  const time = definedAt[value.id] ?? 0;
  if (operation.category === "load" && (crossesLoop || time <= facts.storedAt)) return null;
  for (const operand of operands) {
    if (operand.form !== "register") continue;
    const operandTime = definedAt[operand.id] ?? 0;
    if (operandTime >= time || (crossesLoop && (operandTime === 0 || definitionCounts[operand.id] !== 1))) return null;
  }
  return definition;
}

/** The constant or the earlier register that a value is a copy of, or else the value. */
export function resolve(facts: Facts, value: Value): Value {
  if (value.form !== "register") return value;
  if (facts.definitionCounts[value.id] === 0) return immediate(value.kind, 0);
  if (facts.definitions[value.id]?.operation !== MOVE) return value;
  return originOf(facts, value)?.operands[0] ?? value;
}

function isSameValue(a: Value, b: Value | undefined): boolean {
  return a === b || (a.form === "immediate" && b?.form === "immediate" && a.bits === b.bits);
}

/** A register that already holds what the instruction computes. */
export function earlierResult(facts: Facts, { operation, operands, offset }: Instruction): Register | null {
  const first = operands[0];
  const users = first?.form === "register" ? facts.users[first.id] : null;
  if (!users) return null;
  for (const user of users) {
    if (user.operation !== operation || user.offset !== offset || !user.result) continue;
    const isSame = operands.every((operand, index) => isSameValue(operand, user.operands[index]));
    if (isSame && originOf(facts, user.result) === user) return user.result;
  }
  return null;
}

/** Notes that the current block is reached only if a condition came out this way. */
export function noteOutcome(facts: Facts, condition: Value, isTrue: boolean): void {
  if (condition.form !== "register") return;
  const outcome = { home: facts.block.index, isTrue };
  if (!facts.outcomes[condition.id]?.push(outcome)) facts.outcomes[condition.id] = [outcome];
}

export function knownOutcome(facts: Facts, condition: Value): boolean | null {
  const outcomes = condition.form === "register" ? facts.outcomes[condition.id] : null;
  const { dominators, block, lastLoopHeader } = facts;
  return (
    outcomes?.find(({ home }) => home >= lastLoopHeader && dominates(dominators, home, block.index))?.isTrue ?? null
  );
}
