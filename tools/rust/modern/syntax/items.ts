/** Parses items. Whether an item may stand where it does is checked when it is lowered. */
import type { Span } from "../../common/span.ts";
import type { Attribute, Block, Item, ItemBody, Path, UseTree } from "./ast.ts";
import { isEnabled, parseInnerAttributes, parseOuterAttributes, reportDangling } from "./attributes.ts";
import { atBlock } from "./control-flow.ts";
import {
  advance,
  at,
  atEnd,
  atWord,
  descend,
  eat,
  editionOf,
  expect,
  expected,
  expectIdentifier,
  groupList,
  inGroup,
  type Parser,
  peek,
  requireNightly,
  spanFrom,
  take,
} from "./cursor.ts";
import { parseAdt, parseVisibility } from "./data-types.ts";
import { parseBounds, parseGenerics, parseWhereClause } from "./generics.ts";
import { isSegmentName, parseMacroCall, parsePath } from "./paths.ts";
import { parseQualifiers, parseSignature } from "./signatures.ts";
import { createToken, endOf, isFragment, isGroup, syntaxError, type Token } from "./tokens.ts";
import { parseType } from "./types.ts";

export type ItemPlace = "module" | "trait" | "impl" | "foreign" | "block";

/** What the rule for one kind of item adds to. */
interface Draft {
  place: ItemPlace;
  attributes: Attribute[];
  /** Notes that the header ends here. */
  endHeader: () => Span;
}

export function parseItems(p: Parser, place: ItemPlace): Item[] {
  const items: Item[] = [];
  while (!atEnd(p)) {
    const attributes = parseOuterAttributes(p);
    if (atEnd(p)) reportDangling(attributes, "item", place === "module" ? null : "E0584");
    const item = parseItem(p, attributes, place);
    if (!item && place === "module") reportDangling(attributes, "item", null);
    if (!item) expected(p, "item");
    if (isEnabled(p, item.attributes)) items.push(item);
  }
  return items;
}

/** Gives null, having taken nothing, if no item starts here. */
export function parseItem(p: Parser, attributes: Attribute[], place: ItemPlace): Item | null {
  const start = p.token;
  if (isFragment(start, "item")) {
    return inGroup(p, "fragment", (inner) => parseItem(inner, [...attributes, ...parseOuterAttributes(inner)], place));
  }
  const visibility = parseVisibility(p);
  let header: Span | null = null;
  const endHeader = (): Span => {
    header = spanFrom(p, start);
    return header;
  };
  descend(p);
  const body = parseItemBody(p, { place, attributes, endHeader });
  p.depth--;
  if (!body) return visibility && syntaxError("visibility is not followed by an item", visibility.span);
  const span = spanFrom(p, start);
  return Object.assign(body, { attributes, visibility, header: header ?? span, span });
}

const FUNCTION_QUALIFIERS = new Set(["const", "async", "unsafe", "safe", "extern"]);

function atFunction(p: Parser): boolean {
  let distance = 0;
  while (FUNCTION_QUALIFIERS.has(peek(p, distance).text)) {
    const isExtern = peek(p, distance++).kind === "extern";
    if (isExtern && ["literal", "fragment"].includes(peek(p, distance).kind)) distance++;
  }
  return peek(p, distance).kind === "fn";
}

function parseItemBody(p: Parser, draft: Draft): ItemBody | null {
  if (atFunction(p)) return parseFunction(p, draft);
  const next = peek(p);
  const hasSafety = at(p, "unsafe") || (atWord(p, "safe") && next.kind === "static");
  const keyword = hasSafety ? next : p.token;
  switch (keyword.kind) {
    case "use": {
      advance(p);
      const tree = parseUseTree(p);
      p.grammar.semicolon(p);
      return { kind: "use", tree };
    }
    case "mod":
      return parseModule(p, draft);
    case "struct":
    case "enum":
      return parseAdt(p, keyword.kind, draft.endHeader);
    case "trait":
      return parseTrait(p, draft);
    case "impl":
      return parseImpl(p, draft);
    case "type":
      return parseAlias(p, draft);
    case "extern":
      return next.kind === "crate" ? parseExternCrate(p) : parseForeignBlock(p, draft);
    case "const":
    case "static":
      if (["{", "|", "||", "move", "fragment"].includes(next.kind)) return null;
      return parseConstant(p, keyword.kind, hasSafety ? advance(p) : null, draft);
    case "macro":
      return parseScopedMacro(p);
    default:
      return parseItemAfterWord(p, keyword, hasSafety ? peek(p, 2) : next, draft);
  }
}

