import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packageRoot } from "../../installation.ts";
import { docTest, fence, folderWith, needing, writeFiles } from "../doc.ts";

import { assertCases, RUN } from "./cases.ts";

test("other languages run only when they are switched on", () => {
  const { status, untested, examples } = docTest({ "a.md": fence("sh", "exit 1") + fence("js", "1") }, ["--run", "js"]);
  assert.equal([status, untested, examples.length], [0, { shell: 1 }, 1]);
});

test("JavaScript is a module, and any way of failing fails", () => {
  assertCases([
    ["js", 'import assert from "node:assert";\nassert.equal(await Promise.resolve(1), 1);', "passed ok"],
    ["js", '1;\nthrow new Error("no");', "failed runtime-failure 2"],
    ["js", '1;\nPromise.reject(new Error("no"));', "failed runtime-failure 2"],
    ["js", "await new Promise(() => {});", "failed runtime-failure 0"],
    [
      "js",
      'import test from "node:test";\ntest("a", () => {\n  throw new Error("no");\n});',
      "failed runtime-failure 3",
    ],
    ["js:line-numbers", "1;\nnothing();", "failed runtime-failure 2"],
    ["ts:src/main.ts", "1;\nnothing();", "failed runtime-failure 2"],
    ["js,should_fail", "1;\nlet = = 1;", "failed compile-error 2"],
    ["js,should_fail", '1;\nimport "not-installed";', "failed compile-error 2"],
    ["js,compile_fail", "let = = 1;", "passed compile-error"],
    ["js,should_fail", 'process.kill(process.pid, "SIGKILL");', "failed timeout 0"],
    ["js,no_run", "throw 1;", "passed ok"],
    ["js", "console.assert(true);\nconsole.assert(false);", "failed runtime-failure 2"],
    ["js", 'try {\n  console.assert(0, "no");\n} catch {}\nprocess.exit(0);', "failed runtime-failure 2"],
    ["ts,should_fail", "console.assert(false as boolean);", "passed runtime-failure"],
    ["js", 'import fs from "node:fs";\nif (fs.readFileSync(0).length > 0) throw 1;', "passed ok"],
  ]);
});

const PROJECT = {
  "package.json": '{ "name": "own", "type": "module", "exports": "./lib.js" }',
  "lib.js": "export const own = 1;",
  "typed.ts": "export const typed: number = 2;",
  "node_modules/other/index.js": "exports.other = 3;",
  "node_modules/other/index.d.ts": "export const other: number;",
};
const IMPORTS =
  'import { own } from "own";\nimport { typed } from "./typed.ts";\nimport { other } from "other";\nif (own + typed + other !== 6) throw new Error();';

test("imports come from the book's project, and such an example is never cached", () => {
  const folder = folderWith(PROJECT);
  assertCases([["js", IMPORTS, "passed ok"]], folder);
  writeFiles(folder, { "lib.js": "export const own = 0;" });
  assertCases([["js", IMPORTS, "failed runtime-failure 4"]], folder);
});

test("TypeScript runs without a compiler, unchecked, and one warning says so", () => {
  const warningsOf = (folder) => docTest(folder, RUN).warnings.map(({ line, message }) => `${line}: ${message}`);
  const files = { "a.md": fence("ts,ignore", "1;") + fence("ts", "2;") + fence("ts", "3;") };
  assert.match(warningsOf(files).join("\n"), /^5: .*not type-checked.*$/);
  assert.equal(warningsOf(withCompiler(files)), []);
  assertCases([
    ["ts", 'enum A { B }\nconst a: number = "text";', "passed ok"],
    ["ts", 'interface A {\n  a: 1;\n}\nthrow new Error("no");', "failed runtime-failure 4"],
    ["ts", "1;\nconst a: = 1;", "failed compile-error 2"],
  ]);
});

function withCompiler(files) {
  const folder = folderWith(files);
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(join(packageRoot, "node_modules/typescript"), join(folder, "node_modules/typescript"), "junction");
  return folder;
}

