/**
 * Writes terminators. A panic unwinds by setting the global `state` and returning, and each caller tests it after the
 * call. Cleanup code runs with the state reset.
 */
import { at, required } from "../../diagnostics/diagnostic.ts";
import { canSuspend, PANICKING, RUNNING, SUSPENDING } from "../../lir/host.ts";
import { type Block, immediate, isOnly, type Terminator } from "../../lir/lir.ts";
import { I32, integerOperationsOf } from "../../lir/operations.ts";
import { functionType, OP, pushUnsigned } from "./bytes.ts";
import {
  distanceTo,
  type Label,
  leaveFrame,
  readGlobal,
  type Writer,
  writeGlobal,
  writeHole,
  writeI32,
  writeIf,
  writeIndexed,
  writeNarrowed,
  writeOperation,
  writeResult,
  writeValue,
} from "./writer.ts";

export interface Control {
  w: Writer;
  block: Block;
  /** The block whose code comes next, and needs no branch. */
  next: Block | null;
  /** The label for the edges back to each loop's header. */
  loops: Map<Block, Label>;
  /** Where loops are not nested: the local that tells the one loop around all blocks where to go on. */
  selector: number | null;
  isResumable: boolean;
}

/** A table may have this many entries for each case. */
const MAX_SPARSENESS = 8;

export function maySuspend({ call }: Terminator): boolean {
  return call !== null && (call.callee?.sort !== "host" || canSuspend(call.callee));
}

/** Null for an edge back to a block that only the dispatching loop can reach. */
function labelOf({ block, loops }: Control, target: Block): Label | null {
  return target.index > block.index ? target : (loops.get(target) ?? null);
}

function select(control: Control, target: Block, label: Label): void {
  const { w } = control;
  writeI32(w, target.index);
  writeIndexed(w, OP.localSet, required(control.selector, "selector"));
  writeIndexed(w, OP.br, distanceTo(w, label));
}

function branch(control: Control, target: Block): void {
  const label = labelOf(control, target);
  if (label) writeIndexed(control.w, OP.br, distanceTo(control.w, label));
  else select(control, target, "dispatch");
}

function branchIf(control: Control, target: Block): void {
  const label = labelOf(control, target);
  if (label) writeIndexed(control.w, OP.brIf, distanceTo(control.w, label));
  else writeIf(control.w, () => branch(control, target));
}

function goOn(control: Control, target: Block): void {
  if (target !== control.next) branch(control, target);
}

function setState(w: Writer, state: number): void {
  writeI32(w, state);
  writeGlobal(w, "state");
}

export function writeTerminator(control: Control): void {
  const { w, block, next } = control;
  const { kind, operands, targets } = block.terminator;
  switch (kind) {
    case "jump":
      goOn(control, at(targets, 0));
      break;
    case "branch": {
      const isInverted = targets[0] === next;
      writeValue(w, at(operands, 0));
      if (isInverted) writeOperation(w, I32.eqz);
      branchIf(control, at(targets, isInverted ? 1 : 0));
      goOn(control, at(targets, isInverted ? 0 : 1));
      break;
    }
    case "switch":
      writeSwitch(control);
      break;
    case "call":
      writeCall(control);
      break;
    case "return":
      for (const operand of operands) writeValue(w, operand);
      leaveFrame(w);
      w.bytes.push(OP.return);
      break;
    case "resume":
      setState(w, PANICKING);
      writeIndexed(w, OP.br, distanceTo(w, "leave"));
      break;
    case "unreachable":
      w.bytes.push(OP.unreachable);
  }
}

function writeSwitch(control: Control): void {
  const { w, block } = control;
  const { operands, targets, cases } = block.terminator;
  const value = at(operands, 0);
  const otherwise = at(targets, cases.length);
  const span = cases.reduce((most, bits) => Math.max(most, Number(bits) + 1), 0);
  const isDense = value.kind === "i32" && cases.length > 3 && span <= cases.length * MAX_SPARSENESS;
  if (isDense && targets.every((target) => labelOf(control, target))) {
    const table = new Array<Block>(span + 1).fill(otherwise);
    for (let index = cases.length - 1; index >= 0; index--) table[Number(cases[index])] = at(targets, index);
    writeValue(w, value);
    writeIndexed(w, OP.brTable, span);
    for (const target of table) pushUnsigned(w.bytes, distanceTo(w, required(labelOf(control, target), "label")));
    return;
  }
  for (const [index, bits] of cases.entries()) {
    writeValue(w, value);
    writeValue(w, immediate(value.kind, bits));
    writeOperation(w, integerOperationsOf(value.kind).eq);
    branchIf(control, at(targets, index));
  }
  goOn(control, otherwise);
}

function writeCall(control: Control): void {
  const { w, block } = control;
  const { operands, targets, call } = block.terminator;
  const { callee, results } = required(call, "call");
  const args = callee ? operands : operands.slice(0, -1);
  for (const arg of args) writeValue(w, arg);
  if (callee) {
    writeHole(w, OP.call, { kind: "call", callee });
  } else {
    const kinds = args.map(({ kind }) => kind);
    const type = functionType(
      kinds,
      results.map(({ kind }) => kind),
    );
    writeNarrowed(w, at(operands, args.length));
    writeHole(w, OP.callIndirect, { kind: "type", type });
    w.bytes.push(0);
  }
  // The state is tested before the results are stored, since they may share locals with arguments that are needed again.
  if (control.isResumable && maySuspend(block.terminator)) {
    readGlobal(w, "state");
    writeI32(w, SUSPENDING);
    writeOperation(w, I32.eq);
    writeIf(w, () => select(control, block, "suspend"));
  }
  const returned = at(targets, 0);
  const cleanup = at(targets, 1);
  const canReturn = !isOnly(returned, "unreachable");
  if (isOnly(cleanup, "resume")) {
    if (canReturn) readGlobal(w, "state");
    writeIndexed(w, canReturn ? OP.brIf : OP.br, distanceTo(w, "leave"));
  } else if (!isOnly(cleanup, "unreachable")) {
    const land = (): void => {
      setState(w, RUNNING);
      branch(control, cleanup);
    };
    if (canReturn) {
      readGlobal(w, "state");
      writeIf(w, land);
    } else land();
  }
  if (!canReturn) {
    w.bytes.push(OP.unreachable);
    return;
  }
  for (const result of results.toReversed()) writeResult(w, result);
  goOn(control, returned);
}
