/** Unary and binary operators, built in or overloaded. */

import type { Span } from "../../../common/span.ts";
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type { OperatorRules } from "../../editions/typing.ts";
import type * as ast from "../../syntax/ast.ts";
import { findAttribute } from "../../syntax/attributes.ts";
import { commonSupertype, subtype } from "../inference/unify.ts";
import { BOOL, shallow, type Type } from "../type.ts";
import type { Expression } from "../typed.ts";
import { type Checker, conditionally, quoted, type Written } from "./checker.ts";
import { tryCoerce } from "./coercions.ts";
import { checkAgainst, demand, isOpen, knownType, rejectMismatch } from "./demands.ts";
import { abandoned, neverFinishes } from "./nodes.ts";
import { checkOverloaded, overloadingHelp } from "./overloading.ts";
import { elementTypeOf } from "./sequences.ts";

type Operator = ast.ArithmeticOperator | ast.ComparisonOperator;

const COMPARISONS: Operator[] = ["==", "!=", "<", "<=", ">", ">="];
const SHIFTS: Operator[] = ["<<", ">>", "lsr", "asr"];
const BITWISE: Operator[] = ["&", "|", "^"];

export function isInteger(type: Type, rules: OperatorRules): boolean {
  if (type.kind === "variable") return type.restriction === "integer";
  return type.kind === "integer" || (type.kind === "char" && rules.charIsInteger);
}

export function isFloat(type: Type): boolean {
  return type.kind === "float" || (type.kind === "variable" && type.restriction === "float");
}

export function demandInteger(checker: Checker, value: Expression): Expression {
  const type = knownType(checker, value.type, value.span);
  if (type.kind === "never" || isInteger(type, checker.rules.operators)) return value;
  return reject("type", value.span, `mismatched types: expected an integer, found ${quoted(checker, type)}`);
}

function isBuiltin(checker: Checker, operator: Operator, type: Type): boolean {
  const rules = checker.rules.operators;
  if (isInteger(type, rules)) return true;
  if (COMPARISONS.includes(operator)) {
    const isRaw = type.kind === "pointer" && type.sigil === "raw";
    return rules.comparesAnyType || isRaw || isFloat(type) || type.kind === "bool" || type.kind === "char";
  }
  if (type.kind === "bool") return BITWISE.includes(operator);
  // The library's own overload of `%` must be able to use the built-in operator.
  if (isFloat(type) && operator === "%") return rules.hasFloatRemainder || checker.isLibrary;
  if (isFloat(type)) return !BITWISE.includes(operator) && !SHIFTS.includes(operator);
  const isOwnedSequence = type.kind === "pointer" && type.sigil === "owned" && elementTypeOf(type) !== null;
  return operator === "+" && rules.addsSequences && isOwnedSequence;
}

export function checkUnary(
  checker: Checker,
  operator: "-" | "!",
  node: Written<"unary">,
  hint: Type | null,
): Expression {
  const { span } = node;
  const operand = checker.check(node.operand, hint);
  const type = knownType(checker, operand.type, operand.span);
  if (type.kind === "never") return abandoned([operand], span);
  if (isInteger(type, checker.rules.operators) || (operator === "-" ? isFloat(type) : type.kind === "bool")) {
    return { kind: "unary", operator, operand, type, span };
  }
  const name = operator === "-" ? "unary-" : operator;
  const message = `the unary operator \`${operator}\` cannot be applied to ${quoted(checker, type)}`;
  return (
    checkOverloaded(checker, name, operand, null, span) ?? reject("type", span, message, overloadingHelp(checker, name))
  );
}

export function checkBinary(checker: Checker, node: Written<"binary">): Expression {
  const { operator, span } = node;
  if (operator === "&&" || operator === "||") {
    const left = checkAgainst(checker, node.left, BOOL);
    const right = conditionally(checker, () => checkAgainst(checker, node.right, BOOL));
    return { kind: "logical", operator, left, right, type: BOOL, span };
  }
  const left = checker.check(node.left);
  if (neverFinishes(left)) return abandoned([left, checker.check(node.right)], span);
  const right = checkBuiltinOperand(checker, operator, left, node.right, span);
  if (right && neverFinishes(right)) return abandoned([left, right], span);
  if (right) return { kind: "binary", operator, left, right, type: resultType(checker, operator, left, right), span };
  return checkOverloaded(checker, operator, left, node.right, span) ?? rejectOperator(checker, operator, left, span);
}

function resultType({ rules }: Checker, operator: Operator, left: Expression, right: Expression): Type {
  if (COMPARISONS.includes(operator)) return BOOL;
  // Unifying a `const` vector with another left the more exact type of the two.
  const type = shallow(left.type);
  return !rules.subtyping.widensVariables && type.kind === "pointer" && type.mutability === "const"
    ? right.type
    : left.type;
}

export function rejectOperator(checker: Checker, operator: Operator, left: Expression, span: Span): never {
  const type = shallow(left.type);
  if (type.kind === "adt" && findAttribute(type.definition.node.attributes, "simd")) {
    unsupported(span, "the operators of `#[simd]` types");
  }
  const isClosureMeant = operator === "|" && type.kind === "function";
  const help = isClosureMeant
    ? { help: "to pass a closure this way, start the call with `do`" }
    : overloadingHelp(checker, operator);
  const written = operator === "lsr" || operator === "asr" ? ">>" : operator;
  return reject(
    "type",
    span,
    `the binary operator \`${written}\` cannot be applied to ${quoted(checker, left.type)}`,
    help,
  );
}

/** The right operand, checked; or null, with the operand untouched, if the operator is not built in for `left`. */
export function checkBuiltinOperand(
  checker: Checker,
  operator: Operator,
  left: Expression,
  node: ast.Expression,
  span: Span,
): Expression | null {
  const rules = checker.rules.operators;
  const isComparison = COMPARISONS.includes(operator);
  if (isComparison && rules.comparesAnyType) return checkCompared(checker, left, node);
  if (!rules.needsLeftType && isOpen(left.type)) {
    const right = checkAgainst(checker, node, left.type);
    const type = knownType(checker, left.type, left.span);
    return type.kind === "never" || isBuiltin(checker, operator, type)
      ? right
      : rejectOperator(checker, operator, left, span);
  }
  const type = knownType(checker, left.type, left.span);
  if (type.kind !== "never" && !isBuiltin(checker, operator, type)) return null;
  if (SHIFTS.includes(operator) && rules.mixesShiftTypes) return demandInteger(checker, checker.check(node));
  const right = checker.check(node, type);
  if (operator !== "+" || type.kind !== "pointer" || !checker.rules.subtyping.widensVariables) {
    return demand(checker, right, left.type);
  }
  // What is appended is only read, so its mutability and storage do not matter.
  const mutability = shallow(type.target).kind === "str" ? "immutable" : "const";
  if (subtype(checker.inference, right.type, { ...type, mutability })) return right;
  const lent = tryCoerce(checker, right, { ...type, sigil: "borrowed", mutability });
  return lent ?? rejectMismatch(checker, right.span, type, right.type);
}

function checkCompared(checker: Checker, left: Expression, node: ast.Expression): Expression {
  const right = checker.check(node, left.type);
  return commonSupertype(checker.inference, left.type, right.type)
    ? right
    : rejectMismatch(checker, right.span, left.type, right.type);
}
