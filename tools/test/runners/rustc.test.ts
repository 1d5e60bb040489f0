import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test as anyTest } from "uvu";
import * as assert from "uvu/assert";
import { mdBookFiles } from "../book/load.ts";
import { doc, docTest, fence, folderWith, needing, writeFiles } from "../doc.ts";
import { withEnoughTime } from "./time-limit.ts";

const test = needing(anyTest, "rustc");
const placeOf = ({ diagnostics: [{ file, line, column }] }) => `${file}:${line}:${column}`;

/** Each case is a block's info string, its code, and the result that it must get. */
function assertResults(cases, files = {}, args = []) {
  const report = docTest({ "a.md": cases.map(([info, code]) => fence(info, code)).join(""), ...files }, args);
  const labelled = (results) => results.map((result, index) => `${cases[index][1]} => ${result}`);
  assert.equal(labelled(report.results), labelled(cases.map(([, , result]) => result)));
  return report;
}

test("rustdoc's annotations and wrapping", () => {
  assertResults([
    ["rust", 'let n: u8 = "1".parse()?;\nOk::<(), std::num::ParseIntError>(())', "passed ok"],
    ["rust", 'let n: u8 = "x".parse()?;\nOk::<(), std::num::ParseIntError>(())', "failed runtime-failure"],
    ["rust", "fn main() -> Result<(), u8> { Err(1) }", "failed runtime-failure"],
    ["rust", 'assert_eq!("a\n# b\n## c", "a\\nb\\n# c");', "passed ok"],
    ["rust,should_panic", "std::process::exit(3);", "passed runtime-failure"],
    ["rust,should_panic", "1;", "failed ok"],
    ["rust,should_panic", "nothing();", "failed compile-error"],
    ["rust,no_run", "loop {}", "passed ok"],
    ["rust,compile_fail", "panic!();", "failed ok"],
    ["rust,compile_fail", "let a = [1][2];", "passed compile-error"],
    ["rust,edition2015", "let async = 1;", "passed ok"],
    ["rust,edition2099,compile_fail", "2;", "failed unsupported"],
    ["rust,test_harness", "#[test] fn a() { panic!() }", "failed runtime-failure"],
    ["rust", "#[test] fn a() { panic!() }", "passed ok"],
    ["rust", "let a = 1;\nfn main() { panic!() }", "passed ok"],
    ["rust", '#![crate_name = "own"]\nassert_eq!(module_path!(), "own");', "passed ok"],
  ]);
});

test("error codes and pins must be met", () => {
  const moved = "let a = String::new();\ndrop(a);\ndrop(a);";
  assertResults([
    ["rust,compile_fail,E0382", moved, "passed compile-error"],
    ["rust,compile_fail,E0308", moved, "failed compile-error"],
    ["rust,compile_fail", `${moved}\n//~^ ERROR moved value`, "passed compile-error"],
    ["rust,compile_fail", `${moved} //~ ERROR mismatched`, "failed compile-error"],
    ["rust,compile_fail", `1; //~ ERROR\n${moved} //~ ERROR`, "failed compile-error"],
  ]);
});

test("compiled together, every example still gets the verdict that it has alone", () => {
  const report = assertResults(
    [
      ["rust", "#[macro_export] macro_rules! shared { () => {} }", "passed ok"],
      ["rust", "crate::shared!();", "failed compile-error"],
      ["rust", "fn a() {}\nfn main() { crate::a() }", "passed ok"],
      ["rust", "use super::*;\nfn main() {}", "failed compile-error"],
      ["rust", "pub(super) fn a() {}\nfn main() {}", "failed compile-error"],
      ["rust", "mod a { pub fn b() { super::c() } }\nfn c() {}\nfn main() { a::b() }", "passed ok"],
      [
        "rust",
        "#[derive(Default)] pub struct A;\nimpl std::ops::Add<A> for () { type Output = (); fn add(self, _: A) {} }\nfn main() {}",
        "passed ok",
      ],
      ["rust", "let _ = () + Default::default();", "failed compile-error"],
      ["rust", '#[no_mangle] pub extern "C" fn lent() {}\nfn main() { lent() }', "passed ok"],
      ["rust", 'extern "C" { fn lent(); }\nunsafe { lent() }', "failed compile-error"],
      ["rust", "#![deny(unused_variables)]\nlet a = 1;", "failed compile-error"],
      ["rust", "#![no_main]\nfn main() {}", "failed compile-error"],
      ["rust", "fn main<'a>() {}", "failed compile-error"],
      ["rust", "fn main() {}\n#[inline]", "failed compile-error"],
      ["rust", "fn main() {}\n/// Dangling.", "failed compile-error"],
      ["rust", 'assert_ne!(module_path!(), "rust_out");', "failed runtime-failure"],
      [
        "rust",
        'assert_eq!(std::env::args().count(), 1);\nassert!(std::env::var("PROOFBOOK_EXAMPLE").is_err());',
        "passed ok",
      ],
      ["rust", 'let a: u8 = "";', "failed compile-error"],
      ["rust", "fn main() { (", "failed compile-error"],
      ["rust,edition2015", "enum A { B }\nuse A::*;\nfn main() { B; }", "passed ok"],
      ["rust,edition2015", "3;", "passed ok"],
      ["rust", 'struct A;\nfn main() { print!("{:?}", std::marker::PhantomData::<A>) }', "passed ok"],
    ],
    {},
    ["--jobs", "1"],
  );
  assert.is(report.examples.at(-1).stdout, "PhantomData<rust_out::A>");
});

