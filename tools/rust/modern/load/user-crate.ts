/** Loads and lowers the user's crate, and puts it together with the library. */
import type { ModernRequest } from "../../api.ts";
import type { ModernEdition } from "../../common/editions.ts";
import type { SourceFile } from "../../common/span.ts";
import { bug, type Diagnostic, FatalError, required } from "../diagnostics/diagnostic.ts";
import { USER_CRATE } from "../expand/macro.ts";
import type { FunctionDef } from "../hir/hir.ts";
import type { LangItems } from "../hir/lang-items.ts";
import type { Program, Reporter } from "../hir/program.ts";
import { checkAttributes } from "../lower/attributes.ts";
import { lowerEntry } from "../lower/lower.ts";
import { defineTestMain } from "../lower/test-harness.ts";
import { attributeNamed } from "../resolve/declare.ts";
import { once } from "../resolve/definitions.ts";
import { isUnusedImport } from "../resolve/imports.ts";
import { lookupInModule, markUsed } from "../resolve/lookup.ts";
import { bindingOfModule, type Site } from "../resolve/scopes.ts";
import { hasMember } from "../resolve/traits-in-scope.ts";
import type { Attribute } from "../syntax/ast.ts";
import { scan } from "../syntax/lexer.ts";
import { addToExternPrelude, type CrateSetting, type LoadedCrate, loadCrate } from "./crate.ts";
import { indexImpls } from "./impl-index.ts";
import type { Library } from "./library.ts";

/** Far more than a tutorial's macros produce, and few enough to refuse within a second or two. */
const MAX_EXPANDED_TOKENS = 3_000_000;

export function loadUserCrate(request: ModernRequest, library: Library, reporter: Reporter): Program {
  const early: Diagnostic[] = [];
  const late: Diagnostic[] = [];
  const setting = settingFor(request, library, reporter, early, late);
  let loaded: LoadedCrate;
  let entry: FunctionDef | null;
  try {
    const file = { name: request.fileName, text: request.source, isLibrary: false };
    loaded = loadCrate(file, setting, (site, attributes) => linkLibrary(site, attributes, library));
    lintTextDirection(file, request.edition, reporter);
    checkAttributes(loaded.site, loaded.attributes, "crate", loaded.root.span);
    for (const each of loaded.entries) lowerEntry(each, null);
    entry = request.testHarness ? defineTestMain(loaded.site) : findMain(loaded.site);
  } catch (error) {
    // What was wrong before we had to give up is wrong for rustc too.
    throw early[0] && !(error instanceof FatalError) ? new FatalError(early[0]) : error;
  }
  // A name that a failed macro would have defined is no further error.
  const hasFailedMacro = early.some(({ code }) => code === null);
  for (const diagnostic of hasFailedMacro ? early : [...early, ...late]) reporter.error(diagnostic);
  for (const [{ name }, span] of loaded.site.crate.unusedMacros) {
    reporter.lint({ code: "unused_macros", message: `unused macro definition: \`${name}\``, span });
  }
  return programOf(loaded, entry, library);
}

function settingFor(
  request: ModernRequest,
  library: Library,
  reporter: Reporter,
  early: Diagnostic[],
  late: Diagnostic[],
): CrateSetting {
  const { edition, fileName } = request;
  const name = request.crateName ?? fileName.replace(/^.*[/\\]|\.[^.]*$/g, "").replace(/\W/g, "_");
  return {
    crate: { name, edition, isLibrary: false },
    dialect: { edition, isTest: request.testHarness ?? false },
    readFile: (path) => {
      const text = request.readFile?.(path) ?? null;
      return text === null ? null : { name: path, text };
    },
    environment: request.environment ?? {},
    earlyError: (diagnostic) => early.push(diagnostic),
    error: (diagnostic) => late.push(diagnostic),
    lint: reporter.lint,
    langItems: { get: library.langItem, set: () => bug("a lang item outside the library") },
    lacksMember: library.lacksMember,
    remainingTokens: MAX_EXPANDED_TOKENS,
  };
}

function linkLibrary({ crate, module }: Site, attributes: Attribute[], library: Library): void {
  const has = (name: string): boolean => attributeNamed({ attributes }, name) !== undefined;
  const { edition } = crate.dialect;
  crate.standardCrate = has("no_std") ? "core" : "std";
  crate.roots = new Map([...library.roots, [USER_CRATE, module]]);
  const standard = required(library.roots.get(crate.standardCrate), "the standard library");
  addToExternPrelude(crate, required(library.roots.get("core"), "`core`"));
  addToExternPrelude(crate, standard);
  crate.macroPrelude.push(standard);
  if (edition === "2015") {
    const visibleIn = module.def.kind === "module" ? module.def : null;
    module.declared().type.set(crate.standardCrate, { ...bindingOfModule(standard), visibleIn });
  }
  crate.prelude = once(() => {
    const preludes = lookupInModule(standard, "type", "prelude")?.target.module;
    return (preludes && lookupInModule(preludes, "type", `rust_${edition}`)?.target.module) ?? null;
  });
}

/** These characters can make code look different from what it does. */
function lintTextDirection(file: SourceFile, edition: ModernEdition, reporter: Reporter): void {
  const override = /[\u202a-\u202e\u2066-\u2069]/;
  if (!override.test(file.text)) return;
  scan(file.text, edition, (kind, start, end) => {
    const code = `text_direction_codepoint_in_${kind === "comment" ? "comment" : "literal"}`;
    const message = "unicode codepoint changing visible direction of text";
    if (override.test(file.text.slice(start, end))) reporter.lint({ code, message, span: { file, start, end } });
  });
}

function findMain({ module }: Site): FunctionDef | null {
  const binding = lookupInModule(module, "value", "main");
  if (binding) markUsed(binding);
  return binding?.target.def?.kind === "function" ? binding.target.def : null;
}

function programOf({ site: { crate }, root }: LoadedCrate, entry: FunctionDef | null, library: Library): Program {
  const own = indexImpls([crate.impls]);
  const joined = <Element>(a: readonly Element[], b: readonly Element[]): readonly Element[] =>
    a.length === 0 ? b : [...a, ...b];
  return {
    crate: crate.crate,
    root,
    definitions: crate.definitions,
    entry,
    lintScopes: crate.lintScopes,
    unusedImports: () => crate.imports.filter(isUnusedImport).map(({ span }) => span),
    lang: <Name extends keyof LangItems>(name: Name) =>
      required(library.langItem(name), `the lang item \`${name}\``) as LangItems[Name],
    traitImpls: (trait, head) =>
      joined(own.traitImpls(trait, head), trait.crate.isLibrary ? library.traitImpls(trait, head) : []),
    inherentImpls: (head) => joined(own.inherentImpls(head), library.inherentImpls(head)),
    allTraitsWith: (name) => [
      ...crate.traits.flatMap((trait) => (trait.def?.kind === "trait" && hasMember(trait, name) ? [trait.def] : [])),
      ...library.traitsWith(name),
    ],
    lacksMember: library.lacksMember,
    lacksImpl: library.lacksImpl,
    storedMir: library.storedMir,
  };
}
