/** From an example to the program that a runner gets, with the way back from its lines to the author's. */

import { dirname, resolve } from "node:path";
import type { Book } from "../book/book.ts";
import type { Job, JobFile } from "../runners/job.ts";
import { hasValueComments, isCommonJs } from "../runners/script-kinds.ts";
import type { Engine } from "../runners/settings.ts";
import { isHistoricEdition } from "../rust/common/editions.ts";
import { announcementOf } from "./continuation.ts";
import type { Example, FileVersion, Listing, ShownLine } from "./example.ts";
import { namesByModuleWord } from "./files/file-history.ts";
import { filesForProcess, filesForSandbox } from "./files/needed-files.ts";
import { reachedFiles, textOfLines } from "./files/reach.ts";
import { cellsRunWith, isSession, joinCells } from "./notebook.ts";
import { loaderOf, twoslashFiles } from "./reading/twoslash.ts";
import { isTranscript, LAST_STEP, transcriptScript } from "./transcript.ts";
import { type Wrapped, wrapRust } from "./wrap-rust.ts";

/** For each line of a file, the page's line that it came from; null for a line added by us or by a command. */
export type Origins = (ShownLine | null)[];

export interface Program {
  job: Job;
  originsOf: (file: string) => Origins | undefined;
  /** Whether it prints `START_MARK` on reaching the example's own code. */
  announcesStart: boolean;
  /** Where the job is a whole notebook: which of its cells the example is, and what that must do. */
  cell?: Pick<Job, "goal" | "expected"> & { index: number };
}

/** A project's folder as it stands at one step, with whatever the commands before it wrote. */
export interface WorkFolder {
  path: string;
  /** The names of the folder's files, leaving out hidden files and build products. */
  names: () => string[];
  has: (name: string) => boolean;
  textOf: (name: string) => string;
  originsOf: Program["originsOf"];
}

const EXTENSIONS = new Map([
  ["javascript", "mjs"],
  ["typescript", "ts"],
  ["python", "py"],
  ["shell", "sh"],
  ["console", "sh"],
]);

/** The example, after those that it continues. */
export function chainOf(example: Example): Example[] {
  const chain: Example[] = [];
  for (let link: Example | null = example; link; link = link.continues) chain.push(link);
  return chain.reverse();
}

/** The code lines of an example, including its hidden lines and the examples that it continues. */
export function codeLinesOf(example: Example): ShownLine[] {
  return chainOf(example).flatMap(({ listing }) => listing.lines);
}

export interface AssemblyOptions {
  /** Compile the example without running it, as `--no-run` asks. */
  compileOnly: boolean;
  /** Which compiler tests today's Rust. */
  engine: Engine;
  folder?: WorkFolder;
  /** All the examples that are being tried, so that those of one notebook get the same job. */
  tried?: ReadonlySet<Example>;
}

/** The files of the folder that `code` may load. All are there when it runs, but a compiler gets only these. */
export function filesNamedIn(folder: WorkFolder, code: string): JobFile[] {
  const names = reachedFiles(code, { loadedAs: namesByModuleWord(folder.names()), textOf: folder.textOf });
  return [...names].map((name) => ({ name, text: folder.textOf(name) }));
}

function filesOf({ settings }: Book, example: Example, code: string, { engine, folder }: AssemblyOptions): JobFile[] {
  const language = example.listing.language ?? "";
  if (folder) return language === "shell" || language === "console" ? [] : filesNamedIn(folder, code);
  const { manifest, libraryPaths } = settings.rust;
  const isOpaque =
    language === "rust" ? manifest !== null || libraryPaths.length > 0 : settings.languages.get(language)?.command;
  const forProcess = (): [string, FileVersion][] =>
    isOpaque ? [...example.files] : filesForProcess(example.files, code, language);
  const files = engineOf(example, engine) === "bundled" ? filesForSandbox(example.files, code) : forProcess();
  return files.map(([name, { lines }]) => ({ name, text: textOfLines(lines) }));
}

function engineOf({ listing }: Example, chosen: Engine): Engine | null {
  if (listing.language !== "rust") return null;
  return isHistoricEdition(listing.edition) ? "bundled" : chosen;
}

export function assemble(book: Book, example: Example, options: AssemblyOptions): Program {
  const program = assembleAlone(book, example, options);
  if (example.notebook) return asCell(book, example, program, options);
  return example.listing.annotations.twoslash ? withTwoslash(program, example.listing) : program;
}

function hasValuesToCheck({ settings }: Book, language: string, source: string): boolean {
  return settings.checksValues && !settings.languages.get(language)?.command && hasValueComments(language, source);
}

function asCell(book: Book, example: Example, { job: own }: Program, options: AssemblyOptions): Program {
  const examples = cellsRunWith(example, options.tried);
  const textsOf = (listing: Listing): string[] => {
    const texts = listing.lines.map(({ text }) => text);
    return listing.language === "python" && !isSession(listing) ? unindented(texts) : texts;
  };
  const { cells, source, origins } = joinCells(examples, options.compileOnly, textsOf);
  const last = examples.at(-1) ?? example;
  const name = freeName(options.folder ?? last.files, "example", EXTENSIONS.get(own.language) ?? "");
  return {
    job: {
      ...own,
      main: { name, text: source },
      files: filesOf(book, last, source, options),
      goal: cells.some(({ runs }) => runs) ? "run" : "compile",
      expected: "ok",
      cells,
      checksValues: hasValuesToCheck(book, own.language, source) || undefined,
    },
    originsOf: (file) => (file === name ? origins : (options.folder?.originsOf(file) ?? last.files.get(file)?.lines)),
    announcesStart: false,
    cell: { index: examples.indexOf(example), goal: own.goal, expected: own.expected },
  };
}

