/** From a page's code blocks to its examples: `output`, `continues` and `file=` tie blocks together. */
import type { Token } from "markdown-it";
import type { Page, Warning } from "../../book/book.ts";
import { isCode } from "../../book/markdown/code-blocks.ts";
import { EDITIONS, unknownEditionMessage } from "../../book/settings/editions.ts";
import type { Settings } from "../../book/settings/settings.ts";
import type { Example, Listing } from "../example.ts";
import { stepsOf } from "../transcript.ts";
import { isUntagged, type ReadListing, readListing } from "./listing.ts";

export interface PageExamples {
  /** One for each of the page's blocks. */
  listings: Listing[];
  examples: Example[];
  /** The language of each block that might be an example but is not tested. */
  untested: string[];
  warnings: Warning[];
}

export const UNTAGGED = "untagged";

export function readExamples(page: Page, settings: Settings): PageExamples {
  const found: PageExamples = { listings: [], examples: [], untested: [], warnings: [] };
  const adjoining = adjoiningBlocks(page.tokens);
  let files = new Map<string, Listing>();
  // An example that is meant to fail would make every continuation of it fail too.
  const latest = (language: string | null): Example | undefined =>
    found.examples.findLast(
      ({ listing }) =>
        (language ?? listing.language) === listing.language && ["pass", "no_run"].includes(listing.annotations.expect),
    );

  for (const block of page.blocks) {
    const read = readListing(block, settings, (language) => latest(language)?.listing);
    const { listing, info } = read;
    const { annotations, language } = listing;
    const warn = (message: string): void => void found.warnings.push({ place: block.place, message });
    const before = found.listings.at(-1);
    found.listings.push(listing);
    for (const { word, meant } of info.slips) warn(`unknown annotation \`${word}\`; did you mean \`${meant}\`?`);

    if (annotations.output) {
      const last = found.examples.at(-1);
      if (!adjoining.has(block.token)) warn("this `output` block is not checked; put it directly after its example");
      else if (last && last.listing === before) last.expectedOutput = listing;
      else if (!before?.language || before.annotations.file !== null)
        warn("this `output` block is not checked, since the block before it is no example");
    } else if (annotations.file !== null) {
      // An example keeps the files as they were above it.
      if (found.examples.at(-1)?.files === files) files = new Map(files);
      if (isPlainRelativePath(annotations.file)) files.set(annotations.file, listing);
      else warn(`\`file=${annotations.file}\` is left out; name a file such as \`farm.rs\` or \`farm/cow.rs\``);
    } else if (isTested(listing, settings)) {
      const continues = (annotations.continues && latest(language)) || null;
      const isUnseen = settings.isMdBook && language === "rust" && info.unseenByRustdoc !== null && !annotations.ignore;
      if (isUnseen)
        warn(
          `this block is ignored, since ${info.unseenByRustdoc} keeps mdBook from testing it; tag it \`rust\` to test it, or \`rust,ignore\``,
        );
      const expect = annotations.ignore || isUnseen ? "ignore" : annotations.expect;
      found.examples.push({
        page,
        listing,
        expect,
        expectedOutput: null,
        continues,
        files,
        defect: defectOf(listing, continues),
      });
    } else if (mightBeExample(read)) {
      found.untested.push(language ?? UNTAGGED);
    }
  }
  return found;
}

function isTested({ language, annotations, lines }: Listing, settings: Settings): boolean {
  if (language === null || annotations.notrust) return false;
  // A transcript with another prompt than `$ `, or none, would pass without running anything.
  if (language === "console" && stepsOf(lines).length === 0) return false;
  return language === "rust" || settings.run.includes(language);
}

function mightBeExample(read: ReadListing): boolean {
  return read.listing.language === null ? isUntagged(read) : !read.listing.annotations.notrust;
}

function defectOf({ edition, annotations }: Listing, continues: Example | null): string | null {
  if (edition !== null && !EDITIONS.includes(edition)) return unknownEditionMessage(edition);
  return annotations.continues && !continues
    ? "`continues` has no example of this language above it on the page"
    : null;
}

function isPlainRelativePath(name: string): boolean {
  return name.split("/").every((part) => /^[^\\:*?"<>|\p{Cc}]{1,200}$/u.test(part) && part !== "." && part !== "..");
}

/** The code blocks that follow another with no prose between. Raw HTML, such as `<details>`, may lie between. */
function adjoiningBlocks(tokens: Token[]): Set<Token> {
  const adjoining = new Set<Token>();
  let followsCode = false;
  for (const token of tokens) {
    if (token.type === "inline" || token.type === "hr") followsCode = false;
    if (!isCode(token)) continue;
    if (followsCode) adjoining.add(token);
    followsCode = true;
  }
  return adjoining;
}
