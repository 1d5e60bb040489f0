/** Finds the impl behind a settled trait goal, and the member of it that a path or call means. */
import { genericsOf } from "../collect/collect.ts";
import { findMember, traitOf } from "../hir/definitions.ts";
import type { ConstDef, FunctionDef, ImplDef } from "../hir/hir.ts";
import { createInfer, type ParamEnv, resolveArgs } from "../infer/infer.ts";
import { flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { type GenericArgs, HAS_INFER, type TraitRef } from "../types/type.ts";
import { createCache, exactKey, goalFlags, tableFor } from "./cache.ts";
import { chooseCandidate } from "./candidates.ts";
import type { Candidate } from "./confirm.ts";
import { solverFor } from "./evaluate.ts";
import { matchImpl } from "./impls.ts";
import type { Obligation } from "./obligation.ts";
import { inferFromBindings } from "./project.ts";
import { rebaseOntoImpl } from "./returned-opaque.ts";
import { settle } from "./settled.ts";
import { makeGoal } from "./solver.ts";

export type ImplSource = { kind: "impl"; impl: ImplDef; args: GenericArgs } | Exclude<Candidate, { kind: "impl" }>;

const sources = createCache<ImplSource>();

/** How a normalised goal without variables holds, given that it does. The impl's arguments have erased regions. */
export function implSourceOf(cx: Context, env: ParamEnv, ref: TraitRef): ImplSource | null {
  const table = tableFor(sources, { cx, env }, goalFlags(ref.trait, ref.args));
  const key = exactKey(ref.trait, ref.args);
  const source = table.get(key) ?? findSource(cx, env, ref);
  if (source) table.set(key, source);
  return source;
}

function findSource(cx: Context, env: ParamEnv, ref: TraitRef): ImplSource | null {
  const solver = solverFor(createInfer(cx, env));
  const goal = makeGoal(ref, { span: cx.root.span, depth: 0 });
  const choice = chooseCandidate(solver, goal);
  if (typeof choice === "string") return null;
  if (choice.kind !== "impl") return choice;
  const nested: Obligation[] = [];
  const matched = matchImpl(solver, choice.impl, goal, nested);
  if (!matched) return null;
  if (flagsOf(matched) & HAS_INFER) inferFromBindings(solver, choice.impl, matched, goal, nested);
  settle(solver.infer, nested);
  const args = resolveArgs(solver.infer, matched);
  return flagsOf(args) & HAS_INFER ? null : { kind: "impl", impl: choice.impl, args };
}

export type ResolvedMember<Def> =
  | { kind: "item"; def: Def; args: GenericArgs }
  /** A method that is called through the vtable of a `dyn` type. */
  | { kind: "virtual" }
  /** A method that the compiler writes, such as `call` of a closure or `clone` of a tuple. */
  | { kind: "builtin" };

/** `args` are normalised. Null where the answer depends on a generic parameter. */
export function resolveMember<Def extends FunctionDef | ConstDef>(
  cx: Context,
  env: ParamEnv,
  def: Def,
  args: GenericArgs,
): ResolvedMember<Def> | null {
  const trait = traitOf(def);
  if (!trait) return { kind: "item", def, args };
  const source = implSourceOf(cx, env, { trait, args: args.slice(0, genericsOf(cx, trait).params.length) });
  if (source?.kind === "object") return { kind: "virtual" };
  if (source?.kind === "builtin") return def.item().body ? { kind: "item", def, args } : { kind: "builtin" };
  if (source?.kind !== "impl") return null;
  const member = findMember(source.impl, def.name, "value");
  if (!isSameKind(def, member)) return def.item().body ? { kind: "item", def, args } : null;
  return { kind: "item", def: member, args: rebaseOntoImpl(cx, def, args, member, source.args) };
}

function isSameKind<Def extends { kind: string }>(def: Def, other: { kind: string } | null): other is Def {
  return other?.kind === def.kind;
}
