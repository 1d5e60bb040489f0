/** Makes types equal, or one a subtype of another, by settling variables. Regions play no part. */
import type { SubtypingRules } from "../../editions/typing.ts";
import type { ArgumentMode, Mutability } from "../../syntax/ast.ts";
import { someType } from "../traverse.ts";
import {
  type FunctionType,
  type ModeVariable,
  type Signature,
  shallow,
  type Type,
  type TypeVariable,
} from "../type.ts";
import { attempt, type Inference, setBinding } from "./inference.ts";
import { commonShape, hasSubtypes, isPurityWithin, isSigilWithin, sameScalarName } from "./lattice.ts";

type Relation = "equal" | "subtype";

/** Like `subtype`, it changes nothing when it fails. */
export function unify(inference: Inference, left: Type, right: Type): boolean {
  return attempt(inference, () => relate(inference, left, right, "equal"));
}

export function subtype(inference: Inference, actual: Type, expected: Type): boolean {
  return attempt(inference, () => relate(inference, actual, expected, "subtype"));
}

/** The least type that both may stand for, as the branches of an `if` need it. */
export function commonSupertype(inference: Inference, left: Type, right: Type): Type | null {
  if (shallow(left).kind === "never") return right;
  if (subtype(inference, right, left)) return left;
  if (subtype(inference, left, right)) return right;
  const shape = commonShape(shallow(left), shallow(right), inference.rules);
  const fits = shape && attempt(inference, () => subtype(inference, left, shape) && subtype(inference, right, shape));
  return fits ? shape : null;
}

function unifyModes(
  inference: Inference,
  left: ArgumentMode | ModeVariable,
  right: ArgumentMode | ModeVariable,
): boolean {
  if (left === right) return true;
  if (typeof left !== "string") {
    if (left.binding) return unifyModes(inference, left.binding, right);
    if (typeof right !== "string" && right.binding) return unifyModes(inference, left, right.binding);
    setBinding(inference, left, right);
    return true;
  }
  return typeof right !== "string" && unifyModes(inference, right, left);
}

/** The last variable in a chain of them, which holds the type itself; or the type, if it is no variable. */
function lastVariable(type: Type): Type {
  let current = type;
  while (current.kind === "variable" && current.binding?.kind === "variable") current = current.binding;
  return current;
}

function relate(inference: Inference, actual: Type, expected: Type, relation: Relation): boolean {
  const left = lastVariable(actual);
  const right = lastVariable(expected);
  if (left === right) return true;
  if (relation === "subtype" && shallow(left).kind === "never") {
    if (right.kind === "variable" && inference.rules.infersBottom) inference.diverging.add(right);
    return true;
  }
  if (right.kind === "variable" && !right.binding) return bind(inference, right, left, "lower", relation);
  if (left.kind === "variable" && !left.binding) return bind(inference, left, right, "upper", relation);
  const isMovable = (type: Type): boolean => type.kind === "variable" && inference.bounds.has(type);
  if (!isMovable(left) && !isMovable(right)) return relateShapes(inference, shallow(left), shallow(right), relation);
  return relateMovable(inference, left, right, relation);
}

function bind(
  inference: Inference,
  variable: TypeVariable,
  type: Type,
  side: "lower" | "upper",
  relation: Relation,
): boolean {
  const known = shallow(type);
  if (known.kind === "variable") {
    if (variable.restriction && known.restriction && variable.restriction !== known.restriction) return false;
    // The older of two equals survives, or the literals of a long vector would form one long chain.
    const survives = variable.restriction === known.restriction ? variable.id < known.id : !known.restriction;
    const [from, to] = survives ? [known, variable] : [variable, known];
    if (inference.diverging.has(from)) inference.diverging.add(to);
    setBinding(inference, from, to);
    return true;
  }
  if (variable.restriction && variable.restriction !== known.kind) return false;
  // `~T` and `~[T]` are different kinds of type in every edition, although both are pointers here.
  if (known.kind === "str" || known.kind === "slice" || known.kind === "traitObject") return false;
  if (someType(known, (part) => part === variable)) return false;
  if (relation === "subtype" && inference.rules.widensVariables && hasSubtypes(known, inference.rules)) {
    inference.bounds.set(variable, { lower: [], upper: [], [side]: [known] });
    inference.undo.push(() => inference.bounds.delete(variable));
    setBinding(inference, variable, known);
  } else {
    setBinding(inference, variable, type);
  }
  return true;
}

/** At least one side is a variable whose binding may still move, if that is what it takes. */
function relateMovable(inference: Inference, left: Type, right: Type, relation: Relation): boolean {
  const fits = (): boolean =>
    attempt(inference, () => relateShapes(inference, shallow(left), shallow(right), relation));
  const fitsAs = (variable: Type, binding: Type | null): boolean =>
    attempt(inference, () => binding !== null && rebind(inference, variable, binding) && fits());
  const holds =
    fits() ||
    fitsAs(right, shallow(left)) ||
    fitsAs(left, shallow(right)) ||
    fitsAs(right, commonShape(shallow(left), shallow(right), inference.rules));
  if (!holds) return false;
  addBound(inference, left, "upper", shallow(right));
  addBound(inference, right, "lower", shallow(left));
  if (relation === "equal") {
    addBound(inference, left, "lower", shallow(right));
    addBound(inference, right, "upper", shallow(left));
  }
  return true;
}

