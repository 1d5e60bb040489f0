/** Expressions as places. */
import type { Span } from "../../../common/span.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import { isUnsized } from "../../types/traits/match.ts";
import type { Type } from "../../types/type.ts";
import type { Expression } from "../../types/typed.ts";
import { isPlace } from "../../types/typed-parts.ts";
import { integerValueOf } from "../code/literals.ts";
import type { Code } from "../code/unit.ts";
import { emit, emitUnsupported, locatedCall, reusable, snapshot } from "../code/writer.ts";
import { fieldPlace, variantsOf } from "../values/compounds.ts";
import { widthOf } from "../values/integer-operators.ts";
import {
  dereference,
  elementPlace,
  lengthOf,
  type Place,
  referenceTo,
  subrangePlace,
  valuePlace,
} from "../values/places.ts";
import { rawPointerTo, rawTarget } from "../values/raw-pointers.ts";
import { isAggregate, keyOf, needsDrop, noteAddressed, unexpectedType } from "../values/representation.ts";
import { evaluate, type Frame, typeOf } from "./frame.ts";
import { temporaryPlace, variablePlace } from "./variables.ts";

/** The place that an expression names. An expression that is not a place is put in a temporary. */
export function placeOf(frame: Frame, expression: Expression): Place {
  const { unit } = frame;
  switch (expression.kind) {
    case "variable":
      return variablePlace(frame, expression.variable);
    case "static": {
      const { definition, span } = expression;
      if (definition.node.value) return frame.context.translator.staticPlace(unit, definition);
      const missing = emitUnsupported(frame, span, `the foreign variable \`${definition.name}\``);
      return valuePlace(typeOf(frame, expression), missing);
    }
    case "field": {
      const base = placeOf(frame, expression.base);
      return fieldPlace(unit, base, variantsOf(base.type)[0] ?? null, expression.index);
    }
    case "index":
      return indexedPlace(frame, expression);
    case "dereference":
      return pointeeOf(frame, expression.pointer, expression.span);
    default:
      return temporaryPlace(frame, expression, evaluate(frame, expression));
  }
}

/** The value, for looking at only: nothing is copied or moved. The code may be used once. */
export function inspect(frame: Frame, expression: Expression): Code {
  const needsPlace = isPlace(expression) || needsDrop(frame.unit, typeOf(frame, expression));
  return needsPlace ? placeOf(frame, expression).code : evaluate(frame, expression);
}

function indexedPlace(frame: Frame, expression: ExpressionOf<"index">): Place {
  const base = placeOf(frame, expression.base);
  const index = snapshot(frame, evaluate(frame, expression.index));
  const length = lengthOf(base);
  const mayBeNegative = widthOf(typeOf(frame, expression.index)).isSigned && (integerValueOf(index) ?? -1n) < 0n;
  const failure = locatedCall(frame, expression.span, "failOutOfBounds", index, length);
  emit(frame, `if (${mayBeNegative ? `${index} < 0 || ` : ""}${index} >= ${length}) { ${failure} }`);
  return elementPlace(base, index);
}

/** What a pointer points to. A reference that is only made to be followed is never built. */
export function pointeeOf(frame: Frame, pointer: Expression, span: Span): Place {
  if (pointer.kind === "borrow") return placeOf(frame, pointer.place);
  const type = typeOf(frame, pointer);
  if (type.kind !== "pointer") return unexpectedType(type);
  if (type.sigil === "raw") return rawTarget(frame, type.target, evaluate(frame, pointer), span);
  if (type.sigil !== "borrowed") return dereference(frame.unit, placeOf(frame, pointer));
  if (pointer.kind === "coerce" && pointer.coercion.kind === "unsize") {
    const array = pointeeOf(frame, pointer.operand, span);
    return subrangePlace(array, "0", lengthOf(array));
  }
  return dereference(frame.unit, valuePlace(type, reusable(frame, inspect(frame, pointer))));
}

/** Looks through `*&`. */
function plainPlace(expression: Expression): Expression {
  const isRoundTrip = expression.kind === "dereference" && expression.pointer.kind === "borrow";
  return isRoundTrip ? plainPlace((expression.pointer as ExpressionOf<"borrow">).place) : expression;
}

/** The place that a field or element is directly a part of. */
function containerOf(expression: Expression): Expression | null {
  const place = plainPlace(expression);
  return place.kind === "field" || place.kind === "index" ? plainPlace(place.base) : null;
}

export function outermostPlace(expression: Expression): Expression {
  const container = containerOf(expression);
  return container ? outermostPlace(container) : plainPlace(expression);
}

/** For a pointer that no check keeps from outliving an assignment to what is around its target. */
export function pinContainers(frame: Frame, expression: Expression): void {
  if (frame.context.body.definition.crate.isLibrary) return;
  for (let container = containerOf(expression); container; container = containerOf(container)) {
    const type = typeOf(frame, container);
    if (isAggregate(type)) frame.unit.exposure.pinned.add(keyOf(type));
  }
}

/** For an address that the program can look at, which may be that of an argument, or of an alias of one. */
function exposeArguments({ unit, context }: Frame, place: Expression): void {
  if (unit.rules.referencesAreExclusive || context.body.definition.crate.isLibrary) return;
  const root = outermostPlace(place);
  if (root.kind === "variable" && root.variable.origin !== "let") unit.exposure.argumentPlaces = true;
}

export function borrowCode(frame: Frame, { place, mutability, isImplicit }: ExpressionOf<"borrow">): Code {
  const { unit } = frame;
  if (!isImplicit) exposeArguments(frame, place);
  const root = outermostPlace(place);
  const type = typeOf(frame, place);
  const isUnchecked = root.kind === "static" && root.definition.node.isMutable && !root.definition.crate.isLibrary;
  if (isUnchecked && !isUnsized(type)) noteAddressed(unit, type);
  if (isUnchecked || (mutability !== "immutable" && !unit.rules.referencesAreExclusive)) pinContainers(frame, place);
  return referenceTo(unit, placeOf(frame, place), mutability);
}

/** A raw pointer to a place. */
export function addressCode(frame: Frame, expression: Expression): Code {
  const place = plainPlace(expression);
  // The target of an owned or borrowed pointer has a lasting slot only in the slower representation.
  if (place.kind === "dereference" && hidesAddress(typeOf(frame, place.pointer))) {
    noteAddressed(frame.unit, typeOf(frame, place));
  }
  pinContainers(frame, place);
  exposeArguments(frame, place);
  return rawPointerTo(frame, placeOf(frame, place), expression.span);
}

function hidesAddress(pointer: Type): boolean {
  if (pointer.kind !== "pointer" || isUnsized(pointer.target)) return false;
  return pointer.sigil === "owned" || pointer.sigil === "borrowed";
}

/** The expression `*pointer`. */
export function dereferenced(pointer: Expression): Expression {
  const type = pointer.type.kind === "pointer" ? pointer.type.target : unexpectedType(pointer.type);
  return { kind: "dereference", pointer, isImplicit: true, type, span: pointer.span };
}
