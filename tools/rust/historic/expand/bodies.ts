/** Expands the macros in expressions, blocks and types, in place and in the order of the text. */
import type * as ast from "../syntax/ast.ts";
import { replaceOperands, subpatternsOf, subtypesOf, typesInPath, typesInSignature } from "../syntax/children.ts";
import { configuredMembers } from "./configuration.ts";
import { type Expander, withinIndependentCall } from "./expander.ts";
import { lowerIteratorLoop } from "./iterator-loops.ts";
import { callAsExpression, callAsStatements } from "./macro-calls.ts";

export function expandExpression(node: ast.Expression, expander: Expander): ast.Expression {
  if (node.kind === "macro") {
    const { call } = node;
    const expanded = withinIndependentCall(expander, call, () =>
      expandExpression(callAsExpression(call, expander), expander),
    );
    if (!expanded) return node;
    expanded.span = call.span;
    return expanded;
  }
  replaceOperands(node, (operand) => expandExpression(operand, expander));
  expandOtherParts(node, expander);
  return node.kind === "for" && expander.options.edition.syntax.has.iteratorLoops ? lowerIteratorLoop(node) : node;
}

function expandOtherParts(node: ast.Expression, expander: Expander): void {
  switch (node.kind) {
    case "block":
      expandBlock(node.block, expander);
      return;
    case "if":
      expandBlock(node.consequent, expander);
      node.alternative &&= expandExpression(node.alternative, expander);
      return;
    case "match":
      node.arms = configuredMembers(node.arms, expander.options);
      for (const arm of node.arms) expandArm(arm, expander);
      return;
    case "closure":
      expandTypes(typesInSignature(node.signature), expander);
      expandBlock(node.body, expander);
      return;
    case "while":
    case "doWhile":
    case "loop":
    case "for":
      expandBlock(node.body, expander);
      return;
    case "object":
      for (const method of node.methods) expandBlock(method.body, expander);
      return;
    case "cast":
      expandTypes([node.type], expander);
      return;
    case "path":
      expandTypes(typesInPath(node.path), expander);
      return;
    case "field":
    case "methodCall":
      expandTypes(node.types, expander);
      return;
  }
}

function expandArm(arm: ast.Arm, expander: Expander): void {
  for (const pattern of arm.patterns) expandPattern(pattern, expander);
  arm.guard &&= expandExpression(arm.guard, expander);
  arm.body = expandExpression(arm.body, expander);
}

function expandPattern(pattern: ast.Pattern, expander: Expander): void {
  if (pattern.kind === "constant") pattern.value = expandExpression(pattern.value, expander);
  if (pattern.kind === "range") {
    pattern.low = expandExpression(pattern.low, expander);
    pattern.high = expandExpression(pattern.high, expander);
  }
  for (const part of subpatternsOf(pattern)) expandPattern(part, expander);
}

/** Only the length of an array can hold a macro. */
export function expandTypes(types: ast.TypeNode[], expander: Expander): void {
  for (const type of types) {
    if (type.kind === "array") type.length &&= expandExpression(type.length, expander);
    expandTypes(subtypesOf(type), expander);
  }
}

export function expandBlock(block: ast.Block, expander: Expander): ast.Block {
  const outer = expander.macros;
  block.statements = block.statements.flatMap((statement) => expandStatement(statement, expander));
  block.tail &&= expandExpression(block.tail, expander);
  // What `#macro` defined lasted to the end of the crate.
  if (expander.options.edition.syntax.has.bangMacros) expander.macros = outer;
  return block;
}

function expandStatement(statement: ast.Statement, expander: Expander): ast.Statement[] {
  switch (statement.kind) {
    case "let":
      expandPattern(statement.pattern, expander);
      if (statement.type) expandTypes([statement.type], expander);
      statement.value &&= expandExpression(statement.value, expander);
      return [statement];
    case "expression":
      statement.expression = expandExpression(statement.expression, expander);
      return [statement];
    case "macro":
      return (
        withinIndependentCall(expander, statement.call, () =>
          callAsStatements(statement.call, statement.hasSemicolon, expander).flatMap((inner) =>
            expandStatement(inner, expander),
          ),
        ) ?? []
      );
    case "item":
      return expandItemStatement(statement.item, expander);
    case "macroDefinition":
      return [statement];
  }
}

function expandItemStatement(item: ast.Item, expander: Expander): ast.Statement[] {
  const { span } = item;
  const before = expander.macros;
  const statements = expander
    .expandItem(item, expander)
    .map((inner): ast.Statement => ({ kind: "item", item: inner, span }));
  for (let entry = expander.macros; entry && entry !== before; entry = entry.earlier) {
    statements.push({ kind: "macroDefinition", macro: entry.macro, span });
  }
  return statements;
}
