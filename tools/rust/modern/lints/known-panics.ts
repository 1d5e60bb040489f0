/**
 * `arithmetic_overflow` and `unconditional_panic`. Both are errors by default, so they must know exactly the values that
 * rustc knows: those of locals that are never borrowed and are assigned once, or were assigned in the current block.
 */
import type { Span } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { BinaryOperator } from "../hir/primitives.ts";
import { successorsOf } from "../mir/graph.ts";
import {
  type BlockId,
  type Check,
  type LocalId,
  type MirBody,
  type Operand,
  type Rvalue,
  START_BLOCK,
  type Statement,
} from "../mir/mir.ts";
import { operandType } from "../mir/places.ts";
import { simplify, stripCheckedForms } from "../mir/runtime/simplify.ts";
import { accessesOf, mapStatement, mapTerminator } from "../mir/visit.ts";
import { boundsOf, wrapInteger } from "../patterns/literals.ts";
import { flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { HAS_PARAM, type Type } from "../types/type.ts";

/** An integer, the fields of a tuple or struct, or null for a value that is not known. */
type Known = bigint | Known[] | null;

interface Propagation {
  cx: Context;
  body: MirBody;
  values: Map<LocalId, Known>;
  /** How often each local is assigned. A borrow counts as infinitely often. */
  writes: number[];
}

export function lintKnownPanics(cx: Context, built: MirBody): void {
  if (!built.blocks.some(({ terminator }) => terminator.kind === "assert")) return;
  const body = simplify(stripCheckedForms(built));
  const propagation: Propagation = { cx, body, values: new Map(), writes: countWrites(body) };
  const seen = new Set<BlockId>();
  const pending = [{ id: START_BLOCK, followsCheck: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next.id)) continue;
    seen.add(next.id);
    const { statements, terminator } = at(body.blocks, next.id);
    // In rustc the operation comes before its check, so it sees what the block before this one knew.
    const [operation] = statements;
    const carried = next.followsCheck && operation?.kind === "assign" ? evaluate(propagation, operation.value) : null;
    for (const local of propagation.values.keys())
      if (propagation.writes[local] !== 1) propagation.values.delete(local);
    for (const statement of statements) execute(propagation, statement, statement === operation ? carried : null);
    if (terminator.kind === "assert") lintCheck(propagation, terminator.check, terminator.span);
    const tested = terminator.kind === "switch" ? integerOf(propagation, terminator.value) : null;
    if (terminator.kind === "switch" && tested !== null) {
      pending.push({
        id: terminator.cases.find(({ value }) => value === tested)?.target ?? terminator.otherwise,
        followsCheck: false,
      });
    } else if (terminator.kind === "assert") {
      const { check } = terminator;
      pending.push({
        id: terminator.target,
        followsCheck: check.kind === "arithmetic" && "+-*".includes(check.operator),
      });
    } else pending.push(...successorsOf(terminator).map((id) => ({ id, followsCheck: false })));
  }
}

function countWrites(body: MirBody): number[] {
  const writes = body.locals.map((_, local): number => (local >= 1 && local <= body.argumentCount ? 1 : 0));
  for (const { statements, terminator } of body.blocks) {
    const accesses = statements.flatMap((statement) => accessesOf(statement, mapStatement));
    for (const { place, access } of [...accesses, ...accessesOf(terminator, mapTerminator)]) {
      if (access === "borrow") writes[place.local] = Infinity;
      if (access === "write")
        writes[place.local] = at(writes, place.local) + (place.projections.length === 0 ? 1 : Infinity);
    }
  }
  return writes;
}

function execute(propagation: Propagation, statement: Statement, carried: Known): void {
  if (statement.kind !== "assign") return;
  const { local } = statement.place;
  if (propagation.writes[local] !== Infinity)
    propagation.values.set(local, carried ?? evaluate(propagation, statement.value));
}

function knownValueOf({ cx, values }: Propagation, operand: Operand): Known {
  if (operand.kind === "constant") {
    const { value, type } = operand;
    if (value.kind === "scalar") return value.value;
    const isScalar = type.kind === "int" || type.kind === "bool";
    if (value.kind !== "item" || !isScalar || flagsOf(value.args) & HAS_PARAM) return null;
    const tree = cx.evaluateForPattern(value.def, value.args, type);
    return tree?.kind === "scalar" ? tree.value : null;
  }
  let known = values.get(operand.place.local) ?? null;
  for (const step of operand.place.projections) {
    let index: Known | number = step.kind === "field" ? step.index : null;
    if (step.kind === "index") index = values.get(step.local) ?? null;
    known = Array.isArray(known) && index !== null ? (known[Number(index)] ?? null) : null;
  }
  return known;
}

