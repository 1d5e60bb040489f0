import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, fence, folderWith, needing } from "../doc.ts";
import { withEnoughTime } from "./time-limit.ts";

const withRustc = needing(test, "rustc");
const NO_RUSTC = { PATH: folderWith(), RUSTC: "" };
const HELLO = { "a.md": fence("rust", 'println!("hello");') };
const bundled = (text, ...args) => docTest({ "a.md": text }, ["--engine", "bundled", ...args]);

const CASES = [
  [fence("rust", "# let a = 2;", 'println!("{a} {}", module_path!());') + fence("output", "2 rust_out"), "passed ok"],
  [fence("rust,continues", 'println!("{}", a + 1);') + fence("output", "3"), "passed ok"],
  [fence("rust", 'let a: u8 = "7".parse()?;', "Ok::<(), std::num::ParseIntError>(())"), "passed ok"],
  [fence("rust,no_run", "loop {}"), "passed ok"],
  [fence("rust,should_panic", 'println!("before");', "let a: Vec<u8> = vec![];", "a[0];"), "passed runtime-failure"],
  [fence("rust", 'fn main() -> Result<(), String> { Err("no".into()) }'), "failed runtime-failure"],
  [fence("rust,compile_fail,E0384", "let a = 1;", "a = 2; //~ ERROR twice"), "passed compile-error"],
  [fence("rust,compile_fail,E0382", "let a: u8 = true;"), "failed compile-error"],
  [fence("rust,edition2015", "let async = 1;"), "passed ok"],
  [fence("rust,test_harness", "#[test] fn a() { assert_eq!(1, 2); }"), "failed runtime-failure"],
  [
    fence("rust,file=farm.rs", "pub fn cows() -> usize { 3 }") +
      fence("text,file=names.txt", "ab") +
      fence(
        "rust",
        "mod farm;",
        'assert_eq!(std::fs::read_to_string("names.txt").unwrap(), include_str!("names.txt"));',
        'assert_eq!(farm::cows(), include_str!("names.txt").len());',
      ),
    "passed ok",
  ],
];
const BOOK = CASES.map(([text]) => text).join("");

test("the bundled compiler honours annotations, pins, files and the test harness", () => {
  const { results, examples } = bundled(BOOK);
  assert.equal(
    results,
    CASES.map(([, result]) => result),
  );
  assert.ok(examples.every(({ engine }) => engine === "bundled"));
});

withRustc("both engines give the same places, codes, panics and output, and neither gets the other's cache", () => {
  const folder = folderWith({ "a.md": BOOK });
  const [own, theirs] = ["bundled", "rustc"].map((engine) =>
    docTest(folder, ["--engine", engine]).examples.map(({ status, stdout, stderr, cached, diagnostics: [first] }) => {
      const { line, column, code, kind, message } = first ?? {};
      return { status, stdout, stderr, cached, line, column, code, panic: kind === "panic" && message };
    }),
  );
  assert.equal(own, theirs);
});

test("without rustc, `auto` takes the bundled compiler and says so once", () => {
  const { examples, stderr } = docTest(HELLO, [], NO_RUSTC);
  assert.equal([examples[0].engine, examples[0].stdout, stderr.match(/bundled/g).length], ["bundled", "hello\n", 1]);
});

test("a toolchain that is asked for is never replaced", () => {
  const calls = [
    [HELLO, ["--engine", "rustc"], {}],
    [{ ...HELLO, "doc.toml": '[rust]\nengine = "rustc"' }, [], {}],
    [HELLO, [], { RUSTC: "rustc" }],
    [HELLO, ["-L", "."], {}],
  ];
  for (const [files, args, env] of calls) {
    const { examples, results } = docTest(files, args, { ...NO_RUSTC, ...env });
    assert.equal([examples[0].engine, results], ["rustc", ["failed unsupported"]]);
  }
});

test("an engine that does not exist is a usage error, and a historic example has none", () => {
  assert.is(doc(folderWith(HELLO), ["test", "--engine", "gcc"]).status, 2);
  const { status, stderr } = doc(folderWith({ ...HELLO, "doc.toml": '[rust]\nengine = "gcc"' }), ["test"]);
  assert.equal([status, /^doc.toml:2:.*"bundled"/.test(stderr)], [2, true]);
  const { examples } = docTest(HELLO, ["--edition", "2014-05", "--engine", "rustc"], NO_RUSTC);
  assert.equal([examples[0].status, examples[0].engine], ["passed", undefined]);
});

test("a crate of the book's is unsupported, and so never satisfies `compile_fail`", () => {
  assert.equal(bundled(fence("rust,compile_fail", "use farm::Cow;"), "-L", ".").results, ["failed unsupported"]);
});

test("an endless loop ends at the time limit with what it printed, and the rest go on", () => {
  const text = fence("rust,should_panic", 'println!("before");', "loop {}") + fence("rust", "1;");
  const { results, examples } = withEnoughTime(
    (limit) => bundled(text, "--jobs", "1", ...limit),
    (report) => report.summary.passed > 0 && report.examples[0].stdout !== "",
  );
  assert.equal([results, examples[0].stdout], [["failed timeout", "passed ok"], "before\n"]);
});

test("the other runaways fail alone with their cause", () => {
  const runaways = [
    ["fn a(n: u64) -> u64 { a(n + 1) + 1 }\na(0);", /stack/],
    ['loop { println!("{:1000}", "a"); }', /output limit/],
    ["let mut all = Vec::new();\nloop { all.push(vec![1u8; 1 << 24]); }", /memory/],
  ];
  const honest =
    "fn depth(n: u32) -> u32 { if n == 0 { 0 } else { depth(n - 1) + 1 } }\nassert_eq!(depth(50_000), 50_000);";
  const { examples } = bundled([...runaways.map(([code]) => code), honest].map((code) => fence("rust", code)).join(""));
  for (const [index, [code, cause]] of runaways.entries()) {
    assert.is(examples[index].status, "failed", code);
    assert.match(examples[index].diagnostics[0].message, cause);
  }
  assert.is(examples.at(-1).status, "passed");
});

test.run();
