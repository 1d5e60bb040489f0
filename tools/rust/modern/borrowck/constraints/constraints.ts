/**
 * Type-checks a body's MIR once more, now with a variable for every region, and so collects the constraints between
 * them. They hold at all points of the body alike; only liveness tells points apart.
 */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import { type MirBody, type Place, RETURN_LOCAL, type TerminatorOf } from "../../mir/mir.ts";
import { paramEnvOf } from "../../traits/traits.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import type { Context } from "../../types/context.ts";
import { instantiateSignature } from "../../types/fold.ts";
import { HAS_OPAQUE, type Type } from "../../types/type.ts";
import {
  type Category,
  type Cause,
  createRegions,
  idOf,
  newRegion,
  type Regions,
  regionsIn,
  renumber,
} from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import { requireTypeOutlives, wellFormedOutlives } from "../regions/outlives.ts";
import { relate, subtype } from "../regions/relate.ts";
import { applyAscription, applyWrittenSignature } from "./annotations.ts";
import { signatureOfCallee } from "./casts.ts";
import { type HiddenType, revealOwnOpaqueTypes } from "./opaque.ts";
import { typeOfPlace } from "./places.ts";
import { enterBody } from "./signature.ts";
import type { TypedBody } from "./state.ts";
import { typeOfOperand, typeOfRvalue } from "./values.ts";

export function collectConstraints(
  cx: Context,
  body: MirBody,
  requirementsOf: TypedBody["requirementsOf"],
): { typed: TypedBody; hidden: HiddenType[] } {
  const regions = createRegions(cx, paramEnvOf(cx, body.owner));
  const signature = enterBody(regions, body);
  const localTypes = body.locals.map(({ type }) => renumber(regions, type));
  const typed: TypedBody = { cx, regions, body, signature, localTypes, borrowRegions: new Map(), requirementsOf };
  let point: Point = 0;
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind === "assign") {
        const { place, value, span } = statement;
        const cause: Cause = { category: assignmentCategory(body, place), span };
        const type = typeOfRvalue(typed, value, point, span);
        if (type) subtype(regions, type, typeOfPlace(typed, place, cause), cause);
      } else if (statement.kind === "ascribe") applyAscription(typed, statement);
      point++;
    }
    if (terminator.kind === "call") constrainCall(typed, terminator);
    point++;
  }
  if (body.owner.kind === "closure") applyWrittenSignature(typed, body.owner);
  return { typed, hidden: equateSignature(typed) };
}

function assignmentCategory({ owner, locals }: MirBody, place: Place): Category {
  if (place.projections.length > 0) return "assignment";
  if (place.local === RETURN_LOCAL)
    return owner.kind === "function" || owner.kind === "closure" ? "return" : "constant";
  return at(locals, place.local).info.kind === "variable" ? "assignment" : "boring";
}

function constrainCall(typed: TypedBody, call: TerminatorOf<"call">): void {
  const { regions, body } = typed;
  const { span, destination } = call;
  const boring: Cause = { category: "boring", span };
  const declared = signatureOfCallee(regions, typeOfOperand(typed, call.callee, boring));
  if (!declared) return;
  const { inputs, output } = instantiateSignature(declared, () => newRegion(regions));
  // The callee assumes that its parameters' and its result's types are well-formed.
  for (const { longer, shorter } of [...inputs, output].flatMap((type) => wellFormedOutlives(regions.cx, type))) {
    // `&'a <Map as Index<&'key K>>::Output` asks nothing of `'key` once the projection is normalised.
    const normal = longer.kind === "region" ? longer : normalizeWithRegions(regions, longer, boring);
    requireTypeOutlives(regions, normal, idOf(shorter), boring);
  }
  const result: Cause = { category: assignmentCategory(body, destination), span };
  subtype(regions, normalizeWithRegions(regions, output, boring), typeOfPlace(typed, destination, boring), result);
  constrainLentFuture(regions, inputs, typeOfPlace(typed, destination, boring), boring);
  const passing: Cause = call.source === "call" || call.source === "method" ? { category: "argument", span } : boring;
  for (const [index, arg] of call.args.entries()) {
    const input = inputs[index];
    const type = typeOfOperand(typed, arg, boring);
    if (input) subtype(regions, type, normalizeWithRegions(regions, input, boring), passing);
  }
}

/** The future of an `async` closure borrows from the closure and from the arguments of the call. */
function constrainLentFuture(regions: Regions, inputs: readonly Type[], future: Type, cause: Cause): void {
  const [receiver] = inputs;
  const callee = receiver?.kind === "ref" ? receiver.target : receiver;
  if (future.kind !== "coroutine" || callee?.kind !== "closure" || future.def.parent !== callee.def) return;
  for (const held of regionsIn(future.upvars)) {
    for (const input of inputs) requireTypeOutlives(regions, input, held, cause);
  }
}

function firstReturnedSpan(body: MirBody): Span {
  for (const { statements, terminator } of body.blocks) {
    const assignment = statements.find((each) => each.kind === "assign" && each.place.local === RETURN_LOCAL);
    if (assignment) return assignment.span;
    if (terminator.kind === "call" && terminator.destination.local === RETURN_LOCAL) return terminator.span;
  }
  return body.span;
}

function equateSignature({ cx, regions, body, signature, localTypes }: TypedBody): HiddenType[] {
  for (const [index, input] of signature.inputs.entries()) {
    const { span } = at(body.locals, index + 1);
    if (input) relate(regions, input, localTypes[index + 1], "invariant", { category: "internal", span });
  }
  if (!signature.output) return [];
  const { owner } = body;
  const { output, hidden } =
    owner.kind === "function" && signature.output.flags & HAS_OPAQUE
      ? revealOwnOpaqueTypes(regions, signature.output, typeckOf(cx, owner).hiddenTypes, firstReturnedSpan(body))
      : { output: signature.output, hidden: [] };
  const { span } = at(body.locals, RETURN_LOCAL);
  relate(regions, output, localTypes[RETURN_LOCAL], "invariant", { category: "internal", span });
  return hidden;
}
