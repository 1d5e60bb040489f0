/** The names that are not items: locals, type parameters and loop labels, with their macro hygiene. */
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { Declared, LoadCrate } from "./declare.ts";
import type { Definition, LocalDefinition, ModuleDefinition, TypeParameterDefinition } from "./definitions.ts";
import { findInScope, newSearch } from "./look-up.ts";
import { resolveItemPath, usableDefinition } from "./paths.ts";

type Bound = LocalDefinition | TypeParameterDefinition | ast.Expression;

interface Entry<T extends Bound> {
  bound: T;
  name: ast.Name;
  scope: ModuleDefinition;
  /** Counts up with each entry, which orders it against macro definitions and barriers. */
  serial: number;
  /** The original compiler's macros kept only `let` variables and labels apart from the caller's names. */
  isHygienic: boolean;
}

type Table<T extends Bound> = Map<string, Entry<T>[]>;

export interface Environment {
  scope: ModuleDefinition;
  locals: Table<LocalDefinition>;
  typeParameters: Table<TypeParameterDefinition>;
  labels: Table<ast.Expression>;
  /** The lists that entries were added to, newest last, so that leaving a block can take them off. */
  added: Entry<Bound>[][];
  serial: number;
  /** Entries up to these serials belong to an enclosing function and cannot be used. */
  barrier: { locals: number; typeParameters: number; inside: "function" | "constant" };
  macroSerials: Map<object, number>;
  loadCrate: LoadCrate;
  /** Types hold expressions and expressions hold items, so the walkers reach each other through these. */
  resolveExpression: (expression: ast.Expression, environment: Environment) => void;
  resolveDeclared: (declared: Declared[], environment: Environment) => void;
}

export type Walkers = Pick<Environment, "loadCrate" | "resolveExpression" | "resolveDeclared">;

export function createEnvironment(scope: ModuleDefinition, walkers: Walkers): Environment {
  return {
    loadCrate: walkers.loadCrate,
    resolveExpression: walkers.resolveExpression,
    resolveDeclared: walkers.resolveDeclared,
    scope,
    locals: new Map(),
    typeParameters: new Map(),
    labels: new Map(),
    added: [],
    serial: 0,
    barrier: { locals: 0, typeParameters: 0, inside: "function" },
    macroSerials: new Map(),
  };
}

/** Whatever `walk` binds, and any change of scope or barrier, ends with it. */
export function nested(environment: Environment, walk: () => void): void {
  const { scope, barrier, added } = environment;
  const depth = added.length;
  walk();
  while (added.length > depth) added.pop()?.pop();
  environment.scope = scope;
  environment.barrier = barrier;
}

export function raiseBarrier(environment: Environment, inside: "function" | "constant"): void {
  environment.barrier = { locals: environment.serial, typeParameters: environment.serial, inside };
}

export function bind<T extends Bound>(
  environment: Environment,
  table: Table<T>,
  name: ast.Name,
  bound: T,
  isHygienic: boolean,
): void {
  const entries = table.get(name.text) ?? [];
  table.set(name.text, entries);
  environment.serial += 1;
  entries.push({ bound, name, scope: environment.scope, serial: environment.serial, isHygienic });
  environment.added.push(entries);
}

/** A name from a macro's text sees what that expansion bound, then what stood before the macro's definition. */
function findEntry<T extends Bound>(environment: Environment, table: Table<T>, name: ast.Name): Entry<T> | null {
  const entries = table.get(name.text);
  if (!entries) return null;
  let mark = name.mark ?? null;
  let lastVisible = environment.serial;
  for (;;) {
    const found = entries.findLast((entry) => entry.serial <= lastVisible && (entry.name.mark ?? null) === mark);
    if (found) return found;
    if (!mark) return entries.findLast((entry) => !entry.isHygienic) ?? null;
    lastVisible = Math.min(lastVisible, environment.macroSerials.get(mark.macro) ?? 0);
    mark = mark.parent;
  }
}

export function findLabel(environment: Environment, label: ast.Name): ast.Expression {
  const entry = findEntry(environment, environment.labels, label);
  if (entry && entry.serial > environment.barrier.locals) return entry.bound;
  return reject("name", label.span, `no enclosing loop has the label \`'${label.text}\``);
}

export function soleName(path: ast.Path): ast.Name | null {
  return path.root === "relative" && path.segments.length === 1 ? (path.segments[0]?.name ?? null) : null;
}

export function findPath(environment: Environment, path: ast.Path, namespace: "value" | "type"): Definition {
  const { scope, barrier } = environment;
  const table: Table<LocalDefinition | TypeParameterDefinition> =
    namespace === "value" ? environment.locals : environment.typeParameters;
  const name = soleName(path);
  const entry = name && findEntry(environment, table, name);
  if (!entry) {
    const inScope = (): string[] => [...table].filter(([, entries]) => entries.length > 0).map(([text]) => text);
    return resolveItemPath(path, namespace, scope, inScope);
  }
  const closerItem = entry.scope !== scope && findInScope(scope, name, namespace, newSearch(), { stopAt: entry.scope });
  if (closerItem) return usableDefinition(closerItem, path.span);
  if (entry.serial <= (namespace === "value" ? barrier.locals : barrier.typeParameters)) {
    rejectOuterName(entry.bound, path, barrier.inside);
  }
  return entry.bound;
}

function rejectOuterName(
  outer: LocalDefinition | TypeParameterDefinition,
  { span }: ast.Path,
  inside: "function" | "constant",
): never {
  const notes = [{ span: outer.span, text: "declared here" }];
  if (outer.kind === "typeParameter") {
    const help = "declare a type parameter on the inner item too";
    reject("name", span, `an inner item cannot use the outer type parameter \`${outer.name}\``, { notes, help });
  }
  if (inside === "constant") {
    reject("name", span, `a constant cannot use the local variable \`${outer.name}\``, { notes, help: "use `let`" });
  }
  const help = "use a closure, or pass it as an argument";
  return reject("name", span, `a named function cannot use the local variable \`${outer.name}\``, { notes, help });
}
