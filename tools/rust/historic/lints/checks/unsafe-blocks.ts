/** `unsafe` blocks, and those among them that allow nothing. */
import { unsafeOperation } from "../../flow/effects/unsafety.ts";
import { subjectOf } from "../../flow/subject.ts";
import type { Expression } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import type { Finding } from "../levels.ts";
import { type Outline, type Part, typedExpressionsOf } from "../parts.ts";

function isUnsafeBlock(expression: Expression): boolean {
  return expression.kind === "block" && expression.rules === "unsafe";
}

export function findUnsafeBlocks(part: Part, { program }: Outline): Finding[] {
  const { body } = part;
  const blocks = typedExpressionsOf(part).filter(isUnsafeBlock);
  if (!body || blocks.length === 0) return [];
  const subject = subjectOf(program, body);
  const needed = new Set<Expression>();
  // Only the outermost block is needed, and in an unsafe function none is.
  const visit = (expression: Expression, outer: Expression | null): void => {
    const outermost = outer ?? (isUnsafeBlock(expression) ? expression : null);
    if (outermost && unsafeOperation(subject, expression)) needed.add(outermost);
    for (const child of childrenOf(expression)) visit(child, outermost);
  };
  const { definition } = body;
  if (definition.kind !== "function" || definition.node.signature.purity !== "unsafe") visit(body.value, null);
  return [
    ...blocks.map(({ span }): Finding => ({ lint: "unsafe_block", span, message: "usage of an `unsafe` block" })),
    ...blocks
      .filter((block) => !needed.has(block))
      .map(({ span }): Finding => ({ lint: "unused_unsafe", span, message: "unnecessary `unsafe` block" })),
  ];
}
