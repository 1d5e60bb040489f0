/** Turns an `async` block into a state machine: the fields of its future, and the functions that poll and drop it. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { Context } from "../../types/context.ts";
import { adtType, intType, NEVER, pointerType, refType, STR, UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { retarget } from "../graph.ts";
import {
  type BasicBlock,
  type BlockId,
  ENVIRONMENT_LOCAL,
  type LocalId,
  type MirBody,
  type Operand,
  type Place,
  RETURN_LOCAL,
  START_BLOCK,
  type Statement,
  type Terminator,
} from "../mir.ts";
import {
  addTemporary,
  copyOf,
  derefPlace,
  fieldPlace,
  localPlace,
  moveOf,
  project,
  scalarConstant,
} from "../places.ts";
import { functionConstant } from "../thir/lowering.ts";
import { upvarTypesOf } from "../thir/values.ts";
import { mapStatement, mapTerminator } from "../visit.ts";
import { savedLocals } from "./saved-locals.ts";
import { simplify } from "./simplify.ts";

export interface Coroutine {
  /** The captures, then the state as `u32`, then the saved locals. */
  fields: Type[];
  /** `fn(Pin<&mut Self>, &mut Context) -> Poll<Output>` */
  poll: MirBody;
  /** `fn(*mut Self)` */
  drop: MirBody;
}

const NOT_STARTED = 0n;
const RETURNED = 1n;
/** The state of a coroutine that has panicked. It is also set while one runs, so that a panic leaves it in place. */
const PANICKED = 2n;
const FIRST_SUSPENSION = 3n;

const STATE_TYPE = intType("u32");

/** One of the two functions while it is being made. Its block 0 is left for the switch on the state. */
interface Machine {
  body: MirBody;
  future: Place;
  state: Place;
  output: Place;
  suspensions: { state: bigint; block: BasicBlock; target: BlockId; drop: BlockId | null }[];
}

/** `body` has its drops elaborated. */
export function buildCoroutine(cx: Context, body: MirBody): Coroutine {
  const type = at(body.locals, ENVIRONMENT_LOCAL).type;
  const saved = savedLocals(body);
  const fields = [...upvarTypesOf(type), STATE_TYPE, ...saved.map((local) => at(body.locals, local).type)];
  const poll = buildPoll(
    cx,
    createMachine(
      body,
      saved,
      adtType(cx.lang("Poll"), [at(body.locals, RETURN_LOCAL).type]),
      adtType(cx.lang("pin"), [refType(type, true)]),
    ),
  );
  return { fields, poll, drop: buildDrop(createMachine(body, saved, UNIT, pointerType(type, true))) };
}

function use(place: Place, operand: Operand, span: Span): Statement {
  return { kind: "assign", place, value: { kind: "use", operand }, span };
}

function setState({ state, body }: Machine, value: bigint): Statement {
  return use(state, scalarConstant(value, STATE_TYPE, body.span), body.span);
}

function addBlock({ body }: Machine, terminator: Terminator, statements: Statement[] = []): BlockId {
  return body.blocks.push({ statements, terminator, isCleanup: false }) - 1;
}

/** A copy of the body in which the captures and saved locals are fields of the future. */
function createMachine(source: MirBody, saved: readonly LocalId[], returnType: Type, selfType: Type): Machine {
  const { span } = source;
  const body: MirBody = { ...source, locals: [...source.locals], blocks: [] };
  const type = at(source.locals, ENVIRONMENT_LOCAL).type;
  const output = addTemporary(body, at(source.locals, RETURN_LOCAL).type, span);
  body.locals[RETURN_LOCAL] = { ...at(source.locals, RETURN_LOCAL), type: returnType };
  body.locals[ENVIRONMENT_LOCAL] = { ...at(source.locals, ENVIRONMENT_LOCAL), type: selfType };
  const self = localPlace(ENVIRONMENT_LOCAL);
  const future = derefPlace(selfType.kind === "pointer" ? self : fieldPlace(self, 0, refType(type, true)), type);
  const stateIndex = upvarTypesOf(type).length;
  const homes = new Map<LocalId, Place>([
    [RETURN_LOCAL, output],
    [ENVIRONMENT_LOCAL, future],
  ]);
  saved.forEach((local, index) => {
    homes.set(local, fieldPlace(future, stateIndex + 1 + index, at(source.locals, local).type));
  });
  const machine: Machine = { body, future, state: fieldPlace(future, stateIndex, STATE_TYPE), output, suspensions: [] };
  addBlock(machine, { kind: "unreachable", span });
  for (const original of source.blocks) {
    const block = relocateBlock(original, homes, span);
    body.blocks.push(block);
    if (block.terminator.kind !== "yield") continue;
    const { target, drop } = block.terminator;
    machine.suspensions.push({ state: FIRST_SUSPENSION + BigInt(machine.suspensions.length), block, target, drop });
  }
  return machine;
}

