/** Variables that are declared `mut` and never changed. */
import { sharingPointerOf } from "../../flow/borrows/loans/claims.ts";
import { graphsOf } from "../../flow/graph/build.ts";
import { accessesOf } from "../../flow/graph/graph.ts";
import type { Place } from "../../flow/places.ts";
import type { Variable } from "../../types/typed.ts";
import type { Finding } from "../levels.ts";
import type { Outline, Part } from "../parts.ts";

export function findUnusedMut({ body }: Part, { program }: Outline): Finding[] {
  if (!body) return [];
  const changes = graphsOf(program, body)
    .flatMap(accessesOf)
    .filter(({ use }) => use === "assign" || use === "update" || use === "borrowMutably");
  const changed = new Set(changes.map(({ place }) => ownerOf(place)));
  return body.variables
    .filter((variable) => variable.isMutable && !variable.name.startsWith("_") && !changed.has(variable))
    .map(({ name, span }) => ({
      lint: "unused_mut",
      span,
      message: `the variable \`${name}\` does not need to be mutable`,
    }));
}

/** The variable whose `mut` makes the place mutable. What lies behind a reference needs none. */
function ownerOf(place: Place): Variable | null {
  if (place.kind === "variable") return place.variable;
  return "base" in place && !sharingPointerOf(place) ? ownerOf(place.base) : null;
}
