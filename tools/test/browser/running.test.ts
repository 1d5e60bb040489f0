import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built, EARLY } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";
import { press, runToEnd, scriptsOf } from "./examples.ts";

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
    fence("", "mod helper;", "let x = helper::two();", 'io::println("first");'),
    fence("continues", "io::println(int::str(x * 21));"),
  ].join(""),
});

async function editing(open, code, folder = out) {
  const page = await open(fileUrl(folder, "edit.html"));
  const example = page.locator(".example");
  await press(example, "Edit");
  await example.getByRole("textbox").fill(code);
  return { page, example };
}

test("every bundled edition runs, and nothing is loaded before the first click", async (open) => {
  const page = await open(fileUrl(out, "editions.html"));
  assert.equal(await scriptsOf(page), ["contents.js", "site.js"]);
  for (const [index, edition] of ["2011-11", "2012-01", "2012-07", "2014-05"].entries()) {
    assert.is(await runToEnd(page.locator(".example").nth(index)), `${edition}\nFinished.`);
  }
});

test("hidden lines, continued examples and module files take part, and output stays text", async (open) => {
  assert.is(await runToEnd((await open(fileUrl(out, "edit.html"))).locator(".example")), "<b>hidden</b>\nFinished.");
  assert.is(await runToEnd((await open(fileUrl(out, "parts.html"))).locator(".example").last()), "42\nFinished.");
});

test("errors are underlined at their place", async (open) => {
  const { example } = await editing(open, 'let a = 1;\nlet b = ("😀", nowhere);');
  assert.match(await runToEnd(example), /^error: .*nowhere.*\n2 \| let b.*It does not compile\.$/s);
  assert.is(await example.locator(".cm-lintRange-error").innerText(), "nowhere");
  await example.getByRole("textbox").fill("let a = 1;\n\nassert a == 2;");
  assert.match(await runToEnd(example), /failed', line 3\n.*3 \| assert.*It failed while running\.$/s);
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
  assert.match(await runToEnd(example), /Look for endless recursion\.$/);
});

test("an unfinished example is blamed on its own lines, and on no brace of ours", async (open) => {
  const { example } = await editing(open, "");
  for (const [code, message, underlined] of [
    ['let a = 1;\nif a == 1 {\n  io::println("b");', /^error: unclosed delimiter: `\{`\n2 \| if.*\n3 \| io/s, "{"],
    ['io::println("a"', /^error: unclosed delimiter: `\(`\n1 \| /, "("],
    ["let a = 1;\n}", /^error: unexpected closing delimiter: `\}`\n2 \| /, "}"],
    ["let a = 1;\nlet b = 2 +", /^error: .*the end of the example.*\n2 \| let b/, "+"],
  ]) {
    await example.getByRole("textbox").fill(code);
    assert.match(await runToEnd(example), message);
    assert.is(await example.locator(".cm-lintRange-error").innerText(), underlined);
  }
  assert.equal(await example.locator(".cm-lineNumbers .cm-gutterElement:visible").allInnerTexts(), ["1", "2"]);
});

test("Ctrl+Enter during a run starts the new code, and Escape leaves the editor", async (open) => {
  const { page, example } = await editing(open, 'io::println("early");\nloop { }');
  await page.keyboard.press("Control+Enter");
  await example.locator(".run-output samp", { hasText: "early" }).waitFor();
  await example.getByRole("textbox").fill('io::println("again");');
  await page.keyboard.press("Control+Enter");
  await example.getByText("Finished.").waitFor();
  assert.is(await example.locator(".run-output pre").innerText(), "again\n");
  assert.match(await example.locator(".editor-keys").innerText(), "Esc leaves");
  await page.keyboard.press("Escape");
  assert.is(await example.locator(":focus").innerText(), "Done");
});

test("loading shows its progress, and Stop works during it", async (open) => {
  const page = await open(fileUrl(out, "edit.html"));
  await page.route(/worker-historic/, () => {});
  const example = page.locator(".example");
  await press(example, "Run");
  await example.getByRole("progressbar").waitFor();
  await press(example, "Stop");
  await example.getByText("Stopped.").waitFor();
});

test("colour codes become colours", async (open) => {
  const { example } = await editing(open, 'io::println("\\x1b[31mred\\x1b[0m plain\\x1b[2K");');
  assert.is(await runToEnd(example), "red plain\nFinished.");
  assert.is(await example.locator(".ansi-red").innerText(), "red");
});

test("on a phone, buttons fit a finger, errors wrap and output comes into view", async (open) => {
  const page = await open(fileUrl(out, "edit.html"), {
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  const example = page.locator(".example");
  await press(example, "Edit");
  await example.getByRole("textbox").fill(`${"\n".repeat(40)}let a = ${"nowhere_".repeat(12)};`);
  await runToEnd(example);
  for (const button of await example.locator("button:visible").all()) {
    const { width, height } = await button.boundingBox();
    assert.ok(Math.min(width, height) >= 44, await button.textContent());
  }
  assert.ok(await example.locator(".run-output pre").evaluate((pre) => pre.scrollWidth <= pre.clientWidth));
  const { y, height } = await example.locator(".run-output").boundingBox();
  assert.ok(y > 0 && y + height <= 640);
});

run();
