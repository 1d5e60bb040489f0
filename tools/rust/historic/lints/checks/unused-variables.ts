/** Variables that nothing uses, and values that are put into a variable and never read. */
import type { Span } from "../../../common/span.ts";
import { addBit, type BitSet, hasBit, removeBit } from "../../flow/graph/bit-set.ts";
import { graphsOf } from "../../flow/graph/build.ts";
import { forEachStep } from "../../flow/graph/dataflow.ts";
import { accessesOf, type Graph, type Step, stepsOf } from "../../flow/graph/graph.ts";
import { rootOf, rootVariableOf } from "../../flow/places.ts";
import type { Variable } from "../../types/typed.ts";
import type { Finding } from "../levels.ts";
import { type Outline, type Part, typedExpressionsOf } from "../parts.ts";

/** `x += 1` reads the value of `x`, and yet is no use of it. */
type Touch = "declare" | "bind" | "assign" | "update" | "use";

/** A variable's two facts, which look ahead: some path uses it, and some path reads the value that it has now. */
interface Bits {
  isUsed: number;
  isRead: number;
}

export function findUnusedVariables(part: Part, { program }: Outline): Finding[] {
  if (!part.body) return [];
  const graphs = graphsOf(program, part.body);
  const exempt = mentionedWithoutAccess(part, graphs);
  const isWatched = (variable: Variable): boolean =>
    !variable.name.startsWith("_") && variable.origin !== "self" && !exempt.has(variable);
  return graphs.flatMap((graph) => findInGraph(graph, isWatched));
}

/** `let _ = x` counted as a use, though it does nothing that the graph would show. */
function mentionedWithoutAccess(part: Part, graphs: Graph[]): Set<Variable> {
  const accessed = new Set(graphs.flatMap(accessesOf).map(({ place }) => rootOf(place).span));
  return new Set(
    typedExpressionsOf(part).flatMap((mention) =>
      mention.kind === "variable" && !accessed.has(mention.span) ? mention.variable : [],
    ),
  );
}

function touchOf(step: Step): { variable: Variable; touch: Touch; span: Span } | null {
  if (step.kind === "declare") return { variable: step.variable, touch: "declare", span: step.variable.span };
  if (step.kind === "bind") return { variable: step.binding.variable, touch: "bind", span: step.binding.variable.span };
  const variable = step.kind === "access" && rootVariableOf(step.place);
  if (!variable) return null;
  const { use, place } = step;
  const touch = place.kind === "variable" && (use === "assign" || use === "update") ? use : "use";
  return { variable, touch, span: place.span };
}

/** A closure's graph does not declare what it captures, and the capture is a use in the graph around it. */
function findInGraph(graph: Graph, isWatched: (variable: Variable) => boolean): Finding[] {
  const bits = new Map<Variable, Bits>();
  const assigned = new Set<Variable>();
  for (const { variable, touch } of stepsOf(graph).flatMap((step) => touchOf(step) ?? [])) {
    if (touch === "assign" || touch === "update") assigned.add(variable);
    if ((touch !== "declare" && touch !== "bind") || bits.has(variable) || !isWatched(variable)) continue;
    bits.set(variable, { isUsed: 2 * bits.size, isRead: 2 * bits.size + 1 });
  }
  const apply = (step: Step, ahead: BitSet): void => {
    const touched = touchOf(step);
    const own = touched && bits.get(touched.variable);
    if (!own) return;
    if (touched.touch === "use") addBit(ahead, own.isUsed);
    if (touched.touch === "use" || touched.touch === "update") addBit(ahead, own.isRead);
    else removeBit(ahead, own.isRead);
  };
  const findings: Finding[] = [];
  forEachStep(graph, { size: 2 * bits.size, direction: "backward", join: "union", apply }, (step, ahead) => {
    const touched = touchOf(step);
    const own = touched && bits.get(touched.variable);
    if (!own || touched.touch === "use") return;
    const { variable, touch, span } = touched;
    const isBeginning = touch === "declare" || touch === "bind";
    const givesValue = !isBeginning || (touch === "bind" && variable.origin === "let");
    if (isBeginning && !hasBit(ahead, own.isUsed)) findings.push(unusedVariable(variable, assigned.has(variable)));
    else if (givesValue && !hasBit(ahead, own.isRead)) {
      findings.push({
        lint: "dead_assignment",
        span,
        message: `the value assigned to \`${variable.name}\` is never read`,
      });
    }
  });
  return findings;
}

function unusedVariable({ name, span }: Variable, isAssigned: boolean): Finding {
  const message = isAssigned
    ? `the variable \`${name}\` is assigned to, but never used`
    : `unused variable: \`${name}\``;
  return { lint: "unused_variable", span, message, help: `if that is meant, name it \`_${name}\`` };
}
