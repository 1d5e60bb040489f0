import type { ExpressionOf } from "../../flow/walk.ts";
import type { Evidence, PointerType } from "../../types/type.ts";
import type { Expression } from "../../types/typed.ts";
import type { Code } from "../code/unit.ts";
import { snapshot } from "../code/writer.ts";
import { countedCode } from "../values/drop.ts";
import { dereference, looseReference, type Place, referenceTo, valuePlace } from "../values/places.ts";
import { isAddressed, unexpectedType } from "../values/representation.ts";
import { selfPlace, tableCode } from "./dispatch.ts";
import { evaluate, type Frame, tracksBoxes, typeOf } from "./frame.ts";
import { addressCode, dereferenced, pointeeOf } from "./place-expressions.ts";

export function coercionCode(frame: Frame, expression: ExpressionOf<"coerce">): Code {
  const { coercion, operand, span } = expression;
  if (coercion.kind === "function") return evaluate(frame, operand);
  if (coercion.kind === "toRaw") return addressCode(frame, dereferenced(operand));
  const type = typeOf(frame, expression);
  if (type.kind !== "pointer") return unexpectedType(type);
  if (coercion.kind === "toObject") return traitObjectCode(frame, operand, type, coercion.evidence);
  if (type.sigil === "borrowed") return referenceTo(frame.unit, pointeeOf(frame, expression, span), type.mutability);
  const box = valuePlace(typeOf(frame, operand), snapshot(frame, evaluate(frame, operand)));
  return type.sigil === "owned" ? dereference(frame.unit, box).code : box.code;
}

function traitObjectCode(frame: Frame, operand: Expression, type: PointerType, generic: Evidence): Code {
  const { unit, context } = frame;
  const given = valuePlace(typeOf(frame, operand), snapshot(frame, evaluate(frame, operand)));
  const isPlainValue = context.edition.declarations.hasImplicitStorage;
  const value = isPlainValue ? given : dereference(unit, given);
  const hasSlot = !isPlainValue && (isAddressed(unit, value.type) || type.mutability === "mutable");
  const self = (hasSlot && value.storage.kind === "slot" ? referenceTo : looseReference)(unit, value, "mutable");

  const [evidence = generic] = context.instantiate({ types: [], evidence: [generic] }).evidence;
  const properties = [
    `self: ${self}`,
    `table: ${tableCode(unit, type.target, value.type, evidence, type.sigil === "owned")}`,
  ];
  const contents = (object: Code): Place[] =>
    type.sigil === "managed" ? [selfPlace(unit, value.type, `${object}.self`)] : [];
  return countedCode(unit, properties, contents, tracksBoxes(frame));
}
