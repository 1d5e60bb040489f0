import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { at, eat, expect, noteGatedUse, type Parser, spanFrom, unexpected } from "../parser.ts";
import { parseOuterAttributes } from "./attributes.ts";
import { parseGenericsOfType } from "./generics.ts";
import { parseHeader } from "./headers.ts";
import { parseVariantList } from "./patterns.ts";
import { parseNamedFields, unnamedField } from "./structs.ts";
import { parseType } from "./types.ts";
import { parseName, parseValueName } from "./words.ts";

export function parseEnum(parser: Parser, header: ast.ItemHeader): ast.Item {
  const name = parseName(parser);
  const generics = parseGenericsOfType(parser);
  const variants =
    parser.has.newtypeEnums && eat(parser, "=") ? [parseSoleVariant(parser, name)] : parseVariants(parser);
  const numbered = variants.find((variant) => variant.discriminant);
  if (numbered && variants.some((variant) => variant.shape.style !== "unit")) {
    reject("syntax", numbered.span, "a variant can be given a value only if no variant of its enum has fields");
  }
  return { kind: "enum", ...header, name, generics, variants, span: spanFrom(parser, header.span) };
}

/** In `enum id = int;` the variant takes the enum's name. */
function parseSoleVariant(parser: Parser, name: ast.Name): ast.VariantNode {
  if (parser.rules.reserved.has(name.text))
    reject("syntax", name.span, `the keyword \`${name.text}\` cannot name a variant`);
  const shape: ast.Shape = { style: "tuple", fields: [unnamedField(parseType(parser))] };
  expect(parser, ";");
  return { attributes: [], visibility: "inherited", name: { ...name }, shape, discriminant: null, span: name.span };
}

function parseVariants(parser: Parser): ast.VariantNode[] {
  const { has } = parser;
  expect(parser, "{");
  if (has.commasAfterVariants && !has.regularVariants && at(parser, "}")) unexpected(parser, "a variant");
  const variants: ast.VariantNode[] = [];
  while (!eat(parser, "}")) {
    variants.push(parseVariant(parser));
    parseSeparator(parser);
  }
  return variants;
}

function parseSeparator(parser: Parser): void {
  const { has } = parser;
  if ((has.semicolonsAfterVariants && eat(parser, ";")) || (has.commasAfterVariants && eat(parser, ","))) return;
  const { span } = parser.token;
  if (at(parser, ";")) reject("syntax", span, "the `;` after a variant is spelled `,` from 2012-07 on");
  if (at(parser, ",")) reject("syntax", span, "the `,` after a variant is spelled `;` in 2011-11");
  if (!has.commasAfterVariants) unexpected(parser, "`;`");
  if (has.regularVariants && !at(parser, "}")) unexpected(parser, "`,` or `}`");
}

function parseVariant(parser: Parser): ast.VariantNode {
  const { has } = parser;
  const header = parseHeader(parser, has.regularVariants ? parseOuterAttributes(parser) : []);
  const name = parseValueName(parser);
  let shape: ast.Shape = { style: "unit", fields: [] };
  let discriminant: ast.Expression | null = null;
  if (eat(parser, "(")) {
    const fields = parseVariantList(parser, parseType).map(unnamedField);
    if (fields.length > 0) shape = { style: "tuple", fields };
  } else if (has.structs && eat(parser, "{")) {
    noteGatedUse(parser, "struct_variant", name.span);
    shape = parseNamedFields(parser);
  } else if (has.commasAfterVariants && eat(parser, "=")) {
    discriminant = parser.grammar.expression(parser);
  }
  return { ...header, name, shape, discriminant, span: spanFrom(parser, header.span) };
}
