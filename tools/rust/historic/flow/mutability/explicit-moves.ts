/** What `<-`, a `-` argument or a capture clause may leave empty. */
import { report } from "../../diagnostics/error-log.ts";
import type { Variable } from "../../types/typed.ts";
import type { Access } from "../graph/graph.ts";
import type { Place } from "../places.ts";
import { captureOf } from "../upvars.ts";
import { type Context, type Obstacle, obstacleOf, variableObstacle } from "./obstacles.ts";

export function checkMove(context: Context, access: Access): void {
  const obstacle =
    context.subject.rules.movablePlaces === "owned"
      ? obstacleToTaking(context, access.place)
      : obstacleToEmptying(context, access);
  if (obstacle) report("move", access.span, `cannot move out of ${obstacle.what}`, { help: obstacle.help });
}

const PART: Obstacle = { what: "a part of a data structure", help: "copy it, or swap another value in with `<->`" };

function outerVariable({ name }: Variable): Obstacle {
  return { what: `\`${name}\`, which belongs to an enclosing function`, help: "the closure may run more than once" };
}

function obstacleToTaking(context: Context, place: Place): Obstacle | null {
  if (place.kind === "static" || place.kind === "temporary") return null;
  if (place.kind !== "variable") {
    const { type } = place.base;
    return type.kind === "pointer" && type.sigil === "raw" ? null : PART;
  }
  const { variable } = place;
  if (captureOf(context.graph, variable)) return outerVariable(variable);
  if (variable.origin === "self") return { what: "`self`" };
  return context.aliases.has(variable) ? { what: `the pattern binding \`${variable.name}\``, help: PART.help } : null;
}

/** An argument that is passed by move is treated as if it were assigned to. `<-` and capture clauses ask for more. */
function obstacleToEmptying(context: Context, { place, cause }: Access): Obstacle | null {
  const isArgument = cause.kind === "operand" && cause.parent?.kind === "call";
  if (isArgument || place.kind === "static") return obstacleOf(context, place, false);
  if (place.kind !== "variable") return PART;
  const { variable } = place;
  if (variable.origin === "objectField") return { what: `the object field \`${variable.name}\``, help: PART.help };
  if (captureOf(context.graph, variable)) return outerVariable(variable);
  return cause.kind === "capture" ? null : variableObstacle(context, variable);
}
