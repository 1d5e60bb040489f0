/** Turns a look-up that went wrong into the error that says why. */

import { type Span, spanText } from "../../common/span.ts";
import { closestName } from "../../common/spelling.ts";
import { abandon, report, unrecoveredCount } from "../diagnostics/error-log.ts";
import { reject, unsupported } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { explainOtherKeyword } from "../syntax/other-editions.ts";
import type { Definition, Import, ModuleDefinition, Namespace } from "./definitions.ts";
import { type Found, followPath, importTarget, newSearch, type Trail } from "./look-up.ts";
import { declareAllNames, NAMESPACES } from "./modules.ts";
import { pathText } from "./resolutions.ts";

const NOUNS: Record<Namespace, string> = { value: "name", type: "type", module: "module" };

/** `locals` are further names that the author may have meant. */
export function resolveItemPath(
  path: ast.Path,
  namespace: Namespace,
  from: ModuleDefinition,
  locals: () => string[],
): Definition {
  const trail = followPath(path, namespace, from, newSearch());
  if (!trail.found) {
    if (unrecoveredCount() > 0 && awaitsBrokenImport(path, trail, from)) abandon();
    return rejectUnresolved(`unresolved ${NOUNS[namespace]}`, path, trail, from, locals());
  }
  if (trail.forbidden) reportPrivate(trail.forbidden.text, path.span);
  return usableDefinition(trail.found, path.span);
}

/** Whether an import that leads nowhere was, or may have been, meant to bring in the missing name. */
function awaitsBrokenImport(path: ast.Path, { index, module }: Trail, from: ModuleDefinition): boolean {
  const missing = path.segments[index]?.name.text ?? "";
  const isBroken = (entry: Import): boolean =>
    NAMESPACES.every((namespace) => importTarget(entry, namespace, newSearch()) === null);
  return (module ? [module] : visibleScopes(from))
    .filter(({ crate }) => !crate.isLibrary)
    .some(({ names }) => [...(names.imports.get(missing) ?? []), ...names.globs].some(isBroken));
}

export function usableDefinition(found: NonNullable<Found>, span: Span): Definition {
  if ("lacking" in found) return unsupported(span, `\`${found.lacking}\``);
  if (found.privateImport) reportPrivate(spanText(found.privateImport), found.privateImport);
  return found.definition;
}

function reportPrivate(name: string, span: Span): void {
  report("name", span, `\`${name}\` is private`, { help: "mark it `pub` to use it outside its module" });
}

export function rejectUnresolved(
  complaint: string,
  path: ast.Path,
  trail: Trail,
  from: ModuleDefinition,
  locals: string[],
): never {
  const missing = path.segments[trail.index]?.name.text ?? "";
  const isLast = trail.index === path.segments.length - 1;
  const label = trail.module?.parent ? `not found in \`${trail.module.name}\`` : "not found in this scope";
  const help = explain(missing, isLast, trail.module, from, locals);
  return reject("name", path.span, `${complaint} \`${pathText(path)}\``, {
    label: isLast ? label : `the module \`${missing}\` is ${label}`,
    ...(help && { help }),
  });
}

function explain(
  missing: string,
  isLast: boolean,
  module: ModuleDefinition | null,
  from: ModuleDefinition,
  locals: string[],
): string | null {
  const keyword = isLast && !module && explainOtherKeyword(missing, from.crate.edition.name);
  if (keyword) return keyword;
  const scopes = module ? [module] : visibleScopes(from);
  for (const scope of scopes) declareAllNames(scope);
  const type = scopes.map((scope) => scope.names.items.type.get(missing)?.definition).find(Boolean);
  if (isLast && type?.kind === "struct") return `\`${missing}\` is a struct: write \`${missing} { field: value }\``;
  if (module && namesIn(module, NAMESPACES).includes(missing) && !type) {
    const hasPub = module.crate.edition.naming.moduleSystem === "pub";
    if (!hasPub) return `\`${module.name}\` does not export \`${missing}\``;
    if (module.names.imports.has(missing)) return `\`${module.name}\` only imports it: \`pub use\` would pass it on`;
  }
  const candidates = scopes.flatMap((scope) => namesIn(scope, isLast ? NAMESPACES : ["module"]));
  const suggestion = closestName(missing, module || !isLast ? candidates : [...locals, ...candidates]);
  return suggestion && `did you mean \`${suggestion}\`?`;
}

function visibleScopes(from: ModuleDefinition): ModuleDefinition[] {
  const scopes = from.crate.prelude ? [from.crate.prelude] : [];
  for (let current: ModuleDefinition | null = from; current; current = current.parent) scopes.push(current);
  return scopes;
}

function namesIn(scope: ModuleDefinition, namespaces: readonly Namespace[]): string[] {
  const { items, imports, onDemand } = scope.names;
  const names = [...namespaces.flatMap((namespace) => [...items[namespace].keys()]), ...imports.keys()];
  // The order in which a library was declared depends on earlier programs, and must not decide a suggestion.
  return onDemand ? names.sort() : names;
}
