/**
 * Which functions can block is known only when all are written. Until then the places that depend on it hold marks,
 * between characters that no string literal can contain unescaped.
 */
import { present } from "../../diagnostics/errors.ts";
import { freshName, helper, type Routine, remember, type Unit } from "./unit.ts";

const MARK = "\u0001";

export function createRoutine(unit: Unit, isOwn: boolean): Routine {
  const routine: Routine = {
    id: unit.routines.length,
    name: freshName(unit, "f"),
    isIndirect: false,
    isOwn,
    callers: new Set(),
    canBlock: false,
  };
  unit.routines.push(routine);
  return routine;
}

/** Stands for every function that a call through a value may reach. Each of those names it as a caller. */
export function indirectRoutine(unit: Unit, key: string): Routine {
  return remember(unit.routinesByKey, `indirect ${key}`, () => {
    const routine = createRoutine(unit, true);
    routine.isIndirect = true;
    return routine;
  });
}

/** Becomes the `*` of a generator function. */
export function generatorMark(routine: Routine): string {
  return `${MARK}*${routine.id}${MARK}`;
}

/** Goes before a call in parentheses, and becomes a `yield*`. */
export function callMark(routine: Routine): string {
  return `${MARK}(${routine.id}${MARK}`;
}

export function resolveMarks(unit: Unit, source: string): string {
  const blocking = new Set(unit.routines.filter((routine) => routine.canBlock));
  for (const routine of blocking) {
    for (const caller of routine.callers) blocking.add(caller);
  }
  const resolve = (mark: string): string => {
    const routine = present(unit.routines[Number(mark.slice(1))], "a routine");
    if (!blocking.has(routine)) return "";
    if (mark.startsWith("*")) return "*";
    return routine.isIndirect ? `yield* ${helper(unit, "awaited")}` : "yield* ";
  };
  return source
    .split(MARK)
    .map((part, index) => (index % 2 === 0 ? part : resolve(part)))
    .join("");
}