test("plain examples share one compilation, but no process or folder", () => {
  const code = (index) =>
    `assert!(std::fs::read_dir(".").unwrap().next().is_none()); std::fs::write("a", "${index}").unwrap();`;
  const folder = folderWith({
    "a.md": Array.from({ length: 12 }, (_, index) => fence("rust", code(index))).join(""),
    "counting-rustc": '#!/bin/sh\necho >> "$(dirname "$0")/calls"\nexec rustc "$@"\n',
  });
  chmodSync(join(folder, "counting-rustc"), 0o755);
  const { summary } = docTest(folder, ["--no-cache", "--jobs", "1"], { RUSTC: "./counting-rustc" });
  assert.equal([summary.passed, readFileSync(join(folder, "calls"), "utf8")], [12, "\n"]);
});

test("errors and panics name the author's line, also after and inside includes", () => {
  const chapter =
    fence("", "{{#include ok.rs}}", "  # panic!();") +
    fence("", "{{#rustdoc_include bad.rs:1}}") +
    fence("should_panic", "1;", "None::<u8>.unwrap();");
  const { examples } = docTest(mdBookFiles(chapter, { "src/ok.rs": "1;\n2;\n3;\n", "src/bad.rs": "1;\nlet a = b;\n" }));
  assert.equal(examples.map(placeOf), ["src/a.md:3:5", "src/bad.rs:2:9", "src/a.md:12:12"]);
  assert.match(examples[2].stderr, "thread 'main' panicked at src/a.md:12:12:");
});

test("a `file=` block is a module of the examples after it", () => {
  const { results, examples } = docTest({
    "a.md":
      fence("rust,file=farm.rs", "pub fn cow() {}") +
      fence("rust", "mod farm;", "farm::cow();") +
      fence("rust,file=farm.rs", "pub fn cow() { moo }") +
      fence("rust", "mod farm;"),
  });
  assert.equal([results, placeOf(examples[1])], [["passed ok", "failed compile-error"], "a.md:11:16"]);
});

test("a pasted curly quote or non-breaking space is named", () => {
  const { examples } = docTest({ "a.md": fence("rust", "let a = “b”;") + fence("rust", "let\u00A0a = 1;") });
  assert.match(examples[0].diagnostics[0].message, "curly quote");
  assert.match(examples[1].diagnostics[0].message, "non-breaking space");
});

test("runaways fail alone, each with its cause", () => {
  const { examples } = assertResults(
    [
      ["rust", 'loop { println!("{:1000}", 1) }', "failed timeout"],
      ["rust", "fn a(n: u64) -> u64 { a(n + 1) + 1 }\na(0);", "failed runtime-failure"],
      ["rust", "macro_rules! a { () => { a!() } }\na!();", "failed compile-error"],
      ["rust", "1;", "passed ok"],
    ],
    {},
  );
  for (const [index, cause] of ["output limit", "stack overflowed", "recursion limit"].entries()) {
    assert.match(examples[index].diagnostics[0].message, cause);
  }
});

test("an endless loop ends at the time limit, and the rest go on", () => {
  const { results, examples } = withEnoughTime(
    (limit) => docTest({ "a.md": fence("rust,should_panic", "loop {}") + fence("rust", "1;") }, limit),
    (report) => report.summary.passed > 0,
  );
  assert.equal(results, ["failed timeout", "passed ok"]);
  assert.match(examples[0].diagnostics[0].message, "time limit");
});

test("crates come from -L, and a rebuilt one is never answered from the cache", () => {
  const folder = folderWith({
    "a.md": fence("rust", "extern crate farm;", "assert_eq!(farm::COWS, 1);") + fence("rust", "farm::COWS;"),
  });
  const withCows = (count) => {
    writeFiles(folder, { "farm.rs": `pub const COWS: u8 = ${count};` });
    execFileSync("rustc", ["farm.rs", "--crate-type", "lib", "--out-dir", "deps"], { cwd: folder });
    return docTest(folder, ["-L", "deps"]).results;
  };
  assert.equal(withCows(1), ["passed ok", "passed ok"]);
  assert.equal(withCows(2), ["failed runtime-failure", "passed ok"]);
});

needing(anyTest, "cargo")("a Cargo.toml lends its library and its dependencies", () => {
  const manifest = (name) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;
  assertResults([["rust", "assert_eq!(my_farm::COWS + shed::HENS, 3);", "passed ok"]], {
    "doc.toml": '[rust]\nmanifest = "Cargo.toml"',
    "Cargo.toml": `${manifest("my-farm")}[dev-dependencies]\nshed = { package = "barn", path = "barn" }\n`,
    "src/lib.rs": "pub const COWS: u8 = 1;",
    "barn/Cargo.toml": manifest("barn"),
    "barn/src/lib.rs": "pub const HENS: u8 = 2;",
  });
});

anyTest("a missing rustc fails every example, and is told once", () => {
  const folder = folderWith({ "a.md": fence("rust", "1;") + fence("rust,compile_fail", "2;") });
  const env = { PATH: folder, RUSTC: "rustc" };
  assert.equal(docTest(folder, [], env).results, ["failed unsupported", "failed unsupported"]);
  const { status, output } = doc(folder, ["test"], env);
  assert.equal([status, output.match(/`rustc` was not found/g).length], [1, 1]);
});

anyTest.run();
