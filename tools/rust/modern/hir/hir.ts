/**
 * The high-level intermediate representation: the program with macros expanded, names resolved, elided lifetimes
 * filled in and sugar lowered. It is never changed afterwards; later phases keep what they learn in maps beside it.
 * Definitions, signatures and bodies refer to each other, so their types share this file.
 */
import type { ModernEdition } from "../../common/editions.ts";
import type { Span } from "../../common/span.ts";
import type { Attribute } from "./attributes.ts";
import type { BinaryOperator, Literal, PrimitiveName, UnaryOperator } from "./primitives.ts";

export interface Crate {
  name: string;
  edition: ModernEdition;
  /** One of `core`, `alloc` and `std`, whose definitions outlive a compilation. */
  isLibrary: boolean;
}

// Definitions

interface Def<Kind extends string, Item> {
  kind: Kind;
  /** Unique among all definitions and generic parameters. */
  id: number;
  /** Empty for impls, closures, opaque types and anonymous constants. */
  name: string;
  /** The module, impl, trait, type or body owner around it. Null for a crate's root. */
  parent: Definition | null;
  crate: Crate;
  /** The header, without attributes and body. */
  span: Span;
  /** The module within which it can be named, or null if it is `pub`. */
  visibleIn: ModuleDef | null;
  attributes: () => readonly Attribute[];
  /** Lowers the item at the first call, so that the library costs only what a program uses. */
  item: () => Item;
}

export interface ModuleDef extends Def<"module", null> {}
export interface AdtDef extends Def<"adt", AdtItem> {}
/** A struct or union has one variant of the same name. The parent is the `AdtDef`. It also stands for the constructor. */
export interface VariantDef extends Def<"variant", VariantItem> {}
export interface TraitDef extends Def<"trait", TraitItem> {}
export interface ImplDef extends Def<"impl", ImplItem> {}
/** Free, associated or foreign: the parent tells. */
export interface FunctionDef extends Def<"function", FunctionItem> {}
/** Free or associated. */
export interface ConstDef extends Def<"const", ConstItem> {}
export interface StaticDef extends Def<"static", StaticItem> {}
/** A free alias or an associated type. */
export interface AliasDef extends Def<"alias", AliasItem> {}
/** An `impl Trait` in a return type, or the future of an `async fn`. The parent is the function. */
export interface OpaqueDef extends Def<"opaque", OpaqueItem> {}
/** An array length, const argument or discriminant. */
export interface AnonConstDef extends Def<"anonConst", { body: Body }> {}
/** A closure, `async` block or `const` block. It is type-checked with the body around it, whose owner is its parent. */
export interface ClosureDef extends Def<"closure", ClosureItem> {}

export type AssociatedDef = FunctionDef | ConstDef | AliasDef;
export type BodyOwner = FunctionDef | ConstDef | StaticDef | AnonConstDef;
export type Definition =
  | ModuleDef
  | AdtDef
  | VariantDef
  | TraitDef
  | ImplDef
  | AssociatedDef
  | StaticDef
  | OpaqueDef
  | AnonConstDef
  | ClosureDef;

export interface AdtItem {
  keyword: "struct" | "enum" | "union";
  generics: Generics;
  variants: VariantDef[];
}

export interface VariantItem {
  index: number;
  shape: "unit" | "tuple" | "named";
  fields: Field[];
  discriminant: AnonConstDef | null;
}

export interface Field {
  /** `0`, `1` and so on in a tuple variant. */
  name: string;
  type: TypeNode;
  visibleIn: ModuleDef | null;
  span: Span;
}

export interface TraitItem {
  isUnsafe: boolean;
  isAuto: boolean;
  /** Its first parameter is `Self`, and the supertraits are predicates on that. */
  generics: Generics;
  members: AssociatedDef[];
}

export interface ImplItem {
  isUnsafe: boolean;
  isNegative: boolean;
  generics: Generics;
  trait: ResolvedPath | null;
  selfType: TypeNode;
  members: AssociatedDef[];
}

