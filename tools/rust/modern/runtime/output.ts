/** Gathers a program's many small writes into fewer, keeping the order between the two streams. */
import type { Sandbox } from "../../api.ts";

export interface Output {
  write: (stream: number, source: Uint8Array, start: number, count: number) => void;
  flush: () => void;
}

export const STANDARD_ERROR = 2;
const CAPACITY = 16 * 1024;
const NEWLINE = 10;
/** So many lines are passed on at once, to show a program's progress even if it then hangs. Later ones may wait. */
const PROMPT_LINES = 500;
const MAX_DELAY_MILLISECONDS = 20;

export function createOutput(sandbox: Sandbox): Output {
  const buffer = new Uint8Array(CAPACITY);
  let length = 0;
  let current = 0;
  let lines = 0;
  let flushedAt = 0;
  const send = (bytes: Uint8Array): void =>
    current === STANDARD_ERROR ? sandbox.writeStderr(bytes) : sandbox.writeStdout(bytes);
  const flush = (): void => {
    const pending = buffer.slice(0, length);
    length = 0;
    if (pending.length > 0) send(pending);
  };
  const write = (stream: number, source: Uint8Array, start: number, count: number): void => {
    if (stream !== current || length + count > CAPACITY) flush();
    current = stream;
    if (count > CAPACITY) {
      send(source.slice(start, start + count));
      return;
    }
    let endsLine = false;
    for (let index = start; index < start + count; index++) {
      buffer[length++] = source[index] ?? 0;
      endsLine ||= source[index] === NEWLINE;
    }
    if (!endsLine) return;
    const now = sandbox.now();
    if (++lines > PROMPT_LINES && now - flushedAt < MAX_DELAY_MILLISECONDS) return;
    flushedAt = now;
    flush();
  };
  return { write, flush };
}
