/** A block that writes, appends to or patches a file, and the whole file as it then stands. */
import { escapeHtml } from "../../book/escape-html.ts";
import type { Example, FileVersion, Listing, ShownLine } from "../../examples/example.ts";
import { isPatch, languageOfFile, writesWholeFile } from "../../examples/files/file-blocks.ts";
import { type Hunk, readPatch } from "../../examples/files/patch.ts";
import { highlight } from "../highlight/highlight.ts";
import { splitHighlightedLines } from "../highlight/spans.ts";
import type { Words } from "../words.ts";
import { captionHtml, codeHtml, preHtml } from "./listing.ts";

type Grammar = Pick<Listing, "language" | "edition">;

const GAP = '<span class="diff-gap" aria-hidden="true"></span>';

function highlightLines(lines: ShownLine[], { language, edition }: Grammar): string[] {
  return splitHighlightedLines(
    highlight(lines.map(({ text }) => text.replace(/\r$/, "")).join("\n"), language, edition),
  );
}

/** The marks are drawn by the style sheet, so that they are not copied with the code. */
function markedLine(mark: string, html: string): string {
  const tag = mark === "+" ? "ins" : mark === "-" ? "del" : "span";
  return `<${tag} class="diff-line">${html}\n</${tag}>`;
}

/** The old and the new text are highlighted apart, since together they need not be code. */
function hunkHtml({ lines }: Hunk, grammar: Grammar): string {
  const without = (mark: string): Iterator<string> =>
    highlightLines(
      lines.filter((line) => line.mark !== mark),
      grammar,
    ).values();
  const [before, after] = [without("+"), without("-")];
  return lines
    .map(({ mark }) => {
      const old = mark === "+" ? "" : before.next().value;
      return markedLine(mark, mark === "-" ? old : after.next().value);
    })
    .join("");
}

function markedCode(html: string, { language }: Grammar): string {
  return preHtml(html, ["diff", ...(language ? [`language-${language}`] : [])]);
}

function wholeFileHtml(version: FileVersion, { block }: Listing, words: Words): string {
  const own = new Set(block.lines.map(({ place }) => `${place.file}:${place.line}`));
  const html = highlightLines(version.lines, version).map((line, index) => {
    const place = version.lines[index]?.place;
    return markedLine(own.has(`${place?.file}:${place?.line}`) ? "+" : " ", line);
  });
  return `\n<details class="whole-file"><summary>${escapeHtml(words.wholeFile)}</summary><div class="listing">${markedCode(html.join(""), version)}</div></details>`;
}

/** Thousands of changes to one file would otherwise make a page of quadratic size. */
const WHOLE_FILE_LINES_PER_PAGE = 50_000;

/** Renders the changes of one page, in their order: the caption and the code. */
export function changeRenderer(words: Words): (change: Example) => string {
  let lines = 0;
  return (change) => {
    const { listing, files } = change;
    if (!writesWholeFile(listing)) lines += files.get(listing.annotations.file ?? "")?.lines.length ?? 0;
    return changeHtml(change, words, lines <= WHOLE_FILE_LINES_PER_PAGE);
  };
}

function changeHtml({ listing, files }: Example, words: Words, showsWholeFile: boolean): string {
  const name = listing.annotations.file ?? "";
  if (writesWholeFile(listing)) return captionHtml(name) + codeHtml(listing);
  const version = files.get(name);
  const whole = showsWholeFile && version?.gap === null ? wholeFileHtml(version, listing, words) : "";
  const patch = isPatch(listing) ? readPatch(listing) : null;
  if (patch === null || patch.stray)
    return captionHtml(name, patch ? "" : words.appendToFile) + codeHtml(listing) + whole;
  const grammar = version ?? { language: languageOfFile(name), edition: null };
  const hunks = patch.hunks.map((hunk) => hunkHtml(hunk, grammar));
  return (
    captionHtml(name, patch.deletesFile ? words.deleteFile : words.changeFile) +
    markedCode(hunks.join(GAP), grammar) +
    whole
  );
}
