/**
 * An engine optimises a hot function in the background, but a call that is under way stays in the first, slow code. So
 * each outermost loop now and then stores its registers and calls its own function again, which goes on at that loop.
 * The interval doubles every time, so this happens a few dozen times at most.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import { POINTER_SIZE } from "../../layout/shape.ts";
import { copyFunction, orderBlocks } from "../../lir/graph.ts";
import {
  addBlock,
  addRegister,
  addressOf,
  type Block,
  type Instruction,
  i32,
  immediate,
  instruction,
  jumpTo,
  type LirFunction,
  type Register,
  terminator,
  type Value,
  widthOf,
} from "../../lir/lir.ts";
import { liveOnEntry } from "../../lir/liveness.ts";
import { findLoops, flatten } from "../../lir/loops.ts";
import { accessOf, I32, LEAVE_FRAME } from "../../lir/operations.ts";
import { type Allocation, allocate, type Instance } from "../../lir/symbols.ts";

/** With more loops than this, the code for saving registers would outweigh the function. */
const MAX_LOOPS = 32;

/** Word 0 tells the entry which loop to go on at. Then come the interval of each loop and the saved registers. */
interface Reentry {
  fn: LirFunction;
  instance: Instance;
  words: Allocation;
  firstSaved: number;
}

function loadWord({ words }: Reentry, index: number, result: Register): Instruction {
  const { load } = accessOf({ kind: result.kind, size: widthOf(result.kind) / 8 });
  return instruction(load, result, [addressOf(words, index * POINTER_SIZE)]);
}

function storeWord({ words }: Reentry, index: number, value: Value): Instruction {
  const { store } = accessOf({ kind: value.kind, size: widthOf(value.kind) / 8 });
  return instruction(store, null, [addressOf(words, index * POINTER_SIZE), value]);
}

/** Gives a copy, since the original may still be inlined. */
export function withReentry(original: LirFunction, instance: Instance): LirFunction {
  const loops = findLoops(original)?.filter(({ body }) => body) ?? [];
  if (loops.length === 0 || loops.length > MAX_LOOPS) return original;
  const liveAt = liveOnEntry(original);
  const saved = loops.map(({ block }) => liveAt(block.index));
  const firstSaved = 1 + loops.length;
  const wordCount = firstSaved + Math.max(...saved.map(({ length }) => length));
  const fn = copyFunction(original);
  const reentry: Reentry = {
    fn,
    instance,
    words: allocate(wordCount * POINTER_SIZE, POINTER_SIZE, "static"),
    firstSaved,
  };
  const resumes = loops.map((loop, index) => {
    const members = new Set(flatten([loop]).map((block) => at(fn.blocks, block.index)));
    return instrumentLoop(reentry, index + 1, at(fn.blocks, loop.block.index), members, at(saved, index));
  });

  const entry = addBlock(fn);
  const which = addRegister(fn, "i32");
  const choice = addBlock(fn);
  entry.instructions.push(loadWord(reentry, 0, which));
  entry.terminator = terminator("branch", [which], [choice, at(fn.blocks, 0)]);
  choice.instructions.push(storeWord(reentry, 0, i32(0)));
  const cases = resumes.slice(1).map((_, index) => BigInt(index + 1));
  choice.terminator = terminator("switch", [which], resumes, null, cases);
  fn.blocks.unshift(entry);
  return orderBlocks(fn);
}

/** Gives the block at which the new call goes on. */
function instrumentLoop(
  reentry: Reentry,
  number: number,
  header: Block,
  members: Set<Block>,
  saved: Register[],
): Block {
  const { fn, firstSaved } = reentry;
  const outside = fn.blocks.filter((block) => !members.has(block));
  const [resume, start, turn, again] = [addBlock(fn), addBlock(fn), addBlock(fn), addBlock(fn)];
  const redirect = (blocks: Iterable<Block>, replacement: Block): void => {
    for (const { terminator: end } of blocks)
      end.targets = end.targets.map((each) => (each === header ? replacement : each));
  };
  redirect(outside, start);
  redirect(members, turn);

  const turnsLeft = addRegister(fn, "i32");
  const isDue = addRegister(fn, "i32");
  resume.instructions = saved.map((register, index) => loadWord(reentry, firstSaved + index, register));
  resume.terminator = jumpTo(start);
  start.instructions = [loadWord(reentry, number, turnsLeft)];
  start.terminator = jumpTo(header);
  turn.instructions = [
    instruction(I32.sub, turnsLeft, [turnsLeft, i32(1)]),
    instruction(I32.eq, isDue, [turnsLeft, i32(-1)]),
  ];
  turn.terminator = terminator("branch", [isDue], [again, header]);
  again.instructions = [
    ...saved.map((register, index) => storeWord(reentry, firstSaved + index, register)),
    storeWord(reentry, 0, i32(number)),
    loadWord(reentry, number, turnsLeft),
    instruction(I32.shl, turnsLeft, [turnsLeft, i32(1)]),
    instruction(I32.or, turnsLeft, [turnsLeft, i32(1)]),
    storeWord(reentry, number, turnsLeft),
  ];
  callAgain(reentry, again);
  return resume;
}

/** The frame is given up first, so that the new call finds its slots where they are. */
function callAgain({ fn, instance }: Reentry, block: Block): void {
  const results = fn.results.map((kind) => addRegister(fn, kind));
  const [returned, unwound] = [addBlock(fn), addBlock(fn)];
  const unusedArgs = fn.params.map(({ kind }) => immediate(kind, 0));
  block.instructions.push(instruction(LEAVE_FRAME, null, []));
  block.terminator = terminator("call", unusedArgs, [returned, unwound], { callee: instance, results });
  returned.terminator = terminator("return", results, []);
  unwound.terminator = terminator("resume", [], []);
}
