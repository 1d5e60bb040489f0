/** Finds names in modules and scopes. Imports are resolved on the way, and one that leads back to itself finds nothing. */
import { isWithin } from "../hir/definitions.ts";
import type { ModuleDef } from "../hir/hir.ts";
import { INTEGER_NAMES } from "../hir/primitives.ts";
import type { Token } from "../syntax/tokens.ts";
import {
  type Binding,
  bindingOfModule,
  createBinding,
  createTarget,
  enclosingModule,
  type Import,
  isSameTarget,
  type Module,
  type Namespace,
  rootOf,
  type Site,
  scopesAround,
} from "./scopes.ts";

export const PRIMITIVES: ReadonlyMap<string, Binding> = new Map(
  [...INTEGER_NAMES, "f32", "f64", "bool", "char", "str"].map((name) => [
    name,
    createBinding(createTarget("builtin type", name)),
  ]),
);

export function isAccessible(binding: Binding, from: Module): boolean {
  return binding.visibleIn === null || isWithin(from.def, binding.visibleIn);
}

export function isAtLeastAsVisible(a: ModuleDef | null, b: ModuleDef | null): boolean {
  return a === null || (b !== null && isWithin(b, a));
}

function importedBinding(source: Binding, from: Import): Binding {
  const visibleIn = isAtLeastAsVisible(source.visibleIn, from.visibleIn) ? from.visibleIn : source.visibleIn;
  const isFromMacro = from.site.expansionDepth > 0;
  return {
    target: source.target,
    visibleIn,
    span: from.span,
    via: { import: from, source },
    rival: source.rival,
    isFromMacro,
  };
}

/** Private names are found too. `visited` holds the modules whose globs are being searched. */
export function lookupInModule(
  module: Module,
  namespace: Namespace,
  name: string,
  visited?: Set<Module>,
): Binding | null {
  const declared = module.declared()[namespace].get(name);
  if (declared) return declared;
  for (const candidate of module.imports.get(name) ?? []) {
    const binding = resolveImport(candidate, namespace);
    if (binding) return binding;
  }
  if (module.globs.length === 0 || visited?.has(module)) return null;
  const searching = (visited ?? new Set<Module>()).add(module);
  let best: Binding | null = null;
  for (const glob of module.globs) {
    const source = globSource(glob);
    const found = source && lookupInModule(source, namespace, name, searching);
    if (!found || !isAccessible(found, module)) continue;
    const binding = importedBinding(found, glob);
    if (best && !isSameTarget(best.target, binding.target)) best.rival ??= binding;
    else if (!best || !isAtLeastAsVisible(best.visibleIn, binding.visibleIn)) best = binding;
  }
  return best;
}

export function globSource(glob: Import): Module | null {
  return resolveImport(glob, "type")?.target.module ?? null;
}

/** Counts the cycles met. A failure that one caused may not hold when the search starts elsewhere. */
let cycleCount = 0;

export function resolveImport(from: Import, namespace: Namespace): Binding | null {
  const known = from.found[namespace];
  if (known !== undefined) return known;
  if (from.isTypeOnly && namespace !== "type") return null;
  if (from.isResolving) {
    cycleCount++;
    return null;
  }
  const cyclesBefore = cycleCount;
  const source = resolveImportPath(from, namespace)[Math.max(from.segments.length - 1, 0)];
  const isUsable = source && (from.name === null || isAccessible(source, from.site.module));
  const binding = isUsable ? importedBinding(source, from) : null;
  if (from.site.module.isComplete && (binding || cycleCount === cyclesBefore)) from.found[namespace] = binding;
  return binding;
}

export function resolveImportPath(from: Import, namespace: Namespace): Binding[] {
  const { site, segments } = from;
  const [first] = segments;
  if (!first) return [bindingOfModule(rootOf(site.module))];
  from.isResolving = true;
  const bindings = resolvePath(site, segments, from.isGlobal || isEdition2015(site, first), namespace);
  from.isResolving = false;
  return bindings;
}

export function isEdition2015(site: Site, token: Token): boolean {
  return site.crate.dialect.edition === "2015" && !token.file.isLibrary;
}