function relocateBlock(block: BasicBlock, homes: ReadonlyMap<LocalId, Place>, span: Span): BasicBlock {
  const statements: Statement[] = [];
  const relocate = (place: Place): Place => {
    // An index must be a local, so one that was saved is read back first.
    for (const step of place.projections) {
      const home = step.kind === "index" && homes.get(step.local);
      if (home) statements.push(use(localPlace(step.local), copyOf(home), span));
    }
    const home = homes.get(place.local);
    return home ? project(home, ...place.projections) : place;
  };
  // Storage is not marked, since a poll may enter the life of a local in its middle.
  for (const statement of block.statements) {
    if (statement.kind !== "assign") continue;
    const relocated = mapStatement(statement, relocate);
    statements.push(relocated);
  }
  const terminator = retarget(mapTerminator(block.terminator, relocate), (target) => target + 1);
  return { statements, terminator, isCleanup: block.isCleanup };
}

function dispatch(machine: Machine, cases: { value: bigint; target: BlockId }[], otherwise: BlockId): MirBody {
  const { body } = machine;
  const { span } = body;
  const state = addTemporary(body, STATE_TYPE, span);
  body.blocks[START_BLOCK] = {
    statements: [use(state, copyOf(machine.state), span), setState(machine, PANICKED)],
    terminator: { kind: "switch", value: copyOf(state), cases, otherwise, span },
    isCleanup: false,
  };
  return simplify(body);
}

function buildPoll(cx: Context, machine: Machine): MirBody {
  const { body, suspensions } = machine;
  const { span } = body;
  const finish = (block: BasicBlock, state: bigint, variant: "Ready" | "Pending", operands: Operand[]): void => {
    const value = {
      kind: "aggregate",
      type: at(body.locals, RETURN_LOCAL).type,
      variant: cx.lang(variant),
      operands,
    } as const;
    block.statements.push({ kind: "assign", place: localPlace(RETURN_LOCAL), value, span }, setState(machine, state));
    block.terminator = { kind: "return", span };
  };
  for (const block of body.blocks) {
    if (block.terminator.kind === "return") finish(block, RETURNED, "Ready", [moveOf(machine.output)]);
  }
  for (const { block, state } of suspensions) finish(block, state, "Pending", []);
  const cases = [
    { value: NOT_STARTED, target: START_BLOCK + 1 },
    { value: RETURNED, target: addPanic(cx, machine, RETURNED, "`async fn` resumed after completion") },
    ...suspensions.map(({ state, target }) => ({ value: state, target })),
  ];
  return dispatch(machine, cases, addPanic(cx, machine, PANICKED, "`async fn` resumed after panicking"));
}

function addPanic(cx: Context, machine: Machine, state: bigint, message: string): BlockId {
  const { span } = machine.body;
  const call: Terminator = {
    kind: "call",
    callee: functionConstant({ def: cx.lang("panic"), args: [] }, span),
    args: [{ kind: "constant", type: refType(STR, false), value: { kind: "string", value: message }, span }],
    destination: addTemporary(machine.body, NEVER, span),
    target: null,
    unwind: null,
    functionSpan: span,
    source: "call",
    span,
  };
  return addBlock(machine, call, [setState(machine, state)]);
}

function buildDrop(machine: Machine): MirBody {
  const { body, future, suspensions } = machine;
  const { span } = body;
  for (const block of body.blocks)
    if (block.terminator.kind === "coroutineDrop") block.terminator = { kind: "return", span };
  const done = addBlock(machine, { kind: "return", span });
  const captures = upvarTypesOf(at(future.projections, 0).type).map((type, index) => fieldPlace(future, index, type));
  const dropCaptures = captures.reduceRight(
    (target, place) => addBlock(machine, { kind: "drop", place, isReplace: false, target, unwind: null, span }),
    done,
  );
  const cases = [
    { value: NOT_STARTED, target: dropCaptures },
    ...suspensions.map(({ state, drop }) => ({ value: state, target: drop ?? done })),
  ];
  return { ...dispatch(machine, cases, done), argumentCount: 1 };
}
