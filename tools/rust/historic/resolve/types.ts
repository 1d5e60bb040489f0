/** Resolves the paths inside written types, bounds and signatures. */
import { recovering, reportUnrecovered } from "../diagnostics/error-log.ts";
import { unsupported } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { Definition, PrimitiveDefinition, TypeParameterDefinition } from "./definitions.ts";
import { bind, type Environment, findPath, soleName } from "./environment.ts";
import { findInScope, newSearch } from "./look-up.ts";
import { pathText, resolvedPaths } from "./resolutions.ts";

const PRIMITIVE_NAMES: PrimitiveDefinition["name"][] = [
  ...(["int", "i8", "i16", "i32", "i64", "uint", "u8", "u16", "u32", "u64"] as const),
  ...(["float", "f32", "f64", "bool", "char", "str"] as const),
];

const PRIMITIVES = new Map<string, PrimitiveDefinition>(
  PRIMITIVE_NAMES.map((name) => [name, { kind: "primitive", name }]),
);

/** Null if the path is in error. */
export function resolvePath(path: ast.Path, namespace: "value" | "type", environment: Environment): Definition | null {
  const primitive = namespace === "type" ? primitiveNamed(path, environment) : null;
  const definition = primitive ?? recovering(() => findPath(environment, path, namespace));
  if (definition) resolvedPaths.set(path, definition);
  for (const segment of path.segments) resolveTypes(segment.types, environment);
  return definition;
}

/** Under the early module system the primitives are the outermost scope, so an item may take the name of one. */
function primitiveNamed(path: ast.Path, { scope }: Environment): PrimitiveDefinition | null {
  const name = soleName(path);
  const rules = scope.crate.edition.naming;
  if (name?.text === "f128" && !rules.hasMachineFloat) unsupported(path.span, "`f128`");
  const primitive = name && PRIMITIVES.get(name.text);
  if (!primitive || (primitive.name === "float" && !rules.hasMachineFloat)) return null;
  if (rules.moduleSystem === "pub" || scope.crate.isLibrary) return primitive;
  const shadow = findInScope(scope, name, "type", newSearch());
  return shadow && "definition" in shadow ? null : primitive;
}

export function resolveTypes(types: ast.TypeNode[], environment: Environment): void {
  for (const type of types) resolveType(type, environment);
}

export function resolveType(type: ast.TypeNode, environment: Environment): void {
  switch (type.kind) {
    case "unit":
    case "never":
    case "infer":
      return;
    case "path":
      if (resolvePath(type.path, "type", environment)?.kind === "variant") {
        reportUnrecovered("name", type.span, `\`${pathText(type.path)}\` is a variant, not a type`);
      }
      resolveBounds(type.bounds ?? [], environment);
      return;
    case "pointer":
      resolveType(type.target, environment);
      return;
    case "slice":
      resolveType(type.element, environment);
      return;
    case "array":
      resolveType(type.element, environment);
      if (type.length) environment.resolveExpression(type.length, environment);
      return;
    case "tuple":
      resolveTypes(type.elements, environment);
      return;
    case "record":
      reportRepeats(
        "field",
        type.fields.map((field) => field.name),
      );
      for (const field of type.fields) resolveType(field.type, environment);
      return;
    case "function":
      resolveBounds(type.bounds ?? [], environment);
      resolveSignature(type.signature, environment);
      return;
    case "object":
      for (const method of type.methods) resolveSignature(method.signature, environment);
      return;
    case "constrained":
      resolveType(type.base, environment);
      for (const constraint of type.constraints) resolvePredicate(constraint, environment);
      return;
  }
}

/** The arguments of constraints name parameters, which type lowering finds by position. */
export function resolveSignature(signature: ast.SignatureNode, environment: Environment): void {
  for (const parameter of signature.parameters) resolveType(parameter.type, environment);
  resolveType(signature.result, environment);
  for (const constraint of signature.constraints) resolvePredicate(constraint, environment);
}

function resolvePredicate({ predicate }: ast.ConstraintNode, environment: Environment): void {
  const definition = resolvePath(predicate, "value", environment);
  if (definition && (definition.kind !== "function" || definition.node.signature.purity !== "pure")) {
    reportUnrecovered(
      "typestate",
      predicate.span,
      `\`${pathText(predicate)}\` is not a pure function, so it is no predicate`,
      {
        help: "declare it with `pure fn`",
      },
    );
  }
}

export function resolveTraitPath(path: ast.Path, environment: Environment): void {
  const definition = resolvePath(path, "type", environment);
  if (!definition || definition.kind === "trait") return;
  const noun = environment.scope.crate.edition.naming.moduleSystem === "pub" ? "a trait" : "an interface";
  reportUnrecovered("type", path.span, `\`${pathText(path)}\` is not ${noun}`);
}

export function resolveBounds(bounds: ast.Bound[], environment: Environment): void {
  for (const bound of bounds) {
    if (bound.kind === "trait") resolveTraitPath(bound.path, environment);
  }
}

export function bindTypeParameters(parameters: TypeParameterDefinition[], environment: Environment): void {
  for (const parameter of parameters) {
    bind(environment, environment.typeParameters, { text: parameter.name, span: parameter.span }, parameter, false);
  }
}

export function resolveGenerics(generics: ast.GenericsNode, environment: Environment): void {
  if (generics.types.length > 1 && environment.scope.crate.edition.naming.moduleSystem === "exports") {
    reportRepeats(
      "type parameter",
      generics.types.map((parameter) => parameter.name),
    );
  }
  for (const parameter of generics.types) {
    resolveBounds(parameter.bounds, environment);
    if (parameter.default) resolveType(parameter.default, environment);
  }
}

export function reportRepeats(noun: string, names: ast.Name[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.text)) reportUnrecovered("name", name.span, `duplicate ${noun} \`${name.text}\``);
    seen.add(name.text);
  }
}
