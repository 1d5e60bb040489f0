/** From text to resolved crates: the user's each time, and the library's once. */
import type { CompileRequest, ReadLibraryFile } from "../api.ts";
import { HISTORIC_EDITIONS } from "../common/editions.ts";
import type { SourceFile } from "../common/span.ts";
import { reject, unsupported } from "./diagnostics/errors.ts";
import { type Edition, editionNamed } from "./editions/edition.ts";
import { CRATE_DIALECTS } from "./editions/library.ts";
import { type ExpandOptions, expandCrate, readLibraryMacros } from "./expand/expand.ts";
import { indexCrate } from "./on-demand/indexing.ts";
import { openCrate } from "./on-demand/open-crate.ts";
import type { CrateSource, Progress } from "./on-demand/parts.ts";
import type { Crate, Program } from "./resolve/definitions.ts";
import { checkLinkAttributes, checkRequirements } from "./resolve/link-metadata.ts";
import { type ResolveOptions, resolveCrate } from "./resolve/resolve-crate.ts";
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
  progress: Progress;
}

export function openLibrary(edition: Edition, readFile: ReadLibraryFile): Library {
  const path = edition.library.macros;
  const file = { name: path ?? "macros.rs", text: path ? readFile(path) : "", isLibrary: true };
  return { edition, readFile, macros: readLibraryMacros(file, edition), crates: new Map(), progress: { openParts: 0 } };
}

export function libraryCrate(library: Library, name: string): Crate {
  const crate = library.crates.get(name) ?? loadLibraryCrate(library, name);
  library.crates.set(name, crate);
  return crate;
}

function folderOf({ edition }: Library, name: string): string {
  return name === BASE_CRATE ? name : `${edition.library.folder}/${name}`;
}

function indexPathOf(library: Library, name: string): string {
  return `${folderOf(library, name)}/index.json`;
}

/** Where impls are imported by name, listing those in scope takes most of a crate, so little would be left to skip. */
function isDeclaredOnDemand(dialect: Edition): boolean {
  return dialect.naming.moduleSystem === "pub";
}

function loadLibraryCrate(library: Library, name: string): Crate {
  const source = sourceOf(library, name);
  const { file, expansion, resolution } = source;
  if (!isDeclaredOnDemand(expansion.edition))
    return resolveCrate(expandCrate(parseCrate(file, expansion.edition), expansion), resolution);
  const saved = readIfPresent(library, indexPathOf(library, name));
  return openCrate(source, saved === null ? indexCrate(source) : JSON.parse(saved));
}

/** By path: the files that a build adds to the library. Without them it works the same, but is slow to start. */
export function libraryIndexes(readFile: ReadLibraryFile): Map<string, string> {
  const indexes = new Map<string, string>();
  for (const edition of HISTORIC_EDITIONS.map(editionNamed)) {
    if (!isDeclaredOnDemand(editionNamed(edition.library.dialect))) continue;
    const library = openLibrary(edition, (path) => indexes.get(path) ?? readFile(path));
    for (const name of [BASE_CRATE, ...edition.library.crates]) {
      indexes.set(indexPathOf(library, name), JSON.stringify(indexCrate(sourceOf(library, name))));
    }
  }
  return indexes;
}

function sourceOf(library: Library, name: string): CrateSource {
  const rules = library.edition.library;
  const isBase = name === BASE_CRATE;
  const edition = editionNamed(CRATE_DIALECTS.get(name) ?? rules.dialect);
  const folder = folderOf(library, name);
  const readModule = (path: string): SourceFile | null => {
    const text = readIfPresent(library, `${folder}/${path}`);
    return text === null ? null : { name: `${folder}/${path}`, text, isLibrary: true };
  };
  const file = { name: `${folder}/lib.rs`, text: library.readFile(`${folder}/lib.rs`), isLibrary: true };
  const expansion: ExpandOptions = {
    edition,
    programEdition: library.edition,
    crateName: name,
    isLibrary: true,
    isExample: false,
    testHarness: false,
    environment: {},
    readModule,
    libraryMacros: library.macros,
  };
  const implicitLibrary = isBase || name === rules.implicitCrate ? null : libraryCrate(library, rules.implicitCrate);
  const resolution: ResolveOptions = {
    name,
    edition,
    isLibrary: true,
    implicitLibrary,
    givenCrates: implicitLibrary ? [implicitLibrary] : [],
    preludePath: isBase ? null : rules.prelude,
    loadCrate: (item) => libraryCrate(library, item.crateName),
  };
  return { file, expansion, resolution, progress: library.progress };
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
