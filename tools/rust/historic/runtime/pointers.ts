/** Raw pointers. Memory is not a run of bytes here, so a pointer is good only for the type that it was made from. */
import { decline } from "./failures.ts";
import type { Wide } from "./integers.ts";
import type { Machine } from "./machine.ts";
import { spareElements } from "./spare-capacity.ts";
import type { Slice } from "./vectors.ts";

/** One per type, compared by identity. */
export interface Pointee {
  size: number;
  /** Its values are JavaScript objects, each of which is in one place only. */
  isObject: boolean;
}

/** It points to `holder[key]`. A null or made-up pointer has no holder, and its address for a key. */
export interface RawPointer {
  holder: Record<string | number, unknown> | null;
  key: string | Wide;
  pointee: Pointee | null;
}

export const NULL_POINTER: RawPointer = { holder: null, key: 0, pointee: null };

/** Far enough apart that no vector runs into the next object. */
const OBJECT_SPACING = 2 ** 32;
const FIELD_SPACING = 8;

/** Gives the pointer to follow, which is another one where it points into the spare capacity of a vector. */
export function checkPointer(machine: Machine, pointer: RawPointer, pointee: Pointee, count = 1): RawPointer {
  const { holder, key } = pointer;
  if (holder === null) decline(machine, "following a null or made-up pointer");
  if (pointer.pointee !== pointee) decline(machine, "using memory as another type than it holds");
  const fits = typeof key === "number" ? key >= 0 && key + count <= (holder.length as number) : count <= 1;
  if (fits) return pointer;
  const spare = typeof key === "number" && Array.isArray(holder) ? spareElements(holder, key, count) : null;
  if (!spare) decline(machine, "using memory outside the value that a pointer came from");
  return { holder: spare as object as RawPointer["holder"], key, pointee };
}

export function offsetPointer(machine: Machine, pointer: RawPointer, count: Wide, pointee: Pointee): RawPointer {
  if (count === 0) return pointer;
  const { holder, key } = pointer;
  if (holder && typeof key === "number" && pointer.pointee === pointee) {
    return { holder, key: key + Number(count), pointee };
  }
  return pointerAt(machine, Number(addressOf(machine, pointer)) + Number(count) * pointee.size);
}

export function sliceAt(machine: Machine, pointer: RawPointer, pointee: Pointee, length: number): Slice {
  if (length === 0) return { items: [], start: 0, length };
  const { holder, key } = checkPointer(machine, pointer, pointee, length);
  if (typeof key === "number" && Array.isArray(holder)) return { items: holder, start: key, length };
  if (!holder) return decline(machine, "a slice at a null or made-up pointer");
  // A single value that is not in a vector is shown as a vector of one.
  const access = {
    get: () => holder[key as string],
    set: (value: unknown) => Reflect.set(holder, key as string, value),
  };
  return { items: Object.defineProperty([], 0, { ...access, enumerable: true }), start: 0, length };
}

export function objectAddress(machine: Machine, object: object): number {
  const known = machine.addresses.get(object) ?? (machine.addresses.size + 1) * OBJECT_SPACING;
  machine.addresses.set(object, known);
  return known;
}

function targetObject({ holder, key, pointee }: RawPointer): object | undefined {
  return pointee?.isObject ? (holder?.[key as string] as object | undefined) : undefined;
}

function addressOf(machine: Machine, pointer: RawPointer): Wide {
  const { holder, key, pointee } = pointer;
  if (holder === null) return key as Wide;
  if (typeof key === "number") return objectAddress(machine, holder) + key * (pointee?.size ?? 1);
  const object = targetObject(pointer);
  if (object) return objectAddress(machine, object);
  return objectAddress(machine, holder) + Object.keys(holder).indexOf(key as string) * FIELD_SPACING;
}

/** The address, from which `pointerAt` can find the pointer again. */
export function exposeAddress(machine: Machine, pointer: RawPointer): Wide {
  const address = addressOf(machine, pointer);
  if (pointer.holder) machine.exposedPointers.set(Number(address), pointer);
  return address;
}

export function pointerAt(machine: Machine, address: Wide): RawPointer {
  const exposed = machine.exposedPointers.get(Number(address)) as RawPointer | undefined;
  return exposed ?? { holder: null, key: address, pointee: null };
}

export function samePointer(left: RawPointer, right: RawPointer): boolean {
  if (left.holder === right.holder && left.key === right.key) return true;
  // A struct starts where its first field does, and an argument passed by reference is in two variables at once.
  const [leftObject, rightObject] = [targetObject(left), targetObject(right)];
  if (leftObject && (leftObject === rightObject || isFirstPart(right, leftObject))) return true;
  return rightObject !== undefined && isFirstPart(left, rightObject);
}

function isFirstPart({ holder, key }: RawPointer, object: object): boolean {
  return holder === object && (key === 0 || key === Object.keys(object)[0]);
}

export function comparePointers(machine: Machine, left: RawPointer, right: RawPointer): number {
  if (samePointer(left, right)) return 0;
  return addressOf(machine, left) < addressOf(machine, right) ? -1 : 1;
}

function bytesAround({ holder, pointee }: RawPointer): number[] {
  return Array.isArray(holder) && pointee?.size === 1 ? (holder as number[]) : [];
}

export function readBytes(machine: Machine, pointer: RawPointer, count: number): string {
  const start = Number(pointer.key);
  const bytes = bytesAround(pointer).slice(start, start + count);
  if (bytes.length !== count) decline(machine, "passing C more bytes than a pointer points to");
  return bytes.map((byte) => String.fromCharCode(byte & 0xff)).join("");
}

/** The bytes up to the first zero, for the C library. */
export function readCString(machine: Machine, pointer: RawPointer): string {
  const start = Number(pointer.key);
  const end = bytesAround(pointer).indexOf(0, start);
  if (end < 0) decline(machine, "passing C a string that does not end in a zero byte");
  return readBytes(machine, pointer, end - start);
}
