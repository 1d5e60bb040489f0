import { readSync } from "node:fs";
import { errorCode } from "../../system/errors.ts";

const CHUNK_BYTES = 64 * 1024;
const RETRY_MILLISECONDS = 10;

/** Blocks until the process's standard input has bytes, and gives none at its end. */
export function readStdin(): Uint8Array {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    try {
      return buffer.subarray(0, readSync(0, buffer));
    } catch (error) {
      // Another process can have made a shared terminal or pipe non-blocking. Any other error ends the input.
      if (errorCode(error) !== "EAGAIN") return new Uint8Array();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
