/** The 2014 library is declared as programs reach it, which must not show in any result. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createInterpreter } from "../../../rust/historic/interpreter.ts";
import { libraryIndexes } from "../../../rust/historic/load-crates.ts";
import { readLibraryFile } from "./harness.ts";
import { programCases } from "./program-cases.ts";

const indexes = libraryIndexes(readLibraryFile);
const readIndexed = (path) => indexes.get(path) ?? readLibraryFile(path);

function compile(interpreter, source) {
  return interpreter.compile({ edition: "2014-05", source, fileName: "main.rs", isExample: true });
}

function answerOf(program) {
  if (program.outcome !== "ok") return program;
  let printed = "";
  const write = (text) => {
    printed += text;
  };
  const host = { args: ["main"], environment: {}, now: () => 0, seed: 1, writeStdout: write, writeStderr: write };
  return { ...program.run(host), printed };
}

test("a program reads only the files that it needs", () => {
  const read = [];
  const interpreter = createInterpreter((path) => {
    read.push(path);
    return readIndexed(path);
  });
  assert.is(answerOf(compile(interpreter, 'fn main() { println!("{}", 1u8); }')).printed, "1\n");
  assert.ok(read.includes("2014/std/io/stdio.rs"));
  for (const unused of ["vec", "tuple", "path", "iter/mod"]) assert.not(read.includes(`2014/std/${unused}.rs`), unused);
});

test("a program gets the same answer whatever was compiled before it", () => {
  const used = createInterpreter(readIndexed);
  const cases = programCases().filter(
    ({ edition, path }) => edition === "2014-05" && /^(library-2014|names|types\/methods)/.test(path),
  );
  assert.ok(cases.length > 50);
  for (const { title, source } of cases) {
    const [later, first] = [used, createInterpreter(readIndexed)].map((interpreter) =>
      answerOf(compile(interpreter, source)),
    );
    assert.equal(later, first, title);
  }
});

test("a library that was stopped halfway through an item is not used again", () => {
  let isBroken = true;
  const interpreter = createInterpreter((path) => (isBroken && path.endsWith("/cmp.rs") ? "" : readIndexed(path)));
  const source = "fn main() { range(0u, 1); }";
  assert.is(compile(interpreter, source).outcome, "internal-error");
  isBroken = false;
  assert.is(compile(interpreter, source).outcome, "ok");
});

test("a name that every JavaScript object has is none of the library's", () => {
  const interpreter = createInterpreter(readIndexed);
  for (const source of ["fn main() { std::constructor(); }", "fn main() { 1u.toString(); }"]) {
    assert.is(compile(interpreter, source).outcome, "compile-error", source);
  }
});

test.run();
