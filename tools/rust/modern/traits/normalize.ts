/** Replaces associated types by their values, innermost first. */
import { newVariable, resolve } from "../infer/infer.ts";
import { eraseRegions, type Folder, foldChildren, keepRegion, substitute } from "../types/fold.ts";
import { typeText } from "../types/print.ts";
import { HAS_INFER, HAS_OPAQUE, HAS_PROJECTION, type Type, type TypeOf } from "../types/type.ts";
import { type AliasType, isAlias, traitOfOpaque } from "./bounds.ts";
import { createCache, tableFor } from "./cache.ts";
import { type Cause, derive, type Obligation, traitPredicate } from "./obligation.ts";
import { goalOfAlias, project } from "./project.ts";
import { assume, checkDepth, type Solver } from "./solver.ts";

const values = createCache<Type>();

/** What cannot be decided yet becomes a variable, and an obligation in `nested` that will decide it. */
export function normalizerFor(solver: Solver, cause: Cause, nested: Obligation[]): Folder {
  const folder: Folder = {
    type: (type) => {
      if (!(type.flags & (HAS_PROJECTION | HAS_OPAQUE))) return type;
      const folded = foldChildren(type, folder);
      if (!isAlias(folded)) return folded;
      const alias = resolve(solver.infer, folded);
      return isAlias(alias) ? cachedValue(solver, alias, cause, nested) : alias;
    },
    region: keepRegion,
  };
  return folder;
}

function cachedValue(solver: Solver, alias: AliasType, cause: Cause, nested: Obligation[]): Type {
  const { infer } = solver;
  if (alias.kind === "opaque" && !infer.env.revealsOpaque && !traitOfOpaque(alias.def)) return alias;
  if (alias.flags & HAS_INFER || infer.isCoherence) return valueOfAlias(solver, alias, cause, nested);
  const table = tableFor(values, infer, alias.flags);
  const known = table.get(alias.id);
  if (known) return known;
  const outer = solver.dependsOn;
  const nestedCount = nested.length;
  solver.dependsOn = Infinity;
  const value = resolve(infer, valueOfAlias(solver, alias, cause, nested));
  const isFinal = solver.dependsOn === Infinity && nested.length === nestedCount && !(value.flags & HAS_INFER);
  if (isFinal) table.set(alias.id, value);
  solver.dependsOn = Math.min(outer, solver.dependsOn);
  return value;
}

function valueOfAlias(solver: Solver, alias: AliasType, cause: Cause, nested: Obligation[]): Type {
  const isAssociated = alias.kind === "projection" || traitOfOpaque(alias.def) !== null;
  const value = isAssociated ? project(solver, alias, cause, nested) : alias;
  if (value === alias && alias.kind === "opaque") return reveal(solver, alias, cause, nested);
  if (typeof value !== "string") return value;
  const variable = newVariable(solver.infer, cause.span);
  const { span } = cause;
  if (value === "unimplemented") {
    const { trait, args } = goalOfAlias(solver.cx, alias, cause);
    nested.push(derive(cause, traitPredicate(trait, args, span)));
  } else if (alias.kind === "projection") {
    nested.push(
      derive(cause, { kind: "projection", def: alias.def, args: alias.args, type: variable, bound: [], span }),
    );
  } else {
    const { trait, args } = goalOfAlias(solver.cx, alias, cause);
    nested.push({ ...derive(cause, traitPredicate(trait, args, span)), defines: { alias, variable } });
  }
  return variable;
}

function reveal(solver: Solver, opaque: TypeOf<"opaque">, cause: Cause, nested: Obligation[]): Type {
  if (!solver.infer.env.revealsOpaque) return opaque;
  checkDepth(solver.cx, cause, () => typeText(opaque));
  const hidden = solver.cx.hiddenType(opaque.def);
  if (!hidden) {
    assume(solver);
    return opaque;
  }
  const deeper = { span: cause.span, depth: cause.depth + 1 };
  return normalizerFor(solver, deeper, nested).type(eraseRegions(substitute(hidden, opaque.args)));
}
