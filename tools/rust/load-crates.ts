/** From text to resolved crates: the user's each time, and the library's once. */
import type { CompileRequest, ReadLibraryFile } from "./api.ts";
import { reject, unsupported } from "./diagnostics/errors.ts";
import type { SourceFile } from "./diagnostics/span.ts";
import { type Edition, editionNamed } from "./editions/edition.ts";
import { CRATE_DIALECTS } from "./editions/library.ts";
import { type ExpandOptions, expandCrate, readLibraryMacros } from "./expand/expand.ts";
import type { Crate, Program } from "./resolve/definitions.ts";
import { checkLinkAttributes, checkRequirements } from "./resolve/link-metadata.ts";
import { resolveCrate } from "./resolve/resolve-crate.ts";
import { allDependencies } from "./resolve/scopes.ts";
import type * as ast from "./syntax/ast.ts";
import { hasAttribute } from "./syntax/attributes.ts";
import { parseCrate } from "./syntax/parse.ts";

/** The crate of intrinsics and shared algorithms that every edition's library is built on. */
const BASE_CRATE = "base";

export interface Library {
  edition: Edition;
  readFile: ReadLibraryFile;
  macros: ExpandOptions["libraryMacros"];
  crates: Map<string, Crate>;
}

export function openLibrary(edition: Edition, readFile: ReadLibraryFile): Library {
  const path = edition.library.macros;
  const file = { name: path ?? "macros.rs", text: path ? readFile(path) : "", isLibrary: true };
  return { edition, readFile, macros: readLibraryMacros(file, edition), crates: new Map() };
}

export function libraryCrate(library: Library, name: string): Crate {
  const crate = library.crates.get(name) ?? loadLibraryCrate(library, name);
  library.crates.set(name, crate);
  return crate;
}

function loadLibraryCrate(library: Library, name: string): Crate {
  const rules = library.edition.library;
  const isBase = name === BASE_CRATE;
  const edition = editionNamed(CRATE_DIALECTS.get(name) ?? rules.dialect);
  const folder = isBase ? name : `${rules.folder}/${name}`;
  const readModule = (path: string): SourceFile | null => {
    const text = readIfPresent(library, `${folder}/${path}`);
    return text === null ? null : { name: `${folder}/${path}`, text, isLibrary: true };
  };
  const file = { name: `${folder}/lib.rs`, text: library.readFile(`${folder}/lib.rs`), isLibrary: true };
  const node = expandCrate(parseCrate(file, edition), {
    edition,
    programEdition: library.edition,
    crateName: name,
    isLibrary: true,
    isExample: false,
    testHarness: false,
    environment: {},
    readModule,
    libraryMacros: library.macros,
  });
  const implicitLibrary = isBase || name === rules.implicitCrate ? null : libraryCrate(library, rules.implicitCrate);
  return resolveCrate(node, {
    name,
    edition,
    isLibrary: true,
    implicitLibrary,
    givenCrates: implicitLibrary ? [implicitLibrary] : [],
    preludePath: isBase ? null : rules.prelude,
    loadCrate: (item) => libraryCrate(library, item.crateName),
  });
}

/** A module may be `name.rs` or `name/mod.rs`, so one of two reads is expected to fail. */
function readIfPresent(library: Library, path: string): string | null {
  try {
    return library.readFile(path);
  } catch {
    return null;
  }
}

export function loadProgram(request: CompileRequest, library: Library): Program {
  const { edition } = library;
  const rules = edition.library;
  const name = crateNameOf(request.fileName);
  const readModule = (path: string): SourceFile | null => {
    const text = request.readModule?.(path) ?? null;
    return text === null ? null : { name: path, text, isLibrary: false };
  };
  const file = { name: request.fileName, text: request.source, isLibrary: false };
  const node = expandCrate(parseCrate(file, edition), {
    edition,
    programEdition: edition,
    crateName: name,
    isLibrary: false,
    isExample: request.isExample ?? false,
    testHarness: request.testHarness ?? false,
    environment: request.environment ?? {},
    readModule,
    libraryMacros: library.macros,
  });
  if (rules.linkVersion !== null) checkLinkAttributes(node);
  const optsOut = hasAttribute(node.attributes, `no_${rules.implicitCrate}`);
  const showsImplicit = rules.showsImplicitCrate && !optsOut;
  const given = [
    ...(showsImplicit ? [rules.implicitCrate] : []),
    ...(request.isExample ? rules.impliedInExamples : []),
  ];
  const crate = resolveCrate(node, {
    name,
    edition,
    isLibrary: false,
    implicitLibrary: libraryCrate(library, rules.implicitCrate),
    givenCrates: given.map((givenName) => libraryCrate(library, givenName)),
    preludePath: showsImplicit ? rules.prelude : null,
    loadCrate: (item) => declaredCrate(library, item),
  });
  return { edition, crate, libraries: allDependencies(crate) };
}

function crateNameOf(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
}

function declaredCrate(library: Library, item: ast.CrateItem): Crate {
  const { crates, lackingCrates, linkVersion } = library.edition.library;
  const name = item.crateName;
  if (crates.includes(name)) {
    if (linkVersion !== null) checkRequirements(item, linkVersion);
    return libraryCrate(library, name);
  }
  if (lackingCrates.includes(name)) unsupported(item.span, `the crate \`${name}\``);
  return reject("name", item.span, `cannot find the crate \`${name}\``, {
    help: `this edition has ${crates.map((known) => `\`${known}\``).join(", ")}`,
  });
}
