/** Finds a name among items, following imports on demand. Nothing here reports that a name is missing. */
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { hasAttribute } from "../syntax/attributes.ts";
import type { Binding, Import, Lacking, ModuleDefinition, Namespace } from "./definitions.ts";
import { enclosingModule, enterMethods, isWithin, qualifiedName } from "./modules.ts";

export type Found = Binding | Lacking | null;

/** Imports may refer to each other in circles, so a search knows which ones it is inside. */
export interface Search {
  active: Set<string>;
  /** How often a circle cut the search short. A miss is only remembered if none did. */
  cuts: number;
}

export function newSearch(): Search {
  return { active: new Set(), cuts: 0 };
}

export function moduleOf(found: Found): ModuleDefinition | null {
  return found && "definition" in found && found.definition.kind === "module" ? found.definition : null;
}

function guarded(search: Search, key: string, find: () => Found): Found {
  if (search.active.has(key)) {
    search.cuts += 1;
    return null;
  }
  search.active.add(key);
  const found = find();
  search.active.delete(key);
  return found;
}

/** A name as the code of `scope` itself sees it, counting only the imports that `sees` admits. */
function findInside(
  scope: ModuleDefinition,
  name: ast.Name,
  namespace: Namespace,
  search: Search,
  sees: (entry: Import) => boolean,
): Found {
  const { items, imports, globs, lacks, unenteredOwners, onDemand } = scope.names;
  onDemand?.declare(name.text);
  for (let owner = unenteredOwners.shift(); owner; owner = unenteredOwners.shift()) enterMethods(scope, owner);
  const item = items[namespace].get(name.text);
  if (item) return item;
  for (const entry of imports.get(name.text) ?? []) {
    const target = sees(entry) ? importTarget(entry, namespace, search) : null;
    if (!target) continue;
    const replacement = findInLaterGlobs(entry, globs.filter(sees), name, namespace, search);
    entry.isUsed ||= !replacement;
    return replacement ?? target;
  }
  const globbed = globs.length > 0 ? findThroughGlobs(globs.filter(sees), name, namespace, search) : null;
  if (globbed || !lacks.has(name.text) || definesName(scope, name.text)) return globbed;
  return { lacking: `${qualifiedName(scope)}::${name.text}` };
}

/** Imports took effect in order, so a glob replaced what an earlier import had brought in by name. */
function findInLaterGlobs(entry: Import, globs: Import[], name: ast.Name, namespace: Namespace, search: Search): Found {
  const { isLibrary, edition } = entry.scope.crate;
  if (isLibrary || edition.naming.moduleSystem !== "pub") return null;
  const later = globs.filter(({ order }) => order > entry.order);
  return findThroughGlobs(later, name, namespace, search);
}

function definesName(scope: ModuleDefinition, name: string): boolean {
  const { items, imports } = scope.names;
  return items.value.has(name) || items.type.has(name) || items.module.has(name) || imports.has(name);
}

function findThroughGlobs(globs: Import[], name: ast.Name, namespace: Namespace, search: Search): Found {
  let first: Found = null;
  for (const glob of globs) {
    const module = moduleOf(importTarget(glob, "module", search));
    const key = `${glob.order} ${namespace} ${name.text}`;
    const found = module && guarded(search, key, () => findPublic(module, name, namespace, search));
    if (!found) continue;
    glob.isUsed ||= !first;
    if (!first || "lacking" in first) first = found;
    else if ("definition" in found && found.definition !== first.definition && !glob.scope.crate.isLibrary) {
      if (glob.scope.crate.edition.naming.moduleSystem === "pub") continue;
      reject("name", name.span, `\`${name.text}\` is glob-imported from several modules`, {
        help: "import the one that you mean by name",
      });
    }
  }
  return first;
}

/** What `module` offers to everyone, which is what a glob takes. */
function findPublic(module: ModuleDefinition, name: ast.Name, namespace: Namespace, search: Search): Found {
  const found = findFromOutside(module, name, namespace, search);
  return found && "definition" in found && !found.isPublic ? null : found;
}

/** Private items are found, so that the error can say so. Names left out of an `export` list are not. */
function findFromOutside(module: ModuleDefinition, name: ast.Name, namespace: Namespace, search: Search): Found {
  if (module.crate.edition.naming.moduleSystem === "pub") {
    return findInside(module, name, namespace, search, (entry) => entry.node.visibility === "public");
  }
  const { exports, exportedGlobs, lacks } = module.names;
  // What is exported is a name, with every meaning that it has inside: a function takes an imported type along.
  const isListed = exports ? exports.has(name.text) : !module.crate.isLibrary && namesOwnItem(module, name.text);
  if (isListed || lacks.has(name.text)) return findInside(module, name, namespace, search, () => true);
  const item = exportsAllItems(module) ? module.names.items[namespace].get(name.text) : null;
  const isCrate = item && moduleOf(item)?.parent === null;
  return item?.isPublic && !isCrate ? item : findThroughGlobs(exportedGlobs, name, namespace, search);
}

