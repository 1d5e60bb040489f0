import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packageRoot } from "../../installation.ts";
import { docTest, fence, folderWith, needing, writeFiles } from "../doc.ts";

const RUN = ["--run", "js,ts,python,shell,console"];

/** Each case is an info string, code, and the result; a failure's is followed by the line of the code that it names. */
function assertCases(cases, folder = folderWith(), args = RUN) {
  writeFiles(folder, { "a.md": cases.map(([info, code]) => fence(info, code)).join("") });
  const { examples } = docTest(folder, args);
  const found = examples.map(({ status, outcome, line, diagnostics: [first] }) =>
    status === "failed" && first ? `${status} ${outcome} ${first.line - line}` : `${status} ${outcome}`,
  );
  const labelled = (results) => results.map((result, index) => `${cases[index][1]} => ${result}`);
  assert.equal(labelled(found), labelled(cases.map(([, , result]) => result)));
  return examples;
}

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
    ["js,should_fail", "1;\nlet = = 1;", "failed compile-error 2"],
    ["js,should_fail", '1;\nimport "not-installed";', "failed compile-error 2"],
    ["js,compile_fail", "let = = 1;", "passed compile-error"],
    ["js,no_run", "throw 1;", "passed ok"],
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

test("TypeScript runs without a compiler, unchecked", () => {
  assertCases([
    ["ts", 'enum A { B }\nconst a: number = "text";', "passed ok"],
    ["ts", 'interface A {\n  a: 1;\n}\nthrow new Error("no");', "failed runtime-failure 4"],
    ["ts", "1;\nconst a: = 1;", "failed compile-error 2"],
  ]);
});

test("TypeScript is checked by the project's compiler, each example by itself", () => {
  const folder = folderWith(PROJECT);
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(join(packageRoot, "node_modules/typescript"), join(folder, "node_modules/typescript"), "junction");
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
    ["shell", 'yes | head -n 1\nfalse || true\ntest "$(ls -A)" = example.sh', "passed ok"],
    ["sh", "yes | head -n 1", "passed ok"],
    ["sh", "exit 141", "failed runtime-failure 0"],
    ["sh,should_fail", "if then", "failed compile-error 1"],
  ]);
  assert.is(examples[0].stdout, "a\n");
});

test("a transcript's commands share a session, and each must print what follows it", () => {
  assertCases([
    ["console", "$ a=1\n$ echo $a \\\n> 2; echo 3 >&2\n1 2\n3\n$ cat <<END\n> x\n> END\nx\n$ date\n...", "passed ok"],
    ["console", "$ echo '> a'\n> a", "passed ok"],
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
