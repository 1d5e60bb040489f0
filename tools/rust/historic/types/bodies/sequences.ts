/** Arrays, and vectors and strings in any storage. */
import { shallow, type Type, U8 } from "../type.ts";
import type { Expression } from "../typed.ts";
import { implicitDereference } from "./nodes.ts";

/** Null for a type that has no elements. Those of a string are its bytes. */
export function elementTypeOf(outer: Type): Type | null {
  const type = shallow(outer);
  if (type.kind === "array") return type.element;
  const target = type.kind === "pointer" ? shallow(type.target) : null;
  if (target?.kind === "slice") return target.element;
  return target?.kind === "str" ? U8 : null;
}

/** The place that holds the elements of a value that has some. */
export function sequencePlace(value: Expression): Expression {
  const type = shallow(value.type);
  return type.kind === "pointer" ? implicitDereference(value, type.target) : value;
}
