/** The places that have to stay as they are for a while: borrowed ones, arguments, and what bindings stand for. */
import type { Mutability } from "../../../syntax/ast.ts";
import type { Expression } from "../../../types/typed.ts";
import type { Access, Cause } from "../../graph/graph.ts";
import type { Place } from "../../places.ts";
import type { ExpressionOf } from "../../walk.ts";
import type { BorrowLifetimes } from "../regions/infer-regions.ts";
import { type Scope, type Scopes, scopeOf, scopeOfVariable } from "../scopes.ts";

export interface Request {
  place: Place;
  /** `const` asks only that the place goes on existing. */
  mutability: Mutability;
  /** Null if it outlasts the function. */
  scope: Scope | null;
}

export function requestOf(access: Access, scopes: Scopes, lifetimes: BorrowLifetimes): Request | null {
  const { cause, place } = access;
  if (cause.kind === "binding") return requestOfBinding(cause, place, scopes);
  if (cause.kind !== "operand") return null;
  const { parent, operand } = cause;
  if (parent?.kind === "call") return requestOfArgument(access, operand, parent, scopeOf(scopes, parent));
  if (parent?.kind !== "borrow") return null;
  const extent = lifetimes.get(parent)?.extent;
  const takesElements = parent.isImplicit || place.kind === "temporary";
  return {
    place: takesElements ? elementsOf(place) : place,
    mutability: parent.mutability,
    scope: extent?.kind === "scope" ? extent.scope : null,
  };
}

function requestOfBinding(
  { binding, whole }: Cause & { kind: "binding" },
  place: Place,
  scopes: Scopes,
): Request | null {
  const { node } = scopeOfVariable(scopes, binding.variable);
  const arm = node.kind === "match" ? node.arms.find(({ patterns }) => patterns.includes(whole)) : undefined;
  return arm ? { place, mutability: "const", scope: scopeOf(scopes, arm.body) } : null;
}

function requestOfArgument(
  access: Access,
  argument: Expression,
  call: ExpressionOf<"call">,
  scope: Scope,
): Request | null {
  const { use, place } = access;
  const isReceiver = call.form !== "call" && argument === call.arguments[0];
  if (isReceiver) return { place: asWritten(place), mutability: "immutable", scope };
  if (argument === call.callee || call.form === "operator") return null;
  if (use === "borrow") return { place, mutability: "immutable", scope };
  if (use === "borrowMutably") return { place, mutability: "mutable", scope };
  const { type, span } = place;
  if (use !== "inspect" || type.kind !== "pointer" || type.sigil !== "owned") return null;
  // A unique box that is passed by value is not copied, so the callee depends on its owner.
  const target: Place = { kind: "dereference", base: place, isImplicit: true, type: type.target, span };
  return { place: elementsOf(target), mutability: "const", scope };
}

/** The original compiler held on to a receiver before any automatic dereference. */
function asWritten(place: Place): Place {
  return place.kind === "dereference" && place.isImplicit ? asWritten(place.base) : place;
}

function elementsOf(place: Place): Place {
  const { type, span } = place;
  if (type.kind === "slice" || type.kind === "array") return { kind: "element", base: place, type: type.element, span };
  return place;
}
