/** Statements that are never reached, or whose value is thrown away. A macro of the library is blamed on its call. */
import { visibleSpan } from "../../../common/span.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import { hasAttribute } from "../../syntax/attributes.ts";
import type { Statement } from "../../types/typed.ts";
import type { Finding } from "../levels.ts";
import { type Part, typedExpressionsOf } from "../parts.ts";

function writtenBlocksOf(part: Part): ExpressionOf<"block">[] {
  return typedExpressionsOf(part).flatMap((block) =>
    block.kind === "block" && !block.span.file.isLibrary ? block : [],
  );
}

export function findUnreachableCode(part: Part): Finding[] {
  return writtenBlocksOf(part).flatMap(({ statements, tail }): Finding[] => {
    const last = statements.findIndex(neverFinishes);
    const statement = statements[last + 1];
    const next = statement?.kind === "expression" ? statement.expression : (statement ?? tail);
    if (last < 0 || !next) return [];
    const message = `unreachable ${statement ? "statement" : "expression"}`;
    return [{ lint: "unreachable_code", span: visibleSpan(next.span), message }];
  });
}

function neverFinishes(statement: Statement): boolean {
  return (statement.kind === "let" ? statement.value : statement.expression)?.type.kind === "never";
}

export function findUnusedResults(part: Part): Finding[] {
  return writtenBlocksOf(part)
    .flatMap(({ statements }) => statements)
    .flatMap((statement): Finding[] => {
      if (statement.kind !== "expression") return [];
      const { type } = statement.expression;
      if (type.kind === "unit" || type.kind === "never" || type.kind === "bool") return [];
      const place = { span: visibleSpan(statement.expression.span), help: "use it, or drop it with `let _ = …`" };
      return type.kind === "adt" && hasAttribute(type.definition.node.attributes, "must_use")
        ? [{ lint: "unused_must_use", message: "unused result which must be used", ...place }]
        : [{ lint: "unused_result", message: "unused result", ...place }];
    });
}
