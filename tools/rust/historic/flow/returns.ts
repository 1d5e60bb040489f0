/** A function gives a value on every path that ends, and one that is declared `!` has no such path. */
import { report } from "../diagnostics/error-log.ts";
import { sameType } from "../types/type-key.ts";
import { isReachable } from "./graph/dataflow.ts";
import type { Graph } from "./graph/graph.ts";
import { quotedType, type Subject } from "./subject.ts";
import type { ExpressionOf } from "./walk.ts";

export function checkReturns(subject: Subject): void {
  for (const graph of subject.graphs) {
    const { value, resultType, signature } = graph;
    const isInitializer = graph.closure === null && subject.body.initializing !== null;
    if (!signature || isInitializer || value.kind !== "block") continue;
    if (resultType.kind === "never") {
      if (value.tail?.type.kind !== "never" && isReachable(graph, graph.exit)) reportReturning(graph);
    } else if (resultType.kind !== "unit" && value.tail === null && isReachable(graph, graph.end)) {
      reportMissingValue(subject, graph, value);
    }
  }
}

function reportReturning({ span }: Graph): void {
  report("control", span, "some control paths may return from a function that is declared `-> !`", {
    help: "every path has to fail, loop for ever, or call another function that never returns",
  });
}

function reportMissingValue(subject: Subject, graph: Graph, block: ExpressionOf<"block">): void {
  const last = block.statements.at(-1);
  const isDiscarded = last?.kind === "expression" && sameType(last.expression.type, graph.resultType);
  const closingBrace = { ...block.span, start: Math.max(block.span.start, block.span.end - 1) };
  report("control", graph.span, "not all control paths return a value", {
    label: `this has to return ${quotedType(subject, graph.resultType)}`,
    notes: [
      isDiscarded
        ? { span: last.expression.span, text: "the semicolon after this throws its value away" }
        : { span: closingBrace, text: "the end can be reached without one" },
    ],
    help: isDiscarded
      ? "remove the semicolon"
      : `end with an expression that has no semicolon, or with \`${subject.rules.spelling.return}\``,
  });
}
