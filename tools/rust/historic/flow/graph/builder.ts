/** The graph under construction. */
import type { Span } from "../../../common/span.ts";
import type { Type } from "../../types/type.ts";
import type { Expression, LoopTarget, Statement } from "../../types/typed.ts";
import type { Place } from "../places.ts";
import type { Block, Cause, Routine, Step } from "./graph.ts";
import type { Demand } from "./operands.ts";

/** Null where a plain use of a place always copies it. */
export type MoveRule = ((type: Type) => boolean) | null;

interface LoopExits {
  break: Block;
  continue: Block;
  /** How many scopes are open at the loop itself. */
  depth: number;
}

export interface Builder {
  moves: MoveRule;
  blocks: Block[];
  current: Block;
  exit: Block;
  failure: Block;
  loops: Map<LoopTarget, LoopExits>;
  openScopes: (Expression | Statement)[];
  /** The closures met so far, which get graphs of their own. */
  nested: Routine[];
}

export function newBuilder(moves: MoveRule): Builder {
  const entry = newBlock();
  const exits = { exit: newBlock(), failure: newBlock() };
  return { moves, blocks: [entry], current: entry, ...exits, loops: new Map(), openScopes: [], nested: [] };
}

/** Creates a basic block, which joins the graph only when it is entered. */
export function newBlock(): Block {
  return { index: 0, steps: [], successors: [], predecessors: [] };
}

export function link(from: Block, to: Block): void {
  from.successors.push(to);
  to.predecessors.push(from);
}

/** Continues building in `block`, with no edge from the current one. */
export function enter(builder: Builder, block: Block): Block {
  block.index = builder.blocks.length;
  builder.blocks.push(block);
  builder.current = block;
  return block;
}

export function fallInto(builder: Builder, block: Block): Block {
  link(builder.current, block);
  return enter(builder, block);
}

/** Goes on in a new block that follows `from`. */
export function branchFrom(builder: Builder, from: Block): Block {
  const block = newBlock();
  link(from, block);
  return enter(builder, block);
}

/** Ends the current block with a jump. Whatever is added next is unreachable. */
export function jumpTo(builder: Builder, target: Block): void {
  link(builder.current, target);
  enter(builder, newBlock());
}

export function addStep(builder: Builder, step: Step): void {
  builder.current.steps.push(step);
}

export function addAccess(builder: Builder, demand: Demand, place: Place, span: Span, cause: Cause): void {
  const use = demand !== "value" ? demand : builder.moves?.(place.type) ? "move" : "copy";
  addStep(builder, { kind: "access", use, place, span, cause });
}

export function openScope(builder: Builder, scope: Expression | Statement): void {
  builder.openScopes.push(scope);
}

export function closeScope(builder: Builder): void {
  const scope = builder.openScopes.pop();
  if (scope) addStep(builder, { kind: "leave", scope });
}
