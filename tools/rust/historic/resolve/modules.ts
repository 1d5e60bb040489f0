import type { Span } from "../../common/span.ts";
import { reportUnrecovered } from "../diagnostics/error-log.ts";
import type * as ast from "../syntax/ast.ts";
import type {
  Binding,
  Crate,
  Definition,
  ImplDefinition,
  ModuleDefinition,
  Namespace,
  TraitDefinition,
} from "./definitions.ts";

export const NAMESPACES: readonly Namespace[] = ["value", "type", "module"];

let lastId = 0;

export function named(name: string, span: Span): { id: number; name: string; span: Span } {
  lastId += 1;
  return { id: lastId, name, span };
}

export function createModule(
  crate: Crate,
  parent: ModuleDefinition | null,
  name: ast.Name,
  attributes: ast.Attribute[],
): ModuleDefinition {
  const module: ModuleDefinition = {
    kind: "module",
    ...named(name.text, name.span),
    crate,
    parent,
    isBlock: false,
    holdsMethods: false,
    attributes,
    names: {
      items: { value: new Map(), type: new Map(), module: new Map() },
      imports: new Map(),
      globs: [],
      exports: null,
      exportedGlobs: [],
      impls: [],
      lacks: new Set(),
      unenteredOwners: [],
      onDemand: null,
    },
  };
  noteLacking(module, attributes);
  return module;
}

/** Loads all of a module's on-demand names, for a caller that must list them. */
export function declareAllNames({ names: { onDemand } }: ModuleDefinition): void {
  for (const name of onDemand?.names() ?? []) onDemand?.declare(name);
}

/** Takes the names that a library's `#[lacks(…)]` lists. */
export function noteLacking(module: ModuleDefinition, attributes: ast.Attribute[]): void {
  if (!module.crate.isLibrary) return;
  for (const attribute of attributes) {
    if (attribute.name !== "lacks") continue;
    for (const entry of attribute.list ?? []) module.names.lacks.add(entry.name);
  }
}

export function define(scope: ModuleDefinition, namespace: Namespace, name: ast.Name, binding: Binding): void {
  const table = scope.names.items[namespace];
  const earlier = table.get(name.text);
  if (earlier) reportDuplicate(namespace, name.text, name.span, earlier.definition);
  else table.set(name.text, binding);
}

/** Puts the methods of a trait or impl into the module that holds them for paths. */
export function enterMethods(module: ModuleDefinition, owner: ImplDefinition | TraitDefinition): void {
  for (const method of owner.methods) {
    // Impls for different type arguments may repeat a name, but only a library may rely on that.
    if (module.crate.isLibrary && module.names.items.value.has(method.name)) continue;
    const name = module.crate.isLibrary ? { text: method.name, span: method.span } : method.node.name;
    define(module, "value", name, { definition: method, isPublic: method.isPublic });
  }
}

export function reportDuplicate(namespace: Namespace, name: string, span: Span, earlier: Definition): void {
  const notes = "span" in earlier && !earlier.span.file.isLibrary ? [{ span: earlier.span, text: "defined here" }] : [];
  reportUnrecovered("name", span, `duplicate definition of the ${namespace} \`${name}\``, { notes });
}

/** The `mod` or crate root that a scope belongs to. */
export function enclosingModule(scope: ModuleDefinition): ModuleDefinition {
  let current = scope;
  while ((current.isBlock || current.holdsMethods) && current.parent) current = current.parent;
  return current;
}

/** Whether `scope` is the module of `ancestor`, or lies inside it. Blocks are no boundary for privacy. */
export function isWithin(scope: ModuleDefinition, ancestor: ModuleDefinition): boolean {
  const module = enclosingModule(ancestor);
  for (let current: ModuleDefinition | null = scope; current; current = current.parent) {
    if (current === module) return true;
  }
  return false;
}

/** As in `std::vec::Vec`, starting with the crate's name. */
export function qualifiedName(definition: Definition): string {
  const names = definition.kind === "module" && definition.isBlock ? [] : [definition.name];
  const start = definition.kind === "module" ? definition.parent : "scope" in definition ? definition.scope : null;
  for (let current = start; current; current = current.parent) {
    if (!current.isBlock) names.unshift(current.name);
  }
  return names.join("::");
}
