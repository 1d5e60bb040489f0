/** What a program is linked from: instances of functions, and allocations of constant or static data. */
import type { ClosureDef, FunctionDef, StaticDef } from "../hir/hir.ts";
import { flagsOf } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { type GenericArgs, HAS_LOCAL, type Type } from "../types/type.ts";

export type InstanceData =
  /** The MIR of a function, closure or `async` block. */
  | { kind: "body"; def: FunctionDef | ClosureDef; args: GenericArgs }
  /** Drops the value behind a pointer. */
  | { kind: "dropGlue"; type: Type }
  /** Stands for a function item or closure that has no body with the signature of its function pointer. */
  | { kind: "pointerShim"; type: Type }
  /** In a vtable: takes the address of `self`, and calls a method, given as a function item, that takes it by value. */
  | { kind: "vtableShim"; type: Type };

/** Interned, so `===` compares them. */
export type Instance = InstanceData & { sort: "instance" };

export interface Relocation {
  base: LinkSymbol;
  offset: number;
}

export interface Allocation {
  sort: "allocation";
  bytes: Uint8Array;
  align: number;
  /** The addresses in it, by the offset at which each is stored. Their own bytes are zero. */
  relocations: Map<number, Relocation>;
  /** A `temporary` is being computed, or is on the stack of the constant evaluator, and becomes `dead` with its frame. */
  state: "temporary" | "dead" | "constant" | "static";
}

/** A static is named and not given by its allocation, since statics may point to each other in a circle. */
export interface StaticSymbol {
  sort: "static";
  def: StaticDef;
}

export type LinkSymbol = Instance | Allocation | StaticSymbol;

export function allocate(size: number, align: number, state: Allocation["state"]): Allocation {
  return { sort: "allocation", bytes: new Uint8Array(size), align, relocations: new Map(), state };
}

export function constantBytes(bytes: Uint8Array): Allocation {
  return { sort: "allocation", bytes, align: 1, relocations: new Map(), state: "constant" };
}

export const staticSymbol: (cx: Context, def: StaticDef) => StaticSymbol = query((_, def: StaticDef) => ({
  sort: "static",
  def,
}));

/** Remembers a result for each owner and list of arguments: for good if all are the library's, else for a compilation. */
export function queryWithArgs<Owner extends object, Result>(
  compute: (cx: Context, owner: Owner, args: GenericArgs) => Result,
): (cx: Context, owner: Owner, args: GenericArgs) => Result {
  type Table = WeakMap<Owner, Map<string, Result>>;
  const lasting: Table = new WeakMap();
  const tableOf = query((_, _compilation: Context): Table => new WeakMap());
  return (cx, owner, args) => {
    const table = flagsOf(args) & HAS_LOCAL ? tableOf(cx, cx) : lasting;
    let results = table.get(owner);
    if (!results) {
      results = new Map();
      table.set(owner, results);
    }
    let key = "";
    for (const arg of args) key += `${arg.id},`;
    let result = results.get(key);
    if (result === undefined) {
      result = compute(cx, owner, args);
      results.set(key, result);
    }
    return result;
  };
}

export const bodyInstance: (cx: Context, def: FunctionDef | ClosureDef, args: GenericArgs) => Instance = queryWithArgs(
  (_, def: FunctionDef | ClosureDef, args): Instance => ({ sort: "instance", kind: "body", def, args }),
);

type InstanceOfType = (cx: Context, type: Type) => Instance;

function instancesOfKind(kind: "dropGlue" | "pointerShim" | "vtableShim"): InstanceOfType {
  return query((_, type: Type): Instance => ({ sort: "instance", kind, type }));
}

export const dropGlue: InstanceOfType = instancesOfKind("dropGlue");
export const pointerShim: InstanceOfType = instancesOfKind("pointerShim");
export const vtableShim: InstanceOfType = instancesOfKind("vtableShim");
