/** Where the solver's answers are kept, and under which keys. */
import type { Definition } from "../hir/hir.ts";
import { type Infer, type ParamEnv, variablesIn } from "../infer/infer.ts";
import { flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { type Folder, foldChildren, keepRegion } from "../types/fold.ts";
import { makeType } from "../types/intern.ts";
import { type GenericArgs, HAS_INFER, HAS_LOCAL, HAS_PARAM, type Type } from "../types/type.ts";

export const EMPTY_ENV: ParamEnv = { predicates: [], written: [], revealsOpaque: false };
/** For code without generic parameters, after type checking. */
export const REVEAL_ALL: ParamEnv = { predicates: [], written: [], revealsOpaque: true };

interface Tables<Answer> {
  /** The orphan rule keeps a user's crate from changing these answers, so they serve later compilations too. */
  library: Map<string | number, Answer>;
  local: WeakMap<Context, Map<string | number, Answer>>;
}

export type Cache<Answer> = WeakMap<ParamEnv, Tables<Answer>>;

export function createCache<Answer>(): Cache<Answer> {
  return new WeakMap();
}

export function goalFlags(def: Definition, args: GenericArgs): number {
  return flagsOf(args) | (def.crate.isLibrary ? 0 : HAS_LOCAL);
}

const hasGlobalClauseByEnv = new WeakMap<ParamEnv, boolean>();

/** A clause such as `where for<'a> &'a Rope: Add` names no parameter, yet it is an assumption of its item alone. */
function hasGlobalClause(env: ParamEnv): boolean {
  let known = hasGlobalClauseByEnv.get(env);
  if (known === undefined) {
    known = env.predicates.some((clause) => "args" in clause && !(flagsOf(clause.args) & HAS_PARAM));
    hasGlobalClauseByEnv.set(env, known);
  }
  return known;
}

/** The table for a question with these flags. Questions on which the where-clauses have no bearing share one. */
export function tableFor<Answer>(
  cache: Cache<Answer>,
  { cx, env }: Pick<Infer, "cx" | "env">,
  flags: number,
): Map<string | number, Answer> {
  const usesClauses = env.predicates.length > 0 && (flags & (HAS_PARAM | HAS_INFER) || hasGlobalClause(env));
  const shared = env.revealsOpaque ? REVEAL_ALL : EMPTY_ENV;
  const owner = usesClauses ? env : shared;
  let tables = cache.get(owner);
  if (!tables) {
    tables = { library: new Map(), local: new WeakMap() };
    cache.set(owner, tables);
  }
  if (!(flags & HAS_LOCAL)) return tables.library;
  let local = tables.local.get(cx);
  if (!local) {
    local = new Map();
    tables.local.set(cx, local);
  }
  return local;
}

const canonicalByType = new WeakMap<Type, Type>();

/** The type with its variables numbered from 0 in order of appearance. */
function canonical(type: Type): Type {
  const known = canonicalByType.get(type);
  if (known) return known;
  const variables = variablesIn(type);
  const folder: Folder = {
    type: (inner) => {
      if (inner.kind === "infer") return makeType({ kind: "infer", sort: inner.sort, index: variables.indexOf(inner) });
      return inner.flags & HAS_INFER ? foldChildren(inner, folder) : inner;
    },
    region: keepRegion,
  };
  const result = folder.type(type);
  canonicalByType.set(type, result);
  return result;
}

/** The same for two goals that differ only in the names of their variables. `args` are resolved. */
export function canonicalKey(def: Definition, args: GenericArgs): string {
  let key = `${def.id}`;
  const seen: Type[] = [];
  for (const arg of args) {
    if (arg.kind === "region") continue;
    key += `,${arg.flags & HAS_INFER ? canonical(arg).id : arg.id}`;
    for (const variable of variablesIn(arg)) {
      const position = seen.indexOf(variable);
      key += `?${position < 0 ? seen.push(variable) - 1 : position}`;
    }
  }
  return key;
}

export function exactKey(def: Definition, args: GenericArgs): string {
  let key = `${def.id}`;
  for (const arg of args) if (arg.kind !== "region") key += `,${arg.id}`;
  return key;
}
