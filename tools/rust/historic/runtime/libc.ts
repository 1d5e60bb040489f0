/** The harmless part of the C library, apart from its maths. */

import { present } from "../diagnostics/errors.ts";
import { allocateBlock, freeBlock, reallocateBlock } from "./blocks.ts";
import { decline } from "./failures.ts";
import { clockNanoseconds, randomWord, write } from "./host.ts";
import { lowWord, narrowed, type Wide, wrapWide } from "./integers.ts";
import { Halt, type Machine } from "./machine.ts";
import { type RawPointer, readBytes, readCString } from "./pointers.ts";
import { finishedRun } from "./scheduler.ts";
import { compareScalars } from "./strings.ts";

export type CType = "int" | "long" | "double" | "string" | "pointer" | "void";

type CValue = Wide | string | RawPointer;

interface CFunction {
  parameters: CType[];
  result: CType;
  run: (values: CValue[], machine: Machine) => unknown;
}

const LONG_LIMIT = 1n << 63n;

/** Like `strtol`, it stops at the ends of the range. */
function leadingInteger([text]: CValue[]): Wide {
  const value = BigInt(/^\s*([+-]?\d+)/.exec(String(text))?.[1] ?? 0);
  if (value >= LONG_LIMIT) return LONG_LIMIT - 1n;
  return narrowed(value < -LONG_LIMIT ? -LONG_LIMIT : value);
}

function magnitude([given]: CValue[]): Wide {
  const value = BigInt(given as Wide);
  return wrapWide(value < 0n ? -value : value, true);
}

function shiftLetters(from: string, to: string): CFunction {
  const [first, distance] = [from.charCodeAt(0), to.charCodeAt(0) - from.charCodeAt(0)];
  const run = ([value]: CValue[]): number => {
    const code = Number(value);
    return code >= first && code < first + 26 ? code + distance : code;
  };
  return { parameters: ["int"], result: "int", run };
}

/** glibc answers with the bit that its table has for the class. */
function characterClass(members: RegExp, bit: number): CFunction {
  const run = ([code]: CValue[]): number => (members.test(String.fromCharCode(Number(code))) ? bit : 0);
  return { parameters: ["int"], result: "int", run };
}

function comparePrefixes([left, right, most]: CValue[]): number {
  return compareScalars(String(left).slice(0, Number(most)), String(right).slice(0, Number(most)));
}

function writeBytes([descriptor, start, count]: CValue[], machine: Machine): number {
  if (descriptor !== 1 && descriptor !== 2) decline(machine, "files");
  write(machine, descriptor === 1 ? "stdout" : "stderr", readBytes(machine, start as RawPointer, Number(count)));
  return Number(count);
}

function reallocate([block, size]: CValue[], machine: Machine): RawPointer {
  return reallocateBlock(machine, block as RawPointer, Number(size));
}

function compareBytes([left, right, count]: CValue[], machine: Machine): number {
  const bytesAt = (start?: CValue): string => readBytes(machine, start as RawPointer, Number(count));
  return compareScalars(bytesAt(left), bytesAt(right));
}

function putLine([text]: CValue[], machine: Machine): number {
  write(machine, "stdout", `${text}\n`);
  return String(text).length + 1;
}

function putByte([code]: CValue[], machine: Machine): number {
  const byte = Number(code) & 0xff;
  write(machine, "stdout", String.fromCharCode(byte));
  return byte;
}

function exit([status]: CValue[], machine: Machine): never {
  machine.exitStatus = Number(status);
  throw new Halt(finishedRun(machine));
}

export const C_FUNCTIONS = new Map<string, CFunction>([
  ["abs", { parameters: ["int"], result: "int", run: (values) => lowWord(magnitude(values)) }],
  ["labs", { parameters: ["long"], result: "long", run: magnitude }],
  ["llabs", { parameters: ["long"], result: "long", run: magnitude }],
  ["atoi", { parameters: ["string"], result: "int", run: (values) => lowWord(leadingInteger(values)) }],
  ["atol", { parameters: ["string"], result: "long", run: leadingInteger }],
  ["atoll", { parameters: ["string"], result: "long", run: leadingInteger }],
  ["atof", { parameters: ["string"], result: "double", run: ([text]) => Number.parseFloat(String(text)) || 0 }],
  ["strlen", { parameters: ["string"], result: "long", run: ([text]) => String(text).length }],
  ["strcmp", { parameters: ["string", "string"], result: "int", run: ([left, right]) => compareScalars(left, right) }],
  ["strncmp", { parameters: ["string", "string", "long"], result: "int", run: comparePrefixes }],
  ["isupper", characterClass(/[A-Z]/, 0x100)],
  ["islower", characterClass(/[a-z]/, 0x200)],
  ["isalpha", characterClass(/[A-Za-z]/, 0x400)],
  ["isdigit", characterClass(/\d/, 0x800)],
  ["isxdigit", characterClass(/[\dA-Fa-f]/, 0x1000)],
  ["isspace", characterClass(/[ \t-\r]/, 0x2000)],
  ["isprint", characterClass(/[ -~]/, 0x4000)],
  ["isgraph", characterClass(/[!-~]/, 0x8000)],
  ["ispunct", characterClass(/[!-/:-@[-`{-~]/, 0x4)],
  ["isalnum", characterClass(/[\dA-Za-z]/, 0x8)],
  ["toupper", shiftLetters("a", "A")],
  ["tolower", shiftLetters("A", "a")],
  ["rand", { parameters: [], result: "int", run: (_, machine) => randomWord(machine) >>> 1 }],
  ["malloc", { parameters: ["long"], result: "pointer", run: ([size]) => allocateBlock(Number(size)) }],
  [
    "calloc",
    {
      parameters: ["long", "long"],
      result: "pointer",
      run: ([count, size]) => allocateBlock(Number(count) * Number(size)),
    },
  ],
  [
    "free",
    { parameters: ["pointer"], result: "void", run: ([block], machine) => freeBlock(machine, block as RawPointer) },
  ],
  ["realloc", { parameters: ["pointer", "long"], result: "pointer", run: reallocate }],
  ["memcmp", { parameters: ["pointer", "pointer", "long"], result: "int", run: compareBytes }],
  ["exit", { parameters: ["int"], result: "void", run: exit }],
  ["puts", { parameters: ["string"], result: "int", run: putLine }],
  ["write", { parameters: ["int", "pointer", "long"], result: "long", run: writeBytes }],
  ["putchar", { parameters: ["int"], result: "int", run: putByte }],
]);

export function callC(machine: Machine, name: string, given: (Wide | RawPointer)[]): unknown {
  const { parameters, run } = present(C_FUNCTIONS.get(name), `the C function ${name}`);
  const values = given.map((value, index) =>
    parameters[index] === "string" ? readCString(machine, value as RawPointer) : value,
  );
  return run(values, machine);
}

type StartFunction = (count: number, words: RawPointer) => Wide | Generator<unknown, Wide>;

/** Calls a function like C's `main`. Its arguments cannot be read: they lie at a made-up address. */
export function* runStartFunction(machine: Machine, start: StartFunction): Generator<unknown, void> {
  const result = start(machine.host.args.length, { holder: null, key: 8, pointee: null });
  machine.exitStatus = lowWord(typeof result === "object" ? yield* result : result) & 0xff;
}

export function secondsAndMicroseconds(machine: Machine): number[] {
  const microseconds = BigInt(clockNanoseconds(machine)) / 1000n;
  return [Number(microseconds / 1_000_000n), Number(microseconds % 1_000_000n)];
}
