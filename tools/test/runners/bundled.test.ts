import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, fence, folderWith } from "../doc.ts";
import { withEnoughTime } from "./time-limit.ts";

const in2014 = (text, ...args) => docTest({ "a.md": text }, ["--edition", "2014-05", ...args]);
const placeOf = ({ diagnostics: [{ file, line, column, kind }] }) => `${file}:${line}:${column} ${kind}`;

test("each historic edition runs, with the wrapping of its day", () => {
  const programs = {
    "2011-11": 'std::io::println("a");',
    "2012-01": "import std::io;\nfn never_called() { fail; }",
    "2012-07": 'io::println(#fmt("%d", 1));',
    "2014-05":
      'extern crate collections;\nuse collections::HashMap;\nlet map: HashMap<int, int> = HashMap::new();\nprintln!("{}", map.len());',
  };
  const { examples } = docTest({
    "a.md": Object.entries(programs)
      .map(([edition, code]) => fence(`{.edition${edition}}`, code))
      .join(""),
  });
  assert.equal(
    examples.map(({ status, stdout }) => `${status} ${stdout}`),
    ["passed a\n", "passed ", "passed 1\n", "passed 0\n"],
  );
});

test("errors and failures name the Markdown line and column", () => {
  const text = `${fence("", "# let a = 1;", "let b = c;")}>     let a: bool = 1u;\n\n${fence("", "let a = 1;", "  # assert!(a == 2);")}`;
  const { examples, status } = in2014(text);
  assert.is(status, 1);
  assert.is(placeOf(examples[0]), "a.md:3:9 name");
  assert.match(placeOf(examples[1]), /^a.md:6:21 /);
  assert.match(placeOf(examples[2]), /^a.md:10:5 /);
  assert.match(examples[2].stderr, "a.md:10");
});

test("an error is laid out with its code, its notes and what was expected", () => {
  const folder = folderWith({
    "func.md": fence("{.edition2012-07}", "# let x = 3;", "", "fn show() { log(info, x); }"),
  });
  const { stdout } = doc(folder, ["test"]);
  assert.match(stdout, /^func.md:4:23: error: .*`x`/);
  assert.match(
    stdout,
    /\n2 \| # let x = 3;\n {2}\| {7}- .*on a hidden line\n4 \| fn show\(\) \{ log\(info, x\); \}\n {2}\| {23}\^/,
  );
  assert.match(stdout, "= example at func.md:1: expected it to compile and run, but it did not compile");
});

test("annotations, pins, modules and the test harness", () => {
  const cases = [
    [fence("should_fail", "fail!();"), "passed runtime-failure"],
    [fence("no_run", "fail!();"), "passed ok"],
    [fence("compile_fail", "let a = 1;", "a = 2; //~ ERROR"), "passed compile-error"],
    [fence("compile_fail", "let a = b;", "a = 2; //~ ERROR"), "failed compile-error"],
    [fence("compile_fail", "extern crate regex;"), "failed unsupported"],
    [
      fence("file=farm.rs", "pub fn cows() -> int { 2 }") + fence("", "mod farm;", "assert!(farm::cows() == 2);"),
      "passed ok",
    ],
    [fence("test_harness", "#[test] fn a() { fail!() }"), "failed runtime-failure"],
  ];
  assert.equal(
    in2014(cases.map(([text]) => text).join("")).results,
    cases.map(([, result]) => result),
  );
});

test("examples share no state, and see nothing of the host", () => {
  const counter = (name) =>
    fence(
      "",
      "static mut N: int = 0;",
      `let ${name} = "\\"]); process.exit(1); //";`,
      "unsafe { N += 1; assert!(N == 1); }",
      'assert!(std::os::getenv("PATH").is_none());',
    );
  assert.equal(in2014(counter("constructor") + counter("__proto__"), "--jobs", "1").results, [
    "passed ok",
    "passed ok",
  ]);
});

test("an endless loop ends at the time limit with what it printed, and the rest go on", () => {
  const text = fence("should_fail", 'println!("before");', "loop {}") + fence("", "1;");
  const { results, examples } = withEnoughTime(
    (limit) => in2014(text, "--jobs", "1", ...limit),
    (report) => report.summary.passed > 0 && report.examples[0].stdout !== "",
  );
  assert.equal([results, examples[0].stdout], [["failed timeout", "passed ok"], "before\n"]);
});

test("the other runaways fail alone with their cause, long before the time limit", () => {
  const runaways = [
    ["fn a(n: int) -> int { a(n + 1) + 1 }\na(0);", /stack|recursion/],
    ['loop { println!("{:1000}", "a"); }', /output limit/],
    ["let mut all = Vec::new();\nloop { all.push(Vec::from_elem(100000, 1.5f64)); }", /memory/],
    ["let (_sender, receiver) = channel::<int>();\nreceiver.recv();", /deadlock/],
    ["macro_rules! a(() => (a!()))\nfn main() { a!(); }", /macro|expan/],
    ["fn a<T>(value: T) { a(Some(value)) }\na(1);", /type|instantiat|recursion/],
  ];
  const honest =
    "fn depth(n: int) -> int { if n == 0 { 0 } else { depth(n - 1) + 1 } }\nassert!(depth(10000) == 10000);";
  const { examples } = in2014([...runaways.map(([code]) => code), honest].map((code) => fence("", code)).join(""));
  for (const [index, [code, cause]] of runaways.entries()) {
    assert.is(examples[index].status, "failed", code);
    assert.match(examples[index].diagnostics[0].message, cause);
  }
  assert.is(examples.at(-1).status, "passed");
});

test("an example of 10,000 lines runs, and fails at its last", () => {
  const lines = ["let mut sum = 0;", ...Array(10_000).fill("sum += 1;"), "assert sum == 9999;"];
  const { results, examples } = docTest({ "a.md": fence("rust,edition2012-07", ...lines) });
  assert.equal([results, examples[0].diagnostics[0].line], [["failed runtime-failure"], 10_003]);
});

test("the edition of an untagged book is found and told", () => {
  const text = ["fn a() -> int { ret 1; }", "let mut v = ~[1];", "for uint::range(0, 1) |_i| { }", "not code"]
    .map((code) => fence("", code))
    .join("");
  const { stderr, summary } = docTest({ "a.md": text });
  assert.match(stderr, /accepts 3 of 4 blocks.*\n {2}edition = "2012-07"/);
  assert.equal(summary, { passed: 3, failed: 1, ignored: 0 });
});

test("untagged blocks that are not historic Rust are left alone, with advice", () => {
  const { status, stderr, untested } = docTest({ "a.md": fence("", "npm install") + fence("", "let a = 1;") });
  assert.equal([status, untested], [1, { untagged: 2 }]);
  assert.match(stderr, "--edition");
});

test.run();
