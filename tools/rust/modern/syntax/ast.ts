/** The syntax tree. What `#[cfg]` switches off is already gone, and macro calls are still token trees. */
import type { Span } from "../../common/span.ts";
import type { Attribute as Meta } from "../hir/attributes.ts";
import type { BinaryOperator, UnaryOperator } from "../hir/primitives.ts";
import type { Token } from "./tokens.ts";

export interface Attribute extends Meta {
  isInner: boolean;
  isDocComment: boolean;
  /** Written as `#[unsafe(…)]`. */
  isUnsafe: boolean;
  /** The tokens after the name. */
  input: readonly Token[];
}

export interface MacroCall {
  kind: "macro";
  path: Path;
  input: Token;
  span: Span;
}

// Paths and types

export interface Path {
  /** The `T` of `<T as a::Trait>::item`. */
  selfType: Type | null;
  /** How many of the segments name that trait. */
  traitLength: number;
  /** Starts with `::`. */
  isGlobal: boolean;
  segments: Segment[];
  span: Span;
}

export interface Segment {
  name: Token;
  args: GenericArgs | null;
}

export interface GenericArgs {
  lifetimes: Token[];
  /** Types and constants, or the inputs of `Fn(A, B)`. */
  types: Type[];
  constraints: Constraint[];
  isParenthesized: boolean;
  output: Type | null;
  /** A lifetime that follows a type. */
  misplacedLifetime: Token | null;
  span: Span;
}

export interface Constraint {
  segment: Segment;
  type: Type | null;
  bounds: Bound[];
  span: Span;
}

export interface TraitBound {
  kind: "trait";
  binder: GenericParam[] | null;
  path: Path;
  isMaybe: boolean;
  span: Span;
}

export type Bound = TraitBound | { kind: "lifetime"; name: Token } | { kind: "use"; names: Token[]; span: Span };

export type Type =
  | MacroCall
  | ({ span: Span } & (
      | { kind: "path"; path: Path }
      | { kind: "ref"; lifetime: Token | null; mutable: boolean; target: Type }
      | { kind: "pointer"; mutable: boolean; target: Type }
      | { kind: "slice"; element: Type }
      | { kind: "array"; element: Type; length: Expression }
      | { kind: "tuple"; elements: Type[] }
      | { kind: "fnPointer"; binder: GenericParam[]; qualifiers: Qualifiers; signature: Signature }
      | { kind: "dyn"; bounds: Bound[]; hasKeyword: boolean }
      | { kind: "impl"; bounds: Bound[] }
      /** Only as a generic argument. */
      | { kind: "const"; value: Expression }
      | { kind: "never" | "infer" }
    ));

export interface GenericParam {
  kind: "lifetime" | "type" | "const";
  attributes: Attribute[];
  name: Token;
  bounds: Bound[];
  constType: Type | null;
  default: Type | null;
}

export type WherePredicate =
  | { kind: "type"; binder: GenericParam[] | null; type: Type; bounds: Bound[]; span: Span }
  | { kind: "lifetime"; name: Token; bounds: Bound[]; span: Span };

export interface Generics {
  params: GenericParam[];
  predicates: WherePredicate[];
  span: Span;
}

// Patterns

export interface FieldPattern {
  name: Token;
  pattern: Pattern;
  span: Span;
}

export type Pattern =
  | MacroCall
  | ({ span: Span } & (
      | { kind: "wildcard" | "rest" }
      | { kind: "identifier"; name: Token; isRef: boolean; mutable: boolean; subpattern: Pattern | null }
      /** A literal, or whatever a macro's `expr` variable holds. */
      | { kind: "expression"; value: Expression }
      | { kind: "path"; path: Path }
      | { kind: "range"; low: Expression | null; high: Expression | null; operator: Token }
      | { kind: "tuple" | "slice"; elements: Pattern[] }
      | { kind: "tupleStruct"; path: Path; elements: Pattern[] }
      | { kind: "struct"; path: Path; fields: FieldPattern[]; hasRest: boolean }
      | { kind: "ref"; mutable: boolean; target: Pattern }
      | { kind: "or"; alternatives: Pattern[] }
      | { kind: "parenthesized"; inner: Pattern }
    ));

// Expressions and statements

export interface Block {
  statements: Statement[];
  attributes: Attribute[];
  span: Span;
}

export interface Arm {
  attributes: Attribute[];
  pattern: Pattern;
  guard: Expression | null;
  body: Expression;
  span: Span;
}

export interface FieldInit {
  name: Token;
  value: Expression;
  span: Span;
}

export interface Closure {
  kind: "closure";
  isMove: boolean;
  isAsync: boolean;
  params: Param[];
  output: Type | null;
  body: Expression;
  /** Up to the return type. */
  header: Span;
  span: Span;
}

