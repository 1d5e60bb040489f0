/** Keeps compiler processes warm, and replaces one whose program hit a limit. */
import { type ChildProcess, fork } from "node:child_process";
import { distPath } from "../../installation.ts";
import { atExit } from "../../system/clean-up.ts";
import { COMPILER_GRACE_SECONDS, type Limit } from "../limits.ts";
import type { Ending, Stream } from "./execution.ts";
import type { Reply, Task } from "./protocol.ts";

interface Execution {
  task: Task;
  /** Null for no limit. */
  seconds: number | null;
  /** Aborting it stops the program at once, as its time limit would. */
  signal?: AbortSignal | undefined;
  /** Gives false to stop the program at the output limit. */
  write: (stream: Stream, bytes: Uint8Array) => boolean;
}

export interface CompilerPool {
  /** Starts a process if none is idle, so the caller bounds how many run at once. */
  execute: (execution: Execution) => Promise<Ending | { limit: Limit }>;
  close: () => void;
}

interface Member {
  child: ChildProcess;
  /** The start of what the process itself has printed, which it does only when it crashes. */
  crashReport: string;
  isBloated: boolean;
  end: () => void;
}

const OUT_OF_MEMORY = /out of memory|invalid (size|array length|table size)/i;

/** With `inherit`, programs read our own standard input. Otherwise theirs is empty. */
type Stdin = "inherit" | "ignore";

export function createCompilerPool({ stdin }: { stdin: Stdin } = { stdin: "ignore" }): CompilerPool {
  const idle = new Set<Member>();
  let isClosed = false;
  const start = (): Member => startMember(stdin, (ended) => idle.delete(ended));
  return {
    execute: async (execution) => {
      if (execution.signal?.aborted) return { limit: "time" };
      // The most recently used process is the most optimised.
      const member = [...idle].at(-1) ?? start();
      idle.delete(member);
      const result = await executeOn(member, execution);
      // After an internal error, the prepared library that later programs would share may be inconsistent, so the
      // process is replaced.
      if (isClosed || member.isBloated || "limit" in result || result.outcome === "internal-error") member.end();
      else idle.add(member);
      return result;
    },
    close: () => {
      isClosed = true;
      for (const member of idle) member.end();
    },
  };
}

function startMember(stdin: Stdin, onExit: (member: Member) => void): Member {
  // Both would only slow the start of a process that has no network and loads nothing of the user's.
  const { NODE_OPTIONS, NODE_EXTRA_CA_CERTS, ...env } = process.env;
  const child = fork(distPath("compiler-process.cjs"), {
    env,
    execArgv: [],
    serialization: "advanced",
    stdio: [stdin, "ignore", "pipe", "ipc"],
  });
  const end = (): void => {
    child.kill("SIGKILL");
    // The system takes a while to free a large heap, which nobody has to wait for.
    child.unref();
    child.channel?.unref();
    child.stderr?.destroy();
  };
  const member: Member = { child, crashReport: "", isBloated: false, end };
  const forget = atExit(member.end);
  child.stderr?.on("data", (chunk: Buffer) => {
    member.crashReport = (member.crashReport + chunk.toString()).slice(0, 4096);
  });
  child.on("error", (error) => {
    member.crashReport += error.message;
  });
  child.on("close", () => {
    forget();
    onExit(member);
  });
  return member;
}

function executeOn(member: Member, { task, seconds, write, signal }: Execution): Promise<Ending | { limit: Limit }> {
  const { child } = member;
  return new Promise((resolve) => {
    let deadline: NodeJS.Timeout | undefined;
    const finish = (result: Ending | { limit: Limit }): void => {
      clearTimeout(deadline);
      signal?.removeEventListener("abort", onAbort);
      child.off("message", onReply).off("close", onCrash);
      resolve(result);
    };
    const stopAfter = (extraSeconds: number, limit: () => Limit): void => {
      clearTimeout(deadline);
      if (seconds !== null) deadline = setTimeout(() => finish({ limit: limit() }), (seconds + extraSeconds) * 1000);
    };
    const onReply = (reply: Reply): void => {
      if (reply.kind === "bloated") member.isBloated = true;
      else if (reply.kind === "ended") finish(reply.ending);
      else if (reply.kind === "out-of-memory") finish({ limit: "memory" });
      else if (reply.kind === "output" && !write(reply.stream, reply.bytes)) finish({ limit: "output" });
      else if (reply.kind === "compiling") stopAfter(COMPILER_GRACE_SECONDS, () => "compile-time");
      else if (reply.kind === "started") stopAfter(0, () => (member.isBloated ? "time-with-memory" : "time"));
    };
    const onCrash = (): void => finish(OUT_OF_MEMORY.test(member.crashReport) ? { limit: "memory" } : crash(member));
    const onAbort = (): void => finish({ limit: "time" });
    signal?.addEventListener("abort", onAbort);
    child.on("message", onReply).on("close", onCrash);
    child.send(task);
  });
}

function crash({ child, crashReport }: Member): Ending {
  const cause =
    /^\w*Error.*/m.exec(crashReport)?.[0] ?? (crashReport.trim() || `status ${child.signalCode ?? child.exitCode}`);
  const problem = { kind: "internal", message: `the bundled compiler crashed: ${cause}`, location: null, notes: [] };
  return { outcome: "internal-error", compiled: false, exitCode: null, problem };
}
