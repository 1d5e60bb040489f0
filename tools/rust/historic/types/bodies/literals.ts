/** Scalar, string and vector literals, and where they are stored. */

import type { Span } from "../../../common/span.ts";
import { bug, reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { byteLengthOf, type IntegerName, type Literal } from "../../syntax/token.ts";
import { evaluateLength } from "../declarations/constants.ts";
import { bitsOf, isSigned } from "../declarations/primitives.ts";
import { freshVariable } from "../inference/inference.ts";
import { BOOL, CHAR, INT, pointerTo, STATIC_REGION, STR, type Type, UNIT } from "../type.ts";
import type { Expression } from "../typed.ts";
import type { Checker, Written } from "./checker.ts";
import { checkAgainst } from "./demands.ts";
import { neverFinishes, sliceOfArray } from "./nodes.ts";

const OWNED_STRING = pointerTo("owned", "immutable", STR);
const STATIC_STRING: Type = { ...pointerTo("borrowed", "immutable", STR), region: STATIC_REGION };

export function checkLiteral(checker: Checker, literal: Literal, span: Span): Expression {
  if (literal.kind === "integer" && literal.suffix && checker.rules.limitsLiterals && !checker.isLibrary) {
    checkFits(literal.value, literal.suffix, span);
  }
  const value = literal.kind === "unit" ? null : literal.value;
  return { kind: "literal", value, type: literalType(checker, literal), span };
}

/** The sign is no part of a literal, so a signed one may be as large as the least value is small. */
function checkFits(value: bigint, name: IntegerName, span: Span): void {
  const bits = BigInt(bitsOf(name));
  const largest = isSigned(name) ? 1n << (bits - 1n) : (1n << bits) - 1n;
  if (value > largest) reject("type", span, `literal out of range for its type \`${name}\``);
}

export function stringType(checker: Checker): Type {
  return checker.environment.edition.declarations.hasImplicitStorage ? OWNED_STRING : STATIC_STRING;
}

function literalType(checker: Checker, literal: Literal): Type {
  const { inferredLiterals } = checker.rules;
  switch (literal.kind) {
    case "integer":
      if (literal.suffix) return { kind: "integer", name: literal.suffix };
      return inferredLiterals.includes("integer") ? freshVariable("integer") : INT;
    case "float":
      if (!literal.suffix && inferredLiterals.includes("float")) return freshVariable("float");
      return { kind: "float", name: literal.suffix ?? "float" };
    case "string":
      return stringType(checker);
    case "char":
      return CHAR;
    case "bool":
      return BOOL;
    case "unit":
      return UNIT;
  }
}

/** An array, before any storage is given to it. */
export function checkArray(
  checker: Checker,
  node: Written<"vector" | "repeat">,
): Expression & { type: { kind: "array" } } {
  const element = freshVariable();
  const { span } = node;
  const checkElement = (value: ast.Expression): Expression => checkAgainst(checker, value, element);
  if (node.kind === "vector") {
    const { length } = node.elements;
    const elements = node.elements.map(checkElement);
    return { kind: "vector", elements, type: { kind: "array", element, length, mutability: node.mutability }, span };
  }
  const count = evaluateLength(node.count);
  const value = checkElement(node.element);
  if (neverFinishes(value)) checker.inference.diverging.add(element);
  const type = { kind: "array", element, length: count, mutability: "immutable" } as const;
  return { kind: "repeat", element: value, count, type, span };
}

export function checkStore(checker: Checker, node: Written<"store">): Expression {
  const { literal, storage, span } = node;
  if (literal.kind === "literal") return checkStoredString(checker, node, literal.literal);
  if (literal.kind !== "vector" && literal.kind !== "repeat") return bug("only a sequence can be given a storage");
  const array = { ...checkArray(checker, literal), span };
  const { element } = array.type;
  const mutability = node.mutability === "immutable" ? array.type.mutability : node.mutability;
  if (storage === "fixed") return { ...array, type: { ...array.type, mutability } };
  if (storage === "borrowed") return sliceOfArray(array, element, mutability, false);
  return { ...array, type: pointerTo(storage, mutability, { kind: "slice", element }) };
}

function checkStoredString(checker: Checker, { storage, span }: Written<"store">, literal: Literal): Expression {
  if (!checker.environment.edition.declarations.hasImplicitStorage) {
    reject("type", span, "a string literal cannot be given a storage", {
      help:
        storage === "borrowed"
          ? 'it is a `&str` already: drop the `&`, or write `&("text")` to point to it'
          : 'write `"text".to_owned()`',
    });
  }
  if (storage === "fixed") {
    return { ...checkLiteral(checker, literal, span), type: { ...OWNED_STRING, length: byteLengthOf(literal) } };
  }
  const type = storage === "borrowed" ? STATIC_STRING : pointerTo(storage, "immutable", STR);
  return { ...checkLiteral(checker, literal, span), type };
}
