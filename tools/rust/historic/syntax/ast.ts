/**
 * The syntax tree: one superset for all editions. The parser settles what a spelling means in its edition, so later
 * phases never see `tag` against `enum`. Later phases key tables by node, so no node appears twice in a tree.
 */
import type { Span } from "../../common/span.ts";
import type { HygieneMark, Literal, Token } from "./token.ts";

// Names, paths and attributes

export interface Name {
  text: string;
  span: Span;
  mark?: HygieneMark;
}

export interface PathSegment {
  name: Name;
  lifetimes: Name[];
  /** 2012's `name/&`, which gives a region without naming it. */
  hasUnnamedLifetime?: boolean;
  types: TypeNode[];
}

export interface Path {
  /**
   * `crate` is a leading `::`. Only expansions use the last two, which pass over privacy: `library` is the implicit
   * library's root, and `harness` the crate's own.
   */
  root: "relative" | "crate" | "library" | "harness";
  segments: PathSegment[];
  span: Span;
}

/** An attribute, or a nested part of one: `name`, `name = literal` or `name(list)`. */
export interface Attribute {
  name: string;
  value: Literal | null;
  list: Attribute[] | null;
  span: Span;
}

/** No invocation is left after expansion. */
export interface MacroCall {
  path: Path;
  /** `#name(…)` or `name!(…)`. */
  style: "pound" | "bang";
  /** As in `macro_rules! name`. */
  name: Name | null;
  /** Without the outer delimiters. */
  tokens: Token[];
  span: Span;
}

// Types

/** `const` is the pre-2014 "maybe mutable". */
export type Mutability = "immutable" | "mutable" | "const";

/** `~`, `@`, `&` and `*`. */
export type PointerSigil = "owned" | "managed" | "borrowed" | "raw";

/**
 * Where a function's environment lives. `stack` is `block`, `fn&` and `|T|`; `managed` is `lambda` and `fn@`;
 * `owned` is `fn~` and `proc`; `any` is the supertype that 2012 wrote `fn`.
 */
export type FunctionSigil = "bare" | "any" | "stack" | "managed" | "owned";

/**
 * How an argument is passed. The pre-2014 editions have `&&` reference, `++` value, `&` mutableReference, `-` move, `+`
 * copy, and a default that is inferred from the type. `owned` is the only mode of later ones: copy or move by type.
 */
export type ArgumentMode = "reference" | "value" | "mutableReference" | "move" | "copy" | "owned";

export type Purity = "impure" | "pure" | "unsafe";

export type TypeNode = { span: Span } & (
  | { kind: "unit" | "never" | "infer" }
  /** Primitives too. The pre-2014 bare `str` is an owned string, which is for type lowering to know. */
  | { kind: "path"; path: Path; bounds: Bound[] | null }
  /** Early `[mutable T]` and `~[mut T]` are an owned, mutable pointer to a `slice`. Lifetimes have no `'`. */
  | {
      kind: "pointer";
      sigil: PointerSigil;
      mutability: Mutability;
      lifetime: Name | null;
      target: TypeNode;
      /** In 2012's `str/~` and `~[T]` the sigil says where the string or vector lives, and adds no pointer. */
      isStorage: boolean;
      /** The size in 2012's `str/5`. */
      length?: Expression;
    }
  | { kind: "slice"; element: TypeNode }
  | { kind: "array"; element: TypeNode; length: Expression | null; mutability: Mutability }
  | { kind: "tuple"; elements: TypeNode[] }
  | { kind: "record"; fields: { name: Name; mutability: Mutability; type: TypeNode }[] }
  | {
      kind: "function";
      sigil: FunctionSigil;
      isOnce: boolean;
      /** The lifetimes that the type binds, as in `<'a>|&'a int|`. */
      lifetimes: Name[];
      /** What follows `:`, as in `||:'a + Send`; null when the default applies. */
      bounds: Bound[] | null;
      signature: SignatureNode;
    }
  | { kind: "object"; methods: { name: Name; signature: SignatureNode }[] }
  | { kind: "constrained"; base: TypeNode; constraints: ConstraintNode[] }
);

export type Bound =
  | { kind: "trait"; path: Path; span: Span }
  | { kind: "lifetime"; name: Name; span: Span }
  /** The pre-2014 kinds, which are keywords and not traits. */
  | { kind: "builtin"; name: "copy" | "send" | "const"; span: Span };

