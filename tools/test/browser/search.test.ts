import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";

const { test, run } = browserSuite("search");

const code = (...lines) => fence("text", ...lines);
const FILLER = "Some words.\n\n".repeat(60);
const CHAPTERS = {
  "hello.md": [
    "Hello",
    `# Hello\n\nIs it on? Call it.\n\n${code('println!("a");', 'println!("b");', 'println!("c");')}`,
  ],
  "output.md": [
    "Formatted output",
    "# Formatted output\n\n`println!` and the rest come from `std::fmt`. Use `println!` for a line, and `std::fmt` for the rules.\n",
  ],
  "debug.md": ["Debugging", "# Debugging\n\nPrint the enumerated values.\n\n## See also\n\n`std::fmt`\n"],
  "try.md": ["Errors", "# Errors\n\nWhat went wrong?\n\n## Passing errors on with `?`\n\nIt returns early.\n"],
  "choice.md": ["Enums", "# One of several\n\nA value with variants.\n"],
  "flags.md": [
    "Flags",
    `# Flags\n\n${FILLER}Give \`--no-run\` to compile only.\n\n<details><summary>More</summary>\n\nA tucked word.\n\n</details>\n\n${FILLER}`,
  ],
  "running.md": ["No run", "# No run is needed\n\nThere is no need to run it, no run at all.\n"],
  "arabic.md": ["Arabic", "# Arabic\n\nكِتَابٌ على الرف رقم ١٢٣\n"],
  "persian.md": ["Persian", "# Persian\n\nیک متغیر\n"],
  "many.md": [
    "Many",
    `# Many\n\n${Array.from({ length: 45 }, (_, index) => `## Part ${index}\n\nA widget.\n\n`).join("")}`,
  ],
};
const { out } = built({
  "SUMMARY.md": Object.entries(CHAPTERS)
    .map(([name, [title]]) => `- [${title}](${name})\n`)
    .join(""),
  ...Object.fromEntries(Object.entries(CHAPTERS).map(([name, [, text]]) => [name, text])),
});

async function searching(open, address = "hello.html") {
  const page = await open(fileUrl(out, address));
  await page.keyboard.press("/");
  await page.getByText("Type a word").waitFor();
  return page;
}

const BEST_PAGES = [
  ["?", "try.html#passing-errors-on-with-"],
  ["println!", "output.html"],
  ["std::fmt", "output.html"],
  ["enum", "choice.html"],
  ["enmus", "choice.html"],
  ["varients", "choice.html"],
  ["--no-run", "flags.html"],
  ["كتاب", "arabic.html"],
  ["123", "arabic.html"],
  ["يك متغير", "persian.html"],
];

test("each query leads with its best page, names the chapter and marks the match", async (open) => {
  const page = await searching(open);
  for (const [query, best] of BEST_PAGES) {
    await page.getByRole("combobox").fill(query);
    const first = page.getByRole("option").first();
    assert.is(await first.getAttribute("href"), best, query);
    assert.match(await first.locator("small").textContent(), /^\d+ \w/, query);
    assert.ok((await first.locator("mark").count()) > 0, query);
  }
});

test("it offers more than its first hits", async (open) => {
  const page = await searching(open);
  await page.getByRole("combobox").fill("widget");
  await page.getByText("The best 30 of 45 results").waitFor();
  await page.getByRole("button", { name: "Show more" }).click();
  assert.is(await page.getByRole("option").count(), 45);
});

test("opening a hit scrolls to the match and marks it, also on the same page", async (open) => {
  const isInView = (mark) => mark.getBoundingClientRect().top > 0 && mark.getBoundingClientRect().bottom < innerHeight;
  const page = await searching(open);
  for (const query of ["--no-run", "tucked"]) {
    await page.getByRole("combobox").fill(query);
    await page.keyboard.press("Enter");
    const mark = page.locator("main mark", { hasText: query });
    await mark.waitFor();
    assert.ok(await mark.evaluate(isInView), query);
    await page.keyboard.press("/");
    await page.getByText("Type a word").waitFor();
  }
  await page.keyboard.press("Escape");
  assert.is(await page.locator("main mark").count(), 0);
});

test("the dialog says that it is loading, and closes only for a click outside it", async (open) => {
  const page = await open(fileUrl(out, "hello.html"));
  const status = await page.evaluate(() => {
    document.querySelector(".search-button").click();
    return document.querySelector(".search-status").textContent;
  });
  assert.match(status, "Loading");
  await page.getByRole("combobox").fill("widget");
  const list = await page.getByRole("listbox").boundingBox();
  await page.mouse.click(list.x + 3, list.y + 3);
  const field = await page.getByRole("combobox").boundingBox();
  await page.mouse.move(field.x + 40, field.y + 20);
  await page.mouse.down();
  await page.mouse.move(5, 300);
  await page.mouse.up();
  assert.ok(await page.getByRole("dialog").isVisible());
  await page.mouse.click(5, 300);
  assert.not.ok(await page.getByRole("dialog").isVisible());
});

run();
