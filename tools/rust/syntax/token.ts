import type { Span } from "../diagnostics/span.ts";

export type IntegerName = "int" | "i8" | "i16" | "i32" | "i64" | "uint" | "u8" | "u16" | "u32" | "u64";

export type FloatName = "float" | "f32" | "f64";

export type Literal =
  /** A null suffix leaves the type to the edition: inferred, or `int`. */
  | { kind: "integer"; value: bigint; suffix: IntegerName | null }
  | { kind: "float"; value: number; suffix: FloatName | null }
  | { kind: "char"; value: number }
  | { kind: "string"; value: string }
  | { kind: "bool"; value: boolean }
  | { kind: "unit" };

/** One macro expansion. Names from the macro's own text carry its mark; names from its arguments keep theirs. */
export interface HygieneMark {
  /** The mark that the name had in the macro's definition. */
  parent: HygieneMark | null;
  /** The identity of the macro, which a `macroDefinition` statement shares. */
  macro: object;
}

export interface Token {
  /** Keywords are identifiers: which words are reserved depends on the edition and the place. */
  kind: "identifier" | "lifetime" | "literal" | "punctuation" | "end";
  text: string;
  span: Span;
  literal?: Literal;
  mark?: HygieneMark;
}
