/** Calls and `bind`. */

import type { Span } from "../../../common/span.ts";
import { abandon, reportUnrecovered } from "../../diagnostics/error-log.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { countText } from "../declarations/path-arguments.ts";
import { bitsOf } from "../declarations/primitives.ts";
import { eraseBoundRegions } from "../substitute.ts";
import type { FunctionType, ParameterType, Signature } from "../type.ts";
import type { CallForm, Expression } from "../typed.ts";
import { compoundOf } from "./aggregates.ts";
import { type Checker, type Obligation, quoted, type Written } from "./checker.ts";
import { checkCoercing } from "./coercions.ts";
import { knownType } from "./demands.ts";
import { abandoned, neverFinishes } from "./nodes.ts";
import { solve, solveSettlingLiterals } from "./obligations.ts";
import { checkPiece } from "./recovery.ts";

/** What is called, with the bounds that it has to meet. */
export interface Callee {
  value: Expression;
  form: CallForm;
  obligations: Obligation[];
  /** Whether the program names it, as against the expansion of one of the library's macros. */
  isWritten: boolean;
}

export function makeCallee(checker: Checker, form: CallForm, isWritten: boolean, make: () => Expression): Callee {
  const earlier = checker.obligations.length;
  const value = make();
  return { value, form, obligations: checker.obligations.slice(earlier), isWritten };
}

export function functionTypeOf(checker: Checker, callee: Expression): FunctionType {
  const type = knownType(checker, callee.type, callee.span);
  if (type.kind === "function") return type;
  return reject("type", callee.span, `mismatched types: expected a function, found ${quoted(checker, type)}`);
}

export function calledSignature(checker: Checker, callee: Expression): Signature {
  return eraseBoundRegions(functionTypeOf(checker, callee).signature);
}

function checkCallee(checker: Checker, node: ast.Expression): Callee {
  const isWritten = !node.span.file.isLibrary && (node.kind !== "path" || node.path.root !== "library");
  return makeCallee(checker, "call", isWritten, () => checker.check(node));
}

export function checkCall(checker: Checker, node: Written<"call">): Expression {
  const callee = checkCallee(checker, node.callee);
  if (neverFinishes(callee.value)) return abandoned([callee.value], node.span);
  return finishCall(checker, callee, [], node.arguments, node.span);
}

/** `leading` are the arguments that are checked already. `blamed` is where a wrong number of them is reported. */
export function finishCall(
  checker: Checker,
  callee: Callee,
  leading: Expression[],
  nodes: ast.Expression[],
  span: Span,
  blamed: Span = span,
): Expression {
  const { value } = callee;
  const signature = calledSignature(checker, value);
  const checked = checkArguments(checker, callee, signature, leading.length, nodes, blamed);
  const values = [...leading, ...checked.filter((argument) => argument !== null)];
  if (value.kind === "constructor") return compoundOf(value.constructor, values, signature.result, span);
  return { kind: "call", form: callee.form, callee: value, arguments: values, type: signature.result, span };
}

/** Closures come last, so that the other arguments have told what can be known about their parameters. */
function checkArguments(
  checker: Checker,
  callee: Callee,
  signature: Signature,
  skipped: number,
  nodes: (ast.Expression | null)[],
  blamed: Span,
): (Expression | null)[] {
  const parameters = signature.parameters.slice(skipped);
  if (signature.isVariadic ? nodes.length < parameters.length : nodes.length !== parameters.length) {
    const takes = `${signature.isVariadic ? "at least " : ""}${countText(parameters.length, "argument")}`;
    reportUnrecovered("type", blamed, `this function takes ${takes}, but is given ${nodes.length}`);
    // Nothing tells which argument was meant for which parameter, so only errors inside them are looked for.
    for (const node of nodes) if (node && node.kind !== "closure") checkPiece(checker, () => checker.check(node));
    return [];
  }
  for (const node of nodes) if (node?.kind === "closure") checker.directValues.add(node);
  const check = (node: ast.Expression, parameter: ParameterType | undefined): Expression =>
    parameter ? checkCoercing(checker, node, parameter.type) : checkVariadicArgument(checker, node);
  const values = nodes.map((node, index) => (node && node.kind !== "closure" ? check(node, parameters[index]) : null));
  resolveBounds(checker, callee);
  return nodes.map((node, index) => values[index] ?? (node && check(node, parameters[index])));
}

export function resolveBounds(checker: Checker, { value, obligations, isWritten }: Callee): void {
  if (obligations.length === 0) return;
  const { resolvesBoundsAtCalls } = checker.rules;
  // The early library has bounds where the real one repeated its code for each type.
  const hasRealBounds = resolvesBoundsAtCalls || (value.kind === "function" && !value.definition.crate.isLibrary);
  for (const obligation of obligations) obligation.isDeferred = isWritten && hasRealBounds;
  if (!resolvesBoundsAtCalls) return;
  (isWritten ? solveSettlingLiterals : solve)(checker, obligations);
}

/**
 * Checks an argument of a variadic C function. The compiler required small numbers to be widened explicitly, as C would
 * widen them.
 */
function checkVariadicArgument(checker: Checker, node: ast.Expression): Expression {
  const value = checker.check(node);
  const type = knownType(checker, value.type, value.span);
  const isNarrowInteger = type.kind === "bool" || (type.kind === "integer" && bitsOf(type.name) < 32);
  if (!isNarrowInteger && !(type.kind === "float" && type.name === "f32")) return value;
  return reject("type", value.span, `${quoted(checker, type)} cannot be passed to a variadic function`, {
    help: `cast it to \`${isNarrowInteger ? "c_int" : "c_double"}\``,
  });
}

export function checkBind(checker: Checker, node: Written<"bind">): Expression {
  const callee = checkCallee(checker, node.callee);
  const signature = calledSignature(checker, callee.value);
  const values = checkArguments(checker, callee, signature, 0, node.arguments, node.span);
  if (values.length !== node.arguments.length) abandon();
  return partialApplication(checker, callee.value, values, node.span);
}

/** A closure that takes the arguments which are null here. */
export function partialApplication(
  checker: Checker,
  callee: Expression,
  values: (Expression | null)[],
  span: Span,
): Expression {
  const original = functionTypeOf(checker, callee);
  const parameters = original.signature.parameters.filter((_, index) => values[index] === null);
  const signature = { ...original.signature, parameters, abi: null, constraints: [] };
  const type = { ...original, sigil: original.sigil === "bare" ? "managed" : original.sigil, signature };
  return { kind: "bind", callee, arguments: values, type, span };
}
