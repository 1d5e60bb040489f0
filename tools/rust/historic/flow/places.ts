/** Where a value lives. Expressions and patterns both name places, and the checks treat them alike. */
import type { Span } from "../../common/span.ts";
import type { StaticDefinition } from "../resolve/definitions.ts";
import { fieldsOf } from "../types/declarations/fields.ts";
import type { Type } from "../types/type.ts";
import type { Constructor, Expression, Pattern, Variable } from "../types/typed.ts";
import { subpatternsOf } from "../types/typed-parts.ts";

export type Place = { type: Type; span: Span } & (
  | { kind: "variable"; variable: Variable }
  | { kind: "static"; definition: StaticDefinition }
  /** `value` is null for an argument that a parameter's pattern takes apart. */
  | { kind: "temporary"; value: Expression | null }
  /** `constructor` is null for a tuple or record. */
  | { kind: "field"; base: Place; index: number; name: string; constructor: Constructor | null }
  /** Some element of an array, slice or string, or the run of them that the rest of a vector pattern matches. */
  | { kind: "element"; base: Place }
  /** `base` holds the pointer. */
  | { kind: "dereference"; base: Place; isImplicit: boolean }
);

export function placeOf(expression: Expression): Place {
  const { type, span } = expression;
  switch (expression.kind) {
    case "variable":
      return { kind: "variable", variable: expression.variable, type, span };
    case "static":
      return { kind: "static", definition: expression.definition, type, span };
    case "field":
      return fieldPlace(
        placeOf(expression.base),
        soleConstructorOf(expression.base.type),
        expression.index,
        expression,
      );
    case "index":
      return { kind: "element", base: placeOf(expression.base), type, span };
    case "dereference":
      return { kind: "dereference", base: placeOf(expression.pointer), isImplicit: expression.isImplicit, type, span };
    default:
      return { kind: "temporary", value: expression, type, span };
  }
}

export function variablePlace(variable: Variable, span: Span): Place {
  return { kind: "variable", variable, type: variable.type, span };
}

export function fieldPlace(
  base: Place,
  maker: Constructor | null,
  index: number,
  { type, span }: { type: Type; span: Span },
): Place {
  const declared = maker ? fieldsOf(maker)[index] : base.type.kind === "record" ? base.type.fields[index] : null;
  return { kind: "field", base, index, name: declared?.name ?? String(index), constructor: maker, type, span };
}

export function soleConstructorOf(type: Type): Constructor | null {
  if (type.kind !== "adt") return null;
  return type.definition.kind === "struct" ? type.definition : (type.definition.variants[0] ?? null);
}

/** The variable, static or temporary that a place is reached from. */
export function rootOf(place: Place): Place {
  let current = place;
  while ("base" in current) current = current.base;
  return current;
}

export function rootVariableOf(place: Place): Variable | null {
  const root = rootOf(place);
  return root.kind === "variable" ? root.variable : null;
}

/** Visits a pattern and all those within it, each with the part of `place` that it matches. */
export function forEachMatchedPlace(
  pattern: Pattern,
  place: Place,
  visit: (pattern: Pattern, place: Place) => void,
): void {
  visit(pattern, place);
  for (const [index, inner] of subpatternsOf(pattern).entries()) {
    forEachMatchedPlace(inner, matchedPart(pattern, place, index, inner), visit);
  }
}

function matchedPart(outer: Pattern, base: Place, index: number, { type, span }: Pattern): Place {
  switch (outer.kind) {
    case "compound":
      return fieldPlace(base, outer.constructor, index, { type, span });
    case "dereference":
      return { kind: "dereference", base, isImplicit: false, type, span };
    case "vector":
      return { kind: "element", base, type, span };
    default:
      return base;
  }
}

/** The place as the author would write it, for use in messages. */
export function placeText(place: Place): string {
  switch (place.kind) {
    case "variable":
      return place.variable.name;
    case "static":
      return place.definition.name;
    case "temporary":
      return "_";
    case "field":
      return `${operandText(place.base)}.${place.name}`;
    case "element":
      return `${operandText(place.base)}[..]`;
    case "dereference":
      return `*${placeText(place.base)}`;
  }
}

function operandText(place: Place): string {
  if (place.kind !== "dereference") return placeText(place);
  return place.isImplicit ? operandText(place.base) : `(${placeText(place)})`;
}
