/**
 * Finds, in one pass, which patterns of a list can match and which value none of them does. The patterns form a matrix,
 * which is split by the constructors of its first column until no column is left.
 */

import type { Span } from "../../../common/span.ts";
import { present, reject } from "../../diagnostics/errors.ts";
import type { Type } from "../../types/type.ts";
import type { Pattern } from "../../types/typed.ts";
import {
  allConstructorsOf,
  constructorKey,
  constructorOf,
  covers,
  isBroad,
  type PatternConstructor,
  partTestsOf,
  partTypesOf,
  type Test,
  testOf,
} from "./constructors.ts";

export interface Alternative {
  pattern: Pattern;
  isGuarded: boolean;
}

/** A value, as far as it needs spelling out. Null is any value. */
export type Witness = { head: PatternConstructor; type: Type; parts: Witness[] } | null;

export interface Coverage {
  reachable: Set<Pattern>;
  uncovered: { value: Witness } | null;
}

interface Row extends Alternative {
  order: number;
  tests: (Test | null)[];
  /** False where another part of the split is sure to show whether the row can match. */
  isInQuestion: boolean;
}

interface Search {
  reachable: Set<Pattern>;
  budget: number;
  span: Span;
}

/** Coverage is NP-complete, so a contrived match could take for ever. This many cells take about a second. */
const CELL_BUDGET = 50_000_000;

export function coverageOf(alternatives: Alternative[], type: Type, span: Span): Coverage {
  const search = { reachable: new Set<Pattern>(), budget: CELL_BUDGET, span };
  const rows = alternatives.map((row, order) => ({ ...row, order, tests: [testOf(row.pattern)], isInQuestion: true }));
  const uncovered = explore(search, rows, [type], true);
  return { reachable: search.reachable, uncovered: uncovered && { value: uncovered[0] ?? null } };
}

/** Gives a value for each column that no row matches, if `wantsWitness` and there is one. */
function explore(search: Search, all: Row[], types: Type[], wantsWitness: boolean): Witness[] | null {
  const catchAll = all.findIndex((row) => !row.isGuarded && row.tests.every((test) => test === null));
  const rows = catchAll < 0 ? all : all.slice(0, catchAll + 1);
  const needsWitness = wantsWitness && catchAll < 0;
  if (!needsWitness && rows.every((row) => !row.isInQuestion || search.reachable.has(row.pattern))) return null;
  if (rows.every((row) => row.tests.every((test) => test === null))) {
    for (const row of rows) search.reachable.add(row.pattern);
    return needsWitness ? types.map(() => null) : null;
  }
  search.budget -= rows.length * types.length;
  if (search.budget < 0) reject("limit", search.span, "a match this intricate");
  return split(search, rows, types, needsWitness);
}

function split(search: Search, rows: Row[], [first, ...others]: Type[], wantsWitness: boolean): Witness[] | null {
  const type = present(first, "the type of a column");
  const { groups, missing } = groupByConstructor(rows, type);
  const wildcards = rows.filter((row) => !row.tests[0]);
  let witness: Witness[] | null = null;
  if (missing) {
    const shortened = wildcards.map((row) => ({ ...row, tests: row.tests.slice(1) }));
    const rest = explore(search, shortened, others, wantsWitness);
    witness = rest && [missing.value, ...rest];
  }
  for (const group of groups) {
    const parts = partTypesOf(group.head, type);
    const specialised = [...group.rows, ...wildcards]
      .sort((left, right) => left.order - right.order)
      .map(({ tests: [test = null, ...rest], ...row }) => ({
        ...row,
        tests: [...partTestsOf(test, parts.length), ...rest],
        isInQuestion: row.isInQuestion && (test !== null || !missing),
      }));
    const found = explore(search, specialised, [...parts, ...others], wantsWitness && !missing && !witness);
    if (!found) continue;
    witness = [{ head: group.head, type, parts: found.slice(0, parts.length) }, ...found.slice(parts.length)];
  }
  return witness;
}

interface Group {
  head: PatternConstructor;
  /** The rows whose first test covers the constructor. */
  rows: Row[];
}

/** `missing` is a value that only a wildcard in the first column matches. */
function groupByConstructor(rows: Row[], type: Type): { groups: Group[]; missing: { value: Witness } | null } {
  const tested = rows.flatMap((row) => (row.tests[0] ? [{ row, test: row.tests[0] }] : []));
  const tests = tested.map(({ test }) => test);
  const listed = tests.length > 0 ? allConstructorsOf(type, tests) : null;
  const byKey = new Map(
    (listed ?? tests.map(constructorOf)).map((it): [string, Group] => [constructorKey(it), { head: it, rows: [] }]),
  );
  for (const { row, test } of tested) {
    const candidates = isBroad(test) ? byKey.values() : [byKey.get(constructorKey(constructorOf(test)))];
    for (const group of candidates) {
      if (group && covers(test, group.head)) group.rows.push(row);
    }
  }
  const groups = [...byKey.values()].filter((group) => group.rows.length > 0);
  if (!listed) return { groups, missing: { value: null } };
  const absent = [...byKey.values()].find((group) => group.rows.length === 0)?.head;
  const value = absent && { head: absent, type, parts: partTypesOf(absent, type).map(() => null) };
  return { groups, missing: value ? { value } : null };
}
