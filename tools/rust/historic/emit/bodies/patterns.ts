/** A pattern is first tested, which has no effect, and then its variables are bound. */
import { present } from "../../diagnostics/errors.ts";
import { type BindingPattern, bindingsOf } from "../../flow/walk.ts";
import type { Pattern, Variable } from "../../types/typed.ts";
import { subpatternsOf } from "../../types/typed-parts.ts";
import type { Code, Unit } from "../code/unit.ts";
import { fieldPlace, isVariantCode, variantOf } from "../values/compounds.ts";
import { dereference, elementPlace, lengthOf, type Place, referenceTo, subrangePlace } from "../values/places.ts";
import { isAggregate, keyOf } from "../values/representation.ts";
import { constantCode } from "./constants.ts";
import { type Frame, type Scope, typeOf } from "./frame.ts";
import { takeFrom } from "./uses.ts";
import { createStorage, initialize, initializeAlias, type Storage } from "./variables.ts";

type Visit = (pattern: Pattern, place: Place) => void;

/** Calls `visit` for a pattern and all that is inside it, outside first, each with the place that it looks at. */
function walk(unit: Unit, pattern: Pattern, place: Place, visit: Visit): void {
  // Nothing is ever matched against a value that does not exist.
  if (pattern.kind === "wildcard" || place.type.kind === "never") return;
  visit(pattern, place);
  switch (pattern.kind) {
    case "binding":
      if (pattern.subpattern) walk(unit, pattern.subpattern, place, visit);
      break;
    case "compound":
      for (const [index, field] of pattern.fields.entries()) {
        walk(unit, field, fieldPlace(unit, place, variantOf(pattern.constructor), index), visit);
      }
      break;
    case "dereference":
      walk(unit, pattern.target, dereference(unit, place), visit);
      break;
    case "vector": {
      const { before, rest, after } = pattern;
      const fromEnd = (count: number): Code => `(${lengthOf(place)} - ${count})`;
      for (const [index, element] of before.entries()) walk(unit, element, elementPlace(place, String(index)), visit);
      if (rest)
        walk(unit, rest, subrangePlace(place, String(before.length), fromEnd(before.length + after.length)), visit);
      for (const [index, element] of after.entries()) {
        walk(unit, element, elementPlace(place, fromEnd(after.length - index)), visit);
      }
      break;
    }
  }
}

function ownCondition(unit: Unit, pattern: Pattern, place: Place): string | null {
  const { type, code } = place;
  switch (pattern.kind) {
    case "compound": {
      const variant = variantOf(pattern.constructor);
      return variant && variant.owner.variants.length > 1 ? isVariantCode(unit, place, variant) : null;
    }
    case "constant":
      return pattern.value === null ? null : `${code} === ${constantCode(pattern.value, type)}`;
    case "range":
      return `${code} >= ${constantCode(pattern.low, type)} && ${code} <= ${constantCode(pattern.high, type)}`;
    case "vector":
      return `${lengthOf(place)} ${pattern.rest ? ">=" : "==="} ${pattern.before.length + pattern.after.length}`;
    default:
      return null;
  }
}

export function matchesCode(unit: Unit, pattern: Pattern, place: Place): Code {
  const conditions: string[] = [];
  walk(unit, pattern, place, (part, partPlace) => {
    const condition = ownCondition(unit, part, partPlace);
    if (condition) conditions.push(condition);
  });
  return conditions.length === 0 ? "true" : `(${conditions.join(" && ")})`;
}

/** The names of the pattern stand for parts of the place, and have to stay those if it is assigned to as a whole. */
export function pinMatchedParts(unit: Unit, pattern: Pattern, place: Place): void {
  walk(unit, pattern, place, (part, { type }) => {
    if (part.kind === "compound" && isAggregate(type) && bindingsOf(part).length > 0)
      unit.exposure.pinned.add(keyOf(type));
  });
}

export type Bindings = Map<Variable, Storage>;

export function declareBindings(frame: Frame, pattern: Pattern, scope: Scope): Bindings {
  const bindings: Bindings = new Map();
  for (const { variable, mode } of bindingsOf(pattern)) {
    const role = mode.kind === "alias" ? "alias" : "owner";
    const storage = createStorage(frame, { identity: variable, type: typeOf(frame, variable), role, scope });
    bindings.set(variable, storage);
    frame.context.places.set(variable, storage.place);
  }
  return bindings;
}

/** Whether each binding has a part of the value to itself, which nothing else can reach. */
function splitsCleanly(pattern: Pattern): boolean {
  if (pattern.kind === "binding") return pattern.subpattern === null && pattern.mode.kind === "value";
  return pattern.kind !== "dereference" && subpatternsOf(pattern).every(splitsCleanly);
}

/** `isLastUse` says that nothing needs the matched value afterwards. */
export function bind(frame: Frame, bindings: Bindings, pattern: Pattern, place: Place, isLastUse = false): void {
  const bindOne = ({ variable, mode }: BindingPattern, source: Place): void => {
    const storage = present(bindings.get(variable), `the binding ${variable.name}`);
    if (mode.kind === "alias") initializeAlias(frame, storage, source);
    else if (mode.kind === "reference") initialize(frame, storage, referenceTo(frame.unit, source, mode.mutability));
    else initialize(frame, storage, takeFrom(frame, source, isLastUse && splitsCleanly(pattern)));
  };
  const found: [BindingPattern, Place][] = [];
  walk(frame.unit, pattern, place, (part, source) => {
    if (part.kind === "binding") found.push([part, source]);
  });
  // In `whole @ (part, _)`, the whole may be moved.
  for (const [binding, source] of found) if (!binding.subpattern) bindOne(binding, source);
  for (const [binding, source] of found) if (binding.subpattern) bindOne(binding, source);
}
