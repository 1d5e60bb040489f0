/** Calls of every kind of callee, and the trait methods that the compiler implements itself. */
import { at, bug, unsupported } from "../diagnostics/diagnostic.ts";
import { findMember } from "../hir/definitions.ts";
import type { FunctionDef } from "../hir/hir.ts";
import { layoutOf } from "../layout/layout.ts";
import { constantOf } from "../layout/monomorphic.ts";
import { i64 } from "../lir/lir.ts";
import { bodyInstance } from "../lir/symbols.ts";
import { lendsToFuture } from "../traits/traits.ts";
import { refType, typeAt } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import { CLOSURE_KINDS, type TypeOf } from "../types/type.ts";
import { callInto, passArguments } from "./abi.ts";
import { type Builder, withCleanup } from "./builder.ts";
import { type FunctionItem, functionItem, resolveCallee } from "./callees.ts";
import { callerLocation } from "./constants.ts";
import { dropPlace, hasDropGlue } from "./drops.ts";
import { emitIntrinsic } from "./intrinsics.ts";
import {
  copy,
  dereference,
  downcast,
  elementOf,
  fieldOf,
  fieldsOf,
  inMemory,
  loadWord,
  type Place,
  pointerTo,
  readFirst,
  valuePlace,
} from "./places.ts";
import { writeVariant } from "./variants.ts";
import { vtableIndex } from "./vtables.ts";

/** Calls a function item or function pointer. The callee may change an argument that is in memory. */
export function callValue(b: Builder, destination: Place, callee: Place, args: readonly Place[]): void {
  const { type } = callee.layout;
  if (type.kind === "fnItem") callItem(b, destination, type, args);
  else callInto(b, destination, readFirst(b, callee), passArguments(b, args));
}

export function callItem(b: Builder, destination: Place, item: FunctionItem, args: readonly Place[]): void {
  // Before edition 2021, `panic!("text")` calls this function, and a constant may give it nothing but a text.
  const isConstantPanic = b.phase === "compileTime" && item.def.name === "begin_panic" && item.def.crate.isLibrary;
  const callee = resolveCallee(b.cx, isConstantPanic ? functionItem(b.cx.lang("panic"), []) : item);
  switch (callee.kind) {
    case "body": {
      const values = passArguments(b, args);
      if (callee.tracksCaller) values.push(callerLocation(b));
      callInto(b, destination, callee.instance, values);
      break;
    }
    case "constructor":
      construct(b, destination, callee.variant.item().index, args);
      break;
    case "intrinsic":
      if (callee.name === "call_once_in_place") callOnceInPlace(b, destination, item, args);
      else emitIntrinsic({ b, name: callee.name, destination, typeArgs: item.args, args });
      break;
    case "virtual": {
      const object = typeAt(item.args, 0);
      const [receiver, vtable, ...rest] = passArguments(b, args);
      if (object.kind !== "dyn" || !receiver || !vtable) bug("a virtual call without a trait object");
      const index = vtableIndex(b.cx, object, { trait: callee.trait, args: item.args, method: callee.method });
      callInto(b, destination, loadWord(b, vtable, index), [receiver, ...rest]);
      break;
    }
    case "builtin":
      callBuiltin(b, destination, item, args);
  }
}

/** Fills in a struct, tuple, closure or variant. */
export function construct(b: Builder, destination: Place, variant: number, fields: readonly Place[]): void {
  if (destination.layout.isUninhabited) return;
  const place = downcast(destination, variant);
  for (const [index, field] of fields.entries()) copy(b, fieldOf(b, place, index), field);
  writeVariant(b, destination, variant);
}

export function borrow(b: Builder, place: Place): Place {
  return valuePlace(layoutOf(b.cx, refType(place.layout.type, false)), pointerTo(b, place));
}

function langMethod(b: Builder, trait: "fn_once" | "clone", name: string): FunctionDef {
  const method = findMember(b.cx.lang(trait), name, "value");
  return method?.kind === "function" ? method : bug(`the library lacks \`${name}\``);
}

