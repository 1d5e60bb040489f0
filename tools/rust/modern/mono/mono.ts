/**
 * Makes the low-level code of one instance: MIR with its generic arguments put in, or glue that has no source.
 * `body.ts` walks the MIR, `frame.ts` and `places.ts` decide where values are, `calls.ts` picks callees, and the other
 * files each translate one kind of operation. Nothing here optimises.
 */
import { typeckRoot } from "../hir/definitions.ts";
import { layoutOf } from "../layout/layout.ts";
import { AlreadyReported } from "../layout/monomorphic.ts";
import { jumpTo, type LirFunction } from "../lir/lir.ts";
import type { Instance } from "../lir/symbols.ts";
import type { MirBody, MirOwner } from "../mir/mir.ts";
import { coroutineOf, runtimeMirOf } from "../mir/queries.ts";
import { storedMirOf } from "../mir/stored.ts";
import { typeckOf } from "../typeck/typeck.ts";
import type { Context } from "../types/context.ts";
import type { GenericArgs, Type } from "../types/type.ts";
import { declareParam, declareResult, emitReturn } from "./abi.ts";
import { emitBody } from "./body.ts";
import { abortBlock, addParam, type Builder, createBuilder, type Target } from "./builder.ts";
import { asFunctionItem, signatureLayout, tracksCaller } from "./callees.ts";
import { callClosure, callItem } from "./calls.ts";
import { emitDropGlue } from "./drops.ts";
import { memoryPlace, slotPlace } from "./places.ts";

/** Gives up if the body has errors, which can be so while constants are evaluated. */
export function checkedMirOf(cx: Context, owner: MirOwner): MirBody {
  if (!storedMirOf(cx, owner) && typeckOf(cx, typeckRoot(owner)).hasErrors) throw new AlreadyReported();
  return runtimeMirOf(cx, owner);
}

export function lowerBody(cx: Context, target: Target, body: MirBody, args: GenericArgs): LirFunction {
  const b = createBuilder(cx, target);
  emitBody(b, body, args);
  return b.fn;
}

export function lowerInstance(cx: Context, target: Target, instance: Instance): LirFunction {
  const b = createBuilder(cx, target);
  if (instance.kind === "body") {
    const { def, args } = instance;
    if (def.kind === "function" && !mayUnwind(def.item().abi)) b.resume.terminator = jumpTo(abortBlock(b));
    emitBody(b, checkedMirOf(cx, def), args, def.kind === "function" && tracksCaller(cx, def));
  } else if (instance.kind === "dropGlue") {
    emitGlue(b, instance.type);
  } else {
    emitShim(b, instance.type, instance.kind === "vtableShim");
  }
  return b.fn;
}

function mayUnwind(abi: string): boolean {
  return abi === "Rust" || abi === "rust-call" || abi.endsWith("-unwind");
}

function emitGlue(b: Builder, type: Type): void {
  if (type.kind === "coroutine") {
    emitBody(b, coroutineOf(b.cx, type.def).drop, type.args);
    return;
  }
  b.span = b.cx.lang("drop_in_place").span;
  const layout = layoutOf(b.cx, type);
  const address = addParam(b, "i64");
  emitDropGlue(b, memoryPlace(layout, address, layout.isSized ? null : addParam(b, "i64")));
  emitReturn(b, null);
}

function emitShim(b: Builder, type: Type, takesSelfByAddress: boolean): void {
  const { inputs, output } = signatureLayout(b.cx, type);
  const result = declareResult(b, output);
  const params = inputs.map((input, index) =>
    takesSelfByAddress && index === 0 ? memoryPlace(input, addParam(b, "i64")) : declareParam(b, input),
  );
  if (type.kind === "closure") {
    callClosure(b, result, type, slotPlace(layoutOf(b.cx, type)), params, true);
  } else {
    const item = asFunctionItem(type);
    b.span = item.def.span;
    callItem(b, result, item, params);
  }
  emitReturn(b, result);
}
