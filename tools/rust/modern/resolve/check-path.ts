/** The errors of a path's segments, wherever the path stands. */
import type { Span } from "../../common/span.ts";
import { closestName } from "../../common/spelling.ts";
import { type Diagnostic, unsupported } from "../diagnostics/diagnostic.ts";
import { USER_CRATE } from "../expand/macro.ts";
import type { Token } from "../syntax/tokens.ts";
import { isAccessible, lookupInModule, lookupInScope, markUsed, namesIn } from "./lookup.ts";
import { type Binding, isSameTarget, type Module, type Namespace, type Site, scopesAround } from "./scopes.ts";

export function pathText(segments: readonly Token[]): string {
  return segments.map((segment) => (segment.kind === "$crate" ? "$crate" : segment.text)).join("::");
}

function noteAt(span: Span | null, text: string): { span: Span; text: string }[] {
  return span && !span.file.isLibrary ? [{ span, text }] : [];
}

/** Records that the bindings are used, and reports those that are private, ambiguous or unstable. */
export function checkBindings(site: Site, segments: readonly Token[], bindings: readonly Binding[]): void {
  const { crate } = site;
  const [first] = segments;
  const isFromLibrary = first?.kind === "$crate" && first.text !== USER_CRATE;
  for (const [index, binding] of bindings.entries()) {
    const span = segments[index];
    const { category, name, macro, isUnstable } = binding.target;
    if (!span || category === "error") return;
    if (category === "lacking") unsupported(`\`${name}\``, span);
    markUsed(binding);
    if (macro) crate.unusedMacros.delete(macro);
    if (macro && index > 0 && binding.isFromMacro && !binding.via && !binding.visibleIn) {
      const message =
        "macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths";
      crate.lint({ code: "macro_expanded_macro_exports_accessed_by_absolute_paths", message, span });
    }
    if (binding.rival) reportAmbiguity(site, span, binding, binding.rival);
    if (!isAccessible(binding, site.module)) {
      const isConstructor = category === "tuple struct" || category === "unit struct";
      const what = `${category}${binding.via ? " import" : isConstructor ? " constructor" : ""}`;
      const notes = noteAt(binding.span, `the ${what} \`${span.text}\` is defined here`);
      crate.error({
        code: "E0603",
        message: `${what} \`${span.text}\` is private`,
        span,
        label: `private ${what}`,
        notes,
      });
      return;
    }
    if (isUnstable && !isFromLibrary && !span.file.isLibrary) {
      crate.error({ code: "E0658", message: `use of unstable library feature \`${name}\``, span });
      return;
    }
  }
}

function reportAmbiguity(site: Site, name: Token, first: Binding, second: Binding): void {
  const notes = [
    ...noteAt(first.span, `\`${name.text}\` could refer to this ${first.target.category}`),
    ...noteAt(second.span, `\`${name.text}\` could also refer to this ${second.target.category}`),
  ];
  site.crate.earlyError({
    code: "E0659",
    message: `\`${name.text}\` is ambiguous`,
    span: name,
    label: "ambiguous name",
    notes,
  });
}

/**
 * The first name of an import or of a macro's path must not depend on the order of expansion. So a name from a glob or
 * from a macro's output may not shadow another there.
 */
export function checkShadowing(site: Site, name: Token, namespace: Namespace, binding: Binding): void {
  const isGlob = binding.via?.import.name === null;
  const isUnexpected = binding.isFromMacro && !name.expandedFrom && site.expansionDepth === 0;
  if ((!isGlob && !isUnexpected) || name.file.isLibrary) return;
  const other = lookupInScope(site, namespace, name.text, ({ target }) => !isSameTarget(target, binding.target));
  if (!other || other.target.category === "error" || binding.target.category === "error") return;
  const isPreludePanic = name.text === "panic" && other.target.def === null && other.target.macro?.isBuiltin;
  if (!isPreludePanic) reportAmbiguity(site, name, binding, other);
}

