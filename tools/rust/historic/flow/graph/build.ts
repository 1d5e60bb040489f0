/** Turns a typed body into graphs. */

import { memoize } from "../../../../collections/memoize.ts";
import { present } from "../../diagnostics/errors.ts";
import type { Program } from "../../resolve/definitions.ts";
import { signatureOf } from "../../types/declarations/signatures.ts";
import { movesByDefault } from "../../types/traits/builtin-bounds.ts";
import { environmentOf } from "../../types/traits/environment.ts";
import { type Type, UNIT } from "../../types/type.ts";
import type { Body, Closure, Expression, Statement } from "../../types/typed.ts";
import { isPlace } from "../../types/typed-parts.ts";
import { placeOf } from "../places.ts";
import { bindingsOf, type ExpressionOf, type LetStatement } from "../walk.ts";
import { addCaptures, addPattern, addRemainingFields } from "./bindings.ts";
import {
  addAccess,
  addStep,
  type Builder,
  branchFrom,
  closeScope,
  enter,
  fallInto,
  jumpTo,
  link,
  type MoveRule,
  newBlock,
  newBuilder,
  openScope,
} from "./builder.ts";
import type { Graph, Routine } from "./graph.ts";
import { type Demand, keptPlaces, operandsOf } from "./operands.ts";

const graphsByBody = new WeakMap<Body, Graph[]>();

/** The body's own graph, then one for each closure and object method in it. An outer one precedes its inner ones. */
export function graphsOf(program: Program, body: Body): Graph[] {
  const known = graphsByBody.get(body);
  if (known) return known;
  const { parameters, value, resultType, definition } = body;
  const moves = moveRuleOf(program, body);
  const signature = definition.kind === "function" ? signatureOf(definition) : null;
  const routine = {
    parameters,
    value,
    resultType,
    signature,
    span: definition.node.span,
    closure: null,
    isOnce: false,
  };
  const graphs = buildGraphs(routine, null, moves);
  graphsByBody.set(body, graphs);
  return graphs;
}

function moveRuleOf(program: Program, { definition }: Body): MoveRule {
  if (!definition.crate.edition.flow.movesByType) return null;
  const environment = environmentOf(program, definition);
  return memoize((type: Type) => movesByDefault(type, environment));
}

function buildGraphs(routine: Routine, parent: Graph | null, moves: MoveRule): Graph[] {
  const builder = newBuilder(moves);
  const { exit, failure } = builder;
  if (routine.closure?.loop) builder.loops.set(routine.closure.loop, { break: exit, continue: exit, depth: 0 });
  for (const { pattern, type } of routine.parameters) {
    addPattern(builder, pattern, { kind: "temporary", value: null, type, span: pattern.span });
  }
  addOperand(builder, routine.value, "value", null);
  const end = fallInto(builder, newBlock());
  fallInto(builder, exit);
  enter(builder, failure);
  const graph = { ...routine, parent, blocks: builder.blocks, end, exit, failure };
  return [graph, ...builder.nested.flatMap((nested) => buildGraphs(nested, graph, moves))];
}

function addOperand(
  builder: Builder,
  operand: Expression,
  demand: Demand,
  parent: Expression | Statement | null,
): void {
  const takesValue = demand === "value" || demand === "copy" || demand === "move";
  if (!takesValue && operand.kind === "coerce" && operand.coercion.kind === "function") {
    // Seeing a function as another kind of function makes no new value.
    openScope(builder, operand);
    addOperand(builder, operand.operand, demand, parent);
    closeScope(builder);
    return;
  }
  openScope(builder, operand);
  addParts(builder, operand);
  if (isPlace(operand) || !(takesValue || demand === "inspect")) {
    addAccess(builder, demand, placeOf(operand), operand.span, { kind: "operand", operand, parent });
  }
  closeScope(builder);
}

/** Evaluates what is needed to find a place, and leaves the place itself untouched. */
function addPlace(builder: Builder, expression: Expression): void {
  openScope(builder, expression);
  addParts(builder, expression);
  closeScope(builder);
}

function addParts(builder: Builder, expression: Expression): void {
  switch (expression.kind) {
    case "variable":
    case "static":
      break;
    case "field":
      addPlace(builder, expression.base);
      break;
    case "dereference":
      addPlace(builder, expression.pointer);
      break;
    case "index":
      addPlace(builder, expression.base);
      addOperand(builder, expression.index, "value", expression);
      break;
    case "block":
      for (const statement of expression.statements) addStatement(builder, statement);
      if (expression.tail) addOperand(builder, expression.tail, "value", expression);
      break;
    case "if":
      addChoice(builder, expression, expression.condition, [expression.consequent, expression.alternative]);
      break;
    case "logical":
      addChoice(builder, expression, expression.left, [expression.right, null]);
      break;
    case "match":
      addMatch(builder, expression);
      break;
    case "while":
    case "doWhile":
    case "loop":
    case "for":
      addLoop(builder, expression);
      break;
    case "break":
    case "continue": {
      const exits = present(builder.loops.get(expression.target), "the loop of a jump");
      for (const scope of builder.openScopes.slice(exits.depth).reverse()) addStep(builder, { kind: "leave", scope });
      const jumping = builder.current;
      jumpTo(builder, exits[expression.kind]);
      jumping.afterJump = builder.current;
      break;
    }
    case "closure":
      addCaptures(builder, expression);
      builder.nested.push(routineOf(expression.closure, expression.type, expression));
      break;
    default:
      addOperands(builder, expression);
      addEffect(builder, expression);
  }
}