export type Expression =
  | MacroCall
  | Closure
  | ({ span: Span } & (
      | { kind: "literal"; token: Token }
      | { kind: "path"; path: Path }
      | { kind: "call"; callee: Expression; args: Expression[] }
      | { kind: "methodCall"; receiver: Expression; segment: Segment; args: Expression[] }
      | { kind: "field"; base: Expression; name: Token }
      | { kind: "index"; base: Expression; index: Expression }
      | { kind: "unary"; operator: UnaryOperator | "*"; operand: Expression }
      | { kind: "borrow"; mutable: boolean; isRaw: boolean; operand: Expression }
      | { kind: "binary"; operator: BinaryOperator | "&&" | "||"; token: Token; left: Expression; right: Expression }
      | { kind: "assign"; operator: BinaryOperator | null; token: Token; left: Expression; right: Expression }
      | { kind: "cast"; operand: Expression; type: Type }
      | { kind: "range"; low: Expression | null; high: Expression | null; isInclusive: boolean }
      | { kind: "tuple" | "array"; elements: Expression[] }
      | { kind: "repeat"; element: Expression; length: Expression }
      /** `rest` is a `..` without a base, which only an assignment may have on its left. */
      | { kind: "struct"; path: Path; fields: FieldInit[]; base: Expression | null; rest: Token | null }
      | { kind: "let"; pattern: Pattern; value: Expression }
      | { kind: "if"; condition: Expression; consequent: Block; alternative: Expression | null }
      | { kind: "match"; scrutinee: Expression; arms: Arm[]; source: "match" | "formatArgs" }
      | { kind: "loop"; label: Token | null; body: Block }
      | { kind: "while"; label: Token | null; condition: Expression; body: Block }
      | { kind: "for"; label: Token | null; pattern: Pattern; iterable: Expression; body: Block }
      | { kind: "block"; label: Token | null; isUnsafe: boolean; block: Block }
      | { kind: "asyncBlock" | "constBlock"; isMove: boolean; block: Block }
      | { kind: "break" | "continue" | "return"; label: Token | null; value: Expression | null }
      | { kind: "try" | "await"; operand: Expression; token: Token }
      | { kind: "parenthesized"; inner: Expression }
      | { kind: "attributed"; attributes: Attribute[]; inner: Expression }
      | { kind: "offsetOf"; container: Type; fields: string[] }
      | { kind: "underscore" }
    ));

export interface LetStatement {
  kind: "let";
  attributes: Attribute[];
  pattern: Pattern;
  type: Type | null;
  value: Expression | null;
  otherwise: Block | null;
  span: Span;
}

export interface ExpressionStatement {
  kind: "expression";
  attributes: Attribute[];
  value: Expression;
  hasSemicolon: boolean;
  span: Span;
}

export type Statement = Item | LetStatement | ExpressionStatement | { kind: "empty"; span: Span };

// Items

export interface Visibility {
  /** The module of `pub(crate)` or `pub(in a::b)`. */
  restriction: Path | null;
  span: Span;
}

/** Each is the keyword, where it is written. */
export interface Qualifiers {
  const: Token | null;
  async: Token | null;
  /** `unsafe` or `safe` */
  safety: Token | null;
  extern: Token | null;
  abi: Token | null;
}

export interface Param {
  attributes: Attribute[];
  /** Null in a function pointer, and for the anonymous parameters of edition 2015. */
  pattern: Pattern | null;
  /** Null only in a closure. */
  type: Type | null;
  isSelf: boolean;
  span: Span;
}

export interface Signature {
  params: Param[];
  variadic: Token | null;
  output: Type | null;
}

export interface Field {
  attributes: Attribute[];
  visibility: Visibility | null;
  name: Token | null;
  type: Type;
  span: Span;
}

export interface Variant {
  attributes: Attribute[];
  visibility: Visibility | null;
  name: Token;
  shape: "unit" | "tuple" | "named";
  fields: Field[];
  discriminant: Expression | null;
  span: Span;
}

export interface UseTree {
  prefix: Path;
  isGlob: boolean;
  rename: Token | null;
  children: UseTree[] | null;
  span: Span;
}

export type ItemBody =
  | {
      kind: "function";
      name: Token;
      qualifiers: Qualifiers;
      generics: Generics;
      signature: Signature;
      /** The library's bodies are parsed only when they are needed. */
      body: (() => Block) | null;
    }
  | { kind: "adt"; keyword: "struct" | "enum" | "union"; name: Token; generics: Generics; variants: Variant[] }
  | {
      kind: "trait";
      name: Token;
      isUnsafe: boolean;
      isAuto: boolean;
      generics: Generics;
      bounds: Bound[];
      members: Item[];
    }
  | {
      kind: "impl";
      isUnsafe: boolean;
      isNegative: boolean;
      generics: Generics;
      trait: Path | null;
      selfType: Type;
      members: Item[];
    }
  | {
      kind: "const" | "static";
      name: Token;
      mutable: boolean;
      safety: Token | null;
      type: Type;
      value: Expression | null;
    }
  | { kind: "alias"; name: Token; generics: Generics; bounds: Bound[]; type: Type | null }
  /** The items are null for `mod name;`. */
  | { kind: "module"; name: Token; items: Item[] | null }
  | { kind: "foreignBlock"; qualifiers: Qualifiers; members: Item[] }
  | { kind: "use"; tree: UseTree }
  | { kind: "externCrate"; name: Token; rename: Token | null }
  /** The library may also write `macro`, whose name is scoped like that of any other item. */
  | { kind: "macroRules"; name: Token; rules: Token; isTextual: boolean }
  /** In the place of items or of statements. */
  | { kind: "macroCall"; call: MacroCall; hasSemicolon: boolean };

export type Item = ItemBody & {
  /** Outer ones, then inner ones. */
  attributes: Attribute[];
  visibility: Visibility | null;
  /** From the visibility up to the body. */
  header: Span;
  span: Span;
};

export type ItemOf<Kind extends Item["kind"]> = Item & { kind: Kind };
export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };
export type PatternOf<Kind extends Pattern["kind"]> = Pattern & { kind: Kind };
export type TypeOf<Kind extends Type["kind"]> = Type & { kind: Kind };
