import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packageRoot } from "../../installation.ts";
import { docTest, fence, folderWith } from "../doc.ts";
import { built } from "../site.ts";

const statuses = ({ examples }) => examples.map(({ status }) => status).join(" ");
const firstLines = ({ examples }) => examples.map(({ diagnostics }) => diagnostics[0]?.line ?? null);

function withTypeScript(files) {
  const folder = folderWith({ ...files, "doc.toml": `run = ["ts"]\n${files["doc.toml"] ?? ""}` });
  symlinkSync(join(packageRoot, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

test("CommonJS finds the project's own package and its dependencies, by Node's rules", () => {
  const files = {
    "package.json": '{ "name": "coop", "main": "lib/main" }',
    "lib/main.js": "module.exports = 3;\n",
    "lib/eggs.js": "module.exports = 12;\n",
    "lib/typed.ts": "export default 1;\n",
    "node_modules/straw/index.js": "module.exports = 1;\n",
    "a.md":
      fence(
        "js",
        'console.assert(require("coop") + require("coop/lib/eggs") + require("straw") + require("./lib/main") === 19);',
      ) +
      fence(
        "js",
        'import { createRequire } from "node:module";',
        'console.assert(createRequire(import.meta.url)("straw") === 1);',
      ) +
      fence(
        "js",
        'import coop from "coop";',
        'import eggs from "coop/lib/eggs.js";',
        "console.assert(coop + eggs === 15);",
      ) +
      fence("js", '// Without require("x").', "await 1;") +
      fence("js", 'import "coop/lib/eggs";') +
      fence("js", 'import "./lib/typed";') +
      fence("js", 'import "coop";', 'require("coop");') +
      fence("cjs", "1;", "null.x;"),
  };
  const report = docTest(files, ["--run", "js"]);
  assert.is(statuses(report), "passed passed passed passed failed failed failed failed");
  assert.is(firstLines(report)[7], 36);
});

test("value comments are compared by value, by what is printed, or as Node shows the value", () => {
  const right = [
    "const pair = { b: [1], a: 'x' }; //=> {a: \"x\", b: [1]}",
    "console.log('hen'); //=> 'hen'",
    "console.log('a', 1) // => a 1",
    "new Map([[1, 2]]);",
    "//=> Map(1) { 1 => 2 }",
    "pair;",
    "//=> {",
    "//   a: 'x',",
    "//   b: [1],",
    "// }",
    "for (const n of [1, 2]) console.log(n);",
    "//=> 1",
    "//=> 2",
    "`//=> 5`.length /* => 6 (characters) */",
    "await Promise.resolve(NaN); // → NaN",
  ];
  const page = (tag) =>
    fence(tag, ...right) +
    fence(tag, "1;", "'3'; //=> 3") +
    fence(tag, "function f() {", "  return [1]; //=> [1, 2]", "}", "f();");
  const report = docTest({ "a.md": page("js"), "b.md": page("ts") }, ["--run", "js,ts", "--check-values"]);
  assert.is(statuses(report), "passed failed failed passed failed failed");
  assert.equal(firstLines(report), [null, 21, 26, null, 21, 26]);
  assert.not.match(report.stderr, "comment is not checked");
});

test("a notebook's blocks run once, and may import or declare a name again", () => {
  const page =
    fence(
      "js",
      'import { join } from "node:path";',
      "let runs = 0;",
      "const hens = 1;",
      "runs++;",
      'console.log("first");',
    ) +
    fence("js", 'import { join } from "node:path";', "const hens = 2;", "runs += hens;") +
    fence("js", "hens = 3;") +
    fence("js", "console.assert(false);") +
    fence("js", "let = ;") +
    fence("js", 'console.log(runs, join("a"), typeof require("node:os"));') +
    fence("output", "3 a object");
  const report = docTest({ "a.md": page, "doc.toml": "notebook = true\n" }, ["--run", "js"]);
  assert.equal(report.results, [
    "passed ok",
    "passed ok",
    "failed runtime-failure",
    "failed runtime-failure",
    "failed compile-error",
    "passed ok",
  ]);
  assert.equal(firstLines(report), [null, null, 16, 20, 24, null]);
});

test("a notebook's late error belongs to the block that threw it, and not to one that was meant to fail", () => {
  const page = fence("js should_fail", "null.x;") + fence("js", "setTimeout(() => null.y, 300);");
  const report = docTest({ "a.md": page, "doc.toml": "notebook = true\n" }, ["--run", "js"]);
  assert.is(statuses(report), "passed failed");
});

test("a TypeScript notebook is type-checked across its blocks", () => {
  const page =
    fence(
      "ts",
      'import { join, ParsedPath } from "node:path";',
      "export interface Hen { eggs: number }",
      "const hen: Hen = { eggs: 1 };",
    ) +
    fence("ts", "const eggs: string = hen.eggs;") +
    fence("ts", 'const hen = join("a");', "console.log(hen.length);") +
    fence("output", "1") +
    fence("ts", 'import { join } from "node:path";', 'import { nothing } from "node:path";');
  const report = docTest(withTypeScript({ "a.md": page, "doc.toml": "notebook = true\n" }));
  assert.equal(report.results, ["passed ok", "failed compile-error", "passed ok", "failed compile-error"]);
  assert.equal(firstLines(report), [null, 8, null, 22]);
});

test("Twoslash's errors, files, options and cuts", () => {
  const files = [
    "// @filename: src/hen.ts",
    "export const eggs = 1;",
    "// @filename: src/index.ts",
    "// ---cut---",
    'import { eggs } from "./hen";',
  ];
  const page =
    fence("ts twoslash", ...files, "console.log(eggs);", "//          ^?") +
    fence("output", "1") +
    fence("ts twoslash", ...files, "eggs.length;") +
    fence("ts twoslash", "// @errors: 2322", 'const a: number = "";', "missing;") +
    fence("ts twoslash", "// @errors: 2322 2304", 'const a: number = "";', "missing;") +
    fence("ts twoslash", "// @noImplicitAny: false", "declare const b: number;", "((a) => a)(b);");
  const folder = withTypeScript({ "a.md": page });
  const report = docTest(folder);
  assert.is(statuses(report), "passed failed failed passed passed");
  assert.is(firstLines(report)[1], 21);
  const html = built(folder, ["--no-test"]).site["a.html"];
  assert.not.match(html, /---cut|@errors|\^\?/);
  assert.match(html, /class="hidden-line">.*export/);
});

test.run();
