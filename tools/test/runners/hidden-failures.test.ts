// Failures after which a program still exits with 0, and failures that are not the example's own.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mdBookFiles } from "../book/load.ts";
import { doc, docTest, fence, needing } from "../doc.ts";
import { assertCases, RUN } from "./cases.ts";

const [withPython, withRust] = [needing(test, "python3"), needing(test, "rustc")];

test("Bash stops at an error in an expansion", () => {
  assertCases([
    ["sh", "a=1\necho $((a / 0))\necho b", "failed runtime-failure 2"],
    ["sh", `f() { echo "\${a b}"; }\nf 2>/dev/null\nexit 0`, "failed runtime-failure 2"],
    ["sh", `if [ "\${a.b}" ]; then :; fi\ntrue`, "failed runtime-failure 1"],
    ["sh", `echo "$(echo \${a.b})"\ntrue`, "failed runtime-failure 1"],
    ["sh", "readonly a=1\na=2\ntrue", "failed runtime-failure 2"],
    ["sh", `a=(1)\necho \${a[-5]}\ntrue`, "failed runtime-failure 2"],
    ["sh", `echo 'echo \${a.b}\ntrue' >a.sh\n. ./a.sh`, "failed runtime-failure 0"],
    ["sh", "shopt -s failglob\nls *.none\ntrue", "failed runtime-failure 2"],
    ["console", `$ echo \${a.b}\n...\n$ true`, "failed runtime-failure 1"],
  ]);
});

test("a missing command that only a condition asks gets a warning", () => {
  const { status, warnings } = docTest({ "a.md": fence("sh", "true", "! no-oven --cold", "true") }, RUN);
  assert.equal([status, warnings.map(({ line }) => line)], [0, [3]]);
});

test("the checks that are added to a script do not show", () => {
  assertCases(
    [
      `true | true\ntest "\${PIPESTATUS[*]}" = "0 0"`,
      '[ a = b ] && echo\ntest $? = 1\n: last\ntest "$_" = last',
      "cat <<A >a; cat <<B >>a # two\n1\nA\n2\nB\ntest $(wc -l <a) = 2;\nsleep 0 &\nwait",
      "set -eu\nf() { :; }\n! false\ncase a in a) f ;; esac\ntime f\ntest $LINENO = 6",
      "exec 9>lock\nshopt -s extglob expand_aliases\nalias t=true\nt\necho !(a)",
      `main() { touch ran; }\n[[ \${BASH_SOURCE[0]} == "$0" ]] && main\ntest -f ran`,
      "trap 'echo caught' USR1\nkill -USR1 $$\ntrap - USR1\ntrap -p\ntrap 'rm -f a' EXIT",
      "(trap 'echo inner' EXIT; exit 1) || true",
    ].map((code) => ["sh", code, "passed ok"]),
  );
});

test("an example's own traps run, and hide no failure", () => {
  const examples = assertCases([
    ["sh", "trap 'echo $? at $LINENO' ERR\nfalse\necho b", "failed runtime-failure 2"],
    ["sh", "trap - ERR\nfalse\necho b", "failed runtime-failure 2"],
    ["sh", "trap '' ERR\nfalse\necho b", "failed runtime-failure 2"],
    ["sh", "trap 'exit 0' ERR\nfalse", "failed runtime-failure 2"],
    ["sh", "trap 'exit 0' EXIT\nfalse", "failed runtime-failure 2"],
    ["sh", "trap 'exit 0' 0\nexit 3", "failed runtime-failure 2"],
    ["sh", "exec 9>lock 2>/dev/null\necho $(false)", "failed runtime-failure 2"],
  ]);
  assert.is(examples[0].stdout, "1 at 2\n");
});

