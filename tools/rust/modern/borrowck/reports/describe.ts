/** Names places as the user wrote them, and finds the closures behind accesses. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { typeckRoot } from "../../hir/definitions.ts";
import type { ClosureDef, VariantDef } from "../../hir/hir.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import { ENVIRONMENT_LOCAL, type MirBody, type Operand, type Place } from "../../mir/mir.ts";
import { isSamePlace, placeType } from "../../mir/places.ts";
import type { Capture } from "../../typeck/results.ts";
import { typeckOf } from "../../typeck/typeck.ts";
import type { Type } from "../../types/type.ts";
import type { Checker } from "../checks/checker.ts";
import { statementAt } from "../loans/accesses.ts";

type Subject = Pick<Checker, "cx" | "body">;

/** The capture that a place lies in, and how many of the place's steps lead to the captured variable itself. */
export function upvarOf(body: MirBody, { local, projections }: Place): { capture: Capture; length: number } | null {
  if (local !== ENVIRONMENT_LOCAL || body.upvars.length === 0) return null;
  const position = projections[0]?.kind === "deref" ? 1 : 0;
  const field = projections[position];
  if (field?.kind !== "field") return null;
  const capture = at(body.upvars, field.index);
  const isThroughReference = capture.mode !== "move" && projections[position + 1]?.kind === "deref";
  return { capture, length: position + (isThroughReference ? 2 : 1) };
}

function fieldName(base: Type | undefined, variant: VariantDef | null, index: number): string {
  const owner = variant ?? (base?.kind === "adt" ? base.def.item().variants[0] : null);
  return owner?.item().fields[index]?.name ?? String(index);
}

/** Dereferences before a field or index are left out, as they are in source. */
function withSteps(root: string, base: Type | undefined, steps: Place["projections"]): string {
  let text = root;
  let stars = "";
  let variant: VariantDef | null = null;
  for (const [position, step] of steps.entries()) {
    const before = position === 0 ? base : steps[position - 1]?.type;
    if (step.kind === "field") text += `.${fieldName(before, variant, step.index)}`;
    else if (step.kind === "index") text += "[_]";
    else if (step.kind === "constantIndex" || step.kind === "subslice") text += "[..]";
    stars = step.kind === "deref" ? `${stars}*` : "";
    variant = step.kind === "downcast" ? step.variant : null;
  }
  return stars + text;
}

/** Null for a temporary. */
export function placeName({ cx, body }: Subject, place: Place): string | null {
  const upvar = upvarOf(body, place);
  if (upvar) {
    const { local, projections } = upvar.capture;
    const type = typeckOf(cx, typeckRoot(body.owner)).types.get(local);
    return withSteps(local.name, type, [...projections, ...place.projections.slice(upvar.length)]);
  }
  const { info, type } = at(body.locals, place.local);
  if (info.kind === "variable") return withSteps(info.local.name, type, place.projections);
  if (info.kind !== "guardRef" && info.kind !== "staticRef") return null;
  const name = info.kind === "guardRef" ? info.local.name : info.def.name;
  return withSteps(name, place.projections[0]?.type, place.projections.slice(1));
}

/** The name in backquotes, or `fallback` for a temporary. */
export function quoted(checker: Subject, place: Place, fallback = "value"): string {
  const name = placeName(checker, place);
  return name === null ? fallback : `\`${name}\``;
}

export interface CaptureSite {
  def: ClosureDef;
  /** The use inside the closure that caused the capture. */
  useSpan: Span;
  what: "closure" | "async block";
}

/** The closure, if any, that is made at or just after `point` with `place` among its operands. */
export function captureSite({ cx, body, points }: Checker, point: Point, place: Place): CaptureSite | null {
  const { span } = statementAt(points, point) ?? { span: null };
  const isPlace = (operand: Operand): boolean => operand.kind !== "constant" && isSamePlace(operand.place, place);
  for (let next = point; ; next++) {
    const statement = statementAt(points, next);
    if (!statement || statement.span.start !== span?.start) return null;
    const value = statement.kind === "assign" ? statement.value : null;
    if (value?.kind !== "aggregate" || (value.type.kind !== "closure" && value.type.kind !== "coroutine")) continue;
    const { def, kind } = value.type;
    const capture = typeckOf(cx, typeckRoot(body.owner)).captures.get(def)?.[value.operands.findIndex(isPlace)];
    return capture ? { def, useSpan: capture.span, what: kind === "closure" ? "closure" : "async block" } : null;
  }
}

/** What a place lies behind, to finish a sentence such as "which is behind …". */
export function pointerText(body: MirBody, place: Place, length: number): string {
  const pointer = placeType(body, place, length);
  if (pointer.kind === "pointer") return `a \`*${pointer.mutable ? "mut" : "const"}\` pointer`;
  return pointer.kind === "ref" && pointer.mutable ? "a mutable reference" : "a shared reference";
}
