/** Turns an obligation that failed into a diagnostic. */
import { isVisible, type Span, visibleSpan } from "../../common/span.ts";
import { type Diagnostic, unsupported } from "../diagnostics/diagnostic.ts";
import { type Infer, resolver, shallowResolve, variableSpan, variablesIn } from "../infer/infer.ts";
import type { Variable } from "../infer/variables.ts";
import { flagsOf, mentions, predicateParts } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { foldPredicate } from "../types/fold.ts";
import { headOf } from "../types/head.ts";
import { makeType, typeAt } from "../types/intern.ts";
import { counted, predicateText, typeText } from "../types/print.ts";
import { CLOSURE_KINDS, HAS_ERROR, type Predicate, type PredicateOf } from "../types/type.ts";
import { normalize } from "./ask.ts";
import { callableSignature } from "./callable.ts";
import { possibleHeads } from "./impls.ts";
import { type Obligation, rootOf, type TraitError } from "./obligation.ts";
import { goalOfAlias } from "./project.ts";
import { describeUnimplemented } from "./report-unimplemented.ts";
import { langNameOf } from "./solver.ts";

/** Finds the place at which an annotation would decide a variable, such as a `let`. */
export type LocateVariable = (variable: Variable) => { span: Span; label: string } | null;

const reportedByCompilation = new WeakMap<Context, Set<string>>();

function isRepeat(cx: Context, { span, message }: Diagnostic): boolean {
  const reported = reportedByCompilation.get(cx) ?? new Set();
  reportedByCompilation.set(cx, reported);
  const key = `${visibleSpan(span).start}:${message}`;
  return reported.size === reported.add(key).size;
}

export function reportTraitError(infer: Infer, error: TraitError, locate?: LocateVariable): void {
  const { cx } = infer;
  const predicate = foldPredicate(error.obligation.predicate, resolver(infer));
  if (flagsOf(predicateParts(predicate)) & HAS_ERROR) return;
  if (error.kind === "unimplemented") refuseIfLacking(infer, error.obligation);
  const diagnostic = describe(infer, error, predicate, locate);
  if (isRepeat(cx, diagnostic)) return;
  cx.error({ ...diagnostic, notes: [...(diagnostic.notes ?? []), ...requirementNotes(infer, error.obligation)] });
}

/** An impl that the real library has and ours lacks is not the example's fault. */
function refuseIfLacking(infer: Infer, leaf: Obligation): void {
  for (let obligation: Obligation | null = leaf; obligation; obligation = obligation.parent) {
    const goal = traitGoalOf(infer.cx, foldPredicate(obligation.predicate, resolver(infer)));
    if (!goal) continue;
    const [, second] = goal.args;
    const argument = second && second.kind !== "region" ? headOf(second) : null;
    if (possibleHeads(typeAt(goal.args, 0)).some((head) => head && infer.cx.lacksImpl(goal.trait, head, argument))) {
      unsupported(`the library's impl for \`${predicateText(goal)}\``, leaf.span);
    }
  }
}

function traitGoalOf(cx: Context, predicate: Predicate): PredicateOf<"trait"> | null {
  if (predicate.kind === "trait") return predicate;
  if (predicate.kind !== "projection") return null;
  const { def, span, bound } = predicate;
  const alias = makeType({ kind: "projection", def, args: predicate.args });
  if (alias.kind !== "projection") return null;
  const { trait, args } = goalOfAlias(cx, alias, { span, depth: 0 });
  return { kind: "trait", trait, args, bound, span };
}

function describe(infer: Infer, error: TraitError, predicate: Predicate, locate?: LocateVariable): Diagnostic {
  const { obligation } = error;
  const { span } = obligation;
  const goal = traitGoalOf(infer.cx, predicate);
  if (error.kind === "ambiguous") return describeAmbiguity(infer, obligation, predicate, locate);
  if (error.kind === "overflow" || !goal) {
    return { code: "E0275", message: `overflow evaluating the requirement \`${predicateText(predicate)}\``, span };
  }
  if (error.kind === "mismatch") return describeMismatch(infer, predicate, span);
  const signature = callableSignature(infer.cx, typeAt(goal.args, 0));
  if (error.kind === "closureKind") return describeClosureKind(infer, goal, span);
  if (signature && /^(async_)?fn(_mut|_once)?$/.test(langNameOf(infer.cx, goal.trait))) {
    const self = typeAt(goal.args, 0);
    const isWrittenThere = self.kind === "closure" && self.def.span.start === span.start;
    return describeSignature(goal, signature.inputs.map(typeText), (isWrittenThere && obligation.calleeSpan) || span);
  }
  return describeUnimplemented(infer, obligation, goal);
}

