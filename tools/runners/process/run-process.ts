/** Runs one command, without a shell or standard input, under limits on time, output and memory. */
import { spawn } from "node:child_process";
import { atExit } from "../../system/clean-up.ts";
import { type Limit, MAX_MEMORY_BYTES, MAX_OUTPUT_BYTES } from "../limits.ts";
import { killGroup, killTree, memoryOfTree } from "./process-tree.ts";

export interface ProcessOptions {
  cwd: string;
  seconds: number;
  /** Added to our own environment. */
  env?: Record<string, string>;
  memoryBytes?: number;
  outputBytes?: number;
  /** Its time starts anew whenever it prints this. */
  restartsAt?: string | undefined;
  /** Aborting it stops the process at once, as its time limit would. */
  signal?: AbortSignal | undefined;
}

export interface Finished {
  /** Null when a signal ended it, or when it never started. */
  exitCode: number | null;
  signal: string | null;
  /** Why it could not be started, such as `ENOENT`. */
  startError: string | null;
  limit: Limit | null;
  stdout: string;
  stderr: string;
}

/** Listing the processes is costly, so memory is checked only as often as the limit could have been used up. */
const FASTEST_BYTES_PER_MILLISECOND = 4_000_000;
const LONGEST_POLL_MILLISECONDS = 10_000;
/** A process that has escaped both the group and its parent can hold our pipes open for good. */
const DRAIN_MILLISECONDS = 1000;

export function runProcess([program = "", ...args]: string[], options: ProcessOptions): Promise<Finished> {
  let leader: number | undefined;
  const killAll = (): void => void (leader !== undefined && killTree(leader));
  const forget = atExit(killAll);
  const child = spawn(program, args, {
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  leader = child.pid;

  let limit: Limit | null = null;
  let startError: string | null = null;
  const stop = (reached: Limit): void => {
    if (limit !== null) return;
    limit = reached;
    killAll();
  };
  const endTime = (): void => stop("time");
  const deadline = setTimeout(endTime, options.signal?.aborted ? 0 : options.seconds * 1000);
  options.signal?.addEventListener("abort", endTime);
  const memoryBytes = options.memoryBytes ?? MAX_MEMORY_BYTES;
  const memoryWatch = setInterval(
    () => {
      if (leader !== undefined && memoryOfTree(leader) > memoryBytes) stop("memory");
    },
    Math.min(LONGEST_POLL_MILLISECONDS, memoryBytes / FASTEST_BYTES_PER_MILLISECOND),
  );

  let outputBytes = 0;
  const [stdout = [], stderr = []] = [child.stdout, child.stderr].map((stream) => {
    const chunks: Buffer[] = [];
    stream.on("data", (chunk: Buffer) => {
      outputBytes += chunk.length;
      if (outputBytes > (options.outputBytes ?? MAX_OUTPUT_BYTES)) stop("output");
      else chunks.push(chunk);
      if (options.restartsAt !== undefined && leader !== undefined && chunk.includes(options.restartsAt))
        deadline.refresh();
    });
    return chunks;
  });

  let drain: NodeJS.Timeout | undefined;
  const stopWatching = (): void => {
    clearTimeout(deadline);
    options.signal?.removeEventListener("abort", endTime);
    clearInterval(memoryWatch);
    forget();
  };
  child.on("error", (error: NodeJS.ErrnoException) => {
    startError = error.code ?? error.message;
  });
  child.on("exit", () => {
    stopWatching();
    if (leader !== undefined) killGroup(leader);
    leader = undefined;
    // The extra turn lets output that is already in the pipes be read, however late the timer fires.
    const closePipes = (): void => void [child.stdout.destroy(), child.stderr.destroy()];
    drain = setTimeout(() => setImmediate(closePipes), DRAIN_MILLISECONDS);
  });
  return new Promise((resolve) => {
    child.on("close", (exitCode, signal) => {
      stopWatching();
      clearTimeout(drain);
      const printed = { stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
      resolve({ exitCode: startError === null ? exitCode : null, signal, startError, limit, ...printed });
    });
  });
}

export function describeExit({ exitCode, signal }: Finished): string {
  return signal === null ? `exited with status ${exitCode}` : `was ended by the signal ${signal}`;
}
