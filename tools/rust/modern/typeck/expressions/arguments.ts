/** Checks the arguments of a call against a signature. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { Definition, Expression } from "../../hir/hir.ts";
import { unify } from "../../infer/infer.ts";
import { ERROR } from "../../types/intern.ts";
import { counted } from "../../types/print.ts";
import type { Signature, Type } from "../../types/type.ts";
import {
  type Checker,
  type Expectation,
  isErroneous,
  quoted,
  requireSized,
  resolveWithObligations,
  selectObligations,
  structurallyResolve,
} from "../checker.ts";
import { tryCoerce } from "../coercion/coerce.ts";
import { expectedInputs, forRvalue, hasType, requiredType } from "../expectation.ts";
import { reportMismatch } from "../mismatch.ts";

export interface Call {
  /** Of the callee or the method's name. */
  span: Span;
  args: readonly Expression[];
  /** Without the receiver of a method call. */
  signature: Signature;
  /** What messages call the callee. */
  kind: string;
  def: Definition | null;
}

interface Mismatch {
  argument: Expression;
  expected: Type;
  found: Type;
}

/** After an error in the callee, the arguments may still hold errors of their own. */
export function checkIgnoredArguments(checker: Checker, args: readonly Expression[]): Type {
  for (const argument of args) checker.expression(argument, hasType(ERROR));
  return ERROR;
}

function checkArgument(checker: Checker, argument: Expression, formal: Type, hint: Type): Mismatch | null {
  const expectation = forRvalue(checker, hint);
  const found = checker.expression(argument, expectation);
  const expected = resolveWithObligations(checker, requiredType(checker, expectation) ?? formal);
  requireSized(checker, formal, argument.span);
  const fits = tryCoerce(checker, argument, found, expected, true) && unify(checker.infer, formal, expected);
  return fits || isErroneous(checker, expected, found) ? null : { argument, expected, found };
}

/** C widens small types that are passed to `...`, so Rust makes the caller do it. */
function checkVariadicArgument(checker: Checker, argument: Expression): void {
  const type = structurallyResolve(checker, checker.expression(argument, null), argument.span);
  const isNarrow =
    (type.kind === "int" && type.bits < 32) || (type.kind === "float" && type.bits < 64) || type.kind === "bool";
  if (isNarrow || type.kind === "fnItem") {
    checker.cx.error({
      code: "E0617",
      span: argument.span,
      message: `can't pass ${quoted(checker, type)} to a variadic function`,
    });
  }
}

function reportArgumentCount(checker: Checker, { span, args, signature, kind, def }: Call): void {
  const expected = `${signature.isVariadic ? "at least " : ""}${counted(signature.inputs.length, "argument")}`;
  checker.cx.error({
    code: signature.isVariadic ? "E0060" : kind === "closure" ? "E0057" : "E0061",
    span,
    message: `this ${kind} takes ${expected} but ${counted(args.length, "argument")} ${args.length === 1 ? "was" : "were"} supplied`,
    notes: def ? [{ span: def.span, text: `${kind} defined here` }] : [],
  });
}

function reportMismatches(checker: Checker, call: Call, mismatches: readonly Mismatch[]): void {
  const [first, second] = mismatches;
  if (first && !second) reportMismatch(checker, first.argument.span, first.expected, first.found);
  if (!second) return;
  const notes = mismatches.map(({ argument, expected, found }) => ({
    span: argument.span,
    text: `expected ${quoted(checker, expected)}, found ${quoted(checker, found)}`,
  }));
  checker.cx.error({ code: "E0308", span: call.span, message: `arguments to this ${call.kind} are incorrect`, notes });
}

function isClosure(expression: Expression): boolean {
  return expression.kind === "closure" && expression.def.item().form === "closure";
}

/** Gives the call's type. */
export function checkArguments(checker: Checker, call: Call, expectation: Expectation): Type {
  const { args } = call;
  const { inputs, output, isVariadic } = call.signature;
  if (isVariadic ? args.length < inputs.length : args.length !== inputs.length) {
    reportArgumentCount(checker, call);
    checkIgnoredArguments(checker, args);
    return output;
  }
  const hints = expectedInputs(checker, expectation, output, inputs);
  const mismatches: Mismatch[] = [];
  // Closures come last, so that the other arguments can tell the types of their parameters.
  for (const wantsClosures of [false, true]) {
    if (wantsClosures && args.some(isClosure)) selectObligations(checker);
    for (const [index, formal] of inputs.entries()) {
      const argument = at(args, index);
      const mismatch =
        isClosure(argument) === wantsClosures ? checkArgument(checker, argument, formal, at(hints, index)) : null;
      if (mismatch) mismatches.push(mismatch);
    }
  }
  for (const argument of args.slice(inputs.length)) checkVariadicArgument(checker, argument);
  reportMismatches(checker, call, mismatches);
  return output;
}
