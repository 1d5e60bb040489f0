/** What type checking learns about a body and the closures in it. Types are normalised, with free regions erased. */
import type { Span } from "../../common/span.ts";
import type {
  BodyOwner,
  ClosureDef,
  ConstDef,
  Expression,
  FieldInit,
  FieldPattern,
  FunctionDef,
  LetStatement,
  Local,
  OpaqueDef,
  Pattern,
  StaticDef,
  VariantDef,
} from "../hir/hir.ts";
import type { GenericArgs, Type } from "../types/type.ts";

/** One implicit step applied to an expression's value. `target` is the type after it. */
export type Adjustment = { target: Type } & (
  | { kind: "neverToAny" }
  /** Through a reference or a `Box`. */
  | { kind: "deref" }
  /** `*Deref::deref(&value)` or `*DerefMut::deref_mut(&mut value)`. */
  | { kind: "overloadedDeref"; mutable: boolean }
  | { kind: "borrow"; mutable: boolean; isTwoPhase: boolean }
  | { kind: "rawBorrow"; mutable: boolean }
  /** Of a reference, a raw pointer or a struct that implements `CoerceUnsized`, such as `Box`, `Rc` and `Pin`. */
  | { kind: "unsize" }
  | { kind: "reifyFnPointer" | "closureFnPointer" | "unsafeFnPointer" | "mutToConstPointer" }
);

/** For a trait's member, `def` is the trait's own item, and `args` start with `Self`. */
export interface ItemRef<Def> {
  def: Def;
  args: GenericArgs;
}

/** Types as the user wrote them, with their regions, and not normalised. Whatever was inferred has erased regions. */
export interface WrittenArgs {
  args: GenericArgs;
  /** The `T` of `T::item`, where the item belongs to an inherent impl, or of `Self { … }` and `Alias { … }`. */
  selfType: Type | null;
}

export type BindingMode = "move" | "ref" | "refMut";

/** A step from a captured variable to the part of it that is captured. `type` is the type after the step. */
export type CaptureProjection = { type: Type } & ({ kind: "deref" } | { kind: "field"; index: number });

export interface Capture {
  local: Local;
  projections: CaptureProjection[];
  /** `uniqueRef` borrows an immutable variable to write through the `&mut` in it. */
  mode: "move" | "ref" | "uniqueRef" | "refMut";
  /** The use that decided the mode. */
  span: Span;
}

export interface TypeckResults {
  owner: BodyOwner;
  /** If so the maps may have gaps, and no later phase looks at the body. */
  hasErrors: boolean;
  /** An expression's type is the one before its adjustments, and a pattern's the one after its `patternDerefs`. */
  types: Map<Expression | Pattern | Local, Type>;
  adjustments: Map<Expression, Adjustment[]>;
  /**
   * The function behind a method call, or behind an operator, index, dereference or call that is overloaded. Operands
   * that it takes by reference have a `borrow` adjustment. An overloaded call passes its arguments as one tuple.
   */
  callees: Map<Expression, ItemRef<FunctionDef>>;
  /** What the path of an expression or pattern names, `struct` forms included, unless it is a local or a parameter. */
  paths: Map<Expression | Pattern, ItemRef<FunctionDef | VariantDef | ConstDef | StaticDef>>;
  fieldIndexes: Map<Expression | FieldInit | FieldPattern, number>;
  /** For `offset_of!`: each type on the way, with the index of its field. */
  offsetPaths: Map<Expression, { container: Type; index: number }[]>;
  bindingModes: Map<Pattern, BindingMode>;
  /** The reference types that a pattern looks through by default binding modes, outermost first. */
  patternDerefs: Map<Pattern, Type[]>;
  /** The annotation of a `let`, the target of a cast, or a closure's signature as a function pointer, with its regions. */
  writtenTypes: Map<LetStatement | Expression, Type>;
  /** For the paths and method calls in which the user wrote a type. */
  writtenArgs: Map<Expression | Pattern, WrittenArgs>;
  /** The type of each closure and `async` block, and the value's type for a `const` block. */
  closureTypes: Map<ClosureDef, Type>;
  /** In the order of the closure type's `upvars`. */
  captures: Map<ClosureDef, Capture[]>;
  /** Within the body, the function's own opaque types are replaced by these, also in `returnType`. */
  hiddenTypes: Map<OpaqueDef, Type>;
  returnType: Type;
}
