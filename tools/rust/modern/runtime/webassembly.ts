/** The part of the WebAssembly API that is used here. TypeScript declares it only together with the DOM. */
import type { GlobalName } from "../lir/operations.ts";

export type Exports = Record<GlobalName, { value: number }> & {
  memory: { buffer: ArrayBuffer; grow: (pages: number) => number };
  table: { get: (index: number) => (argument: bigint) => number | undefined };
};

/** An `i64` is a `bigint` with a sign, and every other value is a `number`. */
export type Import = (...args: never[]) => unknown;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: { host: Record<string, Import> }) => { exports: Exports };
  RuntimeError: new () => Error;
};

export function instantiate(bytes: Uint8Array, host: Record<string, Import>): Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { host }).exports;
}

export function isTrap(error: unknown): error is Error {
  return error instanceof WebAssembly.RuntimeError;
}
