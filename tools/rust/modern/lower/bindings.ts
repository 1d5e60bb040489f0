/** The variables that a pattern binds, and the rules among them. */
import type { Span } from "../../common/span.ts";
import { required } from "../diagnostics/diagnostic.ts";
import type { Local } from "../hir/hir.ts";
import type { PatternOf } from "../syntax/ast.ts";
import type { SyntaxContext } from "../syntax/tokens.ts";
import { type Lowering, report } from "./context.ts";

interface Variable {
  local: Local;
  context: SyntaxContext | null;
  first: PatternOf<"identifier">;
}

/** For one pattern, or for all of a function's parameters. */
export interface Bindings {
  all: Variable[];
  /** The variables that are bound in the current or-pattern alternative and around it. */
  bound: Variable[];
  isParameterList: boolean;
}

export function noBindings(isParameterList = false): Bindings {
  return { all: [], bound: [], isParameterList };
}

export function bindVariable(cx: Lowering, bindings: Bindings, pattern: PatternOf<"identifier">): Local {
  const { name, span, isRef, mutable } = pattern;
  let variable = bindings.all.find(({ local, context }) => local.name === name.text && context === name.context);
  if (!variable) {
    const local = {
      name: name.text,
      span,
      mutable: mutable && !isRef,
      owner: required(cx.body, "the body of a pattern"),
    };
    variable = { local, context: name.context, first: pattern };
    bindings.all.push(variable);
  } else if (bindings.bound.includes(variable)) {
    const [code, place] = bindings.isParameterList ? ["E0415", "this parameter list"] : ["E0416", "the same pattern"];
    report(cx, code, `identifier \`${name.text}\` is bound more than once in ${place}`, name, {
      label: "used more than once",
    });
  } else if (variable.first.isRef !== isRef || variable.first.mutable !== mutable) {
    const notes = [{ span: variable.first.span, text: "first binding" }];
    const message = `variable \`${name.text}\` is bound inconsistently across \`|\` patterns`;
    report(cx, "E0409", message, span, { label: "bound in different ways", notes });
  }
  bindings.bound.push(variable);
  return variable.local;
}

/** Lowers the alternatives of an or-pattern, which must all bind the same variables. */
export function bindAlternatives<Written extends { span: Span }, Lowered>(
  cx: Lowering,
  bindings: Bindings,
  alternatives: readonly Written[],
  lower: (alternative: Written) => Lowered,
): Lowered[] {
  const around = bindings.bound.length;
  const results = alternatives.map((alternative) => {
    const pattern = lower(alternative);
    return { pattern, span: alternative.span, variables: bindings.bound.splice(around) };
  });
  for (const variable of new Set(results.flatMap(({ variables }) => variables))) {
    const { name, span } = variable.local;
    const lacking = results.find(({ variables }) => !variables.includes(variable));
    const details = {
      label: `pattern doesn't bind \`${name}\``,
      notes: [{ span, text: "variable not in all patterns" }],
    };
    if (lacking) report(cx, "E0408", `variable \`${name}\` is not bound in all patterns`, lacking.span, details);
    bindings.bound.push(variable);
  }
  return results.map(({ pattern }) => pattern);
}

/** Changes `cx`, so the caller must own it. */
export function bringIntoScope(cx: Lowering, bindings: Bindings): void {
  for (const { local, context } of bindings.all) cx.rib = { kind: "local", local, context, parent: cx.rib };
}
