/** How an expression that runs straight through uses its operands. */
import { bug } from "../../diagnostics/errors.ts";
import type { ArgumentMode } from "../../syntax/ast.ts";
import { isScalar } from "../../types/declarations/primitives.ts";
import { settledMode } from "../../types/traverse.ts";
import type { Expression } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import { type Place, placeOf, variablePlace } from "../places.ts";
import type { ExpressionOf } from "../walk.ts";
import type { Use } from "./graph.ts";

/** `value` copies or moves, as the operand's type and the edition decide. */
export type Demand = Use | "value";

export interface Operand {
  expression: Expression;
  demand: Demand;
}

const DEMAND_OF_MODE: Record<ArgumentMode, Demand> = {
  reference: "borrow",
  value: "inspect",
  mutableReference: "borrowMutably",
  move: "move",
  copy: "value",
  owned: "value",
};

/** In the order of evaluation. The base of a record update is left out: it is used field by field. */
export function operandsOf(expression: Expression): Operand[] {
  switch (expression.kind) {
    case "compound":
      return expression.fields.map((field) => operand(field.value, "value"));
    case "borrow":
      return [operand(expression.place, expression.mutability === "mutable" ? "borrowMutably" : "borrow")];
    case "binary":
      return [read(expression.left), read(expression.right)];
    case "assign":
      return [operand(expression.value, "value"), operand(expression.target, "assign")];
    case "update":
      return [read(expression.value), operand(expression.target, "update")];
    case "swap":
      return [operand(expression.left, "update"), operand(expression.right, "update")];
    case "copy":
    case "move":
      return [operand(expression.operand, expression.kind)];
    case "call": {
      const { callee } = expression;
      const isConsumed = callee.type.kind === "function" && callee.type.isOnce;
      return [
        operand(callee, isConsumed ? "value" : "inspect"),
        ...expression.arguments.map((argument, index) => operand(argument, DEMAND_OF_MODE[modeOf(expression, index)])),
      ];
    }
    case "object":
      return [...expression.fields.map((field) => field.value), ...(expression.inner ? [expression.inner] : [])].map(
        (value) => operand(value, "value"),
      );
    case "objectMethod":
    case "fail":
    case "log":
      return childrenOf(expression).map(read);
    default:
      return childrenOf(expression).map((child) => operand(child, "value"));
  }
}

/** The places that an operand still refers to when the expression that it belongs to is carried out. */
export function keptPlaces(operand: Expression, demand: Demand): Place[] {
  switch (operand.kind) {
    case "coerce":
      return keptPlaces(operand.operand, demand);
    case "borrow":
      return [placeOf(operand.place)];
    case "closure":
      return operand.closure.captures
        .filter((capture) => capture.mode === "reference")
        .map((capture) => variablePlace(capture.variable, capture.span));
    default:
      return demand === "inspect" || demand === "borrow" || demand === "borrowMutably" ? [placeOf(operand)] : [];
  }
}

/** How the argument at `index` is passed. Those beyond a variadic function's parameters are plain values. */
export function modeOf({ callee }: ExpressionOf<"call" | "bind">, index: number): ArgumentMode {
  if (callee.type.kind !== "function") return "owned";
  const parameter = callee.type.signature.parameters[index];
  return parameter ? (settledMode(parameter.mode) ?? bug("an argument's mode was never settled")) : "owned";
}

function operand(expression: Expression, demand: Demand): Operand {
  return { expression, demand };
}

function read(expression: Expression): Operand {
  return operand(expression, isScalar(expression.type) ? "copy" : "inspect");
}