/** A `macro_rules!` macro wins over an imported one only within the module or block of that import. */
export function checkTextualShadowing(site: Site, name: Token): void {
  let link = site.macros;
  while (link && link.binding?.target.name !== name.text) link = link.previous;
  if (!link?.binding) return;
  const aroundDefinition = scopesAround(link.module);
  for (const module of scopesAround(site.module)) {
    const other = aroundDefinition.includes(module) ? null : lookupInModule(module, "macro", name.text);
    if (other && !isSameTarget(other.target, link.binding.target)) reportAmbiguity(site, name, link.binding, other);
  }
}

export function describeModule(module: Module, segments: readonly Token[]): string {
  if (!module.parent && !module.def.crate.isLibrary) return "the crate root";
  return `${module.parent ? module.kind : "crate"} \`${pathText(segments)}\``;
}

/** The error for a segment that is not the last and cannot be found. */
export function unresolvedPrefix(site: Site, segments: readonly Token[], bindings: readonly Binding[]): Diagnostic {
  const index = bindings.length;
  const span = segments[index] ?? (segments[0] as Token);
  const previous = bindings.at(-1)?.target;
  const failure = (label: string): Diagnostic => ({
    code: "E0433",
    message: `failed to resolve: ${label}`,
    span,
    label,
  });
  if (span.kind === "super") return failure("there are too many leading `super` keywords");
  if (span.kind === "Self") return failure("`Self` is only available in impls, traits, and type definitions");
  if (span.kind !== "identifier") return failure(`\`${span.text}\` in paths can only be used in start position`);
  if (previous && !previous.module) {
    return {
      ...failure(`\`${previous.name}\` is a ${previous.category}, not a module`),
      span: segments[index - 1] ?? span,
    };
  }
  const help = suggestionFor(site, previous?.module ?? null, "type", span.text);
  if (previous) return { ...failure(`could not find \`${span.text}\` in \`${previous.name}\``), help };
  const what = /^[A-Z]/.test(span.text) ? "undeclared type" : "unresolved module or unlinked crate";
  return { ...failure(`use of ${what} \`${span.text}\``), help };
}

/** Advice for a name that is missing from a module, or from the scope if that is null. */
export function suggestionFor(
  site: Site,
  module: Module | null,
  namespace: Namespace,
  name: string,
  localNames: readonly string[] = [],
): string | undefined {
  if (site.crate.crate.isLibrary) return undefined;
  const path = module ? null : importablePath(site, namespace, name);
  if (path) return `consider importing it: \`use ${path};\``;
  const modules = module ? [module] : [site.crate.prelude(), ...(namespace === "macro" ? site.crate.macroPrelude : [])];
  if (!module) modules.push(...scopesAround(site.module));
  const similar = closestName(name, [
    ...localNames,
    ...modules.flatMap((each) => (each ? [...namesIn(each, namespace)] : [])),
  ]);
  return similar ? `a similar name exists: \`${similar}\`` : undefined;
}

/** The shortest path to an item of this name, in the user's crate or else in the library. */
function importablePath(site: Site, namespace: Namespace, name: string): string | null {
  if (namespace === "value" && /^[a-z_]/.test(name)) return searchFrom(site, USER_CRATE, namespace, name);
  return searchFrom(site, USER_CRATE, namespace, name) ?? searchFrom(site, site.crate.standardCrate, namespace, name);
}

function searchFrom(site: Site, crateName: string, namespace: Namespace, name: string): string | null {
  const root = site.crate.roots.get(crateName);
  const paths = new Map(root ? [[root, crateName]] : []);
  const isUsable = (binding: Binding | null): binding is Binding =>
    binding !== null && isAccessible(binding, site.module) && !binding.target.isUnstable;
  for (const [module, path] of paths) {
    if (isUsable(lookupInModule(module, namespace, name))) return `${path}::${name}`;
    for (const child of namesIn(module, "type")) {
      const binding = lookupInModule(module, "type", child);
      const inner = isUsable(binding) ? binding.target.module : null;
      const isSearched = inner?.def.crate.isLibrary
        ? inner.kind === "module" && crateName !== USER_CRATE
        : inner?.kind !== "trait";
      if (inner && isSearched && !paths.has(inner)) paths.set(inner, `${path}::${child}`);
    }
  }
  return null;
}
