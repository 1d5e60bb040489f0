/** `as`. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { unify } from "../inference/unify.ts";
import { isUnsized } from "../traits/match.ts";
import { type PointerType, pointerTo, shallow, type Type, UINT } from "../type.ts";
import type { Expression } from "../typed.ts";
import { type Checker, lowerWritten, quoted, type Written } from "./checker.ts";
import { makesObject, pointerToObject, toObject, toRaw } from "./coercions.ts";
import { demand, knownType } from "./demands.ts";
import { abandoned, implicitBorrow, implicitDereference, neverFinishes } from "./nodes.ts";
import { isFloat, isInteger } from "./operators.ts";

export function checkCast(checker: Checker, node: Written<"cast">): Expression {
  const { span } = node;
  const operand = checker.check(node.operand);
  const written = lowerWritten(checker, node.type);
  if (neverFinishes(operand)) return abandoned([operand], span);
  const target = knownType(checker, written, span);
  if (target.kind === "pointer" && shallow(target.target).kind === "traitObject") {
    const object = castToObject(checker, operand, target, span);
    return object.kind === "coerce" ? { ...object, annotation: target, span } : object;
  }
  const source = knownType(checker, operand.type, operand.span);
  if (source.kind === "pointer" && source.sigil === "borrowed" && target.kind === "pointer" && target.sigil === "raw") {
    return { ...castToRaw(checker, operand, source, target), span };
  }
  const problem = scalarProblem(checker, source, target);
  if (problem)
    reject("type", span, `${quoted(checker, source)} cannot be cast to ${quoted(checker, target)}`, { help: problem });
  return { kind: "cast", operand, type: target, span };
}

/** These got past the type checker, but the compiler then stopped for want of code to generate. */
function hasNoTranslation(source: Type, target: Type): boolean {
  const isAddress = ({ kind }: Type): boolean => kind === "pointer" || kind === "function";
  return isAddress(source) ? isFloat(target) : isAddress(target) && (isFloat(source) || isPlainEnum(source));
}

function castToObject(checker: Checker, operand: Expression, target: PointerType, span: Span): Expression {
  if (checker.environment.edition.declarations.hasImplicitStorage)
    return toObject(checker, operand, operand.type, target);
  const source = knownType(checker, operand.type, span);
  if (source.kind === "pointer" && !isUnsized(shallow(source.target)) && makesObject(source, target)) {
    return pointerToObject(checker, operand, source, target);
  }
  const sigil = target.sigil === "owned" ? "~" : target.mutability === "mutable" ? "&mut " : "&";
  return reject("type", span, `${quoted(checker, source)} cannot be cast to ${quoted(checker, target)}`, {
    help: `this kind of object is made from a \`${sigil}T\`, where \`T\` implements the trait`,
  });
}

function castToRaw(checker: Checker, operand: Expression, source: PointerType, target: PointerType): Expression {
  const { span } = operand;
  const pointee = shallow(source.target);
  // The compiler did not look through inference variables here, which the type of a local variable is.
  const isSequence = pointee === source.target && (pointee.kind === "array" || pointee.kind === "slice");
  const isToElement =
    isSequence && shallow(target.target).kind !== "array" && unify(checker.inference, pointee.element, target.target);
  if (isToElement) {
    const index: Expression = { kind: "literal", value: 0n, type: UINT, span };
    const first: Expression = {
      kind: "index",
      base: implicitDereference(operand, pointee),
      index,
      type: pointee.element,
      span,
    };
    const raw = toRaw(
      implicitBorrow(first, source.mutability),
      pointerTo("borrowed", source.mutability, pointee.element),
    );
    return { ...raw, type: target };
  }
  const raw = toRaw(operand, source);
  // Where a borrowed pointer is an address like any other, it may also change what it points to.
  const isFree = checker.rules.casts.addresses === "borrowedPointers" || checker.isLibrary;
  if (!isFree) return demand(checker, raw, target);
  return unify(checker.inference, source.target, target.target)
    ? { ...raw, type: target }
    : { kind: "cast", operand: raw, type: target, span };
}

function isScalar({ rules }: Checker, type: Type): boolean {
  switch (type.kind) {
    case "unit":
      return rules.casts.castsUnit;
    case "pointer":
      if (type.sigil !== "borrowed") return type.sigil === "raw";
      return rules.casts.addresses === "borrowedPointers" && !isUnsized(shallow(type.target));
    case "bool":
    case "char":
    case "foreign":
    case "never":
      return true;
    default:
      return isInteger(type, rules.operators) || isFloat(type);
  }
}

function isPlainEnum(type: Type): boolean {
  if (type.kind !== "adt" || type.definition.kind !== "enum") return false;
  const { variants } = type.definition;
  return variants.length > 0 && variants.every((variant) => variant.node.shape.fields.length === 0);
}

/** Advice on a cast that is not allowed, or null if it is. */
function scalarProblem(checker: Checker, source: Type, target: Type): string | null {
  const rules = checker.rules.casts;
  if (rules.protectsBoolAndChar && target.kind === "bool" && !isPlainEnum(source))
    return "compare it with zero instead";
  if (rules.protectsBoolAndChar && target.kind === "char") {
    return source.kind === "integer" && source.name === "u8" ? null : "only `u8` can be; see `std::char::from_u32`";
  }
  const isFunction = source.kind === "function" && source.sigil === "bare" && rules.addresses === "bareFunctions";

  if (hasNoTranslation(source, target)) return "an address can only be converted to and from integers";
  const isSource = isScalar(checker, source) || isFunction || (rules.castsEnums && isPlainEnum(source));
  return isSource && isScalar(checker, target) ? null : "`as` only converts between scalar types, such as numbers";
}
