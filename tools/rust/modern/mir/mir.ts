/**
 * The mid-level intermediate representation: a body as a graph of basic blocks, with every temporary, drop and unwind
 * edge spelled out. Types are in terms of the owner's generic parameters, normalised, with free regions erased.
 *
 * It comes in two phases. *Built* MIR is for the borrow checker: a `drop` there means "drop if initialised", and it has
 * the forms marked "built only". *Runtime* MIR is for code generation: every `drop` is unconditional, since drop flags
 * are ordinary `bool` locals, and an `async` block has become its `poll` function.
 */
import type { Span } from "../../common/span.ts";
import type { BodyOwner, ClosureDef, ConstDef, FunctionDef, Local, StaticDef, VariantDef } from "../hir/hir.ts";
import type { BinaryOperator, UnaryOperator } from "../hir/primitives.ts";
import type { BindingMode, Capture, WrittenArgs } from "../typeck/results.ts";
import type { GenericArgs, Type } from "../types/type.ts";

export type MirOwner = BodyOwner | ClosureDef;
/** An index into `MirBody.locals`. */
export type LocalId = number;
/** An index into `MirBody.blocks`. */
export type BlockId = number;

export const RETURN_LOCAL: LocalId = 0;
/** In a closure or `async` block: the value that holds the captures, or the reference to it. */
export const ENVIRONMENT_LOCAL: LocalId = 1;
export const START_BLOCK: BlockId = 0;

export interface MirBody {
  owner: MirOwner;
  span: Span;
  /**
   * The return place, then the arguments, then variables and temporaries. A closure's first argument is `&Self`,
   * `&mut Self` or `Self` according to its kind, and its declared parameters follow one by one, not as a tuple. A built
   * `async` block takes `Self` and `&mut Context`. A `const` block takes nothing.
   */
  locals: LocalDecl[];
  argumentCount: number;
  /** Every block is reachable from the first. */
  blocks: BasicBlock[];
  /** Capture `i` is field `i` of the closure type, and that field is a reference unless the mode is `move`. */
  upvars: readonly Capture[];
}

/**
 * A local with no `storageLive` lives throughout the body. In a constant, static or promoted, a local with no
 * `storageDead` lives for ever: its lifetime was extended, and the result may point to it.
 */
export interface LocalDecl {
  type: Type;
  /** Temporaries are mutable. */
  mutable: boolean;
  span: Span;
  info: LocalInfo;
}

export type LocalInfo =
  /** Also the return place, the environment and an argument whose pattern is more than a name. */
  | { kind: "temporary" }
  /** `isInitializedLater` marks `let x;`. */
  | { kind: "variable"; local: Local; mode: BindingMode; isInitializedLater: boolean }
  /** Inside a match guard, a variable is read through this shared reference to it. */
  | { kind: "guardRef"; local: Local }
  /** Holds the address of a static, which the place `*local` then denotes. */
  | { kind: "staticRef"; def: StaticDef }
  /** Holds the result of an overloaded `*x` or `x[i]`, where `x` has the type `container`. */
  | { kind: "overloadedPlace"; operator: "deref" | "index"; container: Type };

/** `type` is the type after the step. A `deref` is of a reference, a raw pointer or a `Box`, in both phases. */
export type Projection = { type: Type } & (
  | { kind: "deref" }
  /** Of a struct, union, tuple, closure or coroutine, or of an enum after a `downcast`. */
  | { kind: "field"; index: number }
  | { kind: "downcast"; variant: VariantDef }
  /** The bounds were already checked. */
  | { kind: "index"; local: LocalId }
  /** Element `offset`, or element `length - offset` if `fromEnd`. In an array, `fromEnd` is always false. */
  | { kind: "constantIndex"; offset: number; minLength: number; fromEnd: boolean }
  /** In a slice `fromEnd` is true, for `from..length - to`. In an array it is false, for the array `from..to`. */
  | { kind: "subslice"; from: number; to: number; fromEnd: boolean }
);

export interface Place {
  local: LocalId;
  projections: readonly Projection[];
}

