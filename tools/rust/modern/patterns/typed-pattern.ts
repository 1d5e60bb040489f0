/**
 * Patterns with their types, after default binding modes are spelled out and constants are taken apart. `lower.ts` makes
 * them, `usefulness.ts` finds what they miss, and the MIR builder turns them into tests.
 */
import type { Span } from "../../common/span.ts";
import type { ConstDef, Local, VariantDef } from "../hir/hir.ts";
import type { BindingMode, WrittenArgs } from "../typeck/results.ts";
import type { Type } from "../types/type.ts";

export interface TypedField {
  index: number;
  pattern: TypedPattern;
}

export type TypedPattern = {
  type: Type;
  span: Span;
  /** The variant or constant that the user named together with a type, which the borrow checker must respect. */
  annotation?: { def: VariantDef | ConstDef; written: WrittenArgs };
  /** The constant from which it was made. */
  constant?: ConstDef;
} & (
  | { kind: "wildcard" }
  | { kind: "error" }
  | { kind: "binding"; local: Local; mode: BindingMode; variableType: Type; subpattern: TypedPattern | null }
  /** A tuple, struct, union or variant. Only a tuple has no `variant`. */
  | { kind: "fields"; variant: VariantDef | null; fields: TypedField[] }
  | { kind: "deref"; target: TypedPattern }
  /** Of an integer, `bool`, `char` or raw pointer. Both ends are included, and an open end is null. */
  | { kind: "range"; low: bigint | null; high: bigint | null }
  | { kind: "floatRange"; low: number; high: number; isInclusive: boolean }
  /** Of the type `str`, so it stands inside a `deref`. */
  | { kind: "string"; value: string }
  /** Of an array or slice. */
  | { kind: "slice"; before: TypedPattern[]; rest: TypedPattern | null; after: TypedPattern[] }
  | { kind: "or"; alternatives: TypedPattern[] }
);

export type TypedPatternOf<Kind extends TypedPattern["kind"]> = TypedPattern & { kind: Kind };

export function subpatternsOf(pattern: TypedPattern): readonly TypedPattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "fields":
      return pattern.fields.map((field) => field.pattern);
    case "deref":
      return [pattern.target];
    case "slice":
      return [...pattern.before, ...(pattern.rest ? [pattern.rest] : []), ...pattern.after];
    case "or":
      return pattern.alternatives;
    default:
      return [];
  }
}

export function somePattern(pattern: TypedPattern, test: (inner: TypedPattern) => boolean): boolean {
  return test(pattern) || subpatternsOf(pattern).some((child) => somePattern(child, test));
}

/** One binding for each variable, in the order of declaration, which an or-pattern takes from its first alternative. */
export function primaryBindings(pattern: TypedPattern): TypedPatternOf<"binding">[] {
  const children = subpatternsOf(pattern);
  const inner = (pattern.kind === "or" ? children.slice(0, 1) : children).flatMap(primaryBindings);
  return pattern.kind === "binding" ? [pattern, ...inner] : inner;
}
