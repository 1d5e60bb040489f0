/** The conversions that happen unasked, where a value meets the type that is wanted. */

import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { subtype, unify } from "../inference/unify.ts";
import { isUnsized } from "../traits/match.ts";
import { type FunctionType, type PointerType, pointerTo, shallow, type Type } from "../type.ts";
import type { Coercion, Expression } from "../typed.ts";
import { isPlace } from "../typed-parts.ts";
import type { Checker } from "./checker.ts";
import { checkAgainst, isOpen, rejectMismatch } from "./demands.ts";
import { coerced, reborrow, sliceOfArray } from "./nodes.ts";
import { requireBuiltin, requireTrait } from "./obligations.ts";
import { checkPiece, standIn } from "./recovery.ts";

export function checkCoercing(checker: Checker, node: ast.Expression, expected: Type): Expression {
  const checked = checkPiece(checker, () => coerce(checker, checker.check(node, expected), expected));
  return checked ?? standIn(expected, node.span);
}

/** For `let` and the fields of a struct. */
export function checkInitializer(checker: Checker, node: ast.Expression, expected: Type): Expression {
  return (checker.rules.coercions === "full" ? checkCoercing : checkAgainst)(checker, node, expected);
}

export function coerce(checker: Checker, value: Expression, expected: Type): Expression {
  return tryCoerce(checker, value, expected) ?? rejectMismatch(checker, value.span, expected, value.type);
}

export function tryCoerce(checker: Checker, value: Expression, expected: Type): Expression | null {
  const converted = convert(checker, value, expected);
  // A variable of a declared type pins a type parameter, which later arguments then cannot widen.
  const pins =
    converted.kind === "variable" && converted.type.kind !== "variable" && isOpen(expected) && !checker.isLibrary;
  return (pins ? unify : subtype)(checker.inference, converted.type, expected) ? converted : null;
}

/** The value in the form that the wanted type calls for, which may still not fit. */
function convert(checker: Checker, value: Expression, expected: Type): Expression {
  const isFull = checker.rules.coercions === "full";
  const wanted = shallow(expected);
  const actual = shallow(value.type);
  if (isFull && wanted.kind === "function" && actual.kind === "function")
    return toClosure(checker, value, actual, wanted);
  if (wanted.kind !== "pointer" || (isFull && wanted !== expected && !checker.isLibrary)) return value;
  const target = shallow(wanted.target);
  if (actual.kind === "array") {
    const isSliced = wanted.sigil === "borrowed" && target.kind === "slice";
    return isSliced ? sliceOfArray(value, actual.element, wanted.mutability) : value;
  }
  if (actual.kind !== "pointer" || actual.sigil === "raw") return value;
  if (target.kind === "traitObject" && !isUnsized(shallow(actual.target))) {
    return isFull && makesObject(actual, wanted) ? pointerToObject(checker, value, actual, wanted) : value;
  }
  if (wanted.sigil === "raw") return isFull && actual.sigil === "borrowed" ? toRaw(value, actual) : value;
  // The early library hands its pointers to intrinsics that know no `const`.
  const isLent = actual.sigil !== "borrowed" || isFull || checker.isLibrary;
  return wanted.sigil === "borrowed" && isLent ? reborrow(value, actual, wanted.mutability) : value;
}

function toClosure(checker: Checker, value: Expression, actual: FunctionType, wanted: FunctionType): Expression {
  const { signature } = actual;
  if (actual.sigil !== "bare" || wanted.sigil === "bare" || signature.abi !== null || signature.purity === "unsafe") {
    return value;
  }
  if (value.kind !== "function" && value.kind !== "constructor" && !checker.isLibrary) {
    reject("type", value.span, "only a function that is named directly can stand for a closure", {
      help: "wrap the call in a closure",
    });
  }
  return coerced(value, { kind: "function" }, { ...wanted, signature });
}

export function toRaw(value: Expression, actual: PointerType): Expression {
  const type = pointerTo("raw", actual.mutability, actual.target);
  return coerced(reborrow(takenWhole("copy", value, actual), actual, actual.mutability), { kind: "toRaw" }, type);
}

/** An `&mut` that becomes an object or a raw pointer is not lent, as it is to a parameter: the pointer itself is used. */
function takenWhole(kind: "move" | "copy", value: Expression, { mutability }: PointerType): Expression {
  return mutability === "mutable" && isPlace(value)
    ? { kind, operand: value, type: value.type, span: value.span }
    : value;
}

export function makesObject(actual: PointerType, wanted: PointerType): boolean {
  return actual.sigil === wanted.sigil && (wanted.mutability !== "mutable" || actual.mutability === "mutable");
}

export function pointerToObject(
  checker: Checker,
  value: Expression,
  actual: PointerType,
  wanted: PointerType,
): Expression {
  const given = checker.isLibrary ? value : takenWhole("move", value, actual);
  const operand = actual.sigil === "borrowed" ? reborrow(given, actual, wanted.mutability) : value;
  return toObject(checker, operand, actual.target, wanted);
}

/** `selfType` is what must implement the trait. */
export function toObject(checker: Checker, operand: Expression, selfType: Type, wanted: PointerType): Expression {
  const object = shallow(wanted.target);
  if (object.kind !== "traitObject") return operand;
  const coercion: Coercion = { kind: "toObject", evidence: { kind: "object" } };
  const reference = { trait: object.trait, selfType, regions: object.regions, arguments: object.arguments };
  requireTrait(checker, reference, operand.span, (evidence) => {
    coercion.evidence = evidence;
  });
  for (const bound of object.bounds) {
    requireBuiltin(checker, selfType, bound, operand.span, "so it cannot be put into an object with that bound");
  }
  return coerced(operand, coercion, wanted);
}
