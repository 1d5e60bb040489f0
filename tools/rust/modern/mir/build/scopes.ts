/**
 * Drop scopes. A drop is scheduled in a scope, and emitted on each way out of it: at its end, at a jump, and in the
 * cleanup blocks that a panic runs through. Those are shared by all calls that have the same drops pending.
 */
import type { Span } from "../../../common/span.ts";
import { at, required } from "../../diagnostics/diagnostic.ts";
import { needsDrop } from "../../traits/traits.ts";
import type { Type } from "../../types/type.ts";
import type { BlockId, Place } from "../mir.ts";
import { placeType } from "../places.ts";
import { advance, type Builder, type Exit, endOf, goto, newBlock, push, type Scope } from "./builder.ts";

export function isScalar({ kind }: Type): boolean {
  return (
    kind === "int" ||
    kind === "bool" ||
    kind === "pointer" ||
    kind === "char" ||
    kind === "float" ||
    kind === "fnPointer"
  );
}

export function typeNeedsDrop(builder: Builder, type: Type): boolean {
  return type.kind !== "ref" && !isScalar(type) && needsDrop(builder.cx, builder.env, type);
}

export function openScope(builder: Builder, span: Span, holdsTemporaries: boolean): Scope {
  const scope: Scope = { drops: [], holdsTemporaries, span };
  builder.scopes.push(scope);
  return scope;
}

/** Closes every scope but the first `depth`. */
export function closeScopes(builder: Builder, depth: number): void {
  emitDrops(builder, depth);
  builder.scopes.length = depth;
}

export function withTemporaries(builder: Builder, span: Span, build: () => void): void {
  const depth = builder.scopes.length;
  openScope(builder, span, true);
  build();
  closeScopes(builder, depth);
}

/**
 * Gives the operands that `build` evaluates a scope, so that they are dropped if a later one panics or jumps away.
 * Otherwise the caller moves them all, and nothing is left to drop.
 */
export function withOperands<Result>(builder: Builder, build: () => Result): Result {
  openScope(builder, builder.span, false);
  const result = build();
  builder.scopes.pop();
  return result;
}

export function innermostScope(builder: Builder): Scope {
  return at(builder.scopes, builder.scopes.length - 1);
}

export function temporaryScope(builder: Builder): Scope {
  return required(
    builder.scopes.findLast((scope) => scope.holdsTemporaries),
    "scope for a temporary",
  );
}

export function startStorage(builder: Builder, scope: Scope, place: Place, span: Span): void {
  push(builder, { kind: "storageLive", local: place.local, span });
  scheduleStorageEnd(scope, place);
}

export function scheduleStorageEnd(scope: Scope, place: Place): void {
  scope.drops.push({ kind: "storage", place, cleanup: null });
}

export function scheduleDrop(builder: Builder, scope: Scope, place: Place): void {
  if (!typeNeedsDrop(builder, placeType(builder, place))) return;
  scope.drops.push({ kind: "value", place, cleanup: null });
  // The cleanup blocks of inner scopes would skip the new drop.
  for (let depth = builder.scopes.length - 1; builder.scopes[depth] !== scope; depth--) {
    for (const drop of at(builder.scopes, depth).drops) drop.cleanup = null;
  }
}

export function exitHere(builder: Builder, block: BlockId = newBlock(builder)): Exit {
  return { depth: builder.scopes.length, block };
}

export function leaveTo(builder: Builder, exit: Exit, span: Span): void {
  emitDrops(builder, exit.depth);
  goto(builder, exit.block, span);
}

/** Emits the drops of every scope but the first `depth`, and leaves the scopes open. */
export function emitDrops(builder: Builder, depth: number): void {
  for (let level = builder.scopes.length - 1; level >= depth; level--) {
    const scope = at(builder.scopes, level);
    if (scope.drops.length === 0) continue;
    const span = endOf(scope.span);
    for (let position = scope.drops.length - 1; position >= 0; position--) {
      const { kind, place } = at(scope.drops, position);
      if (kind === "storage") {
        push(builder, { kind: "storageDead", local: place.local, span });
        continue;
      }
      const unwind = cleanupBefore(builder, level, position);
      advance(builder, (target) => ({ kind: "drop", place, isReplace: false, target, unwind, span }));
    }
  }
}

/** Where a panic goes from the current point. Null if nothing is to be dropped. */
export function unwindTarget(builder: Builder): BlockId | null {
  return cleanupBefore(builder, builder.scopes.length, 0);
}

export function resumeBlock(builder: Builder): BlockId {
  if (builder.resumeBlock === null) {
    builder.resumeBlock = newBlock(builder, true);
    at(builder.blocks, builder.resumeBlock).terminator = { kind: "resume", span: endOf(builder.span) };
  }
  return builder.resumeBlock;
}

/** The cleanup block for all that was scheduled before a position in the scope at `fromLevel`. */
function cleanupBefore(builder: Builder, fromLevel: number, fromPosition: number): BlockId | null {
  for (let level = Math.min(fromLevel, builder.scopes.length - 1); level >= 0; level--) {
    const { drops, span } = at(builder.scopes, level);
    for (let position = (level === fromLevel ? fromPosition : drops.length) - 1; position >= 0; position--) {
      const drop = at(drops, position);
      if (drop.kind === "storage") continue;
      if (drop.cleanup === null) {
        const target = cleanupBefore(builder, level, position) ?? resumeBlock(builder);
        const { place } = drop;
        drop.cleanup = newBlock(builder, true);
        at(builder.blocks, drop.cleanup).terminator = {
          kind: "drop",
          place,
          isReplace: false,
          target,
          unwind: null,
          span: endOf(span),
        };
      }
      return drop.cleanup;
    }
  }
  return null;
}
