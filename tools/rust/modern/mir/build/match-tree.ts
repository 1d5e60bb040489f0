/**
 * Emits the tests that choose among candidates. The first test of the first candidate is made, and the candidates after
 * it share that test for as long as it decides them too. The rest are tried if all of those fail.
 */
import type { Span } from "../../../common/span.ts";
import { at, required } from "../../diagnostics/diagnostic.ts";
import { findMember } from "../../hir/definitions.ts";
import type { ComparisonOperator } from "../../hir/primitives.ts";
import { BOOL, intType, refType, STR, USIZE } from "../../types/intern.ts";
import type { BlockId, Constant, Operand, Place } from "../mir.ts";
import { addTemporary, copyOf, isSamePlace, moveOf, scalarConstant } from "../places.ts";
import { functionConstant } from "../thir/lowering.ts";
import { advance, assignTemporary, type Builder, branch, goto, newBlock, terminate } from "./builder.ts";
import type { Test } from "./candidates.ts";
import { lengthOf } from "./operands.ts";
import { unwindTarget } from "./scopes.ts";
import { resolvePlace } from "./upvars.ts";

export interface Row {
  tests: readonly Test[];
  matched: BlockId;
  /** Where a guard that fails goes on. */
  guardFailed: BlockId | null;
}

/** `span` is the scrutinee's. */
export function emitMatchTree(builder: Builder, allRows: readonly Row[], otherwise: BlockId, span: Span): void {
  let rows = allRows.flatMap(splitAlternatives);
  for (let first = rows[0]; first; first = rows[0]) {
    if (first.tests.length === 0) {
      goto(builder, first.matched, span);
      if (first.guardFailed === null) return;
      builder.block = first.guardFailed;
      rows = rows.slice(1);
      continue;
    }
    const test = first.tests.find(({ pattern }) => pattern.kind !== "or") ?? at(first.tests, 0);
    const failed = newBlock(builder);
    const isSwitch = switchValueOf(test) !== null;
    const decided = isSwitch
      ? emitSwitch(builder, test, rows, failed, span)
      : emitSingle(builder, test, first, failed, span);
    builder.block = failed;
    rows = rows.slice(decided);
  }
  goto(builder, otherwise, span);
}

/** Where only an or-pattern is left, its alternatives become rows, so that they can share a switch with others. */
function splitAlternatives(row: Row): Row[] {
  const [only] = row.tests;
  if (row.tests.length !== 1 || only?.pattern.kind !== "or") return [row];
  return only.alternatives.flatMap((tests) => splitAlternatives({ ...row, tests }));
}

function afterPassing(row: Row, test: Test): Row {
  return { ...row, tests: row.tests.flatMap((other) => (other === test ? test.inner : [other])) };
}

function switchValueOf({ pattern }: Test): bigint | null {
  if (pattern.kind === "fields") return BigInt(required(pattern.variant, "variant to test").item().index);
  return pattern.kind === "range" && pattern.low === pattern.high && pattern.type.kind !== "pointer"
    ? pattern.low
    : null;
}

/** Gives the number of rows that it decided. */
function emitSwitch(builder: Builder, test: Test, rows: readonly Row[], failed: BlockId, span: Span): number {
  const rowsByValue = new Map<bigint, Row[]>();
  let decided = 0;
  for (const row of rows) {
    const own = row.tests.find((other) => isSamePlace(other.place, test.place) && switchValueOf(other) !== null);
    const value = own && switchValueOf(own);
    if (!own || value === null || value === undefined) break;
    rowsByValue.set(value, [...(rowsByValue.get(value) ?? []), afterPassing(row, own)]);
    decided++;
  }
  let place = resolvePlace(builder, test.place);
  if (test.pattern.kind === "fields")
    place = assignTemporary(builder, { kind: "variantIndex", place }, intType("u32"), span);
  const cases = [...rowsByValue.keys()].map((value) => ({ value, target: newBlock(builder) }));
  const isCompleteBool = test.pattern.type === BOOL && cases.length === 2;
  const otherwise = isCompleteBool ? at(cases, 1).target : failed;
  terminate(builder, {
    kind: "switch",
    value: copyOf(place),
    cases: isCompleteBool ? cases.slice(0, 1) : cases,
    otherwise,
    span,
  });
  for (const { value, target } of cases) {
    builder.block = target;
    emitMatchTree(builder, rowsByValue.get(value) ?? [], failed, span);
  }
  return decided;
}

function emitSingle(builder: Builder, test: Test, row: Row, failed: BlockId, span: Span): number {
  if (test.pattern.kind === "or") {
    const matched = newBlock(builder);
    emitMatchTree(
      builder,
      test.alternatives.map((tests) => ({ tests, matched, guardFailed: null })),
      failed,
      span,
    );
    builder.block = matched;
  } else emitComparisons(builder, test, failed);
  emitMatchTree(builder, [afterPassing(row, test)], failed, span);
  return 1;
}

/** Goes on in the current block if the test passes. */
function emitComparisons(builder: Builder, test: Test, failed: BlockId): void {
  const { pattern } = test;
  const { type, span } = pattern;
  const place = resolvePlace(builder, test.place);
  const demand = (condition: Place): void => {
    const passed = newBlock(builder);
    branch(builder, moveOf(condition), passed, failed, span);
    builder.block = passed;
  };
  const compare = (left: Operand, operator: ComparisonOperator, right: Operand): void =>
    demand(assignTemporary(builder, { kind: "binary", operator, left, right }, BOOL, span));
  switch (pattern.kind) {
    case "range": {
      const isPointer = type.kind === "pointer";
      const value = copyOf(
        isPointer
          ? assignTemporary(
              builder,
              { kind: "cast", cast: "pointerToInt", operand: copyOf(place), type: USIZE },
              USIZE,
              span,
            )
          : place,
      );
      if (pattern.low !== null) compare(value, ">=", scalarConstant(pattern.low, isPointer ? USIZE : type, span));
      if (pattern.high !== null) compare(value, "<=", scalarConstant(pattern.high, isPointer ? USIZE : type, span));
      break;
    }
    case "floatRange": {
      const bound = (value: number): Constant => ({ kind: "constant", type, value: { kind: "float", value }, span });
      compare(copyOf(place), ">=", bound(pattern.low));
      compare(copyOf(place), pattern.isInclusive ? "<=" : "<", bound(pattern.high));
      break;
    }
    case "slice": {
      const length = scalarConstant(BigInt(pattern.before.length + pattern.after.length), USIZE, span);
      compare(lengthOf(builder, place, type, span), pattern.rest ? ">=" : "==", length);
      break;
    }
    case "string":
      demand(compareStrings(builder, place, pattern.value, span));
      break;
    default:
      break;
  }
}

function compareStrings(builder: Builder, place: Place, value: string, span: Span): Place {
  const def = findMember(builder.cx.lang("eq"), "eq", "value");
  const callee = functionConstant(
    { def: required(def?.kind === "function" ? def : null, "PartialEq::eq"), args: [STR, STR] },
    span,
  );
  const type = refType(STR, false);
  const text = assignTemporary(builder, { kind: "ref", borrow: "shared", place }, type, span);
  const args: Operand[] = [moveOf(text), { kind: "constant", type, value: { kind: "string", value }, span }];
  const destination = addTemporary(builder, BOOL, span);
  const unwind = unwindTarget(builder);
  advance(builder, (target) => ({
    kind: "call",
    callee,
    args,
    destination,
    target,
    unwind,
    functionSpan: span,
    source: "pattern",
    span,
  }));
  return destination;
}
