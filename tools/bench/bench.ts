/** `npm run bench`: measures Proofbook and its peers in one run, and prints a Markdown table. */
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { wholeNumber } from "../cli/flags.ts";
import { writeSampleBook } from "./books.ts";
import { measureBuilding } from "./building.ts";
import { measurePage } from "./page.ts";
import { measureRunning } from "./running.ts";
import { measureTesting } from "./testing.ts";
import type { Bench, Row } from "./timing.ts";

const PARTS = ["test", "build", "run", "page"];

interface Flags {
  mdbook?: string;
  runs: number;
}

function printRows(rows: Row[]): void {
  for (const { work, ours, peer, ratio } of rows) console.log(`| ${work} | ${ours} | ${peer} | ${ratio} |`);
}

async function measure(parts: string[], flags: Flags, scratch: string): Promise<void> {
  // It adds about 100 ms to each start of Node, and nothing here uses the network.
  const { NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
  const environment = { ...inherited, PROOFBOOK_CACHE: join(scratch, "cache") };
  const bench: Bench = { scratch, environment, runs: flags.runs, highestStatus: 0 };
  const book = join(scratch, "book");
  if (flags.mdbook === undefined) writeSampleBook(book);
  else cpSync(flags.mdbook, book, { recursive: true });

  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  console.log(`Medians of ${flags.runs} runs, on ${flags.mdbook ?? "a generated book"}\n`);
  console.log("| work | Proofbook | peer | ratio |\n| --- | --- | --- | --- |");
  if (parts.includes("test")) printRows(measureTesting(bench, book));
  if (parts.includes("build")) printRows(await measureBuilding(bench, book));
  if (parts.includes("run")) printRows(measureRunning(bench));
  if (parts.includes("page")) printRows(await measurePage(bench));
}

await new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "what to measure").choices(PARTS).default(PARTS))
  .option("--mdbook <folder>", "an mdBook to test, build and serve (default: a generated one)")
  .option("--runs <count>", "how often to time each command", wholeNumber(1, 100), 5)
  .action(async (parts: string[], flags: Flags) => {
    const scratch = mkdtempSync(join(tmpdir(), "doc-bench-"));
    try {
      await measure(parts, flags, scratch);
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
      process.exitCode = 1;
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  })
  .parseAsync();
