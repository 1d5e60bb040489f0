/** The ways in which the values of a type differ at their outermost level, as far as a set of patterns can tell. */
import { fieldTypesOf } from "../../types/declarations/fields.ts";
import { partsOf } from "../../types/traverse.ts";
import type { Type } from "../../types/type.ts";
import type { ConstantValue, Constructor, Pattern } from "../../types/typed.ts";

export type PatternConstructor =
  | { kind: "compound"; constructor: Constructor | null }
  | { kind: "dereference" }
  | { kind: "constant"; value: ConstantValue }
  | { kind: "range"; low: bigint | number; high: bigint | number }
  /** With `isOpen`, every length from `length` up. */
  | { kind: "vector"; length: number; isOpen: boolean };

/** A pattern that tests something. Null stands for those that match everything. */
export type Test = Exclude<Pattern, { kind: "wildcard" | "binding" }>;

export function testOf(pattern: Pattern): Test | null {
  if (pattern.kind === "binding") return pattern.subpattern && testOf(pattern.subpattern);
  return pattern.kind === "wildcard" ? null : pattern;
}

/** Every constructor of the type. Null if they cannot be listed: numbers and strings are never covered without a wildcard. */
export function allConstructorsOf(type: Type, tests: Test[]): PatternConstructor[] | null {
  switch (type.kind) {
    case "unit":
      return [{ kind: "constant", value: null }];
    case "bool":
      return [true, false].map((value) => ({ kind: "constant", value }));
    case "tuple":
    case "record":
      return [{ kind: "compound", constructor: null }];
    case "adt": {
      const makers = type.definition.kind === "enum" ? type.definition.variants : [type.definition];
      return makers.length > 0 ? makers.map((maker) => ({ kind: "compound", constructor: maker })) : null;
    }
    case "pointer":
      return tests.every((test) => test.kind === "dereference") ? [{ kind: "dereference" }] : null;
    case "array":
      return [{ kind: "vector", length: Math.min(type.length, longestDistinguished(tests)), isOpen: false }];
    case "slice": {
      const longest = longestDistinguished(tests);
      return Array.from({ length: longest + 1 }, (_, length) => ({
        kind: "vector",
        length,
        isOpen: length === longest,
      }));
    }
    default:
      return null;
  }
}

/** The patterns treat all vectors of this length or more alike. */
function longestDistinguished(tests: Test[]): number {
  let fixed = -1;
  let before = 0;
  let after = 0;
  for (const test of tests) {
    if (test.kind !== "vector") continue;
    if (test.rest === null) fixed = Math.max(fixed, test.before.length + test.after.length);
    before = Math.max(before, test.before.length);
    after = Math.max(after, test.after.length);
  }
  return Math.max(fixed + 1, before + after);
}

export function constructorOf(test: Test): PatternConstructor {
  if (test.kind !== "vector") return test;
  return { kind: "vector", length: test.before.length + test.after.length, isOpen: test.rest !== null };
}

/** A text that is the same for equal constructors, for use as a key. */
export function constructorKey(subject: PatternConstructor): string {
  switch (subject.kind) {
    case "compound":
      return `compound ${subject.constructor?.id}`;
    case "constant":
      return `constant ${subject.value}`;
    case "range":
      return subject.low === subject.high ? `constant ${subject.low}` : `range ${subject.low} ${subject.high}`;
    case "vector":
      return `vector ${subject.length}`;
    case "dereference":
      return subject.kind;
  }
}

/** Whether a test can cover other constructors besides its own. */
export function isBroad(test: Test): boolean {
  return test.kind === "range" || (test.kind === "vector" && test.rest !== null);
}

/** Whether every value of the constructor passes the outermost level of the test. */
export function covers(test: Test, subject: PatternConstructor): boolean {
  if (test.kind === "vector" && subject.kind === "vector" && test.rest !== null) {
    return test.before.length + test.after.length <= subject.length;
  }
  if (test.kind === "range" && subject.kind === "range") return test.low <= subject.low && subject.high <= test.high;
  if (test.kind === "range" && subject.kind === "constant") {
    const { value } = subject;
    return (typeof value === "bigint" || typeof value === "number") && test.low <= value && value <= test.high;
  }
  return constructorKey(constructorOf(test)) === constructorKey(subject);
}

export function partTypesOf(subject: PatternConstructor, type: Type): Type[] {
  switch (subject.kind) {
    case "compound":
      return subject.constructor && type.kind === "adt" ? fieldTypesOf(subject.constructor, type) : partsOf(type);
    case "dereference":
      return partsOf(type);
    case "vector":
      return partsOf(type).flatMap((element) => Array<Type>(subject.length).fill(element));
    default:
      return [];
  }
}

/** What a test that covers a constructor asks of that constructor's `count` parts. */
export function partTestsOf(test: Test | null, count: number): (Test | null)[] {
  switch (test?.kind) {
    case "compound":
      return test.fields.map(testOf);
    case "dereference":
      return [testOf(test.target)];
    case "vector": {
      const skipped = Array<null>(count - test.before.length - test.after.length).fill(null);
      return [...test.before.map(testOf), ...skipped, ...test.after.map(testOf)];
    }
    default:
      return Array<null>(count).fill(null);
  }
}
