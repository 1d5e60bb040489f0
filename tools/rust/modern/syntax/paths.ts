/** Parses paths, with their generic arguments, and macro calls. */
import { joinSpans, type Span } from "../../common/span.ts";
import type { Expression, GenericArgs, MacroCall, Path, Segment, Type } from "./ast.ts";
import {
  advance,
  angleList,
  at,
  atOpeningAngle,
  eat,
  eatPrefix,
  expect,
  expected,
  expectIdentifier,
  groupList,
  inGroup,
  type Parser,
  peek,
  spanFrom,
  take,
  takeLifetime,
} from "./cursor.ts";
import { isFragment, isGroup, syntaxError, type Token } from "./tokens.ts";

/** Generic arguments need `::` in an expression, and a module path has none. */
export type PathStyle = "expression" | "type" | "module";

const SEGMENT_KINDS = new Set(["identifier", "self", "Self", "super", "crate", "$crate"]);

export function isSegmentName(token: Token): boolean {
  return SEGMENT_KINDS.has(token.kind);
}

export function startsPath(token: Token): boolean {
  const { kind } = token;
  return isSegmentName(token) || kind === "::" || kind === "<" || kind === "<<" || isFragment(token, "path");
}

export function pathOfName(name: Token): Path {
  return { selfType: null, traitLength: 0, isGlobal: false, segments: [{ name, args: null }], span: name };
}

/** The name, if the path is nothing more. */
export function soleName(path: Path): Token | null {
  const [segment] = path.segments;
  return segment && path.segments.length === 1 && !segment.args && !path.selfType && !path.isGlobal
    ? segment.name
    : null;
}

export function parsePath(p: Parser, style: PathStyle): Path {
  const start = p.token;
  if (isFragment(start, "path") || isFragment(start, "ty"))
    return inGroup(p, "fragment", (inner) => parsePath(inner, "type"));
  if (style === "module" || !eatPrefix(p, "<")) {
    const isGlobal = eat(p, "::");
    const segments = parseSegments(p, style);
    return { selfType: null, traitLength: 0, isGlobal, segments, span: spanFrom(p, start) };
  }
  const selfType = p.grammar.type(p);
  const trait = eat(p, "as") ? parsePath(p, "type") : null;
  if (!eatPrefix(p, ">")) expected(p, "`>`");
  expect(p, "::");
  const segments = [...(trait?.segments ?? []), ...parseSegments(p, style)];
  const traitLength = trait?.segments.length ?? 0;
  return { selfType, traitLength, isGlobal: trait?.isGlobal ?? false, segments, span: spanFrom(p, start) };
}

function parseSegments(p: Parser, style: PathStyle): Segment[] {
  const segments = [parseSegment(p, style)];
  while (at(p, "::") && !(style === "module" && (peek(p).kind === "{" || peek(p).kind === "*"))) {
    advance(p);
    segments.push(parseSegment(p, style));
  }
  return segments;
}

export function parseSegment(p: Parser, style: PathStyle): Segment {
  const name = isSegmentName(p.token) ? advance(p) : expectIdentifier(p);
  if (style === "module") return { name, args: null };
  const next = at(p, "::") ? peek(p).kind : "";
  const hasTurbofish = ["<", "<<", "<-", "("].includes(next);
  if (hasTurbofish) advance(p);
  else if (style === "expression") return { name, args: null };
  if (atOpeningAngle(p)) return { name, args: parseAngleArgs(p) };
  return { name, args: at(p, "(") ? parseParenthesizedArgs(p) : null };
}

function noArgs(span: Span, isParenthesized: boolean): GenericArgs {
  return { lifetimes: [], types: [], constraints: [], isParenthesized, output: null, misplacedLifetime: null, span };
}

function parseParenthesizedArgs(p: Parser): GenericArgs {
  const args = noArgs(p.token, true);
  args.types = groupList(p, "(", p.grammar.type);
  if (eat(p, "->")) args.output = p.grammar.typeWithoutPlus(p);
  return args;
}

function parseAngleArgs(p: Parser): GenericArgs {
  const args = noArgs(p.token, false);
  angleList(p, () => {
    const start = p.token;
    const lifetime = peek(p).kind === "+" ? null : takeLifetime(p);
    const type = lifetime ? null : parseGenericArg(p);
    const segment = type?.kind === "path" && type.path.segments.length === 1 ? type.path.segments[0] : null;
    if (segment && (at(p, "=") || at(p, ":"))) {
      const value = eat(p, "=") ? parseGenericArg(p) : null;
      const bounds = !value && eat(p, ":") ? p.grammar.bounds(p) : [];
      args.constraints.push({ segment, type: value, bounds, span: spanFrom(p, start) });
      return;
    }
    if (args.constraints.length > 0) syntaxError("generic arguments must come before the first constraint", start);
    if (type) args.types.push(type);
    if (lifetime) args.lifetimes.push(lifetime);
    if (lifetime && args.types.length > 0) args.misplacedLifetime ??= lifetime;
  });
  args.span = spanFrom(p, args.span);
  return args;
}

export function startsLiteral(token: Token): boolean {
  const { kind } = token;
  return kind === "literal" || kind === "true" || kind === "false" || kind === "-" || isFragment(token, "literal");
}

/** A literal with an optional minus sign, or an expression that a macro has matched. */
export function parseSignedLiteral(p: Parser): Expression {
  const minus = take(p, "-");
  if (!at(p, "fragment") && (!startsLiteral(p.token) || at(p, "-"))) expected(p, "a literal");
  const { token } = p;
  const operand: Expression = at(p, "fragment")
    ? inGroup(p, "fragment", p.grammar.expression)
    : { kind: "literal", token: advance(p), span: token };
  return minus ? { kind: "unary", operator: "-", operand, span: spanFrom(p, minus) } : operand;
}

/** A type or a constant. A lone name counts as a type until it is resolved. */
export function parseGenericArg(p: Parser): Type {
  const { token } = p;
  if (at(p, "{") || isFragment(token, "block")) {
    const block = p.grammar.block(p);
    return { kind: "const", value: { kind: "block", label: null, isUnsafe: false, block, span: token }, span: token };
  }
  if (!startsLiteral(token) && !isFragment(token, "expr")) return p.grammar.type(p);
  const value = parseSignedLiteral(p);
  return { kind: "const", value, span: value.span };
}

/** Continues at the `!` after a path. */
export function parseMacroCall(p: Parser, path: Path): MacroCall {
  expect(p, "!");
  if (path.selfType) syntaxError("macros cannot use qualified paths", path.span);
  if (path.segments.some((segment) => segment.args)) syntaxError("generic arguments in macro path", path.span);
  if (!isGroup(p.token)) expected(p, "one of `(`, `[`, or `{`");
  const input = advance(p);
  return { kind: "macro", path, input, span: joinSpans(path.span, input) };
}
