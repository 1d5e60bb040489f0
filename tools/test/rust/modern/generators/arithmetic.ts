import { floatLiteral, INTEGERS, integerLiteral } from "./random.ts";

const PRELUDE = `
#![allow(arithmetic_overflow, unconditional_panic, unused)]
macro_rules! casts {
    ($x:expr) => {
        println!("{:?} {:?}", ($x as i8, $x as u8, $x as i16, $x as u16, $x as i32, $x as u32), ($x as i64, $x as u64, $x as i128, $x as u128, $x as f32, $x as f64))
    };
}
fn show<T: std::fmt::Debug>(operation: fn(T, T) -> T, a: T, b: T) {
    match std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| operation(a, b))) {
        Ok(value) => println!("{value:?}"),
        Err(payload) => println!("{:?}", payload.downcast_ref::<&str>()),
    }
}`;

const OPERATORS = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

/** Each operation runs on unknown operands, on one constant, and in a constant, which are three paths through us. */
function integerFunction(random, type) {
  const values = random.several(7, 7, () => integerLiteral(random, type));
  const constant = () => integerLiteral(random, type);
  const methods = ["overflowing_add", "overflowing_sub", "overflowing_mul", "checked_div", "checked_rem"];
  const counts = (value) => `${value}.leading_zeros(), ${value}.trailing_zeros(), ${value}.count_ones()`;
  return `fn with_${type}() {
    let values = [${values}];
    for a in values {
        casts!(a);
        println!("{:?}", (${counts("a")}, !a));
        ${OPERATORS.map((operator) => `show(|a, _| a ${operator} ${constant()}, a, a);`).join("\n")}
        for b in values {
            ${OPERATORS.map((operator) => `show(|a, b| a ${operator} b, a, b);`).join("\n")}
            println!("{:?}", (a < b, a <= b, a > b, a >= b, a == b, a != b));
            println!("{:?}", [a.wrapping_shl(b as u32), a.wrapping_shr(b as u32), a.rotate_left(b as u32), a.wrapping_mul(b)]);
        }
    }
    ${methods.map((method) => `println!("{:?}", const { ${constant()}.${method}(${constant()}) });`).join("\n")}
    casts!(${constant()});
}`;
}

function floatFunction(random, type) {
  return `fn with_${type}() {
    let values = [${random.several(12, 12, () => floatLiteral(random, type))}];
    for a in values {
        casts!(a);
        println!("{:?}", [-a, a.abs(), a.sqrt(), a.floor(), a.ceil(), a.trunc(), a.round(), a.round_ties_even()]);
        for b in values {
            println!("{:?} {:?}", [a + b, a - b, a * b, a / b, a % b, a.mul_add(b, a)], (a < b, a <= b, a == b, a != b));
        }
    }
    ${random.several(3, 3, () => `casts!((const { ${floatLiteral(random, type)} * ${floatLiteral(random, type)} }));`).join("\n")}
}`;
}

export function arithmeticProgram(random) {
  const floats = ["f32", "f64"];
  return [
    PRELUDE,
    ...INTEGERS.map((type) => integerFunction(random, type)),
    ...floats.map((type) => floatFunction(random, type)),
    `fn main() { std::panic::set_hook(Box::new(|_| {})); ${[...INTEGERS, ...floats].map((type) => `with_${type}();`).join(" ")} }`,
  ].join("\n");
}
