/** Replaces a call by a copy of the callee's blocks. */
import { at, required } from "../../diagnostics/diagnostic.ts";
import {
  addBlock,
  addRegister,
  addressOf,
  type Block,
  type Instruction,
  instruction,
  jumpTo,
  type LirFunction,
  type Register,
  type Slot,
  terminator,
  type Value,
} from "../../lir/lir.ts";
import { MOVE } from "../../lir/operations.ts";

export function inlineCall(fn: LirFunction, site: Block, callee: LirFunction): void {
  const { operands: args, targets: exits, call } = site.terminator;
  const { results } = required(call, "call");
  const registers = new Array<Register | undefined>(callee.registerCount);
  const slots = new Map<Slot, Slot>();
  const copyRegister = (register: Register): Register => {
    const copy = registers[register.id] ?? addRegister(fn, register.kind);
    registers[register.id] = copy;
    return copy;
  };
  const copyValue = (value: Value): Value => {
    if (value.form === "register") return copyRegister(value);
    if (value.form === "immediate" || value.base.sort !== "slot") return value;
    const slot = slots.get(value.base) ?? { ...value.base };
    slots.set(value.base, slot);
    return addressOf(slot, value.offset);
  };

  const moves = (targets: readonly Register[], values: readonly Value[]): Instruction[] =>
    targets.map((target, index) => instruction(MOVE, target, [at(values, index)]));
  const copyInstruction = ({ operation, result, operands, offset }: Instruction): Instruction =>
    instruction(operation, result && copyRegister(result), operands.map(copyValue), offset);
  const copies = callee.blocks.map(() => addBlock(fn));
  const copyBlock = (block: Block): void => {
    const copy = at(copies, block.index);
    const { kind, operands, targets, cases, call: inner } = block.terminator;
    const values = operands.map(copyValue);
    copy.instructions = block.instructions.map(copyInstruction);
    if (kind === "return") copy.instructions.push(...moves(results, values));
    if (kind === "return" || kind === "resume") {
      copy.terminator = jumpTo(at(exits, kind === "return" ? 0 : 1));
      return;
    }
    const next = targets.map((target) => at(copies, target.index));
    const copiedCall = inner && { callee: inner.callee, results: inner.results.map(copyRegister) };
    copy.terminator = terminator(kind, values, next, copiedCall, cases);
  };

  site.instructions.push(...moves(callee.params.map(copyRegister), args));
  site.terminator = jumpTo(at(copies, 0));
  callee.blocks.forEach(copyBlock);
}
