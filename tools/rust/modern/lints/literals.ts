/** `overflowing_literals` */
import type { Span } from "../../common/span.ts";
import type { Literal } from "../hir/primitives.ts";
import { boundsOf, floatFromText } from "../patterns/literals.ts";
import type { Type } from "../types/type.ts";
import { type LintedBody, typeOfNode } from "./body.ts";

export function lintLiterals(body: LintedBody): void {
  for (const [expression, parent] of body.parents) {
    if (expression.kind !== "literal") continue;
    const isNegated = parent?.kind === "unary" && parent.operator === "-";
    lintLiteral(
      body,
      expression.literal,
      isNegated,
      typeOfNode(body, expression),
      (isNegated ? parent : expression).span,
    );
  }
  for (const pattern of body.patterns) {
    if (pattern.kind === "literal")
      lintLiteral(body, pattern.literal, pattern.isNegated, typeOfNode(body, pattern), pattern.span);
  }
}

function lintLiteral({ cx }: LintedBody, literal: Literal, isNegated: boolean, type: Type, span: Span): void {
  if (type.kind !== "int" && type.kind !== "float") return;
  const report = (help: string): void =>
    cx.lint({ code: "overflowing_literals", message: `literal out of range for \`${type.name}\``, span, help });
  if (literal.kind === "float" && floatFromText(literal.text, type.bits) === Infinity)
    report("it would become infinity");
  if (literal.kind !== "int" || type.kind !== "int") return;
  const { low, high } = boundsOf(type);
  if (literal.value > (isNegated && type.signed ? -low : high))
    report(`the range of \`${type.name}\` is \`${low}..=${high}\``);
}
