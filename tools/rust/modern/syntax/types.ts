/** Parses types. */
import type { Bound, GenericParam, Path, Type } from "./ast.ts";
import {
  advance,
  at,
  atEnd,
  atWord,
  commaList,
  descend,
  eat,
  eatPrefix,
  editionOf,
  expect,
  expected,
  inGroup,
  type Parser,
  peek,
  spanFrom,
  takeLifetime,
} from "./cursor.ts";
import { parseBinder, parseBounds, startsBound } from "./generics.ts";
import { parseMacroCall, parsePath, startsPath } from "./paths.ts";
import { parseQualifiers, parseSignature } from "./signatures.ts";
import { isFragment, syntaxError, type Token } from "./tokens.ts";

const TYPE_STARTS = new Set("( [ ! * & && ? _ lifetime for impl dyn fn unsafe extern typeof".split(" "));

export function startsType(token: Token): boolean {
  return TYPE_STARTS.has(token.kind) || startsPath(token) || isFragment(token, "ty");
}

export function parseType(p: Parser): Type {
  const type = parseNested(p, true);
  if (!at(p, "+")) return type;
  const help = "put the bounds in parentheses, as in `&(dyn Trait + Send)`";
  return syntaxError("expected a path on the left-hand side of `+`", type.span, "E0178", help);
}

export function parseTypeWithoutPlus(p: Parser): Type {
  return parseNested(p, false);
}

function parseNested(p: Parser, allowsPlus: boolean): Type {
  descend(p);
  const type = parseBareType(p, allowsPlus);
  p.depth--;
  return type;
}

function parseBareType(p: Parser, allowsPlus: boolean): Type {
  const start = p.token;
  switch (start.kind) {
    case "(":
      return parseTupleType(p, allowsPlus);
    case "[":
      return inGroup(p, "[", (inner): Type => {
        const element = parseType(inner);
        if (!eat(inner, ";")) return { kind: "slice", element, span: start };
        return { kind: "array", element, length: p.grammar.expression(inner), span: start };
      });
    case "!":
      return { kind: "never", span: advance(p) };
    case "_":
      return { kind: "infer", span: advance(p) };
    case "*": {
      advance(p);
      const mutable = eat(p, "mut");
      if (!mutable && !eat(p, "const")) syntaxError("expected `mut` or `const` keyword in raw pointer type", start);
      return { kind: "pointer", mutable, target: parseTypeWithoutPlus(p), span: spanFrom(p, start) };
    }
    case "&":
    case "&&": {
      eatPrefix(p, "&");
      const lifetime = takeLifetime(p);
      const mutable = eat(p, "mut");
      return { kind: "ref", lifetime, mutable, target: parseTypeWithoutPlus(p), span: spanFrom(p, start) };
    }
    case "fn":
    case "unsafe":
    case "extern":
      return parseFnPointer(p, [], start);
    case "for": {
      const binder = parseBinder(p) ?? [];
      if (at(p, "fn") || at(p, "unsafe") || at(p, "extern")) return parseFnPointer(p, binder, start);
      return bareTraitObject(p, binder, parsePath(p, "type"), allowsPlus, start);
    }
    case "impl":
    case "dyn":
      return parseBoundedType(p, allowsPlus);
    case "lifetime":
    case "?":
      if (at(p, "lifetime") && peek(p).kind !== "+") expected(p, "type");
      return { kind: "dyn", bounds: parseBounds(p, allowsPlus), hasKeyword: false, span: spanFrom(p, start) };
    case "typeof":
      return syntaxError("`typeof` is a reserved keyword but unimplemented", start, "E0516");
    case "...":
      return syntaxError("C-variadic type `...` may not be nested inside another type", start, "E0743");
    default:
      return isFragment(start, "ty") ? parseTypeFragment(p) : parsePathType(p, allowsPlus);
  }
}

function parseTypeFragment(p: Parser): Type {
  const type = inGroup(p, "fragment", parseType);
  if (at(p, "::") && peek(p).kind === "identifier") {
    syntaxError("missing angle brackets in associated item path", p.previous, null, "write `<$type>::name`");
  }
  return type;
}

function parsePathType(p: Parser, allowsPlus: boolean): Type {
  const start = p.token;
  if (atWord(p, "dyn") && editionOf(p, start) === "2015") {
    const next = peek(p);
    if (startsBound(next) && !["::", "<", "<<", "!"].includes(next.kind)) return parseBoundedType(p, allowsPlus);
  }
  if (!startsPath(start)) expected(p, "type");
  const path = parsePath(p, "type");
  if (at(p, "!")) return parseMacroCall(p, path);
  if (allowsPlus && at(p, "+") && !path.selfType) return bareTraitObject(p, null, path, true, start);
  return { kind: "path", path, span: path.span };
}

function parseBoundedType(p: Parser, allowsPlus: boolean): Type {
  const keyword = advance(p);
  const bounds = parseBounds(p);
  const span = spanFrom(p, keyword);
  if (!allowsPlus && bounds.length > 1) syntaxError("ambiguous `+` in a type", span, null, "add parentheses");
  return keyword.kind === "impl" ? { kind: "impl", bounds, span } : { kind: "dyn", bounds, hasKeyword: true, span };
}

function bareTraitObject(
  p: Parser,
  binder: GenericParam[] | null,
  path: Path,
  allowsPlus: boolean,
  start: Token,
): Type {
  const first: Bound = { kind: "trait", binder, path, isMaybe: false, span: spanFrom(p, start) };
  const rest = allowsPlus && eat(p, "+") ? parseBounds(p) : [];
  return { kind: "dyn", bounds: [first, ...rest], hasKeyword: false, span: spanFrom(p, start) };
}

function parseTupleType(p: Parser, allowsPlus: boolean): Type {
  const group = p.token;
  const elements = inGroup(p, "(", (inner) => (atEnd(inner) ? [] : commaList(inner, parseType)));
  const [only] = elements;
  if (!only || elements.length > 1 || group.trees.at(-1)?.kind === ",") return { kind: "tuple", elements, span: group };
  return allowsPlus && at(p, "+") && only.kind === "path" ? bareTraitObject(p, null, only.path, true, group) : only;
}

function parseFnPointer(p: Parser, binder: GenericParam[], start: Token): Type {
  const qualifiers = parseQualifiers(p);
  expect(p, "fn");
  const signature = parseSignature(p, false, parseTypeWithoutPlus);
  return { kind: "fnPointer", binder, qualifiers, signature, span: spanFrom(p, start) };
}
