/** Declares items and expands the macros among them, until no macro is left whose name can be found. */
import { expandDerive, isDerivable } from "../expand/derive.ts";
import type { Macro } from "../expand/macro.ts";
import type { Attribute, Item, ItemOf, Path, Statement } from "../syntax/ast.ts";
import { atEnd, type Parser } from "../syntax/cursor.ts";
import { parseItems } from "../syntax/items.ts";
import { createParser } from "../syntax/parser.ts";
import { parsePath, soleName } from "../syntax/paths.ts";
import { parseStatements } from "../syntax/statements.ts";
import { splitAtCommas, syntaxError } from "../syntax/tokens.ts";
import { checkImports } from "./check-imports.ts";
import { attributeNamed, declareItem, declareMacro } from "./declare.ts";
import { declareImport, importsOf } from "./imports.ts";
import { afterExpansion, checkMacroPath, findMacro, recovering, runMacro } from "./invoke.ts";
import { globSource } from "./lookup.ts";
import { moduleContents } from "./module-files.ts";
import type { Entry, Import, MacroScope, Module, Site } from "./scopes.ts";
import { visibilityOf } from "./visibility.ts";

/** A macro call or a derive. */
interface Use {
  site: Site;
  path: Path;
  what: "macro" | "derive macro";
  expand: (macro: Macro) => void;
}

interface Collector {
  modules: Module[];
  imports: Import[];
  uses: Use[];
  waiting: Use[];
}

/** Collects a crate's items, a block's statements, or an impl's members. */
export function collect(statements: readonly Statement[], site: Site): Entry[] {
  const collector: Collector = { modules: [site.module], imports: [], uses: [], waiting: [] };
  const entries: Entry[] = [];
  collectAll(collector, statements, site, entries);
  for (let hasProgressed = true; hasProgressed; ) {
    hasProgressed = false;
    for (const use of collector.waiting.splice(0)) {
      const macro = findMacro(use.site, use.path)?.target.macro;
      if (macro) use.expand(macro);
      else collector.waiting.push(use);
      hasProgressed ||= Boolean(macro);
    }
  }
  for (const module of collector.modules) module.isComplete = true;
  // The library's imports are checked by its test, and otherwise resolved only as they are needed.
  if (!site.crate.crate.isLibrary) checkImports(collector.imports);
  for (const use of site.crate.crate.isLibrary ? collector.waiting : collector.uses)
    checkMacroPath(use.site, use.path, use.what);
  return entries;
}

/** Gives the macros that are in textual scope after the statements. */
function collectAll(
  collector: Collector,
  statements: readonly Statement[],
  start: Site,
  entries: Entry[],
): MacroScope | null {
  let site = start;
  for (const statement of statements) {
    const isTest = statement.kind === "function" && attributeNamed(statement, "test") !== undefined;
    if (isTest && !site.crate.dialect.isTest) continue;
    const entry: Entry = { statement, site, def: null, variants: [], macro: null, children: [] };
    entries.push(entry);
    if (isTest) site.crate.tests.push(entry);
    if (statement.kind === "let" || statement.kind === "expression" || statement.kind === "empty") continue;
    const macros = collectItem(collector, entry, statement);
    if (macros !== site.macros) site = { ...site, macros };
  }
  return site.macros;
}

const MEMBER_KINDS = new Set(["function", "const", "alias", "macroCall"]);
const FOREIGN_KINDS = new Set(["function", "static", "alias", "macroCall"]);

function collectItem(collector: Collector, entry: Entry, item: Item): MacroScope | null {
  const { site } = entry;
  const isMember = site.place === "trait" || site.place === "impl";
  if (isMember ? !MEMBER_KINDS.has(item.kind) : site.place === "foreign" && !FOREIGN_KINDS.has(item.kind)) {
    const place = isMember ? "`trait`s or `impl`s" : "`extern` blocks";
    site.crate.earlyError({ code: null, message: `this kind of item is not supported in ${place}`, span: item.header });
    return site.macros;
  }
  const module = declareItem(entry, item);
  if (module) collector.modules.push(module);
  collectDerives(collector, entry, item);
  switch (item.kind) {
    case "macroRules": {
      const binding = declareMacro(entry, item);
      return binding ? { binding, module: site.module, previous: site.macros } : site.macros;
    }
    case "macroCall":
      return collectCall(collector, entry, item);
    case "module":
      return module ? collectModule(collector, entry, item, module) : site.macros;
    case "trait":
      if (module)
        collectAll(
          collector,
          item.members,
          { ...site, module, parent: module.def, place: "trait", container: entry },
          entry.children,
        );
      break;
    case "foreignBlock":
      collectAll(collector, item.members, { ...site, place: "foreign", container: entry }, entry.children);
      break;
    case "function":
      if (!site.crate.crate.isLibrary) exportMacrosIn(entry, item);
      break;
    case "use":
      collectImports(collector, site, item);
      break;
    default:
  }
  return site.macros;
}

