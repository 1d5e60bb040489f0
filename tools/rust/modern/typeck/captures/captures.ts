/**
 * Decides what a closure or `async` block captures, and how it can be called. `uses.ts` lists the uses of outer places;
 * here each is shortened to what may be captured, and those that overlap are merged.
 */
import { at } from "../../diagnostics/diagnostic.ts";
import { editionAt } from "../../hir/definitions.ts";
import type { ClosureDef, Local } from "../../hir/hir.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import { dropImplOf } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import { refType } from "../../types/intern.ts";
import type { ClosureKind, Type } from "../../types/type.ts";
import type { Capture, CaptureProjection } from "../results.ts";
import { isUnionType, packingOf } from "./fields.ts";
import { findUses, type ResultsView, resolvedTypeOf, type Step, type Use } from "./uses.ts";

export interface CaptureAnalysis {
  kind: ClosureKind;
  captures: Capture[];
  upvarTypes: Type[];
}

/** From the weakest to the strongest. */
const MODES: readonly Capture["mode"][] = ["ref", "uniqueRef", "refMut", "move"];

export function analyzeCaptures(
  cx: Context,
  env: ParamEnv,
  view: ResultsView,
  def: ClosureDef,
  expectedKind: ClosureKind | null,
): CaptureAnalysis {
  const { uses, mentioned } = findUses(cx, env, view, def);
  const isPrecise = editionAt(def.span, def.crate) >= "2021";
  const asyncFunction = isAsyncBody(def) ? def.parent : null;
  const capturesWhole = (local: Local): boolean => !isPrecise || local.owner === asyncFunction;
  const wholeUses: Use[] = [];
  for (const [local, span] of mentioned) {
    const mode = local.owner === asyncFunction ? "move" : "ref";
    if (capturesWhole(local)) wholeUses.push({ local, steps: [], span, mode });
  }
  const allUses = [...wholeUses, ...uses.map((use) => restrictPrecision(view, use))];
  const isMove = movesCaptures(def, allUses, expectedKind);
  const merged = mergeUses(
    view,
    allUses.map((use) => (isMove || use.mode === "move" ? asMove(cx, view, use) : use)),
  );
  return {
    kind: expectedKind ?? inferKind(allUses),
    captures: merged.map(({ local, steps, mode, span }) => ({
      local,
      projections: steps.filter((step): step is CaptureProjection => step.kind !== "element"),
      mode,
      span,
    })),
    upvarTypes: merged.map((use) => {
      const type = typeBefore(view, use, use.steps.length);
      return use.mode === "move" ? type : refType(type, use.mode !== "ref");
    }),
  };
}

/** Whether this is the `async` block that an `async fn` or `async` closure has as its body. */
function isAsyncBody(def: ClosureDef): boolean {
  const { parent } = def;
  if ((parent?.kind !== "function" && parent?.kind !== "closure") || !parent.item().isAsync) return false;
  const body = parent.kind === "function" ? parent.item().body?.() : parent.item().body;
  return body?.value.kind === "closure" && body.value.def === def;
}

/** The future of an `async` closure borrows from the closure, unless calling it uses the closure up. */
function movesCaptures(def: ClosureDef, uses: readonly Use[], expectedKind: ClosureKind | null): boolean {
  const { parent } = def;
  if (parent?.kind !== "closure" || !isAsyncBody(def)) return def.item().isMove;
  const consumesCapture = uses.some((use) => use.mode === "move" && use.local.owner !== parent);
  return parent.item().isMove && (consumesCapture || expectedKind === "fn_once");
}

function inferKind(uses: readonly Use[]): ClosureKind {
  if (uses.some((use) => use.mode === "move")) return "fn_once";
  return uses.some((use) => use.mode !== "ref") ? "fn_mut" : "fn";
}

function typeBefore(view: ResultsView, use: Use, position: number): Type {
  return position === 0 ? resolvedTypeOf(view, use.local) : at(use.steps, position - 1).type;
}

/** Writing through a `&mut` that is cut off needs only unique access to what is left. */
function truncate(view: ResultsView, use: Use, length: number): Use {
  const cutsMutableReference = use.steps.some((_, position) => {
    const container = typeBefore(view, use, position);
    return position >= length && container.kind === "ref" && container.mutable;
  });
  const mode = use.mode === "refMut" && cutsMutableReference ? "uniqueRef" : use.mode;
  return { ...use, steps: use.steps.slice(0, length), mode };
}

function truncateBefore(view: ResultsView, use: Use, stops: (step: Step, container: Type) => boolean): Use {
  const position = use.steps.findIndex((step, index) => stops(step, typeBefore(view, use, index)));
  return position < 0 ? use : truncate(view, use, position);
}

function restrictPrecision(view: ResultsView, use: Use): Use {
  const isBorrow = use.mode !== "move";
  const isThroughPointer = use.steps.some((_, index) => typeBefore(view, use, index).kind === "pointer");
  const safe = truncateBefore(
    view,
    isBorrow && isThroughPointer ? { ...use, mode: "ref" } : use,
    (step, container) =>
      step.kind === "element" ||
      container.kind === "pointer" ||
      isUnionType(container) ||
      (isBorrow && packingOf(container) !== null),
  );
  const lastDeref = safe.steps.findLastIndex((step) => step.kind === "deref");
  const container = lastDeref < 0 ? null : typeBefore(view, safe, lastDeref);
  return container?.kind === "ref" && !container.mutable ? truncate(view, safe, lastDeref + 1) : safe;
}

/** Nothing can be moved from behind a pointer, nor out of a type with a destructor. */
function asMove(cx: Context, view: ResultsView, use: Use): Use {
  const owned = truncateBefore(view, { ...use, mode: "move" }, (step) => step.kind === "deref");
  if (owned.steps.length === 0 || view.isCopy(typeBefore(view, owned, owned.steps.length))) return owned;
  return truncateBefore(view, owned, (_, container) => container.kind === "adt" && !!dropImplOf(cx, container.def));
}

/** Negative or positive by the first field in which the two differ, and zero if one place contains the other. */
function compareFields(a: Use, b: Use): number {
  for (const [position, step] of a.steps.entries()) {
    const other = b.steps[position];
    if (step.kind === "field" && other?.kind === "field" && step.index !== other.index) return step.index - other.index;
  }
  return 0;
}

/** The result is ordered by each variable's first use and then by field, which is the order of dropping. */
function mergeUses(view: ResultsView, uses: readonly Use[]): Use[] {
  const byVariable = new Map<Local, Use[]>();
  for (const use of uses) {
    const disjoint: Use[] = [];
    let merged = use;
    for (const earlier of byVariable.get(use.local) ?? []) {
      if (compareFields(earlier, merged) !== 0) {
        disjoint.push(earlier);
        continue;
      }
      const length = Math.min(earlier.steps.length, merged.steps.length);
      const [first, second] = [truncate(view, earlier, length), truncate(view, merged, length)];
      merged = MODES.indexOf(second.mode) > MODES.indexOf(first.mode) ? second : first;
    }
    byVariable.set(use.local, [...disjoint, merged]);
  }
  return [...byVariable.values()].flatMap((captures) => captures.sort(compareFields));
}
