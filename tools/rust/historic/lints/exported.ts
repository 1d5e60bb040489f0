/** What another crate could reach, which the compiler worked out for programs and libraries alike. */

import { memoize } from "../../../collections/memoize.ts";
import type { Definition, ModuleDefinition } from "../resolve/definitions.ts";
import { importTarget, moduleOf, newSearch } from "../resolve/look-up.ts";
import { NAMESPACES } from "../resolve/modules.ts";
import { definitionOf } from "../resolve/resolutions.ts";
import type * as ast from "../syntax/ast.ts";
import { itemOf, type Outline, type Part } from "./parts.ts";

/** One pass in the order of the text, so an impl that stands before its type does not count as exported. */
export const exportedParts = memoize((outline: Outline): Set<Part> => {
  const exported = new Set<Part>();
  const passedOn = new Set<Definition>();
  const isHidden = (path: ast.Path): boolean => {
    const part = outline.byDefinition.get(definitionOf(path));
    return part !== undefined && !exported.has(part);
  };
  const isExported = (part: Part): boolean => {
    if (part.kind === "crate" || (part.definition && passedOn.has(part.definition))) return true;
    const owner = itemOf(part.parent);
    if (owner?.kind === "impl" && part.kind === "method") return isMethodExported(part.node, owner, isHidden);
    // Every trait counted as exported, whatever its visibility.
    if (itemOf(part)?.kind === "trait") return true;
    if (!part.parent || !exported.has(part.parent)) return false;
    const inherits = part.kind === "variant" || part.kind === "method" || itemOf(part)?.kind === "foreign";
    return inherits || part.node.visibility === "public";
  };
  for (const part of outline.parts) {
    if (!isExported(part)) continue;
    exported.add(part);
    if (part.definition?.kind !== "module") continue;
    for (const definition of reexportsOf(part.definition, new Set())) passedOn.add(definition);
  }
  return exported;
});

function isMethodExported(
  method: ast.FunctionItem,
  { selfType, trait }: ast.ImplItem,
  isHidden: (path: ast.Path) => boolean,
): boolean {
  const hasOpenType = selfType.kind !== "path" || !isHidden(selfType.path);
  return trait ? hasOpenType || !isHidden(trait) : hasOpenType && method.visibility === "public";
}

function reexportsOf(module: ModuleDefinition, seen: Set<ModuleDefinition>): Definition[] {
  if (seen.has(module) || module.crate.isLibrary) return [];
  seen.add(module);
  const { imports, globs } = module.names;
  const isPublic = ({ node }: { node: ast.ImportItem }): boolean => node.visibility === "public";
  const named = [...imports.values()]
    .flat()
    .filter(isPublic)
    .flatMap((entry) => NAMESPACES.map((namespace) => importTarget(entry, namespace, newSearch())))
    .flatMap((target) => (target && "definition" in target ? [target.definition] : []));
  const globbed = globs
    .filter(isPublic)
    .flatMap((glob) => moduleOf(importTarget(glob, "module", newSearch())) ?? [])
    .flatMap((source) => [...publicItemsOf(source), ...reexportsOf(source, seen)]);
  return [...named, ...globbed];
}

function publicItemsOf({ names }: ModuleDefinition): Definition[] {
  return NAMESPACES.flatMap((namespace) => [...names.items[namespace].values()])
    .filter(({ isPublic }) => isPublic)
    .map(({ definition }) => definition);
}
