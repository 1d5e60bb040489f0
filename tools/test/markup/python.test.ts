import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { docTest, fence, needing } from "../doc.ts";

const withPython = needing(test, "python3");
const run = (page, args = [], files = {}) => docTest({ "a.md": page, ...files }, ["--run", "python", ...args]);
const firstLines = ({ examples }) => examples.map(({ diagnostics }) => diagnostics[0]?.line ?? null);

withPython("sessions share a page's names and follow doctest's rules", () => {
  const report = run(
    fence(
      "python",
      ">>> hens = 3",
      ">>> for n in range(2):",
      "...     print(n, end='\\n\\n')",
      "0",
      "<BLANKLINE>",
      "1",
      "<BLANKLINE>",
    ) +
      fence("pycon", ">>> hens + 1", "5", ">>> cows = 2") +
      fence(
        "pycon",
        ">>> list(range(cows, 30))  # doctest: +ELLIPSIS",
        "[2, 3, ...]",
        ">>> 1 / 0  # doctest: +SKIP",
        ">>> _[0]",
        "2",
      ) +
      fence("pycon", ">>> list(range(30))", "[0, ...]") +
      fence("pycon", ">>> int('x')", "Traceback (most recent call last):", "KeyError: 'x'") +
      fence("pycon", ">>> geese") +
      fence("pycon", ">>> import asyncio", ">>> await asyncio.sleep(0, hens)", "3") +
      fence("pycon ignore", ">>> hens = 0") +
      fence("pycon should_fail", ">>> [][hens]") +
      fence("python", "assert 'hens' not in globals()"),
  );
  assert.equal(report.results, [
    ...["passed ok", "failed ok", "passed ok", "failed ok", "failed ok", "failed runtime-failure", "passed ok"],
    ...["ignored null", "passed runtime-failure", "passed ok"],
  ]);
  assert.equal(firstLines(report).slice(0, 6), [null, 13, null, 27, 32, 37]);
});

withPython("`--update` rewrites a session, but not one that raises unasked", () => {
  const page = (...lines) =>
    `- Then:\n\n  \`\`\`pycon\n${lines.map((line) => `  ${line}\n`).join("")}  \`\`\`\n\n${fence("pycon", ">>> 1 / 0", "1")}`;
  const { folder, status } = run(page(">>> print('a\\n\\nb')", "...", "c", ">>> 6 * 7", ">>> None", "0"), ["--update"]);
  assert.is(status, 1);
  const expected = page(">>> print('a\\n\\nb')", "...", "a", "<BLANKLINE>", "b", ">>> 6 * 7", "42", ">>> None");
  assert.is(readFileSync(join(folder, "a.md"), "utf8"), expected);
});

withPython("a block may await at its top, and still fails with its own line", () => {
  const report = run(
    fence("python", "import asyncio", "await asyncio.sleep(0)", "assert __name__ != '__main__'") +
      fence("python no_run", "await x"),
  );
  assert.equal(report.results, ["failed runtime-failure", "passed ok"]);
  assert.is(firstLines(report)[0], 4);
});

withPython("value comments are held against what is printed, or else against the value", () => {
  const report = run(
    fence(
      "python",
      "for n in (1, 2):",
      "    print(n)",
      "    #> 1",
      "    #> 2",
      "names = ['a']  # => [\"a\"]",
      "print('#> 5')",
    ) +
      fence("python", "def half(n):", "    return n // 2  #=> 4", "half(6)") +
      fence("python", "1  #> True") +
      fence("python", "if False:", "    print(1)  #> 2"),
    ["--check-values"],
  );
  assert.equal(
    report.examples.map(({ status }) => status),
    ["passed", "failed", "failed", "passed"],
  );
  assert.equal(firstLines(report), [null, 12, 17, null]);
  assert.match(report.stderr, /a\.md:22:\d+: warning: this comment is not checked/);
});

withPython("a notebook runs each block once, and goes on after one that fails", () => {
  const report = run(
    fence("python", "open('log', 'a').write('x')", "hens = 1") +
      fence("python", "from __future__ import annotations", "print(hens)", "hens = geese") +
      fence("python", "def (") +
      fence("python", "print(open('log').read())") +
      fence("output", "x") +
      fence("pycon", ">>> hens", "1") +
      fence("python", "import os", "os._exit(0)") +
      fence("python", "pass"),
    [],
    { "doc.toml": 'notebook = ["a.md"]\n' },
  );
  assert.equal(report.results, [
    "passed ok",
    "failed runtime-failure",
    "failed compile-error",
    "passed ok",
    "passed ok",
    "passed ok",
    "failed unsupported",
  ]);
  assert.equal(firstLines(report).slice(1, 3), [9, 13]);
  assert.is(report.examples[1].stdout, "1\n");
});

test.run();
