/** Parses structs, unions and enums, and the visibilities that their fields share with items. */
import type { Span } from "../../common/span.ts";
import type { Field, ItemBody, Variant, Visibility } from "./ast.ts";
import { isEnabled, parseOuterAttributes, reportDangling } from "./attributes.ts";
import {
  advance,
  at,
  atEnd,
  eat,
  expect,
  expected,
  expectIdentifier,
  groupList,
  inGroup,
  type Parser,
  requireNightly,
  spanFrom,
} from "./cursor.ts";
import { parseGenerics, parseWhereClause } from "./generics.ts";
import { parsePath } from "./paths.ts";
import { DOC_COMMENT, describeToken, endOf, isFragment, syntaxError } from "./tokens.ts";
import { parseType } from "./types.ts";

/** In a tuple struct, the parentheses after `pub` may be the field's type. */
export function parseVisibility(p: Parser, isBeforeType = false): Visibility | null {
  const start = p.token;
  if (isFragment(start, "vis")) return inGroup(p, "fragment", parseVisibility);
  if (!eat(p, "pub")) return null;
  if (!at(p, "(")) return { restriction: null, span: start };
  const [first, second] = p.token.trees;
  if (first?.kind === "in" || (first && !second && ["crate", "self", "super"].includes(first.kind))) {
    const restriction = inGroup(p, "(", (inner) => {
      eat(inner, "in");
      return parsePath(inner, "module");
    });
    return { restriction, span: spanFrom(p, start) };
  }
  if (isBeforeType) return { restriction: null, span: start };
  const help = "write `pub(crate)`, `pub(super)` or `pub(in path)`";
  return syntaxError("incorrect visibility restriction", first ?? p.token, "E0704", help);
}

export function parseAdt(p: Parser, keyword: "struct" | "enum" | "union", endHeader: () => Span): ItemBody {
  advance(p);
  const name = expectIdentifier(p);
  const generics = parseGenerics(p);
  const span = endHeader();
  parseWhereClause(p, generics);
  if (keyword === "enum") return { kind: "adt", keyword, name, generics, variants: groupList(p, "{", parseVariant) };
  if (!at(p, "{") && (keyword === "union" || !(at(p, "(") || at(p, ";")))) expected(p, "`where`, `{`, `(`, or `;`");
  const { shape, fields } = parseFields(p);
  if (shape === "tuple") parseWhereClause(p, generics);
  if (shape !== "named") p.grammar.semicolon(p);
  const variant: Variant = { attributes: [], visibility: null, name, shape, fields, discriminant: null, span };
  return { kind: "adt", keyword, name, generics, variants: [variant] };
}

function parseVariant(p: Parser): Variant | null {
  const attributes = parseOuterAttributes(p);
  if (atEnd(p)) reportDangling(attributes, "a variant", "E0585");
  const visibility = parseVisibility(p);
  const name = expectIdentifier(p);
  const { shape, fields } = parseFields(p);
  const discriminant = eat(p, "=") ? p.grammar.expression(p) : null;
  const variant = { attributes, visibility, name, shape, fields, discriminant, span: spanFrom(p, name) };
  return isEnabled(p, attributes) ? variant : null;
}

function parseFields(p: Parser): Pick<Variant, "shape" | "fields"> {
  if (at(p, "{")) return { shape: "named", fields: groupList(p, "{", (inner) => parseField(inner, true)) };
  if (at(p, "(")) return { shape: "tuple", fields: groupList(p, "(", (inner) => parseField(inner, false)) };
  return { shape: "unit", fields: [] };
}

function parseField(p: Parser, isNamed: boolean): Field | null {
  const attributes = parseOuterAttributes(p);
  if (atEnd(p)) reportDangling(attributes, "a field", "E0585");
  const start = p.token;
  const visibility = parseVisibility(p, !isNamed);
  const name = isNamed ? expectIdentifier(p) : null;
  if (isNamed) expect(p, ":");
  const type = parseType(p);
  if (at(p, "=")) requireNightly(p.token, "default values on fields");
  if (p.token.text === DOC_COMMENT) reportDangling(parseOuterAttributes(p), "a field", "E0585");
  if (isNamed && !atEnd(p) && !at(p, ",")) {
    syntaxError(`expected \`,\`, or \`}\`, found ${describeToken(p.token)}`, at(p, ";") ? p.token : endOf(p.previous));
  }
  return isEnabled(p, attributes) ? { attributes, visibility, name, type, span: spanFrom(p, start) } : null;
}
