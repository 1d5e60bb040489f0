import type { AnonConstDef, ClosureDef, ConstDef, OpaqueDef } from "../hir/hir.ts";
import type { Program, Reporter } from "../hir/program.ts";
import type { GenericArgs, Type } from "./type.ts";
import type { ValueTree } from "./value-tree.ts";

/** What an early phase must ask a later one. The driver supplies the answers, so that imports still point one way. */
export interface Queries {
  /**
   * The type behind `impl Trait`, in terms of the opaque type's parameters, with erased regions. Null while its function
   * is being checked, and for a trait's method without a body.
   */
  hiddenType: (def: OpaqueDef) => Type | null;
  /** Null after a reported error. `args` are free of parameters. */
  evaluateInteger: (def: AnonConstDef, args: GenericArgs) => bigint | null;
  /** Null after a reported error. `args` are free of parameters, and `type` is the constant's. */
  evaluateForPattern: (def: ConstDef, args: GenericArgs, type: Type) => ValueTree | null;
  /** The types that an `async` block holds across an `.await`. Null while its function is being checked. */
  coroutineWitnesses: (def: ClosureDef) => readonly Type[] | null;
}

/** One compilation. Every phase after the front end takes it as its first parameter, `cx`. */
export type Context = Program & Reporter & Queries;

/**
 * Remembers a result for as long as its key lives. What is known of the library's definitions and types thus serves
 * later compilations too, so such a result must not depend on the user's crate.
 */
export function query<Key extends object, Value>(
  compute: (cx: Context, key: Key) => Value,
): (cx: Context, key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (cx, key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(cx, key);
    results.set(key, result);
    return result;
  };
}
