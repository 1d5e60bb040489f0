/**
 * Finds the values that a list of patterns misses, and the patterns that can match. The patterns form a matrix, whose
 * first column is split by constructor; each constructor's fields then replace that column in the rows that allow it.
 */
import type { Span } from "../../common/span.ts";
import { at, unsupported } from "../diagnostics/diagnostic.ts";
import { isVisibleFrom } from "../hir/definitions.ts";
import type { Definition } from "../hir/hir.ts";
import type { ParamEnv } from "../infer/infer.ts";
import { instantiatedFieldTypes, isUnionType } from "../typeck/captures/fields.ts";
import type { Context } from "../types/context.ts";
import type { Type } from "../types/type.ts";
import { type Constructor, covers, splitConstructors } from "./constructors.ts";
import type { TypedPattern } from "./typed-pattern.ts";
import { witnessText } from "./witnesses.ts";

export interface MatchToCheck {
  cx: Context;
  env: ParamEnv;
  /** The body in which it stands, which decides what is private. */
  user: Definition;
  span: Span;
  /** If given, it receives every arm's pattern and every alternative that can match. That costs more time. */
  reachable: Set<TypedPattern> | null;
}

export interface Column {
  type: Type;
  isValid: boolean;
}

interface Row {
  /** Null is a wildcard. */
  patterns: readonly (TypedPattern | null)[];
  hasGuard: boolean;
  /** The arm's pattern, and the alternatives that were chosen in it. */
  origins: readonly TypedPattern[];
}

/** The problem is NP-complete. A match of a thousand arms over small tuples takes a hundredth of this. */
const MAX_STEPS = 2_000_000;

export function findWitnesses(
  match: MatchToCheck,
  scrutinee: Column,
  arms: readonly { pattern: TypedPattern; hasGuard: boolean }[],
): string[] {
  const rows = arms.map(({ pattern, hasGuard }) => ({ patterns: [pattern], hasGuard, origins: [pattern] }));
  const witnesses = explore({ ...match, steps: 0 }, rows, [scrutinee], true);
  return [...new Set(witnesses.map((witness) => at(witness, 0)))];
}

type Search = MatchToCheck & { steps: number };

/** Gives the witnesses, each with a text for every column. With `wantsWitnesses` false, it only marks patterns. */
function explore(
  search: Search,
  allRows: readonly Row[],
  columns: readonly Column[],
  wantsWitnesses: boolean,
): string[][] {
  search.steps += allRows.length + 1;
  if (search.steps > MAX_STEPS) unsupported("checking a match of such complexity", search.span);
  if (!wantsWitnesses && (!search.reachable || allRows.length === 0)) return [];
  const [column, ...otherColumns] = columns;
  if (!column) return markReachable(search, allRows);
  const [first] = allRows;
  if (first && !first.hasGuard && first.patterns.every((pattern) => !pattern)) return markReachable(search, [first]);

  const rows = allRows.flatMap(expandHead);
  const heads = rows.flatMap((row) => row.patterns[0] ?? []);
  const { type } = column;
  const { present, missing, omitsEmpty } = splitConstructors(search.cx, search.user, type, column.isValid, heads);
  const witnesses: string[][] = [];
  for (const ctor of present) {
    const fields = fieldColumns(search, column, ctor);
    const specialized = rows.flatMap((row) => specialize(row, ctor, fields.length));
    // Whatever is missed under a constructor that is present is also missed under one that is not.
    const found = explore(search, specialized, [...fields, ...otherColumns], wantsWitnesses && missing.length === 0);
    for (const witness of missing.length === 0 ? found : []) {
      witnesses.push([witnessText(type, ctor, witness.slice(0, fields.length)), ...witness.slice(fields.length)]);
    }
  }
  const wildcardRows = rows.flatMap((row) => (row.patterns[0] ? [] : [{ ...row, patterns: row.patterns.slice(1) }]));
  if (missing.length === 0) {
    // Rust does not call a pattern unreachable merely because what it would match has an empty type.
    if (omitsEmpty) explore(search, wildcardRows, otherColumns, false);
    return witnesses;
  }
  const [rest] = explore(search, wildcardRows, otherColumns, wantsWitnesses);
  if (!rest) return [];
  const isScrutinee = rows.length === 0 && columns.length === 1 && search.steps === 1;
  if (heads.length === 0 && !isScrutinee) return [["_", ...rest]];
  return missing.map((ctor) => {
    const wildcards = fieldColumns(search, column, ctor).map(() => "_");
    return [witnessText(type, ctor, wildcards), ...rest];
  });
}

/** All the rows match here, so each is reached until one has no guard. */
function markReachable({ reachable }: Search, rows: readonly Row[]): string[][] {
  for (const row of rows) {
    for (const origin of row.origins) reachable?.add(origin);
    if (!row.hasGuard) return [];
  }
  return [[]];
}

/** Leaves a wildcard or a constructor in the first column. */
function expandHead(row: Row): Row[] {
  const head = row.patterns[0];
  const withHead = (pattern: TypedPattern | null): Row => ({ ...row, patterns: row.patterns.with(0, pattern) });
  switch (head?.kind) {
    case "wildcard":
    case "error":
      return [withHead(null)];
    case "binding":
      return expandHead(withHead(head.subpattern));
    case "or":
      return head.alternatives.flatMap((pattern) =>
        expandHead({ ...withHead(pattern), origins: [...row.origins, pattern] }),
      );
    default:
      return [row];
  }
}

function fieldColumns({ cx, env, user }: Search, { type, isValid }: Column, ctor: Constructor): Column[] {
  if (type.kind === "ref") return [{ type: type.target, isValid: false }];
  if (type.kind === "tuple") return type.elements.map((element) => ({ type: element, isValid }));
  if (ctor.kind === "slice" && (type.kind === "slice" || type.kind === "array")) {
    return Array.from({ length: ctor.before + ctor.after }, () => ({ type: type.element, isValid }));
  }
  if (ctor.kind !== "fields" || !ctor.variant || type.kind !== "adt") return [];
  const { fields } = ctor.variant.item();
  return instantiatedFieldTypes(cx, env, ctor.variant, type.args).map((fieldType, index) => ({
    type: fieldType,
    isValid: isValid && !isUnionType(type) && isVisibleFrom(at(fields, index), user),
  }));
}

function specialize(row: Row, ctor: Constructor, arity: number): Row[] {
  const head = row.patterns[0];
  if (head && !covers(head, ctor)) return [];
  const fields = new Array<TypedPattern | null>(arity).fill(null);
  if (head?.kind === "deref") fields[0] = head.target;
  if (head?.kind === "fields") for (const { index, pattern } of head.fields) fields[index] = pattern;
  if (head?.kind === "slice") {
    fields.splice(0, head.before.length, ...head.before);
    fields.splice(arity - head.after.length, head.after.length, ...head.after);
  }
  return [{ ...row, patterns: [...fields, ...row.patterns.slice(1)] }];
}
