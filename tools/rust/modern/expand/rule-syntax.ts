/** Reads the rules of a `macro_rules!` definition. */
import type { ModernEdition } from "../../common/editions.ts";
import { joinSpans, type Span } from "../../common/span.ts";
import { DOC_COMMENT, isGroup, isKeyword, syntaxError, type Token } from "../syntax/tokens.ts";
import { FRAGMENTS } from "./fragments.ts";

export interface Repetition {
  kind: "repetition";
  parts: RulePart[];
  separator: Token | null;
  operator: string;
  token: Token;
}

export interface Variable {
  kind: "variable";
  /** The name, with its hygiene. */
  token: Token;
  dollar: Token;
  /** Empty in a transcriber. */
  specifier: string;
  span: Span;
}

export type RulePart =
  | { kind: "token" | "crate"; token: Token }
  | { kind: "group"; token: Token; parts: RulePart[] }
  | Repetition
  | Variable;

export interface Rule {
  matcher: RulePart[];
  transcriber: RulePart[];
}

export function parseRules(body: Token, edition: ModernEdition): Rule[] {
  const rules: Rule[] = [];
  const { trees } = body;
  for (let index = 0; index < trees.length; index += 4) {
    const [matcher, arrow, transcriber, separator] = trees.slice(index, index + 4);
    if (!matcher || !isGroup(matcher)) syntaxError("a macro's matcher must be in delimiters", matcher ?? body);
    if (arrow?.kind !== "=>") syntaxError("expected `=>` after a macro's matcher", arrow ?? matcher);
    if (!transcriber || !isGroup(transcriber)) syntaxError("macro rhs must be delimited", transcriber ?? arrow);
    if (separator && separator.kind !== ";" && !(separator.kind === "," && body.file.isLibrary)) {
      syntaxError("expected `;` between the rules of a macro", separator);
    }
    rules.push({ matcher: parseParts(matcher.trees, edition), transcriber: parseParts(transcriber.trees, null) });
  }
  return rules.length > 0 ? rules : syntaxError("macros must contain at least one rule", body);
}

const OPERATORS = ["*", "+", "?"];

/** `edition` is null in a transcriber. */
function parseParts(trees: readonly Token[], edition: ModernEdition | null): RulePart[] {
  const parts: RulePart[] = [];
  let index = 0;
  for (let token = trees[index++]; token; token = trees[index++]) {
    const next = trees[index];
    if (edition && token.text === DOC_COMMENT) {
      index += next?.kind === "!" ? 2 : 1;
    } else if (isGroup(token)) {
      parts.push({ kind: "group", token, parts: parseParts(token.trees, edition) });
    } else if (token.kind !== "$" || !next) {
      parts.push({ kind: "token", token });
    } else if (next.kind === "(") {
      const separator = OPERATORS.includes(trees[index + 1]?.kind ?? "") ? null : (trees[++index] ?? null);
      const operator = trees[index + 1];
      if (!operator || !OPERATORS.includes(operator.kind) || (separator && isGroup(separator))) {
        syntaxError("expected one of: `*`, `+`, or `?`", operator ?? next);
      }
      if (separator && operator.kind === "?") syntaxError("the `?` operator does not take a separator", separator);
      parts.push({
        kind: "repetition",
        parts: parseParts(next.trees, edition),
        separator,
        operator: operator.kind,
        token: next,
      });
      index += 2;
    } else if (next.kind === "crate") {
      parts.push({ kind: "crate", token: next });
      index++;
    } else if (next.kind === "identifier" || isKeyword(next)) {
      const span = joinSpans(token, next);
      const specifier = edition ? specifierOf(trees[index + 1], trees[index + 2], span, edition) : "";
      parts.push({ kind: "variable", token: next, dollar: token, specifier, span });
      index += edition ? 3 : 1;
    } else {
      if (next.kind === "$" || next.kind === "{") syntaxError("meta-variable expressions are unstable", next, "E0658");
      syntaxError(`expected identifier, found \`${next.text}\``, next);
    }
  }
  return parts;
}

function specifierOf(
  colon: Token | undefined,
  name: Token | undefined,
  span: Span,
  crateEdition: ModernEdition,
): string {
  if (colon?.kind !== ":" || !name)
    syntaxError("missing fragment specifier", span, null, "write one, as in `$name:expr`");
  if (!FRAGMENTS.has(name.text)) {
    const help = `valid fragment specifiers are ${[...FRAGMENTS.keys()].map((key) => `\`${key}\``).join(", ")}`;
    syntaxError(`invalid fragment specifier \`${name.text}\``, span, null, help);
  }
  const edition = name.file.isLibrary ? "2024" : crateEdition;
  if (name.text === "expr" && edition < "2024") return "expr_2021";
  return name.text === "pat" && edition < "2021" ? "pat_param" : name.text;
}

export function variablesIn(parts: readonly RulePart[]): Variable[] {
  return parts.flatMap((part) => {
    if (part.kind === "variable") return [part];
    return part.kind === "group" || part.kind === "repetition" ? variablesIn(part.parts) : [];
  });
}

/** Variables of one name differ if different expansions wrote them. */
export function isSameVariable(a: Variable, b: Variable): boolean {
  return a.token.text === b.token.text && a.token.context === b.token.context;
}
