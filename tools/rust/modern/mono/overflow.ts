/** Tests whether integer arithmetic overflows. WebAssembly has no flags that would tell. */
import { at } from "../diagnostics/diagnostic.ts";
import { addRegister, i32, i64, immediate, terminator, type Value } from "../lir/lir.ts";
import { F64, I64, intToFloat } from "../lir/operations.ts";
import { floatToBits } from "../math/floats.ts";
import { callHelper } from "./abi.ts";
import { assign, type Builder, compute, newBlock, sideBlock, terminate } from "./builder.ts";
import {
  arithmetic,
  castInteger,
  compare,
  greatestOf,
  type Integer,
  type IntegerType,
  integerConstant,
  leastOf,
} from "./integers.ts";

export type OverflowingOperator = "+" | "-" | "*";

/** `result` gives the wrapped result. It is asked only if the test needs it. */
export function overflows(
  b: Builder,
  type: IntegerType,
  operator: OverflowingOperator,
  [x, y]: readonly [Integer, Integer],
  result: () => Integer,
): Value {
  const known = knownValue(type, y);
  if (known !== null && operator !== "*") {
    const step = operator === "+" ? known : -known;
    if (step >= 0n) return compare(b, type, ">", x, integerConstant(type, greatestOf(type) - step));
    return compare(b, type, "<", x, integerConstant(type, leastOf(type) - step));
  }
  if (operator === "*") return productOverflows(b, type, x, y, result);
  if (!type.signed) return operator === "+" ? compare(b, type, "<", result(), x) : compare(b, type, "<", x, y);
  // A sum overflows if its sign differs from that of both terms. A difference is a term of the sum `x`.
  const wrapped = result();
  const [sum, term] = operator === "+" ? [wrapped, x] : [x, wrapped];
  const differing = arithmetic(b, type, "&", arithmetic(b, type, "^", sum, term), arithmetic(b, type, "^", sum, y));
  return compare(b, type, "<", differing, integerConstant(type, 0n));
}

function knownValue({ bits, signed }: IntegerType, [low]: Integer): bigint | null {
  if (bits > 64 || low?.form !== "immediate") return null;
  return signed ? BigInt.asIntN(bits, low.bits) : low.bits;
}

function productOverflows(b: Builder, type: IntegerType, x: Integer, y: Integer, result: () => Integer): Value {
  const { bits, signed } = type;
  const factor = knownValue(type, y) ?? knownValue(type, x);
  if (factor !== null && factor > 0n) {
    const other = knownValue(type, y) === null ? y : x;
    const least = leastOf(type) / factor;
    const distance = signed ? arithmetic(b, type, "-", other, integerConstant(type, least)) : other;
    const limit = integerConstant(type, greatestOf(type) / factor - least);
    return compare(b, { bits, signed: false }, ">", distance, limit);
  }
  if (bits === 128) return at(callHelper(b, `${signed ? "i" : "u"}128_mul_overflows`, [...x, ...y], ["i32"]), 0);
  if (bits < 64) {
    const wide = { bits: bits === 32 ? 64 : 32, signed };
    const exact = arithmetic(b, wide, "*", castInteger(b, type, wide, x), castInteger(b, type, wide, y));
    return compare(b, wide, "!=", exact, castInteger(b, type, wide, castInteger(b, wide, type, exact)));
  }
  return wordProductOverflows(b, signed, at(x, 0), at(y, 0), result);
}

function wordProductOverflows(b: Builder, signed: boolean, x: Value, y: Value, result: () => Integer): Value {
  const hasOverflowed = addRegister(b.fn, "i32");
  const biased = (value: Value): Value => (signed ? compute(b, I64.add, value, i64(2 ** 31)) : value);
  const isEitherWide = compute(b, I64.ge_u, compute(b, I64.or, biased(x), biased(y)), i64(2 ** 32));
  const next = newBlock(b);
  const wide = sideBlock(b, next, () => {
    // A wrapped product is off by a multiple of 2^64, which is far more than the error of a product of floats.
    const toFloat = (value: Value): Value => compute(b, intToFloat("i64", signed, "f64"), value);
    const error = compute(b, F64.sub, compute(b, F64.mul, toFloat(x), toFloat(y)), toFloat(at(result(), 0)));
    assign(
      b,
      hasOverflowed,
      compute(b, F64.gt, compute(b, F64.abs, error), immediate("f64", floatToBits(2 ** 63, 64))),
    );
  });
  const narrow = sideBlock(b, next, () => assign(b, hasOverflowed, i32(0)));
  terminate(b, terminator("branch", [isEitherWide], [wide, narrow]), next);
  return hasOverflowed;
}
