/** Loads the library from its source. Items are collected at once, and lowered when they are first needed. */
import type { ReadLibraryFile } from "../../api.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Definition } from "../hir/hir.ts";
import { lowerEntry } from "../lower/lower.ts";
import { checkImports } from "../resolve/check-imports.ts";
import { once } from "../resolve/definitions.ts";
import { recovering } from "../resolve/invoke.ts";
import type { Module } from "../resolve/scopes.ts";
import { hasMember } from "../resolve/traits-in-scope.ts";
import { addToExternPrelude, type CrateSetting, type LoadedCrate, loadCrate } from "./crate.ts";
import { declareLackingItems, findGaps, type Gaps, gapQueries, STABLE_ITEMS_FILE } from "./gaps.ts";
import { indexImpls } from "./impl-index.ts";
import { LIBRARY_CRATES, type Library } from "./library.ts";

export interface SourceLibrary extends Library {
  crates: LoadedCrate[];
  langNames: () => string[];
  gaps: () => Gaps;
  /** Lowers and checks all of it. */
  allDefinitions: () => Definition[];
}

/** A reader throws for a file that is not there. */
export function readIfPresent(read: ReadLibraryFile, path: string): string | null {
  try {
    return read(path);
  } catch {
    return null;
  }
}

export function loadLibrarySource(read: ReadLibraryFile, report: (diagnostic: Diagnostic) => void): SourceLibrary {
  const roots = new Map<string, Module>();
  const finders = new Map<string, () => Definition | null>();
  const langItem = (name: string): Definition | undefined => finders.get(name)?.() ?? undefined;
  const crates = LIBRARY_CRATES.map((name) => {
    const setting: CrateSetting = {
      crate: { name, edition: "2024", isLibrary: true },
      dialect: { edition: "2024", isTest: false },
      readFile: (path) => {
        const text = readIfPresent(read, `${name}/${path}`);
        return text === null ? null : { name: `${name}/${path}`, text };
      },
      environment: {},
      earlyError: report,
      error: report,
      lint: () => {},
      langItems: { get: langItem, set: (item, find) => finders.set(item, find) },
      lacksMember: () => false,
      remainingTokens: Number.POSITIVE_INFINITY,
    };
    const file = { name: `${name}/lib.rs`, text: readIfPresent(read, `${name}/lib.rs`) ?? "", isLibrary: true };
    return loadCrate(file, setting, ({ crate, module }) => {
      for (const earlier of roots.values()) addToExternPrelude(crate, earlier);
      roots.set(name, module);
      crate.roots = roots;
      crate.macroPrelude = [...roots.values()].reverse();
    });
  });
  const states = crates.map(({ site }) => site.crate);
  let definitions: Definition[] | null = null;
  const index = indexImpls(states.map((crate) => crate.impls));
  const stableItems = read(STABLE_ITEMS_FILE);
  const gaps = once(() =>
    findGaps(
      stableItems,
      roots,
      index,
      states.flatMap((crate) => crate.impls),
    ),
  );
  declareLackingItems(stableItems, roots);
  return {
    ...index,
    roots,
    crates,
    langNames: () => [...finders.keys()],
    langItem,
    traitsWith: (name) =>
      states.flatMap(({ traits }) =>
        traits.flatMap((trait) => (trait.def?.kind === "trait" && hasMember(trait, name) ? [trait.def] : [])),
      ),
    gaps,
    ...gapQueries(gaps),
    storedMir: () => [],
    allDefinitions: () => {
      definitions ??= crates.flatMap(({ site: { crate }, entries }) => {
        for (const entry of entries) recovering(crate, () => lowerEntry(entry, null));
        checkImports(crate.imports);
        return [...new Set(crate.definitions)];
      });
      return definitions;
    },
  };
}
