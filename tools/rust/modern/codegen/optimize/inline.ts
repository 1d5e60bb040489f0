/** Replaces a call by a copy of the callee's blocks. */
import { at, required } from "../../diagnostics/diagnostic.ts";
import {
  addBlock,
  addRegister,
  addressOf,
  type Block,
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

  for (const [index, param] of callee.params.entries()) {
    site.instructions.push(instruction(MOVE, copyRegister(param), [at(args, index)]));
  }
  const copies = callee.blocks.map(({ index }) => (index === 0 ? site : addBlock(fn)));
  for (const block of callee.blocks) {
    const copy = at(copies, block.index);
    for (const { operation, result, operands, offset } of block.instructions) {
      copy.instructions.push(instruction(operation, result && copyRegister(result), operands.map(copyValue), offset));
    }
    const { kind, operands, targets, cases, call: inner } = block.terminator;
    const values = operands.map(copyValue);
    if (kind === "return") {
      for (const [index, result] of results.entries()) copy.instructions.push(instruction(MOVE, result, [at(values, index)]));
      copy.terminator = jumpTo(at(exits, 0));
    } else if (kind === "resume") {
      copy.terminator = jumpTo(at(exits, 1));
    } else {
      const next = targets.map((target) => at(copies, target.index));
      const copiedCall = inner && { callee: inner.callee, results: inner.results.map(copyRegister) };
      copy.terminator = terminator(kind, values, next, copiedCall, cases);
    }
  }
}
