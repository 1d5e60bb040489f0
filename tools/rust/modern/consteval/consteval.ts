/**
 * Computes constants, statics and promoted expressions. They go through `mono/` like all code, so that they cannot
 * disagree with it, and `interpret.ts` runs the result on the memory of `machine.ts`. A value is an allocation, which
 * `inspect.ts` checks and the linker lays out.
 */
import { isVisible, type Span } from "../../common/span.ts";
import { identityArgs } from "../collect/collect.ts";
import { at, bug, required, unsupported } from "../diagnostics/diagnostic.ts";
import { isAssociated, traitOf, typeckRoot } from "../hir/definitions.ts";
import type { AnonConstDef, ConstDef, FunctionDef, StaticDef } from "../hir/hir.ts";
import { layoutOf } from "../layout/layout.ts";
import { AlreadyReported, monomorphize, monomorphizeArgs, unlessReported } from "../layout/monomorphic.ts";
import { isDenied } from "../lints/levels.ts";
import { orderBlocks } from "../lir/graph.ts";
import type { LirFunction } from "../lir/lir.ts";
import { type Allocation, allocate, type Instance, queryWithArgs } from "../lir/symbols.ts";
import { checkBody } from "../mir/check-body.ts";
import { type MirBody, type MirOwner, RETURN_LOCAL } from "../mir/mir.ts";
import type { Evaluator, Target } from "../mono/builder.ts";
import { checkedMirOf, lowerBody, lowerInstance } from "../mono/mono.ts";
import { isFreeze, REVEAL_ALL, resolveMember } from "../traits/traits.ts";
import { typeckOf } from "../typeck/typeck.ts";
import { flagsOf } from "../types/children.ts";
import { type Context, query } from "../types/context.ts";
import { type GenericArgs, HAS_PARAM } from "../types/type.ts";
import type { ValueTree } from "../types/value-tree.ts";
import { integerIn, type Stored, validate, valueTreeOf } from "./inspect.ts";
import { currentSpan, type Interpreter, interpret } from "./interpret.ts";
import { EvaluationFailure, fail, type Machine, writeWord } from "./machine.ts";

/** Beyond rustc's limit, where a program allows the lint, this many times the limit is still tried. */
const MAX_LONG_RUNS = 5;
const LONG_RUN_LINT = "long_running_const_eval";
const MAX_NESTING = 128;

interface Progress {
  /** The items that are being evaluated, the outermost first. */
  active: { def: MirOwner; key: object }[];
  failed: Set<object>;
}

const progressOf = query((_, _compilation: Context): Progress => ({ active: [], failed: new Set() }));

/** Where the value of one item with one list of arguments is kept. */
const cellOf = queryWithArgs((_, _owner: object): { value: Stored | null } => ({ value: null }));

export const EVALUATOR: Evaluator = {
  item: (cx, def, args) => constValue(cx, def, args).allocation,
  body: (cx, body, args) => remembered(cx, body, body.owner, args, () => body).allocation,
};

const COMPILE_TIME: Target = { evaluator: EVALUATOR, phase: "compileTime" };

const codeOf = query((cx, instance: Instance): LirFunction => orderBlocks(lowerInstance(cx, COMPILE_TIME, instance)));

function remembered(cx: Context, owner: object, def: MirOwner, args: GenericArgs, bodyOf: () => MirBody): Stored {
  const cell = cellOf(cx, owner, args);
  if (cell.value) return cell.value;
  const { active, failed } = progressOf(cx, cx);
  if (failed.has(cell)) throw new AlreadyReported();
  if (active.some(({ key }) => key === cell)) reportCycle(cx, def);
  if (active.length >= MAX_NESTING) unsupported("constants that are nested so deeply", def.span);
  active.push({ def, key: cell });
  try {
    cell.value = compute(cx, bodyOf(), args);
    return cell.value;
  } catch (error) {
    failed.add(cell);
    throw error;
  } finally {
    active.pop();
  }
}

function reportCycle(cx: Context, def: MirOwner): never {
  const name = def.name ? `\`${def.name}\`` : "a constant";
  const isReadingItself = def.kind === "static" && progressOf(cx, cx).active.at(-1)?.def === def;
  if (isReadingItself) fail("encountered static that tried to access itself during initialization");
  cx.error({ code: "E0391", message: `cycle detected when evaluating ${name}`, span: def.span });
  throw new AlreadyReported();
}

function itemValue(cx: Context, def: ConstDef | StaticDef | AnonConstDef, args: GenericArgs): Stored {
  return remembered(cx, def, def, args, () => checkedMirOf(cx, def));
}

function constValue(cx: Context, def: ConstDef, args: GenericArgs): Stored {
  if (!traitOf(def)) return itemValue(cx, def, args);
  const found = resolveMember(cx, REVEAL_ALL, def, args);
  if (found?.kind === "item" && found.def.kind === "const" && found.def.item().body) {
    return itemValue(cx, found.def, monomorphizeArgs(cx, found.args, []));
  }
  if (cx.errorCount() > 0) throw new AlreadyReported();
  return bug(`no impl gives the constant \`${def.name}\``);
}

export function staticValue(cx: Context, def: StaticDef): Allocation {
  if (!def.item().body) unsupported(`the foreign static \`${def.name}\``, def.span);
  return itemValue(cx, def, []).allocation;
}

