/** Drop glue: runs a value's `Drop` impl and then drops its parts, all of them even if one panics. */
import { at, bug, required } from "../diagnostics/diagnostic.ts";
import { findMember } from "../hir/definitions.ts";
import type { Layout } from "../layout/shape.ts";
import { addRegister, i64, jumpTo, type Register, terminator, type Value } from "../lir/lir.ts";
import { I64 } from "../lir/operations.ts";
import { dropGlue } from "../lir/symbols.ts";
import { dropImplOf, needsDrop, REVEAL_ALL } from "../traits/traits.ts";
import { type Context, query } from "../types/context.ts";
import type { TypeOf } from "../types/type.ts";
import {
  assign,
  type Builder,
  compute,
  emitCall,
  newBlock,
  sideBlock,
  terminate,
  when,
  withCleanup,
} from "./builder.ts";
import { functionItem, resolveCallee } from "./callees.ts";
import { callerLocation } from "./constants.ts";
import {
  addressOfPlace,
  dereference,
  downcast,
  elementOf,
  fieldsOf,
  inMemory,
  lengthOf,
  loadWord,
  type Place,
  pointerTo,
  VTABLE_HEADER,
} from "./places.ts";
import { readVariant } from "./variants.ts";

export const hasDropGlue: (cx: Context, layout: Layout) => boolean = query((cx, { type }: Layout) =>
  needsDrop(cx, REVEAL_ALL, type),
);

export function dropPlace(b: Builder, place: Place): void {
  if (!hasDropGlue(b.cx, place.layout)) return;
  emitCall(b, { callee: dropGlue(b.cx, place.layout.type), results: [] }, pointerTo(b, inMemory(b, place)));
}

/** The body of the drop glue, for every type but a coroutine, which has MIR for it. */
export function emitDropGlue(b: Builder, place: Place): void {
  const { type, element } = place.layout;
  if (type.kind === "dyn") dropObject(b, place);
  else if (element) dropElements(b, place);
  else if (type.kind === "adt") dropAdt(b, place, type);
  else dropFields(b, place);
}

function dropObject(b: Builder, place: Place): void {
  const glue = loadWord(b, required(place.metadata, "vtable"), VTABLE_HEADER.drop);
  when(b, compute(b, I64.ne, glue, i64(0)), () => {
    emitCall(b, { callee: null, results: [] }, [addressOfPlace(b, place), glue]);
  });
}

function dropAdt(b: Builder, place: Place, { def }: TypeOf<"adt">): void {
  const steps: (() => void)[] = [];
  if (def === b.cx.lang("owned_box")) steps.push(() => dropPlace(b, dereference(b, place)));
  if (dropImplOf(b.cx, def)) steps.push(() => callDropImpl(b, place));
  const hasFieldsToDrop = place.layout.variants.some(({ fields }) => fields.some((field) => hasDropGlue(b.cx, field)));
  if (hasFieldsToDrop && def.item().keyword !== "union") steps.push(() => dropVariants(b, place));
  inSequence(b, steps);
}

function callDropImpl(b: Builder, place: Place): void {
  const method = findMember(b.cx.lang("drop"), "drop", "value");
  const callee = method?.kind === "function" ? resolveCallee(b.cx, functionItem(method, [place.layout.type])) : null;
  if (callee?.kind !== "body") bug("an impl of `Drop` without a method");
  const location = callee.tracksCaller ? [callerLocation(b)] : [];
  emitCall(b, { callee: callee.instance, results: [] }, [...pointerTo(b, place), ...location]);
}

function dropVariants(b: Builder, place: Place): void {
  const { variants, tag } = place.layout;
  if (tag.kind === "single") {
    dropFields(b, downcast(place, tag.variant));
    return;
  }
  const next = newBlock(b);
  const dropping = [...variants.keys()].filter((index) =>
    at(variants, index).fields.some((field) => hasDropGlue(b.cx, field)),
  );
  const arms = dropping.map((index) => sideBlock(b, next, () => dropFields(b, downcast(place, index))));
  terminate(b, terminator("switch", [readVariant(b, place)], [...arms, next], null, dropping.map(BigInt)), next);
}

function dropFields(b: Builder, place: Place): void {
  const fields = fieldsOf(b, place).filter((field) => hasDropGlue(b.cx, field.layout));
  const steps = fields.map((field) => (): void => dropPlace(b, field));
  inSequence(b, steps);
}

/** A panic in one step still takes the steps after it. */
function inSequence(b: Builder, steps: readonly (() => void)[], index = steps.length - 1): void {
  const last = steps[index];
  if (!last) return;
  if (index > 0) withCleanup(b, last, () => inSequence(b, steps, index - 1));
  last();
}

function dropElements(b: Builder, place: Place): void {
  const next = addRegister(b.fn, "i64");
  assign(b, next, i64(0));
  const dropRest = (): void => dropFrom(b, place, next, lengthOf(place));
  withCleanup(b, dropRest, dropRest);
}

function dropFrom(b: Builder, sequence: Place, next: Register, length: Value): void {
  const head = newBlock(b);
  const done = newBlock(b);
  terminate(b, jumpTo(head), head);
  const body = sideBlock(b, head, () => {
    const element = elementOf(b, sequence, next);
    assign(b, next, compute(b, I64.add, next, i64(1)));
    dropPlace(b, element);
  });
  terminate(b, terminator("branch", [compute(b, I64.lt_u, next, length)], [body, done]), done);
}