export interface FunctionItem {
  generics: Generics;
  /** With the type of `self` first, spelled out. */
  inputs: TypeNode[];
  /** Null where none is written. For an `async fn` it is the opaque future, and the body is an `async move` block. */
  output: TypeNode | null;
  hasSelf: boolean;
  isConst: boolean;
  isAsync: boolean;
  isUnsafe: boolean;
  /** Declared in an `extern` block. */
  isForeign: boolean;
  isVariadic: boolean;
  /** `Rust` unless it is `extern`. */
  abi: string;
  /** Lowers the body at the first call. */
  body: (() => Body) | null;
}

export interface ConstItem {
  type: TypeNode;
  body: (() => Body) | null;
}

export interface StaticItem extends ConstItem {
  mutable: boolean;
  /** Declared in an `extern` block without `safe`. */
  isUnsafe: boolean;
}

export interface AliasItem {
  generics: Generics;
  /** Of an associated type in a trait. */
  bounds: Bound[];
  type: TypeNode | null;
}

export interface OpaqueItem {
  bounds: Bound[];
  /** The parameters of a `use<…>` bound. */
  captures: GenericParam[] | null;
  isAsyncFunction: boolean;
}

export interface ClosureItem {
  form: "closure" | "asyncBlock" | "constBlock";
  isMove: boolean;
  /** An `async ||` closure, whose body is an `async` block. */
  isAsync: boolean;
  /** From `for<…>`. Elided lifetimes in the signature are `infer`. */
  bound: GenericParam[];
  /** An `infer` node where a parameter has no annotation. */
  inputs: TypeNode[];
  output: TypeNode | null;
  body: Body;
}

// Generics and types

export interface GenericParam {
  kind: "lifetime" | "type" | "const";
  id: number;
  /** With the quote of a lifetime. An elided one is `'_`, and an `impl Trait` argument has its text. */
  name: string;
  span: Span;
  /** The item that declares it, or in which its `for<…>`, function pointer or `Fn(…)` stands. */
  owner: Definition;
  origin: "declared" | "elided" | "implTrait" | "self" | "binder";
  /** A `const` node for a const parameter. */
  default: TypeNode | null;
  constType: TypeNode | null;
  /** Marked `#[may_dangle]`, in a `Drop` impl of the library. */
  mayDangle: boolean;
}

export interface Generics {
  /** `Self` of a trait, then lifetimes with the elided ones last, then the others with `impl Trait` arguments last. */
  params: GenericParam[];
  /** Bounds on parameters as well as `where` clauses. */
  predicates: WherePredicate[];
  span: Span;
}

export type WherePredicate =
  | { kind: "type"; bound: GenericParam[]; type: TypeNode; bounds: Bound[]; span: Span }
  | { kind: "lifetime"; lifetime: Lifetime; bounds: Lifetime[]; span: Span };

export interface TraitBound {
  kind: "trait";
  /** From `for<…>`, and the lifetimes elided in `Fn(…)`. */
  bound: GenericParam[];
  path: ResolvedPath;
  /** `?Sized` */
  isMaybe: boolean;
  span: Span;
}

export type Bound = TraitBound | Lifetime;

export interface Lifetime {
  kind: "lifetime";
  /** `infer` where it is elided in a body, and `error` after a reported error. */
  target: GenericParam | "static" | "infer" | "error";
  span: Span;
}

export type TypeNode = { span: Span } & (
  | { kind: "path"; path: Path }
  | { kind: "ref"; lifetime: Lifetime; mutable: boolean; target: TypeNode }
  | { kind: "pointer"; mutable: boolean; target: TypeNode }
  | { kind: "slice"; element: TypeNode }
  | { kind: "array"; element: TypeNode; length: TypeNode }
  | { kind: "tuple"; elements: TypeNode[] }
  | {
      kind: "fnPointer";
      bound: GenericParam[];
      inputs: TypeNode[];
      output: TypeNode | null;
      isUnsafe: boolean;
      isVariadic: boolean;
      abi: string;
    }
  /** Also a bare trait before edition 2021. The lifetime is null where the default bound applies. */
  | { kind: "dyn"; bounds: TraitBound[]; lifetime: Lifetime | null }
  | { kind: "opaque"; def: OpaqueDef }
  /** A constant where a generic argument or length stands. A bare const parameter is a `path` instead. */
  | { kind: "const"; def: AnonConstDef }
  | { kind: "never" | "infer" | "error" }
);

