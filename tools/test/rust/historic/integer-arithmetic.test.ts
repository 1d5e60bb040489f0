import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { runSource } from "./harness.ts";

const TYPES = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "int", "uint"].map((name) => ({
  name,
  bits: Number(name.slice(1)) || 64,
  isSigned: name.startsWith("i"),
}));

const wrap = ({ bits, isSigned }, value) => (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

/** Mostly near a power of two, where one representation gives way to the next. */
const operand = fc.oneof(
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 64n }),
  fc.bigInt({ min: -(2n ** 53n), max: 2n ** 53n }),
  fc
    .tuple(fc.constantFrom(0, 1, 7, 15, 26, 27, 31, 32, 52, 53, 63), fc.integer({ min: -2, max: 2 }), fc.boolean())
    .map(([power, offset, isNegative]) => (2n ** BigInt(power) + BigInt(offset)) * (isNegative ? -1n : 1n)),
);

function literal(type, value) {
  return `(${BigInt.asUintN(64, value)}u64 as ${type.name})`;
}

function remainderChecks(type, a, b) {
  const dividend = wrap(type, a * a + 1n);
  if (wrap(type, dividend / b) !== dividend / b) return [];
  return ["b", literal(type, b)].map((divisor) => [`(a * a + 1) % ${divisor}`, dividend % b]);
}

function bitChecks({ name, bits }, a) {
  const digits = BigInt.asUintN(bits, a).toString(2).padStart(bits, "0");
  const swapped = BigInt(`0b${digits.match(/.{8}/g).reverse().join("")}`);
  const swap = `unsafe { std::intrinsics::bswap${bits}(a as u${bits}) as ${name} }`;
  return [
    ["a.count_ones()", BigInt(digits.replaceAll("0", "").length)],
    ["a.leading_zeros()", BigInt(/^0*/.exec(digits)[0].length)],
    ["a.trailing_zeros()", BigInt(/0*$/.exec(digits)[0].length)],
    ...(bits > 8 ? [[swap, swapped]] : []),
  ];
}

/** A variable that is multiplied by a large constant is kept in a form of its own, which each use has to undo. */
function fullWidthChecks(type, a, b, count) {
  const factor = 0x9e3779b97f4a7c15n;
  const x = wrap(type, a * factor);
  const after = (rest) => `{ let mut x = a; x *= ${literal(type, factor)}; ${rest} }`;
  return [
    [after("x"), x],
    [after(`x ^= x >> ${count}; x = x - b; x`), (x ^ (x >> count)) - b],
    [after("x = b; x"), b],
    [after("x >>= count; x /= 3; x"), (x >> count) / 3n],
    [after("let y = x + 1; x = 0; y % 7 + x"), wrap(type, x + 1n) % 7n],
    [after("x + { x = b; x }"), x + b],
    [after("x += { x = b; 1 }; x"), x + 1n],
    [after("{ let place = &mut x; *place += b; } x"), x + b],
    [after("{ let add = || x += b; add(); } x"), x + b],
    [after("for _ in range(0, 3) { x = x * x + b; } x"), [1, 2, 3].reduce((value) => value * value + b, x)],
    ["{ let mut x = a; for _ in range(0, 2) { x -= b; } x }", a - 2n * b],
  ];
}

/** Pairs of a Rust expression and what it must print. Constants and variables take different paths in the emitter. */
function checksFor(type, a, b, count) {
  const canDivide = b !== 0n && wrap(type, a / b) === a / b;
  const operators = Object.entries(OPERATORS).filter(([symbol]) => canDivide || !"/%".includes(symbol));
  const exact = (code, value, of = type) => [
    [code, wrap(of, value)],
    // A result in the wrong representation would print well, and then compare unequal.
    [`(${code}) == ${literal(of, value)}`, true],
  ];
  return [
    ...operators.flatMap(([symbol, apply]) =>
      [`a ${symbol} b`, `a ${symbol} ${literal(type, b)}`, `${literal(type, a)} ${symbol} b`].flatMap((code) =>
        exact(code, apply(a, b)),
      ),
    ),
    ...["count", literal(type, count)].flatMap((code) => [
      ...exact(`a << ${code}`, a << count),
      ...exact(`a >> ${code}`, a >> count),
    ]),
    ...exact("a * b + a - 1", a * b + a - 1n),
    ...exact(`(a ^ (a << ${count})) - ((a * b) >> ${count})`, (a ^ (a << count)) - (wrap(type, a * b) >> count)),
    ...exact(`{ let mut x = a; x |= (b + b) & ${literal(type, 2n ** 32n - 1n)}; x }`, a | ((b + b) & (2n ** 32n - 1n))),
    ...(canDivide ? remainderChecks(type, a, b).flatMap(([code, value]) => exact(code, value)) : []),
    ...fullWidthChecks(type, a, b, count).flatMap(([code, value]) => exact(code, value)),
    ...exact(`${literal(type, a)} * ${literal(type, b)} - (${literal(type, b)} >> ${count})`, a * b - (b >> count)),
    ...exact("((a + 1) << count) ^ ((a - b) >> count)", ((a + 1n) << count) ^ (wrap(type, a - b) >> count)),
    ...bitChecks(type, a).flatMap(([code, value]) => exact(code, value)),
    ...exact("-a", -a),
    ...exact("!a", ~a),
    ["a < b", a < b],
    ["a >= b", a >= b],
    ...TYPES.flatMap((other) => exact(`a as ${other.name}`, a, other)),
  ];
}

for (const type of TYPES) {
  test(`arithmetic on ${type.name} agrees with BigInt`, () => {
    const property = fc.property(operand, operand, fc.nat(type.bits - 1), (first, second, shift) => {
      const [a, b, count] = [wrap(type, first), wrap(type, second), BigInt(shift)];
      const checks = checksFor(type, a, b, count);
      const source = `
        use std::num::Bitwise;
        fn show<T>(value: T) { println!("{:?}", value); }
        fn check(a: ${type.name}, b: ${type.name}, count: ${type.name}) {
          ${checks.map(([code]) => `show(${code});`).join("\n")}
        }
        fn main() { check(${[a, b, count].map((value) => literal(type, value)).join(", ")}); }`;
      const { stdout, problem } = runSource("2014-05", source);
      assert.not(problem, problem?.message);
      const printed = stdout.split("\n").map((line) => line.replace(/(?<=\d)[iu]\d*$/, ""));
      assert.equal(
        checks.map(([code], index) => `${code}: ${printed[index]}`),
        checks.map(([code, expected]) => `${code}: ${expected}`),
      );
    });
    fc.assert(property, { seed: 2014, numRuns: type.bits === 64 ? 16 : 4 });
  });
}

test.run();
