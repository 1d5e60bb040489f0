import type { VariantDef } from "../hir/hir.ts";

/** A constant's value by its structure, which is how a pattern sees it. A reference is the tree of its target. */
export type ValueTree =
  /** An integer with its sign, a `bool` as 0 or 1, a `char`, or a raw pointer that was made from an integer. */
  | { kind: "scalar"; value: bigint }
  | { kind: "float"; value: number }
  /** A `&str`. */
  | { kind: "string"; value: string }
  /** A tuple, array, slice, struct or enum. */
  | { kind: "branch"; variant: VariantDef | null; fields: ValueTree[] }
  /** What a pattern cannot look into, such as a union or a function pointer. */
  | { kind: "opaque" };
