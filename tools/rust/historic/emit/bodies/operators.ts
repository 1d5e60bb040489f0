/** The built-in operators, with assignment. */
import type { Span } from "../../../common/span.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import type { ArithmeticOperator, ComparisonOperator } from "../../syntax/ast.ts";
import { isScalar } from "../../types/declarations/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { Expression } from "../../types/typed.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emit, emitSite, evaluateBefore, inOrder, locatedCall, reusable, snapshot, temporary } from "../code/writer.ts";
import { isRawPointer, roundTo } from "../values/casts.ts";
import { compareCode, followPointers, isPrimitive } from "../values/compare.ts";
import { copyFunction } from "../values/copy.ts";
import { type Formula, isWide } from "../values/formula.ts";
import { combine, complementInteger, integerOperation, negateInteger, widthOf } from "../values/integer-operators.ts";
import { dereference, elementTypeOf, itemAt, type Place, rangeOf, valuePlace } from "../values/places.ts";
import { fieldTypes, isAggregate } from "../values/representation.ts";
import { assign, store, swapPlaces } from "../values/transfer.ts";
import { formulaCode, storeFullWidth } from "../values/wide-arithmetic.ts";
import { boxedCode } from "./aggregates.ts";
import { evaluateFormula, evaluateRightSide, remainderCode, wideOperatorOf } from "./formulas.ts";
import { evaluate, type Frame, typeOf } from "./frame.ts";
import { evaluateValues } from "./operands.ts";
import { inspect, placeOf } from "./place-expressions.ts";
import { typeMoves } from "./uses.ts";

export function unaryCode(frame: Frame, expression: ExpressionOf<"unary">): Code {
  const { operator } = expression;
  const type = typeOf(frame, expression);
  const operand = evaluate(frame, expression.operand);
  if (type.kind === "float" || type.kind === "bool") return `(${operator}${operand})`;
  return (operator === "-" ? negateInteger : complementInteger)(frame, operand, widthOf(type));
}

const COMPARISONS = new Map<string, string>([
  ["==", "==="],
  ["!=", "!=="],
  ["<", "<"],
  ["<=", "<="],
  [">", ">"],
  [">=", ">="],
]);

function isComparison(operator: string): operator is ComparisonOperator {
  return COMPARISONS.has(operator);
}

export function binaryCode(frame: Frame, expression: ExpressionOf<"binary">): Code {
  const { operator, span } = expression;
  const resultType = typeOf(frame, expression);
  if (wideOperatorOf(operator, resultType)) {
    return formulaCode(frame, evaluateFormula(frame, expression), widthOf(resultType).isSigned);
  }
  if (operator === "%" && isWide(resultType)) return remainderCode(frame, expression);
  const operands = [expression.left, expression.right];
  const codes = inOrder(frame, operands, (operand) => inspect(frame, operand));
  const [left, right] = operands.map((operand, index) => {
    const type = typeOf(frame, operand);
    return valuePlace(type, isScalar(type) ? itemAt(codes, index) : snapshot(frame, itemAt(codes, index)));
  }) as [Place, Place];
  if (isComparison(operator)) return comparisonCode(frame, operator, left, right);
  return arithmeticCode(frame, operator, left, right, span);
}

function comparisonCode(frame: Frame, operator: ComparisonOperator, outerLeft: Place, outerRight: Place): Code {
  const { unit } = frame;
  const [left, right] = [followPointers(unit, outerLeft), followPointers(unit, outerRight)];
  const symbol = COMPARISONS.get(operator);
  if (left.type.kind === "unit") return `(0 ${symbol} 0)`;
  if (isPrimitive(left.type)) return `(${left.code} ${symbol} ${right.code})`;
  if (isRawPointer(left.type) && (operator === "==" || operator === "!=")) {
    return `(${helperCall(unit, "samePointer", left.code, right.code)} ${symbol} true)`;
  }
  return `(${compareCode(unit, left, right)} ${symbol} 0)`;
}

function arithmeticCode(frame: Frame, operator: ArithmeticOperator, left: Place, right: Place, span: Span): Code {
  const { type } = left;
  if (type.kind === "pointer") return concatenationCode(frame, left, right, span);
  if (type.kind === "float") return roundTo(type, `(${left.code} ${operator} ${right.code})`);
  if (type.kind === "bool") return `((${left.code} ${operator} ${right.code}) !== 0)`;
  const [width, rightWidth] = [widthOf(type), widthOf(right.type)];
  return integerOperation(frame, { operator, left: left.code, right: right.code, width, rightWidth, span });
}

