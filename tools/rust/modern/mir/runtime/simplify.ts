/** Removes what only the borrow checker reads, and the blocks that do nothing. */
import { at } from "../../diagnostics/diagnostic.ts";
import { removeUnreachableBlocks, retarget, reversePostorder, successorsOf } from "../graph.ts";
import { type BasicBlock, type BlockId, type MirBody, START_BLOCK, type Statement, type Terminator } from "../mir.ts";

function isExecuted(statement: Statement): boolean {
  if (statement.kind !== "assign") return statement.kind === "storageLive" || statement.kind === "storageDead";
  const { value } = statement;
  return value.kind !== "ref" || (value.borrow !== "fakeShallow" && value.borrow !== "fakeDeep");
}

/** The result shares no list or block with `body`, so later passes may change it in place. */
export function stripCheckedForms(body: MirBody): MirBody {
  const blocks = body.blocks.map(({ statements, terminator, isCleanup }): BasicBlock => {
    const isFalse = terminator.kind === "falseEdge" || terminator.kind === "falseUnwind";
    return {
      statements: statements.filter(isExecuted),
      terminator: isFalse ? { kind: "goto", target: terminator.target, span: terminator.span } : terminator,
      isCleanup,
    };
  });
  return { ...body, locals: [...body.locals], blocks: removeUnreachableBlocks(blocks) };
}

/** Changes the blocks in place. */
export function simplify(body: MirBody): MirBody {
  const { blocks } = body;
  // Successors come first, so that a chain of empty blocks collapses in one pass.
  for (const id of reversePostorder(blocks).reverse()) {
    const block = at(blocks, id);
    block.terminator = simplifyTerminator(
      blocks,
      retarget(block.terminator, (target) => skipEmpty(blocks, target)),
    );
  }
  mergeChains(blocks);
  return { ...body, blocks: removeUnreachableBlocks(blocks) };
}

function skipEmpty(blocks: readonly BasicBlock[], id: BlockId): BlockId {
  const { statements, terminator } = at(blocks, id);
  return statements.length === 0 && terminator.kind === "goto" ? terminator.target : id;
}

function isOnly(block: BasicBlock, kind: Terminator["kind"]): boolean {
  return block.terminator.kind === kind && block.statements.every((statement) => statement.kind !== "assign");
}

function simplifyTerminator(blocks: readonly BasicBlock[], terminator: Terminator): Terminator {
  if ("unwind" in terminator && terminator.unwind !== null && isOnly(at(blocks, terminator.unwind), "resume")) {
    return { ...terminator, unwind: null };
  }
  if (terminator.kind !== "switch") return terminator;
  const { value, span } = terminator;
  if (value.kind === "constant" && value.value.kind === "scalar") {
    const known = value.value.value;
    return {
      kind: "goto",
      target: terminator.cases.find((arm) => arm.value === known)?.target ?? terminator.otherwise,
      span,
    };
  }
  const last = terminator.cases.at(-1);
  const otherwise =
    last && isOnly(at(blocks, terminator.otherwise), "unreachable") ? last.target : terminator.otherwise;
  const cases = terminator.cases.filter(({ target }) => target !== otherwise);
  return cases.length === 0 ? { kind: "goto", target: otherwise, span } : { ...terminator, cases, otherwise };
}

/** Appends each block to its only predecessor, where that leads nowhere else. */
function mergeChains(blocks: BasicBlock[]): void {
  const order = reversePostorder(blocks);
  const entryCounts = new Int32Array(blocks.length);
  entryCounts[START_BLOCK] = 1;
  for (const id of order) {
    for (const successor of successorsOf(at(blocks, id).terminator))
      entryCounts[successor] = (entryCounts[successor] ?? 0) + 1;
  }
  for (const id of order) {
    const block = at(blocks, id);
    while (entryCounts[id] !== 0 && block.terminator.kind === "goto" && entryCounts[block.terminator.target] === 1) {
      const next = at(blocks, block.terminator.target);
      entryCounts[block.terminator.target] = 0;
      for (const statement of next.statements) block.statements.push(statement);
      block.terminator = next.terminator;
    }
  }
}
