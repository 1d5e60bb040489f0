/** Imports resolve on demand; these checks make sure that the unused ones are right too. */
import { report } from "../diagnostics/error-log.ts";
import { reject, unsupported } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { Binding, Import, ModuleDefinition, Namespace } from "./definitions.ts";
import { followPath, importTarget, newSearch } from "./look-up.ts";
import { NAMESPACES, reportDuplicate } from "./modules.ts";
import { rejectUnresolved, usableDefinition } from "./paths.ts";
import { pathText } from "./resolutions.ts";
import { importedImpls } from "./scopes.ts";

export function checkImport(entry: Import): void {
  const { node, scope } = entry;
  const hasExports = scope.crate.edition.naming.moduleSystem === "exports";
  const targets = new Map<Namespace, Binding>();
  let lacking: string | null = null;
  for (const namespace of node.name ? NAMESPACES : (["module"] as const)) {
    const target = importTarget(entry, namespace, newSearch());
    if (target && "lacking" in target) lacking = target.lacking;
    else if (target) targets.set(namespace, target);
  }
  const trail = followPath(node.path, "module", scope, newSearch(), entry);
  const bindings = [...targets.values()];
  const [first] = bindings;
  if (!first) {
    if (node.name && hasExports && importedImpls(entry).length > 0) return;
    if (lacking) unsupported(node.path.span, `\`${lacking}\``);
    rejectUnresolved("unresolved import", node.path, trail, scope, []);
  }
  if (bindings.every((binding) => binding.privateImport)) usableDefinition(first, node.span);
  const source = node.name ? trail.module : first.definition;
  if (source?.kind === "module" && source.holdsMethods && !scope.crate.isLibrary) {
    reject("name", node.span, `\`${pathText(node.path)}\` cannot be imported from a trait or a type`, {
      help: "import the trait or type, and call its function through it",
    });
  }
  if (hasExports && !scope.isBlock) rejectRepeatedName(entry, targets);
}

function rejectRepeatedName({ node, scope, order }: Import, targets: Map<Namespace, Binding>): void {
  if (!node.name) return;
  const earlierImports = (scope.names.imports.get(node.name.text) ?? []).filter((other) => other.order < order);
  for (const namespace of targets.keys()) {
    const rivals = earlierImports.map((other) => importTarget(other, namespace, newSearch()));
    const rival = scope.names.items[namespace].get(node.name.text) ?? rivals.find(Boolean);
    if (rival && "definition" in rival) reportDuplicate(namespace, node.name.text, node.span, rival.definition);
  }
}

/** Exporting a name that does not exist was only a warning, but a list of variants had to be true. */
export function checkExport(node: ast.ExportItem, scope: ModuleDefinition): void {
  if (node.isGlob) for (const glob of scope.names.exportedGlobs) checkImport(glob);
  if (!node.variants) return;
  const name = pathText(node.path);
  const exported = scope.names.items.type.get(name)?.definition;
  if (exported?.kind !== "enum") reject("name", node.span, `\`${name}\` is not an enum of this module`);
  for (const variant of node.variants) {
    if (!exported.variants.some((known) => known.name === variant.text)) {
      report("name", variant.span, `\`${variant.text}\` is not a variant of \`${name}\``);
    }
  }
}
