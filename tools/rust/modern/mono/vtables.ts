/**
 * A vtable is a row of words: a header, the methods of the principal trait and of all its supertraits, and the address
 * of a vtable for each supertrait, which an upcast reads.
 */
import {
  genericsOf,
  identityArgs,
  isVtableMethod,
  ownPredicatesOf,
  signatureOf,
  supertraitsOf,
} from "../collect/collect.ts";
import { bug } from "../diagnostics/diagnostic.ts";
import type { FunctionDef, TraitDef } from "../hir/hir.ts";
import { layoutOf } from "../layout/layout.ts";
import { monomorphizeArgs } from "../layout/monomorphic.ts";
import { POINTER_SIZE } from "../layout/shape.ts";
import { writeAddress, writeBits } from "../lir/memory.ts";
import { type Allocation, allocate, dropGlue, type LinkSymbol, queryWithArgs, vtableShim } from "../lir/symbols.ts";
import { implementsTrait, needsDrop, REVEAL_ALL } from "../traits/traits.ts";
import { type Context, query } from "../types/context.ts";
import { ERASED, typeAt } from "../types/intern.ts";
import type { GenericArgs, TraitRef, Type, TypeOf } from "../types/type.ts";
import { addressedInstance, functionItem } from "./callees.ts";
import { VTABLE_HEADER } from "./places.ts";

const HEADER_WORDS = Object.keys(VTABLE_HEADER).length;

/** `args` are those of the trait. A null method stands for the trait's own vtable. */
interface Entry extends TraitRef {
  method: FunctionDef | null;
}

/** Arguments are left as they are until the self type is known, so that every type gets the same rows. */
const genericEntries = query((cx, principal: TraitDef): Entry[] => {
  const identity = supertraitsOf(cx, { trait: principal, args: identityArgs(cx, principal) });
  const methods = identity.flatMap(({ trait, args }) =>
    trait.item().members.flatMap((method) => {
      return method.kind === "function" && isVtableMethod(cx, method) ? [{ trait, args, method }] : [];
    }),
  );
  return [...methods, ...identity.slice(1).map(({ trait, args }) => ({ trait, args, method: null }))];
});

/** The word at which a trait object's vtable has a method, or the vtable of a supertrait. */
export function vtableIndex(cx: Context, object: TypeOf<"dyn">, wanted: Entry): number {
  const { trait, args } = object.principal ?? bug("a trait object without a principal trait");
  const candidates = genericEntries(cx, trait)
    .map((entry, index) => ({ entry, index }))
    .filter(({ entry }) => entry.trait === wanted.trait && entry.method === wanted.method);
  const hasWantedArgs = ({ entry }: { entry: Entry }): boolean =>
    monomorphizeArgs(cx, entry.args, [object, ...args]).every(
      (arg, index) => index === 0 || arg === wanted.args[index],
    );
  const found = candidates.length === 1 ? candidates[0] : candidates.find(hasWantedArgs);
  return HEADER_WORDS + (found ?? bug(`\`${wanted.trait.name}\` is not in the vtable`)).index;
}

function headerOf(cx: Context, type: Type, entryCount: number): Allocation {
  const vtable = allocate((HEADER_WORDS + entryCount) * POINTER_SIZE, POINTER_SIZE, "constant");
  const { size, align } = layoutOf(cx, type);
  if (needsDrop(cx, REVEAL_ALL, type)) setWord(vtable, VTABLE_HEADER.drop, dropGlue(cx, type));
  writeBits(vtable, VTABLE_HEADER.size * POINTER_SIZE, POINTER_SIZE, BigInt(size));
  writeBits(vtable, VTABLE_HEADER.align * POINTER_SIZE, POINTER_SIZE, BigInt(align));
  return vtable;
}

function setWord(vtable: Allocation, index: number, base: LinkSymbol): void {
  writeAddress(vtable, index * POINTER_SIZE, { base, offset: 0 });
}

const vtableWithoutMethods = query((cx, type: Type) => headerOf(cx, type, 0));

const vtableOfImpl = queryWithArgs((cx, principal: TraitDef, traitArgs): Allocation => {
  const entries = genericEntries(cx, principal);
  const vtable = headerOf(cx, typeAt(traitArgs, 0), entries.length);
  for (const [index, { trait, args: generic, method }] of entries.entries()) {
    const args = monomorphizeArgs(cx, generic, traitArgs);
    const target = method ? methodInstance(cx, method, args) : vtableOfImpl(cx, trait, args);
    if (target) setWord(vtable, HEADER_WORDS + index, target);
  }
  return vtable;
});

/** Null for a method whose `where` clauses fail for this type, so that nothing can call it. */
function methodInstance(cx: Context, method: FunctionDef, traitArgs: GenericArgs): LinkSymbol | null {
  const args = genericsOf(cx, method).params.map((_, index) => traitArgs[index] ?? ERASED);
  const isCallable = ownPredicatesOf(cx, method).every(
    (predicate) =>
      predicate.kind !== "trait" ||
      implementsTrait(cx, REVEAL_ALL, predicate.trait, monomorphizeArgs(cx, predicate.args, args)),
  );
  if (!isCallable) return null;
  const item = functionItem(method, args);
  const takesSelfByValue = signatureOf(cx, method).inputs[0]?.kind === "param";
  return takesSelfByValue ? vtableShim(cx, item) : addressedInstance(cx, item);
}

export function vtableOf(cx: Context, type: Type, { principal }: TypeOf<"dyn">): Allocation {
  return principal ? vtableOfImpl(cx, principal.trait, [type, ...principal.args]) : vtableWithoutMethods(cx, type);
}
