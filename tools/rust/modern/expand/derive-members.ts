/** The members of derived impls. The code for a field has that field's span, so that errors point at it. */

import type { Span } from "../../common/span.ts";
import { isIntegerName } from "../hir/primitives.ts";
import type { ItemOf, Variant } from "../syntax/ast.ts";
import { stringToken } from "../syntax/literals.ts";
import { createToken, syntaxError, type Token } from "../syntax/tokens.ts";
import { generatedAt, quote } from "./quote.ts";

export interface Derivation {
  adt: ItemOf<"adt">;
  span: Span;
  /** Fields of a packed struct are copied, since they cannot be borrowed. */
  isPacked: boolean;
  /** Whether `*self` is a clone. */
  isCopy: boolean;
}

/** A field, as a place in `self` and in `__other`. */
interface FieldAccess {
  name: Token;
  span: Span;
  own: Token[];
  other: Token[];
}

type Writer = (fields: FieldAccess[], variant: Variant) => Token[];

function fieldsOf({ adt, span, isPacked }: Derivation, variant: Variant): FieldAccess[] {
  return variant.fields.map((field, index) => {
    const place = generatedAt(field.span, span);
    const name = createToken(field.name ? "identifier" : "literal", field.name?.text ?? String(index), place);
    const access = (base: string, prefix: string): Token[] => {
      if (adt.keyword === "enum") return quote(place)`(*${prefix + index})`;
      return isPacked ? quote(place)`({ ${base} . ${name} })` : quote(place)`${base} . ${name}`;
    };
    return { name, span: place, own: access("self", "__self_"), other: access("__other", "__other_") };
  });
}

function pathOf({ adt, span }: Derivation, variant: Variant): Token[] {
  return adt.keyword === "enum"
    ? quote(span)`Self::${createToken("identifier", variant.name.text, span)}`
    : quote(span)`Self`;
}

function patternOf(d: Derivation, variant: Variant, prefix: string): Token[] {
  const fields = fieldsOf(d, variant).flatMap(({ name, span }, index) => quote(span)`${name}: ${prefix + index},`);
  return quote(d.span)`${pathOf(d, variant)} { ${fields} }`;
}

/** An expression that runs the code for the variant that `self` is. */
function byVariant(d: Derivation, write: Writer): Token[] {
  const { variants, keyword } = d.adt;
  if (keyword !== "enum") return variants.flatMap((variant) => write(fieldsOf(d, variant), variant));
  const q = quote(d.span);
  const arms = variants.flatMap(
    (variant) => q`${patternOf(d, variant, "__self_")} => ${write(fieldsOf(d, variant), variant)},`,
  );
  return variants.length === 0 ? q`match *self {}` : q`match self { ${arms} }`;
}

/** Runs the code where `self` and `__other` are the same variant with fields, and gives `otherwise` elsewhere. */
function byCommonVariant(d: Derivation, write: Writer, otherwise: Token[]): Token[] {
  const { variants, keyword } = d.adt;
  if (keyword !== "enum" || variants.length === 0) return byVariant(d, write);
  const q = quote(d.span);
  const arms = variants
    .filter((variant) => variant.fields.length > 0)
    .flatMap((variant) => {
      const patterns = q`(${patternOf(d, variant, "__self_")}, ${patternOf(d, variant, "__other_")})`;
      return q`${patterns} => ${write(fieldsOf(d, variant), variant)},`;
    });
  if (arms.length === 0) return otherwise;
  return q`match (self, __other) { ${arms} ${variants.length > 1 ? q`_ => ${otherwise}` : []} }`;
}

function discriminant(d: Derivation, operand: string): Token[] {
  const value = quote(d.span)`$core::intrinsics::discriminant_value(${operand})`;
  // Ordering and hashing depend on the discriminant's declared type.
  const hints = d.adt.attributes.flatMap(({ name, list }) => (name === "repr" ? (list ?? []) : []));
  const integer = hints.find(({ name }) => isIntegerName(name));
  return integer ? quote(d.span)`(${value} as $core::primitive::${integer.name})` : value;
}

function construct(d: Derivation, variant: Variant, value: (field: FieldAccess) => Token[]): Token[] {
  const fields = fieldsOf(d, variant).flatMap((field) => quote(field.span)`${field.name}: ${value(field)},`);
  return quote(d.span)`${pathOf(d, variant)} { ${fields} }`;
}

export function cloneMembers(d: Derivation): Token[] {
  const cloned = ({ span, own }: FieldAccess): Token[] => quote(span)`$core::clone::Clone::clone(&${own})`;
  const body = d.isCopy ? "*self" : byVariant(d, (_, variant) => construct(d, variant, cloned));
  return quote(d.span)`#[inline] fn clone(&self) -> Self { ${body} }`;
}

