import { join } from "node:path";
import { test as anyTest } from "uvu";
import * as assert from "uvu/assert";
import { docTest, fence, folderWith, needing, writeFiles } from "../doc.ts";

const test = needing(anyTest, "cargo");

function crate(folder, name, manifest = "", code = "", edition = 'edition = "2021"') {
  return {
    [`${folder}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "1.2.3"\n${edition}\n${manifest}`,
    [`${folder}/src/lib.rs`]: code,
  };
}

/** The book lies in the package `shed`. */
function resultsOf(folder, codes, args = []) {
  writeFiles(folder, {
    "shed/doc/doc.toml": '[rust]\nmanifest = "../Cargo.toml"',
    "shed/doc/a.md": codes.map((code) => fence("rust", code)).join(""),
  });
  return docTest(join(folder, "shed/doc"), args, { CARGO_NET_OFFLINE: "true" }).results;
}

const DEPENDENCIES = `[features]
loft = []
[dependencies]
iron = { path = "../nails", package = "nails" }
[build-dependencies]
glue = { path = "../glue" }
[dev-dependencies]
ruler = { path = "../ruler" }`;

const SURROUNDINGS = {
  ...crate("nails", "nails", "", "pub fn count() -> u8 { 3 }"),
  ...crate("glue", "glue", "", "pub fn set() {}"),
  ...crate("ruler", "ruler", "", "pub fn measure() {}"),
  "shed/build.rs": 'fn main() { println!("cargo:rustc-cfg=dry\\ncargo:rustc-env=ROOF=tin"); }',
  "shed/tests/broken.rs": "not Rust",
};

const EXAMPLES = [
  'assert!(cfg!(dry) && !cfg!(test)); assert_eq!(env!("ROOF"), "tin"); env!("OUT_DIR");',
  'assert_eq!(std::env::var("CARGO_PKG_VERSION").unwrap(), "1.2.3");',
  "ruler::measure(); iron::count();",
  "glue::set();",
  'assert!(cfg!(feature = "loft"));',
];
const RESULTS = ["passed ok", "passed ok", "passed ok", "failed compile-error"];

test("a library's examples get what its doctests do", () => {
  const library = "#[macro_export] macro_rules! nails { () => { iron::count() } }";
  const folder = folderWith({ ...SURROUNDINGS, ...crate("shed", "shed", DEPENDENCIES, library) });
  const examples = [...EXAMPLES, "assert_eq!(shed::nails!(), 3);"];
  assert.equal(resultsOf(folder, examples), [...RESULTS, "failed runtime-failure", "passed ok"]);
  for (const flag of ["--features=loft", "--all-features"])
    assert.equal(resultsOf(folder, EXAMPLES.slice(-1), [flag]), ["passed ok"]);
  writeFiles(folder, { "nails/src/lib.rs": "pub fn count() -> u8 { 4 }" });
  assert.equal(resultsOf(folder, examples.slice(-1)), ["failed runtime-failure"]);
});

test("so do those of a package that has only a program", () => {
  const { "shed/src/lib.rs": _, ...manifest } = crate("shed", "shed", DEPENDENCIES);
  const folder = folderWith({ ...SURROUNDINGS, ...manifest, "shed/src/main.rs": "fn main() {}" });
  assert.equal(resultsOf(folder, EXAMPLES, ["--features", "loft"]), [...RESULTS, "passed ok"]);
  assert.equal(resultsOf(folder, EXAMPLES.slice(2, 3), ["--features", "loft"]), ["passed ok"]);
});

test("the edition may be the workspace's, and in 2015 the package's crate is declared", () => {
  const workspace = '[workspace]\nmembers = ["shed"]\n[workspace.package]\nedition = "2015"';
  const folder = folderWith({
    "Cargo.toml": workspace,
    ...crate("shed", "shed", "", "pub fn open() {}", "edition.workspace = true"),
  });
  assert.equal(resultsOf(folder, ["use shed::open;\nlet async = open();"]), ["passed ok"]);
});

anyTest.run();
