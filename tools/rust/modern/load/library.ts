/** What a user's crate needs of the library, whether that comes from its source or from its index. */
import type { Definition, TraitDef } from "../hir/hir.ts";
import type { Program } from "../hir/program.ts";
import type { Module } from "../resolve/scopes.ts";
import type { ImplIndex } from "./impl-index.ts";

export const LIBRARY_CRATES = ["core", "alloc", "std"] as const;

export interface Library extends ImplIndex, Pick<Program, "lacksMember" | "lacksImpl" | "storedMir"> {
  roots: ReadonlyMap<string, Module>;
  langItem: (name: string) => Definition | undefined;
  traitsWith: (name: string) => TraitDef[];
}
