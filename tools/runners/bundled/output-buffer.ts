/**
 * Batches output only when it comes in floods: a message for each write is slow, but buffered output is lost if the
 * program hangs.
 */
import type { Stream } from "./execution.ts";

const PROMPT_WRITES = 200;
const HELD_BYTES = 16 * 1024;
const HELD_MILLISECONDS = 50;

export interface OutputBuffer {
  write: (stream: Stream, bytes: Uint8Array) => void;
  flush: () => void;
}

/** `send` gets copies, since a writer's bytes may be a view of the program's memory. */
export function createOutputBuffer(send: (stream: Stream, bytes: Uint8Array) => void): OutputBuffer {
  const held = new Uint8Array(HELD_BYTES);
  let heldStream: Stream = "stdout";
  let length = 0;
  let writes = 0;
  let flushedAt = 0;
  const flush = (): void => {
    const bytes = held.slice(0, length);
    length = 0;
    flushedAt = Date.now();
    if (bytes.length > 0) send(heldStream, bytes);
  };
  const write = (stream: Stream, bytes: Uint8Array): void => {
    if (stream !== heldStream || length + bytes.length > HELD_BYTES) flush();
    heldStream = stream;
    if (bytes.length > HELD_BYTES) {
      send(stream, bytes.slice());
      return;
    }
    held.set(bytes, length);
    length += bytes.length;
    writes++;
    if (writes <= PROMPT_WRITES || Date.now() - flushedAt > HELD_MILLISECONDS) flush();
  };
  return { write, flush };
}
