import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { docTest, fence, folderWith, needing, writeFiles } from "../doc.ts";

const EXAMPLE = fence("js", 'console.log("cow")');

function cachedBook(text) {
  const [folder, cache] = [folderWith({ "a.md": text, "doc.toml": 'run = ["js", "sh"]' }), folderWith()];
  const run = (...args) =>
    docTest(folder, args, { PROOFBOOK_CACHE: cache }).examples.map(({ status, cached }) =>
      cached ? `${status}, cached` : status,
    );
  return { folder, cache, run };
}

test("only passing examples whose inputs are all known are cached, outside the book", () => {
  const { folder, run } = cachedBook(
    EXAMPLE + fence("js", "throw 1") + fence("sh", "true") + fence("js", "process.env.HOME"),
  );
  assert.equal(run(), ["passed", "failed", "passed", "passed"]);
  assert.equal(run(), ["passed, cached", "failed", "passed", "passed"]);
  assert.equal(readdirSync(folder).sort(), ["a.md", "doc.toml"]);
});

test("whatever can change a verdict is noticed, and prose is not", () => {
  const { folder, run } = cachedBook(EXAMPLE);
  run("--no-run");
  assert.equal(run(), ["passed"]);
  assert.equal(run("--timeout", "99"), ["passed"]);
  const after = (text) => {
    writeFiles(folder, { "a.md": text });
    return run()[0];
  };
  assert.is(after(`Prose.\n\n${EXAMPLE}`), "passed, cached");
  assert.match(after(EXAMPLE + fence("output", "hen")), /^failed/);
  assert.is(after(EXAMPLE.replace("js", "js,should_fail")), "failed");
  assert.is(after(fence("json,file=a.json", "1") + EXAMPLE), "passed");
});

test("the time zone is in the key, and what reads the date, the network or a file outside is never cached", () => {
  const outside = folderWith({ "cow.txt": "" });
  const examples = [
    "console.assert(new Date(0).getHours() === 0);",
    "Date.now();",
    'import "node:net";',
    `import fs from "node:fs";\nfs.readFileSync(${JSON.stringify(join(outside, "cow.txt"))});`,
    'import fs from "node:fs";\nfs.writeFileSync("own.txt", "");',
  ];
  const folder = folderWith({ "a.md": examples.map((code) => fence("js", code)).join("") });
  const runIn = (TZ) => docTest(folder, ["--run", "js"], { TZ }).examples;
  runIn("UTC");
  assert.equal(
    runIn("UTC").map(({ cached }) => cached),
    [true, false, false, false, true],
  );
  assert.is(runIn("Asia/Tokyo")[0].status, "failed");
});

needing(test, "python3")("a Python example that loads the project's code is never cached", () => {
  const { folder, run } = cachedBook(fence("py", "import cow") + fence("py", 'import runpy\nrunpy.run_module("cow")'));
  writeFiles(folder, { "cow.py": "" });
  assert.equal(run("--run", "py"), ["passed", "passed"]);
  writeFiles(folder, { "cow.py": "1 / 0" });
  assert.equal(run("--run", "py"), ["failed", "failed"]);
});

test("--no-cache neither reads nor writes", () => {
  const { cache, run } = cachedBook(EXAMPLE);
  run("--no-cache");
  assert.equal(readdirSync(cache), []);
  run();
  assert.equal(run("--no-cache"), ["passed"]);
});

test("a damaged or unwritable cache is harmless", () => {
  const { folder, cache, run } = cachedBook(EXAMPLE + fence("output", "cow"));
  run();
  const file = join(cache, "verdicts", readdirSync(join(cache, "verdicts"))[0]);
  for (const damage of [(text) => text.replace("cow", "hen"), (text) => text.slice(0, 50), () => "null"]) {
    writeFileSync(file, damage(readFileSync(file, "utf8")));
    assert.equal([...run(), ...run()], ["passed", "passed, cached"]);
  }
  assert.is(docTest(folder, [], { PROOFBOOK_CACHE: join(folder, "a.md") }).status, 0);
});

test.run();
