/**
 * The early editions' `#macro([#name[pattern, …], body], …)`. A name in a pattern is a variable, `[…]` takes a list
 * apart, `#<T>` and `#{b}` match a type and a block, and `x, ...` repeats. Nothing is hygienic.
 */
import { reject, unsupported } from "../diagnostics/errors.ts";
import type { Span } from "../diagnostics/span.ts";
import type * as ast from "../syntax/ast.ts";
import { closerOf, endOfTree, fragmentToken, type Token } from "../syntax/token.ts";
import type { Macro } from "./expander.ts";

type Binding = { tokens: Token[] } | { rounds: Bindings[] };
type Bindings = Map<string, Binding>;

type Pattern =
  | { kind: "variable"; name: string; opener: "<" | "{" | null; span: Span }
  | { kind: "list"; elements: Pattern[]; repeated: Pattern | null }
  /** The compiler compared other expressions by identity, so that they never matched. */
  | { kind: "never" };

interface Clause {
  name: string;
  pattern: Pattern;
  body: Token[];
}

/** Splits at the commas that no bracket, type argument list or closure's bars enclose. */
function splitElements(tokens: Token[]): Token[][] {
  const elements: Token[][] = [];
  let start = 0;
  let angles = 0;
  let isBetweenBars = false;
  for (let index = 0; index < tokens.length; index = endOfTree(tokens, index)) {
    const text = tokens[index]?.text ?? "";
    const before = tokens[index - 1]?.text;
    if (text === "<" && (angles > 0 || before === "::" || before === "#")) angles += 1;
    else if (angles > 0 && /^>+$/.test(text)) angles -= text.length;
    else if (text === "|") isBetweenBars = index === start;
    else if (text === "," && angles <= 0 && !isBetweenBars) {
      elements.push(tokens.slice(start, index));
      start = index + 1;
    }
  }
  return tokens.length > 0 ? [...elements, tokens.slice(start)] : [];
}

function listElements(tokens: Token[]): Token[][] | null {
  const inner = tokens.length === 1 && tokens[0]?.fragment?.tokens;
  if (inner) return listElements(inner);
  return tokens[0]?.text === "[" && endOfTree(tokens, 0) === tokens.length ? splitElements(tokens.slice(1, -1)) : null;
}

function isEllipsis(tokens: Token[] | undefined): boolean {
  return tokens?.length === 1 && tokens[0]?.text === "...";
}

function embeddingOpener([pound, opener]: Token[]): "<" | "{" | null {
  return pound?.text === "#" && (opener?.text === "<" || opener?.text === "{") ? opener.text : null;
}

function readPattern(tokens: Token[], span: Span): Pattern {
  const elements = listElements(tokens);
  if (elements) return readListPattern(elements, span);
  const opener = embeddingOpener(tokens);
  const [name, ...others] = opener ? tokens.slice(2, -1) : tokens;
  if (name?.kind === "identifier" && others.length === 0 && name.text !== "true" && name.text !== "false") {
    return { kind: "variable", name: name.text, opener, span: name.span };
  }
  if (isEllipsis(tokens)) reject("macro", span, "`...` must follow what it repeats");
  if (tokens[0]?.text === "#") reject("macro", tokens[0].span, "a macro's pattern cannot take this apart");
  return { kind: "never" };
}

function readListPattern(parts: Token[][], span: Span): Pattern {
  const ellipsis = parts.findIndex(isEllipsis);
  if (ellipsis > 0 && ellipsis < parts.length - 1) reject("macro", span, "nothing can follow `...` in a pattern");
  const elements = (ellipsis > 0 ? parts.slice(0, -1) : parts).map((part) => readPattern(part, span));
  const repeated = ellipsis > 0 ? (elements.pop() ?? null) : null;
  return { kind: "list", elements, repeated };
}