withPython("Python fails wherever it fails, whatever it does to its streams", () => {
  const quiet =
    "import io, logging, sys; logging.disable(); sys.stdout = sys.stderr = io.StringIO()\ndef burn(*_): 1 / 0\n";
  const inLoop = (body) =>
    `import asyncio\nasync def task(): burn()\nasync def main():\n    global t\n    ${body}\n    await asyncio.sleep(0.01)\nasyncio.run(main())`;
  const pool = "from concurrent.futures import ThreadPoolExecutor as Pool\nwith Pool() as pool: ";
  const processes = (method, body) =>
    `import multiprocessing\nif __name__ == "__main__":\n    m = multiprocessing.get_context("${method}")\n    ${body}`;
  const failing = [
    "import threading\nthreading.Thread(target=burn).start()",
    inLoop("asyncio.create_task(task())"),
    inLoop("t = asyncio.create_task(task())"),
    inLoop("asyncio.get_running_loop().call_soon(burn)"),
    `${pool}pool.submit(burn)`,
    `${pool}pool.map(burn, [1])`,
    processes("spawn", "p = m.Process(target=burn); p.start(); p.join()"),

    "import atexit\natexit.register(burn)",
    "class A: __del__ = burn\na = A()",
    "import unittest\nclass T(unittest.TestCase): test_a = burn\nunittest.main(exit=False)\nsys.exit(0)",
  ];
  assertCases([
    ...failing.map((code) => ["py", quiet + code, "failed runtime-failure 2"]),
    [
      "py",
      `${quiet}import doctest\ndef f():\n    """\n    >>> 1\n    2\n    """\ndoctest.testmod()`,
      "failed runtime-failure 0",
    ],
    [
      "py",
      quiet + processes("spawn", "p = m.Pool(1); p.apply_async(burn); p.close(); p.join()"),
      "failed runtime-failure 0",
    ],
    [
      "py",
      "import warnings; warnings.simplefilter('ignore')\nasync def f(): pass\nkept = f()",
      "failed runtime-failure 2",
    ],
    ["py", `${quiet}${pool}assert pool.submit(burn).exception()`, "passed ok"],
    ["py", quiet + inLoop("await asyncio.gather(task(), task(), return_exceptions=True)"), "passed ok"],
    ["py", quiet + inLoop("t = asyncio.create_task(task()); t.cancel()"), "passed ok"],
    ["py", "import sys\nprint('Exception in thread a:\\nTraceback', file=sys.stderr)", "passed ok"],
    ["py", "import subprocess, sys\nsubprocess.run([sys.executable, '-c', 'async def f(): pass\\nf()'])", "passed ok"],
  ]);
});

test("a failed test of Node's counts, though the example then exits with 0", () => {
  const code =
    'import { test } from "node:test";\nawait test("a", () => { throw new Error("no"); });\nprocess.exit(0);';
  assert.equal(docTest({ "a.md": fence("js", code) }, RUN).results, ["failed runtime-failure"]);
});

test("an error that is only logged gets a warning, which fails under --strict", () => {
  const logged = [
    "Promise.reject(new Error('a')).catch(console.error);",
    "Promise.reject('b').catch(console.error);",
    "Promise.reject(Error('c')).catch((e) => console.log('Oh', e));",
  ];
  const shown = [
    "try { throw Error(); } catch (e) { console.error(e); }",
    "Promise.resolve().then(() => console.error('note')).catch(() => {});",
  ];
  const { status, warnings, folder } = docTest(
    { "a.md": [...logged, ...shown].map((code) => fence("js", code)).join("") },
    RUN,
  );
  assert.equal([status, warnings.map(({ message }) => /: (\w);/.exec(message)?.[1])], [0, ["a", "b", "c"]]);
  assert.is(doc(folder, ["test", "--strict", ...RUN]).status, 1);
});

withPython("what is missing is no intended failure", () => {
  const examples = assertCases([
    ["sh,should_fail", "no-such-oven 2>/dev/null", "failed unsupported 1"],
    ["sh,should_fail", "no-such-oven | grep bread", "failed unsupported 1"],
    ["sh,should_fail", "python3 -m no_such_oven", "failed unsupported 1"],
    ["console,should_fail", "$ no-such-oven\n...", "failed unsupported 1"],
    ["py,should_fail", "import subprocess\nsubprocess.run(['no-such-oven'])", "failed unsupported 2"],
    [
      "py,should_fail",
      "import threading\nthreading.Thread(target=lambda: __import__('no_oven')).start()",
      "failed unsupported 2",
    ],
    ["js,should_fail", 'await import("no-such-oven");', "failed unsupported 0"],
    [
      "js,should_fail",
      'import { execFileSync } from "node:child_process";\nexecFileSync("no-such-oven");',
      "failed unsupported 2",
    ],
    ["py,should_fail", "open('no-such-file')", "passed runtime-failure"],
    ["sh,should_fail", "cat no-such-file", "passed runtime-failure"],
  ]);
  assert.match(examples[1].reason, /lacks .*no-such-oven: command not found/);
});

