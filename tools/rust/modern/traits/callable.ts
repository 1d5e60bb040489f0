/** The built-in impls of `Fn*` and `AsyncFn*`, for closures, function items and function pointers. */
import { signatureOf } from "../collect/collect.ts";
import type { TraitDef } from "../hir/hir.ts";
import { shallowResolve, unify } from "../infer/infer.ts";
import type { Context } from "../types/context.ts";
import { foldSignature, instantiateSignature, substitution } from "../types/fold.ts";
import { tupleType, typeAt } from "../types/intern.ts";
import { CLOSURE_KINDS, type Signature, type Type } from "../types/type.ts";
import { derive, type Obligation, traitPredicate } from "./obligation.ts";
import { type Goal, langNameOf, requireOfEach, type Solver } from "./solver.ts";

const CALL_TRAITS: readonly string[] = [...CLOSURE_KINDS, ...CLOSURE_KINDS.map((kind) => `async_${kind}`)];
const FN_ONCE = CLOSURE_KINDS.indexOf("fn_once");

/** For one of the six call traits: the index in `CLOSURE_KINDS` of the most that it lets a closure do. */
export function callTraitOf(cx: Context, trait: TraitDef): { kind: number; isAsync: boolean } | null {
  const position = CALL_TRAITS.indexOf(langNameOf(cx, trait));
  return position < 0 ? null : { kind: position % CLOSURE_KINDS.length, isAsync: position >= CLOSURE_KINDS.length };
}

/** With its binder, and not normalised. Null for a type that has no built-in impl, such as an `unsafe fn`. */
export function callableSignature(cx: Context, self: Type): Signature | null {
  const signature = declaredSignature(cx, self);
  return signature && !signature.isUnsafe && !signature.isVariadic && signature.abi === "Rust" ? signature : null;
}

function declaredSignature(cx: Context, self: Type): Signature | null {
  switch (self.kind) {
    case "closure":
      return self.signature.kind === "fnPointer" ? self.signature.signature : null;
    case "fnPointer":
      return self.signature;
    case "fnItem":
      return foldSignature(signatureOf(cx, self.def), substitution(self.args));
    default:
      return null;
  }
}

/** Whether the callable may be called as the trait calls it. That is ambiguous until a closure's captures are known. */
export function kindAllows(solver: Solver, { self, trait }: Goal): boolean | "ambiguous" {
  const allowed = callTraitOf(solver.cx, trait)?.kind ?? FN_ONCE;
  if (self.kind !== "closure" || allowed === FN_ONCE) return true;
  const kind = shallowResolve(solver.infer, self.closureKind);
  if (kind.kind === "infer") return "ambiguous";
  return kind.kind !== "const" || Number(kind.value) <= allowed;
}

/** Unifies the callable's inputs with the goal's, and gives its output. */
export function confirmCallable(solver: Solver, goal: Goal, nested: Obligation[]): Type | null {
  const { cx, infer } = solver;
  const declared = callableSignature(cx, goal.self);
  if (!declared) return null;
  const { inputs, output } = foldSignature(
    instantiateSignature(declared),
    solver.normalizer(solver, goal.cause, nested),
  );
  if (!unify(infer, tupleType(inputs), typeAt(goal.args, 1))) return null;
  if (callTraitOf(cx, goal.trait)?.isAsync) nested.push(...requireOfEach(goal, cx.lang("future_trait"), [output]));
  if (kindAllows(solver, goal) === "ambiguous") {
    const predicate = traitPredicate(goal.trait, goal.args, goal.cause.span);
    nested.push({ ...derive(goal.cause, predicate), awaitsClosureKind: true });
  }
  return output;
}

/** Whether this is an `async` closure that is called by reference, so that its future may borrow its captures. */
export function lendsToFuture(self: Type): boolean {
  if (self.kind !== "closure" || !self.def.item().isAsync) return false;
  return self.closureKind.kind === "const" && Number(self.closureKind.value) !== FN_ONCE;
}
