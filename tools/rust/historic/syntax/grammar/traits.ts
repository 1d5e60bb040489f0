/** Traits, interfaces and impls. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { deferBraces } from "../deferral.ts";
import { at, atFragment, eat, expect, type Parser, parseFragment, spanFrom, unexpected } from "../parser.ts";
import { parseInnerAttributes } from "./attributes.ts";
import { parseMethod } from "./functions.ts";
import { parseGenerics, parseGenericsOfType, parseTraitBound } from "./generics.ts";
import { parsePath } from "./paths.ts";
import { parseType } from "./types.ts";
import { parseName } from "./words.ts";

function parseMethods(parser: Parser, owner: "trait" | "impl", attributes: ast.Attribute[]): ast.FunctionItem[] {
  if (atFragment(parser, "block") && parser.token.span.file.isLibrary) {
    return parseFragment(parser, (inner) => parseMethods(inner, owner, attributes));
  }
  expect(parser, "{");
  if (owner === "impl" && parser.has.bangAttributes) attributes.push(...parseInnerAttributes(parser));
  const methods: ast.FunctionItem[] = [];
  while (!eat(parser, "}")) methods.push(parseMethod(parser, owner));
  return methods;
}

export function parseTrait(parser: Parser, header: ast.ItemHeader): ast.Item {
  const name = parseName(parser);
  const generics = parseGenericsOfType(parser);
  const maybeUnsized = parser.has.traitImpls && eat(parser, "for");
  if (maybeUnsized) expect(parser, "type");
  const supertraits: ast.Bound[] = [];
  if (parser.has.traitImpls && eat(parser, ":") && !at(parser, "{")) {
    do supertraits.push(parseTraitBound(parser));
    while (eat(parser, "+"));
  }
  const resume = parser.isLibrary ? deferBraces(parser) : null;
  const methods = resume ? [] : parseMethods(parser, "trait", header.attributes);
  const span = spanFrom(parser, header.span);
  const item: ast.TraitItem = { kind: "trait", ...header, name, generics, supertraits, maybeUnsized, methods, span };
  if (resume) item.deferredMethods = () => parseMethods(resume(), "trait", []);
  return item;
}

type ImplHead = Pick<ast.ImplItem, "name" | "generics" | "trait" | "selfType">;

export function parseImpl(parser: Parser, header: ast.ItemHeader): ast.Item {
  const head = parser.has.namedImpls ? parseNamedImplHead(parser) : parseTraitImplHead(parser);
  const { name, generics, trait, selfType } = head;
  const { attributes, visibility } = header;
  const resume = parser.isLibrary ? deferBraces(parser) : null;
  const methods = resume ? [] : parseMethods(parser, "impl", attributes);
  const span = spanFrom(parser, header.span);
  const item: ast.ImplItem = { kind: "impl", attributes, visibility, name, generics, trait, selfType, methods, span };
  if (resume) item.deferredMethods = () => parseMethods(resume(), "impl", []);
  return item;
}

/** `name<T> of iface for type`, with a name, an interface or both. */
function parseNamedImplHead(parser: Parser): ImplHead {
  const ownName = parser.token.kind === "identifier" && !at(parser, "of") ? parseName(parser) : null;
  const generics = parseGenericsOfType(parser);
  const trait = eat(parser, "of") ? parsePath(parser, "type") : null;
  const name = ownName ?? trait?.segments.at(-1)?.name ?? unexpected(parser, "`of`");
  expect(parser, "for");
  return { name: { ...name }, generics, trait, selfType: parseType(parser) };
}

/** `<T> Trait for Type`, or `<T> Type`. */
function parseTraitImplHead(parser: Parser): ImplHead {
  const generics = parseGenerics(parser);
  const mayBeTrait = !at(parser, "(");
  const first = parseType(parser);
  if (!mayBeTrait || !eat(parser, "for")) return { name: null, generics, trait: null, selfType: first };
  if (first.kind !== "path") reject("syntax", first.span, "expected a trait before `for`, found a type");
  if (first.bounds) reject("syntax", first.span, "a trait takes bounds only where it is used as a type");
  return { name: null, generics, trait: first.path, selfType: parseType(parser) };
}
