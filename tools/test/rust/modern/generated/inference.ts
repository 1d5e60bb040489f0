/** Functions in which a type is left open at first, and later statements may decide it, contradict it or need it. */
import { expand } from "./grammar.ts";

const prelude = `use std::{collections::HashMap, fmt::Debug, ops::Add};
fn any<T>() -> T { loop {} }
fn twice<T: Add + Copy>(value: T) -> T::Output { value + value }
fn show(_: impl Debug) {}
fn both<T>(first: T, _: T) -> T { first }
fn run<A, R>(f: impl Fn(A) -> R, argument: A) -> R { f(argument) }
trait Only { fn only(self) -> Self where Self: Sized { self } }
impl Only for u8 {}
trait Convert<T> { fn convert(self) -> T; }
impl Convert<u8> for bool { fn convert(self) -> u8 { 0 } }
impl Convert<u8> for char { fn convert(self) -> u8 { 0 } }
impl Convert<String> for char { fn convert(self) -> String { String::new() } }
trait Pair { type Other; fn other(self) -> Self::Other; }
impl Pair for u8 { type Other = String; fn other(self) -> String { String::new() } }
impl Pair for i32 { type Other = u8; fn other(self) -> u8 { 0 } }
impl<T: Pair> Pair for Option<T> { type Other = Vec<T::Other>; fn other(self) -> Self::Other { Vec::new() } }`;

const rules = {
  TYPE: ["u8", "u8", "i32", "String", "_", "_", "Option<$TYPE>", "Vec<$TYPE>"],
  OPEN: [
    ...["any()", "1", "1", "2.0", "1u8", "None", "Vec::new()", "Default::default()", "String::new()"],
    ...["true.convert()", "'c'.convert()", '"1".parse().unwrap()', "(0..3).collect()", "(0..3).sum()", "7u8.into()"],
    "Some($OPEN)",
    "vec![$OPEN]",
    "any::<$TYPE>()",
    "both($OPEN, $OPEN)",
    "twice($OPEN)",
    "Pair::other($OPEN)",
    "Only::only($OPEN)",
    "run(|v| v, $OPEN)",
    "run(|v: $TYPE| Some(v), $OPEN)",
    "if any() { $OPEN } else { $OPEN }",
  ],
  NAME: ["a", "a", "b"],
  USE: [
    "let _: $TYPE = $NAME;",
    "let _: &$TYPE = &$NAME;",
    "let _: &$TYPE = &$NAME;",
    "$NAME = $OPEN;",
    "$NAME = $OPEN;",
    "both(&a, &b);",
    "show(&$NAME);",
    "$NAME.clone();",
    "$NAME.push($OPEN);",
    "$NAME.only();",
    "let _: $TYPE = Pair::other($NAME);",
    "let _ = $NAME + 1;",
    "let _ = a == b;",
    "for _ in &$NAME {}",
    "if let Some(v) = $NAME { show(v); }",
    "HashMap::new().insert($NAME, 0);",
  ],
};

function generate(chance) {
  const uses = Array.from({ length: 1 + chance.below(3) }, () => "$USE");
  const second = chance.pick(["let mut b = $OPEN;", "let mut b: $TYPE = any();", "let mut b = 1;"]);
  return expand(["fn case() {", "let mut a = $OPEN;", second, ...uses, "}"].join("\n"), rules, chance, 2);
}

export const inference = { name: "inference", prelude, generate };
