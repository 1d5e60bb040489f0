/** Picks the item that a keyword opens, and reads a module's list of them. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { findAttribute } from "../attributes.ts";
import {
  advance,
  at,
  atEnd,
  atFragment,
  eat,
  expect,
  nested,
  noteGatedUse,
  type Parser,
  parseFragment,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseInnerAttributes, parseOuterAttributes, rejectDangling } from "./attributes.ts";
import { parseEnum } from "./enums.ts";
import { parseForeign } from "./foreign.ts";
import { parseFunction } from "./functions.ts";
import { parseGenericsOfType } from "./generics.ts";
import { parseHeader } from "./headers.ts";
import { parseImport } from "./imports.ts";
import { atBangCall, parseBangCall } from "./macro-calls.ts";
import { hasObjects, parseObjectItem } from "./objects.ts";
import { parsePath } from "./paths.ts";
import { parseClass, parseResource, parseStruct, parseVirtualStruct } from "./structs.ts";
import { parseImpl, parseTrait } from "./traits.ts";
import { parseType } from "./types.ts";
import { isPlainName, parseName, parseValueName } from "./words.ts";

type ItemParser = (parser: Parser, header: ast.ItemHeader) => ast.Item | ast.Item[];

/** Null if no item starts here. Imports are not among them. */
export function parseItem(parser: Parser, attributes: ast.Attribute[]): ast.Item[] | null {
  if (atFragment(parser, "item")) {
    return parseFragment(parser, (inner) => parseItem(inner, [...attributes, ...parseOuterAttributes(inner)]));
  }
  if (!isPlainName(parser.token)) return null;
  const header = parseHeader(parser, attributes);
  if (findAttribute(attributes, "thread_local")) noteGatedUse(parser, "thread_local", header.span);
  if (findAttribute(attributes, "macro_registrar")) noteGatedUse(parser, "macro_registrar", header.span);
  if (atFunction(parser)) return [parseFunction(parser, header, { abi: null, isForeign: false })];
  if (atBangCall(parser)) {
    const call = parseBangCall(parser, parsePath(parser, "bare"), true);
    return [{ kind: "macro", ...header, call, span: call.span }];
  }
  const parseRest = parserAfterKeyword(parser);
  if (!parseRest) return header.visibility === "public" ? unexpected(parser, "an item after `pub`") : null;
  advance(parser);
  return [parseRest(parser, header)].flat();
}

function atFunction(parser: Parser): boolean {
  if (at(parser, "fn")) return parser.has.procs || peek(parser).kind !== "punctuation";
  return (at(parser, "unsafe") && peek(parser).text !== "{") || (parser.has.typestate && at(parser, "pure"));
}

function parserAfterKeyword(parser: Parser): ItemParser | null {
  const { has, token } = parser;
  const { keywords } = parser.rules;
  if (token.isQualifier) return null;
  switch (token.text) {
    case "mod":
      return parseModule;
    case "type":
      return parseAlias;
    case keywords.static:
      return parseStatic;
    case keywords.enum:
      return parseEnum;
    case keywords.trait:
      return parseTrait;
    case keywords.foreign:
      return parseForeign;
    case "impl":
      return keywords.trait ? parseImpl : null;
    case "struct":
      return has.structs ? parseStruct : null;
    case "virtual":
      return has.structs ? parseVirtualStruct : null;
    case "class":
      return has.classes ? parseClass : null;
    case "resource":
      return has.resources || (parser.isLibrary && isPlainName(peek(parser))) ? parseResource : null;
    case "obj":
      return hasObjects(parser) && peek(parser).kind === "identifier" ? parseObjectItem : null;
    case "inline":
      return has.inlineKeyword
        ? (inner, header) => parseFunction(inner, header, { abi: null, isForeign: false })
        : null;
    default:
      return null;
  }
}

function parseAlias(parser: Parser, header: ast.ItemHeader): ast.Item {
  const name = parseName(parser);
  const generics = parseGenericsOfType(parser);
  expect(parser, "=");
  const type = parseType(parser);
  expect(parser, ";");
  return { kind: "alias", ...header, name, generics, type, span: spanFrom(parser, header.span) };
}

function parseStatic(parser: Parser, header: ast.ItemHeader): ast.Item {
  const isMutable = parser.has.bindingModes && eat(parser, "mut");
  const name = parseValueName(parser);
  expect(parser, ":");
  const type = parseType(parser);
  expect(parser, "=");
  const value = parser.grammar.expression(parser);
  expect(parser, ";");
  return { kind: "static", ...header, name, isMutable, type, value, span: spanFrom(parser, header.span) };
}

function parseModule(parser: Parser, header: ast.ItemHeader): ast.Item {
  const name = parseName(parser);
  let items: ast.Item[] | null = null;
  if (!eat(parser, ";")) {
    expect(parser, "{");
    const opening = parser.previous;
    header.attributes.push(...parseInnerAttributes(parser));
    items = nested(parser, parseModuleItems);
    if (!eat(parser, "}")) reject("syntax", opening, "this `{` is never closed");
  }
  return { kind: "module", ...header, name, items, span: spanFrom(parser, header.span) };
}

/** Up to a `}` or the end of the input. */
export function parseModuleItems(parser: Parser): ast.Item[] {
  const items: ast.Item[] = [];
  while (!at(parser, "}") && !atEnd(parser)) items.push(...parseModuleItem(parser, items.at(-1)));
  return items;
}

/** Parses one written item, which may stand for several in the tree. */
export function parseModuleItem(parser: Parser, previous?: ast.Item): ast.Item[] {
  const attributes = parseOuterAttributes(parser);
  const imports = parseImport(parser, attributes);
  if (imports?.[0] && !parser.isLibrary) checkImportPlace(parser, imports[0], previous);
  const parsed = imports ?? parseItem(parser, attributes);
  return parsed ?? (parser.isLibrary && eat(parser, ";") ? [] : rejectNonItem(parser, attributes));
}

function rejectNonItem(parser: Parser, attributes: ast.Attribute[]): never {
  if (at(parser, "}") || atEnd(parser)) rejectDangling(parser, attributes);
  if (at(parser, "let")) unexpected(parser, "an item", "statements belong inside a function");
  return unexpected(parser, "an item", at(parser, ";") ? "remove it" : undefined);
}

function checkImportPlace(parser: Parser, item: ast.Item, previous: ast.Item | undefined): void {
  if (!previous) return;
  if (previous.kind !== "import" && previous.kind !== "crate" && previous.kind !== "export") {
    reject("syntax", item.span, "imports, exports and crates must be declared before the items of their module");
  }
  if (item.kind === "crate" && previous.kind === "import" && !parser.has.exportLists) {
    reject("syntax", item.span, "`extern crate` must come before every `use`");
  }
}
