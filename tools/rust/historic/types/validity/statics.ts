/** What the value of a `const` or `static` may be. */

import { memoize } from "../../../../collections/memoize.ts";
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type { Program, StaticDefinition } from "../../resolve/definitions.ts";
import type * as ast from "../../syntax/ast.ts";
import { hasAttribute } from "../../syntax/attributes.ts";
import { checkedBody } from "../bodies/check-body.ts";
import { tryEvaluate } from "../declarations/constants.ts";
import { typeOfStatic } from "../declarations/signatures.ts";
import { declaresDestructor, needsDrop } from "../traits/destructors.ts";
import { typeText } from "../type-text.ts";
import type { Expression } from "../typed.ts";
import { childrenOf } from "../typed-parts.ts";
import { checkConstantForm } from "./constant-forms.ts";

const staticsNamedBy = memoize(({ node, crate }: StaticDefinition): StaticDefinition[] =>
  node.value && !crate.isLibrary ? checkConstantForm(node.value, crate) : [],
);

function staticsReachedFrom(definition: StaticDefinition): Set<StaticDefinition> {
  const reached = new Set(staticsNamedBy(definition));
  for (const other of reached) {
    for (const next of staticsNamedBy(other)) reached.add(next);
  }
  return reached;
}

export function checkStatic(program: Program, definition: StaticDefinition): void {
  const { name, node } = definition;
  if (!node.value) return;
  if (staticsReachedFrom(definition).has(definition))
    reject("constant", node.span, `the value of \`${name}\` depends on itself`);
  checkValue(checkedBody(program, definition).value, definition, program);
  if (node.isMutable && needsDrop(program, typeOfStatic(definition))) {
    reject("constant", node.value.span, "a mutable static cannot have a type with boxes or destructors in it");
  }
  const isAssertion = hasAttribute(node.attributes, "static_assert");
  if (isAssertion && definition.crate.edition.declarations.hasStaticAssertions)
    checkAssertion(node.value, node.isMutable);
}

function checkAssertion(value: ast.Expression, isMutable: boolean): void {
  if (isMutable) reject("constant", value.span, "`#[static_assert]` cannot be used on a mutable static");
  const result = tryEvaluate(value);
  if (result.kind === "problem") unsupported(value.span, "`#[static_assert]` on anything but arithmetic and logic");
  if (!result.value) reject("constant", value.span, "this static assertion is false");
}

function checkIndex(program: Program, { base, index, span }: Expression & { kind: "index" }): void {
  const position = valueBehind(program, index);
  const sequence = valueBehind(program, base);
  const type = base.type.kind === "array" ? base.type : sequence.type;
  if (type.kind !== "array" || position.kind !== "literal" || typeof position.value !== "bigint") return;
  if (position.value < type.length) return;
  reject("constant", span, `the index is ${position.value}, but the length is ${type.length}`);
}

/** Looks through the names of statics, and through pointers. */
function valueBehind(program: Program, expression: Expression): Expression {
  if (expression.kind === "static" && expression.definition.node.value) {
    const { definition } = expression;
    return staticsReachedFrom(definition).has(definition)
      ? expression
      : valueBehind(program, checkedBody(program, definition).value);
  }
  const [operand] = childrenOf(expression);
  const isPointerStep = ["dereference", "borrow", "coerce"].includes(expression.kind);
  return operand && isPointerStep ? valueBehind(program, operand) : expression;
}

/** Checks the rules for a static's initializer that depend on types. */
function checkValue(expression: Expression, definition: StaticDefinition, program: Program): void {
  const { type, span } = expression;
  const { edition } = definition.crate;
  if (expression.kind === "call" && expression.callee.kind === "function") {
    reject("constant", span, "a constant cannot use an operator that a trait or impl defines");
  }
  if (expression.kind === "index") checkIndex(program, expression);
  const isCast = expression.kind === "cast" || (expression.kind === "coerce" && expression.annotation !== null);
  const isRaw = type.kind === "pointer" && type.sigil === "raw" && edition.declarations.constantForms.includes("data");
  const isNumber =
    type.kind === "integer" ||
    type.kind === "float" ||
    (type.kind === "char" && edition.typing.operators.charIsInteger);
  if (isCast && !isRaw && !isNumber) {
    reject("constant", span, `a constant cannot hold a cast to \`${typeText(type, edition)}\``);
  }
  if (!definition.node.isMutable) {
    if (type.kind === "adt" && declaresDestructor(program, type.definition)) {
      reject("constant", span, `a static cannot hold a \`${type.definition.name}\`, which has a destructor`);
    }
    if (expression.kind === "borrow" && expression.mutability === "mutable") {
      reject("constant", span, "an immutable static cannot hold a mutable slice");
    }
  }
  for (const operand of childrenOf(expression)) checkValue(operand, definition, program);
}
