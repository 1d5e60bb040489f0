/** Reports the imports that find nothing, or a name that is taken, or less than they claim to export. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import {
  checkBindings,
  checkShadowing,
  describeModule,
  pathText,
  suggestionFor,
  unresolvedPrefix,
} from "./check-path.ts";
import { reportDuplicate } from "./duplicates.ts";
import { isAccessible, isAtLeastAsVisible, isEdition2015, resolveImport, resolveImportPath } from "./lookup.ts";
import { type Binding, createBinding, createTarget, type Import, NAMESPACES, type Namespace } from "./scopes.ts";

export function checkImports(imports: readonly Import[]): void {
  const failed = imports.filter((from) => !checkImport(from));
  for (const from of failed) {
    const standIn = from.name === null ? null : createBinding(createTarget("error", from.name));
    for (const namespace of NAMESPACES) from.found[namespace] = standIn;
  }
}

function checkImport(from: Import): boolean {
  const { site, segments } = from;
  const [first] = segments;
  if (!first) return true;
  const namespaces: readonly Namespace[] = from.isTypeOnly ? ["type"] : NAMESPACES;
  const attempts = namespaces.map((namespace) => ({ namespace, bindings: resolveImportPath(from, namespace) }));
  const complete = attempts.filter(({ bindings }) => bindings.length === segments.length);
  const usable = complete.filter(({ bindings }) => bindings.slice(-1).every((last) => isAccessible(last, site.module)));
  if (complete.length === 0) {
    site.crate.earlyError(unresolvedImport(from, attempts[0]?.bindings ?? []));
    return false;
  }
  const checked = usable.length > 0 ? usable : complete;
  for (const { namespace, bindings } of segments.length > 1 ? checked.slice(0, 1) : checked) {
    checkBindings(site, segments, bindings);
    if (!bindings[0] || first.kind !== "identifier" || from.isGlobal || isEdition2015(site, first)) continue;
    from.isResolving = true;
    checkShadowing(site, first, segments.length > 1 ? "type" : namespace, bindings[0]);
    from.isResolving = false;
  }
  const sources = usable.flatMap(({ bindings }) => bindings.slice(-1));
  const problem = sources.length > 0 ? problemWithSources(from, sources) : null;
  if (problem) site.crate.earlyError(problem);
  for (const { namespace } of usable) checkUniqueness(from, namespace);
  return usable.length > 0;
}

function unresolvedImport(from: Import, bindings: readonly Binding[]): Diagnostic {
  const { site, segments } = from;
  const index = bindings.length;
  const container = bindings.at(-1)?.target;
  const prefixLength = from.name === null ? segments.length : segments.length - 1;
  const isPrefix = index < prefixLength || (container !== undefined && !container.module);
  const failure = isPrefix ? unresolvedPrefix(site, segments, bindings) : null;
  const isDeep = index + (container && !container.module ? 0 : 1) < prefixLength;
  if (segments[index] && segments[index].kind !== "identifier") return unresolvedPrefix(site, segments, bindings);
  if (failure && isDeep) return failure;
  const name = segments[index]?.text ?? "";
  const place = container?.module ? describeModule(container.module, segments.slice(0, index)) : "this scope";
  return {
    code: "E0432",
    message: `unresolved import \`${pathText(segments.slice(0, index + 1))}\``,
    span: failure?.span ?? from.span,
    label: failure?.label ?? `no \`${name}\` in ${place}`,
    help: suggestionFor(site, container?.module ?? null, "type", name),
  };
}

function problemWithSources(from: Import, sources: readonly Binding[]): Diagnostic | null {
  const { span, name } = from;
  const target = sources[0]?.target;
  if (!target || target.category === "error") return null;
  if (name === null) {
    if (target.module?.kind === "trait") return { code: null, message: "items in traits are not importable", span };
    const isOwn = target.module === from.site.module;
    if (target.module && !isOwn) return null;
    const label = isOwn ? "cannot glob-import a module into itself" : `\`${target.name}\` is not a module`;
    return { code: "E0432", message: `unresolved import \`${pathText(from.segments)}\``, span, label };
  }
  if (target.category.startsWith("associated"))
    return { code: "E0658", message: "`use` associated items of traits is unstable", span };
  if (sources.some((source) => isAtLeastAsVisible(source.visibleIn, from.visibleIn))) return null;
  const isType = resolveImport(from, "type") !== null && sources.length === 1;
  const message = `\`${target.name}\` is private, and cannot be re-exported`;
  return { code: isType ? "E0365" : "E0364", message, span, help: `consider marking \`${target.name}\` as \`pub\`` };
}

function checkUniqueness(from: Import, namespace: Namespace): void {
  const { name, site } = from;
  const binding = resolveImport(from, namespace);
  if (name === null || !binding || binding.target.category === "error") return;
  const siblings = site.module.imports.get(name) ?? [];
  const earlier = siblings.slice(0, siblings.indexOf(from)).map((other) => resolveImport(other, namespace));
  const other = site.module.declared()[namespace].get(name) ?? earlier.find((each) => each !== null);
  if (other) reportDuplicate(site.crate, name, other, binding);
}
