/**
 * Says where in its source a library crate has what, so that a program pays only for the parts that it uses. A part is
 * one item as it is written. A `mod name;` and a macro call hold further parts.
 */

/** A position in `CrateIndex.parts`. */
export type PartNumber = number;

/** The crate's root, as if it were a `mod` of its own. */
export const ROOT_PART: PartNumber = 0;

/** The part that holds it, and where it starts: at a character of a module's file, or at a token that a macro gave. */
export type PartPlace = [holder: PartNumber, offset: number];

/** The definition at this position among those that a part makes. */
export type Reference = [part: PartNumber, position: number];

export interface ModuleIndex {
  /** The parts that no name leads to: macros, globs and crates. */
  unnamed: PartNumber[];
  names: Record<string, PartNumber[]>;
}

export interface CrateIndex {
  parts: PartPlace[];
  /** For each part that is a module with a file. */
  modules: Record<PartNumber, ModuleIndex>;
  /** For a part that defines a type: those that add to the paths below its name, such as `Vec::new`. */
  companions: Record<PartNumber, PartNumber[]>;
  languageItems: Record<string, Reference>;
  /** The traits that have a method, by its name. */
  traits: Record<string, Reference[]>;
  /** By the qualified name of their trait, if any, and then by the head of their type. */
  impls: Record<string, Record<string, Reference[]>>;
}

/** A program may ask for any name, such as `constructor`. */
export function entryOf<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
