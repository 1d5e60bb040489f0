/** The macros that tell a program where and how it is being compiled. */

import { type Location, locate, type SourceFile } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { parseMeta } from "../../syntax/grammar/attributes.ts";
import { fileParser } from "../../syntax/parse.ts";
import { booleanLiteral, libraryCall, stringLiteral } from "../build.ts";
import { allHold } from "../configuration.ts";
import { type Expander, parserFor } from "../expander.ts";
import { folderOf, joinPath } from "../module-files.ts";
import { quote } from "../quote.ts";
import {
  expectNoArguments,
  expressionArguments,
  macroName,
  parseArguments,
  soleString,
  stringOf,
} from "./arguments.ts";

/** Inside other macros, later editions report where the outermost one was called. */
export function callLocation(call: ast.MacroCall, expander: Expander): Location {
  expectNoArguments(call);
  return locate(call.style === "pound" ? call.path.span : (expander.calls[0] ?? call.span));
}

export function expandModulePath(call: ast.MacroCall, { options, place }: Expander): ast.Expression {
  expectNoArguments(call);
  const names = call.style === "pound" ? place.modules : [options.crateName, ...place.modules];
  return stringLiteral(names.join("::"), call.span);
}

export function expandCfg(call: ast.MacroCall, expander: Expander): ast.Expression {
  return booleanLiteral(allHold(parseArguments(call, expander, parseMeta), expander.options), call.span);
}

function variable(name: string, { options }: Expander): string | null {
  return Object.hasOwn(options.environment, name) ? (options.environment[name] ?? null) : null;
}

export function expandEnv(call: ast.MacroCall, expander: Expander): ast.Expression {
  if (call.style === "pound") return stringLiteral(variable(soleString(call, expander), expander) ?? "", call.span);
  const [first, second, surplus] = expressionArguments(call, expander);
  if (!first || surplus) reject("macro", call.span, "`env!` takes one or two arguments");
  const name = stringOf(first, call, expander);
  const complaint = second ? stringOf(second, call, expander) : `the environment variable \`${name}\` is not defined`;
  return stringLiteral(variable(name, expander) ?? reject("macro", call.span, complaint), call.span);
}

export function expandOptionEnv(call: ast.MacroCall, expander: Expander): ast.Expression {
  const value = variable(soleString(call, expander), expander);
  if (value !== null) return libraryCall("option::Some", [stringLiteral(value, call.span)], call.span);
  const parser = parserFor(expander, quote(call.span)`::std::option::None::<&'static str>`, call.span);
  return parser.grammar.expression(parser);
}

export function includedFile(call: ast.MacroCall, expander: Expander): SourceFile {
  const path = joinPath(folderOf(expander.place.files.at(-1) ?? ""), soleString(call, expander));
  return expander.options.readModule(path) ?? reject("macro", call.span, `${macroName(call)} cannot find ${path}`);
}

export function expandInclude(call: ast.MacroCall, expander: Expander): ast.Expression {
  const parser = fileParser(includedFile(call, expander), expander.options.edition);
  return parser.grammar.expression(parser);
}
