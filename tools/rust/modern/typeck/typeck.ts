/**
 * Infers and checks the types of one body, with the closures in it. Programs depend on the order in which rustc learns
 * things, so this follows it: one walk from left to right that passes expectations down (`expressions/`, `patterns/`),
 * looks up methods (`methods/`) and inserts coercions (`coercion/`) with what is known so far, and leaves trait bounds
 * pending until they can be decided. `finish.ts` then settles what is still open, and `writeback.ts` gives the results.
 * Regions play no part here.
 */

import type { Span } from "../../common/span.ts";
import { createLowering, itemBoundsOf, signatureOf, typeOf } from "../collect/collect.ts";
import { acyclicQuery } from "../collect/cycles.ts";
import { required } from "../diagnostics/diagnostic.ts";
import { bodyOf } from "../hir/definitions.ts";
import type { Body, BodyOwner, FunctionDef, OpaqueDef } from "../hir/hir.ts";
import { createInfer, newVariable } from "../infer/infer.ts";
import { createFulfillment, paramEnvOf } from "../traits/traits.ts";
import type { Context } from "../types/context.ts";
import {
  eraseRegions,
  type Folder,
  foldChildren,
  foldPredicate,
  keepRegion,
  substitutePredicate,
} from "../types/fold.ts";
import { ERASED, ERROR } from "../types/intern.ts";
import { HAS_OPAQUE, type Type } from "../types/type.ts";
import { checkCallableBody } from "./bodies.ts";
import {
  type Checker,
  fail,
  freshType,
  hasErrors,
  normalized,
  requirePredicate,
  requireSized,
  requireTrait,
  selectObligations,
} from "./checker.ts";
import { checkCoercible } from "./coercion/coerce.ts";
import { isPlainlyUnsized } from "./expectation.ts";
import { checkExpression } from "./expressions/expressions.ts";
import { finishInference } from "./finish.ts";
import type { TypeckResults } from "./results.ts";
import { writeBack } from "./writeback.ts";

function emptyResults(owner: BodyOwner): TypeckResults {
  return {
    owner,
    hasErrors: false,
    types: new Map(),
    adjustments: new Map(),
    callees: new Map(),
    paths: new Map(),
    fieldIndexes: new Map(),
    offsetPaths: new Map(),
    bindingModes: new Map(),
    patternDerefs: new Map(),
    writtenTypes: new Map(),
    writtenArgs: new Map(),
    closureTypes: new Map(),
    captures: new Map(),
    hiddenTypes: new Map(),
    returnType: ERROR,
  };
}

function createChecker(cx: Context, owner: BodyOwner): Checker {
  const infer = createInfer(cx, paramEnvOf(cx, owner));
  const checker: Checker = {
    cx,
    owner,
    infer,
    fulfillment: createFulfillment(infer),
    lowering: createLowering(cx, owner, { type: (span) => newVariable(infer, span), region: () => ERASED }),
    results: emptyResults(owner),
    expression: (expression, expectation) => checkExpression(checker, expression, expectation),
    diverges: false,
    returns: null,
    breakables: new Map(),
    divergingVariables: [],
    closures: [],
    unannotated: [],
    afterFallback: [],
    mustBeSized: [],
    asyncBodies: new Set(),
    macroArguments: new Map(),
    errorsBefore: cx.errorCount(),
  };
  return checker;
}

/** Each `impl Trait` in the function's own return type becomes a variable that must meet its bounds. */
function withHiddenTypes(checker: Checker, output: Type): Type {
  const { hiddenTypes } = checker.results;
  const folder: Folder = {
    type: (type) => {
      if (!(type.flags & HAS_OPAQUE)) return type;
      if (type.kind !== "opaque" || type.def.parent !== checker.owner) return foldChildren(type, folder);
      const known = hiddenTypes.get(type.def);
      if (known) return known;
      const { span } = type.def;
      const hidden = freshType(checker, span);
      hiddenTypes.set(type.def, hidden);
      for (const bound of itemBoundsOf(checker.cx, type.def)) {
        requirePredicate(checker, foldPredicate(substitutePredicate(bound, type.args), folder), span);
      }
      return hidden;
    },
    region: keepRegion,
  };
  return folder.type(eraseRegions(output));
}

/** An unsized parameter or result is reported before the mismatches that follow from it. */
function requireSizedNow(checker: Checker, type: Type, span: Span): void {
  requireSized(checker, type, span);
  if (!isPlainlyUnsized(type)) return;
  requireTrait(checker, checker.cx.lang("sized"), [type], span);
  selectObligations(checker);
}

function declaredOutput(checker: Checker, output: Type, span: Span): Type {
  if (output.kind === "dyn") {
    const help = "return `impl Trait` if it is always the same type, or else `Box<dyn Trait>`";
    return fail(checker, {
      code: "E0746",
      span,
      message: "return type cannot be a trait object without pointer indirection",
      help,
    });
  }
  const type = normalized(checker, withHiddenTypes(checker, output), span);
  requireSizedNow(checker, type, span);
  return type;
}

function checkFunction(checker: Checker, def: FunctionDef, body: Body): void {
  const signature = signatureOf(checker.cx, def);
  const written = def.item();
  const inputs = signature.inputs.map((input, index) => {
    const { span } = written.inputs[index] ?? def;
    const type = normalized(checker, input, span);
    requireSizedNow(checker, type, span);
    return type;
  });
  checker.results.returnType = declaredOutput(checker, signature.output, written.output?.span ?? def.span);
  if (written.isAsync) checker.asyncBodies.add(body.value);
  checkCallableBody(checker, body, inputs, checker.results.returnType);
}

const inProgress = new Set<BodyOwner>();

function checkOwner(cx: Context, owner: BodyOwner): TypeckResults {
  const checker = createChecker(cx, owner);
  const { results } = checker;
  const body = required(bodyOf(owner), `body of \`${owner.name}\``);
  inProgress.add(owner);
  try {
    if (owner.kind === "function") {
      checkFunction(checker, owner, body);
    } else {
      results.returnType = normalized(checker, typeOf(cx, owner), owner.span);
      checkCoercible(checker, body.value, results.returnType);
    }
    finishInference(checker);
    writeBack(checker);
  } finally {
    inProgress.delete(owner);
  }
  results.hasErrors ||= hasErrors(checker);
  return results;
}

export const typeckOf: (cx: Context, owner: BodyOwner) => TypeckResults = acyclicQuery(
  (owner: BodyOwner) => `type-checking ${owner.name ? `\`${owner.name}\`` : "this constant"}`,
  (owner) => ({ ...emptyResults(owner), hasErrors: true }),
  checkOwner,
);

export function isBeingChecked(owner: BodyOwner): boolean {
  return inProgress.has(owner);
}

export function hiddenType(cx: Context, def: OpaqueDef): Type | null {
  const owner = def.parent;
  if (owner?.kind !== "function" || !owner.item().body || isBeingChecked(owner)) return null;
  return typeckOf(cx, owner).hiddenTypes.get(def) ?? ERROR;
}
