/** What each macro of the compiler's does. Which of them an edition has is in its rules. */
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { literalExpression } from "../../syntax/nodes.ts";
import { integerLiteral, stringLiteral } from "../build.ts";
import type { Expander } from "../expander.ts";
import { macroName } from "./arguments.ts";
import { expandFormatArgs } from "./format-args.ts";
import { byteVector, expandBytes, expandConcat, expandConcatIdents, expandIdentToStr, utf8Bytes } from "./literals.ts";
import { expandLogging, expandPercentFormat } from "./percent-format.ts";
import { codeText, tokensText } from "./stringify.ts";
import {
  callLocation,
  expandCfg,
  expandEnv,
  expandInclude,
  expandModulePath,
  expandOptionEnv,
  includedFile,
} from "./surroundings.ts";

type BuiltIn = (call: ast.MacroCall, expander: Expander) => ast.Expression;

/** These only made the compiler print, so they may stand wherever a macro can. */
export const DEBUGGING_MACROS = new Set(["log_syntax", "trace_macros"]);

function expandToNothing({ span }: ast.MacroCall): ast.Expression {
  return literalExpression({ kind: "unit" }, span);
}

function expandTraceMacros(call: ast.MacroCall): ast.Expression {
  const argument = tokensText(call.tokens);
  if ((argument !== "true" && argument !== "false") || call.tokens[0]?.fragment) {
    reject("macro", call.span, "`trace_macros!` takes only `true` or `false`");
  }
  return expandToNothing(call);
}

function expandFmt(call: ast.MacroCall, expander: Expander): ast.Expression {
  if (call.style === "bang") reject("macro", call.span, "`fmt!` is spelled `format!` from 2014-05 on");
  return expandPercentFormat(call, expander);
}

const BUILT_INS: Record<string, BuiltIn> = {
  fmt: expandFmt,
  error: expandLogging,
  warn: expandLogging,
  info: expandLogging,
  debug: expandLogging,
  format_args: expandFormatArgs,
  concat: expandConcat,
  bytes: expandBytes,
  concat_idents: expandConcatIdents,
  ident_to_str: expandIdentToStr,
  stringify: ({ style, tokens, span }) =>
    stringLiteral(style === "pound" ? codeText(tokens) : tokensText(tokens), span),
  line: (call, expander) => integerLiteral(callLocation(call, expander).line, "uint", call.span),
  col: (call, expander) => integerLiteral(callLocation(call, expander).column - 1, "uint", call.span),
  file: (call, expander) => stringLiteral(callLocation(call, expander).file, call.span),
  mod: expandModulePath,
  module_path: expandModulePath,
  cfg: expandCfg,
  env: expandEnv,
  option_env: expandOptionEnv,
  include: expandInclude,
  include_str: (call, expander) => stringLiteral(includedFile(call, expander).text, call.span),
  include_bin: (call, expander) => byteVector(utf8Bytes(includedFile(call, expander).text), call),
  log_syntax: expandToNothing,
  trace_macros: expandTraceMacros,
};

/** Expands a built-in macro. `name` must be one that the edition has. */
export function expandBuiltIn(name: string, call: ast.MacroCall, expander: Expander): ast.Expression {
  return (BUILT_INS[name] ?? unsupported(call.span, macroName(call)))(call, expander);
}
