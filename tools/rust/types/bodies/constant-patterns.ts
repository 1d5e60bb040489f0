/** Literals, ranges and named constants as patterns. */
import { reject } from "../../diagnostics/errors.ts";
import type { Span } from "../../diagnostics/span.ts";
import type { StaticDefinition } from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { constantValue, evaluateConstant } from "../declarations/constants.ts";
import { fieldsOf, fieldTypesOf } from "../declarations/fields.ts";
import { typeOfStatic } from "../declarations/signatures.ts";
import { shallow, type Type } from "../type.ts";
import type { Constructor, Pattern } from "../typed.ts";
import { type Checker, quoted } from "./checker.ts";
import { checkAgainst, demandType } from "./demands.ts";

export function checkConstantPattern(checker: Checker, value: ast.Expression, type: Type, span: Span): Pattern {
  checkAgainst(checker, value, type);
  return patternOfValue(value, type, span);
}

export function checkStaticPattern(checker: Checker, definition: StaticDefinition, type: Type, span: Span): Pattern {
  demandType(checker, span, type, typeOfStatic(definition));
  return patternOfStatic(definition, type, span);
}

export function checkRangePattern(checker: Checker, pattern: ast.Pattern & { kind: "range" }, type: Type): Pattern {
  const { span } = pattern;
  const boundOf = (node: ast.Expression): bigint | number => {
    checkAgainst(checker, node, type);
    const value = constantValue(evaluateConstant(node), type);
    if (typeof value === "bigint" || typeof value === "number") return value;
    return reject("type", span, `a range needs numbers or characters, and these are ${quoted(checker, type)}`);
  };
  const [low, high] = [boundOf(pattern.low), boundOf(pattern.high)];
  if (low > high) reject("pattern", pattern.low.span, "the lower bound of a range must not be above its upper bound");
  return { kind: "range", low, high, type, span };
}

function patternOfStatic({ node, name }: StaticDefinition, type: Type, span: Span): Pattern {
  if (!node.value || node.isMutable) reject("pattern", span, `\`${name}\` can change, so it cannot be a pattern`);
  return patternOfValue(node.value, type, span);
}

/** `value` is known to have the type. */
function patternOfValue(value: ast.Expression, type: Type, span: Span): Pattern {
  const known = shallow(type);
  if (known.kind === "unit") return { kind: "wildcard", type, span };
  if (value.kind === "parenthesized") return patternOfValue(value.inner, type, span);
  const named = value.kind === "path" ? definitionOf(value.path) : null;
  if (named?.kind === "static" && (known.kind === "adt" || known.kind === "tuple"))
    return patternOfStatic(named, type, span);
  const compound = (maker: Constructor | null, values: ast.Expression[], types: Type[]): Pattern => {
    const fields = values.map((part, index) => patternOfValue(part, types[index] ?? type, span));
    return { kind: "compound", constructor: maker, fields, type, span };
  };
  if (known.kind === "tuple" && value.kind === "tuple") return compound(null, value.elements, known.elements);
  const construction = constructionOf(value);
  if (construction && known.kind === "adt") {
    return compound(construction.maker, construction.values, fieldTypesOf(construction.maker, known));
  }
  return { kind: "constant", value: constantValue(evaluateConstant(value, span), type), type, span };
}

/** The constructor that an expression applies, and its fields in the order of their declaration. */
function constructionOf(value: ast.Expression): { maker: Constructor; values: ast.Expression[] } | null {
  const head = value.kind === "call" ? value.callee : value;
  const maker = (head.kind === "path" || head.kind === "fields") && head.path ? definitionOf(head.path) : null;
  if (maker?.kind !== "struct" && maker?.kind !== "variant") return null;
  if (value.kind !== "fields") return { maker, values: value.kind === "call" ? value.arguments : [] };
  const values = fieldsOf(maker).flatMap(
    ({ name }) => value.fields.find((field) => field.name.text === name)?.value ?? [],
  );
  return values.length === fieldsOf(maker).length ? { maker, values } : null;
}
