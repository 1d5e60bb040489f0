/** What the type checker asks about a scope: which traits and impls its method calls may use. */
import type {
  Crate,
  ImplDefinition,
  Import,
  ItemDefinition,
  ModuleDefinition,
  Program,
  TraitDefinition,
} from "./definitions.ts";
import { exportsAllItems, followPath, importTarget, moduleOf, newSearch, preludeOf } from "./look-up.ts";
import { declareAllNames } from "./modules.ts";

export { isWithin, qualifiedName } from "./modules.ts";

export function allCrates(program: Program): Crate[] {
  return program.libraries.includes(program.crate) ? program.libraries : [program.crate, ...program.libraries];
}

export function allDependencies(crate: Crate): Crate[] {
  const found = new Set(crate.dependencies);
  for (const dependency of found) {
    for (const indirect of dependency.dependencies) found.add(indirect);
  }
  return [...found];
}

export function languageItem(program: Program, name: string): ItemDefinition | null {
  for (const crate of program.libraries) {
    const item = crate.languageItems.get(name) ?? crate.catalogue?.languageItem(name);
    if (item) return item;
  }
  return null;
}

export function importsOf(scope: ModuleDefinition): Import[] {
  return [...scope.names.imports.values()].flat().concat(scope.names.globs);
}

const traitsByScope = new WeakMap<ModuleDefinition, Map<TraitDefinition, boolean>>();

export function isInScope(trait: TraitDefinition, scope: ModuleDefinition): boolean {
  const answers = traitsByScope.get(scope) ?? new Map<TraitDefinition, boolean>();
  traitsByScope.set(scope, answers);
  const isNamedIn = (module: ModuleDefinition | null, onlyPublic: boolean): boolean =>
    module !== null && traitsNamedIn(module, onlyPublic, { seen: new Set(), wanted: trait.name }).includes(trait);
  const answer =
    answers.get(trait) ??
    (isNamedIn(scope, false) ||
      (scope.isBlock && scope.parent ? isInScope(trait, scope.parent) : isNamedIn(preludeOf(scope), true)));
  answers.set(trait, answer);
  return answer;
}

interface TraitSearch {
  seen: Set<ModuleDefinition>;
  /** The library never renames a trait, so there no other name has to be declared or followed. */
  wanted: string | null;
}

function traitsNamedIn(scope: ModuleDefinition, onlyPublic: boolean, search: TraitSearch): TraitDefinition[] {
  if (search.seen.has(scope)) return [];
  search.seen.add(scope);
  const { items, imports, globs, onDemand } = scope.names;
  const wanted = scope.crate.isLibrary ? search.wanted : null;
  if (wanted) onDemand?.declare(wanted);
  else declareAllNames(scope);
  const traits: TraitDefinition[] = [];
  for (const binding of wanted ? [items.type.get(wanted)] : items.type.values()) {
    if (binding?.definition.kind === "trait" && (binding.isPublic || !onlyPublic)) traits.push(binding.definition);
  }
  for (const entry of wanted ? [...(imports.get(wanted) ?? []), ...globs] : importsOf(scope)) {
    if (!onlyPublic || entry.node.visibility === "public") traits.push(...importedTraits(entry, search));
  }
  return traits;
}

export function importedTraits(
  entry: Import,
  search: TraitSearch = { seen: new Set(), wanted: null },
): TraitDefinition[] {
  const target = importTarget(entry, entry.node.name ? "type" : "module", newSearch());
  if (!target || "lacking" in target) return [];
  if (target.definition.kind === "trait") return [target.definition];
  return target.definition.kind === "module" ? traitsNamedIn(target.definition, true, search) : [];
}

/** Where impls are imported like other items. Several may share a name, and an import may rename them. */
interface NamedImpl {
  name: string;
  impl: ImplDefinition;
}

const implsByScope = new WeakMap<ModuleDefinition, ImplDefinition[][]>();

/** Innermost scope first. The impls of classes, which are in scope everywhere, are not among them. */
export function implsInScope(scope: ModuleDefinition): ImplDefinition[][] {
  const known = implsByScope.get(scope);
  if (known) return known;
  const { prelude } = scope.crate;
  const named = implsNamedIn(scope, new Set());
  // The prelude is a glob import of the crate's root, so its impls rank with the root's own.
  if (!scope.parent && prelude) named.push(...exportedImpls(prelude, new Set()));
  const own = [...new Set(named.map(({ impl }) => impl))];
  const outer = scope.parent ? implsInScope(scope.parent) : [];
  const levels = own.length > 0 ? [own, ...outer] : outer;
  implsByScope.set(scope, levels);
  return levels;
}

/** With `wanted`, only those of these names. Following no other import keeps modules that import each other cheap. */
function implsNamedIn(scope: ModuleDefinition, active: Set<Import>, wanted?: Set<string>): NamedImpl[] {
  const isWanted = (name: string): boolean => wanted?.has(name) ?? true;
  const imports = importsOf(scope).filter(({ node }) => !node.name || isWanted(node.name.text));
  const own = scope.names.impls.map((impl) => ({ name: impl.name, impl }));
  return [...imports.flatMap((entry) => importedImpls(entry, active)), ...own].filter(({ name }) => isWanted(name));
}

const exportedImplsByModule = new WeakMap<ModuleDefinition, NamedImpl[]>();

function exportedImpls(module: ModuleDefinition, active: Set<Import>): NamedImpl[] {
  const known = exportedImplsByModule.get(module);
  if (known) return known;
  const { exports, exportedGlobs, impls } = module.names;
  const own = exportsAllItems(module) ? impls.filter((impl) => impl.isPublic) : [];
  const exported = [
    ...own.map((impl) => ({ name: impl.name, impl })),
    ...(exports ? implsNamedIn(module, active, exports) : []),
    ...exportedGlobs.flatMap((glob) => importedImpls(glob, active)),
  ];
  // Inside a circle of imports the answer may be partial.
  if (active.size === 0) exportedImplsByModule.set(module, exported);
  return exported;
}

export function importedImpls(entry: Import, active: Set<Import> = new Set()): NamedImpl[] {
  if (active.has(entry)) return [];
  const { name, path } = entry.node;
  const modulePath = name ? { ...path, segments: path.segments.slice(0, -1) } : path;
  const module = moduleOf(followPath(modulePath, "module", entry.scope, newSearch(), entry).found);
  if (!module) return name && path.segments.length === 1 ? renamedOuterImpls(entry, name.text, active) : [];
  // A library cannot lead back to its user, so it starts a search of its own, whose answer can be kept.
  const offered = exportedImpls(module, module.crate === entry.scope.crate ? new Set([...active, entry]) : new Set());
  if (!name) return offered;
  const original = path.segments.at(-1)?.name.text;
  return offered.filter((offer) => offer.name === original).map(({ impl }) => ({ name: name.text, impl }));
}

/** `import new = old;` for an impl of an enclosing scope. */
function renamedOuterImpls(entry: Import, name: string, active: Set<Import>): NamedImpl[] {
  const original = entry.node.path.segments[0]?.name.text;
  for (let scope = entry.scope.parent; scope; scope = scope.parent) {
    const found = implsNamedIn(scope, active).filter((offer) => offer.name === original);
    if (found.length > 0) return found.map(({ impl }) => ({ name, impl }));
  }
  return [];
}