export interface TypeParameterNode {
  name: Name;
  bounds: Bound[];
  default: TypeNode | null;
  maybeUnsized: boolean;
}

export interface GenericsNode {
  /** 2012's `name/&` declares one called `self`. */
  lifetimes: Name[];
  types: TypeParameterNode[];
}

/** A typestate predicate on a signature or a type. `subject` is the `*` of a constrained type. */
export interface ConstraintNode {
  predicate: Path;
  arguments: ({ kind: "subject" } | { kind: "path"; path: Path } | { kind: "literal"; literal: Literal })[];
  span: Span;
}

export interface ParameterNode {
  /** A wildcard where the parameter has no name. */
  pattern: Pattern;
  type: TypeNode;
  /** Null when the mode is left to inference. */
  mode: ArgumentMode | null;
  span: Span;
}

/** 2011's `-> &T`, `-> &2 T` and `-> &!T`: the result is a part of an argument, and not a value of its own. */
export interface ResultAlias {
  /** Counted from 0. */
  parameter: number;
  /** With `!`: the part may be reached through something mutable. */
  isMutablyRooted: boolean;
}

export interface SignatureNode {
  parameters: ParameterNode[];
  /** When left out: `unit`, or `infer` for a closure with bars. */
  result: TypeNode;
  resultAlias?: ResultAlias;
  purity: Purity;
  /** Null for Rust's own calling convention. */
  abi: string | null;
  isVariadic: boolean;
  constraints: ConstraintNode[];
  span: Span;
}

// Patterns

export type Pattern = { span: Span } & (
  | { kind: "wildcard" }
  /** Binds a variable, unless the name resolves to a variant, a unit struct or a constant. */
  | { kind: "name"; name: Name; byReference: Mutability | null; isMutable: boolean; subpattern: Pattern | null }
  /** Also `a::b` and `none.`, with no elements. Null elements are `(*)` or `(..)`. */
  | { kind: "variant"; path: Path; elements: Pattern[] | null }
  /** A record pattern has no path. */
  | { kind: "fields"; path: Path | null; fields: { name: Name; pattern: Pattern }[]; hasRest: boolean }
  | { kind: "tuple"; elements: Pattern[] }
  | { kind: "pointer"; sigil: PointerSigil; target: Pattern }
  | { kind: "constant"; value: Expression }
  | { kind: "range"; low: Expression; high: Expression }
  | { kind: "vector"; before: Pattern[]; rest: Pattern | null; after: Pattern[] }
);

// Expressions

export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** `>>` shifts by the sign of its type. Where an edition chose by operator, the parser gives one of the last two. */
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | "lsr" | "asr";

export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

export interface FieldInitializer {
  name: Name;
  mutability: Mutability;
  value: Expression;
}

export interface Arm {
  attributes: Attribute[];
  patterns: Pattern[];
  guard: Expression | null;
  body: Expression;
}

export interface ObjectField {
  /** Always a `name` pattern. */
  pattern: Pattern;
  type: TypeNode;
  value: Expression;
}

export interface ObjectMethod {
  name: Name;
  /** A `name` pattern for `self`. */
  self: Pattern;
  signature: SignatureNode;
  body: Block;
}

