import type { HistoricEdition } from "../../common/editions.ts";

/** What the checks that the compiler inserts say when they fail. */
interface FailureTexts {
  /** The line on standard error, with `{task}`, `{message}` and `{place}` to fill in. */
  line: string;
  /** The message for a bad index, with `{length}` and `{index}` to fill in. */
  outOfBounds: string;
  /** Null where nothing checked the divisor, so that the processor stopped the program. */
  zeroDivisor: { "/": string; "%": string } | null;
}

/** The first editions print a value from a table of its shape, which has no field names and takes `bool` for a byte. */
export interface ShapePrinting {
  style: "shape";
  namesVariants: boolean;
  /** Whether strings and vectors show their storage, as in `~"text"`. */
  showsStorage: boolean;
  /** Whether a line break or a quote in a string gets a backslash. */
  hasShortEscapes: boolean;
}

export interface LoggingRules {
  /** The level of a module that `RUST_LOG` does not name. */
  defaultLevel: number;
  /** The words that `RUST_LOG` takes for the levels from 1 up. With them, a level alone applies to every module. */
  levelNames: string[];
}

export interface RuntimeRules {
  /** Whether a temporary lasts to the end of its statement. Otherwise it ends with the nearest call or block. */
  temporariesEndWithStatement: boolean;
  /** Whether `a += b` reads `a` before it evaluates `b`. */
  updateReadsTargetFirst: boolean;
  /** Nothing can change what a `&T` points to, and a `&mut T` is the only way to its target. */
  referencesAreExclusive: boolean;
  /** A name in a pattern stands for the matched place, and so sees what is assigned there. Otherwise that made a copy. */
  bindingsSeeAssignments: boolean;
  /** Generic code is compiled once per type, so that recursion at ever larger types never compiled. */
  monomorphises: boolean;
  /** Whether the library keeps each of its managed boxes within one task, whose end may then free it. */
  libraryBoxesAreLocal: boolean;
  /** A failure of the main task kills the others. */
  mainFailureKillsAll: boolean;
  /** An enum's tag is as small as it can be, and a null pointer may stand for a variant. */
  packsEnums: boolean;
  failures: FailureTexts;
  printing: ShapePrinting | { style: "source" };
  logging: LoggingRules;
}

const FIRST_SHAPES: ShapePrinting = {
  style: "shape",
  namesVariants: false,
  showsStorage: false,
  hasShortEscapes: false,
};

const NOVEMBER_2011: RuntimeRules = {
  temporariesEndWithStatement: false,
  updateReadsTargetFirst: false,
  referencesAreExclusive: false,
  bindingsSeeAssignments: false,
  monomorphises: false,
  libraryBoxesAreLocal: false,
  mainFailureKillsAll: true,
  packsEnums: false,
  failures: { line: "rust: upcall fail '{message}', {place}", outOfBounds: "bounds check", zeroDivisor: null },
  printing: FIRST_SHAPES,
  logging: { defaultLevel: 0, levelNames: [] },
};

const JANUARY_2012: RuntimeRules = { ...NOVEMBER_2011, printing: { ...FIRST_SHAPES, namesVariants: true } };

const JULY_2012: RuntimeRules = {
  ...JANUARY_2012,
  bindingsSeeAssignments: true,
  monomorphises: true,
  failures: {
    line: "rust: task failed at '{message}', {place}",
    outOfBounds: "bounds check",
    zeroDivisor: { "/": "divide by zero", "%": "modulo zero" },
  },
  printing: { style: "shape", namesVariants: true, showsStorage: true, hasShortEscapes: true },
};

const MAY_2014: RuntimeRules = {
  temporariesEndWithStatement: true,
  updateReadsTargetFirst: true,
  referencesAreExclusive: true,
  bindingsSeeAssignments: false,
  monomorphises: true,
  libraryBoxesAreLocal: true,
  mainFailureKillsAll: false,
  packsEnums: true,
  failures: {
    line: "task '{task}' failed at '{message}', {place}",
    outOfBounds: "index out of bounds: the len is {length} but the index is {index}",
    zeroDivisor: { "/": "attempted to divide by zero", "%": "attempted remainder with a divisor of zero" },
  },
  printing: { style: "source" },
  logging: { defaultLevel: 1, levelNames: ["error", "warn", "info", "debug"] },
};

export const RUNTIME_RULES: Record<HistoricEdition, RuntimeRules> = {
  "2011-11": NOVEMBER_2011,
  "2012-01": JANUARY_2012,
  "2012-07": JULY_2012,
  "2014-05": MAY_2014,
};
