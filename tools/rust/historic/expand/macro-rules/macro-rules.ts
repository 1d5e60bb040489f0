import type { SourceFile } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { Edition } from "../../editions/edition.ts";
import type * as ast from "../../syntax/ast.ts";
import { attributeText } from "../../syntax/attributes.ts";
import { parseCrate, tokenParser } from "../../syntax/parse.ts";
import { describeToken, type Token } from "../../syntax/token.ts";
import { type Expander, type Macro, parserFor } from "../expander.ts";
import { rootAtLibrary } from "../quote.ts";
import { matchRule } from "./matching.ts";
import { parseRules, type Rule, variablesIn } from "./rules.ts";
import { fillTemplate } from "./transcription.ts";

/** The rules of a library's macro are read when it is first called. */
export function macroFromRules({ call, attributes }: ast.MacroItem, edition: Edition): Macro {
  const name = call.name?.text ?? reject("macro", call.span, "`macro_rules!` needs a name for the macro");
  const { isLibrary } = call.span.file;
  const readRules = (): Rule[] =>
    parseRules(tokenParser(isLibrary ? rootAtLibrary(call.tokens) : call.tokens, call.span, edition, isLibrary));
  let rules = isLibrary ? null : readRules();
  const macro: Macro = {
    name,
    crate: isLibrary ? attributeText(attributes, "in_crate") : null,
    transcribe: (use, expander) => {
      rules ??= readRules();
      return applyRules(macro, rules, use, expander);
    },
  };
  return macro;
}

export function readLibraryMacros(file: SourceFile, edition: Edition): Map<string, Macro> {
  const { items } = parseCrate(file, edition);
  const macros = items.flatMap((item) => (item.kind === "macro" ? [macroFromRules(item, edition)] : []));
  return new Map(macros.map((macro) => [macro.name, macro]));
}

function applyRules(macro: Macro, rules: Rule[], call: ast.MacroCall, expander: Expander): Token[] {
  let furthest = 0;
  for (const { matcher, template } of rules) {
    const parser = parserFor(expander, call.tokens, call.span);
    parser.isMeasuring = true;
    const bindings = matchRule(matcher, parser);
    if (bindings) {
      const repeated = variablesIn(matcher).find((name, index, names) => names.indexOf(name) < index);
      if (repeated) reject("macro", call.span, `the rule of \`${macro.name}!\` declares \`$${repeated}\` twice`);
      return fillTemplate(template, bindings, macro, call.span);
    }
    furthest = Math.max(furthest, parser.index);
  }
  const token = call.tokens[furthest];
  if (!token) reject("macro", call.span, `the arguments of \`${macro.name}!\` end too early for any of its rules`);
  return reject("macro", token.span, `no rule of \`${macro.name}!\` expects ${describeToken(token)}`);
}
