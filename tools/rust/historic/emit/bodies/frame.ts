/** What the translation of one body carries along. */
import type { Edition } from "../../editions/edition.ts";
import type { LastUses } from "../../flow/last-use.ts";
import type { StaticDefinition } from "../../resolve/definitions.ts";
import type { Instantiation, Type } from "../../types/type.ts";
import type { Body, Closure, Expression, LoopTarget, Variable } from "../../types/typed.ts";
import type { Instance } from "../code/instances.ts";
import type { Code, Routine, Unit } from "../code/unit.ts";
import type { Writer } from "../code/writer.ts";
import type { Place } from "../values/places.ts";

/** The variable that a result is assigned to, or null if it is not wanted and needs no dropping. */
export type Destination = string | null;

/** Expressions nest, so the modules for their kinds reach each other through this and not through imports. */
export interface Translator {
  value: (frame: Frame, expression: Expression) => Code;
  into: (frame: Frame, expression: Expression, destination: Destination) => void;
  staticPlace: (unit: Unit, definition: StaticDefinition) => Place;
}

/** One attempt at a body with one set of type arguments. Its closures share it. */
export interface BodyContext {
  translator: Translator;
  body: Body;
  /** The edition of the crate that the body belongs to. */
  edition: Edition;
  instance: Instance | null;
  concrete: (type: Type) => Type;
  instantiate: (instantiation: Instantiation) => Instantiation;
  lastUses: LastUses;
  /** The variables and temporaries that need a slot. An attempt that adds to these has to be repeated. */
  promoted: Set<object>;
  /** The 64-bit variables that an earlier attempt at this body found must always be bigints. */
  widened: Set<object>;
  places: Map<Variable, Place>;
  /** The parameters of an inlined function that stand for closures which are never made. */
  inlinedClosures: Map<Variable, InlinedClosure>;
}

export interface InlinedClosure {
  closure: Closure;
  /** The context of the body in which the closure was written. */
  context: BodyContext;
}

/** A JavaScript variable whose value is dropped at the end of a scope. */
export interface Owned {
  name: string;
  type: Type;
  isCell: boolean;
}

export interface Scope {
  owned: Owned[];
  endsTemporaries: boolean;
}

export interface Loop {
  breakLabel: string;
  continueLabel: string;
  /** How many scopes are outside it. */
  depth: number;
}

interface Inlining {
  /** Whether it shares the JavaScript function of another frame. */
  isInline: boolean;
  /** How many inlined calls are around it. A closure goes on counting, so that recursion through one ends too. */
  depth: number;
  /** How much inlining has added to the outermost function so far. */
  spent: { size: number };
  /** Where a `return` goes, with the number of scopes that are outside the call. */
  exit: { label: string; result: string; depth: number } | null;
}

/** A body or a closure. It has a JavaScript function to itself, or shares that of the frame that it is inlined in. */
export interface Frame extends Writer {
  context: BodyContext;
  scopes: Scope[];
  /** Every value that the frame ever owns, in order, for unwinding. */
  owned: Owned[];
  loops: Map<LoopTarget, Loop>;
  /** The temporaries that a `let` keeps until the end of its block. */
  extended: Map<Expression, Scope>;
  /** Set in the closure that is the body of a `for`. */
  enclosing: Frame | null;
  /** Where the body of a `for` leaves what this function is to return, in a cell. */
  earlyResult: string | null;
  /** The `for` body that was just made may return, which the call that takes it has to check. */
  awaitsEarlyResult: boolean;
  /** What a bare `return` gives. */
  implicitResult: Variable | null;
  /** Holds the result while the epilogue that several `return`s share drops what the function owns. */
  epilogueResult: string | null;
  isInLoop: boolean;
  inlining: Inlining;
}

export function createFrame(unit: Unit, routine: Routine, context: BodyContext): Frame {
  return {
    unit,
    routine,
    lines: [],
    locals: [],
    assigned: [],
    blamed: null,
    context,
    scopes: [],
    owned: [],
    loops: new Map(),
    extended: new Map(),
    enclosing: null,
    earlyResult: null,
    awaitsEarlyResult: false,
    implicitResult: null,
    epilogueResult: null,
    isInLoop: false,
    inlining: { isInline: false, depth: 0, spent: { size: 0 }, exit: null },
  };
}

export function typeOf(frame: Frame, { type }: { type: Type }): Type {
  return frame.context.concrete(type);
}

/** Emits an expression and gives its value, which the caller then owns. */
export function evaluate(frame: Frame, expression: Expression): Code {
  return frame.context.translator.value(frame, expression);
}

export function evaluateInto(frame: Frame, expression: Expression, destination: Destination): void {
  frame.context.translator.into(frame, expression, destination);
}

/** Whether a managed box that is made here is freed when its task ends. */
export function tracksBoxes({ context, unit }: Frame): boolean {
  return !context.body.definition.crate.isLibrary || unit.rules.libraryBoxesAreLocal;
}
