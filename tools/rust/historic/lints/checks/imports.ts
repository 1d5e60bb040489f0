/** Imports that nothing goes through, and paths that are longer than they need be. */

import { memoize } from "../../../../collections/memoize.ts";
import type { Import, ModuleDefinition } from "../../resolve/definitions.ts";
import { findInScope, newSearch } from "../../resolve/look-up.ts";
import { pathText, resolvedPaths } from "../../resolve/resolutions.ts";
import { importedTraits, importsOf } from "../../resolve/scopes.ts";
import type { Finding } from "../levels.ts";
import { itemOf, type Outline, type Part } from "../parts.ts";

export function findUnusedImports(part: Part, outline: Outline): Finding[] {
  const item = itemOf(part);
  if (item?.kind !== "import" || item.visibility === "public") return [];
  const entry = importsOf(part.scope).find(({ node }) => node === item);
  if (!entry || entry.isUsed || offersMethod(entry, outline)) return [];
  const message = `unused import \`${pathText(item.path)}${item.name ? "" : "::*"}\``;
  return [{ lint: "unused_imports", span: item.span, message }];
}

/** It was enough that the trait has a method of a name that stands after a `.`, whichever method that one turned out to be. */
function offersMethod(entry: Import, outline: Outline): boolean {
  const names = memberNamesByScope(outline).get(entry.scope);
  return importedTraits(entry).some(({ methods }) => methods.some(({ name }) => names?.has(name)));
}

const memberNamesByScope = memoize(({ parts }: Outline): Map<ModuleDefinition, Set<string>> => {
  const names = new Map<ModuleDefinition, Set<string>>();
  for (const { name, scope } of parts.flatMap(({ contents }) => contents.memberNames)) {
    for (let current: ModuleDefinition | null = scope; current; current = current.isBlock ? current.parent : null) {
      names.set(current, (names.get(current) ?? new Set<string>()).add(name));
    }
  }
  return names;
});

export function findNeedlessQualifications({ contents, body }: Part): Finding[] {
  return contents.paths.flatMap(({ path, scope }): Finding[] => {
    const name = path.segments.at(-1)?.name;
    if (!name || path.root !== "relative" || path.segments.length < 2) return [];
    if (body?.variables.some((variable) => variable.name === name.text)) return [];
    const meanings = (["value", "type"] as const).map((namespace) => findInScope(scope, name, namespace, newSearch()));
    if (!meanings.some((found) => found && "definition" in found && found.definition === resolvedPaths.get(path)))
      return [];
    const help = `\`${name.text}\` alone means the same here`;
    return [{ lint: "unnecessary_qualification", span: path.span, message: "unnecessary qualification", help }];
  });
}