/** What the user wrote, with its regions. Inferred parts have erased regions. */
export type UserType =
  | { kind: "type"; type: Type }
  /** The type of the item, or for a variant that of its enum or struct, with these arguments. */
  | { kind: "item"; def: FunctionDef | VariantDef | ConstDef; written: WrittenArgs };

export type ConstantValue =
  /** An integer with its sign, a `bool` as 0 or 1, or a `char` as its code point. */
  | { kind: "scalar"; value: bigint }
  /** Already rounded to the constant's type. */
  | { kind: "float"; value: number }
  | { kind: "string"; value: string }
  /** A reference to the bytes, of type `&[u8; N]`, `&[u8]` or `&CStr`. */
  | { kind: "bytes"; value: Uint8Array }
  /** A function item or `()`. */
  | { kind: "zeroSized" }
  /** For a trait's constant, `def` is the trait's own item, and `args` start with `Self`. */
  | { kind: "item"; def: ConstDef; args: GenericArgs }
  /** A `const { … }`. It has MIR of its own, in terms of the same generic parameters as the body around it. */
  | { kind: "constBlock"; def: ClosureDef }
  /** A const parameter, as a type of kind `param`. */
  | { kind: "param"; param: Type }
  /** The address, as `&T`, or as a raw pointer for a `static mut` or foreign static. */
  | { kind: "static"; def: StaticDef }
  /**
   * A reference to a constant expression that was promoted to static storage. `body` is runtime MIR that returns the
   * reference, in terms of the same generic parameters. It cannot panic or drop, and it outlives every region.
   * In built MIR, `copy` is a temporary that holds the same value, whose type has the lifetimes that the user wrote.
   */
  | { kind: "promoted"; body: MirBody; copy: Place | null };

export interface Constant {
  kind: "constant";
  type: Type;
  value: ConstantValue;
  span: Span;
  userType?: UserType;
}

export type Operand = { kind: "copy"; place: Place } | { kind: "move"; place: Place } | Constant;

export type BorrowKind =
  | "shared"
  | "mutable"
  /** Acts as a shared borrow until the temporary that holds it is first used. */
  | "twoPhase"
  /** A closure's capture in mode `uniqueRef`: exclusive, but the variable need not be `mut`. */
  | "unique"
  /** Built only. Keeps a guard from changing what a match tested: the place itself, or all inside it as well. */
  | "fakeShallow"
  | "fakeDeep";

export type CastKind =
  /** Between integers, floats, `bool` and `char`. */
  | "numeric"
  /** Between raw pointers, dropping the metadata if the target is thin, or from a function pointer to a raw one. */
  | "pointer"
  /** From a raw pointer or a function pointer. */
  | "pointerToInt"
  | "intToPointer"
  /** From `*const [T; N]` to `*const T`. */
  | "arrayToPointer"
  /** The rest are the adjustments of the same names. */
  | "unsize"
  | "reifyFnPointer"
  | "closureFnPointer"
  | "unsafeFnPointer"
  | "mutToConstPointer";

export type Rvalue =
  | { kind: "use"; operand: Operand }
  /** The length is in `type`. The operand is `Copy` or a constant, or the length is 1. */
  | { kind: "repeat"; operand: Operand; type: Type }
  | { kind: "ref"; borrow: BorrowKind; place: Place }
  | { kind: "rawPointer"; mutable: boolean; place: Place }
  /** Of an array or slice, as `usize`. */
  | { kind: "length"; place: Place }
  | { kind: "cast"; cast: CastKind; operand: Operand; type: Type }
  /** On primitives and pointers. Arithmetic wraps and shifts are masked: an `assert` before it does the checking. */
  | { kind: "binary"; operator: BinaryOperator; left: Operand; right: Operand }
  | { kind: "unary"; operator: UnaryOperator; operand: Operand }
  /** The position of an enum's variant in its declaration, as `u32`. Matches switch on this. */
  | { kind: "variantIndex"; place: Place }
  /** The declared discriminant, of the type `discriminantTypeOf(adt)`, for `as` casts. */
  | { kind: "discriminant"; place: Place }
  /**
   * An array, tuple, struct, variant, union, closure or coroutine, as `type` tells. `variant` is set for an ADT. A union
   * has the one operand for `unionField`. A coroutine's operands are its captures, and it starts in state 0.
   */
  | {
      kind: "aggregate";
      type: Type;
      variant: VariantDef | null;
      operands: Operand[];
      unionField?: number;
      userType?: UserType;
    }
  | { kind: "offsetOf"; path: readonly { container: Type; index: number }[] };

