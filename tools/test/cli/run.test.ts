import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, docTest, folderWith, startDoc } from "../doc.ts";

const run = (files, ...args) => doc(folderWith(files), ["run", ...args]);

test("a program gets its arguments, and its modules from disk", () => {
  const files = {
    "src/main.rs": 'mod farm;\nfn main() { println!("{} {}", farm::cow::NAME, std::os::args().tail().connect(" ")); }',
    "src/farm/mod.rs": "pub mod cow;",
    "src/farm/cow.rs": '\uFEFFpub static NAME: &\'static str = "Daisy";\r\n',
  };
  const { status, output } = run(files, "src/main.rs", "--edition", "2014-05", "--", "--test", "b c");
  assert.equal([status, output], [0, "Daisy --test b c\n"]);
});

test("a compile error exits with 1, and a failure with 101", () => {
  const refused = run(
    { "src/a.rs": "mod b;\nfn main() {}", "src/b.rs": "\nfn c() { d() }" },
    "src/a.rs",
    "--edition",
    "2014-05",
  );
  assert.is(refused.status, 1);
  assert.match(refused.stderr, /^src.b.rs:2:10: error: .*\n.*\n2 \| fn c\(\) \{ d\(\) \}/);
  const failed = run({ "a.rs": 'fn main() { fail "on purpose"; }' }, "a.rs", "--edition", "2012-07");
  assert.equal([failed.status, failed.stderr.match(/on purpose/g).length], [101, 1]);
  assert.is(run({ "a.rs": "fn main() { loop {} }" }, "a.rs", "--timeout", "0.5").status, 101);
});

test("a failure names its line, also in a program that only a deep stack can compile", () => {
  for (const terms of [1, 3000]) {
    const source = `fn main() {\n  let n = ${Array(terms).fill("1u8").join(" + ")};\n  fail!("{}", n);\n}`;
    const { status, stderr } = run({ "a.rs": source }, "a.rs", "--edition", "2014-05");
    assert.equal([status, stderr], [101, `task '<main>' failed at '${terms % 256}', a.rs:3\n`]);
  }
});

test("every error is printed", () => {
  const { status, stderr } = run({ "a.rs": "fn main() {\n  b();\n  c();\n}" }, "a.rs", "--edition", "2014-05");
  assert.equal(
    [status, stderr.match(/^a.rs:.*/gm)],
    [1, ["a.rs:2:3: error: unresolved name `b`", "a.rs:3:3: error: unresolved name `c`"]],
  );
});

test("--test runs the tests instead of main", () => {
  const { status, stdout } = run(
    { "a.rs": "#[test] fn holds() {}\nfn main() { fail!() }" },
    "a.rs",
    "--test",
    "--edition",
    "2014-05",
  );
  assert.is(status, 0);
  assert.match(stdout, "holds");
});

test("the edition is the book's, else the newest that accepts the program", () => {
  const program = { "a.rs": 'use std;\ntag a { b; }\nfn main() { std::io::println("old"); }' };
  assert.is(run(program, "a.rs").stdout, "old\n");
  assert.is(run({ ...program, "doc.toml": 'edition = "2014-05"' }, "a.rs").status, 1);
  assert.is(run(program, "a.rs", "--edition", "2020").status, 2);
});

test("an endless printer stops when its reader goes away", async () => {
  const child = startDoc(folderWith({ "a.rs": 'fn main() { loop { println!("y"); } }' }), ["run", "a.rs"]);
  const exit = once(child, "exit");
  await once(child.stdout, "data");
  child.stdout.destroy();
  assert.equal(await exit, [0, null]);
});

test("today's Rust gets arguments, standard input, its modules and the files that it names", () => {
  const folder = folderWith({
    "src/main.rs": `mod tally;
fn main() {
    let path = std::env::args().nth(1).unwrap();
    let typed = std::io::read_to_string(std::io::stdin()).unwrap();
    println!("{} {}", tally::words(&std::fs::read_to_string(&path).unwrap()), tally::words(&typed));
    std::fs::write(path, "gone").unwrap();
    std::process::exit(3);
}`,
    "src/tally.rs": "pub fn words(text: &str) -> usize { text.split_whitespace().count() }",
    "poem.txt": "one two three",
  });
  const { status, output } = doc(folder, ["run", "src/main.rs", "--edition", "2021", "--", "poem.txt"], {}, "é ü\n");
  assert.equal([status, output], [3, "3 2\n"]);
  assert.is(readFileSync(join(folder, "poem.txt"), "utf8"), "one two three");
});

test("a prompt is shown before the program waits for its answer", async () => {
  const source = `use std::io::Write;
fn main() {
    print!("name? ");
    std::io::stdout().flush().unwrap();
    println!("hello {}", std::io::stdin().lines().next().unwrap().unwrap());
}`;
  const child = startDoc(folderWith({ "a.rs": source }), ["run", "a.rs"]);
  assert.is(String(await once(child.stdout, "data")), "name? ");
  child.stdin.write("Ada\n");
  assert.is(String(await once(child.stdout, "data")), "hello Ada\n");
  assert.equal(await once(child, "exit"), [0, null]);
});

test("a mistake in today's Rust is reported as that, with its code, and a panic exits with 101", () => {
  const moved = run({ "a.rs": "fn main() {\n  let a = String::new();\n  drop(a);\n  drop(a);\n}" }, "a.rs");
  assert.is(moved.status, 1);
  assert.match(moved.stderr, /^a.rs:4:8: error: .*E0382/);
  const panicked = run({ "a.rs": 'fn main() {\n  panic!("on purpose");\n}' }, "a.rs", "--edition", "2024");
  assert.is(panicked.status, 101);
  assert.match(panicked.stderr, "panicked at a.rs:2:3:\non purpose\n");
});

for (const edition of [null, "2014-05", "2011-11", "2012-01", "2012-07"]) {
  test(`doc init starts a book that passes, in ${edition ?? "the default edition"}`, () => {
    const folder = folderWith();
    assert.is(doc(folder, ["init", 'my "book"', ...(edition ? ["--edition", edition] : [])]).status, 0);
    const { summary, warnings } = docTest(folder, ['my "book"'], { PATH: folder, RUSTC: "" });
    assert.equal([summary, warnings], [{ passed: 3, failed: 0, ignored: 0 }, []]);
  });
}

test.run();
