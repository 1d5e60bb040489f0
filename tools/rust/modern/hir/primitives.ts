export const INTEGER_NAMES = [
  "i8",
  "i16",
  "i32",
  "i64",
  "i128",
  "isize",
  "u8",
  "u16",
  "u32",
  "u64",
  "u128",
  "usize",
] as const;

export type IntegerName = (typeof INTEGER_NAMES)[number];
export type FloatName = "f32" | "f64";
export type PrimitiveName = IntegerName | FloatName | "bool" | "char" | "str";

export function isIntegerName(name: string): name is IntegerName {
  return INTEGER_NAMES.some((known) => known === name);
}

export type UnaryOperator = "-" | "!";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ComparisonOperator;

export function isComparison(operator: BinaryOperator): operator is ComparisonOperator {
  return ["==", "!=", "<", "<=", ">", ">="].includes(operator);
}

export type Literal =
  | { kind: "bool"; value: boolean }
  /** A byte literal has the suffix `u8`. */
  | { kind: "int"; value: bigint; suffix: IntegerName | null }
  /** The digits are kept, since rounding to `f64` first would give some `f32` values wrongly. */
  | { kind: "float"; text: string; suffix: FloatName | null }
  | { kind: "char"; value: number }
  | { kind: "string"; value: string }
  /** The bytes of a C string include its final zero. */
  | { kind: "byteString" | "cString"; value: Uint8Array };
