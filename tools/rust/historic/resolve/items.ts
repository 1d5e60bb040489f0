/** Resolves the names in items: at once in their headers, and in a library's function bodies on demand. */
import { recovering } from "../diagnostics/error-log.ts";
import type * as ast from "../syntax/ast.ts";
import { addMethodPaths, createMethods, type Declared } from "./declare.ts";
import type {
  FunctionDefinition,
  ImplDefinition,
  ItemDefinition,
  TraitDefinition,
  TypeParameterDefinition,
} from "./definitions.ts";
import { createEnvironment, type Environment, nested, raiseBarrier, type Walkers } from "./environment.ts";
import { resolveBlock, resolveExpression } from "./expressions.ts";
import { checkExport, checkImport } from "./imports.ts";
import { bindParameters, bindPatterns } from "./patterns.ts";
import { definitionOf } from "./resolutions.ts";
import {
  bindTypeParameters,
  resolveBounds,
  resolveGenerics,
  resolvePath,
  resolveSignature,
  resolveTraitPath,
  resolveType,
} from "./types.ts";
import { checkVisibility } from "./visibility.ts";

export function resolveDeclared(declared: Declared[], environment: Environment): void {
  const { scope } = environment;
  const hasPub = scope.crate.edition.naming.moduleSystem === "pub";
  for (const entry of declared) {
    if (entry.kind === "item") {
      nested(environment, () => resolveItem(entry.definition, environment));
    } else if (entry.kind === "module") {
      const inner = hasPub ? createEnvironment(entry.module, environment) : environment;
      nested(inner, () => {
        inner.scope = entry.module;
        resolveDeclared(entry.contents, inner);
      });
    } else if (entry.kind === "export") {
      recovering(() => checkExport(entry.node, scope));
    } else if (!scope.crate.isLibrary) {
      recovering(() => checkImport(entry.entry));
    }
    if (hasPub && !scope.crate.isLibrary) checkVisibility(entry, scope);
  }
}

/** The type parameters that an item declares, with a trait's `Self` where the edition can name it. */
function ownTypeParameters(definition: ItemDefinition): TypeParameterDefinition[] {
  if (definition.kind === "static") return [];
  const namesSelf = definition.kind === "trait" && definition.crate.edition.naming.selfTypeName !== null;
  return namesSelf ? [definition.selfParameter, ...definition.typeParameters] : definition.typeParameters;
}

function resolveItem(definition: ItemDefinition, environment: Environment): void {
  const seesOuter = definition.kind === "alias" && definition.crate.edition.naming.aliasesSeeOuterTypeParameters;
  if (!seesOuter) raiseBarrier(environment, definition.kind === "static" ? "constant" : "function");
  if (definition.kind === "function") {
    resolveFunction(definition, environment);
    return;
  }
  record(definition);
  bindTypeParameters(ownTypeParameters(definition), environment);
  if (definition.kind !== "static") resolveGenerics(definition.node.generics, environment);
  switch (definition.kind) {
    case "static":
      resolveType(definition.node.type, environment);
      if (definition.node.value) resolveExpression(definition.node.value, environment);
      return;
    case "alias":
      if (definition.node.type) resolveType(definition.node.type, environment);
      return;
    case "enum":
      for (const variant of definition.node.variants) {
        resolveShape(variant.shape, environment);
        if (variant.discriminant) resolveExpression(variant.discriminant, environment);
      }
      return;
    case "struct":
      if (definition.node.parent) resolvePath(definition.node.parent, "type", environment);
      resolveShape(definition.node.shape, environment);
      resolveMethods([definition.initializer, definition.destructor], environment);
      return;
    case "trait":
      resolveBounds(definition.node.supertraits, environment);
      if (definition.node.deferredMethods) deferMethods(definition, definition.node.deferredMethods, environment);
      else resolveMethods(definition.methods, environment);
      return;
    case "impl":
      resolveImpl(definition, environment);
  }
}

