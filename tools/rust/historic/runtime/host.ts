/** A program's view of the `Host`. */
import { isStackOverflow } from "../../common/stack-overflow.ts";
import { narrowed, type Wide } from "./integers.ts";
import type { Machine } from "./machine.ts";
import { type ByteString, charWidth, decodeText, encodeText } from "./utf8.ts";

type Stream = "stdout" | "stderr";

/** Carries a writer's exception out of the run, so that it is not taken for a fault of ours. */
export class StoppedByHost {
  readonly cause: unknown;

  constructor(cause: unknown) {
    this.cause = cause;
  }
}

function send(machine: Machine, stream: Stream, bytes: ByteString): void {
  if (bytes === "") return;
  const text = decodeText(bytes);
  try {
    if (stream === "stdout") machine.host.writeStdout(text);
    else machine.host.writeStderr(text);
  } catch (error) {
    // The writer may merely be where endless recursion ran out of stack.
    throw isStackOverflow(error) ? error : new StoppedByHost(error);
  }
}

/** Where a character starts whose last bytes are still to come; else the length. */
function completeLength(bytes: ByteString): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes.charCodeAt(at);
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at + charWidth(byte) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}

export function write(machine: Machine, stream: Stream, text: ByteString): void {
  const bytes = machine.unfinished[stream] + text;
  const end = completeLength(bytes);
  machine.unfinished[stream] = bytes.slice(end);
  send(machine, stream, bytes.slice(0, end));
}

export function flushStreams(machine: Machine): void {
  send(machine, "stdout", machine.unfinished.stdout);
  send(machine, "stderr", machine.unfinished.stderr);
}

export function programArguments(machine: Machine): ByteString[] {
  return machine.host.args.map(encodeText);
}

export function environmentEntries(machine: Machine): ByteString[][] {
  return Object.entries(machine.host.environment).map((entry) => entry.map(encodeText));
}

export function clockNanoseconds(machine: Machine): Wide {
  const now = BigInt(Math.round(machine.host.now() * 1000)) * 1000n + BigInt(machine.skippedNanoseconds);
  machine.lastClock = now > machine.lastClock ? now : machine.lastClock + 1n;
  return narrowed(machine.lastClock);
}

/** A Weyl sequence through an integer hash. */
export function randomWord(machine: Machine): number {
  machine.randomState = (machine.randomState + 0x9e3779b9) | 0;
  let word = machine.randomState;
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}
