/** Inference variables, and the log that lets a failed attempt be taken back. */
import type { Edition } from "../../editions/edition.ts";
import type { SubtypingRules } from "../../editions/typing.ts";
import type { Type, TypeVariable } from "../type.ts";

/** The types that a variable has been found to lie between. Its binding may move within them. */
interface VariableBounds {
  lower: Type[];
  upper: Type[];
}

export interface Inference {
  rules: SubtypingRules;
  /** How to take back each change, oldest first. */
  undo: (() => void)[];
  /** Only for variables whose binding has subtypes or supertypes. */
  bounds: Map<TypeVariable, VariableBounds>;
  /** Variables that stand for the value of an expression that never finishes. Nothing else need settle them. */
  diverging: Set<TypeVariable>;
}

// Shared by all inferences, so that the key of a type never stands for two different variables.
let nextVariableId = 0;

export function createInference(edition: Edition): Inference {
  return { rules: edition.typing.subtyping, undo: [], bounds: new Map(), diverging: new Set() };
}

export function freshVariable(restriction: TypeVariable["restriction"] = null): TypeVariable {
  return { kind: "variable", id: nextVariableId++, restriction, binding: null };
}

export function freshVariables(parameters: readonly unknown[]): Type[] {
  return parameters.map(() => freshVariable());
}

export function setBinding<Value>(inference: Inference, variable: { binding: Value }, binding: Value): void {
  const previous = variable.binding;
  variable.binding = binding;
  inference.undo.push(() => {
    variable.binding = previous;
  });
}

function snapshot(inference: Inference): number {
  return inference.undo.length;
}

function rollback(inference: Inference, mark: number): void {
  while (inference.undo.length > mark) inference.undo.pop()?.();
}

/** Keeps what `action` learns only if it succeeds. */
export function attempt(inference: Inference, action: () => boolean): boolean {
  const mark = snapshot(inference);
  if (action()) return true;
  rollback(inference, mark);
  return false;
}

/** Runs `question`, then undoes whatever it inferred. */
export function probe<Answer>(inference: Inference, question: () => Answer): Answer {
  const mark = snapshot(inference);
  try {
    return question();
  } finally {
    rollback(inference, mark);
  }
}
