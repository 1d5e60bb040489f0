/** A seeded source of choices, so that a failing program can be made again. */
export function createRandom(seed) {
  let state = BigInt(seed);
  const word = () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return state >> 32n;
  };
  const below = (limit) => Number(word()) % limit;
  const pick = (choices) => choices[below(choices.length)];
  const several = (least, most, make) =>
    Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index));
  const bits = (count) => BigInt.asUintN(count, (word() << 96n) | (word() << 64n) | (word() << 32n) | word());
  return { below, pick, several, bits };
}

export const INTEGERS = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "i128", "u128"];

/** Mostly near zero, a limit or a power of two, where arithmetic goes wrong. */
export function integerLiteral(random, type) {
  const width = Number(type.slice(1));
  const near =
    (1n << BigInt(random.pick([0, width, width - 1, width / 2, random.below(width)]))) + BigInt(random.below(4) - 2);
  const magnitude = random.pick([near, near, random.bits(width), random.bits(1 + random.below(width))]);
  const value = random.below(4) === 0 ? -magnitude : magnitude;
  return `(${type.startsWith("i") ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value)}${type})`;
}

export function floatLiteral(random, type) {
  const special = `${type}::${random.pick(["NAN", "INFINITY", "NEG_INFINITY", "MAX", "MIN_POSITIVE", "EPSILON"])}`;
  const anyBits = `${type}::from_bits(${random.bits(Number(type.slice(1)))})`;
  const short = `(${random.pick(["", "-"])}${random.below(3000) / random.pick([1, 2, 8, 10, 1000])}_${type})`;
  const whole = `(${integerLiteral(random, random.pick(INTEGERS))} as ${type})`;
  return random.pick([special, anyBits, short, short, whole]);
}
