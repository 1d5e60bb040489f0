/** The part of the WebAssembly API that is used here. TypeScript declares it only together with the DOM. */
import type { GlobalName } from "../lir/operations.ts";

export interface LinearMemory {
  buffer: ArrayBuffer;
  grow: (pages: number) => number;
}

export type Exports = Record<GlobalName, { value: number }> & {
  table: { get: (index: number) => (argument: bigint) => number | undefined };
};

/** An `i64` is a `bigint` with a sign, and every other value is a `number`. */
export type Import = (...args: never[]) => unknown;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: { host: Record<string, Import | LinearMemory> }) => { exports: Exports };
  Memory: new (limits: { initial: number }) => LinearMemory;
  RuntimeError: new () => Error;
};

export function createMemory(pages: number): LinearMemory {
  return new WebAssembly.Memory({ initial: pages });
}

export function instantiate(bytes: Uint8Array, host: Record<string, Import | LinearMemory>): Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { host }).exports;
}

export function isTrap(error: unknown): error is Error {
  return error instanceof WebAssembly.RuntimeError;
}
