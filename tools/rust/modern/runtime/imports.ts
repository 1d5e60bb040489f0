/** The host's side of the intrinsics, which `library/core/intrinsics.rs` describes. */
import type { Sandbox } from "../../api.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { type HostName, PAGE_SIZE } from "../lir/host.ts";
import { hasUnicodeProperty } from "../lir/unicode.ts";
import { fusedMultiplyAdd, MATH_FUNCTIONS } from "../math/math.ts";
import { floatFromText } from "../patterns/literals.ts";
import { type Decimal, exactDigits, shortestDigits } from "./decimal.ts";
import { extend } from "./memory.ts";
import {
  aborted,
  bytesAt,
  complain,
  Ending,
  exited,
  exportsOf,
  overflowedStack,
  type Process,
  problem,
  storeI32,
  textAt,
} from "./process.ts";
import { type Scheduler, spawn, wait, wake, yieldTurn } from "./threads.ts";
import type { Import } from "./webassembly.ts";

const encoder = new TextEncoder();

/** In the order of the library's `intrinsics::HostList`. */
function hostLists({ args, environment, files }: Sandbox): (string | Uint8Array)[][] {
  return [args, Object.keys(environment), Object.values(environment), [...files.keys()], [...files.values()]];
}

type Imports<Name extends HostName> = Record<Name, Import>;

function numberImports(running: Process): Imports<HostName & `float_${string}`> {
  const store = ({ digits, exponent }: Decimal, digitsAt: bigint, exponentAt: bigint): bigint => {
    const start = Number(digitsAt);
    for (let index = 0; index < digits.length; index++) running.memory.bytes[start + index] = digits.charCodeAt(index);
    storeI32(running, Number(exponentAt), exponent);
    return BigInt(digits.length);
  };
  return {
    float_math: (which: number, x: number, y: number) => at(MATH_FUNCTIONS, which)(x, y),
    float_mul_add: (x: number, y: number, z: number, isF32: number) => fusedMultiplyAdd(x, y, z, isF32 === 1),
    float_shortest_digits: (value: number, isF32: number, digits: bigint, exponent: bigint) =>
      store(shortestDigits(value, isF32 === 1), digits, exponent),
    float_exact_digits: (value: number, digits: bigint, exponent: bigint) =>
      store(exactDigits(value), digits, exponent),
    float_parse: (text: bigint, length: bigint, isF32: number) =>
      floatFromText(textAt(running, text, length), isF32 ? 32 : 64),
  };
}

function unicodeImports(running: Process): Imports<HostName & `unicode_${string}`> {
  return {
    unicode_has: hasUnicodeProperty,
    unicode_change_case: (code: number, toUpper: number, result: bigint) => {
      const letter = String.fromCodePoint(code);
      const changed = [...(toUpper ? letter.toUpperCase() : letter.toLowerCase())];
      for (const [index, each] of changed.entries())
        storeI32(running, Number(result) + 4 * index, each.codePointAt(0) ?? 0);
      return BigInt(changed.length);
    },
  };
}

type EndingName = "report_panic" | "exit" | "abort" | "unsupported" | "stack_overflow" | "panic_in_cleanup";

function endingImports(running: Process): Imports<EndingName> {
  return {
    report_panic: (text: bigint, length: bigint, file: bigint, fileLength: bigint, line: number, column: number) => {
      const location = { file: textAt(running, file, fileLength), line, column, endLine: line, endColumn: column };
      running.lastPanic = problem("panic", `panicked: ${textAt(running, text, length)}`, location);
      if (exportsOf(running).threadId.value === 0) running.mainPanic = running.lastPanic;
    },
    exit: (code: number) => {
      throw new Ending(exited(running, code));
    },
    abort: () => {
      throw new Ending(aborted(running));
    },
    unsupported: (feature: bigint, length: bigint) => {
      const message = `the bundled compiler does not support ${textAt(running, feature, length)}`;
      throw new Ending({ outcome: "unsupported", problem: problem("unsupported", message) });
    },
    stack_overflow: () => {
      throw new Ending(overflowedStack(running));
    },
    panic_in_cleanup: () => {
      complain(running, "thread caused non-unwinding panic. aborting.");
      throw new Ending(aborted(running));
    },
  };
}

export function createImports(scheduler: Scheduler): Imports<HostName> {
  const { running } = scheduler;
  const { sandbox, output } = running;
  const lists = hostLists(sandbox);
  let unread: Uint8Array = new Uint8Array();
  let lastTime = 0n;
  /** Copies as much as fits, and tells how much that was. */
  const deliver = (bytes: Uint8Array, buffer: bigint, capacity: bigint): number => {
    const part = bytes.subarray(0, Number(capacity));
    bytesAt(running, buffer, part.length).set(part);
    return part.length;
  };
  return {
    ...numberImports(running),
    ...unicodeImports(running),
    ...endingImports(running),
    memory_grow: (pages: bigint) => BigInt(extend(running.memory, Number(BigInt.asUintN(64, pages)) * PAGE_SIZE)),
    write_output: (stream: number, bytes: bigint, length: bigint) =>
      output.write(stream, running.memory.bytes, Number(bytes), Number(length)),
    read_input: (buffer: bigint, capacity: bigint) => {
      if (unread.length === 0) {
        output.flush();
        unread = sandbox.readStdin();
      }
      const count = deliver(unread, buffer, capacity);
      unread = unread.subarray(count);
      return BigInt(count);
    },
    host_list_len: (list: number) => BigInt(at(lists, list).length),
    host_list_read: (list: number, index: bigint, buffer: bigint, capacity: bigint) => {
      const entry = at(at(lists, list), Number(index));
      const bytes = typeof entry === "string" ? encoder.encode(entry) : entry;
      deliver(bytes, buffer, capacity);
      return BigInt(bytes.length);
    },
    clock_nanos: () => {
      const time = BigInt(Math.floor(sandbox.now() * 1000)) * 1000n;
      lastTime = time > lastTime ? time : lastTime + 1n;
      return lastTime + scheduler.virtualTime;
    },
    random_seed: () => BigInt(Math.floor(sandbox.seed)),
    thread_spawn: (entry: bigint, data: bigint, stack: bigint, size: bigint) =>
      spawn(scheduler, entry, data, stack, size),
    thread_wait: (key: bigint, timeout: bigint) => wait(scheduler, key, timeout),
    thread_wake: (key: bigint, count: bigint) => wake(scheduler, key, count),
    thread_yield: () => yieldTurn(scheduler),
  };
}
