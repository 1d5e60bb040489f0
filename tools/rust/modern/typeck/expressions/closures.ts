/** Closures, `async` blocks and `const` blocks. */
import { createLowering, identityArgs } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { ClosureDef, ExpressionOf, GenericParam } from "../../hir/hir.ts";
import { unify } from "../../infer/infer.ts";
import { ERASE_FREE_REGIONS, foldArgs } from "../../types/fold.ts";
import { boundRegion, constType, ERROR, fnPointerType, makeType } from "../../types/intern.ts";
import { counted } from "../../types/print.ts";
import { CLOSURE_KINDS, type GenericArgs, type Region, type Signature, type Type } from "../../types/type.ts";
import { checkCallableBody } from "../bodies.ts";
import { normalizedSignature } from "../callables.ts";
import {
  type Checker,
  type Expectation,
  fail,
  freshType,
  normalized,
  requirePredicate,
  requireTrait,
  requireWellFormed,
  tryStructurallyResolve,
} from "../checker.ts";
import { checkCoercible } from "../coercion/coerce.ts";
import { coercionTarget, hintedType } from "../expectation.ts";
import { type ClosureExpectation, deduceClosure, deduceFutureOutput } from "./closure-expectations.ts";

type Closure = ExpressionOf<"closure">;

/** The lifetimes that closures bind are made here, and negative numbers keep them apart from the front end's. */
let lastLifetimeId = 0;

function enclosingArgs(checker: Checker): GenericArgs {
  return foldArgs(identityArgs(checker.cx, checker.owner), ERASE_FREE_REGIONS);
}

/** A lifetime that is elided in a parameter's annotation is bound by the closure, as it would be by a function. */
function writtenSignature(checker: Checker, def: ClosureDef): Signature {
  const item = def.item();
  const bound = [...item.bound];
  function bindLifetime(): Region {
    const param: GenericParam = {
      kind: "lifetime",
      id: --lastLifetimeId,
      name: "'_",
      span: def.span,
      owner: def,
      origin: "binder",
      default: null,
      constType: null,
      mayDangle: false,
    };
    bound.push(param);
    return boundRegion(param);
  }
  const lowering = createLowering(checker.cx, checker.owner, {
    type: (span) => freshType(checker, span),
    region: bindLifetime,
  });
  const inputs = item.inputs.map((input) => lowering.type(input));
  const output = item.output ? checker.lowering.type(item.output) : freshType(checker, def.span);
  for (const [index, input] of inputs.entries()) requireWellFormed(checker, input, at(item.inputs, index).span);
  return { bound, inputs, output, isUnsafe: false, isVariadic: false, abi: "Rust" };
}

/** An `async` closure returns a future, whose output is what is written after `->`. */
function futureOf(checker: Checker, output: Type, { span }: ClosureDef): Type {
  const { cx } = checker;
  const future = freshType(checker, span);
  requireTrait(checker, cx.lang("future_trait"), [future], span);
  requirePredicate(
    checker,
    { kind: "projection", def: cx.lang("future_output"), args: [future], type: output, bound: [], span },
    span,
  );
  return future;
}

/** The expected signature is preferred to the written one, since it knows which lifetimes are higher-ranked. */
function chooseSignature(
  checker: Checker,
  def: ClosureDef,
  written: Signature,
  expectation: ClosureExpectation,
): Signature {
  const { isAsync } = def.item();
  const own = isAsync ? { ...written, output: futureOf(checker, written.output, def) } : written;
  const deduced = expectation.signature;
  if (!deduced || def.item().bound.length > 0) return own;
  if (deduced.inputs.length !== own.inputs.length) {
    const message = `closure is expected to take ${counted(deduced.inputs.length, "argument")}, but it takes ${counted(own.inputs.length, "argument")}`;
    return {
      ...own,
      inputs: own.inputs.map(() => ERROR),
      output: fail(checker, { code: "E0593", span: def.span, message }),
    };
  }
  const output = expectation.isAsync ? futureOf(checker, deduced.output, def) : deduced.output;
  const expected = { ...own, bound: deduced.bound, inputs: deduced.inputs, output };
  const asType = (signature: Signature): Type => fnPointerType(normalizedSignature(checker, signature, def.span));
  // Where the two disagree, the bound that was expected reports it.
  return unify(checker.infer, asType(own), asType(expected)) ? expected : own;
}

function checkClosure(checker: Checker, expression: Closure, expected: Type | null): Type {
  const { def, span } = expression;
  const { body, inputs } = def.item();
  const expectation = deduceClosure(checker, expected);
  const written = writtenSignature(checker, def);
  const signature = chooseSignature(checker, def, written, expectation);
  if (!def.item().isAsync) checker.results.writtenTypes.set(expression, fnPointerType(written));
  const inside = normalizedSignature(checker, signature, span);
  for (const [index, pattern] of body.params.entries()) {
    if (inputs[index]?.kind === "infer") checker.unannotated.push({ pattern, type: at(inside.inputs, index) });
  }
  if (def.item().isAsync) checker.asyncBodies.add(body.value);
  checkCallableBody(checker, body, inside.inputs, inside.output);
  // The future of an `async` closure was checked last. What it may borrow depends on how the closure is called.
  const future = def.item().isAsync ? checker.closures.at(-1) : undefined;
  if (future) future.expectedKind = expectation.kind;
  checker.closures.push({ def, expectedKind: expectation.kind, deferredCalls: [] });
  return makeType({
    kind: "closure",
    def,
    args: enclosingArgs(checker),
    signature: normalized(checker, fnPointerType(signature), span),
    upvars: freshType(checker, span),
    closureKind: expectation.kind ? constType(CLOSURE_KINDS.indexOf(expectation.kind)) : freshType(checker, span),
  });
}

function checkAsyncBlock(checker: Checker, block: Closure, expected: Type | null): Type {
  const { def, span } = block;
  // A written `async` block learns its output only from its own body.
  const declared = checker.asyncBodies.has(block) ? deduceFutureOutput(checker, expected) : null;
  const output = normalized(checker, declared ?? freshType(checker, span), span);
  checkCallableBody(checker, def.item().body, [], output);
  checker.closures.push({ def, expectedKind: null, deferredCalls: [] });
  return makeType({ kind: "coroutine", def, args: enclosingArgs(checker), output, upvars: freshType(checker, span) });
}

function checkConstBlock(checker: Checker, { def, span }: Closure, expectation: Expectation): Type {
  const { returns } = checker;
  checker.returns = null;
  const type = checkCoercible(checker, def.item().body.value, coercionTarget(checker, expectation, span));
  checker.returns = returns;
  return type;
}

export function checkClosureExpression(checker: Checker, expression: Closure, expectation: Expectation): Type {
  const { form } = expression.def.item();
  const hint = hintedType(checker, expectation);
  const expected = hint && tryStructurallyResolve(checker, hint);
  let type: Type;
  if (form === "constBlock") type = checkConstBlock(checker, expression, expectation);
  else
    type =
      form === "closure" ? checkClosure(checker, expression, expected) : checkAsyncBlock(checker, expression, expected);
  checker.results.closureTypes.set(expression.def, type);
  return type;
}
