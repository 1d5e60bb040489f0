/** The type that a trait is derived for, seen as a list of variants: an enum's variants, or the one of a struct. */
import type { Span } from "../../../common/span.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Token } from "../../syntax/token.ts";
import { joinTokens, quote } from "../quote.ts";

export interface Field {
  name: string | null;
  /** Code about a field has its span, so that a type which lacks the trait is blamed on the field. */
  span: Span;
  /** The name that the generated patterns bind to this field of `self`; the next is that of `other`. */
  own: string;
  other: string;
}

export interface Variant {
  name: string;
  style: ast.Shape["style"];
  fields: Field[];
}

export interface Subject {
  name: string;
  isEnum: boolean;
  /** The type as it is written inside the impl, with its parameters. */
  type: string;
  variants: Variant[];
  /** The impl's own parameter, where `Hash` is derived for every writer. */
  hashState: string | null;
  /** The trait's name in the attribute. */
  span: Span;
}

export interface DerivedMethod {
  signature: string;
  /** Not called for a library's method until a program needs it. */
  body: () => Token[];
}

export function subjectOf(item: ast.EnumItem | ast.StructItem, span: Span, hashState: string | null): Subject {
  const { lifetimes, types } = item.generics;
  const parameters = [...lifetimes.map(({ text }) => `'${text}`), ...types.map(({ name }) => name.text)];
  const variants = (item.kind === "enum" ? item.variants : [item]).map(({ name, shape }) => ({
    name: name.text,
    style: shape.style,
    fields: shape.fields.map((field, index) => ({
      name: field.name?.text ?? null,
      span: field.span,
      own: `__self_${index}`,
      other: `__other_${index}`,
    })),
  }));
  const name = item.name.text;
  return { name, isEnum: item.kind === "enum", type: `${name}<${parameters.join(", ")}>`, variants, hashState, span };
}

/** The case as a pattern or a value, with `part` for each of its fields. */
export function spell({ name, style, fields }: Variant, span: Span, part: (field: Field) => Token[]): Token[] {
  const code = quote(span);
  if (style === "unit") return code`${name}`;
  const parts = fields.map((field) => (field.name ? quote(field.span)`${field.name}: ${part(field)}` : part(field)));
  const list = joinTokens(parts, code`,`);
  return style === "named" ? code`${name} { ${list} }` : code`${name}(${list})`;
}

export function patternOf(entry: Variant, side: "own" | "other", span: Span): Token[] {
  return spell(entry, span, (field) => quote(field.span)`ref ${field[side]}`);
}

export function matchOwn({ variants, span }: Subject, body: (entry: Variant, index: number) => Token[]): Token[] {
  const code = quote(span);
  return code`match *self { ${variants.flatMap((entry, index) => code`${patternOf(entry, "own", span)} => ${body(entry, index)},`)} }`;
}
