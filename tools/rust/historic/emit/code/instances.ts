/** The generic functions that have been asked for, each with the types that it is wanted at. */
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import type { Instantiation } from "../../types/type.ts";
import { instantiationKey, typesKey } from "../../types/type-key.ts";
import { createRoutine } from "./routines.ts";
import { type Routine, remember, type Unit, unitTable } from "./unit.ts";
import { KEY_LIMIT } from "./writer.ts";

export interface Instance {
  routine: Routine;
  definition: FunctionDefinition;
  instantiation: Instantiation;
  /** The first instance that asked for this one. */
  requester: Instance | null;
  typesLength: number;
  /** Whether this instance is past the limit of a recursion that instantiates ever larger types. */
  growsForEver: boolean;
}

/** How many instances of a function may come from calling itself at a larger type. */
const GROWTH_LIMIT = 128;

const growthCounts = unitTable<FunctionDefinition, number>();

/** In the order in which they were asked for. Iterating also meets those that are added meanwhile. */
export const instancesOf = unitTable<string, Instance>();

export function requestInstance(
  unit: Unit,
  definition: FunctionDefinition,
  instantiation: Instantiation,
  requester: Instance | null,
): Routine {
  const isGeneric = instantiation.types.length > 0;
  const key = definition.id + (isGeneric ? instantiationKey(instantiation) : "");
  return remember(instancesOf(unit), key, (): Instance => {
    const typesLength = typesKey(instantiation.types).length;
    const growth = (growthCounts(unit).get(definition) ?? 0) + Number(outgrows(definition, typesLength, requester));
    growthCounts(unit).set(definition, growth);
    const growsForEver = growth > GROWTH_LIMIT || typesLength > KEY_LIMIT;
    const routine = createRoutine(unit, !definition.crate.isLibrary);
    return { routine, definition, instantiation, requester, typesLength, growsForEver };
  }).routine;
}

function outgrows(definition: FunctionDefinition, typesLength: number, requester: Instance | null): boolean {
  for (let ancestor = requester; ancestor && typesLength > 0; ancestor = ancestor.requester) {
    if (ancestor.definition === definition) return ancestor.typesLength < typesLength;
  }
  return false;
}
