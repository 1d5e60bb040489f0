/** The state of building one body, and the functions that append to its current block. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { JumpTarget, LetStatement, Local } from "../../hir/hir.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import type { Capture } from "../../typeck/results.ts";
import type { Context } from "../../types/context.ts";
import { UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { removeUnreachableBlocks } from "../graph.ts";
import {
  type BasicBlock,
  type BlockId,
  type LocalDecl,
  type LocalId,
  type MirBody,
  type MirOwner,
  type Operand,
  type Place,
  type Rvalue,
  START_BLOCK,
  type Statement,
  type Terminator,
} from "../mir.ts";
import { addTemporary } from "../places.ts";
import type { Expr } from "../thir/thir.ts";

export interface ScheduledDrop {
  kind: "value" | "storage";
  place: Place;
  /** The cleanup block that drops this value and then all that were scheduled before it, once it is made. */
  cleanup: BlockId | null;
}

export interface Scope {
  drops: ScheduledDrop[];
  holdsTemporaries: boolean;
  span: Span;
}

/** A block outside the scopes that are open, of which only the first `depth` stay open there. */
export interface Exit {
  depth: number;
  block: BlockId;
}

export interface BuildSettings {
  cx: Context;
  env: ParamEnv;
  owner: MirOwner;
  span: Span;
  /** Whether to emit what only the borrow checker reads. Running the library's code does not need it. */
  isChecked: boolean;
  /** In a promoted constant every temporary lives for ever, and arithmetic is not checked. */
  isPromoted: boolean;
  /** Evaluates an expression into a place that is not initialised. */
  into: (builder: Builder, destination: Place, expr: Expr) => void;
}

export interface Builder extends BuildSettings {
  locals: LocalDecl[];
  blocks: BasicBlock[];
  /** Where the next statement goes. */
  block: BlockId;
  scopes: Scope[];
  variables: Map<Local, LocalId>;
  /** The variables of the arms whose guards are being built. */
  guardRefs: Map<Local, LocalId>;
  /** `place` is where the captured value is found inside the closure's body. */
  upvars: { capture: Capture; place: Place }[];
  /** The variables of other bodies that this one mentions. See `variablePlace`. */
  outerVariables: Local[];
  extensionScopes: Map<LetStatement, Scope>;
  jumps: Map<JumpTarget, { breakTo: Exit; continueTo: Exit | null; destination: Place }>;
  returnBlock: BlockId;
  resumeBlock: BlockId | null;
  /** Takes the values of type `()` that nobody reads. */
  discard: Place | null;
}

export function createBuilder(settings: BuildSettings, returnType: Type): Builder {
  const { cx, env, owner, span, isChecked, isPromoted, into } = settings;
  const builder: Builder = {
    cx,
    env,
    owner,
    span,
    isChecked,
    isPromoted,
    into,
    locals: [],
    blocks: [],
    block: START_BLOCK,
    scopes: [],
    variables: new Map(),
    guardRefs: new Map(),
    upvars: [],
    outerVariables: [],
    extensionScopes: new Map(),
    jumps: new Map(),
    returnBlock: START_BLOCK,
    resumeBlock: null,
    discard: null,
  };
  addTemporary(builder, returnType, span);
  newBlock(builder);
  builder.returnBlock = newBlock(builder);
  at(builder.blocks, builder.returnBlock).terminator = { kind: "return", span: endOf(span) };
  return builder;
}

export function finishBody(builder: Builder, argumentCount: number): MirBody {
  const { owner, span, locals } = builder;
  goto(builder, builder.returnBlock, endOf(span));
  const upvars = builder.upvars.map(({ capture }) => capture);
  return { owner, span, locals, argumentCount, blocks: removeUnreachableBlocks(builder.blocks), upvars };
}

/** The closing brace or semicolon. */
export function endOf(span: Span): Span {
  return { ...span, start: Math.max(span.start, span.end - 1) };
}

export function discardPlace(builder: Builder): Place {
  builder.discard ??= addTemporary(builder, UNIT, builder.span);
  return builder.discard;
}

export function newBlock(builder: Builder, isCleanup = false): BlockId {
  return (
    builder.blocks.push({ statements: [], terminator: { kind: "unreachable", span: builder.span }, isCleanup }) - 1
  );
}

export function push(builder: Builder, statement: Statement): void {
  at(builder.blocks, builder.block).statements.push(statement);
}

/** For the statements that only the borrow checker reads. */
export function pushChecked(builder: Builder, statement: Statement): void {
  if (builder.isChecked) push(builder, statement);
}

export function assign(builder: Builder, place: Place, value: Rvalue, span: Span): void {
  push(builder, { kind: "assign", place, value, span });
}

export function assignOperand(builder: Builder, place: Place, operand: Operand, span: Span): void {
  assign(builder, place, { kind: "use", operand }, span);
}

export function assignTemporary(builder: Builder, value: Rvalue, type: Type, span: Span): Place {
  const temporary = addTemporary(builder, type, span);
  assign(builder, temporary, value, span);
  return temporary;
}

export function assignUnit(builder: Builder, place: Place, span: Span): void {
  if (place === builder.discard) return;
  assignOperand(builder, place, { kind: "constant", type: UNIT, value: { kind: "zeroSized" }, span }, span);
}

/** Ends the current block. The caller says where building goes on. */
export function terminate(builder: Builder, terminator: Terminator): void {
  at(builder.blocks, builder.block).terminator = terminator;
}

export function goto(builder: Builder, target: BlockId, span: Span): void {
  terminate(builder, { kind: "goto", target, span });
}

/** Ends the current block with a terminator that leads to a new one, in which building goes on. */
export function advance(builder: Builder, terminatorTo: (target: BlockId) => Terminator): void {
  const target = newBlock(builder);
  terminate(builder, terminatorTo(target));
  builder.block = target;
}

export function branch(builder: Builder, value: Operand, ifTrue: BlockId, ifFalse: BlockId, span: Span): void {
  terminate(builder, { kind: "switch", value, cases: [{ value: 0n, target: ifFalse }], otherwise: ifTrue, span });
}

/** What is built from here on cannot be reached, and is removed at the end. */
export function diverge(builder: Builder): void {
  builder.block = newBlock(builder);
}
