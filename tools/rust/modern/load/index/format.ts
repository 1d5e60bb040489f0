/**
 * The library's index holds all of its HIR, so that a program pays only for decoding what it uses, and the MIR of the
 * bodies that most programs use. It is lines of ASCII:
 * a `Header`, then JSON for each symbol and each table, the definitions, and the types in MIR.
 *
 * A definition's line is a few records with spaces between, in the order of `RECORD`. A record is a tree of values in
 * prefix order. Each value starts with the number of a symbol, and frequent symbols have the short numbers. A symbol is
 * a string, a `Shape` of objects whose variable fields follow, or an `Operation`.
 */

export const INDEX_FILE = "index";

export interface Header {
  symbolCount: number;
  tableCount: number;
  definitionCount: number;
  /** Definitions by their numbers. */
  roots: Record<string, number>;
  langItems: Record<string, number>;
  /** Tables by their numbers. */
  traitImpls: Record<number, number>;
  inherentImpls: number;
  traits: number;
  gaps: number;
}

/** The numbers of impls by the key of their self type's head. Blanket impls have an empty key. */
export type ImplTable = Record<string, number[]>;

export const RECORD = { header: 0, attributes: 1, item: 2, body: 3, names: 4, mir: 5 };

/** An object's constant fields, with a `FIELD` in the place of each other one. */
export type Shape = Record<string, string | boolean | null | never[] | number>;

export const FIELD = {
  variable: 0,
  /** Nodes have the span of their definition, since no error points into the library. */
  span: 1,
  freshId: 2,
  /** The definition's body, which is a record of its own. */
  body: 3,
  /** Marks, under the key `shared`, an object that later values can refer back to. */
  shared: 4,
};

export type Operation =
  | ["array", number]
  /** The nth latest generic parameter, variable, jump target or nested definition. */
  | ["shared", number]
  /** The nth parent of the record's definition. */
  | ["ancestor", number]
  /** A closure, anonymous constant or opaque type, followed by its parent and item. */
  | ["nested", string]
  | ["bigint" | "float", string]
  /** In MIR: a type or region, by the number of its line. */
  | ["interned", number]
  /** In MIR: followed by a definition's number, and the position among the shared objects of its item and body. */
  | ["declared"]
  | ["constant", number | boolean | null]
  /** Followed by a number. */
  | ["definition"]
  /** The definition named last in this record, the one after it, and its name. */
  | ["same" | "next" | "name"]
  /** Followed by a value: a string of bytes, a list of traits, a module's definition, or a macro's rules. */
  | ["bytes" | "scope" | "module" | "tokens"];

/** Printable characters that no string literal must escape. The first ones end a number. */
const DIGITS = Array.from({ length: 92 }, (_, index) => String.fromCharCode(35 + index)).filter(
  (digit) => digit !== "\\",
);
const FINAL_DIGITS = 56;
const LEADING_DIGITS = DIGITS.length - FINAL_DIGITS;

export function numberText(value: number): string {
  let text = DIGITS[value % FINAL_DIGITS] ?? "";
  for (let rest = Math.floor(value / FINAL_DIGITS); rest > 0; rest = Math.floor((rest - 1) / LEADING_DIGITS)) {
    text = DIGITS[FINAL_DIGITS + ((rest - 1) % LEADING_DIGITS)] + text;
  }
  return text;
}

export interface Cursor {
  text: string;
  position: number;
}

export function readNumber(cursor: Cursor): number {
  let leading = 0;
  for (;;) {
    const code = cursor.text.charCodeAt(cursor.position++);
    const digit = code - (code > 92 ? 36 : 35);
    if (!(digit >= FINAL_DIGITS)) return leading * FINAL_DIGITS + digit;
    leading = leading * LEADING_DIGITS + digit - FINAL_DIGITS + 1;
  }
}
