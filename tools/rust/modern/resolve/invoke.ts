/** Finds the macro that a call names, runs it, and parses its output for the place of the call. */
import type { Span } from "../../common/span.ts";
import { FatalError, unsupported } from "../diagnostics/diagnostic.ts";
import { expandBuiltin } from "../expand/builtins.ts";
import { isDerivable } from "../expand/derive.ts";
import type { Invocation, Macro } from "../expand/macro.ts";
import { expandMacroRules } from "../expand/macro-rules.ts";
import type { Expression, MacroCall, Path } from "../syntax/ast.ts";
import { advance, at, atEnd, type Parser } from "../syntax/cursor.ts";
import { parseExpression } from "../syntax/expressions.ts";
import { createParser } from "../syntax/parser.ts";
import { syntaxError, type Token } from "../syntax/tokens.ts";
import {
  checkBindings,
  checkShadowing,
  checkTextualShadowing,
  pathText,
  suggestionFor,
  unresolvedPrefix,
} from "./check-path.ts";
import { resolvePath } from "./lookup.ts";
import { type Binding, type CrateState, modulePathOf, type Site } from "./scopes.ts";

/** Thrown where the error that explains it has been reported already. */
class ExpansionFailed extends Error {}

export function namesOf(path: Path): Token[] {
  return path.segments.map(({ name }) => name);
}

export function findMacro(site: Site, path: Path): Binding | null {
  return resolvePath(site, namesOf(path), path.isGlobal, "macro")[path.segments.length - 1] ?? null;
}

/** Reports a name that is missing or may not be used here. `what` is "macro" or "derive macro". */
export function checkMacroPath(site: Site, path: Path, what: string): Macro | null {
  const names = namesOf(path);
  const bindings = resolvePath(site, names, path.isGlobal, "macro");
  const [first] = names;
  checkBindings(site, names, bindings);
  if (first?.kind === "identifier" && bindings[0] && !path.isGlobal) {
    checkShadowing(site, first, names.length > 1 ? "type" : "macro", bindings[0]);
    if (names.length === 1) checkTextualShadowing(site, first);
  }
  if (bindings.length === names.length) return bindings.at(-1)?.target.macro ?? null;
  const name = pathText(names);
  const help = suggestionFor(site, null, "macro", name);
  const missing = { code: null, message: `cannot find ${what} \`${name}\` in this scope`, span: path.span, help };
  site.crate.earlyError(names.length > 1 ? unresolvedPrefix(site, names, bindings) : missing);
  return null;
}

/** Reports a fatal error of one expansion, and gives null, so that the rest of the crate is still checked. */
export function recovering<Result>(crate: CrateState, action: () => Result): Result | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof FatalError) crate.earlyError(error.diagnostic);
    else if (!(error instanceof ExpansionFailed)) throw error;
    return null;
  }
}

export function afterExpansion(site: Site): Site {
  return { ...site, expansionDepth: site.expansionDepth + 1 };
}

/** A limit that a program raises beyond this would overflow the engine's stack. */
const MAX_EXPANSION_DEPTH = 520;

/** What a call costs beside its tokens. */
const TOKENS_PER_CALL = 30;

export function runMacro<Result>(site: Site, macro: Macro, call: MacroCall, rule: (p: Parser) => Result): Result {
  const { crate } = site;
  const { span } = call;
  if (site.expansionDepth >= crate.recursionLimit) {
    const help = `consider adding \`#![recursion_limit = "${crate.recursionLimit * 2}"]\` to your crate`;
    syntaxError(`recursion limit reached while expanding \`${macro.name}!\``, span, null, help);
  }
  if (site.expansionDepth > MAX_EXPANSION_DEPTH)
    unsupported(`macros that recurse more than ${MAX_EXPANSION_DEPTH} deep`, span);
  if (macro.isBuiltin && isDerivable(macro.name))
    syntaxError(`expected macro, found derive macro \`${macro.name}\``, span);
  const invocation = invocationAt(site, call);
  invocation.spend(TOKENS_PER_CALL);
  const output = macro.isBuiltin ? expandBuiltin(macro, invocation) : expandMacroRules(macro, invocation);
  const p = createParser(output, span, crate.dialect);
  const result = parseOutput(p, rule, span);
  if (!atEnd(p)) syntaxError(`macro expansion ignores \`${p.token.text}\` and any tokens following`, p.token);
  return result;
}

/** Output that stops short is blamed on the call. */
function parseOutput<Result>(p: Parser, rule: (p: Parser) => Result, span: Span): Result {
  try {
    return rule(p);
  } catch (error) {
    if (!(error instanceof FatalError) || p.trees.length > 0) throw error;
    throw new FatalError({ ...error.diagnostic, span });
  }
}

function invocationAt(site: Site, { input, span }: MacroCall): Invocation {
  const { crate } = site;
  return {
    input,
    span,
    dialect: crate.dialect,
    modulePath: () => modulePathOf(site.module.def).join("::"),
    standardCrate: crate.standardCrate,
    environment: crate.environment,
    readFile: (path) => crate.readFile(folderOf(site, span) + path)?.text ?? null,
    expandEagerly: (expression) => expandEagerly(afterExpansion(site), expression),
    spend: (tokens) => {
      crate.remainingTokens -= tokens;
      if (crate.remainingTokens < 0) unsupported("macros that produce this much code", span);
    },
  };
}

/** The folder of the file that holds a span, from that of the crate's root. */
export function folderOf(site: Site, span: Span): string {
  const rootFile = site.crate.roots.get("crate")?.def.span.file;
  return span.file === rootFile || span.file.isLibrary ? "" : span.file.name.replace(/[^/]*$/, "");
}

function expandEagerly(site: Site, expression: Expression): Expression {
  if (expression.kind !== "macro") return expression;
  const output = expandCall(site, expression, parseExpression);
  if (!output) throw new ExpansionFailed();
  return expandEagerly(afterExpansion(site), output);
}

/** For calls in expressions, types and patterns, which are expanded once all items around them are known. */
export function expandCall<Result>(site: Site, call: MacroCall, rule: (p: Parser) => Result): Result | null {
  const macro = checkMacroPath(site, call.path, "macro");
  return macro && recovering(site.crate, () => runMacro(site, macro, call, rule));
}

export function expandExpressionCall(site: Site, call: MacroCall): Expression | null {
  return expandCall(site, call, (p) => {
    const expression = parseExpression(p);
    if (at(p, ";") && p.index === p.trees.length - 1) {
      const message = "trailing semicolon in macro used in expression position";
      site.crate.lint({ code: "semicolon_in_expressions_from_macros", message, span: advance(p) });
    }
    return expression;
  });
}
