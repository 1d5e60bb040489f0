import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built, EARLY } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";

const { test, run } = browserSuite("running examples from file://");

const { out } = built({
  "doc.toml": `${EARLY}timeout = 600`,
  "editions.md": [
    fence("rust,edition2011-11", 'std::io::println("2011-11");'),
    fence("rust,edition2012-01", 'std::io::println("2012-01");'),
    fence("rust,edition2012-07", 'io::println("2012-07");'),
    fence("rust,edition2014-05", 'println!("{}", "2014-05".to_owned());'),
  ].join(""),
  "edit.md": fence("", '# let word = "<b>hidden</b>";', "io::println(word);"),
  "parts.md": [
    fence("rust,file=helper.rs", "fn two() -> int { 2 }"),
    fence("", "mod helper;", "let x = helper::two();"),
    fence("continues", "io::println(int::str(x * 21));"),
  ].join(""),
});

const press = (example, name) => example.getByRole("button", { name, exact: true }).click();

async function runToEnd(example) {
  await press(example, "Run");
  await example.locator(".run-status", { hasNotText: "Running…" }).waitFor();
  return (await example.locator(".run-output").innerText()).replace(/\n+/g, "\n");
}

async function editing(open, code, folder = out) {
  const page = await open(fileUrl(folder, "edit.html"));
  const example = page.locator(".example");
  await press(example, "Edit");
  await example.getByRole("textbox").fill(code);
  return { page, example };
}

test("every bundled edition runs, and nothing is loaded before the first click", async (open) => {
  const page = await open(fileUrl(out, "editions.html"));
  assert.equal(await page.evaluate(() => Object.keys(globalThis.proofbookData)), ["contents"]);
  for (const [index, edition] of ["2011-11", "2012-01", "2012-07", "2014-05"].entries()) {
    assert.is(await runToEnd(page.locator(".example").nth(index)), `${edition}\nFinished.`);
  }
});

test("hidden lines, continued examples and module files take part, and output stays text", async (open) => {
  assert.is(await runToEnd((await open(fileUrl(out, "edit.html"))).locator(".example")), "<b>hidden</b>\nFinished.");
  assert.is(await runToEnd((await open(fileUrl(out, "parts.html"))).locator(".example").last()), "42\nFinished.");
});

test("an edit runs, replaces the verdict, is kept, and can be reset", async (open) => {
  const { page, example } = await editing(open, 'io::println("edited");');
  assert.is(await runToEnd(example), "edited\nFinished.");
  assert.is(await example.locator(".verdict:visible").innerText(), "Edited");
  await page.reload();
  await press(example, "Edit");
  assert.is(await example.getByRole("textbox").innerText(), 'io::println("edited");');
  await press(example, "Reset");
  assert.is(await example.locator(".verdict:visible").innerText(), "Tested");
  assert.is(await runToEnd(example), "<b>hidden</b>\nFinished.");
});

test("errors are underlined at their place", async (open) => {
  const { example } = await editing(open, 'let a = 1;\nlet b = ("😀", nowhere);');
  assert.match(await runToEnd(example), /^error: .*nowhere.*\n2 \| let b.*It does not compile\.$/s);
  assert.is(await example.locator(".cm-lintRange-error").innerText(), "nowhere");
  await example.getByRole("textbox").fill("let a = 1;\n\nassert a == 2;");
  assert.match(await runToEnd(example), /failed'\n.*3 \| assert.*It failed while running\.$/s);
});

test("several errors are all listed and underlined", async (open) => {
  const { example } = await editing(open, "let a = here;\nlet b = there;");
  assert.match(
    await runToEnd(example),
    /^error: .*here.*\n1 \| .*\nerror: .*there.*\n2 \| .*It does not compile: 2 errors\.$/s,
  );
  assert.equal(await example.locator(".cm-lintRange-error").allInnerTexts(), ["here", "there"]);
});

test("output comes while an endless loop runs, Stop ends it, and the next run works", async (open) => {
  const { example } = await editing(open, 'io::println("early");\nloop { }');
  await press(example, "Run");
  await example.locator(".run-output samp", { hasText: "early" }).waitFor();
  await press(example, "Stop");
  await example.getByText("Stopped.").waitFor();
  await example.getByRole("textbox").fill('io::println("again");');
  assert.is(await runToEnd(example), "again\nFinished.");
});

test("an endless loop meets the time limit", async (open) => {
  const hasty = built({ "doc.toml": `${EARLY}timeout = 1`, "edit.md": fence("", "loop { }") }, ["--no-test"]).out;
  assert.is(
    await runToEnd((await open(fileUrl(hasty, "edit.html"))).locator(".example")),
    "Stopped at the time limit.",
  );
});

test("endless output and endless recursion end by themselves", async (open) => {
  const { example } = await editing(open, 'loop { io::println("more"); }');
  assert.match(await runToEnd(example), /printed too much\.$/);
  await example.getByRole("textbox").fill("fn f(n: int) -> int { f(n + 1) + 1 }\nf(0);");
  assert.match(await runToEnd(example), /stack|recurs/);
});

run();