/** A body is collected late, but a path from anywhere can name the macros that it exports. */
function exportMacrosIn(entry: Entry, item: Statement): void {
  if (item.kind === "macroRules" && attributeNamed(item, "macro_export")) declareMacro({ ...entry }, item);
  const inner = item.kind === "function" ? item.body?.().statements : item.kind === "module" ? item.items : null;
  for (const statement of inner ?? []) exportMacrosIn(entry, statement);
}

function collectImports(collector: Collector, site: Site, item: ItemOf<"use">): void {
  for (const from of importsOf(item.tree, site, visibilityOf(site, item.visibility))) {
    if (site.crate.crate.isLibrary && attributeNamed(item, "prelude_import")) {
      site.crate.prelude = () => globSource(from);
    } else {
      declareImport(from);
      collector.imports.push(from);
    }
  }
}

function collectModule(collector: Collector, entry: Entry, item: ItemOf<"module">, module: Module): MacroScope | null {
  const { site } = entry;
  const contents = recovering(site.crate, () => moduleContents(site, item));
  if (!contents) return site.macros;
  if (contents.file) entry.file = contents.file;
  const hasPrelude = site.hasPrelude && !attributeNamed(item, "no_implicit_prelude");
  const inner: Site = {
    ...site,
    hasPrelude,
    module,
    parent: module.def,
    place: "module",
    directory: contents.directory,
  };
  const macros = collectAll(collector, contents.items, inner, entry.children);
  return attributeNamed(item, "macro_use") ? macros : site.macros;
}

function collectCall(collector: Collector, entry: Entry, item: ItemOf<"macroCall">): MacroScope | null {
  const { site } = entry;
  const { call } = item;
  const afterCall: MacroScope = { binding: null, module: site.module, previous: site.macros };
  const parse = (p: Parser): Statement[] => (site.place === "block" ? parseStatements(p) : parseItems(p, site.place));
  const expand = (macro: Macro): void => {
    const statements = recovering(site.crate, () => runMacro(site, macro, call, parse)) ?? [];
    const last = statements.at(-1);
    if (item.hasSemicolon && (last?.kind === "expression" || last?.kind === "macroCall")) last.hasSemicolon = true;
    afterCall.previous = collectAll(collector, statements, afterExpansion(site), entry.children);
  };
  const use: Use = { site, path: call.path, what: "macro", expand };
  collector.uses.push(use);
  const textual = textualMacro(site, call.path);
  if (textual) expand(textual);
  else collector.waiting.push(use);
  return textual ? afterCall.previous : afterCall;
}

/** No import can shadow such a macro, so it can be expanded at once. */
function textualMacro(site: Site, path: Path): Macro | null {
  const name = soleName(path)?.text;
  for (let link = site.macros; link && name; link = link.previous) {
    if (link.binding?.target.name === name) return link.binding.target.macro;
  }
  return null;
}

function collectDerives(collector: Collector, entry: Entry, item: Item): void {
  const { site } = entry;
  for (const attribute of item.attributes) {
    if (attribute.name !== "derive" || item.kind !== "adt") continue;
    for (const path of recovering(site.crate, () => derivedPaths(attribute, site)) ?? []) {
      const expand = (macro: Macro): void => {
        const name = macro.isBuiltin && isDerivable(macro.name) ? macro.name : `${macro.name}!`;
        const impls = recovering(site.crate, () => expandDerive(name, item, path.span, site.crate.dialect));
        collectAll(collector, impls ?? [], afterExpansion(site), entry.children);
      };
      // A `macro_rules!` macro of the same name does not hide a derive.
      const use: Use = { site: { ...site, macros: null }, path, what: "derive macro", expand };
      collector.uses.push(use);
      collector.waiting.push(use);
    }
  }
}

function derivedPaths({ input: [list], span }: Attribute, site: Site): Path[] {
  if (list?.kind !== "(")
    syntaxError("malformed `derive` attribute input", span, null, "write `#[derive(Trait1, Trait2)]`");
  return splitAtCommas(list.trees).map((tokens) => {
    const [first] = tokens;
    if (first?.kind === "literal")
      syntaxError("malformed `derive` attribute input, expected a trait's path", first, "E0777");
    const p = createParser(
      first?.kind === "fragment" && first.text === "meta" ? first.trees : tokens,
      span,
      site.crate.dialect,
    );
    const path = parsePath(p, "module");
    return atEnd(p) ? path : syntaxError("traits in `#[derive(...)]` don't accept arguments", p.token);
  });
}
