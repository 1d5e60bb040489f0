/** Parses the parts that functions and function pointers share. */
import type { Param, Pattern, Qualifiers, Signature, Type } from "./ast.ts";
import { isEnabled, parseOuterAttributes } from "./attributes.ts";
import {
  advance,
  at,
  atWord,
  eat,
  expected,
  groupList,
  type Parser,
  peek,
  spanFrom,
  take,
  takeLifetime,
} from "./cursor.ts";
import { pathOfName } from "./paths.ts";
import { createToken, isFragment, isGroup, syntaxError, type Token } from "./tokens.ts";

export function parseQualifiers(p: Parser): Qualifiers {
  const qualifiers: Qualifiers = {
    const: take(p, "const"),
    async: atWord(p, "async") ? advance(p) : take(p, "async"),
    safety: atWord(p, "safe") ? advance(p) : take(p, "unsafe"),
    extern: take(p, "extern"),
    abi: null,
  };
  if (qualifiers.async?.kind === "identifier") {
    syntaxError("`async fn` is not permitted in Rust 2015", qualifiers.async, "E0670", "use edition 2018 or later");
  }
  if (qualifiers.extern && (at(p, "literal") || at(p, "fragment"))) qualifiers.abi = advance(p);
  return qualifiers;
}

export function parseSignature(p: Parser, requiresNames: boolean, parseOutput: (p: Parser) => Type): Signature {
  let variadic: Token | null = null;
  let isFirst = true;
  const params = groupList(p, "(", (inner): Param | null => {
    if (variadic) syntaxError("`...` must be last argument of a C-variadic function", variadic);
    const attributes = parseOuterAttributes(inner);
    const start = inner.token;
    const self = parseSelfParam(inner);
    if (self && !isFirst) syntaxError("unexpected `self` parameter in function", start, null, "it must come first");
    isFirst = false;
    const hasName = !self && !at(inner, "...") && (requiresNames || startsNamedParam(inner));
    if (!hasName && !self && isGroup(start) && peek(inner).kind === ":") {
      syntaxError("patterns aren't allowed in methods of edition 2015, or in function pointers", start, "E0642");
    }
    const pattern = hasName ? inner.grammar.pattern(inner) : null;
    if (pattern && !eat(inner, ":")) expected(inner, "`:` and the parameter's type");
    variadic = take(inner, "...");
    if (variadic) return null;
    const parts = self ?? { pattern, type: inner.grammar.type(inner) };
    const param = { attributes, ...parts, isSelf: self !== null, span: spanFrom(inner, start) };
    return isEnabled(inner, attributes) ? param : null;
  });
  return { params, variadic, output: eat(p, "->") ? parseOutput(p) : null };
}

function startsNamedParam(p: Parser): boolean {
  const distance = at(p, "&") || at(p, "&&") || at(p, "mut") ? 1 : 0;
  const name = peek(p, distance);
  const isName = name.kind === "identifier" || name.kind === "_" || isFragment(name, "pat");
  return isName && peek(p, distance + 1).kind === ":";
}

function parseSelfParam(p: Parser): { pattern: Pattern; type: Type } | null {
  const start = p.token;
  let distance = at(p, "&") ? 1 : 0;
  if (distance === 1 && peek(p).kind === "lifetime") distance++;
  if (peek(p, distance).kind === "mut") distance++;
  if (peek(p, distance).kind !== "self" || peek(p, distance + 1).kind === "::") return null;
  const isRef = eat(p, "&");
  const lifetime = takeLifetime(p);
  const mutable = eat(p, "mut");
  const name = advance(p);
  const span = spanFrom(p, start);
  const pattern: Pattern = {
    kind: "identifier",
    name,
    isRef: false,
    mutable: mutable && !isRef,
    subpattern: null,
    span,
  };
  const target: Type = { kind: "path", path: pathOfName(createToken("Self", "Self", name)), span: name };
  if (isRef) return { pattern, type: { kind: "ref", lifetime, mutable, target, span } };
  return { pattern, type: eat(p, ":") ? p.grammar.type(p) : target };
}
