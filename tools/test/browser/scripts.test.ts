import * as assert from "uvu/assert";
import { fence } from "../doc.ts";
import { built } from "../site.ts";
import { browserSuite, fileUrl } from "./browser.ts";
import { rewrite, runToEnd } from "./examples.ts";

const { test, run } = browserSuite("running JavaScript and TypeScript in the page");

const { out } = built({
  "doc.toml": 'run = ["javascript", "typescript"]\ntimeout = 120',
  "js.md": fence(
    "js",
    "setTimeout(() => console.log('%s!', 'late'), 20);",
    "console.log(await Promise.resolve(new Map([[1n, { a: [1, 'b'] }]])));",
  ),
  "ts.md":
    fence("ts,file=sides.ts", "export enum Side { Left, Right }") +
    fence("ts", 'import { Side } from "./sides.js";', "const side: Side = Side.Right;", "console.log(side);") +
    fence("ts,continues", "console.log(Side[side]);"),
  "node.md":
    fence("js", 'import { EOL } from "node:os";') +
    fence("js,continues", "console.log(EOL.length);") +
    fence("js", "process.stdout.write('a');") +
    fence("js,no_run", "console.log(1);"),
});

test("a script prints what Node prints, and ends when its timers have", async (open) => {
  const example = (await open(fileUrl(out, "js.html"))).locator(".example");
  assert.is(await runToEnd(example), "Map(1) { 1n => { a: [ 1, 'b' ] } }\nlate!\nFinished.");
});

test("TypeScript runs with its `file=` blocks, and a continuation shows only its own output", async (open) => {
  assert.is(await runToEnd((await open(fileUrl(out, "ts.html"))).locator(".example").last()), "Right\nFinished.");
});

test("what needs Node has no button", async (open) => {
  const page = await open(fileUrl(out, "node.html"));
  assert.equal([await page.locator(".example").count(), await page.locator("[data-program]").count()], [4, 0]);
});

test("each kind of mistake names its line", async (open) => {
  const example = (await open(fileUrl(out, "js.html"))).locator(".example");
  for (const [code, expected] of [
    ["let a;\nlet a;", /^error: .*already been declared\n2 \| let a;\nIt does not compile/],
    ["if (true) {\n  console.log(1);", /^error: .*\n2 \| console/],
    ["const a = null;\na.b;", /^error: TypeError: .*\n2 \| a\.b;\nIt failed/],
    ["setTimeout(() => {\n  throw new Error('late');\n});", /^error: Error: late\n2 \| throw/],
    ["\nPromise.reject(new Error('no'));", /^error: Error: no\n2 \| /],
    ["console.assert(false, 'wrong');\nconsole.log('on');", /^on\nerror: AssertionError: wrong\n1 \| /],
    ["import 'node:fs';", /^error: `node:fs` cannot be imported/],
    ["const f = () => f() + 1;\nf();", /Look for endless recursion\.$/],
    ["for (;;) console.log('more');", /printed too much\.$/],
  ]) {
    await rewrite(example, code);
    assert.match(await runToEnd(example), expected);
  }
});

run();
