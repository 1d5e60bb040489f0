import type { HistoricEdition } from "../../common/editions.ts";

export interface LibraryRules {
  /** The folder below `library/` that holds a folder for each crate. */
  folder: string;
  /** The edition that those files are written in. */
  dialect: HistoricEdition;
  /** The crate that macros expand into. */
  implicitCrate: string;
  /** Whether programs can name that crate, and get its prelude. */
  showsImplicitCrate: boolean;
  /** The module of the implicit crate whose names need no import. */
  prelude: string[];
  /** The file of the macros that every program has. */
  macros: string | null;
  /** The crates that a program may declare. */
  crates: string[];
  /** The crates that came with the real compiler and that we lack. */
  lackingCrates: string[];
  /** The `vers` of those crates, where a crate is described by `#[link]` and `use` can ask for a version. */
  linkVersion: string | null;
  /** The crates that an example in a book has without declaring them. */
  impliedInExamples: string[];
  /** Whether `main` may take the program's arguments. */
  mainTakesArguments: boolean;
  /** A function called `main` is the entry point in any module, so there can be only one. */
  findsMainAnywhere: boolean;
  /** Whether `#[start]` and `#![no_main]` replace the usual start. */
  allowsOwnStart: boolean;
}

/** The inner crates that are not written in their library's `dialect`. */
export const CRATE_DIALECTS: ReadonlyMap<string, HistoricEdition> = new Map([
  ["base", "2014-05"],
  ["objects", "2011-11"],
]);

const EARLY: LibraryRules = {
  folder: "early",
  dialect: "2012-07",
  implicitCrate: "core",
  showsImplicitCrate: true,
  prelude: [],
  macros: null,
  crates: ["core", "std"],
  lackingCrates: ["rustc", "syntax"],
  linkVersion: "0.1",
  impliedInExamples: ["std"],
  mainTakesArguments: true,
  findsMainAnywhere: true,
  allowsOwnStart: false,
};

export const LIBRARY_RULES: Record<HistoricEdition, LibraryRules> = {
  "2011-11": { ...EARLY, showsImplicitCrate: false, crates: ["std"], lackingCrates: [] },
  "2012-01": EARLY,
  "2012-07": { ...EARLY, linkVersion: "0.2" },
  "2014-05": {
    folder: "2014",
    dialect: "2014-05",
    implicitCrate: "std",
    showsImplicitCrate: true,
    prelude: ["prelude"],
    macros: "2014/macros.rs",
    crates: [
      ...["std", "collections", "sync", "rand", "num", "libc", "log", "arena", "time", "test", "native"],
      ...["getopts", "serialize"],
    ],
    lackingCrates: [
      ...["flate", "fourcc", "glob", "graphviz", "green", "hexfloat", "regex", "regex_macros"],
      ...["rustc", "rustdoc", "rustuv", "semver", "syntax", "term", "url", "uuid", "workcache"],
    ],
    linkVersion: null,
    impliedInExamples: [],
    mainTakesArguments: false,
    findsMainAnywhere: false,
    allowsOwnStart: true,
  },
};
