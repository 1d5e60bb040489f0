/** Finds the macro that a call names, and parses what it produces as an expression, a statement or items. */

import { HISTORIC_EDITIONS } from "../../common/editions.ts";
import { closestName } from "../../common/spelling.ts";
import { bug, reject } from "../diagnostics/errors.ts";
import { SYNTAX_RULES } from "../editions/syntax.ts";
import type * as ast from "../syntax/ast.ts";
import { parseOuterAttributes } from "../syntax/grammar/attributes.ts";
import { parseImport } from "../syntax/grammar/imports.ts";
import { parseItem } from "../syntax/grammar/items.ts";
import { parseStatement } from "../syntax/grammar/statements.ts";
import { literalExpression } from "../syntax/nodes.ts";
import { atEnd, eat, type Parser } from "../syntax/parser.ts";
import { describeToken, type Token } from "../syntax/token.ts";
import { macroName } from "./built-in/arguments.ts";
import { DEBUGGING_MACROS, expandBuiltIn } from "./built-in/built-in.ts";
import { macroFromClauses } from "./by-example/clauses.ts";
import { defineMacro, type Expander, type Macro, transcribe } from "./expander.ts";
import { macroFromRules } from "./macro-rules/macro-rules.ts";

/** Finds the macro that a call names. A string result is the name of a built-in one. */
function findMacro(call: ast.MacroCall, expander: Expander): Macro | string {
  const { libraryMacros, edition, isLibrary } = expander.options;
  const { segments, span } = call.path;
  if (segments.length > 1) reject("macro", span, "a macro's name cannot be a path");
  const name = segments[0]?.name.text ?? "";
  for (let entry = expander.macros; entry; entry = entry.earlier) {
    if (entry.macro.name === name) return entry.macro;
  }
  if (edition.syntax.builtInMacros.has(name) || (name === "macro_rules" && call.style === "bang")) return name;
  const macro = libraryMacros.get(name);
  if (macro && (!macro.crate || isLibrary || expander.macroCrates.has(macro.crate))) return macro;
  const help = macro
    ? `add \`#![feature(phase)]\` and \`#[phase(syntax, link)] extern crate ${macro.crate};\``
    : suggestMacro(name, expander);
  return reject("macro", span, `the macro ${macroName(call)} is not defined`, { help });
}

function suggestMacro(name: string, expander: Expander): string {
  const { libraryMacros, edition } = expander.options;
  const later = HISTORIC_EDITIONS.find((other) => SYNTAX_RULES[other].builtInMacros.has(name));
  if (later && edition.syntax.has.poundMacros && SYNTAX_RULES[later].has.poundMacros)
    return `it exists from ${later} on`;
  const names = [...libraryMacros.keys(), ...edition.syntax.builtInMacros];
  for (let entry = expander.macros; entry; entry = entry.earlier) names.push(entry.macro.name);
  const closest = closestName(name, names);
  return closest ? `did you mean \`${closest}\`?` : "a macro can be used only after its definition";
}

function expectEnd(parser: Parser, call: ast.MacroCall): void {
  if (atEnd(parser)) return;
  reject(
    "macro",
    parser.token.span,
    `the expansion of ${macroName(call)} goes on with ${describeToken(parser.token)}`,
    {
      notes: [{ span: call.span, text: "called here" }],
      help: "several statements need braces around them",
    },
  );
}

/** One step: the result may hold further calls. */
export function callAsExpression(call: ast.MacroCall, expander: Expander): ast.Expression {
  const macro = findMacro(call, expander);
  if (macro === "macro_rules") reject("macro", call.span, "`macro_rules!` needs a name for the macro");
  if (macro === "macro") {
    defineMacro(expander, macroFromClauses(call));
    return literalExpression({ kind: "unit" }, call.span);
  }
  if (typeof macro === "string") return expandBuiltIn(macro, call, expander);
  const parser = transcribe(macro, call, expander);
  const expression = parser.grammar.expression(parser);
  eat(parser, ";");
  expectEnd(parser, call);
  return expression;
}

export function callAsStatements(call: ast.MacroCall, hasSemicolon: boolean, expander: Expander): ast.Statement[] {
  const macro = findMacro(call, expander);
  if (typeof macro === "string") {
    return [{ kind: "expression", expression: callAsExpression(call, expander), hasSemicolon, span: call.span }];
  }
  const parser = transcribe(macro, call, expander);
  const statements = parseStatement(parser);
  eat(parser, ";");
  expectEnd(parser, call);
  return statements.map((statement) => ("hasSemicolon" in statement ? { ...statement, hasSemicolon } : statement));
}

export function callAsItems(item: ast.MacroItem, expander: Expander): ast.Item[] {
  const { call } = item;
  const macro = findMacro(call, expander);
  if (macro === "macro_rules") {
    defineMacro(expander, macroFromRules(item, expander.options.edition));
    return [];
  }
  if (call.name) reject("macro", call.name.span, `${macroName(call)} takes no name before its arguments`);
  if (typeof macro === "string") {
    expandBuiltIn(macro, call, expander);
    return DEBUGGING_MACROS.has(macro)
      ? []
      : reject("macro", call.span, `${macroName(call)} gives an expression, not an item`);
  }
  const parser = transcribe(macro, call, expander);
  const items: ast.Item[] = [];
  for (;;) {
    const attributes = parseOuterAttributes(parser);
    const imports = parseImport(parser, attributes);
    if (imports && !parser.isLibrary) reject("macro", parser.previous, "a macro cannot produce imports or crates");
    const parsed = imports ?? parseItem(parser, attributes);
    if (parsed) items.push(...parsed);
    else if (!parser.isLibrary || !eat(parser, ";")) break;
  }
  expectEnd(parser, call);
  return items;
}

/** What a call of a macro that was written in Rust produces, to be parsed piecemeal. */
export function callAsTokens(call: ast.MacroCall, expander: Expander): Token[] {
  const macro = findMacro(call, expander);
  return typeof macro === "string" ? bug(`${macro} is built in`) : macro.transcribe(call, expander);
}
