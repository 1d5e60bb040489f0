/** `doc build` against MkDocs and against itself on a larger book, and `doc serve` against `doc build`. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chaptersOf, writeRepeatedBook } from "./books.ts";
import { secondsFromSaveToPage } from "./saving.ts";
import {
  type Bench,
  type Command,
  comparison,
  doc,
  isInstalled,
  medianSeconds,
  type Row,
  run,
  secondsOf,
  timeText,
} from "./timing.ts";

const GROWTH = 10;

/** Each goes into an empty folder, since a build does not write what is already there. */
function build(book: string): Command {
  return doc("build", book, "--no-test", "--no-cache", "--out", mkdtempSync(`${book}-site-`));
}

function buildSeconds(bench: Bench, book: string): number {
  return medianSeconds(bench.runs, () => run(bench, build(book)));
}

/** By default MkDocs leaves highlighting to the browser; the extension `codehilite` does it in the build, as we do. */
function mkdocsSeconds(bench: Bench, book: string, extensions: string[]): number | null {
  if (!isInstalled("mkdocs")) return null;
  const settings = join(bench.scratch, "mkdocs.yml");
  const values = {
    site_name: "Peer",
    docs_dir: join(book, "src"),
    site_dir: "mkdocs",
    markdown_extensions: extensions,
  };
  // JSON is YAML too.
  writeFileSync(settings, JSON.stringify(values));
  return secondsOf(bench, ["mkdocs", "build", "--quiet", "--config-file", settings]);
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
  const ours = buildSeconds(bench, book);
  const larger = buildSeconds(bench, large);
  const work = `build ${chaptersOf(book).length} pages, in ${peakMegabytes(bench, build(book))} MB`;
  return [
    comparison(work, ours, "MkDocs", mkdocsSeconds(bench, book, [])),
    comparison("the same", ours, "MkDocs with Pygments", mkdocsSeconds(bench, book, ["codehilite"])),
    {
      work: `build ${GROWTH} times as many`,
      ours: timeText(larger),
      peer: `the build above: ${timeText(ours)}`,
      ratio: `${(larger / ours).toFixed(1)}× its time`,
    },
    comparison("save to updated page", await secondsFromSaveToPage(bench, book), "the build", ours),
  ];
}
