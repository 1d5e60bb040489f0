/** The programs of pre-2014 editions write to, and move out of, only the places that allow it. */
import { report } from "../../diagnostics/error-log.ts";
import type { Variable } from "../../types/typed.ts";
import { type Access, stepsOf } from "../graph/graph.ts";
import type { Subject } from "../subject.ts";
import { captureOf } from "../upvars.ts";
import { checkMove } from "./explicit-moves.ts";
import { type Context, obstacleOf } from "./obstacles.ts";

export function checkMutability(subject: Subject): void {
  if (subject.rules.mutability === "borrowed") return;
  const aliases = new Map<Variable, boolean>();
  for (const graph of subject.graphs) {
    const context = { subject, graph, aliases };
    for (const step of stepsOf(graph)) {
      if (step.kind === "access") checkAccess(context, step);
      if (step.kind !== "bind" || step.binding.mode.kind !== "alias") continue;
      const isWritable = subject.rules.mutability === "inherited" && !obstacleOf(context, step.source, true);
      aliases.set(step.binding.variable, isWritable);
    }
  }
}

function checkAccess(context: Context, access: Access): void {
  if (access.use === "move") checkMove(context, access);
  const action = writingText(access);
  if (!action || isFirstAssignment(context, access)) return;
  const obstacle = obstacleOf(context, access.place, false);
  if (obstacle) report("mutability", access.span, `cannot ${action} ${obstacle.what}`, { help: obstacle.help });
}

function writingText({ use, cause, place }: Access): string | null {
  if (use === "assign" || use === "update") return "assign to";
  if (use !== "borrowMutably" || cause.kind !== "operand") return null;
  // Neither a vector literal's storage nor a borrow that the compiler adds is the author's `&mut`.
  const isLiteral = place.kind === "temporary" && place.value?.kind === "vector";
  return cause.parent?.kind === "borrow" && (cause.parent.isImplicit || isLiteral)
    ? null
    : "take a mutable reference to";
}

/** Where assigning is how something gets its value. That a variable gets only one is checked over the graph. */
function isFirstAssignment({ subject, graph, aliases }: Context, { use, place }: Access): boolean {
  if (use === "borrowMutably") return false;
  if (place.kind === "field" && place.base.kind === "variable") {
    return graph.closure === null && place.base.variable === subject.body.initializing;
  }
  if (place.kind !== "variable" || place.variable.origin !== "let") return false;
  return !aliases.has(place.variable) && !captureOf(graph, place.variable);
}