function sequenceOf(frame: Frame, operand: Place): Place {
  return operand.type.kind === "pointer" ? dereference(frame.unit, operand) : operand;
}

function appendCode(frame: Frame, target: Code, source: Place): Code {
  const { unit } = frame;
  const { items, start, length } = rangeOf(source);
  const copy = copyFunction(unit, elementTypeOf(source.type));
  return helperCall(unit, "appendAll", "machine", target, items, start, length, copy);
}

function concatenationCode(frame: Frame, left: Place, right: Place, span: Span): Code {
  // The result may be beyond the limits on memory.
  emitSite(frame, span);
  const [first, second] = [sequenceOf(frame, left), sequenceOf(frame, right)];
  if (first.type.kind === "str") return `(${first.code} + ${second.code})`;
  return boxedCode(frame, left.type, temporary(frame, appendCode(frame, appendCode(frame, "[]", first), second)));
}

export function emitAssignment(frame: Frame, { target, value }: ExpressionOf<"assign">): void {
  if (target.kind === "variable" && isWide(typeOf(frame, value))) {
    storeFormula(frame, placeOf(frame, target), evaluateFormula(frame, value));
    return;
  }
  const [code, place] = evaluateBefore(frame, evaluate(frame, value), () => placeOf(frame, target));
  assign(frame, isFilledInPlace(frame, place) ? valuePlace(place.type, place.code) : place, code);
}

/** A struct of numbers inside another value is never shared, so filling it saves making an object that has to last. */
function isFilledInPlace(frame: Frame, { type, storage }: Place): boolean {
  const { unit, context } = frame;
  if (storage.kind !== "slot" || storage.key === '"value"' || context.body.definition.crate.isLibrary) return false;
  if (!unit.rules.referencesAreExclusive || !isAggregate(type) || type.kind === "array") return false;
  return !typeMoves(frame, type) && fieldTypes(unit, type, null).every(isScalar);
}

function isOwnedVector(type: Type): boolean {
  return type.kind === "pointer" && type.sigil === "owned" && type.target.kind === "slice";
}

export function emitUpdate(frame: Frame, { operator, target, value, span }: ExpressionOf<"update">): void {
  const place = placeOf(frame, target);
  if (isOwnedVector(place.type)) {
    emitAppend(frame, place, value, span);
    return;
  }
  const readsFirst = frame.context.edition.runtime.updateReadsTargetFirst;
  const wideOperator = wideOperatorOf(operator, place.type);
  if (wideOperator) {
    const bits = place.storage.kind === "variable" ? place.storage.bits : undefined;
    const target = bits ?? place.code;
    const [before, right] = evaluateBefore(frame, target, () => evaluateRightSide(frame, wideOperator, value));
    const left = readsFirst ? before : target;
    storeFormula(frame, place, combine(frame, wideOperator, bits ? { bits: left } : left, right, widthOf(place.type)));
    return;
  }
  const [before, operand] = evaluateBefore(frame, place.code, () => inspect(frame, value));
  const left = valuePlace(place.type, readsFirst ? before : place.code);
  const rightType = typeOf(frame, value);
  const right = valuePlace(rightType, isScalar(rightType) ? operand : reusable(frame, operand));
  const result = arithmeticCode(frame, operator, left, right, span);
  if (isWide(place.type)) storeFormula(frame, place, result);
  else (isScalar(place.type) ? store : assign)(frame, place, result);
}

function storeFormula(frame: Frame, place: Place, formula: Formula): void {
  const { isSigned } = widthOf(place.type);
  if (!storeFullWidth(frame, place, formula, isSigned)) store(frame, place, formulaCode(frame, formula, isSigned));
}

/** Grows the vector where it is, so that a loop of these takes linear time. */
function emitAppend(frame: Frame, vector: Place, value: Expression, span: Span): void {
  if (value.kind === "vector" && value.elements.length === 1) {
    const [element] = evaluateValues(frame, value.elements);
    emit(frame, locatedCall(frame, span, "checkAllocation", `${vector.code}.push(${element})`));
  } else {
    const source = sequenceOf(frame, placeOf(frame, value));
    emitSite(frame, span);
    emit(frame, `${appendCode(frame, vector.code, source)};`);
  }
}

export function emitSwap(frame: Frame, { left, right }: ExpressionOf<"swap">): void {
  swapPlaces(frame, placeOf(frame, left), placeOf(frame, right));
}
