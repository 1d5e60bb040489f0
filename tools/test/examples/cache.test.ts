import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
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

/** Whether a second run takes each example from the cache. */
function cachedAgain(info, codes, args = []) {
  const folder = folderWith({ "a.md": codes.map((code) => fence(info, code)).join("") });
  assert.is(docTest(folder, args).status, 0);
  return docTest(folder, args).examples.map(({ cached }) => cached);
}

test("JavaScript is cached only if all that it uses is known to be pure", () => {
  const impure = [
    "Date.now();",
    "Math.random();",
    'import "node:fs";',
    "performance;",
    "globalThis;",
    "(() => {}).constructor;",
  ];
  const pure = 'import assert from "node:assert";\nclass A { constructor() { assert(new Map()); } }';
  assert.equal(cachedAgain("js", [pure, ...impure], ["--run", "js"]), [true, ...impure.map(() => false)]);
});

needing(test, "python3")("so is Python", () => {
  const impure = ["import random", "import math, time", "import typing\ntyping.sys", "f = open", "__builtins__"];
  const pure = "from math import pi\nclass A:\n    def __init__(self): print(pi)";
  assert.equal(cachedAgain("py", [pure, ...impure], ["--run", "py"]), [true, ...impure.map(() => false)]);
});

needing(test, "rustc")("so is Rust, however it spells a module", () => {
  const impure = [
    "use std::*; env::args();",
    "use std::{fmt, time::{self}};",
    "use std as s;",
    "std::thread::available_parallelism();",
    "use std::time::{Duration, Instant};",
    "std::collections::HashSet::<u8>::new();",
    'println!("{:p}", &1);',
    'use std::prelude::v1::option_env as e; e!("HOME");',
  ];
  const pure = "use std::{fmt::{self, Write}, rc::Rc, thread, time::Duration}; // Not std::fs.";
  assert.equal(cachedAgain("rust", [pure, ...impure]), [true, ...impure.map(() => false)]);
});

needing(test, "rustc")("other Rust is run again without being compiled, unless its compilation read something", () => {
  const outside = folderWith({ "n.txt": "1", rustc: '#!/bin/sh\necho "$1" >>"$0.log"\nexec rustc "$@"\n' });
  chmodSync(join(outside, "rustc"), 0o755);
  const path = JSON.stringify(join(outside, "n.txt"));
  const reads = (count) => fence("rust", `assert_eq!(std::fs::read(${path}).unwrap().len(), ${count} - ${count} + 1);`);
  const [cache, folder] = [folderWith(), folderWith({ "a.md": reads(1) + reads(2) })];
  const run = () => docTest(folder, [], { RUSTC: join(outside, "rustc"), PROOFBOOK_CACHE: cache }).results;
  const compilations = () => readFileSync(join(outside, "rustc.log"), "utf8").match(/\.rs$/gm).length;
  assert.equal([run(), run(), compilations()], [["passed ok", "passed ok"], ["passed ok", "passed ok"], 1]);

  for (const name of readdirSync(join(cache, "programs"), { recursive: true }).slice(1)) {
    const file = join(cache, "programs", name);
    if (readFileSync(file).length > 1000) writeFileSync(file, "#!/bin/sh\n");
  }
  writeFiles(folder, { "b.md": fence("rust", `assert_eq!(include_str!(${path}), "1");`) });
  run();
  writeFiles(outside, { "n.txt": "22" });
  assert.equal(run(), Array(3).fill("failed runtime-failure"));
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
