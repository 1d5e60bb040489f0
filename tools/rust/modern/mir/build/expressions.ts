/** Evaluates any expression into a place. */
import { bug, required } from "../../diagnostics/diagnostic.ts";
import { isUninhabited } from "../../patterns/inhabited.ts";
import { UNIT } from "../../types/intern.ts";
import { type Place, RETURN_LOCAL } from "../mir.ts";
import { addTemporary, localPlace, moveOf } from "../places.ts";
import { type Expr, type ExprOf, isPlaceExpr } from "../thir/thir.ts";
import { lowerBlock, lowerDiscarded } from "./blocks.ts";
import {
  advance,
  assign,
  assignOperand,
  assignUnit,
  type Builder,
  diverge,
  type Exit,
  goto,
  newBlock,
  push,
  terminate,
} from "./builder.ts";
import { lowerIf, lowerLogical } from "./conditions.ts";
import { lowerMatch } from "./matches.ts";
import { consume, lowerOperand, lowerPlace } from "./operands.ts";
import { lowerAssignment, lowerRvalue } from "./rvalues.ts";
import { emitDrops, exitHere, leaveTo, resumeBlock, unwindTarget, withOperands, withTemporaries } from "./scopes.ts";

export function lowerInto(builder: Builder, destination: Place, expr: Expr): void {
  const { span } = expr;
  if (isPlaceExpr(expr)) {
    assignOperand(builder, destination, consume(builder, lowerPlace(builder, expr)), span);
    return;
  }
  switch (expr.kind) {
    case "scope":
      withTemporaries(builder, span, () => lowerInto(builder, destination, expr.operand));
      break;
    case "block":
      lowerBlock(builder, destination, expr);
      break;
    case "call":
      lowerCall(builder, destination, expr);
      break;
    case "if":
      lowerIf(builder, destination, expr);
      break;
    case "logical":
      lowerLogical(builder, destination, expr);
      break;
    case "match":
      lowerMatch(builder, destination, expr);
      break;
    case "loop":
      lowerLoop(builder, destination, expr);
      break;
    case "assign":
      lowerAssignment(builder, expr);
      assignUnit(builder, destination, span);
      break;
    case "ascribe":
      lowerAscription(builder, destination, expr);
      break;
    case "neverToAny":
      lowerInto(builder, addTemporary(builder, expr.operand.type, span), expr.operand);
      terminate(builder, { kind: "unreachable", span });
      diverge(builder);
      break;
    case "break":
    case "continue":
    case "return":
      lowerJump(builder, expr);
      break;
    case "yield":
      lowerYield(builder, expr);
      assignUnit(builder, destination, span);
      break;
    default:
      assign(builder, destination, lowerRvalue(builder, expr) ?? bug(`${expr.kind} has no value`), span);
  }
}

function lowerCall(builder: Builder, destination: Place, expr: ExprOf<"call">): void {
  const { functionSpan, source, span } = expr;
  const { callee, args } = withOperands(builder, () => ({
    callee: lowerOperand(builder, expr.callee),
    args: expr.args.map((arg) => lowerOperand(builder, arg)),
  }));
  const unwind = unwindTarget(builder);
  const returns = builder.isChecked ? !isUninhabited(builder.cx, expr.type, builder.owner) : expr.type.kind !== "never";
  advance(builder, (next) => ({
    kind: "call",
    callee,
    args,
    destination,
    target: returns ? next : null,
    unwind,
    functionSpan,
    source,
    span,
  }));
}

function lowerAscription(
  builder: Builder,
  destination: Place,
  { operand, annotation, type, span }: ExprOf<"ascribe">,
): void {
  if (!annotation || !builder.isChecked) {
    lowerInto(builder, destination, operand);
    return;
  }
  const place = addTemporary(builder, type, span);
  lowerInto(builder, place, operand);
  push(builder, { kind: "ascribe", place, relation: "equal", path: [], ...annotation });
  assignOperand(builder, destination, moveOf(place), span);
}

function lowerLoop(builder: Builder, destination: Place, { body, target, span }: ExprOf<"loop">): void {
  const [continueTo, breakTo] = [exitHere(builder), exitHere(builder)];
  builder.jumps.set(target, { breakTo, continueTo, destination });
  goto(builder, continueTo.block, span);
  builder.block = continueTo.block;
  if (builder.isChecked) {
    const unwind = unwindTarget(builder) ?? resumeBlock(builder);
    advance(builder, (next) => ({ kind: "falseUnwind", target: next, unwind, span }));
  }
  withTemporaries(builder, body.span, () => lowerDiscarded(builder, body));
  goto(builder, continueTo.block, span);
  builder.block = breakTo.block;
}

function lowerJump(builder: Builder, expr: ExprOf<"break" | "continue" | "return">): void {
  let exit: Exit = { depth: 0, block: builder.returnBlock };
  let destination = localPlace(RETURN_LOCAL);
  if (expr.kind !== "return") {
    const jump = required(builder.jumps.get(expr.target), "loop to leave");
    exit = expr.kind === "break" ? jump.breakTo : required(jump.continueTo, "loop to continue");
    destination = jump.destination;
  }
  if (expr.kind !== "continue") {
    if (expr.value) lowerInto(builder, destination, expr.value);
    else if (builder.locals[destination.local]?.type === UNIT) assignUnit(builder, destination, expr.span);
  }
  leaveTo(builder, exit, expr.span);
  diverge(builder);
}

/** A future that is dropped while it is suspended drops all that is in scope. */
function lowerYield(builder: Builder, { span }: Expr): void {
  const [target, drop] = [newBlock(builder), newBlock(builder)];
  terminate(builder, { kind: "yield", target, drop, span });
  builder.block = drop;
  emitDrops(builder, 0);
  terminate(builder, { kind: "coroutineDrop", span });
  builder.block = target;
}