function machineFor(cx: Context, owner: MirOwner): Machine {
  return {
    readStatic: ({ def }) => {
      if (!def.item().body) fail(`cannot access extern static \`${def.name}\``);
      const { allocation, layout } = itemValue(cx, def, []);
      const isMutable = def.item().mutable || !isFreeze(cx, REVEAL_ALL, layout.type);
      if (isMutable && owner.kind !== "static") fail("constant accesses mutable global memory");
      return allocation;
    },
  };
}

function interpreterFor(cx: Context, owner: MirOwner): Interpreter {
  let longRuns = 0;
  const interpreter: Interpreter = {
    ...machineFor(cx, owner),
    codeOf: (instance) => codeOf(cx, instance),
    frames: [],
    panicMessage: "",
    onLongRun: () => {
      const span = currentSpan(interpreter) ?? owner.span;
      if (isDenied(cx.lintScopes, LONG_RUN_LINT, span)) {
        cx.error({ code: LONG_RUN_LINT, message: "constant evaluation is taking a long time", span });
        throw new AlreadyReported();
      }
      if (++longRuns >= MAX_LONG_RUNS) unsupported("a constant that takes so long to evaluate", span);
    },
    onRunTimeOnly: () => {
      // An array's length is needed before its body is checked, and that check is what rejects the call.
      if (cx.errorCount() === 0) checkBody(cx, typeckRoot(owner));
      if (cx.errorCount() > 0) throw new AlreadyReported();
      return unsupported("this operation in a constant", currentSpan(interpreter));
    },
  };
  return interpreter;
}

function compute(cx: Context, body: MirBody, args: GenericArgs): Stored {
  const { owner } = body;
  const layout = layoutOf(cx, monomorphize(cx, at(body.locals, RETURN_LOCAL).type, args));
  if (layout.size > 2 ** 30) unsupported("a constant or static of more than a gigabyte", owner.span);
  const allocation = allocate(layout.size, layout.align, "temporary");
  const value = { allocation, offset: 0, layout, length: layout.length };
  const fn = orderBlocks(lowerBody(cx, COMPILE_TIME, body, args));
  const interpreter = interpreterFor(cx, owner);
  try {
    const results = interpret(interpreter, fn, [{ base: allocation, offset: 0 }]);
    interpreter.frames.length = 0;
    for (const [index, { offset, size }] of (layout.scalars ?? []).entries()) {
      writeWord({ allocation, offset }, size, required(results[index], "result"));
    }
    if (!owner.crate.isLibrary) validate(cx, interpreter, value);
    freeze(allocation, owner.kind === "static" ? "static" : "constant");
    return value;
  } catch (error) {
    if (!(error instanceof EvaluationFailure)) throw error;
    const label = `evaluation of ${owner.name ? `\`${owner.name}\`` : "this constant"} failed here`;
    cx.error({
      code: "E0080",
      message: error.message,
      span: blamed(cx, currentSpan(interpreter) ?? owner.span),
      label,
    });
    throw new AlreadyReported();
  }
}

/** A failure inside the library is shown at the user's constant that led to it, or else at `main`. */
function blamed(cx: Context, span: Span): Span {
  const users = progressOf(cx, cx).active.map(({ def }) => def.span);
  return [span, ...users.reverse()].find(isVisible) ?? cx.entry?.span ?? span;
}

function freeze(root: Allocation, state: "constant" | "static"): void {
  const pending = [root];
  for (let allocation = pending.pop(); allocation; allocation = pending.pop()) {
    if (allocation.state === "dead") fail("encountered dangling pointer in final value");
    if (allocation.state !== "temporary") continue;
    allocation.state = state;
    for (const { base } of allocation.relocations.values()) if (base.sort === "allocation") pending.push(base);
  }
}

export function evaluateInteger(cx: Context, def: AnonConstDef, args: GenericArgs): bigint | null {
  return unlessReported(() => integerIn(itemValue(cx, def, monomorphizeArgs(cx, args, []))));
}

export function evaluateForPattern(cx: Context, def: ConstDef, args: GenericArgs): ValueTree | null {
  const value = unlessReported(() => constValue(cx, def, monomorphizeArgs(cx, args, [])));
  try {
    return value && valueTreeOf(cx, machineFor(cx, def), value);
  } catch (error) {
    if (error instanceof EvaluationFailure) return { kind: "opaque" };
    throw error;
  }
}

/** Constants are evaluated even if nothing runs that uses them, unless they depend on generic parameters. */
export function checkConstants(cx: Context): void {
  for (const def of cx.definitions) {
    if ((def.kind === "const" || def.kind === "static") && !isAssociated(def) && def.item().body) {
      unlessReported(() => itemValue(cx, def, []));
    } else if (def.kind === "function" && def.item().body) {
      checkConstantsIn(cx, def);
    }
  }
}

function checkConstantsIn(cx: Context, owner: FunctionDef): void {
  const identity = identityArgs(cx, owner);
  if (flagsOf(identity) & HAS_PARAM) return;
  const { paths, closureTypes } = typeckOf(cx, owner);
  for (const { def, args } of paths.values()) {
    if (def.kind === "const" && !def.crate.isLibrary)
      unlessReported(() => constValue(cx, def, monomorphizeArgs(cx, args, [])));
  }
  for (const def of closureTypes.keys()) {
    if (def.item().form !== "constBlock") continue;
    unlessReported(() => EVALUATOR.body(cx, checkedMirOf(cx, def), monomorphizeArgs(cx, identity, [])));
  }
}
