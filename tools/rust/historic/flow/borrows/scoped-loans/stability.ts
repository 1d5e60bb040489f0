/** What can change or free a place, where mutability is declared on fields, boxes and vectors. */
import type { Mutability } from "../../../syntax/ast.ts";
import type { Variable } from "../../../types/typed.ts";
import type { Graph } from "../../graph/graph.ts";
import { ownsValue } from "../../last-use.ts";
import { fieldMutability } from "../../mutability/obstacles.ts";
import { type Place, placeText } from "../../places.ts";
import { isPrivateCopy } from "../../upvars.ts";

export interface Viewpoint {
  graph: Graph;
  /** The bindings met so far, each as mutable as the place that it stands for. */
  aliases: Map<Variable, Mutability>;
}

/** Whether the function sees every use of the place, so that it can lend it and watch over the loan. */
export function isLendable(viewpoint: Viewpoint, place: Place): boolean {
  if (place.kind === "variable") {
    const { variable } = place;
    return ownsValue(variable) && !viewpoint.aliases.has(variable) && !isPrivateCopy(viewpoint.graph, variable);
  }
  if (!("base" in place) || (place.kind === "dereference" && !isInUniqueBox(place))) return false;
  return isLendable(viewpoint, place.base);
}

/** Whether assigning to the base destroys the place, and does not just give it a new value. */
export function diesWithBase(place: Place): boolean {
  if (place.kind !== "field") return isInUniqueBox(place);
  return place.constructor?.kind === "variant" && place.constructor.owner.variants.length > 1;
}

function isInUniqueBox(place: Place): boolean {
  return place.kind === "dereference" && place.base.type.kind === "pointer" && place.base.type.sigil === "owned";
}

/** What the last step to the place says, whatever its base is. */
export function declaredMutability(place: Place): Mutability {
  if (place.kind === "field") return fieldMutability(place);
  if (!("base" in place)) return "immutable";
  const { base } = place;
  const holder =
    place.kind === "element" && base.kind === "dereference" && base.type.kind === "slice" ? base.base : base;
  return "mutability" in holder.type ? holder.type.mutability : "immutable";
}

export function mutabilityOf(viewpoint: Viewpoint, place: Place): Mutability {
  if (place.kind === "variable") return variableMutability(viewpoint, place.variable);
  const declared = declaredMutability(place);
  return declared === "immutable" && place.kind === "field" ? mutabilityOf(viewpoint, place.base) : declared;
}

function variableMutability({ graph, aliases }: Viewpoint, variable: Variable): Mutability {
  if (isPrivateCopy(graph, variable)) return "immutable";
  const isMutable = variable.origin === "parameter" ? variable.mode === "mutableReference" : variable.isMutable;
  return aliases.get(variable) ?? (isMutable ? "mutable" : "immutable");
}

/** For a place that others can reach: what they could do to a borrow of it. Null if nothing. */
export function riskOf(viewpoint: Viewpoint, place: Place, wanted: Mutability): string | null {
  const actual = mutabilityOf(viewpoint, place);
  if (wanted === "mutable" && actual !== "mutable") return "it is not mutable";
  if (wanted === "immutable" && actual !== "immutable") return "other code can reach it and change it";
  for (let part = place; "base" in part; part = part.base) {
    if (!diesWithBase(part)) {
      // A managed box is kept alive for the borrow, and a borrowed pointer's target by whoever lent it.
      if (part.kind === "dereference") return null;
    } else if (mutabilityOf(viewpoint, part.base) !== "immutable") {
      return `other code can reach \`${placeText(part.base)}\`, and destroy it by assigning to that`;
    }
  }
  return null;
}
