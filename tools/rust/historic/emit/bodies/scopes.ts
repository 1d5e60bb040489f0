/**
 * When values are dropped. Every way out of a scope drops what it owns, and one handler per function does the same
 * for a failure. A variable is emptied as it is dropped or moved from, so each value is dropped once.
 */
import { present } from "../../diagnostics/errors.ts";
import { NOTHING } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { declareLocal, emit, emitEarlier, emitNested, functionText, snapshot, temporary } from "../code/writer.ts";
import { emitDrop, emitUnwindHandler } from "../values/drop.ts";
import { cellPlace, valuePlace } from "../values/places.ts";
import { needsDrop } from "../values/representation.ts";
import type { Frame, Owned, Scope } from "./frame.ts";

export function innermostScope(frame: Frame): Scope {
  return present(frame.scopes.at(-1), "a scope");
}

export function scopeOfTemporaries(frame: Frame): Scope {
  return present(
    frame.scopes.findLast((scope) => scope.endsTemporaries),
    "a scope for temporaries",
  );
}

export function own(frame: Frame, scope: Scope, owned: Owned): void {
  // What a static's initializer points to lasts for ever.
  if (!needsDrop(frame.unit, owned.type) || frame.context.body.definition.kind === "static") return;
  scope.owned.push(owned);
  frame.owned.push(owned);
}

function emitDrops(frame: Frame, all: Owned[]): void {
  for (const { name, type, isCell } of all.toReversed()) {
    emitNested(frame, `if (${name} !== ${NOTHING})`, () => {
      const dying = temporary(frame, isCell ? cellPlace(type, name).code : name);
      emit(frame, `${name} = ${NOTHING};`);
      emitDrop(frame, valuePlace(type, dying));
    });
  }
}

/** For a jump out of all scopes but the `depth` outermost. Gives `result` as it was before that. */
export function leaveScopes(frame: Frame, depth: number, result: Code = NOTHING): Code {
  const owned = frame.scopes.slice(depth).flatMap((scope) => scope.owned);
  if (owned.length === 0) return result;
  const kept = snapshot(frame, result);
  emitDrops(frame, owned);
  return kept;
}

/** Gives the value that `write` gives, as it was before the scope ended. */
export function valueInScope(frame: Frame, endsTemporaries: boolean, write: (scope: Scope) => Code): Code {
  const scope: Scope = { owned: [], endsTemporaries };
  frame.scopes.push(scope);
  const result = leaveScopes(frame, frame.scopes.length - 1, write(scope));
  frame.scopes.pop();
  return result;
}

/** For what may run many times or not at all, and so cannot leave its temporaries to what is around it. */
export function inScope(frame: Frame, write: (scope: Scope) => void): void {
  valueInScope(frame, true, (scope) => {
    write(scope);
    return NOTHING;
  });
}

/** With more to drop than this, a copy of the drops at every `return` would make long functions quadratic. */
const FEW_DROPS = 8;

export function emitFunctionExit(frame: Frame, result: Code): void {
  if (frame.scopes.reduce((count, scope) => count + scope.owned.length, 0) <= FEW_DROPS) {
    emit(frame, `return ${leaveScopes(frame, 0, result)};`);
  } else {
    frame.epilogueResult ??= declareLocal(frame);
    emit(frame, `${frame.epilogueResult} = ${result}; break epilogue;`);
  }
}

export function finishFrame(frame: Frame, parameters: string[]): string {
  if (frame.epilogueResult) {
    emitEarlier(frame, 0, "epilogue: {");
    emit(frame, "}");
    emitDrops(frame, frame.owned);
    emit(frame, `return ${frame.epilogueResult};`);
  }
  if (frame.owned.length > 0) {
    emitEarlier(frame, 0, "try {");
    emit(frame, "}");
    emitUnwindHandler(frame, () => emitDrops(frame, frame.owned));
  }
  return functionText(frame, parameters);
}