function routineOf(closure: Closure, type: Type, { span }: Expression): Routine {
  const signature = type.kind === "function" ? type.signature : null;
  const resultType = signature && !closure.loop ? signature.result : UNIT;
  const isOnce = type.kind === "function" && type.isOnce;
  return { parameters: closure.parameters, value: closure.body, resultType, signature, span, closure, isOnce };
}

function addOperands(builder: Builder, expression: Expression): void {
  const operands = operandsOf(expression);
  for (const operand of operands) addOperand(builder, operand.expression, operand.demand, expression);
  if (builder.moves || operands.length < 2) return;
  for (const { expression: operand, demand } of operands) {
    for (const place of keptPlaces(operand, demand)) addStep(builder, { kind: "keep", place, operand });
  }
}

/** Adds the expression's own effect to the graph, after its operands have been added. */
function addEffect(builder: Builder, expression: Expression): void {
  switch (expression.kind) {
    case "compound":
      if (!expression.base) break;
      addOperand(builder, expression.base, "inspect", expression);
      addRemainingFields(builder, expression, placeOf(expression.base));
      break;
    case "call": {
      addStep(builder, { kind: "call", call: expression });
      const { type } = expression.callee;
      if (type.kind === "function" && type.signature.result.kind === "never") jumpTo(builder, builder.failure);
      break;
    }
    case "object":
      for (const { closure, type } of expression.methods) builder.nested.push(routineOf(closure, type, closure.body));
      break;
    case "check":
      if (expression.mode !== "test") addStep(builder, { kind: "establish", check: expression });
      break;
    case "return":
      jumpTo(builder, builder.exit);
      break;
    case "fail":
      jumpTo(builder, builder.failure);
      break;
  }
}

function addStatement(builder: Builder, statement: Statement): void {
  openScope(builder, statement);
  if (statement.kind === "let") addLet(builder, statement);
  else addOperand(builder, statement.expression, builder.moves ? "value" : "inspect", statement);
  closeScope(builder);
}

function addLet(builder: Builder, statement: LetStatement): void {
  const { pattern, value } = statement;
  const bindings = bindingsOf(pattern);
  if (!value) {
    for (const { variable } of bindings) addStep(builder, { kind: "declare", variable });
    return;
  }
  // Where values move, a pattern takes only the parts that it names. Elsewhere it takes apart a copy of the whole.
  const isSimple = pattern.kind === "binding" && pattern.subpattern === null;
  const takesWhole = (isSimple || !builder.moves) && bindings.every((binding) => binding.mode.kind === "value");
  addOperand(builder, value, takesWhole ? "value" : "inspect", statement);
  const { type, span } = value;
  addPattern(builder, pattern, takesWhole ? { kind: "temporary", value, type, span } : placeOf(value));
}

/** The first branch is taken if the condition holds. A null branch does nothing. */
function addChoice(builder: Builder, parent: Expression, condition: Expression, branches: (Expression | null)[]): void {
  addOperand(builder, condition, "value", parent);
  const fork = builder.current;
  const join = newBlock();
  for (const [index, branch] of branches.entries()) {
    branchFrom(builder, fork);
    if (index === 0 && condition.kind === "check") addStep(builder, { kind: "establish", check: condition });
    if (branch) addOperand(builder, branch, "value", parent);
    link(builder.current, join);
  }
  enter(builder, join);
}

function addMatch(builder: Builder, match: ExpressionOf<"match">): void {
  addOperand(builder, match.scrutinee, "inspect", match);
  const place = placeOf(match.scrutinee);
  const join = newBlock();
  let nextTest = newBlock();
  link(builder.current, nextTest);
  for (const arm of match.arms) {
    const { patterns, guard, body } = arm;
    const test = enter(builder, nextTest);
    addStep(builder, { kind: "keep", place, operand: match.scrutinee });
    nextTest = newBlock();
    link(test, nextTest);
    const matched = newBlock();
    for (const pattern of patterns) {
      branchFrom(builder, test);
      addPattern(builder, pattern, place);
      link(builder.current, matched);
    }
    enter(builder, matched);
    if (guard) {
      addOperand(builder, guard, "value", match);
      link(builder.current, nextTest);
      branchFrom(builder, builder.current);
      addStep(builder, { kind: "choose", arm });
    }
    addOperand(builder, body, "value", match);
    link(builder.current, join);
  }
  // If no arm matches, which only some editions allow, the task fails.
  enter(builder, nextTest);
  enter(builder, join);
}

function addLoop(builder: Builder, loop: ExpressionOf<"while" | "doWhile" | "loop" | "for">): void {
  if (loop.kind === "for") addOperand(builder, loop.sequence, "inspect", loop);
  const head = fallInto(builder, newBlock());
  const exits = { break: newBlock(), continue: newBlock(), depth: builder.openScopes.length };
  builder.loops.set(loop.target, exits);
  const mayStop = (): void => {
    link(builder.current, exits.break);
    branchFrom(builder, builder.current);
  };
  if (loop.kind === "while") {
    addOperand(builder, loop.condition, "value", loop);
    mayStop();
  } else if (loop.kind === "for") {
    const base = placeOf(loop.sequence);
    addStep(builder, { kind: "keep", place: base, operand: loop.sequence });
    mayStop();
    addPattern(builder, loop.pattern, { kind: "element", base, type: loop.pattern.type, span: base.span });
  }
  addOperand(builder, loop.body, "value", loop);
  fallInto(builder, exits.continue);
  if (loop.kind === "doWhile") {
    addOperand(builder, loop.condition, "value", loop);
    mayStop();
  }
  link(builder.current, head);
  enter(builder, exits.break);
}