function variablesIn(pattern: Pattern | null): string[] {
  if (pattern?.kind === "variable") return [pattern.name];
  return pattern?.kind === "list" ? [...pattern.elements, pattern.repeated].flatMap(variablesIn) : [];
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

function matchList(pattern: Pattern, given: Token[][], bindings: Bindings): boolean {
  if (pattern.kind !== "list") return false;
  const { elements, repeated } = pattern;
  if (repeated ? given.length < elements.length : given.length !== elements.length) return false;
  if (!elements.every((element, index) => matchElement(element, given[index] ?? [], bindings))) return false;
  if (!repeated) return true;
  const rounds: Bindings[] = [];
  for (const name of variablesIn(repeated)) bindings.set(name, { rounds });
  return given.slice(elements.length).every((tokens) => {
    const round: Bindings = new Map();
    rounds.push(round);
    return matchElement(repeated, tokens, round);
  });
}

function matchElement(pattern: Pattern, tokens: Token[], bindings: Bindings): boolean {
  if (pattern.kind !== "variable") {
    const elements = listElements(tokens);
    return elements !== null && matchList(pattern, elements, bindings);
  }
  if (tokens.length === 0 || (pattern.opener && embeddingOpener(tokens) !== pattern.opener)) return false;
  bindings.set(pattern.name, { tokens: asArgument(tokens, pattern.opener) });
  return true;
}

function asArgument(tokens: Token[], opener: "<" | "{" | null): Token[] {
  if (opener === "{") return [fragmentToken("block", tokens.slice(1))];
  if (opener === "<") return [fragmentToken("type", tokens.slice(2, -1))];
  const isName = tokens.length === 1 && tokens[0]?.kind !== "literal";
  if (isName || embeddingOpener(tokens)) return tokens;
  const isPath = tokens.every((token, index) => (index % 2 === 0 ? token.kind === "identifier" : token.text === "::"));
  return [fragmentToken(isPath ? "path" : "expression", tokens)];
}

function substitute(tokens: Token[], bindings: Bindings, call: Span): Token[] {
  const output: Token[][] = [];
  for (let index = 0; index < tokens.length; index = endOfTree(tokens, index)) {
    const token = tokens[index] as Token;
    const isWholeName = token.kind === "identifier" && !token.isQualifier && tokens[index - 1]?.text !== "::";
    const binding = isWholeName ? bindings.get(token.text) : undefined;
    if (binding && "rounds" in binding)
      reject("macro", token.span, `\`${token.text}\` matched a list, so it needs \`...\``);
    if (binding) output.push(binding.tokens);
    else if (!closerOf(token)) output.push([fromMacro(token, call)]);
    else output.push(substituteGroup(tokens.slice(index, endOfTree(tokens, index)), bindings, call));
  }
  return output.flat();
}

function fromMacro(token: Token, call: Span): Token {
  return { ...token, span: { ...token.span, expandedFrom: call } };
}

function substituteGroup(group: Token[], bindings: Bindings, call: Span): Token[] {
  const [opener, closer] = [group[0], group.at(-1)] as [Token, Token];
  const parts = splitElements(group.slice(1, -1));
  const elements = parts.flatMap((part, index) => {
    if (isEllipsis(part) && index > 0) return [];
    const rounds = isEllipsis(parts[index + 1]) ? roundsOf(part, bindings, opener.span) : [bindings];
    return rounds.map((round) => substitute(part, round, call));
  });
  const comma = fromMacro({ ...opener, text: "," }, call);
  const inner = elements.flatMap((element, index) => (index === 0 ? element : [comma, ...element]));
  return [fromMacro(opener, call), ...inner, fromMacro(closer, call)];
}

/** The bindings for each repeat of `tokens`, in which the variables that matched a list advance together. */
function roundsOf(tokens: Token[], bindings: Bindings, span: Span): Bindings[] {
  const [first, ...others] = tokens.flatMap(({ text }) => {
    const binding = bindings.get(text);
    return binding && "rounds" in binding ? [{ name: text, rounds: binding.rounds }] : [];
  });
  if (!first) reject("macro", span, "`...` follows an expression in which no variable repeats");
  const other = others.find(({ rounds }) => rounds.length !== first.rounds.length);
  if (other) {
    const counts = `\`${first.name}\` occurs ${first.rounds.length} times, but \`${other.name}\` ${other.rounds.length}`;
    reject("macro", span, counts);
  }
  return first.rounds.map((_, index) => {
    const round = new Map(bindings);
    for (const { name, rounds } of [first, ...others]) round.set(name, rounds[index]?.get(name) as Binding);
    return round;
  });
}