export type FakeReadCause = "let" | "matchedPlace" | "matchGuard" | "guardBinding" | "index";

export type Statement = { span: Span } & (
  | { kind: "assign"; place: Place; value: Rvalue }
  | { kind: "storageLive" | "storageDead"; local: LocalId }
  /** Built only. The place must be initialised, and what it borrows must still be alive. */
  | { kind: "fakeRead"; cause: FakeReadCause; place: Place }
  /** Built only. The place is named but not read, as in `let _ = place`. */
  | { kind: "placeMention"; place: Place }
  /**
   * Built only, and no use of the place. Its type is equal to, or a subtype or supertype of, the part of `userType` that
   * `path` leads to. The types in `path` have erased regions.
   */
  | {
      kind: "ascribe";
      place: Place;
      relation: "equal" | "subtype" | "supertype";
      userType: UserType;
      path: readonly Projection[];
    }
);

/** What an `assert` tests. Its operands are copies or constants, and its integer types are never generic. */
export type Check =
  /** `index < length`, or else `panic_bounds_check`. */
  | { kind: "bounds"; index: Operand; length: Operand }
  /** `+ - *` do not overflow; `/ %` have no zero divisor and do not overflow; `<< >>` shift by less than the width. */
  | { kind: "arithmetic"; operator: BinaryOperator; left: Operand; right: Operand }
  /** The operand is not its type's minimum. */
  | { kind: "negation"; operand: Operand };

/**
 * `unwind` is the cleanup block at which a panic goes on. Where it is null the panic leaves the function, except from
 * a cleanup block, where a second panic aborts.
 */
export type Terminator = { span: Span } & (
  | { kind: "goto"; target: BlockId }
  /** On an integer with its sign, a `bool` or a `char`. */
  | { kind: "switch"; value: Operand; cases: { value: bigint; target: BlockId }[]; otherwise: BlockId }
  | { kind: "return" }
  | { kind: "unreachable" }
  /** Ends a cleanup path: the panic goes on in the caller. */
  | { kind: "resume" }
  /** `isReplace` marks the drop of the old value before an assignment, which the user knows as that assignment. */
  | { kind: "drop"; place: Place; isReplace: boolean; target: BlockId; unwind: BlockId | null }
  /**
   * The callee is a function item, tuple constructors included, or a function pointer. `target` is null if it returns
   * `!`. `functionSpan` is what `#[track_caller]` reports: for a method call, it starts at the method's name.
   */
  | {
      kind: "call";
      callee: Operand;
      args: Operand[];
      destination: Place;
      target: BlockId | null;
      unwind: BlockId | null;
      functionSpan: Span;
      source: "call" | "method" | "operator" | "pattern";
    }
  | { kind: "assert"; check: Check; target: BlockId; unwind: BlockId | null }
  /** Built only. Goes to `target`, but the borrow checker must allow for `imaginary`, such as the next match arm. */
  | { kind: "falseEdge"; target: BlockId; imaginary: BlockId }
  /** Built only. Goes to `target`, but gives even an endless loop a way out. */
  | { kind: "falseUnwind"; target: BlockId; unwind: BlockId | null }
  /** Built only. Suspends an `async` block. It goes on at `target`, or at `drop` if the future is dropped instead. */
  | { kind: "yield"; target: BlockId; drop: BlockId | null }
  /** Built only. Ends the path on which a suspended `async` block is dropped. */
  | { kind: "coroutineDrop" }
);

export interface BasicBlock {
  statements: Statement[];
  terminator: Terminator;
  /** Runs only while a panic unwinds. */
  isCleanup: boolean;
}

export type TerminatorOf<Kind extends Terminator["kind"]> = Terminator & { kind: Kind };
export type RvalueOf<Kind extends Rvalue["kind"]> = Rvalue & { kind: Kind };
