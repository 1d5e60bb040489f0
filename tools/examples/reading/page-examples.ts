/** From a page's code blocks to its examples: `output`, `continues` and `file=` tie blocks together. */
import { resolve } from "node:path";
import type { Book, Page, Project, Warning } from "../../book/book.ts";
import { EDITIONS, unknownEditionMessage } from "../../book/settings/editions.ts";
import type { Settings } from "../../book/settings/settings.ts";
import { isInside } from "../../system/paths.ts";
import { chainOf } from "../assemble.ts";
import type { Example, Listing } from "../example.ts";
import { type Earlier, isPlainFileName, versionAfter } from "../files/file-blocks.ts";
import { createFileHistory, type FileHistory } from "../files/file-history.ts";
import { CELL_LANGUAGES, isSession, isTaggedAsSession } from "../notebook.ts";
import { stepsOf } from "../transcript.ts";
import { isUntagged, type ReadListing, readListing } from "./listing.ts";

export interface PageExamples {
  /** One for each of the page's blocks. */
  listings: Listing[];
  /** The examples, and the changes to files between them. */
  steps: Example[];
  /** The steps that get a verdict. Outside a project, a change gets one only if it fails. */
  examples: Example[];
  /** The language of each block that might be an example but is not tested. */
  untested: string[];
  warnings: Warning[];
}

/** Where a page's `file=` blocks write to. */
export interface PageScope {
  project: Project | null;
  history: FileHistory;
  /** A file that is there before any block has written it. */
  fixture: (name: string) => Earlier | null;
}

interface Reading extends PageExamples {
  page: Page;
  settings: Settings;
  scope: PageScope;
  /** The examples that can be continued. One that is meant to fail would make every continuation fail too. */
  continuable: Example[];
  isNotebook: boolean;
  /** By language: the examples so far that run in one process. */
  notebooks: Map<string, Example[]>;
}

export const UNTAGGED = "untagged";

const INCOMPLETE = "an include in this block is broken, so it was not tested";

export function readExamples(
  page: Page,
  { root, settings }: Pick<Book, "root" | "settings">,
  projectScope?: PageScope,
): PageExamples {
  const scope = projectScope ?? { project: null, history: createFileHistory(), fixture: () => null };
  const found: PageExamples = { listings: [], steps: [], examples: [], untested: [], warnings: [] };
  const isNotebook = settings.notebooks.some((path) => isInside(path, resolve(root, page.file)));
  const reading: Reading = { ...found, page, settings, scope, continuable: [], isNotebook, notebooks: new Map() };
  for (const block of page.blocks) {
    const read = readListing(block, settings, (language) => latest(reading, language)?.listing);
    const { listing, info } = read;
    for (const { word, meant } of info.typos)
      warn(reading, listing, `unknown annotation \`${word}\`; did you mean \`${meant}\`?`);
    if (listing.annotations.output) readOutput(reading, listing);
    else if (listing.annotations.file !== null) readFileBlock(reading, listing, listing.annotations.file);
    else if (isTested(listing, settings)) readExample(reading, read);
    else if (mightBeExample(read, settings)) found.untested.push(listing.language ?? UNTAGGED);
    if (listing.annotations.append && listing.annotations.file === null)
      warn(reading, listing, "`append` needs a `file=` beside it");
    found.listings.push(listing);
  }
  return found;
}

function warn({ warnings }: Reading, { block }: Listing, message: string): void {
  warnings.push({ place: block.place, message });
}

function latest({ continuable }: Reading, language: string | null): Example | undefined {
  return continuable.findLast(({ listing }) => (language ?? listing.language) === listing.language);
}

function addStep(reading: Reading, listing: Listing, details: Partial<Example>): Example {
  const { page, scope } = reading;
  const step: Example = {
    role: "example",
    project: scope.project,
    page,
    listing,
    expect: "pass",
    expectedOutput: null,
    continues: null,
    files: scope.history.now(),
    defect: null,
    ...details,
  };
  reading.steps.push(step);
  if (step.role === "example" || step.project !== null || step.defect !== null) reading.examples.push(step);
  return step;
}

/** Prose may stand between an example and its output, but no heading and no other block. */
function readOutput(reading: Reading, listing: Listing): void {
  const [before, last] = [reading.listings.at(-1), reading.steps.at(-1)];
  if (before?.block.section !== listing.block.section) {
    warn(
      reading,
      listing,
      "this `output` block is not checked; put it after its example, with no heading between them",
    );
  } else if (last?.listing === before && last.role === "example") {
    last.expectedOutput = listing;
    if (listing.block.isIncomplete) last.defect ??= "an include in its `output` block is broken, so it was not tested";
  } else if (!before.language || before.annotations.file !== null) {
    warn(reading, listing, "this `output` block is not checked, since the block before it is no example");
  }
}

