/** Builds blocks and their statements. */
import { UNIT } from "../../types/intern.ts";
import { type Place, RETURN_LOCAL } from "../mir.ts";
import { localPlace } from "../places.ts";
import type { Expr, ExprOf, ThirLet } from "../thir/thir.ts";
import { declareVariables, lowerScrutinee, matchSingle, scheduleVariables, variableOf } from "./bindings.ts";
import { assignUnit, type Builder, discardPlace, goto, push, pushChecked, type Scope, terminate } from "./builder.ts";
import { candidatesOf } from "./candidates.ts";
import { lowerToTemporary } from "./operands.ts";
import { closeScopes, exitHere, openScope, scheduleDrop, startStorage, withTemporaries } from "./scopes.ts";
import { tryResolvePlace } from "./upvars.ts";

export function lowerBlock(builder: Builder, destination: Place, block: ExprOf<"block">): void {
  const { span, tail } = block;
  const depth = builder.scopes.length;
  const { target } = block.source;
  const breakTo = target && exitHere(builder);
  if (target && breakTo) builder.jumps.set(target, { breakTo, continueTo: null, destination });
  for (const statement of block.statements) {
    if (statement.kind === "let") lowerLet(builder, statement, block);
    else withTemporaries(builder, statement.span, () => lowerDiscarded(builder, statement.value));
  }
  if (tail) builder.into(builder, destination, tail);
  else if (block.type === UNIT) assignUnit(builder, destination, span);
  closeScopes(builder, depth);
  if (!breakTo) return;
  goto(builder, breakTo.block, span);
  builder.block = breakTo.block;
}

/** The value is dropped with the innermost scope, before the temporaries that went into it. */
export function lowerDiscarded(builder: Builder, expr: Expr): void {
  if (expr.type === UNIT) builder.into(builder, discardPlace(builder), expr);
  else lowerToTemporary(builder, expr);
}

/** Each `let` opens a scope that lasts to the end of the block. */
function lowerLet(builder: Builder, statement: ThirLet, block: Expr): void {
  const { pattern, value, source } = statement;
  const otherwise = statement.otherwise && exitHere(builder);
  const scope = openScope(builder, block.span, false);
  builder.extensionScopes.set(source, scope);
  const isPlainVariable = pattern.kind === "binding" && pattern.mode === "move" && !pattern.subpattern;
  if (!value) {
    const variables = declareVariables(builder, pattern, true);
    for (const { local } of variables) push(builder, { kind: "storageLive", local, span: pattern.span });
    scheduleVariables(builder, scope, variables);
  } else if (isPlainVariable && !otherwise) {
    withTemporaries(builder, source.span, () => initializeVariable(builder, statement, value, scope));
  } else {
    withTemporaries(builder, source.span, () => {
      const scrutinee = lowerScrutinee(builder, value, [pattern]);
      matchSingle(builder, { scrutinee, span: value.span, pattern, scope, otherwise });
      const place = statement.annotation && tryResolvePlace(builder, scrutinee);
      if (!place || !statement.annotation) return;
      pushChecked(builder, { kind: "ascribe", place, relation: "subtype", path: [], ...statement.annotation });
    });
  }
  ascribeVariables(builder, statement);
  if (!otherwise || !statement.otherwise) return;
  const matched = builder.block;
  builder.scopes.pop();
  builder.block = otherwise.block;
  withTemporaries(builder, source.span, () => statement.otherwise && lowerDiscarded(builder, statement.otherwise));
  terminate(builder, { kind: "unreachable", span: source.span });
  builder.scopes.push(scope);
  builder.block = matched;
}

function initializeVariable(builder: Builder, { pattern }: ThirLet, value: Expr, scope: Scope): void {
  for (const variable of declareVariables(builder, pattern)) {
    startStorage(builder, scope, variable, pattern.span);
    builder.into(builder, variable, value);
    pushChecked(builder, { kind: "fakeRead", cause: "let", place: variable, span: pattern.span });
    scheduleDrop(builder, scope, variable);
  }
}

/** Each variable has exactly the part of the written type at which the pattern binds it. */
function ascribeVariables(builder: Builder, { pattern, annotation }: ThirLet): void {
  if (!annotation || !builder.isChecked) return;
  // Only the projections matter here, so any local can stand for the value.
  for (const binding of candidatesOf(localPlace(RETURN_LOCAL), pattern, false)[0]?.bindings ?? []) {
    if (binding.pattern.mode !== "move") continue;
    const path = binding.source.projections;
    push(builder, { kind: "ascribe", place: variableOf(builder, binding), relation: "equal", path, ...annotation });
  }
}