function parseItemAfterWord(p: Parser, word: Token, next: Token, draft: Draft): ItemBody | null {
  if (word.text === "auto" && next.kind === "trait") return parseTrait(p, draft);
  if (atWord(p, "union") && next.kind === "identifier") return parseAdt(p, "union", draft.endHeader);
  if (atWord(p, "default") && ["fn", "impl", "type", "const", "unsafe"].includes(next.kind)) {
    syntaxError("specialization is unstable", word, "E0658");
  }
  if (atWord(p, "macro_rules") && next.kind === "!" && !isGroup(peek(p, 2))) {
    advance(p);
    advance(p);
    const name = expectIdentifier(p);
    draft.endHeader();
    const rules = isGroup(p.token) ? advance(p) : expected(p, "one of `(`, `[`, or `{`");
    endMacroItem(p, rules);
    return { kind: "macroRules", name, rules, isTextual: true };
  }
  if (draft.place === "block" || !(isSegmentName(p.token) || at(p, "::") || isFragment(p.token, "path"))) return null;
  const path = parsePath(p, "module");
  if (!at(p, "!")) expected(p, "one of `!` or `::`");
  const call = parseMacroCall(p, path);
  endMacroItem(p, call.input);
  return { kind: "macroCall", call, hasSemicolon: false };
}

function parseScopedMacro(p: Parser): ItemBody {
  requireNightly(advance(p), "`macro` items");
  const name = expectIdentifier(p);
  const matcher = take(p, "(");
  const body = expect(p, "{");
  const rules = matcher ? createToken("{", "{", body, [matcher, createToken("=>", "=>", body), body]) : body;
  return { kind: "macroRules", name, rules, isTextual: false };
}

function endMacroItem(p: Parser, input: Token): void {
  if (input.kind === "{" || eat(p, ";")) return;
  syntaxError("macros that expand to items must be delimited with braces or followed by a semicolon", input);
}

function parseMembers(p: Parser, place: ItemPlace, draft: Draft): Item[] {
  return inGroup(p, "{", (inner) => {
    draft.attributes.push(...parseInnerAttributes(inner));
    return parseItems(inner, place);
  });
}

function parseFunction(p: Parser, draft: Draft): ItemBody {
  const qualifiers = parseQualifiers(p);
  const keyword = expect(p, "fn");
  const name = expectIdentifier(p);
  const generics = parseGenerics(p);
  const signature = parseSignature(p, draft.place !== "trait" || editionOf(p, keyword) !== "2015", parseType);
  draft.endHeader();
  parseWhereClause(p, generics);
  let body: (() => Block) | null = null;
  if (!atBlock(p)) {
    if (draft.place === "trait" || draft.place === "foreign") p.grammar.semicolon(p);
    else if (!eat(p, ";")) expected(p, "one of `->`, `where`, or `{`");
  } else if (keyword.file.isLibrary && p.token.file.isLibrary && at(p, "{")) {
    const atBody = { ...p };
    advance(p);
    body = () => p.grammar.block({ ...atBody });
  } else {
    const block = p.grammar.block(p);
    draft.attributes.push(...block.attributes.splice(0));
    body = () => block;
  }
  return { kind: "function", name, qualifiers, generics, signature, body };
}

function parseModule(p: Parser, draft: Draft): ItemBody {
  if (at(p, "unsafe")) syntaxError("module cannot be declared unsafe", p.token);
  advance(p);
  const name = expectIdentifier(p);
  draft.endHeader();
  return { kind: "module", name, items: eat(p, ";") ? null : parseMembers(p, "module", draft) };
}

function parseTrait(p: Parser, draft: Draft): ItemBody {
  const isUnsafe = eat(p, "unsafe");
  const isAuto = atWord(p, "auto");
  if (isAuto) requireNightly(advance(p), "auto traits");
  const keyword = expect(p, "trait");
  const name = expectIdentifier(p);
  const generics = parseGenerics(p);
  if (at(p, "=")) requireNightly(keyword, "trait aliases");
  const bounds = eat(p, ":") ? parseBounds(p) : [];
  draft.endHeader();
  parseWhereClause(p, generics);
  return { kind: "trait", name, isUnsafe, isAuto, generics, bounds, members: parseMembers(p, "trait", draft) };
}

