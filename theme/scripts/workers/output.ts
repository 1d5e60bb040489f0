import type { Stream } from "../../../tools/runners/bundled/execution.ts";
import { createOutputBuffer, type OutputBuffer } from "../../../tools/runners/bundled/output-buffer.ts";
import { MOST_OUTPUT, type WorkerMessage } from "../run/messages.ts";

/** Saved now, since a JavaScript example can replace any global. */
export const send: (message: WorkerMessage) => void = postMessage.bind(globalThis);

/** Passes a program's output on to the page. Past the limit it sends nothing more, and the page ends the worker. */
export function createOutput(): OutputBuffer {
  const decoders: Record<Stream, TextDecoder> = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  let room = MOST_OUTPUT;
  return createOutputBuffer((stream, bytes) => {
    if (room < 0) return;
    const text = decoders[stream].decode(bytes, { stream: true });
    send({ kind: "output", stream, text: text.slice(0, room) });
    room -= text.length;
    if (room < 0) send({ kind: "too-much-output" });
  });
}
