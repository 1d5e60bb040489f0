/** Plays a reader who edits a small example and runs it again, against rustc compiling and running the same code. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findProgram } from "../system/paths.ts";
import { type Bench, comparison, doc, isInstalled, median, type Row, run, secondsOf, timeText } from "./timing.ts";

const EDITS_PER_RUN = 3;

function exampleWith(number: number): string {
  return `use std::collections::HashMap;

fn main() {
    let mut lengths = HashMap::new();
    for word in "one two three".split(' ') {
        lengths.insert(word.to_string(), word.len() + ${number});
    }
    println!("{:?}", lengths.get("three"));
}`;
}

/** Runs in the page: presses Run, and gives the seconds until the status says that the program has finished. */
const TIME_A_RUN = `new Promise((resolve, reject) => {
  const start = performance.now();
  const earlier = document.querySelector(".run-output");
  new MutationObserver(() => {
    const panel = document.querySelector(".run-output:not([aria-busy])");
    if (panel === null || panel === earlier) return;
    if (panel.textContent.endsWith("Finished.")) resolve((performance.now() - start) / 1000);
    else reject(new Error(panel.textContent));
  }).observe(document.body, { subtree: true, attributes: true });
  document.querySelector(".icon-run").click();
})`;

function rustcSeconds(bench: Bench, count: number): number | null {
  if (!isInstalled("rustc")) return null;
  const once = (_: unknown, number: number): number => {
    writeFileSync(join(bench.scratch, "edited.rs"), exampleWith(number));
    return (
      secondsOf(bench, ["rustc", "--edition", "2021", "edited.rs"]) + secondsOf(bench, [join(bench.scratch, "edited")])
    );
  };
  return median(Array.from({ length: count }, once));
}

export async function measurePage(bench: Bench): Promise<Row[]> {
  const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");
  if (executablePath === null) return [{ work: "run in the page", ours: "no Chromium", peer: "", ratio: "" }];
  const [book, site] = [join(bench.scratch, "page"), join(bench.scratch, "page-site")];
  mkdirSync(book);
  writeFileSync(join(book, "index.md"), `# Words\n\n\`\`\`rust\n${exampleWith(0)}\n\`\`\`\n`);
  run(bench, doc("build", book, "--out", site));
  const count = bench.runs * EDITS_PER_RUN;
  const peer = rustcSeconds(bench, count);
  const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(site, "index.html")).href);
    const first = await page.evaluate<number>(TIME_A_RUN);
    await page.click(".icon-edit");
    const again: number[] = [];
    for (let number = 1; number <= count; number++) {
      await page.fill(".cm-content", exampleWith(number));
      again.push(await page.evaluate<number>(TIME_A_RUN));
    }
    return [
      { work: "the first Run in a page, from disk", ours: timeText(first), peer: "", ratio: "" },
      comparison("Run again after an edit", median(again), "rustc and the program", peer),
    ];
  } finally {
    await browser.close();
  }
}
