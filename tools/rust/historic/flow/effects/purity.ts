/** What a `pure fn` may do. */

import type { Span } from "../../../common/span.ts";
import { report } from "../../diagnostics/error-log.ts";
import type { Expression, Variable } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import { operandsOf } from "../graph/operands.ts";
import { ownsValue } from "../last-use.ts";
import { type Place, placeOf, placeText } from "../places.ts";
import type { Subject } from "../subject.ts";
import { isStackClosure } from "../upvars.ts";
import { bindingsOf, type ExpressionOf, uncoerced } from "../walk.ts";

export interface Effect {
  span: Span;
  /** Completes "a pure function cannot …". */
  action: string;
}

export function checkPurity(subject: Subject): void {
  const { body, rules } = subject;
  const { definition } = body;
  if (definition.kind !== "function" || definition.node.signature.purity !== "pure") return;
  const parameters = new Set(body.parameters.flatMap(({ pattern }) => bindingsOf(pattern).map((it) => it.variable)));
  const visit = (expression: Expression): void => {
    if (expression.kind === "block" && expression.rules !== "default") return;
    // A closure that is not on the stack runs later, and its purity is checked separately.
    if (rules.purity === "local" && expression.kind === "closure" && !isStackClosure(expression.type)) return;
    const effect = rules.purity === "strict" ? strictEffect(subject, expression) : outerEffect(expression, parameters);
    if (effect) {
      report("effect", effect.span, `a pure function cannot ${effect.action}`, {
        notes: [{ span: definition.span, text: `\`${definition.name}\` is declared pure` }],
        help: "if the effect cannot be seen from outside, put it inside `unchecked { … }`",
      });
    }
    for (const child of childrenOf(expression)) visit(child);
  };
  visit(body.value);
}

function strictEffect({ rules }: Subject, expression: Expression): Effect | null {
  const { span } = expression;
  switch (expression.kind) {
    case "assign":
    case "update":
    case "swap":
      return { span, action: "assign" };
    case "call": {
      const { callee } = expression;
      const isNamed = callee.kind === "function" && callee.definition.owner === null;
      if (isNamed && callee.definition.node.signature.purity === "pure") return null;
      if (callee.kind !== "constructor") return { span, action: `call ${impureText(callee)}` };
      return callee.constructor.kind === "variant" && rules.hasPureVariants ? null : constructorCall(callee);
    }
    case "compound": {
      const isPure = expression.constructor?.kind === "variant" && rules.hasPureVariants;
      return isPure || expression.fields.length === 0 ? null : constructorCall(expression);
    }
    default:
      return null;
  }
}

function constructorCall({ span, constructor: maker }: ExpressionOf<"compound" | "constructor">): Effect | null {
  return maker && { span, action: `call the constructor \`${maker.name}\`, which is not known to be pure` };
}

/** An effect that the caller could see. A function passed as an argument counts as called. */
export function outerEffect(expression: Expression, parameters: Set<Variable>): Effect | null {
  if (expression.kind === "call") {
    const functions = [expression.callee, ...expression.arguments].map(uncoerced);
    const impure = functions.find((operand) => isImpureFunction(operand, parameters));
    if (impure) return { span: impure.span, action: `use ${impureText(impure)}` };
  }
  if (!["call", "assign", "update", "swap", "borrow"].includes(expression.kind)) return null;
  if (expression.kind === "borrow" && expression.isImplicit) return null;
  for (const { expression: operand, demand } of operandsOf(expression)) {
    if (demand !== "assign" && demand !== "update" && demand !== "borrowMutably") continue;
    const place = placeOf(operand);
    if (isPrivate(place)) continue;
    return { span: operand.span, action: `write to \`${placeText(place)}\`, which is not its own` };
  }
  return null;
}

function isImpureFunction(operand: Expression, parameters: Set<Variable>): boolean {
  const { type } = operand;
  if (type.kind !== "function" || type.signature.purity === "pure") return false;
  // The caller answers for what it passes in, and a stack closure's body is checked where it stands.
  if (operand.kind === "variable") return !parameters.has(operand.variable);
  return operand.kind !== "closure" || !isStackClosure(type);
}

/** Whether only the running function can reach the place. */
function isPrivate(place: Place): boolean {
  switch (place.kind) {
    case "variable":
      return place.variable.origin !== "match" && ownsValue(place.variable);
    case "field":
    case "element":
      return isPrivate(place.base);
    case "dereference": {
      const { type } = place.base;
      // The rule of the day took the elements of any vector to belong to the variable that holds it.
      const isOwned = place.type.kind === "slice" || (type.kind === "pointer" && type.sigil === "owned");
      return isOwned && isPrivate(place.base);
    }
    default:
      return place.kind === "temporary";
  }
}

function impureText(callee: Expression): string {
  if (callee.kind === "function") return `the impure function \`${callee.definition.name}\``;
  const place = placeOf(callee);
  return `${place.kind === "temporary" ? "this function" : `\`${placeText(place)}\``}, which is not known to be pure`;
}
