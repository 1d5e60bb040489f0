import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import {
  advance,
  at,
  atFragment,
  eat,
  eatSingle,
  expect,
  nested,
  noteGatedUse,
  type Parser,
  parseFragment,
  parseList,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { parseFunctionType } from "./function-types.ts";
import { parseOptionalBounds } from "./generics.ts";
import { hasObjects, parseObjectType } from "./objects.ts";
import { atPath, type PathStyle, parsePath } from "./paths.ts";
import { parseTypeConstraints } from "./signatures.ts";
import { parseStorageSuffix, type Storage } from "./storage.ts";
import { parseMutability, parseName, parseOptionalLifetime, parseWord } from "./words.ts";

type PointerType = Extract<ast.TypeNode, { kind: "pointer" }>;

export function parseType(parser: Parser): ast.TypeNode {
  return nested(parser, parseStoredType);
}

export function parseCastType(parser: Parser): ast.TypeNode {
  return parseStoredType(parser, parser.has.colonsInCasts ? "expression" : "type");
}

function parseStoredType(parser: Parser, style: PathStyle = "type"): ast.TypeNode {
  if (atFragment(parser, "type")) return parseFragment(parser, parseType);
  const type = parsePlainType(parser, style);
  const storage = parseStorageSuffix(parser);
  return storage ? withStorage(type, storage, spanFrom(parser, type.span)) : type;
}

function parsePlainType(parser: Parser, style: PathStyle): ast.TypeNode {
  const { has } = parser;
  const start = parser.token.span;
  if (eat(parser, "(")) return parseTupleType(parser, start);
  if (eat(parser, "[")) return parseVectorType(parser, start);
  if (eat(parser, "~")) return parsePointerType(parser, "owned", start);
  if (eat(parser, "@")) return parsePointerType(parser, "managed", start);
  if (eat(parser, "*")) return parsePointerType(parser, "raw", start);
  if (has.borrowedPointers && eatSingle(parser, "&")) return parsePointerType(parser, "borrowed", start);
  if (has.records && eat(parser, "{")) return parseRecordType(parser, start);
  if (has.inferredTypes && eat(parser, "_")) return { kind: "infer", span: start };
  if (hasObjects(parser) && at(parser, "obj")) return parseObjectType(parser);
  const functionType = parseFunctionType(parser);
  if (functionType) return functionType;
  if (!atPath(parser)) unexpected(parser, "a type");
  const path = parsePath(parser, style);
  const bounds = has.traitImpls ? parseOptionalBounds(parser) : null;
  return { kind: "path", path, bounds, span: bounds ? spanFrom(parser, start) : path.span };
}

function parseTupleType(parser: Parser, start: Span): ast.TypeNode {
  if (eat(parser, ")")) return { kind: "unit", span: spanFrom(parser, start) };
  const first = parseType(parser);
  if (eat(parser, ")")) return first;
  if (!eat(parser, ",")) unexpected(parser, "`,` or `)`");
  if (!parser.has.trailingCommaInParentheses && at(parser, ")")) unexpected(parser, "a type");
  const others = parseList(parser, ")", parseType, parser.has.trailingCommaInParentheses);
  return { kind: "tuple", elements: [first, ...others], span: spanFrom(parser, start) };
}

function parseVectorType(parser: Parser, start: Span): ast.TypeNode {
  const mutability = parser.has.bareVectors ? parseMutability(parser) : "immutable";
  const element = parseType(parser);
  let length: ast.Expression | null = null;
  if (parser.has.arrays && eat(parser, ",")) {
    expect(parser, "..");
    length = parser.grammar.expression(parser);
  }
  expect(parser, "]");
  const span = spanFrom(parser, start);
  if (length) return { kind: "array", element, length, mutability, span };
  const slice: ast.TypeNode = { kind: "slice", element, span };
  if (!parser.has.bareVectors) return slice;
  return { kind: "pointer", sigil: "owned", mutability, lifetime: null, target: slice, isStorage: false, span };
}

function isBareVector(type: ast.TypeNode): type is PointerType & { target: { kind: "slice" } } {
  return type.kind === "pointer" && type.target.kind === "slice" && !type.isStorage;
}

function parsePointerType(parser: Parser, sigil: ast.PointerSigil, start: Span): ast.TypeNode {
  const { has } = parser;
  const lifetime = sigil === "borrowed" ? parsePointerLifetime(parser) : null;
  const takesMutability = has.bareVectors || sigil === "borrowed" || sigil === "raw";
  const mutability = takesMutability ? parseMutability(parser) : "immutable";
  const target = parseType(parser);
  const span = spanFrom(parser, start);
  if (sigil === "managed") noteGatedUse(parser, "managed_boxes", span);
  if (has.storageSuffixes && sigil !== "raw" && mutability === "immutable" && isBareVector(target)) {
    return withStorage(target, { kind: sigil, lifetime }, span);
  }
  return { kind: "pointer", sigil, mutability, lifetime, target, isStorage: false, span };
}

function parsePointerLifetime(parser: Parser): ast.Name | null {
  if (!parser.has.dottedRegions) return parseOptionalLifetime(parser);
  if (parser.token.kind !== "identifier" || peek(parser).text !== ".") return null;
  const name = parseWord(parser);
  advance(parser);
  return name;
}

function withStorage(type: ast.TypeNode, storage: Storage, span: Span): ast.TypeNode {
  if (storage.kind === "fixed") {
    if (type.kind === "path") {
      const length = storage.length ?? reject("type", span, "the length of a fixed-size type must be written out");
      const pointer = { kind: "pointer", sigil: "owned", mutability: "immutable", lifetime: null } as const;
      return { ...pointer, target: type, isStorage: true, length, span };
    }
    if (!isBareVector(type)) reject("type", span, "only a string or vector type can be given a size");
    return { kind: "array", element: type.target.element, length: storage.length, mutability: type.mutability, span };
  }
  const stored = { sigil: storage.kind, lifetime: storage.lifetime, isStorage: true, span };
  if (isBareVector(type)) return { ...type, ...stored };
  return { kind: "pointer", mutability: "immutable", target: type, ...stored };
}

function parseRecordType(parser: Parser, start: Span): ast.TypeNode {
  if (at(parser, "}") && parser.has.trailingCommaInFields) unexpected(parser, "a field");
  const parseField = (): { name: ast.Name; mutability: ast.Mutability; type: ast.TypeNode } => {
    const mutability = parseMutability(parser);
    const name = parseName(parser);
    expect(parser, ":");
    return { name, mutability, type: parseType(parser) };
  };
  const fields = parseList(parser, "}", parseField, parser.has.trailingCommaInFields);
  const base: ast.TypeNode = { kind: "record", fields, span: spanFrom(parser, start) };
  const constraints = parseTypeConstraints(parser);
  return constraints.length > 0 ? { kind: "constrained", base, constraints, span: spanFrom(parser, start) } : base;
}
