/** Resolves the names in a body. */
import { recovering, reportUnrecovered } from "../diagnostics/error-log.ts";
import { bug } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { type Declared, declareItems } from "./declare.ts";
import { bind, type Environment, findLabel, nested, raiseBarrier } from "./environment.ts";
import { createModule } from "./modules.ts";
import { bindParameters, bindPatterns } from "./patterns.ts";
import { blockScopes, labelledLoops, pathText } from "./resolutions.ts";
import { reportRepeats, resolvePath, resolveSignature, resolveType, resolveTypes } from "./types.ts";

type ExpressionOf<Kind> = Extract<ast.Expression, { kind: Kind }>;

export function resolveExpression(expression: ast.Expression, environment: Environment): void {
  switch (expression.kind) {
    case "path":
      resolveValuePath(expression.path, environment);
      return;
    case "closure":
      resolveClosure(expression, environment);
      return;
    case "object":
      resolveObject(expression, environment);
      return;
    case "block":
      resolveBlock(expression.block, environment);
      return;
    case "if":
      resolveExpression(expression.condition, environment);
      resolveBlock(expression.consequent, environment);
      if (expression.alternative) resolveExpression(expression.alternative, environment);
      return;
    case "match":
      resolveExpression(expression.scrutinee, environment);
      for (const arm of expression.arms) resolveArm(arm, environment);
      return;
    case "while":
    case "doWhile":
      resolveExpression(expression.condition, environment);
      resolveBlock(expression.body, environment);
      return;
    case "loop":
    case "for":
      resolveLoop(expression, environment);
      return;
    case "break":
    case "continue":
      if (expression.label) resolveLabel(expression.label, environment);
      return;
    case "fields":
      if (expression.path) resolvePath(expression.path, "type", environment);
      else {
        const names = expression.fields.map((field) => field.name);
        reportRepeats("field", names);
      }
      break;
    case "cast":
      resolveType(expression.type, environment);
      break;
    case "field":
    case "methodCall":
      resolveTypes(expression.types, environment);
      break;
    case "macro":
      bug("a macro was left unexpanded");
  }
  for (const operand of operandsOf(expression)) {
    if (operand) resolveExpression(operand, environment);
  }
}

/** The parts of an expression that opens no scope. */
function operandsOf(expression: ast.Expression): (ast.Expression | null)[] {
  switch (expression.kind) {
    case "parenthesized":
      return [expression.inner];
    case "tuple":
    case "vector":
      return expression.elements;
    case "repeat":
      return [expression.element, expression.count];
    case "store":
      return [expression.literal];
    case "fields":
      return [...expression.fields.map((field) => field.value), expression.base];
    case "allocate":
      return [expression.place, expression.value];
    case "borrow":
    case "unary":
    case "cast":
    case "copy":
    case "move":
      return [expression.operand];
    case "binary":
    case "swap":
      return [expression.left, expression.right];
    case "assign":
      return [expression.target, expression.value];
    case "field":
      return [expression.base];
    case "index":
      return [expression.base, expression.index];
    case "call":
    case "bind":
      return [expression.callee, ...expression.arguments];
    case "methodCall":
      return [expression.receiver, ...expression.arguments];
    case "return":
      return [expression.value];
    case "fail":
      return [expression.message];
    case "log":
      return [expression.level, expression.value];
    case "assert":
      return [expression.condition];
    case "check":
      return [expression.predicate];
    default:
      return [];
  }
}

function resolveLabel(label: ast.Name, environment: Environment): void {
  recovering(() => labelledLoops.set(label, findLabel(environment, label)));
}

function resolveValuePath(path: ast.Path, environment: Environment): void {
  const definition = resolvePath(path, "value", environment);
  const isMethod = definition?.kind === "function" && definition.node.self && definition.owner?.kind !== "struct";
  if (isMethod && path.root !== "library" && !path.span.file.isLibrary) {
    reportUnrecovered("name", path.span, `\`${pathText(path)}\` is a method, which cannot be named as a function`, {
      help: `call it as \`value.${definition.name}(…)\``,
    });
  }
}

