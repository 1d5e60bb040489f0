/** Keeps interpreter processes warm, and replaces one that a runaway program has spoilt. */
import { type ChildProcess, fork } from "node:child_process";
import { distPath } from "../../installation.ts";
import type { Limit } from "../limits.ts";
import { atExit } from "../process/clean-up.ts";
import type { Ending, Reply, Request, Stream } from "./protocol.ts";

interface Execution {
  request: Request;
  /** Null for no limit. */
  seconds: number | null;
  /** Gives false to stop the program at the output limit. */
  write: (stream: Stream, text: string) => boolean;
}

export interface InterpreterPool {
  /** Starts a process if none is idle, so the caller bounds how many run at once. */
  execute: (execution: Execution) => Promise<Ending | { limit: Limit }>;
  /** Starts a process for a later `execute`. */
  warmUp: () => void;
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

export function createInterpreterPool(): InterpreterPool {
  const idle = new Set<Member>();
  let isClosed = false;
  const start = (): Member => startMember((ended) => idle.delete(ended));
  return {
    warmUp: () => void idle.add(start()),
    execute: async (execution) => {
      const [member = start()] = idle;
      idle.delete(member);
      const result = await executeOn(member, execution);
      // After a bug of ours, the library that later programs would share may be half made.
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

function startMember(onExit: (member: Member) => void): Member {
  // Both would only slow the start of a process that has no network and loads nothing of the user's.
  const { NODE_OPTIONS, NODE_EXTRA_CA_CERTS, ...env } = process.env;
  const child = fork(distPath("compiler-process.cjs"), {
    env,
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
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

function executeOn(member: Member, { request, seconds, write }: Execution): Promise<Ending | { limit: Limit }> {
  const { child } = member;
  return new Promise((resolve) => {
    let deadline: NodeJS.Timeout | undefined;
    const finish = (result: Ending | { limit: Limit }): void => {
      clearTimeout(deadline);
      child.off("message", onReply).off("close", onCrash);
      resolve(result);
    };
    const onReply = (reply: Reply): void => {
      if (reply.kind === "bloated") member.isBloated = true;
      else if (reply.kind === "ended") finish(reply.ending);
      else if (reply.kind === "out-of-memory") finish({ limit: "memory" });
      else if (reply.kind === "output" && !write(reply.stream, reply.text)) finish({ limit: "output" });
      else if (reply.kind === "started" && seconds !== null) {
        deadline = setTimeout(() => finish({ limit: member.isBloated ? "time-with-memory" : "time" }), seconds * 1000);
      }
    };
    const onCrash = (): void => finish(OUT_OF_MEMORY.test(member.crashReport) ? { limit: "memory" } : crash(member));
    child.on("message", onReply).on("close", onCrash);
    child.send(request);
  });
}

function crash({ child, crashReport }: Member): Ending {
  const cause =
    /^\w*Error.*/m.exec(crashReport)?.[0] ?? (crashReport.trim() || `status ${child.signalCode ?? child.exitCode}`);
  const problem = { kind: "internal", message: `the interpreter crashed: ${cause}`, location: null, notes: [] };
  return { outcome: "internal-error", compiled: false, exitCode: null, problem };
}
