/** The functions marked `#[rustc_intrinsic]`. `library/core/intrinsics.rs` says what each does. */
import { at, bug } from "../diagnostics/diagnostic.ts";
import { layoutOf } from "../layout/layout.ts";
import type { Layout } from "../layout/shape.ts";
import { isHostName } from "../lir/host.ts";
import { addRegister, i32, i64, jumpTo, type Value } from "../lir/lir.ts";
import {
  COPY_BYTES,
  FILL_BYTES,
  type FloatOperations,
  getGlobal,
  I32,
  I64,
  setGlobal,
  ZERO_EXTEND,
} from "../lir/operations.ts";
import { bodyInstance } from "../lir/symbols.ts";
import { typeAt } from "../types/intern.ts";
import type { GenericArgs } from "../types/type.ts";
import { callInto, passArguments } from "./abi.ts";
import {
  assign,
  type Builder,
  callHost,
  compute,
  diverge,
  emitCall,
  newBlock,
  perform,
  scale,
  sideBlock,
  terminate,
  when,
} from "./builder.ts";
import { transmute } from "./casts.ts";
import { callerLocation, stringValues } from "./constants.ts";
import { dropPlace, hasDropGlue } from "./drops.ts";
import { type ArithmeticOperator, arithmetic, countBits, integerTypeOf, rotateLeft } from "./integers.ts";
import { binary, floatOperationsOf } from "./numbers.ts";
import { type OverflowingOperator, overflows } from "./overflow.ts";
import { copy, dereference, fieldOf, measure, type Place, read, readFirst, write } from "./places.ts";
import { typeName } from "./type-name.ts";
import { readComparableDiscriminant } from "./variants.ts";

export interface IntrinsicCall {
  b: Builder;
  name: string;
  destination: Place;
  typeArgs: GenericArgs;
  args: readonly Place[];
}

/** The layout of the first type argument. */
function subject({ b, typeArgs }: IntrinsicCall): Layout {
  return layoutOf(b.cx, typeAt(typeArgs, 0));
}

function word({ b, args }: IntrinsicCall, index: number): Value {
  return readFirst(b, at(args, index));
}

function pointee({ b, args }: IntrinsicCall): Place {
  return dereference(b, at(args, 0));
}

function byteCount(call: IntrinsicCall, index: number): Value {
  return scale(call.b, word(call, index), subject(call).size);
}

type Computation = (call: IntrinsicCall) => readonly Value[];
type Action = (call: IntrinsicCall) => void;

function operator(symbol: ArithmeticOperator): Computation {
  return ({ b, args }) => binary(b, symbol, at(args, 0), at(args, 1));
}

function counting(name: "clz" | "ctz" | "popcnt"): Computation {
  return (call) => [countBits(call.b, integerTypeOf(subject(call)), name, read(call.b, at(call.args, 0)))];
}

function float(name: keyof FloatOperations): Computation {
  return (call) => {
    const value = word(call, 0);
    return [compute(call.b, floatOperationsOf(value)[name], value)];
  };
}

function offset(call: IntrinsicCall): Value[] {
  return [compute(call.b, I64.add, word(call, 0), byteCount(call, 1))];
}

/** The intrinsics whose result is made of scalars. */
const COMPUTATIONS: Record<string, Computation> = {
  offset,
  offset_mut: offset,
  size_of: (call) => [i64(subject(call).size)],
  align_of: (call) => [i64(subject(call).align)],
  size_of_val: (call) => [measure(call.b, subject(call), pointee(call).metadata).size],
  align_of_val: (call) => [measure(call.b, subject(call), pointee(call).metadata).align],
  needs_drop: (call) => [i32(Number(hasDropGlue(call.b.cx, subject(call))))],
  type_id: ({ typeArgs }) => [i64(typeAt(typeArgs, 0).id)],
  type_name: ({ b, typeArgs }) => stringValues(b.cx, typeName(b.cx, typeAt(typeArgs, 0))),
  discriminant_value: (call) => readComparableDiscriminant(call.b, pointee(call)),
  pointer_metadata: (call) => [pointee(call).metadata ?? i64(0)],
  pointer_from_parts: (call) => [word(call, 0), word(call, 1)],
  wrapping_add: operator("+"),
  wrapping_sub: operator("-"),
  wrapping_mul: operator("*"),
  unchecked_div: operator("/"),
  unchecked_rem: operator("%"),
  wrapping_shl: operator("<<"),
  wrapping_shr: operator(">>"),
  rotate_left: (call) =>
    rotateLeft(call.b, integerTypeOf(subject(call)), read(call.b, at(call.args, 0)), word(call, 1)),
  count_ones: counting("popcnt"),
  leading_zeros: counting("clz"),
  trailing_zeros: counting("ctz"),
  float_sqrt: float("sqrt"),
  float_floor: float("floor"),
  float_ceil: float("ceil"),
  float_trunc: float("trunc"),
  float_round_ties_even: float("nearest"),
  float_abs: float("abs"),
  caller_location: ({ b }) => [callerLocation(b)],
  catch_unwind: catchUnwind,
  thread_id: ({ b }) => [compute(b, ZERO_EXTEND, compute(b, getGlobal("threadId")))],
};