/** A vtable's `call_once` takes the address of the closure, so a trait object is passed as its pointer. */
function callOnceInPlace(b: Builder, destination: Place, item: FunctionItem, args: readonly Place[]): void {
  const pointer = at(args, 0);
  const callee = dereference(b, pointer);
  const method = functionItem(langMethod(b, "fn_once", "call_once"), item.args);
  callItem(b, destination, method, [callee.layout.isSized ? callee : pointer, at(args, 1)]);
}

function callBuiltin(b: Builder, destination: Place, item: FunctionItem, args: readonly Place[]): void {
  const self = typeAt(item.args, 0);
  const receiver = at(args, 0);
  const { name } = item.def;
  if (name === "clone") {
    cloneParts(b, destination, dereference(b, receiver));
  } else if (self.kind === "coroutine") {
    callInto(b, destination, bodyInstance(b.cx, self.def, self.args), passArguments(b, args));
  } else if (args.length === 1 && self.kind === "fnPointer") {
    copy(b, destination, receiver);
  } else if (name === "async_call_once" && lendsToFuture(self)) {
    callItem(b, destination, functionItem(b.cx.lang("call_owned"), item.args), args);
  } else if (/^(async_)?call(_mut|_once)?$/.test(name)) {
    const isConsumed = name.endsWith("_once");
    const callee = isConsumed ? receiver : dereference(b, receiver);
    const spread = fieldsOf(b, at(args, 1));
    if (self.kind === "closure") callClosure(b, destination, self, callee, spread, isConsumed);
    else callValue(b, destination, callee, spread);
  } else {
    bug(`no built-in \`${name}\` for \`${typeText(self)}\``);
  }
}

export function callClosure(
  b: Builder,
  destination: Place,
  { def, args: typeArgs, closureKind }: TypeOf<"closure">,
  closure: Place,
  args: readonly Place[],
  isConsumed: boolean,
): void {
  const call = (environment: Place): void =>
    callInto(b, destination, bodyInstance(b.cx, def, typeArgs), passArguments(b, [environment, ...args]));
  if (CLOSURE_KINDS[Number(constantOf(closureKind))] === "fn_once") {
    call(closure);
    return;
  }
  if (isConsumed && def.item().isAsync && ownsCaptures(closure)) {
    unsupported("calling an `async` closure as `FnOnce` when its future borrows from it", def.span);
  }
  const stored = inMemory(b, closure);
  if (!isConsumed || !hasDropGlue(b.cx, closure.layout)) {
    call(borrow(b, stored));
    return;
  }
  const drop = (): void => dropPlace(b, stored);
  withCleanup(b, drop, () => call(borrow(b, stored)));
  drop();
}

function ownsCaptures({ layout }: Place): boolean {
  return at(layout.variants, 0).fields.some((field) => field.type.kind !== "ref" && field.size > 0);
}

/** Clones a tuple, array or closure part by part. What was cloned before a panic is dropped. */
function cloneParts(b: Builder, destination: Place, source: Place): void {
  const { variants, element, length } = source.layout;
  if (!element && variants.length === 0) {
    copy(b, destination, source);
    return;
  }
  const partsOf = (place: Place): Place[] =>
    element ? Array.from({ length }, (_, index) => elementOf(b, place, i64(index))) : fieldsOf(b, place);
  const originals = partsOf(source);
  const clones = partsOf(destination);
  const cloneFrom = (index: number): void => {
    const clone = clones[index];
    if (!clone) return;
    const method = functionItem(langMethod(b, "clone", "clone"), [clone.layout.type]);
    callItem(b, clone, method, [borrow(b, at(originals, index))]);
    withCleanup(
      b,
      () => dropPlace(b, clone),
      () => cloneFrom(index + 1),
    );
  };
  cloneFrom(0);
}
