/** The intrinsics on integers and floats. */
import { bug } from "../../diagnostics/errors.ts";
import type { HelperName } from "../../runtime/helpers.ts";
import type { Type } from "../../types/type.ts";
import { type Code, helperCall, type Unit } from "../code/unit.ts";
import { snapshot } from "../code/writer.ts";
import { roundTo } from "../values/casts.ts";
import { integerOperation, widthOf } from "../values/integer-operators.ts";
import { layoutOf } from "../values/layout.ts";
import { codesOf, type Intrinsic, type Intrinsics, pureHelper } from "./call.ts";

const BUILT_IN_MATHS = new Set(
  "sqrt cbrt exp expm1 log log2 log10 log1p sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh floor ceil trunc hypot".split(
    " ",
  ),
);

const MATHS_HELPERS = new Map<string, HelperName>([
  ["round", "roundHalfAway"],
  ["pow", "power"],
  ["fmin", "smallerFloat"],
  ["fmax", "largerFloat"],
  ["fdim", "positiveDifference"],
  ["copysign", "copySign"],
  ["ldexp", "scaleByPowerOfTwo"],
]);

/** A function of C's maths library. Null if there is none of that name. */
export function mathsCode(unit: Unit, name: string, type: Type, operands: Code[]): Code | null {
  const helper = MATHS_HELPERS.get(name);
  if (helper) return roundTo(type, helperCall(unit, helper, ...operands));
  if (BUILT_IN_MATHS.has(name)) return roundTo(type, `Math.${name}(${operands.join(", ")})`);
  if (name === "fabs") return `Math.abs(${operands.join()})`;
  if (name === "exp2") return mathsCode(unit, "pow", type, ["2", ...operands]);
  return name === "nextafter" ? helperCall(unit, "nextAfter", ...operands, layoutOf(unit, type).size * 8) : null;
}

const maths: Intrinsic = ({ frame, resultType }, name, ...operands) =>
  mathsCode(frame.unit, name.code.slice(1, -1), resultType, codesOf(operands)) ?? bug(`no maths function ${name.code}`);

function onBits(name: HelperName): Intrinsic {
  return ({ frame }, value) => {
    const { bits, isSigned } = widthOf(value.type);
    return helperCall(frame.unit, name, value.code, bits, isSigned);
  };
}

function overflowTest(operator: "+" | "-" | "*"): Intrinsic {
  return ({ frame, span }, first, second) => {
    const [left, right] = [snapshot(frame, first.code), snapshot(frame, second.code)];
    const width = widthOf(first.type);
    const wrapped = integerOperation(frame, { operator, left, right, width, rightWidth: width, span });
    return helperCall(frame.unit, "overflows", `"${operator}"`, left, right, wrapped);
  };
}

export const NUMBER_INTRINSICS: Intrinsics = {
  count_ones: onBits("countOnes"),
  leading_zeros: onBits("leadingZeros"),
  trailing_zeros: onBits("trailingZeros"),
  swap_bytes: onBits("swapBytes"),
  add_overflows: overflowTest("+"),
  sub_overflows: overflowTest("-"),
  mul_overflows: overflowTest("*"),
  integer_text: (_, value, radix) => `(${value.code}).toString(${radix.code})`,
  math: maths,
  math2: maths,
  float_fixed: pureHelper("fixedText"),
  float_positional: ({ frame }, magnitude, ...rest) =>
    helperCall(
      frame.unit,
      "positionalText",
      ...codesOf([magnitude, ...rest]),
      layoutOf(frame.unit, magnitude.type).size * 8,
    ),
  float_parse: pureHelper("parseFloatText"),
};
