/** The steps by which variables get their values: patterns, captures, and the fields of a record update. */
import { fieldTypesOf } from "../../types/declarations/fields.ts";
import { partsOf } from "../../types/traverse.ts";
import type { BindingMode, Capture, Pattern } from "../../types/typed.ts";
import { fieldPlace, forEachMatchedPlace, type Place, variablePlace } from "../places.ts";
import type { ExpressionOf } from "../walk.ts";
import { addAccess, addStep, type Builder } from "./builder.ts";
import type { Demand } from "./operands.ts";

export function addPattern(builder: Builder, whole: Pattern, matched: Place): void {
  forEachMatchedPlace(whole, matched, (binding, source) => {
    if (binding.kind !== "binding") return;
    if (source.kind !== "temporary" || binding.mode.kind !== "value") {
      addAccess(builder, demandOfBinding(binding.mode), source, binding.span, { kind: "binding", binding, whole });
    }
    addStep(builder, { kind: "bind", binding, source });
  });
}

function demandOfBinding(mode: BindingMode): Demand {
  if (mode.kind === "reference") return mode.mutability === "mutable" ? "borrowMutably" : "borrow";
  return mode.kind === "value" ? "value" : "inspect";
}

const DEMAND_OF_CAPTURE: Record<Capture["mode"], Demand> = {
  reference: "borrow",
  copy: "copy",
  move: "move",
  byType: "value",
};

export function addCaptures(builder: Builder, closure: ExpressionOf<"closure">): void {
  for (const capture of closure.closure.captures) {
    const place = variablePlace(capture.variable, capture.span);
    addAccess(builder, DEMAND_OF_CAPTURE[capture.mode], place, capture.span, { kind: "capture", capture, closure });
  }
}

export function addRemainingFields(builder: Builder, compound: ExpressionOf<"compound">, base: Place): void {
  const { type, constructor: maker } = compound;
  const types = maker && type.kind === "adt" ? fieldTypesOf(maker, type) : partsOf(type);
  const given = new Set(compound.fields.map((field) => field.index));
  for (const [index, fieldType] of types.entries()) {
    if (given.has(index)) continue;
    const place = fieldPlace(base, maker, index, { type: fieldType, span: base.span });
    addAccess(builder, "value", place, base.span, { kind: "base", compound });
  }
}
