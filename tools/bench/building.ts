/** `doc build` against `mdbook build`, on a book and on ten copies of it, and `doc serve` against `doc build`. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chaptersOf, writeRepeatedBook } from "./books.ts";
import { secondsFromSaveToPage } from "./saving.ts";
import { type Bench, type Command, comparison, doc, mdbook, type Row, run, secondsInTurn } from "./timing.ts";

const GROWTH = 10;

/** Each goes into an empty folder, since our build does not write what is already there. */
function builds(book: string): [Command, Command | null] {
  const emptyFolder = (): string => mkdtempSync(`${book}-site-`);
  return [
    doc("build", book, "--no-test", "--no-cache", "--out", emptyFolder()),
    mdbook("build", book, "--dest-dir", emptyFolder()),
  ];
}

function peakMegabytes(bench: Bench, [node, ...args]: Command): number {
  const probe = join(bench.scratch, "probe.cjs");
  writeFileSync(probe, 'process.on("exit", () => console.log("peak", process.resourceUsage().maxRSS));');
  const kilobytes = [...run(bench, [node, "--require", probe, ...args]).matchAll(/^peak (\d+)$/gm)].at(-1)?.[1];
  return Math.round(Number(kilobytes) / 1024);
}

export async function measureBuilding(bench: Bench, book: string): Promise<Row[]> {
  const large = join(bench.scratch, "large");
  writeRepeatedBook(book, large, GROWTH);
  const [ours, theirs] = secondsInTurn(bench, () => builds(book));
  const [oursLarge, theirsLarge] = secondsInTurn(bench, () => builds(large));
  const work = `build ${chaptersOf(book).length} pages, in ${peakMegabytes(bench, builds(book)[0])} MB`;
  return [
    comparison(work, ours, "mdbook build", theirs),
    comparison(`build ${GROWTH} times as many`, oursLarge, "mdbook build", theirsLarge),
    comparison("save to updated page", await secondsFromSaveToPage(bench, book), "our build", ours),
  ];
}
