/** What named functions, closures and the methods of objects share: parameters, and a body that gives the result. */
import { bug } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { defaultMode } from "../default-mode.ts";
import { subtype } from "../inference/unify.ts";
import { eraseBoundRegions } from "../substitute.ts";
import { settledMode } from "../traverse.ts";
import { type ParameterType, type Signature, shallow, type Type } from "../type.ts";
import type { Closure, Expression, Parameter, Variable } from "../typed.ts";
import { checkBlock } from "./blocks.ts";
import { type Checker, conditionally, type Frame, inFrame } from "./checker.ts";
import { rejectMismatch } from "./demands.ts";
import { neverFinishes } from "./nodes.ts";
import { checkPattern } from "./patterns.ts";

export function checkParameter(
  checker: Checker,
  node: ast.Pattern,
  declared: ParameterType | undefined,
  origin: Variable["origin"] = "parameter",
): Parameter {
  const { type, mode } = declared ?? bug("a signature lacks one of its parameters");
  const pattern = checkPattern(checker, node, type, origin);
  const parameter: Parameter = { pattern, type, mode: "owned", annotation: null };
  // A closure's modes may be inferred along with its types.
  checker.afterInference.push(() => {
    parameter.mode = settledMode(mode) ?? defaultMode(type, checker.environment.edition);
    if (pattern.kind === "binding") pattern.variable.mode = parameter.mode;
  });
  return parameter;
}

/** A body without a last expression need not match the result: the flow checks see whether its end is reached. */
export function checkFunctionBody(checker: Checker, node: ast.Block, result: Type): Expression {
  const block = checkBlock(checker, node, result);
  const { tail } = block;
  // The braces of a closure are an expression of their own, which has no type to match once it diverges.
  const last = tail && !(checker.frame.parent && neverFinishes(block)) ? tail : block;
  if (subtype(checker.inference, last.type, result) || !tail) return block;
  const help = explainResult(result, tail);
  return rejectMismatch(checker, tail.span, result, tail.type, { ...(help && { help }) });
}

function explainResult(result: Type, tail: Expression): string | null {
  if (shallow(result).kind === "unit")
    return "nothing is returned here: declare a result with `->`, or drop the value with `;`";
  if (tail.kind === "if" && !tail.alternative) return "an `if` without `else` has no value: add an `else`";
  return shallow(tail.type).kind === "unit"
    ? "the last expression is the result, and one that ends with `;` gives `()`"
    : null;
}

/** Checks a function that stands inside another. */
export function checkInFrame(
  checker: Checker,
  frame: Frame,
  node: { signature: ast.SignatureNode; body: ast.Block },
  signature: Signature,
): Closure {
  const inside = eraseBoundRegions(signature);
  return inFrame(checker, frame, () => {
    const parameters = node.signature.parameters.map(({ pattern, type }, index) => {
      const parameter = checkParameter(checker, pattern, inside.parameters[index]);
      if (type.kind !== "infer") parameter.annotation = signature.parameters[index]?.type ?? null;
      return parameter;
    });
    const body = conditionally(checker, () => checkFunctionBody(checker, node.body, inside.result));
    const resultAnnotation = node.signature.result.kind === "infer" ? null : signature.result;
    return { parameters, resultAnnotation, captures: [...frame.captures.values()], body, loop: null };
  });
}