/** After `impl`, a `<` may also open a qualified path. */
function atImplGenerics(p: Parser): boolean {
  if (!at(p, "<")) return false;
  const { kind } = peek(p);
  if (kind === ">" || kind === "#" || kind === "const" || kind === "lifetime") return true;
  return kind === "identifier" && [">", ",", ":", "="].includes(peek(p, 2).kind);
}

function parseImpl(p: Parser, draft: Draft): ItemBody {
  const isUnsafe = eat(p, "unsafe");
  const keyword = advance(p);
  const generics = atImplGenerics(p) ? parseGenerics(p) : { params: [], predicates: [], span: endOf(keyword) };
  if (at(p, "const")) requireNightly(p.token, "const trait impls");
  const isNegative = peek(p).kind !== "{" && eat(p, "!");
  if (at(p, "for") && peek(p).kind !== "<") syntaxError("missing trait in a trait impl", p.token);
  let selfType = parseType(p);
  let trait: Path | null = null;
  if (eat(p, "for")) {
    trait = selfType.kind === "path" ? selfType.path : syntaxError("expected a trait, found type", selfType.span);
    selfType = parseType(p);
  }
  draft.endHeader();
  parseWhereClause(p, generics);
  return { kind: "impl", isUnsafe, isNegative, generics, trait, selfType, members: parseMembers(p, "impl", draft) };
}

function parseAlias(p: Parser, draft: Draft): ItemBody {
  advance(p);
  const name = expectIdentifier(p);
  const generics = parseGenerics(p);
  const bounds = eat(p, ":") ? parseBounds(p) : [];
  draft.endHeader();
  parseWhereClause(p, generics);
  const type = eat(p, "=") ? parseType(p) : null;
  if (at(p, "where") && (draft.place === "module" || draft.place === "block")) {
    syntaxError("where clauses are not allowed after the type for type aliases", p.token);
  }
  parseWhereClause(p, generics);
  p.grammar.semicolon(p);
  return { kind: "alias", name, generics, bounds, type };
}

function parseConstant(p: Parser, kind: "const" | "static", safety: Token | null, draft: Draft): ItemBody {
  advance(p);
  if (kind === "const" && at(p, "mut")) syntaxError("const globals cannot be mutable", p.token, null, "use a `static`");
  const mutable = eat(p, "mut");
  const name = (kind === "const" && take(p, "_")) || expectIdentifier(p);
  if (at(p, "<")) requireNightly(p.token, "generic const items");
  if (at(p, "=") || at(p, ";")) syntaxError(`missing type for \`${kind}\` item`, endOf(name));
  expect(p, ":");
  const type = parseType(p);
  draft.endHeader();
  const value = eat(p, "=") ? p.grammar.expression(p) : null;
  p.grammar.semicolon(p);
  return { kind, name, mutable, safety, type, value };
}

function parseRename(p: Parser): Token | null {
  return eat(p, "as") ? (take(p, "_") ?? expectIdentifier(p)) : null;
}

function parseExternCrate(p: Parser): ItemBody {
  advance(p);
  advance(p);
  const name = take(p, "self") ?? expectIdentifier(p);
  const rename = parseRename(p);
  p.grammar.semicolon(p);
  return { kind: "externCrate", name, rename };
}

function parseForeignBlock(p: Parser, draft: Draft): ItemBody {
  const qualifiers = parseQualifiers(p);
  draft.endHeader();
  return { kind: "foreignBlock", qualifiers, members: parseMembers(p, "foreign", draft) };
}

function parseUseTree(p: Parser): UseTree {
  const start = p.token;
  const afterRoot = at(p, "::") ? peek(p) : start;
  const hasSegments = afterRoot.kind !== "{" && afterRoot.kind !== "*";
  const prefix = hasSegments
    ? parsePath(p, "module")
    : { selfType: null, traitLength: 0, isGlobal: eat(p, "::"), segments: [], span: start };
  if (hasSegments && !eat(p, "::")) {
    return { prefix, isGlob: false, rename: parseRename(p), children: null, span: spanFrom(p, start) };
  }
  const isGlob = eat(p, "*");
  const children = isGlob ? null : groupList(p, "{", parseUseTree);
  return { prefix, isGlob, rename: null, children, span: spanFrom(p, start) };
}
