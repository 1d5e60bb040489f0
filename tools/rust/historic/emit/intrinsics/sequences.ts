/** The intrinsics on vectors, slices, strings and characters. */

import { VECTOR_LIMIT } from "../../runtime/vectors.ts";
import type { Type } from "../../types/type.ts";
import { tracksBoxes } from "../bodies/frame.ts";
import { NOTHING } from "../code/literals.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emit, emitSite, locatedCall, snapshot, temporary } from "../code/writer.ts";
import { blankCode } from "../values/blank.ts";
import { managedBoxCode } from "../values/drop.ts";
import {
  dereference,
  elementPlace,
  lengthOf,
  type Place,
  rangeOf,
  referenceTo,
  sliceCode,
  subrangePlace,
} from "../values/places.ts";
import { rawPointerTo, rawSlice } from "../values/raw-pointers.ts";
import { moveOut, store, swapPlaces } from "../values/transfer.ts";
import {
  callMachine,
  type Intrinsic,
  type IntrinsicCall,
  type Intrinsics,
  machineHelper,
  perform,
  pureHelper,
  typeArgument,
} from "./call.ts";

const subslice: Intrinsic = ({ frame }, slice, start, end) => {
  const from = snapshot(frame, start.code);
  return sliceCode(rangeOf(subrangePlace(slice, from, `(${end.code} - ${from})`)));
};

function elementAt({ frame }: IntrinsicCall, slice: Place, index: Place): Place {
  return elementPlace(slice, snapshot(frame, index.code));
}

function blankMaker(call: IntrinsicCall): Code {
  return `() => (${blankCode(call.frame.unit, typeArgument(call))})`;
}

export const VECTOR_INTRINSICS: Intrinsics = {
  slice_len: (_, slice) => lengthOf(slice),
  length_of: ({ frame }, sequence) =>
    lengthOf(sequence.type.kind === "pointer" ? dereference(frame.unit, sequence) : sequence),
  subslice,
  subslice_mut: subslice,
  element: (call, slice, index) => referenceTo(call.frame.unit, elementAt(call, slice, index), "immutable"),
  element_mut: (call, slice, index) => referenceTo(call.frame.unit, elementAt(call, slice, index), "mutable"),
  slice_swap: (call, slice, left, right) => {
    swapPlaces(call.frame, elementAt(call, slice, left), elementAt(call, slice, right));
    return NOTHING;
  },
  slice_pointer: ({ frame, span }, slice) => rawPointerTo(frame, elementPlace(slice, "0"), span),
  slice_from_pointer: (call, pointer, count) =>
    rawSlice(call.frame, typeArgument(call), pointer.code, count.code, call.span),
  vec_push: ({ frame, span }, vector, value) => {
    const length = temporary(frame, `${vector.code}.push(${value.code})`);
    emit(frame, `if (${length} > ${VECTOR_LIMIT}) { ${locatedCall(frame, span, "checkAllocation", length)} }`);
    return NOTHING;
  },
  vec_make_room: machineHelper("makeRoom"),
  vec_put: (call, vector, index, value) => perform(call, `${vector.code}[${index.code}] = ${value.code}`),
  vec_pop: ({ frame }, vector) => temporary(frame, `${vector.code}.pop()`),
  vec_insert: (call, vector, index, value) => {
    callMachine(call, "checkAllocation", `${vector.code}.length`);
    return perform(call, `${vector.code}.splice(${index.code}, 0, ${value.code})`);
  },
  vec_remove: ({ frame }, vector, index) =>
    temporary(frame, helperCall(frame.unit, "removeAt", vector.code, index.code)),
  vec_append: (call, vector, other) => {
    const items = snapshot(call.frame, other.code);
    callMachine(call, "appendAll", vector.code, items, "0", `${items}.length`, "null");
    return NOTHING;
  },
  vec_split_off: ({ frame }, vector, start) => temporary(frame, `${vector.code}.splice(${start.code})`),
  vec_take: (call, vector, index) => {
    const { frame } = call;
    return snapshot(frame, moveOut(frame, elementAt(call, dereference(frame.unit, vector), index)));
  },
  vec_set_len: (call, vector, length) => {
    callMachine(call, "setVectorLength", vector.code, length.code, blankMaker(call));
    return NOTHING;
  },
  vec_allow_spare: (call, vector, capacity) =>
    perform(call, helperCall(call.frame.unit, "allowSpare", vector.code, capacity.code, blankMaker(call))),
  check_allocation: machineHelper("checkAllocation"),
  vec_to_managed: (call, vector) => {
    const target = { kind: "slice", element: typeArgument(call) } as const;
    return managedBoxCode(call.frame.unit, target, vector.code, tracksBoxes(call.frame));
  },
};

function append({ frame, span }: IntrinsicCall, text: Place, suffix: Code): Code {
  // The string may outgrow what the engine allows.
  emitSite(frame, span);
  const { storage, code } = text;
  const isField = storage.kind === "slot" && storage.key.startsWith('"');
  store(
    frame,
    text,
    isField ? helperCall(frame.unit, "appendText", storage.holder, code, suffix) : `${code} + ${suffix}`,
  );
  return NOTHING;
}

const textOfBytes: Intrinsic = ({ frame }, bytes) => {
  const { items, start, length } = rangeOf(bytes);
  return helperCall(frame.unit, "joinBytes", items, start, length);
};

function hasPlainText(type: Type): boolean {
  if (type.kind === "pointer") return type.target.kind === "str";
  return type.kind === "integer" || type.kind === "char" || type.kind === "bool";
}

const plainText: Intrinsic = ({ frame }, { type, code }) => {
  if (type.kind === "char") return helperCall(frame.unit, "encodeChar", code);
  return type.kind === "pointer" ? code : `String(${code})`;
};

export const STRING_INTRINSICS: Intrinsics = {
  has_plain_text: (call) => String(hasPlainText(typeArgument(call))),
  plain_text: plainText,
  str_len: (_, text) => lengthOf(text),
  str_byte: (_, text, index) => elementPlace(text, index.code).code,
  str_char_at: pureHelper("charAt"),
  str_slice: (_, text, start, end) => `${text.code}.slice(${start.code}, ${end.code})`,
  str_to_owned: (_, text) => text.code,
  str_concat: (_, left, right) => `(${left.code} + ${right.code})`,
  str_push: (call, text, suffix) => append(call, text, suffix.code),
  str_push_char: (call, text, character) =>
    append(call, text, helperCall(call.frame.unit, "encodeChar", character.code)),
  str_push_byte: (call, text, byte) => append(call, text, `String.fromCharCode(${byte.code})`),
  str_from_char: pureHelper("encodeChar"),
  str_repeat: (_, text, count) => `${text.code}.repeat(Number(${count.code}))`,
  str_equal: (_, left, right) => `(${left.code} === ${right.code})`,
  str_compare: pureHelper("compareScalars"),
  str_find: pureHelper("findText"),
  str_rfind: (_, text, needle) => `${text.code}.lastIndexOf(${needle.code})`,
  str_as_bytes: pureHelper("viewBytes"),
  str_to_bytes: pureHelper("splitBytes"),
  str_from_bytes: textOfBytes,
  str_view_bytes: textOfBytes,
  str_is_utf8: pureHelper("isUtf8"),

  char_from_u32: (_, code) => code.code,
  char_has_property: pureHelper("charHasProperty"),
  char_to_upper: pureHelper("changeCase", true),
  char_to_lower: pureHelper("changeCase", false),
};