// Paths

export type Resolution =
  /** In an expression or pattern, the name of a tuple or unit struct resolves to its `VariantDef`. */
  | { kind: "definition"; def: Definition }
  | { kind: "local"; local: Local }
  /** Also `Self` in a trait. */
  | { kind: "param"; param: GenericParam }
  | { kind: "primitive"; name: PrimitiveName }
  /** `Self` in an impl or in a type's own definition, as a type or as a constructor. */
  | { kind: "self"; owner: ImplDef | AdtDef }
  | { kind: "error" };

export interface Segment {
  name: string;
  span: Span;
  /** What the path up to here names. Null in a method call and after a type. */
  def: Definition | null;
  /** Elided ones are filled in, except in an expression or pattern, where the list stays empty. */
  lifetimes: Lifetime[];
  /** Types and constants. `Fn(A, B) -> C` becomes `Fn<(A, B), Output = C>`. */
  args: TypeNode[];
  constraints: Constraint[];
  isParenthesized: boolean;
}

/** `Item = T` or `Item: Bound` */
export interface Constraint {
  segment: Segment;
  type: TypeNode | null;
  bounds: Bound[];
  span: Span;
}

/** `a::b::C`, `Trait::item` or `<T as Trait>::item`. The compiler's own paths may have a single segment. */
export interface ResolvedPath {
  kind: "resolved";
  resolution: Resolution;
  selfType: TypeNode | null;
  segments: Segment[];
  span: Span;
}

/** `T::item` or `<T>::item`, which only types can resolve. */
export interface TypeRelativePath {
  kind: "typeRelative";
  base: TypeNode;
  segment: Segment;
  scope: TraitScope;
  span: Span;
}

export type Path = ResolvedPath | TypeRelativePath;

export interface TraitScope {
  /** The traits in scope that have a member of this name. Inside a trait or its impl, that trait counts. */
  traitsWith: (name: string) => readonly TraitDef[];
  /** Records that a trait's import was needed. */
  markUsed: (trait: TraitDef) => void;
}

// Bodies

export interface Body {
  params: Pattern[];
  value: Expression;
}

/** A variable. The alternatives of an or-pattern share one. */
export interface Local {
  name: string;
  span: Span;
  /** Written with `mut`. */
  mutable: boolean;
  /** The body that declares it, which tells a closure what it captures. */
  owner: BodyOwner | ClosureDef;
}

/** What `break` and `continue` refer to: a loop or a labelled block. */
export interface JumpTarget {
  label: string | null;
}

export interface Block {
  kind: "block";
  span: Span;
  statements: Statement[];
  tail: Expression | null;
  target: JumpTarget | null;
  /** `compiler` in lowered code, such as the polling of `.await`. */
  unsafety: "user" | "compiler" | null;
}

export interface LetStatement {
  kind: "let";
  span: Span;
  pattern: Pattern;
  type: TypeNode | null;
  value: Expression | null;
  otherwise: Block | null;
}

export type Statement = LetStatement | { kind: "expression"; span: Span; value: Expression; hasSemicolon: boolean };

export interface Arm {
  pattern: Pattern;
  guard: Expression | null;
  body: Expression;
  span: Span;
}

export interface FieldInit {
  name: string;
  value: Expression;
  span: Span;
}

/**
 * `while`, `for`, `?`, `.await`, ranges, destructuring assignment and `format_args!` are lowered to these forms as
 * rustc lowers them. Parentheses are gone.
 */
