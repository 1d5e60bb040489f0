/** Expands a macro that `macro_rules!` defines, by the first of its rules that matches. */
import type { ModernEdition } from "../../common/editions.ts";
import { isVisible } from "../../common/span.ts";
import { FatalError } from "../diagnostics/diagnostic.ts";
import { createParser } from "../syntax/parser.ts";
import { describeToken, type Token } from "../syntax/tokens.ts";
import { checkMatcher } from "./check-matcher.ts";
import type { Invocation, Macro } from "./macro.ts";
import { compileMatcher, type Matcher, type Mismatch, matchInput } from "./match.ts";
import { isSameVariable, parseRules, type RulePart, type Variable, variablesIn } from "./rule-syntax.ts";
import { transcribe } from "./transcribe.ts";

interface CompiledRule {
  matcher: Matcher;
  transcriber: RulePart[];
  /** The matcher's variable for each use in the transcriber. */
  binders: Map<Variable, Variable | undefined>;
}

const rulesByMacro = new WeakMap<Macro, CompiledRule[]>();

/** Throws the first error of a definition. */
export function checkDefinition(macro: Macro, edition: ModernEdition): void {
  for (const rule of parseRules(macro.body(), edition)) checkMatcher(rule.matcher);
}

function rulesOf(macro: Macro, edition: ModernEdition): CompiledRule[] {
  const known = rulesByMacro.get(macro);
  if (known) return known;
  const rules = parseRules(macro.body(), edition).map(({ matcher, transcriber }) => {
    const declared = variablesIn(matcher);
    const uses = variablesIn(transcriber).map(
      (use) => [use, declared.find((each) => isSameVariable(each, use))] as const,
    );
    return { matcher: compileMatcher(matcher), transcriber, binders: new Map(uses) };
  });
  rulesByMacro.set(macro, rules);
  return rules;
}

export function expandMacroRules(macro: Macro, invocation: Invocation): Token[] {
  const { input, span, dialect, spend } = invocation;
  let closest: Mismatch | null = null;
  for (const { matcher, transcriber, binders } of rulesOf(macro, dialect.edition)) {
    const result = matchInput(matcher, createParser(input.trees, span, dialect), spend);
    if (result instanceof Map) {
      return transcribe(transcriber, (use) => result.get(binders.get(use) ?? use), macro, invocation);
    }
    if (!closest || result.progress > closest.progress) closest = result;
  }
  const token = closest?.token ?? input;
  const isEnd = token.text === "<eof>";
  const body = macro.body();
  throw new FatalError({
    code: null,
    message: isEnd ? "unexpected end of macro invocation" : `no rules expected ${describeToken(token)}`,
    span: isEnd && input.trees.length === 0 ? span : token,
    label: isEnd ? "missing tokens in macro arguments" : "no rules expected this token in macro call",
    notes: isVisible(body) ? [{ span: body, text: "when calling this macro" }] : [],
  });
}
