/** The check at a chapter's end: the project's own command, or else the compiler for a Rust program. */
import { dirname, join, posix } from "node:path";
import type { Book, Place } from "../../book/book.ts";
import { lineOf } from "../../book/errors.ts";
import { editionOfManifest, readCargoManifest } from "../../book/settings/cargo-manifest.ts";
import {
  type AssemblyOptions,
  assemble,
  filesNamedIn,
  type Program,
  type WorkFolder,
} from "../../examples/assemble.ts";
import type { Example, Verdict } from "../../examples/example.ts";
import { defaultEdition } from "../../examples/reading/listing.ts";
import { isHistoricEdition } from "../../rust/common/editions.ts";

/** A first build of a program with dependencies takes far longer than an example. */
const BUILD_SECONDS = 300;

type Options = AssemblyOptions & { folder: WorkFolder };

function commandProgram(book: Book, step: Example, options: Options): Program {
  const program = assemble(book, step, { ...options, compileOnly: false });
  return { ...program, job: { ...program.job, extraSeconds: BUILD_SECONDS } };
}

/** Whether the package is more than one crate without dependencies, which is all that a compiler alone can check. */
function needsCargo(manifest: string, root: string, sources: string, folder: WorkFolder): boolean {
  const tables = Object.entries(readCargoManifest(join(folder.path, manifest)) ?? { broken: [manifest] });
  const isPlain = tables.every(
    ([name, table]) => ["package", "profile"].includes(name) || Object.keys(table ?? {}).length === 0,
  );
  const beside = (name: string): string => posix.join(posix.dirname(manifest), name);
  const targets = ["src/main.rs", "src/lib.rs", "src/bin", "build.rs", "tests", "examples"].map(beside);
  return !isPlain || sources.includes("CARGO_") || targets.some((name) => name !== root && folder.has(name));
}

function cargoProgram(book: Book, step: Example, manifest: string, options: Options): Program {
  // What Cargo builds stays out of the folder, which later transcripts may list.
  const words = ["--manifest-path", manifest, "--target-dir", join(dirname(options.folder.path), "target")];
  const text = `cargo check --quiet --all-targets ${words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ")}`;
  const lines = [{ text, hidden: false, place: step.listing.block.place }];
  return commandProgram(
    book,
    { ...step, listing: { ...step.listing, language: "shell", edition: null, lines } },
    options,
  );
}

export function checkProgram(book: Book, step: Example, options: Options): Program {
  const { folder } = options;
  const root = step.listing.annotations.file;
  if (root === null) return commandProgram(book, step, options);
  const text = folder.textOf(root);
  const files = filesNamedIn(folder, text).filter(({ name }) => name !== root);
  const manifest = posix.join(posix.dirname(root), /(?:^|\/)src\/\w+\.rs$/.test(root) ? ".." : "", "Cargo.toml");
  const sources = [text, ...files.filter(({ name }) => name.endsWith(".rs")).map((file) => file.text)].join("\n");
  if (folder.has(manifest) && needsCargo(manifest, root, sources, folder))
    return cargoProgram(book, step, manifest, options);

  const edition =
    editionOfManifest(join(folder.path, manifest)) ?? step.listing.edition ?? defaultEdition(book.settings);
  // Both engines compile only programs, so a library is checked through a generated `main`.
  const main = {
    name: root,
    text: root.endsWith("lib.rs") && !/^fn main\b/m.test(text) ? `${text}\nfn main() {}\n` : text,
  };
  const { job } = assemble(book, step, { ...options, compileOnly: true });
  const engine = isHistoricEdition(edition) ? "bundled" : options.engine;
  return {
    job: { ...job, edition, engine, main, files, standalone: true },
    originsOf: folder.originsOf,
    announcesStart: false,
  };
}

/** The chapter's block that wrote a line which an error names, else its last block for a file that one names. */
export function blame({ diagnostics, stderr }: Verdict, changes: Example[]): Place | undefined {
  // A failed command is itself an error, at the chapter's last block. What it printed may name a better place.
  const errors = diagnostics
    .filter(({ kind }) => kind !== "failure")
    .flatMap((found) => [found, ...(found.notes ?? [])]);
  const mentions = [...stderr.matchAll(/([^\s"(]+)(?::|", line )(\d+)/g)].map(([, file = "", line]) =>
    lineOf(file, Number(line)),
  );
  const places = [...errors, ...mentions];
  const isAmong = (lines: { place: Place }[], { file, line }: Place): boolean =>
    lines.some(({ place }) => place.file === file && place.line === line);
  const wrote = (place: Place): Example | undefined => changes.findLast(({ listing }) => isAmong(listing.lines, place));
  const changedItsFile = (place: Place): Example | undefined =>
    changes.findLast(({ listing, files }) => isAmong(files.get(listing.annotations.file ?? "")?.lines ?? [], place));
  return [...places.map(wrote), ...places.map(changedItsFile)].find(Boolean)?.listing.block.place;
}