function resolveArm(arm: ast.Arm, environment: Environment): void {
  nested(environment, () => {
    bindPatterns(arm.patterns, "arm", environment);
    if (arm.guard) resolveExpression(arm.guard, environment);
    resolveExpression(arm.body, environment);
  });
}

function resolveLoop(loop: ExpressionOf<"loop" | "for">, environment: Environment): void {
  nested(environment, () => {
    if (loop.kind === "for") {
      resolveExpression(loop.sequence, environment);
      if (loop.type) resolveType(loop.type, environment);
      bindPatterns([loop.pattern], "let", environment);
    }
    if (loop.label) bind(environment, environment.labels, loop.label, loop, true);
    resolveBlock(loop.body, environment);
  });
}

function resolveClosure(closure: ExpressionOf<"closure">, environment: Environment): void {
  for (const { path } of closure.captures) {
    const captured = resolvePath(path, "value", environment);
    if (captured && captured.kind !== "local") {
      reportUnrecovered("name", path.span, `only a local variable can be captured, and \`${pathText(path)}\` is none`);
    }
  }
  nested(environment, () => {
    if (closure.sigil === "bare") raiseBarrier(environment, "function");
    resolveSignature(closure.signature, environment);
    bindParameters(closure.signature, environment);
    resolveBlock(closure.body, environment);
  });
}

/** Methods see the object's fields and the type parameters around it, but no other local. */
function resolveObject(object: ExpressionOf<"object">, environment: Environment): void {
  if (object.inner) resolveExpression(object.inner, environment);
  for (const field of object.fields) {
    resolveType(field.type, environment);
    resolveExpression(field.value, environment);
  }
  const methodNames = object.methods.map((method) => method.name);
  reportRepeats("method", methodNames);
  nested(environment, () => {
    environment.barrier = { ...environment.barrier, locals: environment.serial, inside: "function" };
    for (const field of object.fields) bindPatterns([field.pattern], "parameter", environment);
    for (const method of object.methods) {
      nested(environment, () => {
        resolveSignature(method.signature, environment);
        bindPatterns([method.self], "parameter", environment);
        bindParameters(method.signature, environment);
        resolveBlock(method.body, environment);
      });
    }
  });
}

export function resolveBlock(block: ast.Block, environment: Environment): void {
  nested(environment, () => {
    // Items are visible in the whole block, but are resolved where they stand, after the locals that precede them.
    const pending = declareBlockItems(block, environment).reverse();
    for (const statement of block.statements) {
      if (statement.kind === "item") environment.resolveDeclared(pending.pop() ?? [], environment);
      else resolveStatement(statement, environment);
    }
    if (block.tail) resolveExpression(block.tail, environment);
  });
}

function declareBlockItems(block: ast.Block, environment: Environment): Declared[][] {
  const items = block.statements.flatMap((statement) => (statement.kind === "item" ? [statement.item] : []));
  if (items.length === 0) return [];
  const { scope } = environment;
  environment.scope = { ...createModule(scope.crate, scope, { text: "", span: block.span }, []), isBlock: true };
  if (!scope.crate.isLibrary) scope.crate.blockItems.push(...items);
  blockScopes.set(block, environment.scope);
  return declareItems(items, environment.scope, environment.loadCrate);
}

function resolveStatement(statement: Exclude<ast.Statement, { kind: "item" }>, environment: Environment): void {
  switch (statement.kind) {
    case "let":
      if (statement.type) resolveType(statement.type, environment);
      if (statement.value) resolveExpression(statement.value, environment);
      bindPatterns([statement.pattern], "let", environment);
      return;
    case "expression":
      resolveExpression(statement.expression, environment);
      return;
    case "macroDefinition":
      environment.macroSerials.set(statement.macro, environment.serial);
      return;
    case "macro":
      bug("a macro was left unexpanded");
  }
}