export type Expression =
  | Block
  | ({ span: Span } & (
      | { kind: "literal"; literal: Literal }
      | { kind: "path"; path: Path }
      | { kind: "call"; callee: Expression; args: Expression[] }
      | { kind: "methodCall"; receiver: Expression; segment: Segment; args: Expression[]; scope: TraitScope }
      | { kind: "field"; base: Expression; name: string; nameSpan: Span }
      | { kind: "index"; base: Expression; index: Expression }
      | { kind: "unary"; operator: UnaryOperator; operand: Expression }
      | { kind: "deref"; operand: Expression }
      | { kind: "borrow"; mutable: boolean; isRaw: boolean; operand: Expression }
      | { kind: "binary"; operator: BinaryOperator; operatorSpan: Span; left: Expression; right: Expression }
      | { kind: "logical"; operator: "&&" | "||"; left: Expression; right: Expression }
      | { kind: "assign"; operatorSpan: Span; left: Expression; right: Expression }
      | { kind: "assignOperator"; operator: BinaryOperator; operatorSpan: Span; left: Expression; right: Expression }
      | { kind: "cast"; operand: Expression; type: TypeNode }
      | { kind: "tuple"; elements: Expression[] }
      | { kind: "array"; elements: Expression[] }
      | { kind: "repeat"; element: Expression; length: TypeNode }
      | { kind: "struct"; path: Path; fields: FieldInit[]; base: Expression | null }
      /** Only in a condition or guard, alone or in a chain of `&&`. */
      | { kind: "let"; pattern: Pattern; value: Expression }
      | { kind: "if"; condition: Expression; consequent: Block; alternative: Expression | null }
      | { kind: "match"; scrutinee: Expression; arms: Arm[]; source: MatchSource }
      | { kind: "loop"; body: Block; target: JumpTarget; source: "loop" | "while" | "for" }
      /** The target is null after a reported error. */
      | { kind: "break"; target: JumpTarget | null; value: Expression | null }
      | { kind: "continue"; target: JumpTarget | null }
      | { kind: "return"; value: Expression | null }
      | { kind: "closure"; def: ClosureDef }
      /** Drops the operand's temporaries at its end, as around a lowered `for`. */
      | { kind: "dropTemporaries"; operand: Expression }
      | { kind: "offsetOf"; container: TypeNode; fields: string[] }
      /** In a lowered `.await`: the `&mut Context` of the current poll, and the suspension that returns `Pending`. */
      | { kind: "taskContext" | "yield" }
      | { kind: "error" }
    ));

export type MatchSource = "match" | "for" | "try" | "await" | "formatArgs";

export interface FieldPattern {
  name: string;
  pattern: Pattern;
  span: Span;
}

export type Pattern = { span: Span } & (
  | { kind: "wildcard" | "error" }
  | { kind: "binding"; local: Local; byRef: "ref" | "refMut" | null; subpattern: Pattern | null }
  | { kind: "literal"; literal: Literal; isNegated: boolean }
  /** A constant, unit struct or unit variant. */
  | { kind: "path"; path: Path }
  /** Each end is a `literal` or a `path`. */
  | { kind: "range"; low: Pattern | null; high: Pattern | null; isInclusive: boolean }
  /** `restAt` counts the elements before `..`. */
  | { kind: "tuple"; elements: Pattern[]; restAt: number | null }
  | { kind: "tupleStruct"; path: Path; elements: Pattern[]; restAt: number | null }
  | { kind: "struct"; path: Path; fields: FieldPattern[]; hasRest: boolean }
  | { kind: "ref"; mutable: boolean; target: Pattern }
  /** `rest` is a wildcard for `..`, and a binding for `name @ ..`. */
  | { kind: "slice"; before: Pattern[]; rest: Pattern | null; after: Pattern[] }
  | { kind: "or"; alternatives: Pattern[] }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };
export type PatternOf<Kind extends Pattern["kind"]> = Pattern & { kind: Kind };
export type TypeNodeOf<Kind extends TypeNode["kind"]> = TypeNode & { kind: Kind };
