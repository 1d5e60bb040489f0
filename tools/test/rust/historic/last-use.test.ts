import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runSource } from "./harness.ts";

const NAMES = ["a", "b", "c"];
const name = fc.constantFrom(...NAMES);

/** A statement is its text, with what it does to the variables and the output if every use is a copy. */
const { statements } = fc.letrec((tie) => {
  const inner = tie("statements");
  const simple = fc.oneof(
    name.map((x) => ({ text: `show(${x});`, run: (held, shown) => shown.push(held[x]) })),
    fc.tuple(name, name).map(([x, y]) => ({
      text: `${x} = bump(${y});`,
      run: (held) => Object.assign(held, { [x]: held[y] + 1 }),
    })),
    fc.tuple(name, name).map(([x, y]) => ({
      text: `show_both(${x}, bump(${y}));`,
      run: (held, shown) => shown.push(held[x], held[y] + 1),
    })),
    fc.tuple(name, name).map(([x, y]) => ({
      text: `alt ${x} { ~inside { show(bump(${y})); show(~mutable inside); } }`,
      run: (held, shown) => shown.push(held[y] + 1, held[x]),
    })),
  );
  const compound = fc.oneof(
    fc.tuple(name, inner, inner).map(([x, even, odd]) => ({
      text: `if *${x} % 2 == 0 { ${even.text} } else { ${odd.text} };`,
      run: (held, shown) => (held[x] % 2 === 0 ? even : odd).run(held, shown),
    })),
    fc.tuple(fc.constantFrom("for _round in [1, 2] { BODY };", "twice({|| BODY });"), inner).map(([form, body]) => ({
      text: form.replace("BODY", body.text),
      run: (held, shown) => {
        body.run(held, shown);
        body.run(held, shown);
      },
    })),
  );
  return {
    statements: fc.array(fc.oneof({ maxDepth: 3 }, simple, compound), { maxLength: 4 }).map((list) => ({
      text: list.map(({ text }) => text).join("\n"),
      run: (held, shown) => {
        for (const statement of list) statement.run(held, shown);
      },
    })),
  };
});

// `bump` changes the box that it is given, so a move that should have been a copy shows.
const HELPERS = `
type cell = ~mutable int;
fn show(+value: cell) { std::io::println(int::str(*value)); *value = -1; }
fn show_both(&&first: cell, +second: cell) { show(first); show(second); }
fn bump(+value: cell) -> cell { *value += 1; value }
fn twice(act: block()) { act(); act(); }
`;

test("moving a variable at its last use changes nothing that a program prints", () => {
  fc.assert(
    fc.property(statements, ({ text, run }) => {
      const shown = [];
      run({ a: 0, b: 11, c: 20 }, shown);
      const main = `fn main() { let a = ~mutable 0, b = ~mutable 11, c = ~mutable 20;\n${text} }`;
      const { outcome, problem, stdout } = runSource("2012-01", HELPERS + main);
      assert.is(outcome, "ok", `${problem?.message}\n${main}`);
      assert.is(stdout, shown.map((value) => `${value}\n`).join(""), main);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.run();