function describeMismatch(infer: Infer, predicate: Predicate, span: Span): Diagnostic {
  const message = `type mismatch resolving \`${predicateText(predicate)}\``;
  if (predicate.kind !== "projection") return { code: "E0271", message, span };
  const alias = makeType({ kind: "projection", def: predicate.def, args: predicate.args });
  const found = typeText(resolver(infer).type(normalize(infer, alias, span, [])));
  const expected = typeText(predicate.type);
  const self = typeText(typeAt(predicate.args, 0));
  const label = `expected \`${expected}\`, found \`${found}\``;
  if (predicate.def !== infer.cx.lang("fn_once_output")) return { code: "E0271", message, span, label };
  const closure = typeAt(predicate.args, 0);
  const item = closure.kind === "closure" ? closure.def.item() : null;
  const value = item?.body.value.kind === "block" ? item.body.value.tail : item?.body.value;
  return {
    code: "E0271",
    message: `expected \`${self}\` to return \`${expected}\`, but it returns \`${found}\``,
    span: (item?.output ?? value)?.span ?? span,
    label,
  };
}

function describeSignature(goal: PredicateOf<"trait">, found: readonly string[], span: Span): Diagnostic {
  const self = typeAt(goal.args, 0);
  const wanted = typeAt(goal.args, 1);
  const what = self.kind === "closure" ? "closure" : "function";
  const expected = wanted.kind === "tuple" ? wanted.elements.map(typeText) : [typeText(wanted)];
  const definedAt = "def" in self && isVisible(self.def.span) ? [self.def.span] : [];
  if (self.kind === "closure" && mentions(wanted, self)) {
    const message = "closure/coroutine type that references itself";
    return { code: "E0644", message, span, label: "cyclic type of infinite size" };
  }
  if (expected.length !== found.length) {
    return {
      code: "E0593",
      message: `${what} is expected to take ${counted(expected.length, "argument")}, but it takes ${counted(found.length, "argument")}`,
      span,
      label: `expected ${what} that takes ${counted(expected.length, "argument")}`,
      notes: definedAt.map((at) => ({ span: at, text: `takes ${counted(found.length, "argument")}` })),
    };
  }
  return {
    code: "E0631",
    message: `type mismatch in ${what} arguments`,
    span,
    label: `expected \`fn(${expected.join(", ")}) -> _\`, found \`fn(${found.join(", ")}) -> _\``,
    notes: definedAt.map((at) => ({ span: at, text: "found signature defined here" })),
  };
}

function describeClosureKind(infer: Infer, goal: PredicateOf<"trait">, span: Span): Diagnostic {
  const self = typeAt(goal.args, 0);
  const kind = self.kind === "closure" ? shallowResolve(infer, self.closureKind) : null;
  const isOnce = kind?.kind === "const" && CLOSURE_KINDS[Number(kind.value)] === "fn_once";
  const actual = `${goal.trait.name.startsWith("Async") ? "Async" : ""}${isOnce ? "FnOnce" : "FnMut"}`;
  const wanted = goal.trait.name;
  return {
    code: "E0525",
    message: `expected a closure that implements the \`${wanted}\` trait, but this closure only implements \`${actual}\``,
    span: self.kind === "closure" ? self.def.span : span,
    label: `this closure implements \`${actual}\`, because it ${isOnce ? "moves a captured variable out" : "changes a captured variable"}`,
    notes: [{ span, text: `the requirement to implement \`${wanted}\` derives from here` }],
  };
}

function describeAmbiguity(
  infer: Infer,
  obligation: Obligation,
  predicate: Predicate,
  locate?: LocateVariable,
): Diagnostic {
  const { span } = obligation;
  const text = predicateText(predicate);
  const variables = predicateParts(predicate).flatMap(variablesIn);
  const variable = variables.find(({ sort }) => sort === "general");
  const isSized = predicate.kind === "trait" && langNameOf(infer.cx, predicate.trait) === "sized";
  if (obligation.code === "E0790" && predicate.kind === "trait" && predicate.args[0] === variable) {
    return {
      code: "E0790",
      message: "cannot use an associated item of a trait without specifying the corresponding `impl` type",
      span,
      help: `name the type, as in \`<Type as ${predicate.trait.name}>::…\``,
    };
  }
  const traitCode = isSized ? "E0282" : "E0283";
  const code = predicate.kind === "projection" ? "E0284" : traitCode;
  if (!variable) return { code, message: `type annotations needed: cannot satisfy \`${text}\``, span };
  const place = locate?.(variable) ?? {
    span: isSized ? variableSpan(infer, variable) : span,
    label: "cannot infer type",
  };
  const notes = isSized ? [] : [{ span, text: `the type must be known to decide \`${text}\`` }];
  return { code, message: "type annotations needed", ...place, notes };
}

/** Says which bound asked for the obligation, and through which impls. */
function requirementNotes(infer: Infer, leaf: Obligation): { span: Span; text: string }[] {
  const root = rootOf(leaf);
  const notes: { span: Span; text: string }[] = [];
  const textOf = ({ predicate }: Obligation): string => predicateText(foldPredicate(predicate, resolver(infer)));
  if (root !== leaf && textOf(root) !== textOf(leaf))
    notes.push({ span: root.span, text: `required for \`${textOf(root)}\`` });
  const bound = root.predicate.span;
  if (isVisible(bound) && bound !== root.span && !bound.expandedFrom)
    notes.push({ span: bound, text: "required by this bound" });
  return notes;
}
