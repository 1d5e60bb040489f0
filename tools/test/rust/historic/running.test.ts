/** What the programs under `programs/running` cannot say in comments: standard error, the host and exit statuses. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { INTRINSICS } from "../../../rust/historic/emit/intrinsics/intrinsics.ts";
import { readLibraryFile, runSource } from "./harness.ts";

test("every intrinsic that the library declares is implemented, and no other", () => {
  const declared = [...readLibraryFile("base/intrinsics.rs").matchAll(/pub fn (\w+)/g)].map((match) => match[1]);
  assert.equal([...INTRINSICS.keys()].sort(), declared.sort());
});

for (const [edition, failure, line] of [
  ["2011-11", 'fail "no";', "rust: upcall fail 'no', main.rs:2"],
  ["2012-01", "fail;", "rust: upcall fail 'explicit failure', main.rs:2"],
  ["2012-07", 'fail "no {place}";', "rust: task failed at 'no {place}', main.rs:2"],
  ["2014-05", 'fail!("né");', "task '<main>' failed at 'né', main.rs:2"],
]) {
  test(`${edition}: a failure prints the line of its day`, () => {
    const { stderr, exitCode } = runSource(edition, `fn main() {\n${failure} }`);
    assert.is(stderr, `${line}\n`);
    assert.is(exitCode, 101);
  });
}

test("`RUST_LOG` chooses by the longest module path, and a silent `log` evaluates nothing", () => {
  const source = `
    mod inner { fn speak() { log(info, "inner"); log(debug, { io::println("evaluated"); 1 }); } }
    fn main() { log(error, (1, 2)); log(debug, 2.5); inner::speak(); }`;
  const logged = (RUST_LOG) => runSource("2012-07", source, { host: { environment: RUST_LOG ? { RUST_LOG } : {} } });
  assert.is(logged(null).stderr, "rust: (1, 2)\n");
  assert.is(logged("other").stderr, "rust: (1, 2)\n");
  assert.is(logged("main::inner=2,main").stderr, 'rust: (1, 2)\nrust: 2.5\nrust: ~"inner"\n');
  assert.is(logged("main::inner=2").stdout, "");
  assert.is(logged("main").stdout, "evaluated\n");
});

test("an exit status other than zero is a failure with that status", () => {
  const { outcome, exitCode } = runSource("2014-05", "fn main() { std::os::set_exit_status(3); }");
  assert.equal([outcome, exitCode], ["runtime-failure", 3]);
});

test("a character that is written byte by byte arrives whole", () => {
  const source = `fn main() { for byte in "é€".bytes() { std::io::stdio::stdout_raw().write_u8(byte).unwrap(); } }`;
  assert.is(runSource("2014-05", source).stdout, "é€");
});

const NOISY = `struct Noisy; impl Drop for Noisy { fn drop(&mut self) { println!("dropped"); } }`;

test("a writer's exception stops the program without unwinding, and is thrown on", () => {
  const stop = new Error("enough");
  const written = [];
  const writeStdout = (text) => {
    written.push(text);
    throw stop;
  };
  const source = `${NOISY} fn main() { let _noisy = Noisy; loop { print!("again"); } }`;
  assert.throws(
    () => runSource("2014-05", source, { host: { writeStdout } }),
    (error) => error === stop,
  );
  assert.equal(written, ["again"]);
});

test("endless recursion on a small stack is our limit and not the program's failure, and runs no destructor", () => {
  const source = `${NOISY}\nfn descend() { let _noisy = Noisy; descend(); }\nfn main() { descend(); }`;
  const { outcome, problem, stdout } = runSource("2014-05", source);
  assert.equal([outcome, problem.location.line, stdout], ["unsupported", 2, ""]);
  assert.match(problem.message, "stack overflow");
});

test("a long string that is built in turns with another keeps its contents", () => {
  const source = `fn main() {
    let (mut left, mut right) = (StrBuf::new(), StrBuf::new());
    for n in range(0, 3000) {
      left.push_str(n.to_str());
      if n % 700 == 0 { right.push_str(left.as_slice()); let length = left.len(); left.truncate(length - 1); }
    }
    println!("{} {}", left, right);
  }`;
  let [left, right] = ["", ""];
  for (let n = 0; n < 3000; n++) {
    left += n;
    if (n % 700 === 0) [left, right] = [left.slice(0, -1), right + left];
  }
  assert.is(runSource("2014-05", source).stdout, `${left} ${right}\n`);
});

test.run();
