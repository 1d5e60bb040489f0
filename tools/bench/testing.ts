/** `doc test` against `rustdoc --test` on each chapter in turn, which is what `mdbook test` does. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chaptersOf } from "./books.ts";
import { type Bench, comparison, doc, isInstalled, medianSeconds, type Row, run, secondsOf } from "./timing.ts";

/** It takes half a minute on a real book, and varies little. */
const MOST_RUSTDOC_RUNS = 3;

function passedIn(bench: Bench, ...args: string[]): number {
  return JSON.parse(run(bench, doc("test", ...args, "--format", "json"))).summary.passed;
}

function rustdocSeconds(bench: Bench, book: string): number | null {
  if (!isInstalled("rustdoc")) return null;
  const edition = /^edition\s*=\s*"(\d+)"/m.exec(readFileSync(join(book, "book.toml"), "utf8"))?.[1] ?? "2015";
  return medianSeconds(Math.min(bench.runs, MOST_RUSTDOC_RUNS), () => {
    for (const chapter of chaptersOf(book)) run(bench, ["rustdoc", "--test", chapter, "--edition", edition]);
  });
}

export function measureTesting(bench: Bench, book: string, tutorial: string): Row[] {
  const rustdoc = rustdocSeconds(bench, book);
  const cold = secondsOf(bench, doc("test", book, "--no-cache"));
  // This also fills the cache.
  const examples = passedIn(bench, book);
  const unchanged = secondsOf(bench, doc("test", book));
  const early = [tutorial, "--edition", "2014-05", "--no-cache"];
  const earlyExamples = passedIn(bench, ...early);
  const eachEarly = secondsOf(bench, doc("test", ...early)) / earlyExamples;
  return [
    comparison(`test ${examples} examples, no cache`, cold, "rustdoc", rustdoc),
    comparison("test them again, unchanged", unchanged, "rustdoc", rustdoc),
    comparison(`test ${earlyExamples} examples of 2014-05, each`, eachEarly, "rustdoc", rustdoc && rustdoc / examples),
  ];
}
