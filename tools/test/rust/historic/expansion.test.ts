import { test } from "uvu";
import * as assert from "uvu/assert";
import { HISTORIC_EDITIONS } from "../../../rust/common/editions.ts";
import { compileSource, runSource } from "./harness.ts";

const withFiles = (files) => ({ readModule: (path) => files[path] ?? null });

test("modules come from name.rs, name/mod.rs and #[path], each relative to its parent", () => {
  const request = withFiles({
    "farm/mod.rs": 'pub mod barn; #[path = "../common/well.rs"] pub mod water;',
    "farm/barn.rs": "pub fn cows() -> int { 3 }",
    "common/well.rs": 'pub static DEPTH: &\'static str = include_str!("depth.txt");',
    "common/depth.txt": "deep",
    "town/hall.rs": "pub fn clerks() -> int { 2 }",
  });
  const source = `mod farm; mod town { pub mod hall; }
    fn main() { println!("{} {} {}", farm::barn::cows(), farm::water::DEPTH, town::hall::clerks()); }`;
  assert.is(runSource("2014-05", source, { request }).stdout, "3 deep 2\n");
});

test("an error in a module's file names that file", () => {
  const { problem } = compileSource("2012-07", "mod farm; fn main() {}", withFiles({ "farm.rs": "\nfn (" }));
  assert.is(`${problem.location.file}:${problem.location.line}`, "farm.rs:2");
});

test("a module may be neither in two files nor in itself", () => {
  const problemWith = (files) => compileSource("2014-05", "mod a; fn main() {}", withFiles(files)).problem.message;
  assert.match(problemWith({ "a.rs": "", "a/mod.rs": "" }), "in both a.rs and a/mod.rs");
  assert.match(problemWith({ "a.rs": "mod b;", "b.rs": "mod a;" }), "a.rs → b.rs → a.rs");
});

test("outside a book, every feature gate is closed until it is asked for", () => {
  const uses = {
    macro_rules: "macro_rules! one(() => (1))",
    globs: "use std::mem::*;",
    struct_variant: "enum Shape { Circle { radius: int } }",
    managed_boxes: "fn take(n: @int) {}",
  };
  for (const [feature, use] of Object.entries(uses)) {
    const source = `${use} fn main() {}`;
    assert.match(compileSource("2014-05", source, { isExample: false }).problem.message, feature);
    assert.is(compileSource("2014-05", `#![feature(${feature})] ${source}`, { isExample: false }).outcome, "ok");
  }
});

test("env! sees the given environment, and nothing of JavaScript's objects", () => {
  const source = 'fn main() { println!("{} {}", env!("CITY"), option_env!("constructor")); }';
  assert.is(runSource("2014-05", source, { request: { environment: { CITY: "Oslo" } } }).stdout, "Oslo None\n");
});

for (const edition of HISTORIC_EDITIONS) {
  const fail = edition === "2014-05" ? "fail!();" : "fail;";
  const request = { testHarness: true };

  test(`${edition}: the harness runs private tests in place of main`, () => {
    const source = `fn main() { ${fail} }
      #[cfg(test)] mod checks {
        #[test] fn passes() {}
        #[test] #[should_fail] fn fails() { ${fail} }
        #[test] #[ignore] fn skipped() { ${fail} }
        #[test] #[ignore(cfg(target_os = "win32"))] fn portable() {}
      }`;
    const { outcome, stdout } = runSource(edition, source, { request });
    assert.is(outcome, "ok", stdout);
    assert.match(stdout, "checks::passes");
    assert.match(stdout, "3 passed; 0 failed; 1 ignored");
  });

  test(`${edition}: a failing test fails the run, and a test takes no arguments`, () => {
    assert.is(runSource(edition, `#[test] fn wrong() { ${fail} }`, { request }).outcome, "runtime-failure");
    assert.match(compileSource(edition, "#[test] fn odd(n: int) {}", request).problem.message, "must take nothing");
  });
}

test("2014-05: the harness ignores benchmarks, and shows only what failing tests print", () => {
  const source = `extern crate test;
    #[test] fn quiet() { println!("from quiet"); }
    #[test] fn loud() { println!("from loud"); fail!() }
    #[bench] fn timed(_: &mut test::Bencher) { fail!() }`;
  const { outcome, stdout } = runSource("2014-05", source, { request: { testHarness: true } });
  assert.is(outcome, "runtime-failure");
  assert.match(stdout, "test quiet ... ok\ntest timed ... ignored\n");
  assert.match(stdout, "---- loud stdout ----\n\tfrom loud\n");
  assert.not.match(stdout, "from quiet");
});

test.run();
