const LEAVES = [
  ...["u8", "u16", "u32", "u64", "u128", "f32", "f64", "bool", "char", "()", "&'static u8", "&'static str", "fn()"],
  ...["*const u8", "Box<dyn Send>", "String", "std::num::NonZeroU16", "std::cmp::Ordering", "std::convert::Infallible"],
];

/** Types built on each other at random, with the size and alignment of each and the offsets of a struct's fields. */
export function layoutProgram(random) {
  const declared = [];
  const type = (depth = 0) => {
    const inner = () => type(depth + 1);
    const compound = [
      () => `Option<${inner()}>`,
      () => `Result<${inner()}, ${inner()}>`,
      () => `[${inner()}; ${random.below(5)}]`,
      () => `(${random.several(1, 3, inner)},)`,
      () => `std::cell::Cell<${inner()}>`,
      () => random.pick(declared) ?? "u8",
    ];
    return depth < 2 && random.below(3) === 0 ? random.pick(compound)() : random.pick(LEAVES);
  };
  const items = [];
  const reports = [];
  for (let index = 0; index < 100; index++) {
    const name = `T${index}`;
    const isStruct = random.below(2) === 0;
    const members = isStruct
      ? random.several(0, 5, (field) => `f${field}: ${type()}`)
      : random.several(1, 4, (variant) => `V${variant}(${random.several(0, 3, () => type())})`);
    const repr = random.pick([
      "Rust",
      "Rust",
      "Rust",
      "Rust",
      "C",
      ...(isStruct ? ["packed", "packed(2)"] : ["u8", "i32"]),
    ]);
    const item = `#[repr(${repr})] ${isStruct ? "struct" : "enum"} ${name} { ${members.join(", ")} }`;
    const offsets = isStruct ? members.map((_, field) => `offset_of!(${name}, f${field})`) : [];
    const facts = [`size_of::<${name}>()`, `align_of::<${name}>()`, `size_of::<Option<Option<${name}>>>()`, ...offsets];
    items.push(item);
    reports.push(`report("${item}", &[${facts}]);`);
    declared.push(name);
  }
  return `#![allow(unused)]
use std::mem::offset_of;
${items.join("\n")}
fn report(item: &str, facts: &[usize]) { println!("{item} {facts:?}") }
fn main() {\n${reports.join("\n")}\n}`;
}
