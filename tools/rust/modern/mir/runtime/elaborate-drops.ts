/**
 * Drop elaboration. In built MIR a `drop` means "if it is initialised". Here each is removed, kept, or made to depend on
 * drop flags, which are set wherever their places are assigned or moved.
 */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import type { Context } from "../../types/context.ts";
import { BOOL } from "../../types/intern.ts";
import { type Flow, flowOf, solveForward, stateBeforeTerminator, terminatorPoint } from "../dataflow/dataflow.ts";
import { maybeInitialized, maybeUninitialized } from "../dataflow/initialization.ts";
import {
  forEachSubpath,
  gatherMoves,
  lookupPath,
  type MoveData,
  type MoveEvent,
  type MovePath,
} from "../dataflow/move-paths.ts";
import {
  type BasicBlock,
  type BlockId,
  type LocalId,
  type MirBody,
  type Place,
  START_BLOCK,
  type Statement,
} from "../mir.ts";
import { addTemporary, scalarConstant } from "../places.ts";
import { type DropSite, dropPath, dropStyle } from "./open-drops.ts";

type Flags = Map<MovePath, Place>;

/** Changes the body in place. */
export function elaborateDrops(cx: Context, env: ParamEnv, body: MirBody): void {
  const dropped = new Set<LocalId>();
  for (const { terminator } of body.blocks) if (terminator.kind === "drop") dropped.add(terminator.place.local);
  if (dropped.size === 0) return;
  const moves = gatherMoves(cx, body, (local) => dropped.has(local));
  const flow = flowOf([...body.blocks]);
  const [initialized, uninitialized] = [maybeInitialized(body, moves), maybeUninitialized(body, moves)];
  const [initializedEntries, uninitializedEntries] = [
    solveForward(flow, initialized),
    solveForward(flow, uninitialized),
  ];
  const flags: Flags = new Map();
  const flagOf = (path: MovePath): Place => {
    const flag = flags.get(path) ?? addTemporary(body, BOOL, body.span);
    flags.set(path, flag);
    return flag;
  };
  // A drop that reads flags may clear them only afterwards, in the block that is recorded here.
  const afterDynamicDrop = new Map<BlockId, BasicBlock>();
  flow.blocks.forEach((block, id) => {
    const { terminator, isCleanup } = block;
    const found = terminator.kind === "drop" ? lookupPath(moves, terminator.place) : null;
    if (terminator.kind !== "drop" || !found?.isExact) return;
    const { target, unwind, span } = terminator;
    const site: DropSite = {
      cx,
      env,
      body,
      span,
      maybeInitialized: stateBeforeTerminator(flow, initialized, initializedEntries, id),
      maybeUninitialized: stateBeforeTerminator(flow, uninitialized, uninitializedEntries, id),
      flagOf,
    };
    const style = dropStyle(site, found.path);
    if (style === "dead") block.terminator = { kind: "goto", target, span };
    if (style !== "dynamic") return;
    const next = addEdgeBlock(body, target, isCleanup, span);
    afterDynamicDrop.set(id, at(body.blocks, next));
    block.terminator = { kind: "goto", target: dropPath(site, found.path, { next, unwind, isCleanup }), span };
  });
  if (flags.size > 0) maintainFlags(body, flow, moves, flags, afterDynamicDrop);
}

function addEdgeBlock(body: MirBody, target: BlockId, isCleanup: boolean, span: Span): BlockId {
  return body.blocks.push({ statements: [], terminator: { kind: "goto", target, span }, isCleanup }) - 1;
}

function setFlag(flag: Place, value: boolean, span: Span): Statement {
  return {
    kind: "assign",
    place: flag,
    value: { kind: "use", operand: scalarConstant(BigInt(value), BOOL, span) },
    span,
  };
}

function flagUpdates(flags: Flags, { kind, path, span }: MoveEvent): Statement[] {
  const updates: Statement[] = [];
  if (kind === "storageDead") return updates;
  forEachSubpath(path, (subpath) => {
    const flag = flags.get(subpath);
    if (flag) updates.push(setFlag(flag, kind === "init" || kind === "return", span));
  });
  return updates;
}

function maintainFlags(
  body: MirBody,
  flow: Flow,
  moves: MoveData,
  flags: Flags,
  afterDynamicDrop: ReadonlyMap<BlockId, BasicBlock>,
): void {
  flow.blocks.forEach((block, id) => {
    const start = at(flow.starts, id);
    const finalEvents = moves.eventsAt[terminatorPoint(flow, id)] ?? [];
    block.statements = block.statements.flatMap((statement, index) => [
      statement,
      ...(moves.eventsAt[start + index] ?? []).flatMap((event) => flagUpdates(flags, event)),
    ]);
    for (const event of finalEvents) {
      const updates = flagUpdates(flags, event);
      const { terminator } = block;
      if (updates.length === 0) continue;
      if (event.kind === "return" && terminator.kind === "call" && terminator.target !== null) {
        const target = addEdgeBlock(body, terminator.target, block.isCleanup, terminator.span);
        at(body.blocks, target).statements = updates;
        block.terminator = { ...terminator, target };
      } else (afterDynamicDrop.get(id) ?? block).statements.push(...updates);
    }
  });
  const isArgument = ({ place }: MovePath): boolean => place.local >= 1 && place.local <= body.argumentCount;
  const initial = [...flags].map(([path, flag]) => setFlag(flag, isArgument(path), body.span));
  at(body.blocks, START_BLOCK).statements.unshift(...initial);
}
