import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import * as assert from "uvu/assert";
import { fence, needing } from "../doc.ts";
import { built } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";
import { press, rewrite, runToEnd, scriptsOf } from "./examples.ts";

const { test, run } = browserSuite("running today's Rust from file://");

const mdBook = (settings, chapters) => ({
  "book.toml": `[rust]\nedition = "2021"\n${settings}`,
  "src/SUMMARY.md": Object.keys(chapters)
    .map((name) => `- [${name}](${name}.md)\n`)
    .join(""),
  ...Object.fromEntries(Object.entries(chapters).map(([name, text]) => [`src/${name}.md`, text])),
});

const { out } = built(
  mdBook("", {
    edit: fence("rust,editable", '# let word = String::from("hidden");', 'println!("{word}");'),
    input: fence(
      "rust",
      "for line in std::io::stdin().lines() {",
      '    println!("{}", line.unwrap().to_uppercase());',
      "}",
    ),
  }),
  ["--engine", "bundled", "--timeout", "600"],
);

test("nothing is loaded before the first click, and Run with the editor takes at most 1 MB gzipped", async (open) => {
  const page = await open(fileUrl(out, "edit.html"));
  assert.equal(await scriptsOf(page), ["contents.js", "site.js"]);
  const loaded = [];
  page.on("request", (request) => request.url().startsWith("file:") && loaded.push(new URL(request.url())));
  const example = page.locator(".example");
  assert.is(await runToEnd(example), "hidden\nFinished.");
  await press(example, "Edit");
  await example.getByRole("textbox").waitFor();
  const bytes = loaded.reduce((sum, url) => sum + gzipSync(readFileSync(url)).length, 0);
  assert.ok(loaded.length >= 4 && bytes <= 1_000_000, `${bytes} bytes`);
});

test("a mistake gets its code, an underline and labels, and a panic names the reader's line", async (open) => {
  const example = (await open(fileUrl(out, "edit.html"))).locator(".example");
  await example.locator("> pre").click();
  await example.getByRole("textbox").fill("let word = String::new();\ndrop(word);\nword.len();");
  assert.match(await runToEnd(example), /^error\[E0382\]: .*\n2 \| drop\(word\);\nvalue moved here\n3 \| word/s);
  assert.is(await example.locator(".cm-lintRange-error").innerText(), "word");
  for (const [code, expected] of [
    ['\nNone::<u8>.expect("gone");', /^thread 'main' panicked at line 2:\ngone\n.*2 \| None.*failed while running\.$/s],
    ["if true {\n    let a = 1;", /^error: unclosed delimiter: `\{`\n1 \| if/],
    ['println!("a";', /^error: unclosed delimiter: `\(`\n1 \| /],
    ["let a = 1;\nlet b = a", /^error: expected .*the end of the example\n2 \| let b/],
    ["fn f(n: u64) -> u64 { f(n + 1) + 1 }\nf(0);", /Look for endless recursion\.$/],
    ['loop { println!("more"); }', /printed too much\.$/],
  ]) {
    await rewrite(example, code);
    assert.match(await runToEnd(example), expected);
  }
});

test("a program that reads standard input has a box for it", async (open) => {
  const example = (await open(fileUrl(out, "input.html"))).locator(".example");
  await example.getByLabel("Standard input").fill("één\ntwo");
  assert.is(await runToEnd(example), "ÉÉN\nTWO\nFinished.");
});

needing(test, "rustc")(
  "an example runs in the page only where the bundled compiler agrees with rustc",
  async (open) => {
    const blocks = [
      [fence("rust", "1;"), ["Run"]],
      [fence("rust,compile_fail", "let a: u8 = true;"), ["Run"]],
      [fence("rust", 'unsafe { std::arch::asm!("nop") }'), ["Playground"]],
      [fence("rust", 'assert!(std::env::var("PATH").is_ok());'), ["Playground"]],
      [fence("rust,noplayground", "1;"), []],
      [fence("rust,ignore", "1;"), []],
      [fence("rust,ignore,mdbook-runnable", "let a: u8 = true;"), ["Run"]],
      [fence("rust,ignore,mdbook-runnable", "use rand::Rng;"), ["Playground"]],
    ];
    const buttonsIn = async (settings, args) => {
      const site = built(mdBook(settings, { all: blocks.map(([text]) => text).join("") }), args);
      const examples = await (await open(fileUrl(site.out, "all.html"))).locator(".example").all();
      return Promise.all(examples.map((example) => example.locator(".icon-run, .icon-external").allTextContents()));
    };
    assert.equal(
      await buttonsIn("", ["--timeout", "120"]),
      blocks.map(([, buttons]) => buttons),
    );
    const switchedOff = await buttonsIn("[output.html.playground]\nrunnable = false", ["--no-test"]);
    assert.equal(switchedOff.flat(), ["Playground", "Playground"]);
  },
);

run();