function record(definition: ItemDefinition): void {
  const { crate, scope } = definition;
  if (!crate.isLibrary || !scope.isBlock) crate.definitions.push(definition);
}

function resolveShape(shape: ast.Shape, environment: Environment): void {
  for (const field of shape.fields) resolveType(field.type, environment);
}

function resolveImpl(impl: ImplDefinition, environment: Environment): void {
  if (impl.trait) resolveTraitPath(impl.trait, environment);
  if (impl.node.kind === "impl") {
    const { selfType } = impl.node;
    resolveType(selfType, environment);
    const isInherent = !impl.trait && impl.crate.edition.naming.moduleSystem === "pub";
    const type = isInherent && impl.crate.isLibrary && selfType.kind === "path" ? definitionOf(selfType.path) : null;
    if (type?.kind === "struct" || type?.kind === "enum") addMethodPaths(type.scope, type.node.name, impl);
  }
  const deferred = impl.node.kind === "impl" && impl.node.deferredMethods;
  if (deferred) deferMethods(impl, deferred, environment);
  // The impls of a class share their methods, which its inherent impl resolves.
  else if (!impl.class || !impl.trait) resolveMethods(impl.methods, environment);
}

/** Has the owner's `methods` made when they are first read. */
function deferMethods(
  owner: ImplDefinition | TraitDefinition,
  parse: () => ast.FunctionItem[],
  walkers: Walkers,
): void {
  const get = (): FunctionDefinition[] => {
    const methods = createMethods(parse(), owner);
    for (const method of methods) deferSignature(method, owner, walkers);
    Object.defineProperty(owner, "methods", { value: methods });
    return methods;
  };
  Object.defineProperty(owner, "methods", { get, configurable: true });
}

/** Has a method resolved when its `node` is first read, since that declares every type in its signature. */
function deferSignature(method: FunctionDefinition, owner: ImplDefinition | TraitDefinition, walkers: Walkers): void {
  const { node } = method;
  const get = (): ast.FunctionItem => {
    const environment = createEnvironment(owner.scope, walkers);
    bindTypeParameters(ownTypeParameters(owner), environment);
    resolveFunction(method, environment, node);
    // Only now, or a stack overflow on the way would leave later programs with a method that has no body.
    Object.defineProperty(method, "node", { value: node });
    return node;
  };
  Object.defineProperty(method, "node", { get, configurable: true });
}

function resolveMethods(methods: (FunctionDefinition | null)[], environment: Environment): void {
  for (const method of methods) {
    if (method) nested(environment, () => resolveFunction(method, environment));
  }
}

const deferredBodies = new WeakMap<FunctionDefinition, () => ast.Block>();

function resolveFunction(definition: FunctionDefinition, environment: Environment, node = definition.node): void {
  const { generics, signature, body } = node;
  record(definition);
  bindTypeParameters(definition.typeParameters, environment);
  resolveGenerics(generics, environment);
  resolveSignature(signature, environment);
  if (body?.kind !== "deferred") {
    resolveBody(node, body, environment);
    return;
  }
  let resolved: ast.Block | null = null;
  deferredBodies.set(definition, () => {
    if (resolved) return resolved;
    const block = body.force();
    const fresh = createEnvironment(definition.scope, environment);
    if (definition.owner) bindTypeParameters(ownTypeParameters(definition.owner), fresh);
    bindTypeParameters(definition.typeParameters, fresh);
    resolveBody(node, block, fresh);
    resolved = block;
    return block;
  });
}

function resolveBody(node: ast.FunctionItem, body: ast.Block | null, environment: Environment): void {
  if (node.self) bindPatterns([node.self.pattern], "parameter", environment);
  if (!body) return;
  bindParameters(node.signature, environment);
  resolveBlock(body, environment);
}

/** A function's body with its names resolved, or null if it has none. */
export function bodyOf(definition: FunctionDefinition): ast.Block | null {
  const { body } = definition.node;
  return body?.kind === "deferred" ? (deferredBodies.get(definition)?.() ?? null) : body;
}
