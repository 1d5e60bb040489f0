/** Links functions and data into the bytes of a module. */
import { required } from "../../diagnostics/diagnostic.ts";
import { alignUp } from "../../layout/shape.ts";
import { type HostFunction, type LinkedModule, STACK_TOP } from "../../lir/host.ts";
import { GLOBALS } from "../../lir/operations.ts";
import type { Allocation, Instance, LinkSymbol, StaticSymbol } from "../../lir/symbols.ts";
import {
  CONSTANT_OPCODES,
  type Code,
  type FunctionType,
  fillHole,
  functionType,
  KIND_CODES,
  OP,
  pushSigned,
  pushUnsigned,
  type Reference,
} from "./bytes.ts";

/** All that a program consists of. */
export interface Contents {
  functions: Map<Instance, Code>;
  imports: Set<HostFunction>;
  /** The functions whose address is taken. An address is a position in the table, where 0 stays empty. */
  table: Map<Instance, number>;
  allocations: Set<Allocation>;
  statics: Map<StaticSymbol, Allocation>;
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = {
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  global: 6,
  export: 7,
  element: 9,
  code: 10,
  data: 11,
};
const EXTERNAL_KINDS = { function: 0, table: 1, memory: 2, global: 3 };
const FUNCTION_REFERENCE = 0x70;

type Chunk = Uint8Array | readonly number[];

function unsigned(value: number): number[] {
  const bytes: number[] = [];
  pushUnsigned(bytes, value);
  return bytes;
}

function constantExpression(value: number): number[] {
  const bytes = [CONSTANT_OPCODES.i32];
  pushSigned(bytes, value);
  return [...bytes, OP.end];
}

function name(text: string): number[] {
  return [text.length, ...[...text].map((letter) => letter.charCodeAt(0))];
}

function sizeOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0);
}

function section(id: number, chunks: readonly Chunk[], count: number = chunks.length): Chunk[] {
  const prefix = unsigned(count);
  return [[id, ...unsigned(prefix.length + sizeOf(chunks)), ...prefix], ...chunks];
}

function isZeroed({ bytes, relocations }: Allocation): boolean {
  return relocations.size === 0 && bytes.every((byte) => byte === 0);
}

interface Placement {
  addresses: Map<Allocation, number>;
  /** The end of the data that is not all zeros. */
  filled: number;
  end: number;
}

/** What is all zeros comes last, where it needs no bytes in the module. */
function placeData(allocations: Set<Allocation>): Placement {
  const addresses = new Map<Allocation, number>();
  let end = STACK_TOP;
  const place = (allocation: Allocation): void => {
    end = alignUp(end, allocation.align);
    addresses.set(allocation, end);
    end += allocation.bytes.length;
  };
  for (const allocation of allocations) if (!isZeroed(allocation)) place(allocation);
  const filled = end;
  for (const allocation of allocations) if (!addresses.has(allocation)) place(allocation);
  return { addresses, filled, end };
}

function dataBytes({ addresses, filled }: Placement, addressOf: (symbol: LinkSymbol) => number): Uint8Array {
  const data = new Uint8Array(filled - STACK_TOP);
  const view = new DataView(data.buffer);
  addresses.forEach((address, { bytes, relocations }) => {
    if (address >= filled) return;
    data.set(bytes, address - STACK_TOP);
    relocations.forEach(({ base, offset }, position) => {
      view.setBigInt64(address - STACK_TOP + position, BigInt(addressOf(base) + offset), true);
    });
  });
  return data;
}

/** The holes are filled in place, anew for each program. */
function filledBody({ bytes, holes }: Code, resolve: (reference: Reference) => number): Chunk[] {
  for (const { position, reference } of holes) fillHole(bytes, position, resolve(reference));
  return [unsigned(bytes.length), bytes];
}

export function linkModule({ functions, imports, table, allocations, statics }: Contents): LinkedModule {
  const indexes = new Map([...imports, ...functions.keys()].map((callee, index) => [callee, index]));
  const types = new Map<FunctionType, number>();
  const typeIndex = (type: FunctionType): number => types.get(type) ?? types.set(type, types.size).size - 1;
  const placement = placeData(allocations);
  const addressOf = (symbol: LinkSymbol): number => {
    if (symbol.sort === "static") return addressOf(required(statics.get(symbol), "static"));
    return required(symbol.sort === "instance" ? table.get(symbol) : placement.addresses.get(symbol), "address");
  };
  const resolve = (reference: Reference): number => {
    if (reference.kind === "call") return required(indexes.get(reference.callee), "function");
    return reference.kind === "type" ? typeIndex(reference.type) : addressOf(reference.base) + reference.offset;
  };

  const data = dataBytes(placement, addressOf);
  const bodies = [...functions.values()].flatMap((code) => filledBody(code, resolve));
  const importEntries = [...imports].map((host) => {
    const type = typeIndex(functionType(host.params, host.results));
    return [...name("host"), ...name(host.name), EXTERNAL_KINDS.function, ...unsigned(type)];
  });
  const functionEntries = [...functions.values()].map(({ type }) => unsigned(typeIndex(type)));
  const elements = [...table.keys()].map((instance) => unsigned(required(indexes.get(instance), "function")));
  const tableSize = unsigned(table.size + 1);

  const bytes = concatenate([
    HEADER,
    ...section(
      SECTIONS.type,
      [...types.keys()].map(({ bytes }) => bytes),
    ),
    ...section(SECTIONS.import, [...importEntries, [...name("host"), ...name("memory"), EXTERNAL_KINDS.memory, 0, 0]]),
    ...section(SECTIONS.function, functionEntries),
    ...section(SECTIONS.table, [[FUNCTION_REFERENCE, 1, ...tableSize, ...tableSize]]),
    ...section(
      SECTIONS.global,
      GLOBALS.map(() => [KIND_CODES.i32, 1, ...constantExpression(0)]),
    ),
    ...section(SECTIONS.export, [
      [...name("table"), EXTERNAL_KINDS.table, 0],
      ...GLOBALS.map((global, index) => [...name(global), EXTERNAL_KINDS.global, index]),
    ]),
    ...section(SECTIONS.element, [[0, ...constantExpression(1), ...unsigned(table.size)], ...elements], 1),
    ...section(SECTIONS.code, bodies, functions.size),
    ...section(SECTIONS.data, [[0, ...constantExpression(STACK_TOP), ...unsigned(data.length)], data], 1),
  ]);
  return { bytes, dataEnd: placement.end };
}

function concatenate(chunks: readonly Chunk[]): Uint8Array {
  const bytes = new Uint8Array(sizeOf(chunks));
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}
