/** A computation that every edition can express prints the same in all of them. */
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { HISTORIC_EDITIONS } from "../../../rust/common/editions.ts";
import { runSource } from "./harness.ts";

const OLDER = {
  let: "let",
  return: "ret",
  print: (value) => `std::io::println(#fmt("%d", ${value}));`,
  choose: (on, zero, other) => `alt ${on} { 0 { ${zero} } _ { ${other} } }`,
  cells: "let cells = [mutable 1, 2, 3];",
};

const DIALECTS = {
  "2011-11": OLDER,
  "2012-01": OLDER,
  "2012-07": {
    ...OLDER,
    let: "let mut",
    print: (value) => `io::println(#fmt("%d", ${value}));`,
    cells: "let cells = ~[mut 1, 2, 3];",
  },
  "2014-05": {
    let: "let mut",
    return: "return",
    print: (value) => `println!("{:d}", ${value});`,
    choose: (on, zero, other) => `match ${on} { 0 => { ${zero} } _ => { ${other} } }`,
    cells: "let mut cells = [1, 2, 3];",
  },
};

// Each generated piece is a function from a dialect to its text.
const place = fc.constantFrom("a", "b", "cells[0]", "cells[2]");
const leaf = fc.oneof(place, fc.nat(9), fc.bigInt(0n, 2n ** 63n - 1n)).map((text) => () => `${text}`);

const { statement } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.tuple(tie("value"), fc.constantFrom("+", "-", "*", "&", "|", "^"), tie("value")).map(
      ([left, operator, right]) =>
        (dialect) =>
          `(${left(dialect)} ${operator} ${right(dialect)})`,
    ),
    fc.tuple(tie("value"), fc.constantFrom("/", "%"), fc.integer({ min: 1, max: 1000 })).map(
      ([left, operator, divisor]) =>
        (dialect) =>
          `(${left(dialect)} ${operator} ${divisor})`,
    ),
    fc.tuple(tie("value"), tie("value")).map(
      ([left, right]) =>
        (dialect) =>
          `gap(${left(dialect)}, ${right(dialect)})`,
    ),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(place, fc.constantFrom("=", "+=", "*="), tie("value")).map(
      ([target, operator, value]) =>
        (dialect) =>
          `${target} ${operator} ${value(dialect)};`,
    ),
    tie("value").map((value) => (dialect) => dialect.print(value(dialect))),
    fc.tuple(place, tie("statement"), tie("statement")).map(
      ([on, zero, other]) =>
        (dialect) =>
          dialect.choose(`${on} % 2`, zero(dialect), other(dialect)),
    ),
    fc.tuple(place, tie("value"), tie("statement")).map(
      ([left, right, body]) =>
        (dialect) =>
          `if ${left} < ${right(dialect)} { ${body(dialect)} }`,
    ),
    tie("statement").map((body) => (dialect) => `while turns < 5 { turns += 1; ${body(dialect)} }`),
  ),
}));

function programIn(dialect, statements) {
  return `
fn gap(x: int, y: int) -> int { if x < y { ${dialect.return} y - x; } x - y }
fn main() {
    ${dialect.let} a = 7; ${dialect.let} b = -40; ${dialect.let} turns = 0; ${dialect.cells}
    ${statements.map((write) => write(dialect)).join("\n    ")}
    ${dialect.print("a + b + cells[0] + cells[2]")}
}`;
}

test("generated programs print the same in every edition", () => {
  const property = fc.property(fc.array(statement, { minLength: 3, maxLength: 8 }), (statements) => {
    const printed = HISTORIC_EDITIONS.map((edition) => {
      const source = programIn(DIALECTS[edition], statements);
      const { outcome, problem, stdout } = runSource(edition, source);
      assert.is(outcome, "ok", `${edition}: ${problem?.message}\n${source}`);
      return stdout;
    });
    assert.match(printed[0], /^(-?\d+\n)+$/);
    assert.is(new Set(printed).size, 1, programIn(DIALECTS["2014-05"], statements));
  });
  fc.assert(property, { seed: 2011, numRuns: 40, endOnFailure: true, includeErrorInReport: true });
});

test.run();
