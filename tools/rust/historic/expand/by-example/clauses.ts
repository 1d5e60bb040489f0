/** The pre-2014 `#macro([#name[pattern, …], body], …)`. Nothing about it is hygienic. */

import type { Span } from "../../../common/span.ts";
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { closerOf, endOfTree, type Token } from "../../syntax/token.ts";
import type { Bindings, Macro } from "../expander.ts";
import { listElements, splitElements } from "./elements.ts";
import { matchList, type Pattern, readListPattern, variablesIn } from "./patterns.ts";
import { substitute } from "./substitution.ts";

interface Clause {
  name: string;
  pattern: Pattern;
  body: Token[];
}

function readClause(tokens: Token[], span: Span): Clause {
  const inner = listElements(tokens) ? tokens.slice(1, -1) : [];
  const [pound, name, opener] = inner;
  const end = endOfTree(inner, 2);
  const body = inner.slice(end + 1);
  if (pound?.text !== "#" || !name || !opener || !closerOf(opener) || inner[end]?.text !== "," || body.length === 0) {
    reject("macro", tokens[0]?.span ?? span, "a clause of `#macro` is written `[#name[patterns], body]`");
  }
  if (body[0]?.text === "#" && body[1]?.text === "macro") unsupported(span, "a `#macro` that defines another");
  const pattern = readListPattern(splitElements(inner.slice(3, end - 1)), name.span);
  const repeated = variablesIn(pattern).find((variable, index, all) => all.indexOf(variable) < index);
  if (repeated) reject("macro", name.span, `this pattern binds \`${repeated}\` twice`);
  return { name: name.text, pattern, body };
}

export function macroFromClauses(definition: ast.MacroCall): Macro {
  const clauses = splitElements(definition.tokens).map((tokens) => readClause(tokens, definition.span));
  const name = clauses[0]?.name ?? reject("macro", definition.span, "`#macro` needs at least one clause");
  if (clauses.some((clause) => clause.name !== name)) {
    reject("macro", definition.span, "all clauses of a `#macro` must have the same name");
  }
  const transcribe = (call: ast.MacroCall): Token[] => {
    for (const { pattern, body } of clauses) {
      const bindings: Bindings = new Map();
      if (matchList(pattern, splitElements(call.tokens), bindings)) return substitute(body, bindings, call.span);
    }
    return reject("macro", call.span, `no clause of \`#${name}\` matches these arguments`);
  };
  return { name, crate: null, transcribe };
}
