/** Resolves `pub(…)`. */
import { moduleOf } from "../hir/definitions.ts";
import type { ModuleDef } from "../hir/hir.ts";
import type { Visibility } from "../syntax/ast.ts";
import { pathText, unresolvedPrefix } from "./check-path.ts";
import { namesOf } from "./invoke.ts";
import { isEdition2015, resolvePath } from "./lookup.ts";
import type { Module, Site } from "./scopes.ts";

/** The module within which an item at this site can be named, or null if it is public. */
export function visibilityOf(site: Site, visibility: Visibility | null): ModuleDef | null {
  if (!visibility) return moduleOf(site.module.def);
  const path = visibility.restriction;
  const [first] = path ? namesOf(path) : [];
  if (!path || !first) return null;
  const names = namesOf(path);
  const fail = (code: string | null, message: string): null => {
    site.crate.earlyError({ code, message, span: path.span });
    return null;
  };
  if (first.kind === "identifier" && !isEdition2015(site, first)) {
    return fail(null, "relative paths are not supported in visibilities in 2018 edition or later");
  }
  const bindings = resolvePath(site, names, true, "type");
  const target = bindings[names.length - 1]?.target;
  if (!target) return fail("E0433", unresolvedPrefix(site, names, bindings).message);
  if (target.def?.kind !== "module")
    return fail("E0577", `expected module, found ${target.category} \`${pathText(names)}\``);
  for (let module: Module | null = site.module; module; module = module.parent) {
    if (module.def === target.def) return target.def;
  }
  return fail("E0742", "visibilities can only be restricted to ancestor modules");
}
