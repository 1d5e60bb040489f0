import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, fence, folderWith } from "../doc.ts";
import { assertCases, RUN } from "../runners/cases.ts";

const transcript = (...lines) => ["console", lines.slice(0, -1).join("\n"), lines.at(-1)];

test("a command that fails must be followed by its status", () => {
  assertCases([
    transcript("$ printf sour; (exit 3)", "sour", "[3]", "$ echo on", "on", "passed ok"),
    transcript("$ false", "$ echo status $?", "status 1", "passed ok"),
    transcript("$ false; echo $?", "1", "passed ok"),
    transcript("$ false | cat", "$ echo $?", "0", "passed ok"),
    transcript("$ set -o pipefail", "$ false | cat", "[1]", "passed ok"),
    transcript("$ false && true", "[1]", "", "$ true", "[0]", "passed ok"),
    transcript("$ seq 3; false", "...", "[1]", "passed ok"),
    transcript("$ exit 3", "[3]", "passed ok"),
    transcript("$ no-oven", "bash: no-oven: command not found", "[127]", "passed ok"),
    transcript("$ exit 3", "[3]", "$ false", "failed ok 3"),
    transcript("$ no-oven; (exit 2)", "...", "[2]", "failed ok 1"),
    transcript("$ (exit 4)", "[3]", "failed ok 2"),
    transcript("$ echo '[3]'; (exit 4)", "[3]", "failed ok 2"),
    transcript("$ false", "$ echo $?", "0", "failed ok 3"),
    transcript("$ false", "[1]", "$ false", "...", "failed runtime-failure 3"),
    transcript("$ false", "[1]", "$ false | cat", "failed runtime-failure 3"),
    transcript("$ true; echo $?; false", "...", "failed ok 1"),
  ]);
});

test("comments may stand between commands, and output may look like one", () => {
  assertCases([
    transcript("# First", "$ echo a", "a", "", "# Second", "# and more", "$ true", "passed ok"),
    transcript("$ false", "[1]", "# So:", "$ # nothing", "$ true", "passed ok"),
    transcript("$ echo '# Title'", "# Title", "", "# A comment", "$ true", "passed ok"),
    transcript("$ echo '# Other'", "# Title", "$ true", "failed ok 2"),
    transcript("$ true", "# Title", "failed ok 2"),
  ]);
});

test("`before` runs once, and if it fails nothing passes", () => {
  const page = fence("console", "$ true") + fence("js", "1") + fence("js,ignore", "1");
  const { results, folder } = docTest({ "doc.toml": 'before = "echo ran >>log"', "a.md": page, "b.md": page }, RUN);
  assert.equal([results.length, readFileSync(join(folder, "log"), "utf8")], [6, "ran\n"]);
  const broken = folderWith({ "doc.toml": 'before = "echo no oven; false; true"', "a.md": page });
  assert.equal(docTest(broken, RUN).results, ["failed unsupported", "failed unsupported", "ignored null"]);
  assert.is(doc(broken, ["test", ...RUN]).stdout.match(/^\s*no oven$/gm).length, 1);
});

test("--list shows the commands, and runs nothing", () => {
  const folder = folderWith({
    "doc.toml": 'before = "touch ran"\nuntagged = "console"\n[projects.p]\npages = ["1.md", "2.md"]\ncheck = "true"',
    "1.md": fence("text,file=a", "1"),
    "2.md": fence("", "$ cat a", "1"),
  });
  const { status, stdout } = doc(folder, ["test", "--list", "--filter", "2.md", ...RUN]);
  assert.is(status, 0);
  assert.match(
    stdout,
    /^before: touch ran\n1\.md:1: writes a\n1\.md:1: checks p\n +true\n2\.md:1: console\n +\$ cat a\n/,
  );
  assert.not(existsSync(join(folder, "ran")));
});

test("a file that a command uses gets no warning, and the summary advises no flag that was given", () => {
  const page =
    fence("js,file=a.js", "console.log(1)") + fence("console", "$ node a.js", "1") + fence("console", "% other prompt");
  const { stdout, stderr } = doc(folderWith({ "a.md": page }), ["test", ...RUN]);
  assert.equal([stderr, stdout], ["", "not tested: 1 console without a `$ ` command\n1 passed, 0 failed, 0 ignored\n"]);
});

test.run();