function namesOwnItem({ names: { items } }: ModuleDefinition, name: string): boolean {
  return items.value.has(name) || items.type.has(name);
}

/** In the library an `export` list only passes on imports, and `#[private]` hides an item. */
export function exportsAllItems(module: ModuleDefinition): boolean {
  return module.names.exports === null || module.crate.isLibrary;
}

/** `module::name`, as written in `from`. The library's crates keep no secrets from each other. */
function findMember(
  module: ModuleDefinition,
  name: ast.Name,
  namespace: Namespace,
  from: ModuleDefinition,
  search: Search,
): Found {
  if (from.crate.isLibrary) return findInside(module, name, namespace, search, () => true);
  return findFromOutside(module, name, namespace, search);
}

/** A name with no qualifier. The search stops short of `stopAt`; `importer` is the import whose path this is. */
export function findInScope(
  scope: ModuleDefinition,
  name: ast.Name,
  namespace: Namespace,
  search: Search,
  limits: { stopAt?: ModuleDefinition; importer?: Import } = {},
): Found {
  const { stopAt, importer } = limits;
  const rules = scope.crate.edition.naming;
  const sees = (entry: Import): boolean =>
    entry !== importer &&
    (entry.scope !== importer?.scope || rules.importsSeeLaterImports || entry.order < importer.order);
  for (let current: ModuleDefinition | null = scope; current; current = current.parent) {
    if (current === stopAt) return null;
    const found = findInside(current, name, namespace, search, sees);
    if (found) return found;
    if (!current.isBlock && rules.moduleSystem === "pub") break;
  }
  const prelude = preludeOf(scope);
  return prelude && guarded(search, `prelude ${name.text}`, () => findPublic(prelude, name, namespace, search));
}

export function preludeOf(scope: ModuleDefinition): ModuleDefinition | null {
  for (let current: ModuleDefinition | null = scope; current; current = current.parent) {
    if (hasAttribute(current.attributes, "no_implicit_prelude")) return null;
  }
  return scope.crate.prelude;
}

/** How far a path could be followed. `index` is the segment that `found` belongs to, and `module` where it was sought. */
export interface Trail {
  found: Found;
  index: number;
  module: ModuleDefinition | null;
  /** The last segment that names something which the path's writer may not use. */
  forbidden: ast.Name | null;
}

export function followPath(
  path: ast.Path,
  namespace: Namespace,
  from: ModuleDefinition,
  search: Search,
  importer?: Import,
): Trail {
  const hasPub = from.crate.edition.naming.moduleSystem === "pub";
  const isTrusted = from.crate.isLibrary || path.root === "library" || path.root === "harness";
  const trail: Trail = { found: null, index: 0, module: null, forbidden: null };
  if (path.root === "library") trail.module = from.crate.implicitLibrary ?? from.crate.root;
  else if (path.root === "harness" || (hasPub && (importer || path.root === "crate"))) trail.module = from.crate.root;
  const start = path.root === "crate" ? from.crate.root : from;
  if (hasPub && path.segments.length === 0) trail.found = { definition: from.crate.root, isPublic: true };

  for (const [index, { name }] of path.segments.entries()) {
    const wanted = index === path.segments.length - 1 ? namespace : "module";
    if (index > 0) trail.module = moduleOf(trail.found);
    if (index > 0 && !trail.module) break;
    trail.index = index;
    const relative = hasPub && wanted === "module" && relativeModule(name.text, index === 0 ? from : trail.module);
    if (relative) trail.found = { definition: relative, isPublic: true };
    else if (!trail.module) trail.found = findInScope(start, name, wanted, search, importer && { importer });
    else trail.found = findMember(trail.module, name, wanted, isTrusted ? trustedScope(from) : from, search);
    const isPrivate = trail.found && "definition" in trail.found && !trail.found.isPublic;
    if (isPrivate && trail.module && !isTrusted && !isWithin(from, trail.module)) trail.forbidden = name;
  }
  return trail;
}

function trustedScope(from: ModuleDefinition): ModuleDefinition {
  return from.crate.implicitLibrary ?? from;
}

function relativeModule(keyword: string, scope: ModuleDefinition | null): ModuleDefinition | null {
  if (!scope || (keyword !== "self" && keyword !== "super")) return null;
  const module = enclosingModule(scope);
  return keyword === "self" ? module : module.parent && enclosingModule(module.parent);
}

/** What an import brings into one namespace. */
export function importTarget(entry: Import, namespace: Namespace, search: Search): Found {
  const known = entry.targets.get(namespace);
  if (known !== undefined) return known;
  const cutsBefore = search.cuts;
  const target = guarded(search, `${entry.order} ${namespace}`, () => {
    const { path } = entry.node;
    const { found, index, forbidden } = followPath(path, namespace, entry.scope, search, entry);
    if (!found || "lacking" in found) return found;
    if (index < path.segments.length - 1) return null;
    return { definition: found.definition, isPublic: true, ...(forbidden && { privateImport: forbidden.span }) };
  });
  if (target || search.cuts === cutsBefore) entry.targets.set(namespace, target);
  return target;
}
