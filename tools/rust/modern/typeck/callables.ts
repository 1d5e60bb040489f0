/** The signatures of functions, constructors, function pointers and closures, as a body sees them. */
import type { Span } from "../../common/span.ts";
import { signatureOf } from "../collect/collect.ts";
import { bug } from "../diagnostics/diagnostic.ts";
import type { ClosureDef, Definition, Expression, FunctionDef, VariantDef } from "../hir/hir.ts";
import { forEachSubexpression } from "../hir/walk.ts";
import { shallowResolve } from "../infer/infer.ts";
import { foldSignature, instantiateSignature, substitute, substitution } from "../types/fold.ts";
import { fnPointerType } from "../types/intern.ts";
import type { GenericArgs, Signature, Type, TypeOf } from "../types/type.ts";
import { type Checker, normalized } from "./checker.ts";

export function normalizedSignature(checker: Checker, signature: Signature, span: Span): Signature {
  const { inputs, output } = instantiateSignature(signature);
  return {
    ...signature,
    bound: [],
    inputs: inputs.map((input) => normalized(checker, input, span)),
    output: normalized(checker, output, span),
  };
}

/** The signature for one call. */
export function calledSignature(
  checker: Checker,
  def: FunctionDef | VariantDef,
  args: GenericArgs,
  span: Span,
): Signature {
  // The late-bound lifetimes go first, so that they cannot be confused with those in the arguments.
  const signature = instantiateSignature(signatureOf(checker.cx, def));
  return normalizedSignature(checker, foldSignature(signature, substitution(args)), span);
}

/** The function pointer to which a function item coerces, not yet normalised. */
export function pointerTo(checker: Checker, item: TypeOf<"fnItem">): Type {
  return substitute(fnPointerType(signatureOf(checker.cx, item.def)), item.args);
}

export function closureSignature(checker: Checker, closure: TypeOf<"closure">): Signature {
  const pointer = shallowResolve(checker.infer, closure.signature);
  return pointer.kind === "fnPointer" ? pointer.signature : bug("a closure without a signature");
}

/** Whether the closure names a variable from outside, which is known before its captures are analysed. */
export function mentionsOuterVariable(def: ClosureDef): boolean {
  const inside = new Set<Definition>([def]);
  let found = false;
  function visit(expression: Expression): void {
    if (expression.kind === "closure") {
      inside.add(expression.def);
      visit(expression.def.item().body.value);
    }
    const resolution =
      expression.kind === "path" && expression.path.kind === "resolved" ? expression.path.resolution : null;
    if (resolution?.kind === "local" && !inside.has(resolution.local.owner)) found = true;
    forEachSubexpression(expression, visit);
  }
  visit(def.item().body.value);
  return found;
}