function readFileBlock(reading: Reading, listing: Listing, name: string): void {
  const { history, fixture, project } = reading.scope;
  if (!isPlainFileName(name)) {
    const message = `\`file=${name}\` is left out; name a file such as \`farm.rs\` or \`farm/cow.rs\``;
    if (project === null) warn(reading, listing, message);
    else addStep(reading, listing, { role: "change", defect: message });
    return;
  }
  if (listing.annotations.expect === "compile_fail" || listing.annotations.expect === "should_fail") {
    warn(
      reading,
      listing,
      "a file is not run, so nothing checks that it fails; show the failure in an example or a transcript",
    );
  }
  const version = versionAfter(name, listing, history.now().get(name) ?? fixture(name));
  history.write(name, version);
  // In a project, a command may have made the file that a patch is for.
  const gap = project === null && version?.gap ? [version.gap.message, version.gap.help].join("; ") : null;
  addStep(reading, listing, { role: "change", defect: listing.block.isIncomplete ? INCOMPLETE : gap });
}

function readExample(reading: Reading, { listing, info }: ReadListing): void {
  const { annotations, language } = listing;
  const continues =
    ((annotations.continues || continuesUnasked(reading, listing)) && latest(reading, language)) || null;
  const isUnseen =
    reading.settings.isMdBook && language === "rust" && info.unseenByRustdoc !== null && !annotations.ignore;
  if (isUnseen) {
    const advice = "tag it `rust` to test it, or `rust,ignore`";
    warn(
      reading,
      listing,
      `this block is ignored, since ${info.unseenByRustdoc} keeps mdBook from testing it; ${advice}`,
    );
  }
  const expect = annotations.ignore || isUnseen ? "ignore" : annotations.expect;
  const example = addStep(reading, listing, { expect, continues, defect: defectOf(listing, continues) });
  const isBuiltOn = !(reading.isNotebook && expect === "ignore");
  if (isBuiltOn && (annotations.expect === "pass" || annotations.expect === "no_run"))
    reading.continuable.push(example);
  joinNotebook(reading, example);
}

function runsAsCells({ settings }: Reading, { language }: Listing): boolean {
  return language !== null && CELL_LANGUAGES.includes(language) && !settings.languages.get(language)?.command;
}

/** A block of Rust with a `main` is a program of its own, and one that is ignored is not there to be built on. */
function continuesUnasked(reading: Reading, listing: Listing): boolean {
  if (!reading.isNotebook || runsAsCells(reading, listing)) return false;
  const hasMain = ({ language, lines }: Listing): boolean =>
    language === "rust" && lines.some(({ text }) => /^\s*fn main\b/.test(text));
  const previous = latest(reading, listing.language);
  return previous !== undefined && !hasMain(listing) && !hasMain(previous.listing);
}

function joinNotebook(reading: Reading, example: Example): void {
  const { listing, continues } = example;
  const isCell = reading.isNotebook || isSession(listing) || continues?.notebook !== undefined;
  if (!isCell || !runsAsCells(reading, listing) || listing.annotations.twoslash) return;
  const cells = reading.notebooks.get(listing.language ?? "") ?? [];
  reading.notebooks.set(listing.language ?? "", cells);
  // A session that continues plain blocks needs their names, so they run before it.
  cells.push(...(continues ? chainOf(continues).filter((earlier) => !cells.includes(earlier)) : []), example);
  Object.assign(example, { notebook: cells, continues: null });
}

function isTested(listing: Listing, settings: Settings): boolean {
  const { language, annotations, lines } = listing;
  if (language === null || annotations.notrust) return false;
  // A transcript with another prompt than `$ `, or none, would pass without running anything.
  if (language === "console" && stepsOf(lines).length === 0) return false;
  if (language === "python" && isTaggedAsSession(listing) && !isSession(listing)) return false;
  return language === "rust" || settings.run.includes(language);
}

function mightBeExample(read: ReadListing, { untagged }: Settings): boolean {
  if (read.listing.language === "math" || read.listing.language === "mermaid") return false;
  return read.listing.language === null ? untagged === null && isUntagged(read) : !read.listing.annotations.notrust;
}

function defectOf({ edition, annotations, block }: Listing, continues: Example | null): string | null {
  if (block.isIncomplete) return INCOMPLETE;
  if (edition !== null && !EDITIONS.includes(edition)) return unknownEditionMessage(edition);
  return annotations.continues && !continues
    ? "`continues` has no example of this language above it on the page"
    : null;
}
