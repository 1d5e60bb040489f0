/** The built-in derives. Each gives impls whose headers repeat the type's generics, with a bound on each parameter. */
import type { Span } from "../../common/span.ts";
import { at } from "../diagnostics/diagnostic.ts";
import type { Bound, Generics, Item, ItemOf, Path, Type } from "../syntax/ast.ts";
import type { Dialect } from "../syntax/cursor.ts";
import { parseItems } from "../syntax/items.ts";
import { createParser } from "../syntax/parser.ts";
import { parsePath } from "../syntax/paths.ts";
import { createToken, syntaxError, type Token } from "../syntax/tokens.ts";
import {
  cloneMembers,
  type Derivation,
  debugMembers,
  defaultMembers,
  eqMembers,
  hashMembers,
  ordMembers,
  partialEqMembers,
  partialOrdMembers,
} from "./derive-members.ts";
import { generatedAt, quote } from "./quote.ts";

const DERIVES = new Map<string, { module: string; members: (d: Derivation) => Token[] }>([
  ["Clone", { module: "clone", members: cloneMembers }],
  ["Copy", { module: "marker", members: () => [] }],
  ["Debug", { module: "fmt", members: debugMembers }],
  ["Default", { module: "default", members: defaultMembers }],
  ["Eq", { module: "cmp", members: eqMembers }],
  ["Hash", { module: "hash", members: hashMembers }],
  ["Ord", { module: "cmp", members: ordMembers }],
  ["PartialEq", { module: "cmp", members: partialEqMembers }],
  ["PartialOrd", { module: "cmp", members: partialOrdMembers }],
]);

export function isDerivable(name: string): boolean {
  return DERIVES.has(name);
}

export function expandDerive(name: string, adt: ItemOf<"adt">, written: Span, dialect: Dialect): Item[] {
  const span = generatedAt(written, written);
  const { module, members } = DERIVES.get(name) ?? syntaxError(`expected derive macro, found macro \`${name}\``, span);
  const isUnion = adt.keyword === "union";
  if (isUnion && !["Clone", "Copy", "Eq"].includes(name)) syntaxError("this trait cannot be derived for unions", span);
  const lists = (attribute: string, entry: string): boolean =>
    adt.attributes.some((each) => each.name === attribute && each.list?.some((element) => element.name === entry));
  const isPacked = lists("repr", "packed");
  const isCopy = isUnion || (lists("derive", "Copy") && !adt.generics.params.some((param) => param.kind === "type"));
  const trait = `$core::${module}::${name}`;
  const bounds = name === "Default" && adt.keyword === "enum" ? [] : [trait];
  if ((isPacked && name !== "Default") || (isUnion && name === "Clone")) bounds.push("$core::marker::Copy");
  const derivation = { adt, span, isPacked, isCopy };
  const impls = [implFor(derivation, trait, bounds, members(derivation), dialect)];
  if (name === "PartialEq") impls.push(implFor(derivation, "$core::marker::StructuralPartialEq", [], [], dialect));
  return impls;
}

function implFor({ adt, span }: Derivation, trait: string, bounds: string[], members: Token[], dialect: Dialect): Item {
  const q = quote(span);
  const args = adt.generics.params.flatMap(({ kind, name }) => (kind === "const" ? q`{ ${name} },` : q`${name},`));
  const name = createToken("identifier", adt.name.text, generatedAt(adt.name, span));
  const tokens = q`#[automatically_derived] impl ${trait} for ${name}<${args}> { ${members} }`;
  const impl = at(parseItems(createParser(tokens, span, dialect), "module"), 0);
  const paths = bounds.map((bound) => parsePath(createParser(q`${bound}`, span, dialect), "type"));
  if (impl.kind === "impl") impl.generics = boundedGenerics(adt, paths);
  return impl;
}

function boundedGenerics({ generics, variants }: ItemOf<"adt">, traits: Path[]): Generics {
  const bounds = traits.map((path): Bound => ({ kind: "trait", binder: null, path, isMaybe: false, span: path.span }));
  const params = generics.params.map((param) => ({
    ...param,
    bounds: param.kind === "type" ? [...bounds, ...param.bounds] : param.bounds,
    default: null,
  }));
  const isProjection = (type: Type): boolean =>
    type.kind === "path" &&
    !type.path.selfType &&
    type.path.segments.length > 1 &&
    params.some((param) => param.name.text === type.path.segments[0]?.name.text);
  const projections = variants
    .flatMap(({ fields }) => fields.flatMap(({ type }) => typesWithin(type)))
    .filter(isProjection);
  const predicates = projections.map((type) => ({
    kind: "type" as const,
    binder: null,
    type,
    bounds,
    span: type.span,
  }));
  return { params, predicates: [...generics.predicates, ...predicates], span: generics.span };
}

function typesWithin(type: Type): Type[] {
  switch (type.kind) {
    case "path":
      return [type, ...type.path.segments.flatMap(({ args }) => args?.types.flatMap(typesWithin) ?? [])];
    case "ref":
    case "pointer":
      return typesWithin(type.target);
    case "slice":
    case "array":
      return typesWithin(type.element);
    case "tuple":
      return type.elements.flatMap(typesWithin);
    default:
      return [];
  }
}
