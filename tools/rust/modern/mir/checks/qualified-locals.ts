/** Follows a qualifier, such as "needs dropping", from value to value through the locals of a body. */
import { at } from "../../diagnostics/diagnostic.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import type { Context } from "../../types/context.ts";
import { addBit, type BitSet, hasBit, removeBit } from "../dataflow/bit-set.ts";
import { type ForwardAnalysis, flowOf, solveForward } from "../dataflow/dataflow.ts";
import { rvalueOperands, terminatorOperands } from "../graph.ts";
import type { BlockId, MirBody, Operand, Place, Rvalue, Statement, Terminator } from "../mir.ts";
import { placeType } from "../places.ts";
import { constantMayHave, type Qualifier } from "../qualifiers.ts";
import { isIndirect } from "../visit.ts";

/** Gives a test of whether a place may have the qualifier just before the statement at `index` in a block. */
export function trackQualifier(
  cx: Context,
  env: ParamEnv,
  body: MirBody,
  qualifier: Qualifier,
): (place: Place, block: BlockId, index: number) => boolean {
  const inType = (place: Place): boolean => qualifier.inType(cx, env, placeType(body, place));
  const inPlace = (state: BitSet, place: Place): boolean =>
    inType(place) && (isIndirect(place) || hasBit(state, place.local));
  const inOperand = (state: BitSet, operand: Operand): boolean =>
    operand.kind === "constant"
      ? qualifier.inType(cx, env, operand.type) && constantMayHave(cx, qualifier, operand.value)
      : inPlace(state, operand.place);
  const inRvalue = (state: BitSet, value: Rvalue): boolean =>
    (value.kind === "aggregate" && value.type.kind === "adt" && qualifier.inAdt(cx, value.type.def)) ||
    rvalueOperands(value).some((operand) => inOperand(state, operand));
  const qualify = (state: BitSet, place: Place): void => {
    if (!isIndirect(place) && inType(place)) addBit(state, place.local);
  };

  const apply = (state: BitSet, step: Statement | Terminator): void => {
    if (step.kind === "storageDead") removeBit(state, step.local);
    if (step.kind !== "assign" && step.kind !== "call") return;
    const isQualified = step.kind === "call" || inRvalue(state, step.value);
    for (const operand of step.kind === "call" ? terminatorOperands(step) : rvalueOperands(step.value)) {
      if (operand.kind === "move" && operand.place.projections.length === 0) removeBit(state, operand.place.local);
    }
    // Anything may be written through a mutable borrow.
    const value = step.kind === "assign" ? step.value : null;
    if (value?.kind === "rawPointer" || (value?.kind === "ref" && value.borrow !== "shared"))
      qualify(state, value.place);
    if (isQualified) qualify(state, step.kind === "call" ? step.destination : step.place);
  };

  const steps = body.blocks.flatMap((block) => [...block.statements, block.terminator]);
  const analysis: ForwardAnalysis = {
    capacity: body.locals.length,
    enter: (state) => {
      for (let local = 1; local <= body.argumentCount; local++) addBit(state, local);
    },
    apply: (state, point) => apply(state, at(steps, point)),
  };
  const entries = solveForward(flowOf(body.blocks), analysis);
  return (place, block, index) => {
    const state = at(entries, block).slice();
    for (const statement of at(body.blocks, block).statements.slice(0, index)) apply(state, statement);
    return inPlace(state, place);
  };
}
