/** Literals, ranges and named constants as patterns. */

import type { Span } from "../../../common/span.ts";
import { present, reject } from "../../diagnostics/errors.ts";
import type { StaticDefinition } from "../../resolve/definitions.ts";
import type * as ast from "../../syntax/ast.ts";
import { constantValue, evaluateConstant } from "../declarations/constants.ts";
import { discriminantOf } from "../declarations/discriminants.ts";
import { typeOfStatic } from "../declarations/signatures.ts";
import { shallow, type Type } from "../type.ts";
import type { Pattern } from "../typed.ts";
import { type Checker, quoted } from "./checker.ts";
import { demand, demandType } from "./demands.ts";

export function checkConstantPattern(checker: Checker, value: ast.Expression, type: Type, span: Span): Pattern {
  checkConstantType(checker, value, type);
  return patternOfValue(value, type, span);
}

export function checkStaticPattern(checker: Checker, definition: StaticDefinition, type: Type, span: Span): Pattern {
  demandType(checker, span, type, typeOfStatic(definition));
  return patternOfStatic(definition, type, span);
}

export function checkRangePattern(checker: Checker, pattern: ast.Pattern & { kind: "range" }, type: Type): Pattern {
  const { span } = pattern;
  const boundOf = (node: ast.Expression): bigint | number => {
    checkConstantType(checker, node, type);
    const value = constantValue(evaluateConstant(node), type);
    if (typeof value === "bigint" || typeof value === "number") return value;
    return reject("type", span, `a range needs numbers or characters, and these are ${quoted(checker, type)}`);
  };
  const [low, high] = [boundOf(pattern.low), boundOf(pattern.high)];
  if (low > high) reject("pattern", pattern.low.span, "the lower bound of a range must not be above its upper bound");
  return { kind: "range", low, high, type, span };
}

/** Unlike `checkAgainst`, this does not go on after an error, since the value is worked out by its type. */
function checkConstantType(checker: Checker, value: ast.Expression, type: Type): void {
  demand(checker, checker.check(value, type), type);
}

function patternOfStatic({ node, name }: StaticDefinition, type: Type, span: Span): Pattern {
  if (!node.value || node.isMutable) reject("pattern", span, `\`${name}\` can change, so it cannot be a pattern`);
  return patternOfValue(node.value, type, span);
}

/** `value` is known to have the type. */
function patternOfValue(value: ast.Expression, type: Type, span: Span): Pattern {
  const known = shallow(type);
  if (known.kind === "unit") return { kind: "wildcard", type, span };
  const constant = constantValue(evaluateConstant(value, span), type);
  if (known.kind !== "adt" || known.definition.kind !== "enum")
    return { kind: "constant", value: constant, type, span };
  // Only a variant with a discriminant of its own gets this far.
  const variant = known.definition.variants.find((candidate) => discriminantOf(candidate) === constant);
  return { kind: "compound", constructor: present(variant, "the variant of a constant"), fields: [], type, span };
}