test("TypeScript is checked by the project's compiler, each example by itself", () => {
  const folder = withCompiler(PROJECT);
  assertCases(
    [
      ["ts", 'import assert from "node:assert";\nconst a = 1;\nassert(a);\nconsole.log(a);', "passed ok"],
      ["ts", IMPORTS, "passed ok"],
      ["ts", '1;\nconst a: number = "text";', "failed compile-error 2"],
      ["ts", "const a: = 1;", "failed compile-error 1"],
      [
        "ts,compile_fail,TS2322",
        'import { typed } from "./typed.js";\nconst a: string = typed; //~ ERROR not assignable',
        "passed compile-error",
      ],
    ],
    folder,
  );
});

test("TypeScript imports from above the page's folder, and from no other place than Node would", () => {
  const imports = ["../../typed.js", "./near.js", "./typed.js", "../../near.js"];
  const page = imports.map((path) => fence("ts,no_run", `export { typed } from "${path}";`)).join("");
  const folder = withCompiler({ ...PROJECT, "doc/part/a.md": page, "doc/part/near.ts": PROJECT["typed.ts"] });
  assert.equal(docTest(folder, RUN).results, ["passed ok", "passed ok", "passed ok", "failed compile-error"]);
});

const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });

test("the project's tsconfig.json gives the rules, the library, the paths and the global types", () => {
  const forItsBuild = { module: "commonjs", rootDir: "../src", composite: true, noUnusedLocals: true, noCheck: true };
  const folder = withCompiler({
    "config/base.json": tsconfig({ ...forItsBuild, target: "es2016", paths: { "@farm/*": ["../src/*"] } }),
    "tsconfig.json": `// A comment.\n${tsconfig(
      { noUncheckedIndexedAccess: true, noImplicitAny: false, experimentalDecorators: true, types: ["shed"] },
      { extends: "./config/base.json", include: ["src"] },
    )}`,
    "src/cows/index.ts": 'export { count } from "@farm/count";',
    "src/count.ts": "export const count: number = 2;",
    "src/globals.d.ts": "type Cow = string;",
    "node_modules/@types/shed/index.d.ts": "type Hen = number;",
  });
  const decorated = "const d = (...all: unknown[]) => console.assert(all.length === 3);\nclass A { @d a() {} }";
  assertCases(
    [
      ["ts", "const a: number = [1][0];", "failed compile-error 1"],
      ["ts", "const same = (a) => a;\nawait same(1);", "passed ok"],
      ["ts", "[1].at(0);", "failed compile-error 1"],
      ["ts", 'import { count } from "@farm/cows";\nconsole.assert(count === 2);', "passed ok"],
      ["ts", 'import { count } from "@farm/cows";\nconst a: string = count;', "failed compile-error 2"],
      ["ts", 'const a: [Cow, Hen] = ["", 1];', "passed ok"],
      ["ts", decorated, "passed ok"],
    ],
    folder,
  );
});

