/** Parses generic parameters, bounds and `where` clauses. */
import type { Bound, GenericParam, Generics, WherePredicate } from "./ast.ts";
import { isEnabled, parseOuterAttributes } from "./attributes.ts";
import {
  advance,
  angleList,
  at,
  atOpeningAngle,
  eat,
  eatPrefix,
  expect,
  expectIdentifier,
  inGroup,
  type Parser,
  requireNightly,
  spanFrom,
  take,
  takeLifetime,
} from "./cursor.ts";
import { parseGenericArg, parsePath, startsPath } from "./paths.ts";
import { endOf, isFragment, syntaxError, type Token } from "./tokens.ts";

export function parseGenerics(p: Parser): Generics {
  if (!atOpeningAngle(p)) return { params: [], predicates: [], span: endOf(p.previous) };
  const start = p.token;
  const params: GenericParam[] = [];
  angleList(p, () => {
    const param = parseGenericParam(p);
    if (isEnabled(p, param.attributes)) params.push(param);
  });
  return { params, predicates: [], span: spanFrom(p, start) };
}

function parseGenericParam(p: Parser): GenericParam {
  const attributes = parseOuterAttributes(p);
  const lifetime = takeLifetime(p);
  if (lifetime) {
    const bounds = eat(p, ":") ? parseLifetimeBounds(p) : [];
    return { kind: "lifetime", attributes, name: lifetime, bounds, constType: null, default: null };
  }
  const kind = eat(p, "const") ? "const" : "type";
  const name = expectIdentifier(p);
  if (kind === "const") expect(p, ":");
  const constType = kind === "const" ? p.grammar.type(p) : null;
  const bounds = kind === "type" && eat(p, ":") ? parseBounds(p) : [];
  return { kind, attributes, name, bounds, constType, default: eat(p, "=") ? parseGenericArg(p) : null };
}

function parseLifetimeBounds(p: Parser): Bound[] {
  const bounds: Bound[] = [];
  for (let name = takeLifetime(p); name; name = eat(p, "+") ? takeLifetime(p) : null)
    bounds.push({ kind: "lifetime", name });
  return bounds;
}

export function parseBinder(p: Parser): GenericParam[] | null {
  return eat(p, "for") ? parseGenerics(p).params : null;
}

const BOUND_STARTS = new Set(["lifetime", "(", "?", "for", "use", "~", "const", "async", "!"]);

export function startsBound(token: Token): boolean {
  return BOUND_STARTS.has(token.kind) || startsPath(token) || isFragment(token, "ty");
}

export function parseBounds(p: Parser, allowsPlus = true): Bound[] {
  const bounds: Bound[] = [];
  if (at(p, "dyn") || at(p, "impl")) syntaxError(`expected a trait bound, found \`${p.token.text}\``, p.token);
  while (startsBound(p.token)) {
    bounds.push(parseBound(p));
    if (!allowsPlus || !eatPrefix(p, "+")) break;
  }
  return bounds;
}

function parseBound(p: Parser): Bound {
  const start = p.token;
  if (at(p, "(")) return inGroup(p, "(", parseBound);
  const name = takeLifetime(p);
  if (name) return { kind: "lifetime", name };
  if (eat(p, "use")) {
    const names: Token[] = [];
    angleList(p, () => names.push(takeLifetime(p) ?? take(p, "Self") ?? expectIdentifier(p)));
    return { kind: "use", names, span: spanFrom(p, start) };
  }
  const binder = parseBinder(p);
  if (at(p, "!")) syntaxError("negative bounds are not supported", p.token);
  if (at(p, "~") || at(p, "const") || at(p, "async")) requireNightly(advance(p), "such trait bounds");
  const isMaybe = eat(p, "?");
  const path = parsePath(p, "type");
  return { kind: "trait", binder, path, isMaybe, span: spanFrom(p, start) };
}

export function parseWhereClause(p: Parser, generics: Generics): void {
  if (!eat(p, "where")) return;
  while (!["{", ";", "=", "end"].includes(p.token.kind) && !isFragment(p.token, "block")) {
    generics.predicates.push(parseWherePredicate(p));
    if (!eat(p, ",")) break;
  }
}

function parseWherePredicate(p: Parser): WherePredicate {
  const start = p.token;
  const name = takeLifetime(p);
  if (name) {
    expect(p, ":");
    return { kind: "lifetime", name, bounds: parseLifetimeBounds(p), span: spanFrom(p, start) };
  }
  const binder = parseBinder(p);
  const type = p.grammar.type(p);
  if (at(p, "=") || at(p, "==")) syntaxError("equality constraints are not supported in `where` clauses", start);
  expect(p, ":");
  return { kind: "type", binder, type, bounds: parseBounds(p), span: spanFrom(p, start) };
}
