/** The table of inference variables, with snapshots that can be rolled back. */
import type { Span } from "../../common/span.ts";
import { genericsOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { Definition } from "../hir/hir.ts";
import { childrenOf, flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { type Folder, foldChildren, keepRegion } from "../types/fold.ts";
import { ERASED, makeType } from "../types/intern.ts";
import { type GenericArg, type GenericArgs, HAS_INFER, type Predicate, type Type, type TypeOf } from "../types/type.ts";

/** What may be assumed inside an item. */
export interface ParamEnv {
  /** Its where-clauses with all that they imply, normalised. */
  predicates: readonly Predicate[];
  /** The same clauses in the same order before normalisation, which loses regions. */
  written: readonly Predicate[];
  /** Whether normalisation replaces `impl Trait` by the type behind it, as code generation needs. */
  revealsOpaque: boolean;
}

export type Variable = TypeOf<"infer">;

export interface Infer {
  cx: Context;
  env: ParamEnv;
  /** In the overlap check, a goal is ambiguous if another crate could make it hold. */
  isCoherence: boolean;
  variables: Variable[];
  values: (Type | null)[];
  spans: Span[];
  /** The indices of the variables that were bound, in order. Its length tells whether anything has changed. */
  bindings: number[];
}

export function createInfer(cx: Context, env: ParamEnv): Infer {
  return { cx, env, isCoherence: false, variables: [], values: [], spans: [], bindings: [] };
}

export function newVariable(infer: Infer, span: Span, sort: Variable["sort"] = "general"): Type {
  const variable = makeType({ kind: "infer", index: infer.values.length, sort });
  if (variable.kind === "infer") infer.variables.push(variable);
  infer.values.push(null);
  infer.spans.push(span);
  return variable;
}

export function variableSpan(infer: Infer, variable: Variable): Span {
  return at(infer.spans, variable.index);
}

export function freshArgs(infer: Infer, def: Definition, span: Span): GenericArgs {
  return genericsOf(infer.cx, def).params.map((param) =>
    param.kind === "lifetime" ? ERASED : newVariable(infer, span),
  );
}

export function bind(infer: Infer, variable: Variable, value: Type): void {
  infer.values[variable.index] = value;
  infer.bindings.push(variable.index);
}

export function isBound(infer: Infer, variable: Variable): boolean {
  return infer.values[variable.index] != null;
}

/** Follows bound variables until the outermost constructor is known, or an unbound variable is reached. */
export function shallowResolve(infer: Infer, type: Type): Type {
  let current = type;
  while (current.kind === "infer") {
    const value = infer.values[current.index];
    if (!value) break;
    current = value;
  }
  return current;
}

const NO_VARIABLES: readonly Variable[] = [];
const variablesByType = new WeakMap<Type, readonly Variable[]>();

/** The variables that are written in a type, bound or not, each once and from left to right. */
export function variablesIn(arg: GenericArg): readonly Variable[] {
  if (arg.kind === "region" || !(arg.flags & HAS_INFER)) return NO_VARIABLES;
  const known = variablesByType.get(arg);
  if (known) return known;
  const found: Variable[] = arg.kind === "infer" ? [arg] : [];
  for (const child of childrenOf(arg)) {
    for (const variable of variablesIn(child)) if (!found.includes(variable)) found.push(variable);
  }
  variablesByType.set(arg, found);
  return found;
}

/** Replaces every bound variable by its value, at any depth. */
export function resolve(infer: Infer, type: Type): Type {
  if (!(type.flags & HAS_INFER)) return type;
  if (type.kind === "infer") {
    const value = shallowResolve(infer, type);
    return value.kind === "infer" ? value : resolve(infer, value);
  }
  return variablesIn(type).some((variable) => isBound(infer, variable)) ? foldChildren(type, resolver(infer)) : type;
}

export function resolver(infer: Infer): Folder {
  return { type: (type) => resolve(infer, type), region: keepRegion };
}

export function resolveArgs(infer: Infer, args: GenericArgs): GenericArgs {
  if (!(flagsOf(args) & HAS_INFER)) return args;
  return args.map((arg) => (arg.kind === "region" ? arg : resolve(infer, arg)));
}

export function unresolvedVariables(infer: Infer): Variable[] {
  return infer.variables.filter((variable) => !isBound(infer, variable));
}

export function undoBindings(infer: Infer, bindingCount: number): void {
  while (infer.bindings.length > bindingCount) infer.values[infer.bindings.pop() ?? 0] = null;
}

function rollBack(infer: Infer, bindingCount: number, variableCount: number): void {
  undoBindings(infer, bindingCount);
  if (infer.values.length === variableCount) return;
  infer.variables.length = variableCount;
  infer.values.length = variableCount;
  infer.spans.length = variableCount;
}

/** Runs `action` and undoes all that it inferred. Its result must not hold a variable that it made. */
export function probe<Result>(infer: Infer, action: () => Result): Result {
  const bindingCount = infer.bindings.length;
  const variableCount = infer.values.length;
  const result = action();
  rollBack(infer, bindingCount, variableCount);
  return result;
}

/** Runs `action`, and undoes all that it inferred if its result is falsy. */
export function attempt<Result>(infer: Infer, action: () => Result): Result {
  const bindingCount = infer.bindings.length;
  const variableCount = infer.values.length;
  const result = action();
  if (!result) rollBack(infer, bindingCount, variableCount);
  return result;
}
