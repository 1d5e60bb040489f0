import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { wrapRust } from "../../examples/wrap-rust.ts";
import { SEEDED } from "../book/load.ts";

const wrapped = (code, edition = "2021", options = {}) =>
  wrapRust(code.split("\n"), edition, options).source.replace(/\s+/g, " ").trim();
const isWrapped = (code) => wrapped(code) !== `#![allow(unused)] ${code.replace(/\s+/g, " ")}`;

test("only a top-level `main` among items keeps an example from being wrapped", () => {
  const whole = [
    "#[derive(Debug)] pub struct A { a: [u8; 2] }\nconst B: A = A { a: [0; 2] };\nuse a::{b, c};\npub(crate) async fn main() {}",
    "macro_rules! m { () => {} }\nm!();\nthread_local! { static A: u8 = 1 }\nunsafe impl Send for A {}\nfn main() {}",
    "fn f<'a>(a: &'a u8) -> char { '}' }\nfn g() -> A<{ 1 }> { r#\"\"}\"# }\nfn main() {}",
    "m! { fn main() {} }",
    "m! {};\nfn main() {}",
  ];
  const partial = [
    "// fn main() {}",
    "/* /* */ fn main() {} */",
    'let a = "fn main() {}";',
    "mod a { fn main() {} }",
    "fn main_menu() {}",
    "struct A {};\nfn main() {}",
    "fn main() {}\nlet a = 1;",
    "fn main() {}\nunsafe { f() }",
    "fn main() {}\nif !a { b() }",
  ];
  assert.equal(whole.filter(isWrapped), []);
  assert.equal(partial.filter(isWrapped), partial);
});

test("crate attributes and crates are lifted out of `main`", () => {
  assert.is(
    wrapped("#![deny(x)]\n#[macro_use] extern crate a; b();"),
    "#![allow(unused)] #![deny(x)] #[macro_use] extern crate a; fn main() { b(); }",
  );
  assert.is(wrapped("use a::b;\nmod a;", "2014-05", { hasModules: true }), "mod a; fn main() { use a::b; }");
});

test("the two earliest editions give an example that starts a line with an item keyword an empty `main`", () => {
  assert.is(wrapped("import a::b;", "2011-11"), "import a::b; fn main() {}");
  assert.is(wrapped("user();", "2012-01"), "fn main() { user(); }");
  assert.is(wrapped("import a::b;", "2012-07"), "fn main() { import a::b; }");
});

test("every character of an example is in the program once, at its own column, on a line that maps back to it", () => {
  const pieces = fc.constantFrom(
    "#![a]",
    "extern crate b;",
    "mod c;",
    "fn main() {",
    "}",
    '"',
    "/*",
    "*/",
    "//",
    " ",
    "x;",
    "Ok(())",
    "#[d]",
    "'",
  );
  const lines = fc.array(
    fc.array(pieces, { maxLength: 4 }).map((parts) => parts.join("")),
    { minLength: 1 },
  );
  const property = fc.property(lines, fc.constantFrom("2011-11", "2012-07", "2014-05", "2021"), (written, edition) => {
    const { source, lineMap } = wrapRust(written, edition, { hasModules: true });
    const rebuilt = written.map((line) => Array(line.length).fill(""));
    for (const [index, line] of source.split("\n").slice(0, -1).entries()) {
      if (lineMap[index] === null) continue;
      for (const [column, character] of [...line].entries()) rebuilt[lineMap[index]][column] += character.trim();
    }
    assert.equal(
      rebuilt.map((line) => line.map((character) => character || " ").join("")),
      written,
    );
  });
  fc.assert(property, SEEDED);
});

test.run();
