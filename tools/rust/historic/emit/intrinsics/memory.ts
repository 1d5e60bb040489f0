/** The intrinsics on values, types and raw pointers. */

import { isUnsized } from "../../types/traits/match.ts";
import { selfPlace } from "../bodies/dispatch.ts";
import { NOTHING, stringCode } from "../code/literals.ts";
import { type Code, helper, helperCall, remember, unitTable } from "../code/unit.ts";
import { emitUnsupported, snapshot, temporary } from "../code/writer.ts";
import { blankCode } from "../values/blank.ts";
import { compareCode, hashCode } from "../values/compare.ts";
import { copyCode } from "../values/copy.ts";
import { describeCode } from "../values/describe.ts";
import { emitDrop } from "../values/drop.ts";
import { hasRealSize, type Layout, layoutOf } from "../values/layout.ts";
import { type Place, referenceTo, slotOf } from "../values/places.ts";
import { pointeeCode, rawPointerTo, rawTarget } from "../values/raw-pointers.ts";
import { isAddressed, keyOf, needsDrop, noteAddressed, unexpectedType } from "../values/representation.ts";
import { exchange, store, swapPlaces } from "../values/transfer.ts";
import { transmuteCode } from "../values/transmute.ts";
import { typeName } from "../values/type-names.ts";
import { callMachine, type IntrinsicCall, type Intrinsics, perform, typeArgument } from "./call.ts";

const typeIds = unitTable<string, number>();

function targetOf(call: IntrinsicCall, pointer: Place): Place {
  return rawTarget(call.frame, typeArgument(call), pointer.code, call.span);
}

function measure(call: IntrinsicCall, extent: keyof Layout): Code {
  const { frame, span } = call;
  const type = typeArgument(call);
  if (hasRealSize(type)) return String(layoutOf(frame.unit, type)[extent]);
  return emitUnsupported(frame, span, `the size of \`${typeName(frame.unit, type)}\`, which depends on private fields`);
}

function objectPointer(call: IntrinsicCall, object: Place): Code {
  const { frame, resultType, span } = call;
  const { unit } = frame;
  if (resultType.kind !== "pointer") return unexpectedType(resultType);
  const self = selfPlace(unit, resultType.target, `${snapshot(frame, object.code)}.self`);
  if (resultType.sigil === "raw") return rawPointerTo(frame, self, span);
  if (resultType.sigil === "borrowed") return referenceTo(unit, self, resultType.mutability);
  return isAddressed(unit, self.type) ? slotOf(unit, self).holder : self.code;
}

function samePlace({ frame, span }: IntrinsicCall, left: Place, right: Place): Code {
  if (isUnsized(left.type)) return emitUnsupported(frame, span, "comparing the addresses of slices or objects");
  noteAddressed(frame.unit, left.type);
  return helperCall(frame.unit, "samePointer", rawPointerTo(frame, left, span), rawPointerTo(frame, right, span));
}

export const MEMORY_INTRINSICS: Intrinsics = {
  forget: (call, value) => perform(call, `void ${value.code}`),
  swap: ({ frame }, left, right) => {
    swapPlaces(frame, left, right);
    return NOTHING;
  },
  replace: ({ frame }, place, value) => exchange(frame, place, value.code),
  duplicate: ({ frame }, value) => copyCode(frame.unit, value),
  uninitialized: ({ frame, resultType }) => blankCode(frame.unit, resultType),
  zeroed: ({ frame, resultType }) => blankCode(frame.unit, resultType),
  transmute: (call, value) => transmuteCode(call.frame, value, call.resultType, call.span),
  disguise: (_, value) => value.code,
  object_pointer: objectPointer,

  size_of: (call) => measure(call, "size"),
  align_of: (call) => measure(call, "align"),
  type_id: (call) => {
    const ids = typeIds(call.frame.unit);
    return String(remember(ids, keyOf(typeArgument(call)), () => ids.size + 1));
  },
  type_name: (call) => stringCode(typeName(call.frame.unit, typeArgument(call))),
  needs_drop: (call) => String(needsDrop(call.frame.unit, typeArgument(call))),
  repr: ({ frame }, value) => temporary(frame, describeCode(frame.unit, value)),
  compare: ({ frame }, left, right) => compareCode(frame.unit, left, right),
  hash: ({ frame }, value) => `(${hashCode(frame.unit, value, "0")} >>> 0)`,

  null: ({ frame }) => helper(frame.unit, "NULL_POINTER"),
  offset: (call, pointer, count) =>
    callMachine(call, "offsetPointer", pointer.code, count.code, pointeeCode(call.frame.unit, typeArgument(call))),
  read: (call, pointer) => copyCode(call.frame.unit, targetOf(call, pointer), "bits"),
  write: (call, pointer, value) => {
    store(call.frame, targetOf(call, pointer), value.code);
    return NOTHING;
  },
  drop_in_place: (call, pointer) => {
    emitDrop(call.frame, targetOf(call, pointer));
    return NOTHING;
  },
  same_place: samePlace,
};
