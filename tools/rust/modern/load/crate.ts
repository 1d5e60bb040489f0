/** Parses a crate's root file and collects its items. */
import type { SourceFile } from "../../common/span.ts";
import type { Crate, ModuleDef } from "../hir/hir.ts";
import { lowerDefinition } from "../lower/lower.ts";
import { collect } from "../resolve/collect.ts";
import { attributeNamed } from "../resolve/declare.ts";
import { createDefinition } from "../resolve/definitions.ts";
import {
  bindingOfModule,
  type CrateState,
  createModule,
  type Entry,
  type Module,
  type Site,
} from "../resolve/scopes.ts";
import type { Attribute } from "../syntax/ast.ts";
import { parseFile } from "../syntax/parser.ts";

/** What the user's crate and the library's get in different ways. */
export type CrateSetting = Pick<
  CrateState,
  | "crate"
  | "dialect"
  | "readFile"
  | "environment"
  | "earlyError"
  | "error"
  | "lint"
  | "langItems"
  | "lacksMember"
  | "remainingTokens"
>;

export interface LoadedCrate {
  site: Site;
  root: ModuleDef;
  attributes: Attribute[];
  entries: Entry[];
}

const DEFAULT_RECURSION_LIMIT = 128;

/** `link` brings other crates into scope, before anything is collected. */
export function loadCrate(
  file: SourceFile,
  setting: CrateSetting,
  link: (site: Site, attributes: Attribute[]) => void,
): LoadedCrate {
  const { attributes, items } = parseFile(file, setting.dialect);
  const root = createRoot(setting.crate, file, attributes);
  const module = createModule("module", root, null);
  const crate: CrateState = {
    ...setting,
    roots: new Map(),
    externPrelude: new Map(),
    prelude: () => null,
    macroPrelude: [],
    standardCrate: "core",
    recursionLimit: Number(attributeNamed({ attributes }, "recursion_limit")?.value) || DEFAULT_RECURSION_LIMIT,
    lowerItem: lowerDefinition,
    definitions: [root],
    impls: [],
    traits: [],
    imports: [],
    unusedMacros: new Map(),
    lintScopes: [],
    tests: [],
  };
  const site: Site = {
    crate,
    module,
    place: "module",
    parent: root,
    macros: null,
    hasPrelude: !attributeNamed({ attributes }, "no_implicit_prelude"),
    expansionDepth: 0,
    directory: "",
    container: null,
  };
  link(site, attributes);
  return { site, root, attributes, entries: collect(items, site) };
}

function createRoot(crate: Crate, file: SourceFile, attributes: Attribute[]): ModuleDef {
  const span = { file, start: 0, end: file.text.length };
  return createDefinition(
    "module",
    { name: crate.name, parent: null, crate, span, visibleIn: null, attributes: () => attributes },
    () => null,
  );
}

/** Makes a crate known by its name, as `extern crate` at the root would. */
export function addToExternPrelude(crate: CrateState, root: Module): void {
  crate.externPrelude.set(root.def.name, bindingOfModule(root));
}