function rebind(inference: Inference, variable: Type, binding: Type): boolean {
  if (variable.kind !== "variable" || shallow(variable).kind !== binding.kind) return false;
  const bounds = inference.bounds.get(variable);
  if (!bounds || mentions(binding, shallow(variable))) return false;
  const fits =
    bounds.lower.every((lower) => relate(inference, lower, binding, "subtype")) &&
    bounds.upper.every((upper) => relate(inference, binding, upper, "subtype"));
  if (fits) setBinding(inference, variable, binding);
  return fits;
}

function mentions(type: Type, part: Type): boolean {
  return someType(type, (candidate) => candidate === part);
}

function addBound(inference: Inference, variable: Type, side: "lower" | "upper", bound: Type): void {
  const bounds = variable.kind === "variable" ? inference.bounds.get(variable)?.[side] : undefined;
  if (!bounds || bounds.includes(bound)) return;
  bounds.push(bound);
  inference.undo.push(() => bounds.pop());
}

function everyPair<Item>(left: Item[], right: Item[], test: (left: Item, right: Item) => boolean): boolean {
  return left.length === right.length && left.every((item, index) => test(item, right[index] as Item));
}

function relateAll(inference: Inference, left: Type[], right: Type[], relation: Relation): boolean {
  return everyPair(left, right, (actual, expected) => relate(inference, actual, expected, relation));
}

/** What can be written through must keep its exact type. */
function relateSlots(
  inference: Inference,
  [actualMutability, actual]: [Mutability, Type],
  [expectedMutability, expected]: [Mutability, Type],
  relation: Relation,
): boolean {
  if (actualMutability !== expectedMutability && (relation === "equal" || expectedMutability !== "const")) return false;
  // An object cannot be replaced through a pointer, so it may lose bounds behind a mutable one too.
  const isReplaceable = expectedMutability === "mutable" && shallow(expected).kind !== "traitObject";
  return relate(inference, actual, expected, isReplaceable ? "equal" : relation);
}

function relateShapes(inference: Inference, left: Type, right: Type, relation: Relation): boolean {
  if (left === right) return true;
  const argumentRelation = inference.rules.hasCovariantArguments ? relation : "equal";
  switch (left.kind) {
    case "integer":
    case "float":
      return right.kind === left.kind && sameScalarName(left.name, right.name, inference.rules);
    case "slice":
      return right.kind === "slice" && relate(inference, left.element, right.element, relation);
    case "array":
      if (right.kind !== "array" || left.length !== right.length) return false;
      return relateSlots(inference, [left.mutability, left.element], [right.mutability, right.element], relation);
    case "pointer":
      if (right.kind !== "pointer" || left.sigil !== right.sigil || left.length !== right.length) return false;
      return relateSlots(inference, [left.mutability, left.target], [right.mutability, right.target], relation);
    case "tuple":
      return right.kind === "tuple" && relateAll(inference, left.elements, right.elements, relation);
    case "record":
      if (right.kind !== "record") return false;
      return everyPair(
        left.fields,
        right.fields,
        (actual, expected) =>
          actual.name === expected.name &&
          relateSlots(inference, [actual.mutability, actual.type], [expected.mutability, expected.type], relation),
      );
    case "adt":
      if (right.kind !== "adt" || left.definition !== right.definition) return false;
      return relateAll(inference, left.arguments, right.arguments, argumentRelation);
    case "traitObject":
      if (right.kind !== "traitObject" || left.trait !== right.trait) return false;
      if (!relateBounds(left.bounds, right.bounds, relation)) return false;
      return relateAll(inference, left.arguments, right.arguments, argumentRelation);
    case "function":
      if (right.kind !== "function" || !relateFunctionKinds(left, right, relation, inference.rules)) return false;
      return relateSignatures(inference, left.signature, right.signature, relation);
    case "object":
      if (right.kind !== "object") return false;
      return everyPair(
        left.methods,
        right.methods,
        (actual, expected) =>
          actual.name === expected.name && relateSignatures(inference, actual.signature, expected.signature, relation),
      );
    case "foreign":
    case "parameter":
      return right.kind === left.kind && left.definition === right.definition;
    default:
      return left.kind === right.kind;
  }
}

function relateBounds(actual: string[], expected: string[], relation: Relation): boolean {
  const covers = (more: string[], fewer: string[]): boolean =>
    fewer.every((bound) => more.includes(bound) || (bound === "static" && more.includes("send")));
  return covers(actual, expected) && (relation === "subtype" || covers(expected, actual));
}

function relateFunctionKinds(
  left: FunctionType,
  right: FunctionType,
  relation: Relation,
  rules: SubtypingRules,
): boolean {
  const isWithin = (actual: FunctionType, expected: FunctionType): boolean =>
    isSigilWithin(actual.sigil, expected.sigil, rules) &&
    isPurityWithin(actual.signature.purity, expected.signature.purity, rules) &&
    (!actual.isOnce || expected.isOnce);
  if (!rules.hasSigilSubtyping && !relateBounds(left.bounds, right.bounds, relation)) return false;
  return isWithin(left, right) && (relation === "subtype" || isWithin(right, left));
}

function relateSignatures(inference: Inference, actual: Signature, expected: Signature, relation: Relation): boolean {
  if (actual.isVariadic !== expected.isVariadic) return false;
  if (inference.rules.comparesAbi && actual.abi !== expected.abi) return false;
  const takesSame = everyPair(
    actual.parameters,
    expected.parameters,
    (given, wanted) =>
      unifyModes(inference, given.mode, wanted.mode) && relate(inference, wanted.type, given.type, relation),
  );
  return takesSame && relate(inference, actual.result, expected.result, relation);
}