export function debugMembers(d: Derivation): Token[] {
  const q = quote(d.span);
  const body = byVariant(d, (fields, variant) => {
    const name = stringToken(variant.name.text, d.span);
    if (fields.length === 0) return q`$core::fmt::Formatter::write_str(__f, ${name})`;
    const values = fields.flatMap((field) => {
      // Only a struct's last field can be unsized, and then only a reference to it can become `dyn`.
      const borrow = d.adt.keyword === "struct" && field === fields.at(-1) ? "& &" : "&";
      return quote(field.span)`${borrow} ${field.own} as &dyn $core::fmt::Debug,`;
    });
    if (variant.shape === "tuple") return q`$core::fmt::Formatter::debug_tuple_fields(__f, ${name}, &[${values}])`;
    const names = fields.flatMap((field) => q`${stringToken(field.name.text, d.span)},`);
    return q`$core::fmt::Formatter::debug_struct_fields(__f, ${name}, &[${names}], &[${values}])`;
  });
  return q`fn fmt(&self, __f: &mut $core::fmt::Formatter<'_>) -> $core::fmt::Result { ${body} }`;
}

function defaultVariant({ adt, span }: Derivation): Variant {
  const marked = adt.variants.filter(
    ({ attributes }) => adt.keyword !== "enum" || attributes.some(({ name }) => name === "default"),
  );
  const [variant] = marked;
  if (!variant) syntaxError("`#[derive(Default)]` on enum with no `#[default]`", span, "E0665");
  if (marked.length > 1) syntaxError("multiple declared defaults", span);
  if (adt.keyword === "enum" && variant.shape !== "unit") {
    syntaxError("the `#[default]` attribute may only be used on unit enum variants", variant.name);
  }
  return variant;
}

export function defaultMembers(d: Derivation): Token[] {
  const body = construct(d, defaultVariant(d), ({ span }) => quote(span)`$core::default::Default::default()`);
  return quote(d.span)`#[inline] fn default() -> Self { ${body} }`;
}

export function partialEqMembers(d: Derivation): Token[] {
  const q = quote(d.span);
  const allEqual: Writer = (fields) => {
    const tests = fields.map(({ span, own, other }, index) => quote(span)`${index > 0 ? "&&" : ""} ${own} == ${other}`);
    return fields.length === 0 ? q`true` : tests.flat();
  };
  const body = byCommonVariant(d, allEqual, q`${discriminant(d, "self")} == ${discriminant(d, "__other")}`);
  return q`#[inline] fn eq(&self, __other: &Self) -> $core::primitive::bool { ${body} }`;
}

function comparisonBody(d: Derivation, method: string, equal: string): Token[] {
  const q = quote(d.span);
  const firstDifference: Writer = (fields) => {
    const orders = fields.map(({ span, own, other }) => quote(span)`${method}(&${own}, &${other})`);
    const last = orders.pop() ?? q`${equal}`;
    return q`{ ${orders.flatMap((order) => q`match ${order} { ${equal} => {} __order => return __order }`)} ${last} }`;
  };
  return byCommonVariant(d, firstDifference, q`${method}(&${discriminant(d, "self")}, &${discriminant(d, "__other")})`);
}

export function partialOrdMembers(d: Derivation): Token[] {
  const body = comparisonBody(
    d,
    "$core::cmp::PartialOrd::partial_cmp",
    "$core::option::Option::Some($core::cmp::Ordering::Equal)",
  );
  return quote(
    d.span,
  )`#[inline] fn partial_cmp(&self, __other: &Self) -> $core::option::Option<$core::cmp::Ordering> { ${body} }`;
}

export function ordMembers(d: Derivation): Token[] {
  const body = comparisonBody(d, "$core::cmp::Ord::cmp", "$core::cmp::Ordering::Equal");
  return quote(d.span)`#[inline] fn cmp(&self, __other: &Self) -> $core::cmp::Ordering { ${body} }`;
}

export function hashMembers(d: Derivation): Token[] {
  const q = quote(d.span);
  const hash = (value: Token[], span: Span): Token[] => quote(span)`$core::hash::Hash::hash(&${value}, __state);`;
  const tag = d.adt.variants.length > 1 ? hash(discriminant(d, "self"), d.span) : [];
  const hasFields = d.adt.variants.some((variant) => variant.fields.length > 0);
  const rest = hasFields ? byVariant(d, (fields) => q`{ ${fields.flatMap(({ own, span }) => hash(own, span))} }`) : [];
  return q`#[inline] fn hash<__H: $core::hash::Hasher>(&self, __state: &mut __H) { ${tag} ${rest} }`;
}

/** A method that nothing calls, whose type check demands `Eq` of every field. */
export function eqMembers(d: Derivation): Token[] {
  if (d.span.file.isLibrary || d.adt.keyword === "union") return [];
  const q = quote(d.span);
  const demand = ({ span, own }: FieldAccess): Token[] => quote(span)`$core::cmp::assert_is_eq(&${own});`;
  return q`fn assert_receiver_is_total_eq(&self) { ${byVariant(d, (fields) => q`{ ${fields.flatMap(demand)} }`)} }`;
}
