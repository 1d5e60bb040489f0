// Runs in a Web Worker, with the same compilers as `doc test` uses.
import type { CreateExecutor } from "../../../tools/runners/bundled/execution.ts";
import type { WorkerTask } from "../run/messages.ts";
import { createOutput, send } from "./output.ts";

export function serveRust(createExecutor: CreateExecutor): void {
  const libraryTexts = new Map<string, string>();
  const execute = createExecutor((path) => {
    const text = libraryTexts.get(path);
    if (text === undefined) throw new Error(`the library has no file ${path}`);
    return text;
  });

  addEventListener("message", ({ data: task }: MessageEvent<WorkerTask>) => {
    for (const [path, text] of Object.entries(task.library)) libraryTexts.set(path, text);
    const encoder = new TextEncoder();
    const files = new Map(Object.entries(task.files));
    const unread = [encoder.encode(task.stdin)];
    const output = createOutput();
    const ending = execute(task.request, {
      readSource: (path) => files.get(path) ?? null,
      files: new Map([...files].map(([name, text]) => [name, encoder.encode(text)])),
      readStdin: () => unread.pop() ?? new Uint8Array(),
      write: output.write,
      onStart: () => send({ kind: "started" }),
    });
    output.flush();
    send({ kind: "ended", ending });
  });
}
