/** Translates the blocks of runtime MIR. */
import type { Span } from "../../common/span.ts";
import { at, bug } from "../diagnostics/diagnostic.ts";
import { type Block, jumpTo, terminator } from "../lir/lir.ts";
import {
  type BasicBlock,
  type BlockId,
  type MirBody,
  type Operand,
  RETURN_LOCAL,
  START_BLOCK,
  type Terminator,
  type TerminatorOf,
} from "../mir/mir.ts";
import { placeType } from "../mir/places.ts";
import type { GenericArgs } from "../types/type.ts";
import { emitReturn } from "./abi.ts";
import { abortBlock, addParam, type Builder, newBlock, terminate } from "./builder.ts";
import { callValue } from "./calls.ts";
import { emitCheck } from "./checks.ts";
import { dropPlace, hasDropGlue } from "./drops.ts";
import { enterFrame, type Frame, layoutIn, localIn, operandIn, placeIn } from "./frame.ts";
import { compare, integerConstant, integerTypeOf } from "./integers.ts";
import { refuseUnfaithfulSize } from "./observed-sizes.ts";
import { copyToSlot, type Place, read } from "./places.ts";
import { emitAssignment } from "./rvalues.ts";

interface Translation {
  frame: Frame;
  /** Made when an edge first leads there, so that the cleanup after a needless drop is never translated. */
  blocks: (Block | undefined)[];
  pending: BlockId[];
  abort: Block | null;
}

export function emitBody(b: Builder, body: MirBody, args: GenericArgs, tracksCaller = false): void {
  b.span = body.span;
  const state: Translation = { frame: enterFrame(b, body, args), blocks: [], pending: [], abort: null };
  if (tracksCaller) b.callerLocation = addParam(b, "i64");
  b.block.terminator = jumpTo(blockFor(state, START_BLOCK));
  for (let id = state.pending.pop(); id !== undefined; id = state.pending.pop()) {
    b.block = blockFor(state, id);
    emitBlock(state, at(body.blocks, id));
  }
}

function blockFor(state: Translation, id: BlockId): Block {
  const known = state.blocks[id];
  if (known) return known;
  const block = newBlock(state.frame.b);
  state.blocks[id] = block;
  state.pending.push(id);
  return block;
}

function enterSpan(b: Builder, span: Span): void {
  b.span = span;
  if (b.phase === "runTime") return;
  const next = newBlock(b);
  terminate(b, jumpTo(next), next);
}

function emitBlock(state: Translation, block: BasicBlock): void {
  const { frame } = state;
  for (const statement of block.statements) {
    if (statement.kind !== "assign") continue;
    enterSpan(frame.b, statement.span);
    emitAssignment(frame, placeIn(frame, statement.place), statement.value);
  }
  enterSpan(frame.b, block.terminator.span);
  emitTerminator(state, block.terminator, block.isCleanup);
}

function setUnwind(state: Translation, unwind: BlockId | null, isCleanup: boolean): void {
  const { b } = state.frame;
  if (b.phase === "compileTime") b.unwind = b.unreachable;
  else if (unwind !== null) b.unwind = blockFor(state, unwind);
  else if (!isCleanup) b.unwind = b.resume;
  else {
    state.abort ??= abortBlock(b);
    b.unwind = state.abort;
  }
}

function emitTerminator(state: Translation, end: Terminator, isCleanup: boolean): void {
  const { frame } = state;
  const { b } = frame;
  const goOn = (target: BlockId | null): void => {
    if (target !== null) b.block.terminator = jumpTo(blockFor(state, target));
  };
  switch (end.kind) {
    case "goto":
      goOn(end.target);
      break;
    case "switch":
      emitSwitch(state, end);
      break;
    case "return":
      emitReturn(b, localIn(frame, RETURN_LOCAL));
      break;
    case "unreachable":
      break;
    case "resume":
      b.block.terminator = jumpTo(b.resume);
      break;
    case "drop":
      if (hasDropGlue(b.cx, layoutIn(frame, placeType(frame.body, end.place)))) {
        setUnwind(state, end.unwind, isCleanup);
        dropPlace(b, placeIn(frame, end.place));
      }
      goOn(end.target);
      break;
    case "call": {
      setUnwind(state, end.unwind, isCleanup);
      const args = end.args.map((arg) => argumentIn(frame, arg));
      b.span = end.functionSpan;
      const callee = operandIn(frame, end.callee);
      if (!frame.body.owner.crate.isLibrary) refuseUnfaithfulSize(b.cx, callee.layout.type, end.span);
      callValue(b, placeIn(frame, end.destination), callee, args);
      goOn(end.target);
      break;
    }
    case "assert":
      setUnwind(state, end.unwind, isCleanup);
      emitCheck(b, end.check, (operand) => operandIn(frame, operand));
      goOn(end.target);
      break;
    default:
      bug(`runtime MIR has a terminator \`${end.kind}\``);
  }
}

/** The callee owns the memory of an argument, so one that lives on is copied. */
function argumentIn(frame: Frame, operand: Operand): Place {
  const place = operandIn(frame, operand);
  return place.layout.scalars || operand.kind === "move" ? place : copyToSlot(frame.b, place);
}

function emitSwitch(state: Translation, { value, cases, otherwise }: TerminatorOf<"switch">): void {
  const { b } = state.frame;
  const operand = operandIn(state.frame, value);
  const type = integerTypeOf(operand.layout);
  const values = read(b, operand);
  if (values.length === 1) {
    const targets = [...cases.map(({ target }) => target), otherwise].map((id) => blockFor(state, id));
    const bits = cases.map((entry) => BigInt.asUintN(type.bits, entry.value));
    b.block.terminator = terminator("switch", values, targets, null, bits);
    return;
  }
  for (const entry of cases) {
    const isMatch = compare(b, type, "==", values, integerConstant(type, entry.value));
    const next = newBlock(b);
    terminate(b, terminator("branch", [isMatch], [blockFor(state, entry.target), next]), next);
  }
  b.block.terminator = jumpTo(blockFor(state, otherwise));
}
