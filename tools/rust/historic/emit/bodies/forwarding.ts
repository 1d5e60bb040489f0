/**
 * Turns something that can only be called into a value, by wrapping it in a closure. `bind` makes the same kind of
 * closure.
 */

import { memoize } from "../../../../collections/memoize.ts";
import { modeOf } from "../../flow/graph/operands.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import type { Capture, Expression, Parameter, Statement, Variable } from "../../types/typed.ts";
import { unexpectedType } from "../values/representation.ts";
import { parameterFor } from "./objects.ts";
import { passesOwnership } from "./operands.ts";

function variableLike({ type, span }: Pick<Expression, "type" | "span">): Variable {
  return { id: -1, name: "bound", span, type, isMutable: false, origin: "let", mode: null };
}

function use(variable: Variable): Expression {
  return { kind: "variable", variable, type: variable.type, span: variable.span };
}

function wrapped(kind: "copy" | "move", operand: Expression): Expression {
  return { kind, operand, type: operand.type, span: operand.span };
}

/** Remembered, because each attempt at a body must meet the same variables. */
export const expandBind = memoize((bind: ExpressionOf<"bind">): Expression => {
  const { callee, type, span } = bind;
  const { signature } = callee.type.kind === "function" ? callee.type : unexpectedType(callee.type);
  const statements: Statement[] = [];
  const captures: Capture[] = [];
  const parameters: Parameter[] = [];
  const captured = (value: Expression): Expression => {
    const variable = variableLike(value);
    const { pattern } = parameterFor(variable, "owned");
    statements.push({ kind: "let", pattern, annotation: null, value, span });
    captures.push({ variable, mode: "move", isExplicit: false, span });
    return use(variable);
  };

  let target = callee;
  if (callee.kind === "objectMethod") target = { ...callee, object: captured(callee.object) };
  else if (callee.kind !== "function" && callee.kind !== "constructor") target = captured(callee);
  const values = signature.parameters.map((declared, index): Expression => {
    const [given, mode] = [bind.arguments[index], modeOf(bind, index)];
    if (given) return passesOwnership(mode) ? wrapped("copy", captured(given)) : captured(given);
    const variable = variableLike({ type: declared.type, span });
    parameters.push(parameterFor(variable, mode));
    return passesOwnership(mode) ? wrapped("move", use(variable)) : use(variable);
  });
  const body: Expression = {
    kind: "call",
    form: "call",
    callee: target,
    arguments: values,
    type: signature.result,
    span,
  };
  const tail: Expression = {
    kind: "closure",
    closure: { parameters, captures, body, loop: null, resultAnnotation: null },
    type,
    span,
  };
  return { kind: "block", rules: "default", statements, tail, type, span };
});

export const forwardingClosure = memoize(
  (callee: Expression): Expression =>
    expandBind({ kind: "bind", callee, arguments: [], type: callee.type, span: callee.span }),
);
