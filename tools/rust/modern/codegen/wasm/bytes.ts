/** WebAssembly's binary encoding: opcodes, numbers, and code with holes that the linker fills. */
import type { ValueKind } from "../../layout/shape.ts";
import type { HostFunction } from "../../lir/host.ts";
import type { Instance, LinkSymbol } from "../../lir/symbols.ts";

export const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  drop: 0x1a,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
} as const;

export const CONSTANT_OPCODES: Record<ValueKind, number> = { i32: 0x41, i64: 0x42, f32: 0x43, f64: 0x44 };
export const KIND_CODES: Record<ValueKind, number> = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c };
/** The type of a block that takes and gives nothing. */
export const EMPTY_TYPE = 0x40;

export function pushUnsigned(bytes: number[], value: number): void {
  let rest = value;
  for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest);
}

export function pushSigned(bytes: number[], value: number): void {
  let rest = value | 0;
  for (; rest > 0x3f || rest < -0x40; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest & 0x7f);
}

export function pushConstant(bytes: number[], kind: ValueKind, bits: bigint): void {
  bytes.push(CONSTANT_OPCODES[kind]);
  if (kind === "f32" || kind === "f64") {
    for (let shift = 0n; shift < (kind === "f32" ? 32n : 64n); shift += 8n) bytes.push(Number((bits >> shift) & 0xffn));
    return;
  }
  let rest = kind === "i64" ? BigInt.asIntN(64, bits) : BigInt.asIntN(32, bits);
  for (; rest > 0x7fffffffn || rest < -0x80000000n; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  pushSigned(bytes, Number(rest));
}

/** A hole takes five bytes, whatever number goes into it. */
export const HOLE_SIZE = 5;

export function fillHole(bytes: Uint8Array, position: number, value: number): void {
  for (let index = 0; index < HOLE_SIZE; index++) {
    bytes[position + index] = ((value >> (7 * index)) & 0x7f) | (index < HOLE_SIZE - 1 ? 0x80 : 0);
  }
}

/** Interned. `bytes` is its entry in the type section. */
export interface FunctionType {
  bytes: readonly number[];
}

const functionTypes = new Map<string, FunctionType>();

export function functionType(params: readonly ValueKind[], results: readonly ValueKind[]): FunctionType {
  const key = `${params}:${results}`;
  const known = functionTypes.get(key);
  if (known) return known;
  const bytes = [0x60];
  for (const kinds of [params, results]) {
    pushUnsigned(bytes, kinds.length);
    for (const kind of kinds) bytes.push(KIND_CODES[kind]);
  }
  const made = { bytes };
  functionTypes.set(key, made);
  return made;
}

export type Reference =
  | { kind: "call"; callee: Instance | HostFunction }
  | { kind: "address"; base: LinkSymbol; offset: number }
  /** Of an indirect call. */
  | { kind: "type"; type: FunctionType };

/** A function's body, which is the same in every program that it is linked into. */
export interface Code {
  type: FunctionType;
  bytes: Uint8Array;
  holes: { position: number; reference: Reference }[];
}