function integerOf(propagation: Propagation, operand: Operand): bigint | null {
  const known = knownValueOf(propagation, operand);
  return typeof known === "bigint" ? known : null;
}

function fits(value: bigint, type: Type): boolean {
  return wrapInteger(value, type) === value;
}

function evaluate(propagation: Propagation, value: Rvalue): Known {
  switch (value.kind) {
    case "use":
      return knownValueOf(propagation, value.operand);
    case "aggregate":
      return value.unionField === undefined
        ? value.operands.map((operand) => knownValueOf(propagation, operand))
        : null;
    case "cast": {
      const operand =
        value.cast === "numeric" && value.type.kind === "int" ? integerOf(propagation, value.operand) : null;
      return operand === null ? null : wrapInteger(operand, value.type);
    }
    case "unary": {
      const operand = integerOf(propagation, value.operand);
      const type = operandType(propagation.body, value.operand);
      if (operand === null) return null;
      return type.kind === "bool" ? 1n - operand : wrapInteger(value.operator === "-" ? -operand : ~operand, type);
    }
    case "binary": {
      const [left, right] = [integerOf(propagation, value.left), integerOf(propagation, value.right)];
      const type = operandType(propagation.body, value.left);
      const result = left === null || right === null ? null : compute(value.operator, left, right);
      if (typeof result === "boolean") return BigInt(result);
      return result !== null && (value.operator === "<<" || fits(result, type)) ? wrapInteger(result, type) : null;
    }
    default:
      return null;
  }
}

const WIDEST_INTEGER = 128n;

function compute(operator: BinaryOperator, left: bigint, right: bigint): bigint | boolean | null {
  const isShiftCount = right >= 0n && right < WIDEST_INTEGER;
  const operations: Record<BinaryOperator, () => bigint | boolean | null> = {
    "+": () => left + right,
    "-": () => left - right,
    "*": () => left * right,
    "/": () => (right === 0n ? null : left / right),
    "%": () => (right === 0n ? null : left % right),
    "&": () => left & right,
    "|": () => left | right,
    "^": () => left ^ right,
    "<<": () => (isShiftCount ? left << right : null),
    ">>": () => (isShiftCount ? left >> right : null),
    "==": () => left === right,
    "!=": () => left !== right,
    "<": () => left < right,
    "<=": () => left <= right,
    ">": () => left > right,
    ">=": () => left >= right,
  };
  return operations[operator]();
}

function lintCheck(propagation: Propagation, check: Check, span: Span): void {
  const { cx, body } = propagation;
  const overflows = (label: string): void =>
    cx.lint({ code: "arithmetic_overflow", message: "this arithmetic operation will overflow", span, label });
  const panics = (label: string): void =>
    cx.lint({ code: "unconditional_panic", message: "this operation will panic at runtime", span, label });
  if (check.kind === "bounds") {
    const [index, length] = [integerOf(propagation, check.index), integerOf(propagation, check.length)];
    if (index === null || length === null || index < length) return;
    panics(`index out of bounds: the length is ${length} but the index is ${index}`);
  } else if (check.kind === "negation") {
    const operand = integerOf(propagation, check.operand);
    if (operand === boundsOf(operandType(body, check.operand)).low)
      overflows(`attempt to negate \`${operand}\`, which would overflow`);
  } else {
    const { operator } = check;
    const [left, right] = [integerOf(propagation, check.left), integerOf(propagation, check.right)];
    const type = operandType(body, check.left);
    if (right === null || type.kind !== "int") return;
    const label = `attempt to compute \`${left ?? "_"} ${operator} ${right}\`, which would overflow \`${type.name}\``;
    if (operator === "<<" || operator === ">>") {
      if (right < 0n || right >= type.bits) overflows(label);
    } else if (operator === "/" || operator === "%") {
      if (right === 0n) panics(`attempt to divide \`${left ?? "_"}\` by zero`);
      else if (left !== null && !fits(left / right, type)) panics(label);
    } else {
      const result = left === null ? null : compute(operator, left, right);
      if (typeof result === "bigint" && !fits(result, type)) overflows(label);
    }
  }
}