function withOverflow(symbol: OverflowingOperator): Action {
  return (call) => {
    const { b, destination, args } = call;
    const type = integerTypeOf(subject(call));
    const operands = [read(b, at(args, 0)), read(b, at(args, 1))] as const;
    const result = arithmetic(b, type, symbol, ...operands);
    const hasOverflowed = overflows(b, type, symbol, operands, () => result);
    write(b, fieldOf(b, destination, 0), result);
    write(b, fieldOf(b, destination, 1), [hasOverflowed]);
  };
}

const ACTIONS: Record<string, Action> = {
  transmute: ({ b, destination, args }) => transmute(b, destination, at(args, 0)),
  transmute_unchecked: ({ b, destination, args }) => transmute(b, destination, at(args, 0)),
  uninit: () => {},
  forget: () => {},
  read: (call) => copy(call.b, call.destination, pointee(call)),
  write: (call) => copy(call.b, pointee(call), at(call.args, 1)),
  copy: (call) => perform(call.b, COPY_BYTES, word(call, 1), word(call, 0), byteCount(call, 2)),
  write_bytes: (call) => perform(call.b, FILL_BYTES, word(call, 0), word(call, 1), byteCount(call, 2)),
  drop_in_place: (call) => dropPlace(call.b, pointee(call)),
  add_with_overflow: withOverflow("+"),
  sub_with_overflow: withOverflow("-"),
  mul_with_overflow: withOverflow("*"),
  panic_impl: ({ b, destination, args }) => {
    const handler = b.cx.lang(b.phase === "runTime" ? "panic_impl" : "const_panic");
    callInto(b, destination, bodyInstance(b.cx, handler, []), passArguments(b, args));
  },
  begin_unwind: ({ b }) => diverge(b, jumpTo(b.unwind)),
  unreachable: ({ b }) => diverge(b, jumpTo(b.unreachable)),
  thread_preempt: ({ b }) => {
    const turnsLeft = compute(b, I32.sub, compute(b, getGlobal("turnsLeft")), i32(1));
    perform(b, setGlobal("turnsLeft"), turnsLeft);
    when(b, compute(b, I32.eqz, turnsLeft), () => callHost(b, "thread_yield", []));
  },
};

function catchUnwind(call: IntrinsicCall): Value[] {
  const { b } = call;
  const hasUnwound = addRegister(b.fn, "i32");
  const next = newBlock(b);
  const caught = sideBlock(b, next, () => assign(b, hasUnwound, i32(1)));
  emitCall(b, { callee: null, results: [] }, [word(call, 1), word(call, 0)], caught);
  assign(b, hasUnwound, i32(0));
  terminate(b, jumpTo(next), next);
  return [hasUnwound];
}

export function emitIntrinsic(call: IntrinsicCall): void {
  const { b, name, destination, args } = call;
  const computation = COMPUTATIONS[name];
  const action = ACTIONS[name];
  if (computation) write(b, destination, computation(call));
  else if (action) action(call);
  else if (isHostName(name)) {
    const kinds = (destination.layout.scalars ?? []).map(({ kind }) => kind);
    write(b, destination, callHost(b, name, passArguments(b, args), kinds));
  } else bug(`no intrinsic \`${name}\``);
}
