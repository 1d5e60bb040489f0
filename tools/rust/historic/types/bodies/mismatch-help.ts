/** What an author can do about the commonest mismatches. */
import type { Edition } from "../../editions/edition.ts";
import { settledMode } from "../traverse.ts";
import { type FunctionType, type PointerType, shallow, type Type } from "../type.ts";
import { sameType } from "../type-key.ts";
import { typeText } from "../type-text.ts";

export function explainMismatch(outerExpected: Type, outerActual: Type, edition: Edition): string | null {
  const expected = shallow(outerExpected);
  const actual = shallow(outerActual);
  if (expected.kind === "float" && actual.kind === "variable")
    return "a float literal has a decimal point, as in `1.0`";
  if (isNumber(expected) && isNumber(actual) && expected.kind !== "variable") {
    return `numbers are never converted silently: write \`as ${typeText(expected, edition)}\`, or a literal of that type`;
  }
  if (expected.kind === "function" && actual.kind === "function") return explainFunctions(expected, actual);
  if (actual.kind === "pointer" && sameType(actual.target, expected)) return "dereference it with `*`";
  if (expected.kind === "pointer") return explainPointer(expected, actual, edition);
  if (expected.kind === "record" && actual.kind === "record") {
    return "two record types agree only if their fields have the same names, order, mutability and types";
  }
  return null;
}

function isNumber(type: Type): boolean {
  return type.kind === "integer" || type.kind === "float" || (type.kind === "variable" && type.restriction !== null);
}

function explainFunctions(expected: FunctionType, actual: FunctionType): string | null {
  if (actual.signature.abi !== null && expected.signature.abi === null)
    return "a foreign function has a type of its own: wrap the call in a function or closure";
  const [wanted, given] = [expected, actual].map(({ signature }) =>
    signature.parameters.map((parameter) => settledMode(parameter.mode)),
  );
  if (!wanted || !given || wanted.length !== given.length) return "they differ in their number of parameters";
  const index = wanted.findIndex((mode, position) => mode && given[position] && mode !== given[position]);
  if (index < 0) return null;
  const advice = wanted[index] === "reference" ? "; `&&` before its name passes it by reference" : "";
  return `they pass parameter ${index + 1} in different modes${advice}`;
}

function explainPointer(expected: PointerType, actual: Type, edition: Edition): string | null {
  if (expected.sigil === "borrowed" && sameType(expected.target, actual)) {
    return `borrow it with \`&${expected.mutability === "mutable" ? "mut" : ""}\``;
  }
  if (actual.kind !== "pointer") return null;
  if (actual.sigil === expected.sigil && sameType(actual.target, expected.target)) return "they differ in mutability";
  if (edition.declarations.hasImplicitStorage) return null;
  const target = shallow(expected.target);
  if (target.kind === "traitObject" && shallow(actual.target).kind !== "traitObject") {
    return `make an object with \`as ${typeText(expected, edition)}\``;
  }
  if (!sameType(target, actual.target) || (target.kind !== "str" && target.kind !== "slice")) return null;
  return expected.sigil === "owned" ? "make a copy with `.to_owned()`" : "borrow it with `.as_slice()`";
}
