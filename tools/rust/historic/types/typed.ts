/**
 * A checked body: what the flow checks and the emitter read. Nothing is implicit in it. Method calls and overloaded
 * operators are calls; every automatic dereference, borrow and coercion is a node; no inference variable is left.
 *
 * `variable`, `static`, `field`, `index` and `dereference` are places. Where a place is used as a value it is copied
 * or moved, as the rules of the body's own crate say. Any other expression in a place's position is a temporary.
 */
import type { Span } from "../../common/span.ts";
import type {
  FunctionDefinition,
  ModuleDefinition,
  StaticDefinition,
  StructDefinition,
  VariantDefinition,
} from "../resolve/definitions.ts";
import type { ArgumentMode, ArithmeticOperator, ComparisonOperator, Mutability } from "../syntax/ast.ts";
import type { Evidence, FunctionType, Instantiation, Type } from "./type.ts";

export interface Variable {
  /** Unique within the body. */
  id: number;
  name: string;
  span: Span;
  type: Type;
  /** As declared. Whether that matters is a rule of the edition. */
  isMutable: boolean;
  origin: "let" | "parameter" | "match" | "loop" | "objectField" | "self";
  /** A parameter's mode. */
  mode: ArgumentMode | null;
}

/** Integers are bigints, floats and characters numbers, and `()` is null. */
export type ConstantValue = bigint | number | string | boolean | null;

export type Constructor = StructDefinition | VariantDefinition;

/**
 * `value` copies or moves the matched part into the variable. `reference` is `ref`: the variable is a borrowed
 * pointer. `alias` is the pre-2014 way: the variable has the part's own type and stands for that place.
 */
export type BindingMode = { kind: "value" } | { kind: "alias" } | { kind: "reference"; mutability: Mutability };

export type Pattern = { type: Type; span: Span } & (
  | { kind: "wildcard" }
  | { kind: "binding"; variable: Variable; mode: BindingMode; subpattern: Pattern | null }
  /** A tuple or record (no constructor), struct or variant. One pattern per field, in the type's order. */
  | { kind: "compound"; constructor: Constructor | null; fields: Pattern[] }
  | { kind: "dereference"; target: Pattern }
  /** A string constant's type is the pointer to `str`. Named constants are expanded into patterns. */
  | { kind: "constant"; value: ConstantValue }
  | { kind: "range"; low: bigint | number; high: bigint | number }
  /** Its type is an array or a slice, so pointers get a `dereference` first. `rest` has the slice type. */
  | { kind: "vector"; before: Pattern[]; rest: Pattern | null; after: Pattern[] }
);

export interface Parameter {
  pattern: Pattern;
  type: Type;
  mode: ArgumentMode;
  /** A closure parameter's type as written. A region that is left out is one that the closure's signature binds. */
  annotation: Type | null;
}

export interface Capture {
  variable: Variable;
  /** `copy` and `move` take the value when the closure is made; `byType` does whichever a plain use would. */
  mode: "reference" | "copy" | "move" | "byType";
  isExplicit: boolean;
  /** The capture clause, or else the first use. */
  span: Span;
}

/** The identity of a loop, which its `break`s and `continue`s share. */
export interface LoopTarget {
  id: number;
}

export interface Closure {
  parameters: Parameter[];
  resultAnnotation: Type | null;
  captures: Capture[];
  body: Expression;
  /**
   * Set for the body of a 2012 `for`. It gives true at its end and on `continue`, and false on `break`; a `return`
   * inside it leaves the nearest enclosing function or closure that is not such a body.
   */
  loop: LoopTarget | null;
}

export interface ObjectMethod {
  name: string;
  self: Variable;
  type: FunctionType;
  /** It reaches the object's fields as variables, captured by reference. */
  closure: Closure;
}

export interface Arm {
  patterns: Pattern[];
  guard: Expression | null;
  body: Expression;
}

/** How a call was written. `operator` includes `[]` and an overloaded dereference. */
export type CallForm = "call" | "method" | "operator";

export type Coercion =
  /** A pointer to an array becomes a pointer to a slice. */
  | { kind: "unsize" }
  /** Also for `as`. Up to 2012-07 the operand is a plain value, and this boxes it. */
  | { kind: "toObject"; evidence: Evidence }
  /** Between function sigils, as from a bare function to a closure. */
  | { kind: "function" }
  /** A borrowed pointer becomes a raw one. */
  | { kind: "toRaw" };