test("a tsconfig.json that only lists others stands for the first, whose paths may start at its own folder", () => {
  const folder = withCompiler({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": tsconfig({ paths: { "~/*": [`\${configDir}/src/*`] } }),
    "src/cow.ts": "export const cow: number = 1;",
  });
  assertCases([["ts", 'import { cow } from "~/cow";\nconsole.assert(cow === 1);', "passed ok"]], folder);
});

test("a change to tsconfig.json or to a global type is never answered from the cache", () => {
  const folder = withCompiler({ "tsconfig.json": tsconfig({ strict: false }) });
  const after = (files, code, result) => {
    writeFiles(folder, files);
    assertCases([["ts", code, result]], folder);
  };
  after({}, "const a: number = null;", "passed ok");
  after({ "tsconfig.json": tsconfig({}) }, "const a: number = null;", "failed compile-error 1");
  after({ "cow.d.ts": "type Cow = number;" }, "const a: Cow = 1;", "passed ok");
  after({ "cow.d.ts": "type Cow = string;" }, "const a: Cow = 1;", "failed compile-error 1");
});

test("a broken tsconfig.json lets no example pass unchecked", () => {
  for (const text of [
    tsconfig({ strcit: true }),
    '{ "extends": "./gone.json" }',
    tsconfig({ types: ["gone"] }),
    "{ [",
  ]) {
    const cases = [
      ["ts", "1;", "failed unsupported 0"],
      ["ts,compile_fail", "2;", "failed unsupported 0"],
    ];
    assertCases(cases, withCompiler({ "tsconfig.json": text }));
  }
});

needing(test, "python3")("Python", () => {
  const examples = assertCases(
    [
      ["python", "import helper\nprint(helper.NAME)", "passed ok"],
      ["py", "def a():\n    assert False, 'no'\na()", "failed runtime-failure 2"],
      ["python,should_fail", "1\ndef (", "failed compile-error 2"],
      ["python,no_run", "1 / 0", "passed ok"],
      ["python,should_fail", "import no_such_package", "failed unsupported 1"],
      ["python", "import threading\nthreading.Thread(target=lambda: 1 / 0).start()", "failed runtime-failure 2"],
      ["python", '"""\n>>> 1\n2\n"""\nimport doctest\ndoctest.testmod()', "failed runtime-failure 0"],
      ["python", "import atexit\natexit.register(lambda: 1 / 0)", "failed runtime-failure 2"],
      [
        "python",
        "import asyncio\nasync def a(): 1 / 0\nasync def b():\n    asyncio.create_task(a())\n    await asyncio.sleep(0)\nasyncio.run(b())",
        "failed runtime-failure 2",
      ],
      [
        "python",
        "import unittest\nclass A(unittest.TestCase):\n    def test_a(self): self.fail()\nunittest.main(exit=False)",
        "failed runtime-failure 3",
      ],
      ["python", "import sys\nif True:\n    sys.exit()", "passed ok"],
      ["python,continues", "assert False", "failed ok"],
    ],
    folderWith({ "helper.py": 'NAME = "é"' }),
  );
  assert.equal([examples[0].stdout, examples[1].diagnostics[0].message], ["é\n", "AssertionError: no"]);
  assert.match(examples[1].stderr, 'File "a.md", line 8');
});

test("a shell script stops at its first failing command", () => {
  const examples = assertCases([
    ["sh", "echo a\nfalse\necho b", "failed runtime-failure 2"],
    ["bash", "false | cat", "failed runtime-failure 1"],
    ["bash", "f() {\n  false\n  true\n}\nf", "failed runtime-failure 2"],
    ["shell", 'yes | head -n 1\nfalse || true\ntest -z "$(ls -A)"', "passed ok"],
    ["sh", "yes | head -n 1", "passed ok"],
    ["sh", "exit 141", "failed runtime-failure 0"],
    ["sh,should_fail", "if then", "failed compile-error 1"],
  ]);
  assert.is(examples[0].stdout, "a\n");
});

test("a failure on the left of `&&` or in a substitution counts, unless it is a condition or is handled", () => {
  const failing = [
    ["cd nowhere && echo on", 1],
    ["true &&\n  false &&\n  true", 2],
    ["false || false && true", 1],
    ["[ -d . ] && false && true", 1],
    ["for a in 1; do\n  (false && true; true)\ndone", 2],
    ["f() {\n  false && true\n  true\n}\nf", 2],
    ["case a in\n  a) false && true;;\nesac", 2],
    ["grep b <<END && true\na && c\nEND", 1],
    ["echo é😀 && false >/dev/null && true", 1],
    ['echo "$(false)"', 1],
    ["export a=$(false)", 1],
  ];
  const passing = [
    "false && true || true",
    "if false && true; then exit 1; fi\nwhile false && true; do exit 1; done",
    "f() { false && return 0; return 3; }\nif f; then exit 1; fi\nf || test $? = 3",
    "! true && exit 1\n! false",
    "[ -f a ] && exit 1\ntest -f a && exit 1\n[[ a && -f a ]] && exit 1\n((0)) && exit 1",
    'mkdir a && cd "$_" && test -d ../a',
    "test 'a && b' = \"$(cat <<END\na && b\nEND\n)\" # c && d",
    "yes | head -n 1 && touch a\ntest -f a",
    "(until [ -f a ]; do sleep 0.01; done) && true &\ntouch a\nwait",
    'if [ -n "$(false)" ]; then exit 1; fi\necho "$(false || true)"',
  ];
  assertCases([
    ...failing.map(([code, line]) => ["sh", `${code}\necho end`, `failed runtime-failure ${line}`]),
    ...passing.map((code) => ["sh", `${code}\necho end`, "passed ok"]),
    ["console", "$ false && true; echo end\nend", "failed runtime-failure 1"],
  ]);
});

test("a continuation earns no verdict from the code before it", () => {
  const examples = assertCases([
    ["sh", "exit 0", "passed ok"],
    ["sh,continues", "false", "failed ok"],
    ["js", "process.exit(0);", "passed ok"],
    ["js,continues", "throw 1;", "failed ok"],
    ["js,no_run", 'throw new Error("early");', "passed ok"],
    ["js,continues,should_fail", "1;", "failed runtime-failure -3"],
    ["js,ignore", "let = = 1;", "ignored null"],
    ["js,continues,compile_fail", "2;", "failed compile-error -3"],
    ["ts", "const a: number[] = [1]", "passed ok"],
    ["ts,continues", "  .concat(2);", "passed ok"],
    ["ts,continues,should_fail", "console.assert(a.length === 1);", "passed runtime-failure"],
    ["ts,continues", "console.error(a.length);", "passed ok"],
  ]);
  assert.is(examples.at(-1).stderr, "2\n");
});

test("a transcript's commands share a session, and each must print what follows it", () => {
  assertCases([
    ["console", "$ a=1\n$ echo $a \\\n> 2; echo 3 >&2\n1 2\n3\n$ cat <<END\n> x\n> END\nx\n$ date\n...", "passed ok"],
    ["console", "$ echo '> a'\n> a", "passed ok"],
    ["console", "$ cat > a <<'END'\n> b\n$ c\nEND\n$ head -n 1 a\n> b\n$ wc -l < a | tr -d ' '\n2", "passed ok"],
    ["console", "$ cat <<END\na\nEND\nb", "failed ok 4"],
    ["console", "$ for a in 1 2\n> do echo $a\n> done\n1\n2", "passed ok"],
    ["console", "$ echo a\na\n$ echo b\nc", "failed ok 4"],
    ["console", "$ echo a\n$ true\na", "failed ok 1"],
    ["console", "$ true\n$ false\n$ true", "failed runtime-failure 2"],
    ["shell", "$ echo a\na", "passed ok"],
    ["console", "$ true\n$ echo a; false && true\na\n$ true", "failed runtime-failure 2"],
    ["console", "$ yes | head -n 1\ny\n$ true", "passed ok"],
    ["console", "$ yes | head -n 1\ny", "passed ok"],
    ["console", "$ exit\n$ false", "failed ok 2"],
  ]);
});

test("a transcript without a command is counted as untested", () => {
  const { results, untested } = docTest({ "a.md": fence("console", "% false") }, ["--run", "console", "--allow-empty"]);
  assert.equal([results, untested], [[], { console: 1 }]);
});

test("any language runs by a command, which no shell sees", () => {
  const node = JSON.stringify(process.execPath);
  const toml = `[languages.mine]\ncommand = [${node}, "{file}", "$(exit 1)"]\nextension = "cjs"\n[languages.gone]\ncommand = "no-such-program {file}"`;
  const examples = assertCases(
    [
      ["mine", "console.log(process.argv[2])", "passed ok"],
      ["mine", "1;\nnothing();", "failed runtime-failure 2"],
      ["mine,compile_fail", "(", "failed unsupported 0"],
      ["gone,should_fail", "1", "failed unsupported 0"],
    ],
    folderWith({ "doc.toml": toml }),
    [],
  );
  assert.is(examples[0].stdout, "$(exit 1)\n");
  assert.match(examples[3].diagnostics[0].message, "`no-such-program` was not found");
});

test.run();