function withTwoslash(program: Program, { lines, annotations }: Listing): Program {
  const job = { ...program.job, compilerOptions: annotations.twoslash?.compilerOptions };
  const own = twoslashFiles(lines);
  if (own.size === 0) return { ...program, job };
  const main = { name: freeName(own, "example", "ts"), text: loaderOf([...own.keys()]) };
  const files = [...job.files, ...[...own].map(([name, part]) => ({ name, text: textOfLines(part) }))];
  const originsOf = (file: string): Origins | undefined =>
    file === main.name ? [] : (own.get(file) ?? program.originsOf(file));
  return { job: { ...job, main, files }, originsOf, announcesStart: false };
}

/** Node goes by the extension. A tag says which kind of module a block is, or else its code does. */
function extensionOf({ settings }: Book, example: Example, source: string): string {
  const language = example.listing.language ?? "text";
  const own = settings.languages.get(language)?.extension;
  const isTagged = (tag: string): boolean => chainOf(example).some(({ listing }) => listing.classes.includes(tag));
  if (!own && language === "javascript" && (isTagged("cjs") || (!isTagged("mjs") && isCommonJs(source)))) return "cjs";
  return own ?? EXTENSIONS.get(language) ?? language.replace(/\W/g, "");
}

function assembleAlone(book: Book, example: Example, options: AssemblyOptions): Program {
  const { compileOnly, engine, folder } = options;
  const { annotations, edition } = example.listing;
  const language = example.listing.language ?? "text";
  const lines = codeLinesOf(example);
  const runs = !compileOnly && (annotations.expect === "pass" || annotations.expect === "should_fail");
  // A custom command may run a dialect in which our announcement would not be valid, so it gets none.
  const announcement = runs && !book.settings.languages.get(language)?.command ? announcementOf(example) : null;
  const files = filesOf(book, example, textOfLines(lines), options);
  const { source, lineMap } = wrap(example, announcement, files.length > 0);
  const extension = extensionOf(book, example, source);
  const name = freeName(
    folder ?? example.files,
    language === "rust" ? "main" : "example",
    language === "rust" ? "rs" : extension,
  );
  const failsWhenRun = runs && annotations.expect === "should_fail";
  const origins = lineMap.map((index) => (index === null ? null : (lines[index] ?? null)));
  return {
    job: {
      language,
      edition,
      engine: engineOf(example, engine),
      main: { name, text: source },
      files,
      goal: runs ? "run" : "compile",
      expected: annotations.expect === "compile_fail" ? "compile-error" : failsWhenRun ? "runtime-failure" : "ok",
      testHarness: annotations.testHarness,
      standalone: annotations.standalone,
      importFolder: dirname(resolve(book.root, example.page.file)),
      workFolder: folder?.path,
      checksValues: (runs && !failsWhenRun && hasValuesToCheck(book, language, source)) || undefined,
    },
    originsOf: (file) => {
      if (file === name) return origins;
      return folder ? folder.originsOf(file) : example.files.get(file)?.lines;
    },
    announcesStart: announcement !== null,
  };
}

/** The job of the example that this one continues, which shows what that prints and whether it fails by itself. */
export function jobBefore(book: Book, { continues }: Example, own: Job, options: AssemblyOptions): Job | null {
  if (continues === null || continues.defect !== null) return null;
  if (own.goal === "compile" && own.expected === "ok") return null;
  const mustNotRun = options.compileOnly || (own.goal === "compile" && continues.expect === "ignore");
  const { job } = assemble(book, continues, { ...options, compileOnly: mustNotRun });
  return own.expected === "runtime-failure" ? { ...job, goal: "run" } : job;
}

/** Python refuses a program that is indented as a whole, as one part of a longer file is. */
function unindented(texts: string[]): string[] {
  const code = texts.filter((text) => /^\s*[^\s#]/.test(text));
  const indentation = /^\s*/.exec(code[0] ?? "")?.[0] ?? "";
  return texts.map((text) => (text.startsWith(indentation) ? text.slice(indentation.length) : text));
}

function wrap(example: Example, announcement: string | null, hasModules: boolean): Wrapped {
  const { language, edition, annotations } = example.listing;
  const textsOf = ({ listing }: Example): string[] =>
    isTranscript(listing) ? transcriptScript(listing.lines) : listing.lines.map(({ text }) => text);
  const written = chainOf(example).flatMap(textsOf);
  const texts = language === "python" ? unindented(written) : written;
  const continuedLines = texts.length - example.listing.lines.length;
  if (language === "rust") {
    return wrapRust(texts, edition ?? "", { testHarness: annotations.testHarness, hasModules, continuedLines });
  }
  const lineMap: Wrapped["lineMap"] = texts.map((_, index) => index);
  if (announcement !== null) {
    texts.splice(continuedLines, 0, announcement);
    lineMap.splice(continuedLines, 0, null);
  }
  // The blank line ends a command that a backslash left open.
  if (isTranscript(example.listing)) texts.push("", LAST_STEP);
  return { source: `${texts.join("\n")}\n`, lineMap };
}

/** A `file=main.rs` block must not be overwritten by the example itself. */
function freeName(files: { has: (name: string) => boolean }, stem: string, extension: string): string {
  let name = `${stem}.${extension}`;
  for (let count = 2; files.has(name); count++) name = `${stem}${count}.${extension}`;
  return name;
}
