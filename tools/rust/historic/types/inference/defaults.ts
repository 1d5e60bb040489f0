/** The types that variables get when nothing else decides. */
import { partsOf } from "../traverse.ts";
import { INT, shallow, type Type, type TypeVariable, UNIT } from "../type.ts";
import { type Inference, setBinding } from "./inference.ts";

const LITERAL_DEFAULTS: Record<"integer" | "float", Type> = { integer: INT, float: { kind: "float", name: "f64" } };

function literalDefault({ restriction }: TypeVariable): Type | null {
  return restriction && LITERAL_DEFAULTS[restriction];
}

/** No value of a diverging variable's type is ever made, so any type will do. */
export function defaultOf(inference: Inference, variable: TypeVariable): Type | null {
  return literalDefault(variable) ?? (inference.diverging.has(variable) ? UNIT : null);
}

function settle(inference: Inference, outer: Type, choose: (variable: TypeVariable) => Type | null): boolean {
  const type = shallow(outer);
  if (type.kind !== "variable") {
    return partsOf(type)
      .map((part) => settle(inference, part, choose))
      .includes(true);
  }
  const chosen = choose(type);
  if (chosen) setBinding(inference, type, chosen);
  return chosen !== null;
}

/** Gives the literals in a type their default types, and returns whether there were any. */
export function settleLiterals(inference: Inference, type: Type): boolean {
  return settle(inference, type, literalDefault);
}

export function settleDiverging(inference: Inference, type: Type): boolean {
  return settle(inference, type, (variable) => defaultOf(inference, variable));
}
