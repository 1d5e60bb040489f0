/** Whether a place may be moved out of at all, whatever else is borrowed at the time. */

import type { Span } from "../../../../common/span.ts";
import { report } from "../../../diagnostics/error-log.ts";
import type { Program } from "../../../resolve/definitions.ts";
import { declaresDestructor } from "../../../types/traits/destructors.ts";
import type { Pattern } from "../../../types/typed.ts";
import { subpatternsOf } from "../../../types/typed-parts.ts";
import type { Access } from "../../graph/graph.ts";
import type { Place } from "../../places.ts";
import { type Environment, sharingPointerOf } from "./claims.ts";
import { actionText } from "./wording.ts";

interface Obstacle {
  /** The moved place, or one that holds it. */
  at: Place;
  /** Completes "cannot move out of this, because …". */
  because: string;
}

export function checkMove(program: Program, access: Access, environment: Environment): void {
  const obstacle = obstacleToMove(program, access.place, environment);
  if (!obstacle) return;
  const { cause } = access;
  const { span } = obstacle.at;
  const message = `cannot ${actionText({ ...access, place: obstacle.at }, "move")}, because ${obstacle.because}`;
  if (cause.kind !== "binding") {
    report("move", span, message, { help: "borrow it with `&`, or clone it" });
    return;
  }
  const { binding, whole } = cause;
  report("move", spanOfOuterPattern(whole, span) ?? span, message, {
    notes: [{ span: binding.span, text: "it would move into this variable" }],
    help: `bind it by reference, as \`ref ${binding.variable.name}\``,
  });
}

function obstacleToMove(program: Program, at: Place, environment: Environment): Obstacle | null {
  if (at.kind === "temporary") return null;
  if (at.kind === "static") return { at, because: `\`${at.definition.name}\` is a static` };
  if (at.kind === "variable") {
    const capture = environment.get(at.variable);
    return capture && capture !== "value" ? { at, because: `the closure only borrows \`${at.variable.name}\`` } : null;
  }
  const { type } = at.base;
  if (type.kind === "adt" && declaresDestructor(program, type.definition)) {
    return { at, because: `the destructor of \`${type.definition.name}\` needs all its fields` };
  }
  const pointer = sharingPointerOf(at);
  if (!pointer) return obstacleToMove(program, at.base, environment);
  if (pointer.sigil === "borrowed") return { at, because: "it is only borrowed" };
  return { at, because: pointer.sigil === "managed" ? "it is in a managed box" : "it is behind a raw pointer" };
}

/** A part that a pattern reaches has the span of the inner pattern, but it is the outer one that takes it out. */
function spanOfOuterPattern(pattern: Pattern, inner: Span): Span | null {
  for (const part of subpatternsOf(pattern)) {
    const found = part.span === inner ? pattern.span : spanOfOuterPattern(part, inner);
    if (found) return found;
  }
  return null;
}
