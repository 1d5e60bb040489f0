/** All that is gathered while one program is emitted. */
import type { Span } from "../../../common/span.ts";
import type { RuntimeRules } from "../../editions/runtime.ts";
import type { Program } from "../../resolve/definitions.ts";
import type { HelperName } from "../../runtime/helpers.ts";

/** A JavaScript expression without effects. It can be an operand as it is, so anything loose is in parentheses. */
export type Code = string;

/** A node of the call graph: an emitted function, or all the functions that one kind of indirect call may reach. */
export interface Routine {
  id: number;
  name: string;
  isIndirect: boolean;
  /** Whether it is the program's own code, which keeps track of where it is. */
  isOwn: boolean;
  callers: Set<Routine>;
  canBlock: boolean;
}

/** What needs a slower representation, with types by their keys. An attempt that adds to these has to be repeated. */
export interface Exposure {
  /** The program can see the addresses of such values. */
  addressed: Set<string>;
  /** A pointer to a field may still be in use when the whole value is assigned to. */
  pinned: Set<string>;
  /** The program can see where an argument that is passed by reference is kept, so each is passed as its slot. */
  argumentPlaces: boolean;
}

export function createExposure(): Exposure {
  return { addressed: new Set(), pinned: new Set(), argumentPlaces: false };
}

export interface Unit {
  program: Program;
  rules: RuntimeRules;
  exposure: Exposure;
  routines: Routine[];
  routinesByKey: Map<string, Routine>;
  /** Writes a function that has been asked for, which may ask for more. */
  pending: (() => void)[];
  declarations: string[];
  /** Statements that run in this order before the program starts: first `setup`, then `statics`. */
  setup: string[];
  statics: string[];
  constantsByKey: Map<string, string>;
  helpers: Set<HelperName>;
  sites: Span[];
  nextId: number;
}

export function createUnit(program: Program, exposure: Exposure): Unit {
  return {
    program,
    rules: program.edition.runtime,
    exposure,
    routines: [],
    routinesByKey: new Map(),
    pending: [],
    declarations: [],
    setup: [],
    statics: [],
    constantsByKey: new Map(),
    helpers: new Set(),
    sites: [],
    nextId: 0,
  };
}

/** Every name in emitted code is a prefix of ours and a number, so none can come from the program. */
export function freshName(unit: Unit, prefix: string): string {
  return prefix + unit.nextId++;
}

export function helper(unit: Unit, name: HelperName): string {
  unit.helpers.add(name);
  return name;
}

export function helperCall(unit: Unit, name: HelperName, ...operands: (Code | number | boolean)[]): Code {
  return `${helper(unit, name)}(${operands.join(", ")})`;
}

/** A value that is made once, before the program starts. */
export function constant(unit: Unit, code: Code, key: string = code): Code {
  const known = unit.constantsByKey.get(key);
  if (known) return known;
  const name = freshName(unit, "k");
  unit.constantsByKey.set(key, name);
  unit.setup.push(`const ${name} = ${code};`);
  return name;
}

/** Gives each unit a table of its own, for a module's private use. */
export function unitTable<Key, Value>(): (unit: Unit) => Map<Key, Value> {
  const tables = new WeakMap<Unit, Map<Key, Value>>();
  return (unit: Unit): Map<Key, Value> => {
    let table = tables.get(unit);
    if (!table) {
      table = new Map();
      tables.set(unit, table);
    }
    return table;
  };
}

export function remember<Key, Value>(table: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const known = table.get(key);
  if (known !== undefined) return known;
  const value = compute();
  table.set(key, value);
  return value;
}
