/** The function-like macros that the library declares with `#[rustc_builtin_macro]`. */
import { locate, type Span } from "../../common/span.ts";
import { unsupported } from "../diagnostics/diagnostic.ts";
import type { Expression } from "../syntax/ast.ts";
import { evaluateCfg } from "../syntax/cfg.ts";
import { advance, at, atEnd, commaList, eat, expect, expected } from "../syntax/cursor.ts";
import { parseExpression } from "../syntax/expressions.ts";
import { literalOf, stringToken, stringValue, utf8Bytes } from "../syntax/literals.ts";
import { createParser } from "../syntax/parser.ts";
import { tokenize } from "../syntax/token-trees.ts";
import { createToken, syntaxError, type Token, unwrapFragment } from "../syntax/tokens.ts";
import { expandFormatArgs, takeExpression } from "./format-args.ts";
import type { Invocation, Macro } from "./macro.ts";
import { byteStringToken, generatedAt, quote } from "./quote.ts";
import { formatExpression, stringify } from "./stringify.ts";

export function expandBuiltin(macro: Macro, invocation: Invocation): readonly Token[] {
  const { input, dialect } = invocation;
  const span = generatedAt(invocation.span, invocation.span);
  switch (macro.name) {
    case "format_args":
    case "format_args_nl":
      return expandFormatArgs(invocation, macro.name === "format_args" ? "" : "\n");
    case "panic":
    case "unreachable":
      return callByEdition(macro.crateName, macro.name, input.trees, invocation);
    case "assert":
      return expandAssert(invocation, span);
    case "stringify":
      return [stringToken(stringify(input.trees), span)];
    case "concat":
      return [stringToken(expandedArguments(invocation).map(concatenatedText).join(""), span)];
    case "line":
    case "column":
      return [createToken("literal", `${locate(outermost(invocation))[macro.name]}u32`, span)];
    case "file":
      return [stringToken(outermost(invocation).file.name, span)];
    case "module_path":
      return [stringToken(invocation.modulePath(), span)];
    case "cfg":
      return quote(span)`${String(evaluateCfg(input.trees, dialect.isTest, span))}`;
    case "cfg_select":
      return selectByCfg(invocation);
    case "compile_error":
      return syntaxError(stringArguments(macro, invocation, 1)[0], invocation.span);
    case "env":
    case "option_env":
      return expandEnv(macro, invocation, span);
    case "include":
    case "include_str":
    case "include_bytes":
      return expandInclude(macro, invocation, span);
    case "offset_of":
      return [createToken("fragment", "offset_of", span, input.trees)];
    default:
      return unsupported(`\`${macro.name}!\``, invocation.span);
  }
}

function outermost({ span, input }: Invocation): Span {
  if (input.trees[0]) syntaxError("this macro takes no arguments", span);
  let current = span;
  while (current.expandedFrom) current = current.expandedFrom;
  return current;
}

/** The edition is that of whoever wrote the message, so that it survives being passed on by `debug_assert!`. */
function callByEdition(crateName: string, name: string, message: readonly Token[], invocation: Invocation): Token[] {
  const isLibrary = (message[0] ?? invocation.span).file.isLibrary;
  const edition = isLibrary || invocation.dialect.edition >= "2021" ? "2021" : "2015";
  return quote(invocation.span)`${`$${crateName}::__${name}_${edition}`}!(${message})`;
}

function expandAssert(invocation: Invocation, span: Span): Token[] {
  const p = createParser(invocation.input.trees, span, invocation.dialect);
  if (atEnd(p)) syntaxError("macro requires a boolean expression as an argument", span);
  const condition = takeExpression(p);
  if (!atEnd(p) && !eat(p, ",")) expected(p, "`,`");
  const failure = atEnd(p)
    ? quote(span)`$core::panicking::panic(${stringToken(`assertion failed: ${formatExpression([condition])}`, span)})`
    : callByEdition(invocation.standardCrate, "panic", p.trees.slice(p.index), invocation);
  return quote(span)`if !${condition} { ${failure} }`;
}

function selectByCfg({ input, span, dialect }: Invocation): readonly Token[] {
  const p = createParser(input.trees, span, dialect);
  while (!atEnd(p)) {
    const predicate: Token[] = [];
    while (!at(p, "=>") && !atEnd(p)) predicate.push(advance(p));
    expect(p, "=>");
    const { trees } = at(p, "{") ? advance(p) : takeExpression(p);
    if (predicate[0]?.kind === "_" || evaluateCfg(predicate, dialect.isTest, span)) return trees;
    eat(p, ",");
  }
  return syntaxError("none of the predicates in this `cfg_select` evaluated to true", span);
}

function expandedArguments({ input, span, dialect, expandEagerly }: Invocation): Expression[] {
  return commaList(createParser(input.trees, span, dialect), parseExpression).map(expandEagerly);
}

function concatenatedText(expression: Expression): string {
  if (expression.kind === "unary" && expression.operator === "-") return `-${concatenatedText(expression.operand)}`;
  if (expression.kind !== "literal") syntaxError("expected a literal", expression.span);
  const literal = literalOf(expression.token);
  if (/^[bc]/.test(unwrapFragment(expression.token).text))
    syntaxError("cannot concatenate this literal", expression.span);
  if (literal.kind === "char") return String.fromCodePoint(literal.value);
  return literal.kind === "float" ? literal.text : String(literal.value);
}

function stringArguments(macro: Macro, invocation: Invocation, most: number): [string, ...string[]] {
  const [first, ...rest] = expandedArguments(invocation).map((argument) => {
    const value = argument.kind === "literal" ? stringValue(argument.token) : null;
    return value ?? syntaxError("argument must be a string literal", argument.span);
  });
  if (first !== undefined && rest.length < most) return [first, ...rest];
  return syntaxError(`\`${macro.name}!\` takes ${most === 1 ? "1 argument" : "1 or 2 arguments"}`, invocation.span);
}

function expandEnv(macro: Macro, invocation: Invocation, span: Span): Token[] {
  const [name, message] = stringArguments(macro, invocation, macro.name === "env" ? 2 : 1);
  const value = Object.hasOwn(invocation.environment, name) ? invocation.environment[name] : undefined;
  if (macro.name === "env") {
    const text = value ?? syntaxError(message ?? `environment variable \`${name}\` not defined at compile time`, span);
    return [stringToken(text, span)];
  }
  if (value === undefined) return quote(span)`$core::option::Option::None::<&'static $core::primitive::str>`;
  return quote(span)`$core::option::Option::Some(${stringToken(value, span)})`;
}

function expandInclude(macro: Macro, invocation: Invocation, span: Span): Token[] {
  const [name] = stringArguments(macro, invocation, 1);
  const text = invocation.readFile(name) ?? syntaxError(`couldn't read \`${name}\`: No such file or directory`, span);
  if (macro.name === "include") return tokenize({ name, text, isLibrary: false }, invocation.dialect.edition);
  return [macro.name === "include_str" ? stringToken(text, span) : byteStringToken(utf8Bytes(text), span)];
}
