/** What each access asks of its place. A closure asks of a captured variable the most that its body does. */
import type { PointerType } from "../../../types/type.ts";
import type { Capture, Variable } from "../../../types/typed.ts";
import { type Access, accessesOf, type Graph } from "../../graph/graph.ts";
import type { Place } from "../../places.ts";

/** A `unique` borrow shuts out all others like a `mutable` one, but its place may be immutable. */
export type LoanKind = "shared" | "unique" | "mutable";

export type Claim = LoanKind | "write" | "move";

/** A capture by reference that is not listed is `shared`. */
export type CaptureKinds = Map<Capture, LoanKind>;

/** How one function or closure reaches the variables around it. Its own are not listed. */
export type Environment = Map<Variable, LoanKind | "value">;

/** Null for a plain read, which the original compiler allowed whatever was borrowed. */
export function claimOf(access: Access, captureKinds: CaptureKinds): Claim | null {
  const { use, cause } = access;
  switch (use) {
    case "borrow":
      return (cause.kind === "capture" && captureKinds.get(cause.capture)) || "shared";
    case "borrowMutably":
      return "mutable";
    case "assign":
    case "update":
      return "write";
    case "move":
      return "move";
    case "copy":
      // The original compiler let no borrowed variable be captured by value, not even as a copy.
      return cause.kind === "capture" ? "move" : null;
    case "inspect":
      return callsClosure(access) ? "unique" : null;
  }
}

/** A stack closure may change what it has captured, so two calls of it must not overlap. */
export function callsClosure({ cause, place }: Access): boolean {
  const isCallee = cause.kind === "operand" && cause.parent?.kind === "call" && cause.parent.callee === cause.operand;
  return isCallee && place.type.kind === "function" && place.type.sigil === "stack";
}

export function inferCaptureKinds(graphs: Graph[]): CaptureKinds {
  const kinds: CaptureKinds = new Map();
  // Inner closures come first, since what they capture is a use by the closure around them.
  for (const graph of graphs.toReversed()) {
    if (!graph.closure || graph.isOnce) continue;
    const captures = new Map(graph.closure.captures.map((capture) => [capture.variable, capture]));
    for (const access of accessesOf(graph)) {
      const claim = claimOf(access, kinds);
      if (claim === null || claim === "shared" || claim === "move") continue;
      const need = needOfVariable(access.place, claim === "unique" ? "unique" : "mutable");
      const capture = need && captures.get(need.variable);
      if (capture && kinds.get(capture) !== "mutable") kinds.set(capture, need.kind);
    }
  }
  return kinds;
}

/** To change what an `&mut` points to, it is enough to be the only one who can reach that pointer. */
function needOfVariable(place: Place, kind: LoanKind): { variable: Variable; kind: LoanKind } | null {
  if (place.kind === "variable") return { variable: place.variable, kind };
  if (!("base" in place)) return null;
  const pointer = sharingPointerOf(place);
  if (!pointer) return needOfVariable(place.base, kind);
  return pointer.sigil === "borrowed" ? needOfVariable(place.base, "unique") : null;
}

/** The pointer that a place is the target of, unless it owns that target. */
export function sharingPointerOf(place: Place): PointerType | null {
  if (place.kind !== "dereference") return null;
  const { type } = place.base;
  return type.kind === "pointer" && type.sigil !== "owned" ? type : null;
}

export function environmentOfGraph({ closure, isOnce }: Graph, captureKinds: CaptureKinds): Environment {
  const environment: Environment = new Map();
  for (const capture of closure?.captures ?? []) {
    const isBorrowed = capture.mode === "reference" && !isOnce;
    environment.set(capture.variable, isBorrowed ? (captureKinds.get(capture) ?? "shared") : "value");
  }
  return environment;
}
