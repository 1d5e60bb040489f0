/** From an example to the program that a runner gets, with the way back from its lines to the author's. */
import { dirname, resolve } from "node:path";
import type { Book } from "../book/book.ts";
import type { Job } from "../runners/job.ts";
import type { Engine } from "../runners/settings.ts";
import { isHistoricEdition } from "../rust/common/editions.ts";
import { announcementOf } from "./continuation.ts";
import type { Example, ShownLine } from "./example.ts";
import { isTranscript, transcriptScript } from "./transcript.ts";
import { type Wrapped, wrapRust } from "./wrap-rust.ts";

export interface Program {
  job: Job;
  /** For each of the job's files, the author's line that each of its lines is; null where we added one. */
  origins: Map<string, (ShownLine | null)[]>;
  /** Whether it prints `START_MARK` on reaching the example's own code. */
  announcesStart: boolean;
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

/** All of an example's code, hidden lines and continued examples included. */
export function codeLinesOf(example: Example): ShownLine[] {
  return chainOf(example).flatMap(({ listing }) => listing.lines);
}

export interface AssemblyOptions {
  /** As with `--no-run`. */
  compileOnly: boolean;
  /** Who compiles today's Rust. */
  engine: Engine;
}

function engineOf({ listing }: Example, chosen: Engine): Engine | null {
  if (listing.language !== "rust") return null;
  return isHistoricEdition(listing.edition) ? "bundled" : chosen;
}

export function assemble(book: Book, example: Example, { compileOnly, engine }: AssemblyOptions): Program {
  const { annotations, edition } = example.listing;
  const language = example.listing.language ?? "text";
  const lines = codeLinesOf(example);
  const runs = !compileOnly && (annotations.expect === "pass" || annotations.expect === "should_fail");
  // A command of the author's own may be another dialect than we would write.
  const announcement = runs && !book.settings.languages.get(language)?.command ? announcementOf(example) : null;
  const { source, lineMap } = wrap(example, announcement);
  const extension =
    book.settings.languages.get(language)?.extension ?? EXTENSIONS.get(language) ?? language.replace(/\W/g, "");
  const name = freeName(example, language === "rust" ? "main" : "example", language === "rust" ? "rs" : extension);
  const failsWhenRun = runs && annotations.expect === "should_fail";
  const files = [...example.files];
  return {
    job: {
      language,
      edition,
      engine: engineOf(example, engine),
      main: { name, text: source },
      files: files.map(([file, listing]) => ({
        name: file,
        text: listing.lines.map(({ text }) => `${text}\n`).join(""),
      })),
      goal: runs ? "run" : "compile",
      expected: annotations.expect === "compile_fail" ? "compile-error" : failsWhenRun ? "runtime-failure" : "ok",
      testHarness: annotations.testHarness,
      standalone: annotations.standalone,
      importFolder: dirname(resolve(book.root, example.page.file)),
    },
    origins: new Map([
      ...files.map(([file, listing]): [string, ShownLine[]] => [file, listing.lines]),
      [name, lineMap.map((index) => (index === null ? null : (lines[index] ?? null)))],
    ]),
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

function wrap(example: Example, announcement: string | null): Wrapped {
  const { language, edition, annotations } = example.listing;
  const textsOf = ({ listing }: Example): string[] =>
    isTranscript(listing) ? transcriptScript(listing.lines) : listing.lines.map(({ text }) => text);
  const texts = chainOf(example).flatMap(textsOf);
  if (language === "rust") {
    return wrapRust(texts, edition ?? "", { testHarness: annotations.testHarness, hasModules: example.files.size > 0 });
  }
  const lineMap: Wrapped["lineMap"] = texts.map((_, index) => index);
  if (announcement !== null) {
    const start = texts.length - example.listing.lines.length;
    texts.splice(start, 0, announcement);
    lineMap.splice(start, 0, null);
  }
  return { source: `${texts.join("\n")}\n`, lineMap };
}

/** A `file=main.rs` block must not be overwritten by the example itself. */
function freeName({ files }: Example, stem: string, extension: string): string {
  let name = `${stem}.${extension}`;
  for (let count = 2; files.has(name); count++) name = `${stem}${count}.${extension}`;
  return name;
}
