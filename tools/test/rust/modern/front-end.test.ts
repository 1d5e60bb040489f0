import { test } from "uvu";
import * as assert from "uvu/assert";
import { createModernCompiler } from "../../../rust/modern/compiler.ts";
import { libraryIndexFiles } from "../../../rust/modern/library-index.ts";
import { gapQueries } from "../../../rust/modern/load/gaps.ts";
import { scan } from "../../../rust/modern/syntax/lexer.ts";
import { compileSource, readLibraryFile, runProgram, runSource } from "./harness.ts";
import { programCases } from "./program-cases.ts";

const withFiles = (files) => ({ readFile: (path) => files[path] ?? null });

test("the index alone serves programs as the library's source does", () => {
  const files = libraryIndexFiles(readLibraryFile);
  const compiler = createModernCompiler((path) => files.get(path));
  const cases = programCases().filter(({ name }, index) => name.startsWith("front/") || index % 25 === 0);
  for (const { name, edition, testHarness, source, expected } of cases) {
    const { outcome, stdout } = runProgram(compiler.compile({ edition, source, fileName: "main.rs", testHarness }));
    assert.is(outcome, expected.outcome, name);
    if (expected.stdout !== null) assert.fixture(stdout, expected.stdout, name);
  }
});

test("modules and included text come from files", () => {
  const files = {
    "a.rs": 'pub mod b; #[path = "other.rs"] pub mod c;',
    "a/b/mod.rs": 'pub const TEXT: &str = include_str!("text.txt");',
    "a/b/text.txt": "one",
    "other.rs": 'pub const TEXT: &str = env!("WORD");',
  };
  const source = 'mod a; fn main() { print!("{} {}", a::b::TEXT, a::c::TEXT); }';
  assert.is(runSource("2021", source, { ...withFiles(files), environment: { WORD: "two" } }).stdout, "one two");
});

test("a byte order mark, a shebang and Windows line ends change nothing", () => {
  const lines = ["\ufeff#!/usr/bin/env run", "/// Doc", "fn main() {", 'print!("a', "b\\", ' {}", r"c', 'd");', "}"];
  assert.is(runSource("2021", lines.join("\r\n")).stdout, "a\nbc\nd");
});

test("an error in a module's file has that file's name and line", () => {
  const { problem } = compileSource("2021", "mod a; fn main() {}", withFiles({ "a.rs": "\nfn f() { missing }" }));
  assert.equal([problem.code, problem.location.file, problem.location.line], ["E0425", "a.rs", 2]);
  assert.is(compileSource("2021", "mod a; fn main() {}").problem.code, "E0583");
});

test("a missing name gets the import that would bring it, or a similar name", () => {
  const helpFor = (body) => compileSource("2021", `fn main() { ${body} }`).problem.help;
  assert.match(helpFor("HashMap::new();"), "use std::collections::HashMap;");
  assert.match(helpFor("let counter = 1; conuter;"), "`counter`");
});

test("a lacking impl counts only for its own argument", () => {
  const { lacksImpl, lacksMember } = gapQueries(() => ({ u8: ["+From<char>", "rare"] }));
  const from = { name: "From", crate: { isLibrary: true } };
  assert.equal(
    [lacksImpl(from, "u8", "char"), lacksImpl(from, "u8", "f32"), lacksImpl(from, "u8")],
    [true, false, true],
  );
  assert.equal([lacksMember("u8", "rare"), lacksMember("u16", "rare")], [true, false]);
});

test("the lexer goes through unfinished code", () => {
  const text = "fn f<'a>(x: &'a u8) { 'b'; r#\"\"\"#; 1.0.max § /* /* */";
  const lexemes = [];
  scan(text, "2021", (kind, start, end) => kind !== "punctuation" && lexemes.push(`${kind} ${text.slice(start, end)}`));
  assert.equal(lexemes.slice(2), [
    ...["lifetime 'a", "identifier x", "lifetime 'a", "identifier u8", "character 'b'", 'string r#"""#'],
    ...["number 1.0", "identifier max", "unknown §", "comment /* /* */"],
  ]);
});

const DEEP_PROGRAMS = {
  parentheses: `fn main() { ${"(".repeat(5000)}1${")".repeat(5000)}; }`,
  "prefix operators": `fn main() { ${"!".repeat(5000)}true; }`,
  sums: `fn main() { ${"1 + ".repeat(5000)}1; }`,
  "method calls": `fn main() { 1u8${".clone()".repeat(5000)}; }`,
  closures: `fn main() { ${"|| ".repeat(5000)}1; }`,
  "else if": `fn main() { ${"if true {} else ".repeat(5000)}{} }`,
  types: `type A = ${"Box<".repeat(5000)}u8${">".repeat(5000)}; fn main() {}`,
  patterns: `fn main() { let ${"& ".repeat(5000)}a; }`,
  "macro calls": `#![recursion_limit = "1000000"] macro_rules! m { () => { m!(); } } m!(); fn main() {}`,
  "macro items":
    "macro_rules! m { () => {}; (a $($r:tt)*) => { m!($($r)*); m!($($r)*); } } m!(a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a);",
};

for (const [name, source] of Object.entries(DEEP_PROGRAMS)) {
  test(`too many ${name} are unsupported`, () => assert.is(compileSource("2021", source).outcome, "unsupported"));
}

test.run();
