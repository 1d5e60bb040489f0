/** Decides which names in a pattern bind a variable, and binds them. */
import { reportUnrecovered } from "../diagnostics/error-log.ts";
import type * as ast from "../syntax/ast.ts";
import type { Definition, LocalDefinition, ModuleDefinition } from "./definitions.ts";
import { bind, type Environment } from "./environment.ts";
import { type Found, findInScope, newSearch } from "./look-up.ts";
import { enclosingModule, named } from "./modules.ts";
import { pathText, resolvedNames } from "./resolutions.ts";
import { reportRepeats, resolvePath } from "./types.ts";

export type PatternRole = "arm" | "let" | "parameter";

type NamePattern = Extract<ast.Pattern, { kind: "name" }>;

/** Binds the variables of one pattern, or of an arm's alternatives, which must agree. */
export function bindPatterns(patterns: ast.Pattern[], role: PatternRole, environment: Environment): void {
  let first: NamePattern[] | null = null;
  // Those that only a later alternative has are an error, which their uses should not repeat.
  const strays: NamePattern[] = [];
  for (const pattern of patterns) {
    const bindings: NamePattern[] = [];
    resolvePattern(pattern, role, environment, bindings);
    if (first) strays.push(...shareLocals(first, bindings, pattern));
    else first = bindings;
  }
  for (const binding of [...(first ?? []), ...strays]) {
    bind(environment, environment.locals, binding.name, localOf(binding), role === "let");
  }
}

export function bindParameters(signature: ast.SignatureNode, environment: Environment): void {
  const patterns = signature.parameters.map((parameter) => parameter.pattern);
  if (!environment.scope.crate.edition.naming.parametersArePatterns) {
    reportRepeats(
      "parameter",
      patterns.flatMap((pattern) => (pattern.kind === "name" ? [pattern.name] : [])),
    );
  }
  for (const pattern of patterns) bindPatterns([pattern], "parameter", environment);
}

function localOf(binding: NamePattern): LocalDefinition {
  const known = resolvedNames.get(binding);
  const local: LocalDefinition =
    known?.kind === "local" ? known : { kind: "local", ...named(binding.name.text, binding.name.span) };
  resolvedNames.set(binding, local);
  return local;
}

function sameName(left: NamePattern, right: NamePattern): boolean {
  return left.name.text === right.name.text && left.name.mark === right.name.mark;
}

/** Gives the bindings that `first` lacks. */
function shareLocals(first: NamePattern[], bindings: NamePattern[], alternative: ast.Pattern): NamePattern[] {
  for (const binding of bindings) {
    const original = first.find((candidate) => sameName(candidate, binding));
    const variable = `the variable \`${binding.name.text}\``;
    if (!original) {
      reportUnrecovered("name", binding.span, `${variable} is not bound in the arm's first pattern`);
      continue;
    }
    if (original.byReference !== binding.byReference || original.isMutable !== binding.isMutable) {
      reportUnrecovered("name", binding.span, `${variable} is bound in another way than in the arm's first pattern`);
    }
    resolvedNames.set(binding, localOf(original));
  }
  for (const missing of first.filter((original) => !bindings.some((binding) => sameName(original, binding)))) {
    reportUnrecovered("name", alternative.span, `this pattern does not bind the variable \`${missing.name.text}\``);
  }
  return bindings.filter((binding) => !resolvedNames.has(binding));
}

function resolvePattern(pattern: ast.Pattern, role: PatternRole, environment: Environment, found: NamePattern[]): void {
  const walk = (parts: (ast.Pattern | null)[]): void => {
    for (const part of parts) if (part) resolvePattern(part, role, environment, found);
  };
  switch (pattern.kind) {
    case "wildcard":
      return;
    case "name": {
      const matched = matchedItem(pattern, role, environment);
      if (matched) resolvedNames.set(pattern, matched);
      else if (forbidsRepeats(role, environment) && found.some((earlier) => sameName(earlier, pattern))) {
        reportUnrecovered("name", pattern.span, `\`${pattern.name.text}\` is bound more than once in the same pattern`);
      } else found.push(pattern);
      walk([pattern.subpattern]);
      return;
    }
    case "variant": {
      const definition = resolvePath(pattern.path, "value", environment);
      if (definition && !isMatchable(definition, environment)) {
        reportUnrecovered(
          "name",
          pattern.path.span,
          `\`${pathText(pattern.path)}\` is not a variant, so it cannot be a pattern`,
        );
      }
      walk(pattern.elements ?? []);
      return;
    }
    case "fields":
      if (pattern.path) resolvePath(pattern.path, "type", environment);
      walk(pattern.fields.map((field) => field.pattern));
      return;
    case "tuple":
      walk(pattern.elements);
      return;
    case "pointer":
      walk([pattern.target]);
      return;
    case "constant":
      environment.resolveExpression(pattern.value, environment);
      return;
    case "range":
      environment.resolveExpression(pattern.low, environment);
      environment.resolveExpression(pattern.high, environment);
      return;
    case "vector":
      walk([...pattern.before, pattern.rest, ...pattern.after]);
      return;
  }
}

/** Once any pattern could stand in a `let` or for a parameter, only those of an arm were still checked. */
function forbidsRepeats(role: PatternRole, { scope }: Environment): boolean {
  return role === "arm" || !scope.crate.edition.naming.parametersArePatterns;
}

function isMatchable(definition: Definition, { scope }: Environment): boolean {
  if (definition.kind === "static") return scope.crate.edition.naming.constantNameInPattern === "matches";
  return definition.kind === "variant" || (definition.kind === "struct" && definition.node.form === "struct");
}

/** Unlike any other name, one in a pattern was also looked up in the modules around its own. */
function findThroughModules(scope: ModuleDefinition, name: ast.Name): Found {
  const found = findInScope(scope, name, "value", newSearch());
  const { parent } = enclosingModule(scope);
  // The library's modules are not nested as the real ones were.
  const looksFurther = parent && !scope.crate.isLibrary && scope.crate.edition.naming.moduleSystem === "pub";
  return found ?? (looksFurther ? findThroughModules(parent, name) : null);
}

/** The item that a bare name stands for, or null if it is a new variable. */
function matchedItem(pattern: NamePattern, role: PatternRole, environment: Environment): Definition | null {
  const rules = environment.scope.crate.edition.naming;
  if (!rules.namesMatchVariants || (role === "parameter" && !rules.parametersArePatterns)) return null;
  const found = findThroughModules(environment.scope, pattern.name);
  if (!found || "lacking" in found) return null;
  const { definition } = found;
  const name = `\`${pattern.name.text}\``;
  if (definition.kind === "static" && rules.constantNameInPattern === "conflicts") {
    reportUnrecovered("name", pattern.span, `the variable ${name} has the name of a constant`, {
      help: "rename the variable",
    });
  }
  if (!isMatchable(definition, environment)) return null;
  if (definition.kind === "static" && definition.node.isMutable) return null;
  if (role !== "arm" || pattern.byReference) {
    const noun = definition.kind === "static" ? "constant" : definition.kind;
    reportUnrecovered("name", pattern.span, `the declaration of ${name} shadows a ${noun} that is in scope`, {
      help: "rename the variable",
    });
  }
  return definition;
}
