/** Reference counts. Only what holds a destructor has one; the rest is left to the garbage collector. */
import type { Counted, Machine } from "./machine.ts";

/** A function value that owns what it captured. */
interface Closure {
  environment?: Counted;
  /** Set where a copy must have an environment of its own. */
  duplicate?: () => Closure;
}

/** Lets the end of the task free a box that a cycle has kept alive. */
export function track<Box extends Counted>(machine: Machine, box: Box): Box {
  box.siblings = machine.current.boxes;
  box.siblings.add(box);
  return box;
}

/** Takes anything that may or may not have a count. */
export function retain<Box extends Partial<Counted>>(box: Box): Box {
  if (box.count !== undefined) box.count++;
  return box;
}

/** Tells whether that was the last reference, in which case the caller drops the contents. */
export function release(box: Partial<Counted> | undefined): boolean {
  if (box?.count === undefined || --box.count > 0) return false;
  condemn(box as Counted);
  return true;
}

/** Marks a box as being dropped, so that further releases are ignored and its contents are dropped only once. */
export function condemn(box: Counted): void {
  box.count = Number.POSITIVE_INFINITY;
  box.siblings?.delete(box);
}

export function retainClosure(closure: Closure): Closure {
  if (closure.environment) retain(closure.environment);
  return closure;
}

export function copyClosure(closure: Closure): Closure {
  return closure.duplicate ? closure.duplicate() : retainClosure(closure);
}