/** Searches the scopes around a site from the inside, and gives the first binding that `accepts` takes. */
export function lookupInScope(
  site: Site,
  namespace: Namespace,
  name: string,
  accepts: (binding: Binding) => boolean = () => true,
): Binding | null {
  const { crate } = site;
  const check = (binding: Binding | null | undefined): Binding | null => (binding && accepts(binding) ? binding : null);
  const inPrelude = (module: Module | null): Binding | null => {
    const binding = module && lookupInModule(module, namespace, name);
    const keepsMacros = crate.dialect.edition === "2015" && namespace === "macro";
    const isInScope = site.hasPrelude || keepsMacros || binding?.target.macro?.isBuiltin;
    return binding && isInScope && isAccessible(binding, site.module) ? check(binding) : null;
  };
  let found: Binding | null = null;
  for (let link = namespace === "macro" ? site.macros : null; link && !found; link = link.previous) {
    if (link.binding?.target.name === name) found = check(link.binding);
  }
  for (const module of scopesAround(site.module)) found ??= check(lookupInModule(module, namespace, name));
  if (namespace === "macro") for (const module of crate.macroPrelude) found ??= inPrelude(module);
  if (namespace === "type" && site.hasPrelude) found ??= check(crate.externPrelude.get(name));
  found ??= inPrelude(crate.prelude());
  return found ?? (namespace === "type" ? check(PRIMITIVES.get(name)) : null);
}

/**
 * Gives a binding for each segment, as far as they can be found in modules. The last is looked for in `namespace`.
 * A segment that the real library has and ours lacks, or a failed import, stands for all that follow it.
 */
export function resolvePath(
  site: Site,
  segments: readonly Token[],
  isGlobal: boolean,
  namespace: Namespace,
): Binding[] {
  const bindings: Binding[] = [];
  for (const [index, segment] of segments.entries()) {
    const wanted = index === segments.length - 1 ? namespace : "type";
    const previous = bindings.at(-1);
    let binding: Binding | null = null;
    if (previous?.target.category === "error" || previous?.target.category === "lacking") binding = previous;
    else if (segment.kind !== "identifier")
      binding = wanted === "type" ? resolveKeyword(site, segments, index, previous) : null;
    else if (previous) binding = previous.target.module && lookupInModule(previous.target.module, wanted, segment.text);
    else if (!isGlobal) binding = lookupInScope(site, wanted, segment.text);
    else if (isEdition2015(site, segment)) binding = lookupInModule(rootOf(site.module), wanted, segment.text);
    else if (wanted === "type") binding = site.crate.externPrelude.get(segment.text) ?? null;
    if (!binding) break;
    bindings.push(binding);
  }
  return bindings;
}

function resolveKeyword(
  site: Site,
  segments: readonly Token[],
  index: number,
  previous: Binding | undefined,
): Binding | null {
  const segment = segments[index];
  const before = segments[index - 1]?.kind;
  let module: Module | null | undefined = null;
  if (segment?.kind === "super" && (!before || before === "self" || before === "super")) {
    const { parent } = previous?.target.module ?? enclosingModule(site.module);
    module = parent && enclosingModule(parent);
  } else if (index === 0) {
    if (segment?.kind === "self") module = enclosingModule(site.module);
    if (segment?.kind === "crate") module = rootOf(site.module);
    if (segment?.kind === "$crate") module = site.crate.roots.get(segment.text);
  }
  return module ? bindingOfModule(module) : null;
}

/** Every name that may be found in a module, and some that its globs cannot reach. */
export function namesIn(module: Module, namespace: Namespace, visited = new Set<Module>()): Set<string> {
  const names = new Set([...module.declared()[namespace].keys(), ...module.imports.keys()]);
  visited.add(module);
  for (const glob of module.globs) {
    const source = globSource(glob);
    if (source && !visited.has(source)) for (const name of namesIn(source, namespace, visited)) names.add(name);
  }
  return names;
}

export function markUsed(binding: Binding): void {
  for (let via = binding.via; via; via = via.source.via) via.import.isUsed = true;
}
