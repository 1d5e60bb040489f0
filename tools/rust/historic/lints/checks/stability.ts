/** Uses of items that are marked as going away, or as not yet settled. */
import type { Attribute } from "../../syntax/ast.ts";
import { methodNamed, traitOfImpl } from "../../types/traits/impl-index.ts";
import type { Expression } from "../../types/typed.ts";
import type { Finding } from "../levels.ts";
import { type Part, typedExpressionsOf } from "../parts.ts";

const STABILITIES = ["deprecated", "experimental", "unstable", "stable", "frozen", "locked"];

export function findUnsteadyItems(part: Part): Finding[] {
  const expressions = typedExpressionsOf(part);
  const operators = new Set(
    expressions.flatMap((call) => (call.kind === "call" && call.form === "operator" ? call.callee : [])),
  );
  return expressions.flatMap((expression): Finding[] => {
    const mark = attributesOfUsed(expression).find(({ name }) => STABILITIES.includes(name));
    if ((mark?.name !== "deprecated" && mark?.name !== "experimental") || operators.has(expression)) return [];
    const reason = mark.value?.kind === "string" ? `: ${mark.value.value}` : "";
    return [{ lint: mark.name, span: expression.span, message: `use of ${mark.name} item${reason}` }];
  });
}

/** Only the item's own count: a mark on a module, type or impl did not pass to what it holds. */
function attributesOfUsed(expression: Expression): Attribute[] {
  switch (expression.kind) {
    case "function": {
      const { definition } = expression;
      const trait = definition.owner?.kind === "impl" ? traitOfImpl(definition.owner) : null;
      return ((trait && methodNamed(trait, definition.name)) ?? definition).node.attributes;
    }
    case "static":
      return expression.definition.node.attributes;
    case "constructor":
    case "compound":
      return expression.constructor?.node.attributes ?? [];
    default:
      return [];
  }
}
