/** What the value of a `const` or `static` may be. */
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type { Program, StaticDefinition } from "../../resolve/definitions.ts";
import type * as ast from "../../syntax/ast.ts";
import { checkedBody } from "../bodies/check-body.ts";
import { tryEvaluate } from "../declarations/constants.ts";
import { typeOfStatic } from "../declarations/signatures.ts";
import { memoize } from "../memoize.ts";
import { hasDestructor, needsDrop } from "../traits/destructors.ts";
import { typeText } from "../type-text.ts";
import type { Expression } from "../typed.ts";
import { checkConstantForm } from "./constant-forms.ts";

const staticsNamedBy = memoize(({ node, crate }: StaticDefinition): StaticDefinition[] =>
  node.value && !crate.isLibrary ? checkConstantForm(node.value, crate) : [],
);

export function checkStatic(program: Program, definition: StaticDefinition): void {
  const { name, node } = definition;
  if (!node.value) return;
  const reached = new Set(staticsNamedBy(definition));
  for (const other of reached) {
    for (const next of staticsNamedBy(other)) reached.add(next);
  }
  if (reached.has(definition)) reject("constant", node.span, `the value of \`${name}\` depends on itself`);
  checkValue(checkedBody(program, definition).value, definition, program);
  if (node.isMutable && needsDrop(program, typeOfStatic(definition))) {
    reject("constant", node.value.span, "a mutable static cannot have a type with boxes or destructors in it");
  }
  const isAssertion = node.attributes.some((attribute) => attribute.name === "static_assert");
  if (isAssertion && definition.crate.edition.declarations.hasStaticAssertions)
    checkAssertion(node.value, node.isMutable);
}

function checkAssertion(value: ast.Expression, isMutable: boolean): void {
  if (isMutable) reject("constant", value.span, "`#[static_assert]` cannot be used on a mutable static");
  const result = tryEvaluate(value);
  if (result.kind === "problem") unsupported(value.span, "`#[static_assert]` on anything but arithmetic and logic");
  if (!result.value) reject("constant", value.span, "this static assertion is false");
}

function checkIndex({ base, index, span }: Expression & { kind: "index" }): void {
  if (base.type.kind !== "array" || index.kind !== "literal" || typeof index.value !== "bigint") return;
  const { length } = base.type;
  if (index.value >= length) reject("constant", span, `the index is ${index.value}, but the length is ${length}`);
}

/** The rules that depend on types. */
function checkValue(expression: Expression, definition: StaticDefinition, program: Program): void {
  const { type, span } = expression;
  const { edition } = definition.crate;
  if (expression.kind === "call" && expression.callee.kind === "function") {
    reject("constant", span, "a constant cannot use an operator that a trait or impl defines");
  }
  if (expression.kind === "index") checkIndex(expression);
  const isCast = expression.kind === "cast" || (expression.kind === "coerce" && expression.annotation !== null);
  const isRaw = type.kind === "pointer" && type.sigil === "raw" && edition.declarations.constantForms.includes("data");
  if (isCast && !isRaw && type.kind !== "integer" && type.kind !== "float" && type.kind !== "char") {
    reject("constant", span, `a constant cannot hold a cast to \`${typeText(type, edition)}\``);
  }
  if (!definition.node.isMutable) {
    if (type.kind === "adt" && hasDestructor(program, type.definition)) {
      reject("constant", span, `a static cannot hold a \`${type.definition.name}\`, which has a destructor`);
    }
    if (expression.kind === "borrow" && expression.mutability === "mutable") {
      reject("constant", span, "an immutable static cannot hold a mutable slice");
    }
  }
  for (const operand of operandsOf(expression)) checkValue(operand, definition, program);
}

/** Of the expressions that `checkConstantForm` lets through. */
function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "unary":
    case "cast":
    case "coerce":
      return [expression.operand];
    case "binary":
    case "logical":
      return [expression.left, expression.right];
    case "field":
      return [expression.base];
    case "index":
      return [expression.base, expression.index];
    case "dereference":
      return [expression.pointer];
    case "borrow":
      return [expression.place];
    case "vector":
      return expression.elements;
    case "repeat":
      return [expression.element];
    case "call":
      return expression.arguments;
    case "compound":
      return [...expression.fields.map((field) => field.value), ...(expression.base ? [expression.base] : [])];
    default:
      return [];
  }
}
