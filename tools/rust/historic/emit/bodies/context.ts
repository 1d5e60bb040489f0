import { lastUses } from "../../flow/last-use.ts";
import type { FunctionDefinition, StaticDefinition } from "../../resolve/definitions.ts";
import { checkedBody } from "../../types/bodies/check-body.ts";
import { genericsOf } from "../../types/declarations/generics.ts";
import { isScalar } from "../../types/declarations/primitives.ts";
import { substitute, substitutionOf } from "../../types/substitute.ts";
import { substituteInstantiation } from "../../types/traits/instantiate.ts";
import type { Instantiation, Type } from "../../types/type.ts";
import { remember, type Unit } from "../code/unit.ts";
import type { BodyContext } from "./frame.ts";

function unchanged<Value>(value: Value): Value {
  return value;
}

/**
 * Creates a body's context. `shared` is what an inlined body has in common with the function that it is inlined into.
 */
export function createContext(
  unit: Unit,
  definition: FunctionDefinition | StaticDefinition,
  instantiation: Instantiation,
  shared: Pick<BodyContext, "translator" | "instance" | "promoted" | "widened">,
): BodyContext {
  const body = checkedBody(unit.program, definition);
  const context: BodyContext = {
    translator: shared.translator,
    instance: shared.instance,
    promoted: shared.promoted,
    widened: shared.widened,
    body,
    edition: definition.crate.edition,
    concrete: unchanged,
    instantiate: unchanged,
    lastUses: lastUses(unit.program, body),
    places: new Map(),
    inlinedClosures: new Map(),
  };
  if (instantiation.types.length === 0) return context;
  const generics = genericsOf(definition);
  const substitution = substitutionOf(generics, instantiation.types);
  const types = new Map<Type, Type>();
  context.concrete = (type: Type): Type =>
    isScalar(type) ? type : remember(types, type, () => substitute(type, substitution));
  context.instantiate = (inner: Instantiation): Instantiation =>
    inner.types.length + inner.evidence.length === 0 ? inner : substituteInstantiation(inner, generics, instantiation);
  return context;
}
