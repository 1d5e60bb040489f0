const PRELUDE = `
#![allow(unused)]
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape { Empty, Byte(u8), Pair(u32, f32), Wide(u64) }
struct Noisy(u32);
impl Drop for Noisy { fn drop(&mut self) { print!("d{} ", self.0) } }
fn shape(n: u32) -> Shape {
    match n % 4 { 0 => Shape::Empty, 1 => Shape::Byte(n as u8), 2 => Shape::Pair(n, n as f32), _ => Shape::Wide(n as u64 * 3) }
}
fn halve(n: u32) -> Option<u32> { if n % 2 == 0 { Some(n / 2) } else { None } }
fn bump(n: &mut u32) -> u32 { *n = n.wrapping_add(1); *n }`;

const VARIABLES = ["a", "b", "c", "pair.0", "pair.1", "row[1]"];

function expression(random, depth) {
  const variable = () => random.pick(VARIABLES);
  if (depth > 1) return random.pick([variable(), variable(), `${random.below(9)}u32`]);
  const inner = () => expression(random, depth + 1);
  return random.pick([
    variable,
    () => `${inner()}.${random.pick(["wrapping_add", "wrapping_sub", "wrapping_mul", "min"])}(${inner()})`,
    () => `(${inner()} ${random.pick(["^", "&", "|"])} ${inner()})`,
    () => `(${inner()} ${random.pick(["%", "/"])} ${1 + random.below(8)})`,
    () => `bump(&mut ${variable()})`,
    () => `last.${random.pick(["unwrap_or(7)", "take().unwrap_or(3)", "map_or(1, |n| n ^ 5)"])}`,
    () => `row[(${inner()} % 3) as usize]`,
    () => `(0..${inner()} % 5).filter(|n| n % 2 == 0).map(|n| n + 1).sum::<u32>()`,
  ])();
}

function block(random, depth, loops) {
  const value = () => expression(random, 0);
  const variable = () => random.pick(VARIABLES);
  const condition = () => `${value()} % 7 ${random.pick(["<", "==", ">="])} ${random.below(6)}`;
  const inner = () => block(random, depth + 1, loops);
  const body = () => block(random, depth + 1, [...loops, `'l${depth}`]);
  const simple = [
    () => `${variable()} = ${value()};`,
    () => `${variable()} = ${variable()};`,
    () => `last = ${random.pick([`Some(${variable()})`, "None", `halve(${value()})`])};`,
    () => random.pick(["(a, b) = (b, a);", "std::mem::swap(&mut b, &mut c);", "pair = (pair.1, pair.0);"]),
    () => `let guard = Noisy(${value()});`,
    () => random.pick([`owned = Some(Noisy(${value()}));`, "drop(owned.take());"]),
    () => `kept = shape(${value()});`,
    () =>
      `if ${condition()} { ${loops.length > 0 ? `${random.pick(["break", "continue"])} ${random.pick(loops)}` : "c = a"} }`,
    () => `if ${value()} % 31 == 5 { panic!() }`,
  ];
  const nested = [
    () => `if ${condition()} ${inner()} else ${inner()}`,
    () => `if let Some(n) = ${random.pick(["last", `halve(${value()})`])} { a = n; ${inner()} } else ${inner()}`,
    () => `'l${depth}: for n in 0..${value()} % 4 { b ^= n; ${body()} }`,
    () => `'l${depth}: for n in [a, b, c].iter().rev().skip(1) { c = *n; ${body()} }`,
    () =>
      `match kept { Shape::Empty => ${inner()} Shape::Byte(n) => a = n as u32, Shape::Pair(n, x) => b = n ^ x as u32, _ => ${inner()} }`,
  ];
  const statement = () => random.pick(depth < 3 && random.below(2) === 0 ? nested : simple)();
  return `{\n${random.several(1, depth === 0 ? 8 : 3, statement).join("\n")}\n}`;
}

/** Loops, branches, drops and panics over a few variables, which is what the optimiser rearranges. */
export function controlFlowProgram(random) {
  const functions = random.several(
    10,
    10,
    (index) => `fn f${index}(mut a: u32, mut b: u32) {
let (mut c, mut pair, mut row, mut kept) = (1u32, (2u32, b), [a, 4, 5], Shape::Empty);
let (mut last, mut owned) = (None::<u32>, None::<Noisy>);
${block(random, 0, [])}
println!("{:?}", (a, b, c, pair, row, kept, last));
}`,
  );
  return `${PRELUDE}\n${functions.join("\n")}
fn main() {
    std::panic::set_hook(Box::new(|_| println!("panic")));
    for function in [${functions.map((_, index) => `f${index}`)}] {
        for n in 0..8 { let _ = std::panic::catch_unwind(|| function(n * 3, n + 2)); }
    }
}`;
}
