/** `doc test` against `mdbook test`, and the bundled compiler against our own use of rustc. */
import { type Bench, comparison, doc, isInstalled, mdbook, type Row, run, secondsInTurn } from "./timing.ts";

/** `mdbook test` takes a minute on a real book, and varies little. */
const MOST_MDBOOK_RUNS = 1;

export function measureTesting(bench: Bench, book: string): Row[] {
  const engine = isInstalled("rustc") ? "rustc" : "bundled";
  // This also fills the cache.
  const { passed } = JSON.parse(run(bench, doc("test", book, "--engine", engine, "--format", "json"))).summary;
  // A book may have examples that the bundled compiler does not support, which ends `doc test` with the status 1.
  const [cold, unchanged, bundled] = secondsInTurn({ ...bench, highestStatus: 1 }, () => [
    doc("test", book, "--engine", engine, "--no-cache"),
    doc("test", book, "--engine", engine),
    doc("test", book, "--engine", "bundled", "--no-cache"),
  ]);
  const [, peer] = secondsInTurn({ ...bench, runs: MOST_MDBOOK_RUNS }, () => [doc("--version"), mdbook("test", book)]);
  return [
    comparison(`test ${passed} examples with ${engine}, no cache`, cold, "mdbook test", peer),
    comparison("test them again, unchanged", Number(unchanged), "mdbook test", peer),
    comparison(
      "test them with the bundled compiler, no cache",
      Number(bundled),
      "doc test with rustc",
      engine === "rustc" ? cold : null,
    ),
  ];
}
