/**
 * The process that hosts the compilers' thread. A thread is needed for its deep stack, and a separate process because
 * some allocation failures abort the whole process. This main thread stays free to watch memory and the parent.
 */
import { Worker } from "node:worker_threads";
import { distPath } from "../../installation.ts";
import { MEGABYTE } from "../../system/sizes.ts";
import { MAX_MEMORY_BYTES } from "../limits.ts";
import { createBacklog, leaveBacklog } from "./backlog.ts";
import type { Reply, Task, ThreadData } from "./protocol.ts";

const STACK_MEGABYTES = 64;
/** A long program may make many short-lived objects, and is much faster with room for them. */
const YOUNG_MEGABYTES = 48;
const MEMORY_POLL_MILLISECONDS = 50;

const backlog = createBacklog();

function send(reply: Reply): void {
  if (process.connected) process.send?.(reply, () => reply.kind === "output" && leaveBacklog(backlog));
}

const thread = new Worker(distPath("compiler-thread.cjs"), {
  workerData: { backlog } satisfies ThreadData,
  resourceLimits: {
    stackSizeMb: STACK_MEGABYTES,
    maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
    maxOldGenerationSizeMb: MAX_MEMORY_BYTES / MEGABYTE,
  },
});
thread.on("message", send);
thread.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
  send({ kind: "out-of-memory" });
});
process.on("message", (task: Task) => thread.postMessage(task));
// A plain exit would wait for the thread.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));

// Typed arrays lie outside the heap that `resourceLimits` bounds.
setInterval(() => {
  const used = process.memoryUsage.rss();
  if (used > MAX_MEMORY_BYTES / 2) send({ kind: used > MAX_MEMORY_BYTES ? "out-of-memory" : "bloated" });
}, MEMORY_POLL_MILLISECONDS);