withPython("`error=` pins the failure's message, and not the code that a trace quotes", () => {
  assertCases([
    [`py,should_fail,error="name 'a' (x)"`, `raise ValueError("first\\nname 'a' (x)")`, "passed runtime-failure"],
    ['py,should_fail,error="sour"', "raise ValueEror('sour')", "failed runtime-failure 1"],
    ['py,compile_fail,error="never closed"', "(", "passed compile-error"],
    ['js,should_fail,error="sour"', "throw new Eror('sour');", "failed runtime-failure 1"],
    ['js,should_fail,error="RangeError: sour"', "throw new RangeError('sour');", "passed runtime-failure"],
    ['sh,should_fail,error="sour"', "echo too sour >&2; exit 2", "passed runtime-failure"],
    ['sh,should_fail,error="sour"', "echo sour; exit 2", "failed runtime-failure 1"],
    ['console,should_fail,error="sour"', "$ echo sour; false\nsour", "passed runtime-failure"],
  ]);
});

withRust("the same holds for Rust", () => {
  assertCases([
    ["rust,compile_fail", "use no_oven::Heat;", "failed compile-error 1"],
    ["rust,compile_fail", "no_oven::heat();", "failed compile-error 1"],
    ["rust,compile_fail,edition2015", "use no_oven::Heat;", "failed compile-error 1"],
    ["rust,compile_fail", "extern crate no_oven;", "failed compile-error 1"],
    ["rust,compile_fail", "mod oven;\nfn main() {}", "failed compile-error 1"],
    ["rust,compile_fail,E0432", "use no_oven::Heat;", "passed compile-error"],
    ["rust,compile_fail", "mod oven { pub fn heat() {} }\nmod b { fn f() { oven::heat() } }", "passed compile-error"],
    ["rust,compile_fail", "use std::no_oven;\nfmt::format();", "passed compile-error"],
    ["rust,should_panic", 'std::process::Command::new("no-oven").output().unwrap();', "failed unsupported 1"],
    ['rust,compile_fail,error="mismatched types"', 'let a: u8 = "";', "passed compile-error"],
    ['rust,should_panic,error="sour"', 'panic!("too sour");', "passed runtime-failure"],
    ['rust,should_panic,error="sour"', 'eprintln!("sour");\npanic!("sweet");', "failed runtime-failure 2"],
    [
      "rust,test_harness",
      "#[test] fn a() { panic!() }\n#[test] fn b() { std::process::exit(0) }",
      "failed runtime-failure",
    ],
  ]);
});

withRust("an mdBook that passed on a missing crate stays green, with a warning", () => {
  const { status, warnings } = docTest(mdBookFiles(fence("rust,compile_fail", "extern crate no_oven;")));
  assert.is(status, 0);
  assert.match(warnings[0].message, /only because .*no_oven/);
});

withRust("a thread's panic that nobody looks at, and a harness without a test, get a warning", () => {
  const spawn = 'std::thread::spawn(|| { panic!("no"); })';
  const blocks = [
    ["rust", `let t = ${spawn}; while !t.is_finished() {}`],
    ["rust", `let _ = ${spawn}.join();`],
    ["rust", `let t = ${spawn}; t.join().ok();`],
    ["rust,test_harness", "fn a() {}"],
    ["rust", `assert!(${spawn}.join().is_err());`],
    ["rust", `let ended = ${spawn}.join();`],
  ];
  const { status, warnings } = docTest({ "a.md": blocks.map(([info, code]) => fence(info, code)).join("") });
  assert.equal([status, warnings.map(({ line }) => line)], [0, [1, 5, 9, 13]]);
});

test.run();
