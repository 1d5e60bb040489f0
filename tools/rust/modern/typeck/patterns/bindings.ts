/** Default binding modes: a pattern that meets a reference looks through it, and its variables then borrow. */
import type { Span } from "../../../common/span.ts";
import { editionAt } from "../../hir/definitions.ts";
import type { Pattern, PatternOf } from "../../hir/hir.ts";
import { forEachBinding } from "../../hir/walk.ts";
import { refType } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { type Checker, fail, requireSized, tryStructurallyResolve } from "../checker.ts";
import { demandEqual } from "../mismatch.ts";
import type { BindingMode } from "../results.ts";

/** The value that a pattern is matched against, and how a plain variable would bind it. */
export interface Subject {
  type: Type;
  mode: BindingMode;
}

export type CheckSubpattern = (pattern: Pattern, type: Type) => void;

export function peelReferences(checker: Checker, pattern: Pattern, subject: Subject): Subject {
  const peeled: Type[] = [];
  let { mode } = subject;
  let type = tryStructurallyResolve(checker, subject.type);
  while (type.kind === "ref") {
    peeled.push(type);
    mode = type.mutable && mode !== "ref" ? "refMut" : "ref";
    type = tryStructurallyResolve(checker, type.target);
  }
  if (peeled.length > 0) checker.results.patternDerefs.set(pattern, peeled);
  return { type, mode };
}

/** From edition 2024 on, `ref`, `mut` and `&` may not be written where the pattern already borrows. */
export function checkExplicitMode(checker: Checker, span: Span, mode: BindingMode, action: string): void {
  if (mode === "move" || editionAt(span, checker.owner.crate) < "2024" || checker.owner.crate.isLibrary) return;
  const help = "match on the reference with `&`, so that the pattern no longer borrows implicitly";
  fail(checker, { code: null, span, message: `cannot ${action} within an implicitly-borrowing pattern`, help });
}

export function checkBinding(checker: Checker, pattern: PatternOf<"binding">, subject: Subject): void {
  const { local, byRef, span } = pattern;
  const { types, bindingModes } = checker.results;
  if (byRef || local.mutable)
    checkExplicitMode(checker, span, subject.mode, byRef ? "explicitly borrow" : "mutably bind by value");
  const mode = byRef ?? (local.mutable ? "move" : subject.mode);
  const type = mode === "move" ? subject.type : refType(subject.type, mode === "refMut");
  bindingModes.set(pattern, mode);
  const inOtherAlternative = types.get(local);
  if (inOtherAlternative) demandEqual(checker, span, inOtherAlternative, type);
  else types.set(local, type);
  requireSized(checker, type, span);
}

/** The strongest `ref` that is written in the patterns, if any is. */
export function explicitBorrow(patterns: readonly Pattern[]): "ref" | "refMut" | null {
  const found = new Set<"ref" | "refMut" | null>();
  for (const pattern of patterns) forEachBinding(pattern, ({ byRef }) => found.add(byRef));
  if (found.has("refMut")) return "refMut";
  return found.has("ref") ? "ref" : null;
}
