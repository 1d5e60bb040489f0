/** Gives each local of a MIR body its registers or its slot, and finds the places and operands that start from them. */
import { at, required } from "../diagnostics/diagnostic.ts";
import { layoutOf } from "../layout/layout.ts";
import { monomorphize } from "../layout/monomorphic.ts";
import type { Layout } from "../layout/shape.ts";
import { i64 } from "../lir/lir.ts";
import { I64 } from "../lir/operations.ts";
import { rvalueOperands, terminatorOperands } from "../mir/graph.ts";
import type { LocalId, MirBody, Place as MirPlace, Operand, Projection } from "../mir/mir.ts";
import { query } from "../types/context.ts";
import type { GenericArgs, Type } from "../types/type.ts";
import { declareParam, declareResult } from "./abi.ts";
import { type Builder, compute } from "./builder.ts";
import { checkNotNull } from "./checks.ts";
import { constantOperand } from "./constants.ts";
import {
  addressOfPlace,
  copyToSlot,
  dereference,
  downcast,
  elementOf,
  fieldOf,
  lengthOf,
  type Place,
  partOf,
  readFirst,
  slotPlace,
  temporary,
} from "./places.ts";

export interface Frame {
  b: Builder;
  body: MirBody;
  args: GenericArgs;
  /** Each is made at its first use. */
  locals: (Place | undefined)[];
  addressed: ReadonlySet<LocalId>;
}

/** The locals that are borrowed, or indexed by a variable. */
const addressedLocals = query((_, body: MirBody): Set<LocalId> => {
  const addressed = new Set<LocalId>();
  const visit = ({ local, projections }: MirPlace, isBorrowed = false): void => {
    const first = projections.find(({ kind }) => kind === "deref" || kind === "index");
    if (first ? first.kind === "index" : isBorrowed) addressed.add(local);
  };
  const visitOperands = (operands: readonly Operand[]): void => {
    for (const operand of operands) if (operand.kind !== "constant") visit(operand.place);
  };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind !== "assign") continue;
      const { value } = statement;
      visit(statement.place);
      visitOperands(rvalueOperands(value));
      if ("place" in value) visit(value.place, value.kind === "ref" || value.kind === "rawPointer");
    }
    visitOperands(terminatorOperands(terminator));
    if (terminator.kind === "call") visit(terminator.destination);
    else if (terminator.kind === "drop") visit(terminator.place);
  }
  return addressed;
});

export function layoutIn({ b, args }: Frame, type: Type): Layout {
  return layoutOf(b.cx, monomorphize(b.cx, type, args));
}

export function enterFrame(b: Builder, body: MirBody, args: GenericArgs): Frame {
  const frame: Frame = { b, body, args, locals: [], addressed: addressedLocals(b.cx, body) };
  for (let local = 0; local <= body.argumentCount; local++) {
    const layout = layoutIn(frame, at(body.locals, local).type);
    const place = local === 0 ? declareResult(b, layout) : declareParam(b, layout);
    const needsSlot = frame.addressed.has(local) && !place.address;
    if (local === 0) frame.locals.push(needsSlot ? slotPlace(layout) : place);
    else frame.locals.push(needsSlot ? copyToSlot(b, place) : place);
  }
  frame.locals.length = body.locals.length;
  return frame;
}

export function localIn(frame: Frame, local: LocalId): Place {
  const known = frame.locals[local];
  if (known) return known;
  const layout = layoutIn(frame, at(frame.body.locals, local).type);
  const place = frame.addressed.has(local) ? slotPlace(layout) : temporary(frame.b, layout);
  frame.locals[local] = place;
  return place;
}

/** `isAccessed` is false for the operand of `&raw`, which may be null. */
export function placeIn(frame: Frame, { local, projections }: MirPlace, isAccessed = true): Place {
  let place = localIn(frame, local);
  for (const step of projections) {
    const isRaw = place.layout.type.kind === "pointer";
    place = project(frame, place, step);
    if (isRaw && isAccessed && place.layout.size > 0 && checksPointers(frame))
      checkNotNull(frame.b, addressOfPlace(frame.b, place));
  }
  return place;
}

function checksPointers({ b, body }: Frame): boolean {
  return b.phase === "runTime" && !body.owner.crate.isLibrary;
}

function project(frame: Frame, place: Place, step: Projection): Place {
  const { b } = frame;
  switch (step.kind) {
    case "deref":
      return dereference(b, place);
    case "field":
      return fieldOf(b, place, step.index);
    case "downcast":
      return downcast(place, step.variant.item().index);
    case "index":
      return elementOf(b, place, readFirst(b, localIn(frame, step.local)));
    case "constantIndex":
      return elementOf(
        b,
        place,
        step.fromEnd ? compute(b, I64.sub, lengthOf(place), i64(step.offset)) : i64(step.offset),
      );
    case "subslice": {
      const offset = step.from * required(place.layout.element, "element of a sequence").size;
      const part = partOf(place, layoutIn(frame, step.type), offset);
      if (step.fromEnd) part.metadata = compute(b, I64.sub, lengthOf(place), i64(step.from + step.to));
      return part;
    }
  }
}

export function operandIn(frame: Frame, operand: Operand): Place {
  return operand.kind === "constant" ? constantOperand(frame.b, operand, frame.args) : placeIn(frame, operand.place);
}
