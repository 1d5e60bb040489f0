/** The ways in which a task or a program ends early. */
import { write } from "./host.ts";
import type { Wide } from "./integers.ts";
import { type Failure, Halt, type Machine, problemAt } from "./machine.ts";
import { type ByteString, decodeText, encodeText } from "./utf8.ts";

export const FAILURE_STATUS = 101;

/** Thrown through a failing task. It is the only exception for which emitted code runs destructors. */
export const UNWINDING: object = Object.freeze({});

function fillIn(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? "");
}

export function unwind(machine: Machine, failure: Failure): never {
  machine.current.failure = failure;
  throw UNWINDING;
}

export function fail(machine: Machine, message: ByteString): never {
  const { current, site } = machine;
  const location = machine.locateSite(site);
  const place = location ? encodeText(`${location.file}:${location.line}`) : "<library>";
  const line = fillIn(machine.rules.failures.line, { task: current.name, message, place });
  if (machine.logsToConsole) write(machine, "stderr", `${line}\n`);
  if (current.failure) abort(machine, `a task failed again while it was unwinding: ${message}`);
  return unwind(machine, { message, site });
}

export function failWith(machine: Machine, message: ByteString, value: unknown): never {
  machine.current.payload = { value };
  return fail(machine, message);
}

export function failOutOfBounds(machine: Machine, index: Wide, length: number): never {
  return fail(machine, fillIn(machine.rules.failures.outOfBounds, { index: String(index), length: String(length) }));
}

export function failZeroDivisor(machine: Machine, operator: "/" | "%"): never {
  const texts = machine.rules.failures.zeroDivisor;
  return texts ? fail(machine, texts[operator]) : abort(machine, "arithmetic exception: division by zero");
}

/** The real program would have been stopped, without unwinding. */
export function abort(machine: Machine, message: ByteString): never {
  write(machine, "stderr", `${message}\n`);
  const problem = problemAt(machine, machine.site, "abort", decodeText(message));
  throw new Halt({ outcome: "runtime-failure", exitCode: FAILURE_STATUS, problem });
}

/** `feature` completes "does not support …". */
export function decline(machine: Machine, feature: ByteString): never {
  return declineWith(machine, `the bundled interpreter does not support ${feature}`);
}

export function declineWith(machine: Machine, message: ByteString): never {
  const problem = problemAt(machine, machine.site, "unsupported", decodeText(message));
  throw new Halt({ outcome: "unsupported", problem });
}

/** A limit is ours, so reaching one says nothing of what the real program would have done. */
export function exceedLimit(machine: Machine, message: ByteString): never {
  throw new Halt({ outcome: "unsupported", problem: problemAt(machine, machine.site, "limit", decodeText(message)) });
}