export type Expression = { span: Span } & (
  | { kind: "literal"; literal: Literal }
  | { kind: "path"; path: Path }
  | { kind: "parenthesized"; inner: Expression }
  | { kind: "tuple"; elements: Expression[] }
  /** Fixed-size. Up to 2012-07, a plain `[1, 2]` comes wrapped in an owned `store`. */
  | { kind: "vector"; elements: Expression[]; mutability: Mutability }
  | { kind: "repeat"; element: Expression; count: Expression }
  /** A vector or string literal with its storage: `~[1]`, `&mut [1]`, `"a"/@`. */
  | { kind: "store"; storage: "owned" | "managed" | "borrowed" | "fixed"; mutability: Mutability; literal: Expression }
  /** A record has no path. */
  | { kind: "fields"; path: Path | null; fields: FieldInitializer[]; base: Expression | null }
  /** `~x`, `@mut x` and `box x`; `box(place) x` has a place. */
  | {
      kind: "allocate";
      sigil: "owned" | "managed";
      mutability: Mutability;
      place: Expression | null;
      value: Expression;
    }
  | { kind: "borrow"; mutability: Mutability; operand: Expression }
  | { kind: "unary"; operator: "-" | "!" | "*"; operand: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
  | { kind: "cast"; operand: Expression; type: TypeNode }
  /** `a <- b` assigns a `move`. */
  | { kind: "assign"; operator: ArithmeticOperator | null; target: Expression; value: Expression }
  | { kind: "swap"; left: Expression; right: Expression }
  | { kind: "copy" | "move"; operand: Expression }
  | { kind: "field"; base: Expression; name: Name; types: TypeNode[] }
  | { kind: "index"; base: Expression; index: Expression }
  /** `do` and `for` are calls whose last argument is a closure with a `sugar`. */
  | { kind: "call"; callee: Expression; arguments: Expression[] }
  /** Every `a.b(…)`. Up to 2012-07 `b` may turn out to be a field that holds a function. */
  | { kind: "methodCall"; receiver: Expression; name: Name; types: TypeNode[]; arguments: Expression[] }
  /** Null arguments are `_`. */
  | { kind: "bind"; callee: Expression; arguments: (Expression | null)[] }
  | {
      kind: "closure";
      /** Null when the expected type decides. */
      sigil: FunctionSigil | null;
      isOnce: boolean;
      sugar: "do" | "for" | "trailing" | null;
      /** Each is a path to one local. */
      captures: { mode: "copy" | "move"; path: Path }[];
      signature: SignatureNode;
      body: Block;
    }
  /** An `obj` item is parsed into a type alias and a function that returns one of these. */
  | { kind: "object"; fields: ObjectField[]; methods: ObjectMethod[]; inner: Expression | null }
  | { kind: "block"; block: Block }
  /** Also `?:`. In `if check p(x)` the condition is a `check` of mode `test`. */
  | { kind: "if"; condition: Expression; consequent: Block; alternative: Expression | null }
  /** `alt check` is not required to be exhaustive. */
  | { kind: "match"; scrutinee: Expression; arms: Arm[]; isChecked: boolean }
  | { kind: "while" | "doWhile"; condition: Expression; body: Block }
  | { kind: "loop"; label: Name | null; body: Block }
  /** Over a vector or string. Where `for` is over an iterator, expansion turns it into a `loop`. */
  | { kind: "for"; label: Name | null; pattern: Pattern; type: TypeNode | null; sequence: Expression; body: Block }
  | { kind: "break" | "continue"; label: Name | null }
  | { kind: "return"; value: Expression | null; isTailCall: boolean }
  | { kind: "fail"; message: Expression | null }
  /** For `log x` and `log_err x` the parser supplies the level as a `u32` literal. */
  | { kind: "log"; level: Expression; value: Expression }
  | { kind: "assert"; condition: Expression }
  | { kind: "check"; mode: "check" | "claim" | "test"; predicate: Expression }
  | { kind: "macro"; call: MacroCall }
);

export type Statement = {
  span: Span;
} /** `let a, b;` is two of these. `let mut x` marks its `name` patterns; `let &x` makes them `byReference`. */ & (
  | { kind: "let"; pattern: Pattern; type: TypeNode | null; value: Expression | null }
  | { kind: "item"; item: Item }
  | { kind: "expression"; expression: Expression; hasSemicolon: boolean }
  | { kind: "macro"; call: MacroCall; hasSemicolon: boolean }
  /** Where a macro was defined, which fixes the locals that its text can see. */
  | { kind: "macroDefinition"; macro: object }
);

export interface Block {
  kind: "block";
  rules: "default" | "unsafe" | "unchecked";
  statements: Statement[];
  tail: Expression | null;
  span: Span;
}

/** A library function's body, which is parsed and expanded only if a program needs it. */
export interface DeferredBlock {
  kind: "deferred";
  force: () => Block;
}

// Items

export type Visibility = "public" | "private" | "inherited";

export interface ItemHeader {
  /** Outer and inner ones together. */
  attributes: Attribute[];
  visibility: Visibility;
  span: Span;
}

export interface SelfParameter {
  /** `implicit` is the pre-2014 undeclared `self`, which is passed by reference. */
  kind: "implicit" | "value" | "borrowed" | "owned";
  mutability: Mutability;
  lifetime: Name | null;
  /** A `name` pattern for `self`. */
  pattern: Pattern;
}

export interface FunctionItem extends ItemHeader {
  kind: "function";
  name: Name;
  generics: GenericsNode;
  self: SelfParameter | null;
  signature: SignatureNode;
  /** Null for foreign functions and required methods. */
  body: Block | DeferredBlock | null;
}

/** `const` and `static`. A foreign one has no value. */
export interface StaticItem extends ItemHeader {
  kind: "static";
  name: Name;
  isMutable: boolean;
  type: TypeNode;
  value: Expression | null;
}

/** A foreign type has no `type`. */
export interface AliasItem extends ItemHeader {
  kind: "alias";
  name: Name;
  generics: GenericsNode;
  type: TypeNode | null;
}

export interface FieldNode extends ItemHeader {
  /** Null in a tuple-like shape. */
  name: Name | null;
  isMutable: boolean;
  type: TypeNode;
}

export interface Shape {
  style: "unit" | "tuple" | "named";
  fields: FieldNode[];
}

export interface VariantNode extends ItemHeader {
  name: Name;
  shape: Shape;
  discriminant: Expression | null;
}

export interface EnumItem extends ItemHeader {
  kind: "enum";
  name: Name;
  generics: GenericsNode;
  variants: VariantNode[];
}

/** A `struct`, or one of its forerunners: a `class`, or a `resource` with its one unnamed field. */
export interface StructItem extends ItemHeader {
  kind: "struct";
  form: "struct" | "class" | "resource";
  name: Name;
  generics: GenericsNode;
  shape: Shape;
  /** A class's `new`, which fills in its implicit `self`. Its signature's result is `unit`. */
  initializer: FunctionItem | null;
  /** A class's `drop` has an implicit `self`; a resource's body has the field as its one parameter. */
  destructor: FunctionItem | null;
  methods: FunctionItem[];
  traits: Path[];
  /** Only a `virtual struct` can be another's parent. */
  isVirtual: boolean;
  /** In `struct A : B`. Resolution puts its fields in front of those in `shape`. */
  parent: Path | null;
}

export interface MethodList {
  /** Empty if they are deferred. */
  methods: FunctionItem[];
  /** The library's methods are parsed and expanded only if a program needs one of their trait or impl. */
  deferredMethods?: () => FunctionItem[];
}

export interface TraitItem extends ItemHeader, MethodList {
  kind: "trait";
  name: Name;
  generics: GenericsNode;
  supertraits: Bound[];
  maybeUnsized: boolean;
}

export interface ImplItem extends ItemHeader, MethodList {
  kind: "impl";
  /** Where impls are imported by name: its own, or else its interface's. */
  name: Name | null;
  generics: GenericsNode;
  trait: Path | null;
  selfType: TypeNode;
  isDerived?: boolean;
}

export interface ModuleItem extends ItemHeader {
  kind: "module";
  name: Name;
  /** Null for `mod name;` until expansion has loaded the file. */
  items: Item[] | null;
}

/** A named one is a module; the items of an unnamed one belong to the module around it. */
export interface ForeignItem extends ItemHeader {
  kind: "foreign";
  name: Name | null;
  abi: string;
  items: Item[];
}

/** `use std;` or `extern crate std;`. */
export interface CrateItem extends ItemHeader {
  kind: "crate";
  name: Name;
  crateName: string;
  /** What `use name (key = "value")` asks of the crate's `#[link]` attribute. */
  requirements: Attribute[];
}

/** One per imported name: `import a::{b, c}` is two. A glob has no name, and its path is the module's. */
export interface ImportItem extends ItemHeader {
  kind: "import";
  name: Name | null;
  path: Path;
}

/** One per exported name. `variants` is the list of `export e::{a, b}`, and null for a plain name. */
export interface ExportItem extends ItemHeader {
  kind: "export";
  path: Path;
  isGlob: boolean;
  variants: Name[] | null;
}

export interface MacroItem extends ItemHeader {
  kind: "macro";
  call: MacroCall;
}

export type Item =
  | FunctionItem
  | StaticItem
  | AliasItem
  | EnumItem
  | StructItem
  | TraitItem
  | ImplItem
  | ModuleItem
  | ForeignItem
  | CrateItem
  | ImportItem
  | ExportItem
  | MacroItem;

/** A use of something that a crate must ask for with `#![feature(…)]`. */
export interface GatedUse {
  feature: string;
  span: Span;
}

/** A whole crate, or the contents of a module's file. */
export interface CrateNode {
  attributes: Attribute[];
  items: Item[];
  gatedUses: GatedUse[];
  span: Span;
}