export type Expression = { type: Type; span: Span } /** A string literal's type says how it is stored. */ & (
  | { kind: "literal"; value: ConstantValue }
  | { kind: "variable"; variable: Variable }
  | { kind: "static"; definition: StaticDefinition }
  /** Of a tuple, record or struct. `*` on a resource or a single-variant enum is field 0. */
  | { kind: "field"; base: Expression; index: number; name: string }
  /** `base` is a place of an array, slice or `str` type. */
  | { kind: "index"; base: Expression; index: Expression }
  | { kind: "dereference"; pointer: Expression; isImplicit: boolean }
  /** A function or method, as a callee or a value. For a trait's method, the evidence chooses the code. */
  | {
      kind: "function";
      definition: FunctionDefinition;
      instantiation: Instantiation;
      /** The type arguments as written, in the places that they have in `instantiation`. */
      annotations: (Type | null)[];
    }
  /** A tuple-like constructor as a function value. */
  | { kind: "constructor"; constructor: Constructor }
  /** A tuple or record (no constructor), struct or variant. Fields are in the order written; `base` fills the rest. */
  | {
      kind: "compound";
      constructor: Constructor | null;
      fields: { index: number; value: Expression }[];
      base: Expression | null;
    }
  /** The type of these two is an array, or an owned or managed pointer to a slice. */
  | { kind: "vector"; elements: Expression[] }
  | { kind: "repeat"; element: Expression; count: number }
  | { kind: "allocate"; value: Expression }
  | { kind: "borrow"; mutability: Mutability; place: Expression; isImplicit: boolean }
  | { kind: "unary"; operator: "-" | "!"; operand: Expression }
  /** On scalars. The pre-2014 editions also add strings and vectors, and compare any type: that only reads the operands. */
  | { kind: "binary"; operator: ArithmeticOperator | ComparisonOperator; left: Expression; right: Expression }
  | { kind: "logical"; operator: "&&" | "||"; left: Expression; right: Expression }
  | { kind: "cast"; operand: Expression }
  /** `annotation` is the type written after `as`. */
  | { kind: "coerce"; coercion: Coercion; operand: Expression; annotation: Type | null }
  | { kind: "assign"; target: Expression; value: Expression }
  | { kind: "update"; operator: ArithmeticOperator; target: Expression; value: Expression }
  | { kind: "swap"; left: Expression; right: Expression }
  | { kind: "copy" | "move"; operand: Expression }
  /** The callee's type gives each argument's mode. A receiver is the first argument. */
  | { kind: "call"; form: CallForm; callee: Expression; arguments: Expression[] }
  /** Makes a managed closure. Also a method taken as a value, which binds its receiver. */
  | { kind: "bind"; callee: Expression; arguments: (Expression | null)[] }
  | { kind: "closure"; closure: Closure }
  | {
      kind: "object";
      fields: { variable: Variable; value: Expression }[];
      methods: ObjectMethod[];
      inner: Expression | null;
    }
  /** A method of an `object`, bound to it. */
  | { kind: "objectMethod"; object: Expression; name: string }
  | { kind: "block"; rules: "default" | "unsafe" | "unchecked"; statements: Statement[]; tail: Expression | null }
  | { kind: "if"; condition: Expression; consequent: Expression; alternative: Expression | null }
  | { kind: "match"; scrutinee: Expression; arms: Arm[]; isChecked: boolean }
  | { kind: "while" | "doWhile"; target: LoopTarget; condition: Expression; body: Expression }
  | { kind: "loop"; target: LoopTarget; body: Expression }
  /** `sequence` is a place of an array, slice or `str` type. */
  | { kind: "for"; target: LoopTarget; pattern: Pattern; sequence: Expression; body: Expression }
  | { kind: "break" | "continue"; target: LoopTarget }
  | { kind: "return"; value: Expression | null }
  | { kind: "fail"; message: Expression | null }
  /** Only reads `value`, and only if the level is on for `module`. */
  | { kind: "log"; level: Expression; value: Expression; module: ModuleDefinition }
  | { kind: "assert"; condition: Expression }
  /** `predicate` is a call. A `test` gives its result, and the other modes fail if it is false. */
  | { kind: "check"; mode: "check" | "claim" | "test"; predicate: Expression }
);

export type Statement =
  | { kind: "let"; pattern: Pattern; annotation: Type | null; value: Expression | null; span: Span }
  | { kind: "expression"; expression: Expression };

export interface Body {
  definition: FunctionDefinition | StaticDefinition;
  /** In the order of the signature, so `self` is the first. */
  parameters: Parameter[];
  /** In a class's initializer: `self`, which starts with no field set and is the result. */
  initializing: Variable | null;
  value: Expression;
  resultType: Type;
  /** Every variable, with those of closures. */
  variables: Variable[];
}
