/** Finds all that a program needs, from its entry outwards. */
import { staticValue } from "../consteval/consteval.ts";
import { canSuspend, STACK_OVERFLOW } from "../lir/host.ts";
import type { Instance, LinkSymbol } from "../lir/symbols.ts";
import { flagsOf } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { HAS_LOCAL } from "../types/type.ts";
import { optimizedOf } from "./optimize/optimize.ts";
import { withReentry } from "./optimize/reenter.ts";
import type { Code, FunctionType } from "./wasm/bytes.ts";
import { encodeFunction } from "./wasm/function.ts";
import type { Contents } from "./wasm/module.ts";

const plainCode = query((cx, instance: Instance): Code => {
  const { fn } = optimizedOf(cx, instance);
  return encodeFunction(isUsersOwn(instance) ? withReentry(fn, instance) : fn, false);
});
const resumableCode = query((cx, instance: Instance): Code => encodeFunction(optimizedOf(cx, instance).fn, true));

/** The library's own loops are seldom long within one call, unless they run the user's closures. */
function isUsersOwn(instance: Instance): boolean {
  return instance.kind === "body" && (!instance.def.crate.isLibrary || (flagsOf(instance.args) & HAS_LOCAL) !== 0);
}

/** The roots come first in the table. */
export function collectContents(cx: Context, roots: readonly Instance[]): Contents {
  const contents: Contents = {
    functions: new Map(),
    imports: new Set(),
    table: new Map(),
    allocations: new Set(),
    statics: new Map(),
  };
  const { functions, imports, table, allocations, statics } = contents;
  // A set is iterated in the order of insertion, also of what is added on the way.
  const reached = new Set<LinkSymbol>();
  const reachAddress = (symbol: LinkSymbol): void => {
    if (symbol.sort === "instance" && !table.has(symbol)) table.set(symbol, table.size + 1);
    reached.add(symbol);
  };
  for (const root of roots) reachAddress(root);
  for (const symbol of reached) {
    if (symbol.sort === "static") {
      const allocation = staticValue(cx, symbol.def);
      statics.set(symbol, allocation);
      reached.add(allocation);
    } else if (symbol.sort === "allocation") {
      allocations.add(symbol);
      for (const { base } of symbol.relocations.values()) reachAddress(base);
    } else {
      const code = plainCode(cx, symbol);
      functions.set(symbol, code);
      for (const { reference } of code.holes) {
        if (reference.kind === "address") reachAddress(reference.base);
        else if (reference.kind === "type") continue;
        else if (reference.callee.sort === "host") imports.add(reference.callee);
        else reached.add(reference.callee);
      }
    }
  }
  const mentioned = new Set(functions.keys());
  for (const instance of mentioned) for (const callee of optimizedOf(cx, instance).mentioned) mentioned.add(callee);

  if ([...imports].some(({ name }) => name === "thread_spawn")) {
    for (const instance of suspendingFunctions(contents)) functions.set(instance, resumableCode(cx, instance));
    imports.add(STACK_OVERFLOW);
  }
  return contents;
}

/** Those that may be on a thread's stack when it waits. An indirect call may reach any function of its type. */
function suspendingFunctions({ functions, table }: Contents): Set<Instance> {
  const suspending = new Set<Instance>();
  const callers = new Map<Instance | FunctionType, Instance[]>();
  for (const [instance, { holes }] of functions) {
    for (const { reference } of holes) {
      if (reference.kind === "address") continue;
      const callee = reference.kind === "type" ? reference.type : reference.callee;
      if ("name" in callee) {
        if (canSuspend(callee)) suspending.add(instance);
      } else if (!callers.get(callee)?.push(instance)) callers.set(callee, [instance]);
    }
  }
  for (const instance of suspending) {
    const type = table.has(instance) ? functions.get(instance)?.type : undefined;
    for (const caller of callers.get(instance) ?? []) suspending.add(caller);
    for (const caller of (type && callers.get(type)) ?? []) suspending.add(caller);
  }
  return suspending;
}
