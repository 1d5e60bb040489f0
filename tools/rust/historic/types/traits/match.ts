/** Fits a generic pattern, such as an impl's header, to a type without settling any inference variable. */
import type { TypeParameterDefinition } from "../../resolve/definitions.ts";
import { partsOf, settledMode } from "../traverse.ts";
import { type FunctionType, type Signature, shallow, type Type } from "../type.ts";

export interface Match {
  parameters: TypeParameterDefinition[];
  /** By the parameter's index; missing where the pattern does not mention it. */
  types: (Type | undefined)[];
  /** Set when the fit depends on what some inference variable turns out to be. */
  isTentative: boolean;
}

export function emptyMatch(parameters: TypeParameterDefinition[]): Match {
  return { parameters, types: [], isTentative: false };
}

/** Adds what it learns to `match`. The type may be a subtype of the pattern, and regions are ignored. */
export function matchType(outerPattern: Type, outerType: Type, match: Match): boolean {
  const pattern = shallow(outerPattern);
  const type = shallow(outerType);
  const index = pattern.kind === "parameter" ? match.parameters.indexOf(pattern.definition) : -1;
  if (index >= 0) return !isUnsized(type) && matchParameter(index, type, match);
  if (pattern === type && match.parameters.length === 0) return true;
  if (type.kind === "variable" || pattern.kind === "variable") {
    match.isTentative = true;
    return admits(type, pattern) && admits(pattern, type);
  }
  return sameHead(pattern, type) && matchTypes(partsOf(pattern), partsOf(type), match);
}

export function matchTypes(patterns: Type[], types: Type[], match: Match): boolean {
  if (patterns.length !== types.length) return false;
  return patterns.every((pattern, index) => matchType(pattern, types[index] ?? pattern, match));
}

function matchParameter(index: number, type: Type, match: Match): boolean {
  const earlier = match.types[index];
  if (!earlier) {
    match.types[index] = type;
    return true;
  }
  // Both sides belong to the asker now, so the parameters in them are not the pattern's.
  const comparison = emptyMatch([]);
  const fits = matchType(earlier, type, comparison);
  match.isTentative ||= comparison.isTentative;
  return fits;
}

/** Whether the type exists only behind a pointer. An impl for `~T` does not cover `~str`. */
export function isUnsized(type: Type): boolean {
  return type.kind === "str" || type.kind === "slice" || type.kind === "traitObject";
}

function admits(variable: Type, other: Type): boolean {
  if (variable.kind !== "variable") return true;
  if (variable.restriction === null) return !isUnsized(other);
  if (other.kind === "variable") return other.restriction === null || other.restriction === variable.restriction;
  return other.kind === variable.restriction;
}

/** Whether two types have the same outermost constructor, whatever their arguments. */
export function sameHead(pattern: Type, type: Type): boolean {
  switch (pattern.kind) {
    case "integer":
    case "float":
      return type.kind === pattern.kind && type.name === pattern.name;
    case "array":
      return type.kind === "array" && type.length === pattern.length && allowsMutability(pattern, type);
    case "pointer":
      if (type.kind !== "pointer" || type.length !== pattern.length) return false;
      return type.sigil === pattern.sigil && allowsMutability(pattern, type);
    case "record":
      return (
        type.kind === "record" &&
        pattern.fields.every((field, index) => {
          const other = type.fields[index];
          return other?.name === field.name && allowsMutability(field, other);
        })
      );
    case "adt":
    case "foreign":
    case "parameter":
      return type.kind === pattern.kind && type.definition === pattern.definition;
    case "function":
      return type.kind === "function" && allowsFunction(pattern, type);
    case "traitObject":
      return (
        type.kind === "traitObject" &&
        type.trait === pattern.trait &&
        pattern.bounds.every((bound) => type.bounds.includes(bound))
      );
    case "object":
      return type.kind === "object" && pattern.methods.every(({ name }, index) => type.methods[index]?.name === name);
    default:
      return type.kind === pattern.kind;
  }
}

function allowsMutability(pattern: { mutability: string }, type: { mutability: string }): boolean {
  return pattern.mutability === "const" || pattern.mutability === type.mutability;
}

function allowsFunction(pattern: FunctionType, type: FunctionType): boolean {
  return (
    (pattern.sigil === type.sigil || pattern.sigil === "any") &&
    pattern.isOnce === type.isOnce &&
    pattern.bounds.every((bound) => type.bounds.includes(bound)) &&
    allowsSignature(pattern.signature, type.signature)
  );
}

/** Compares all but the types of the parameters and the result. */
function allowsSignature(pattern: Signature, signature: Signature): boolean {
  const allowsPurity =
    pattern.purity === signature.purity || pattern.purity === "unsafe" || signature.purity === "pure";
  const sameModes = pattern.parameters.every((parameter, index) => {
    const other = signature.parameters[index];
    return other !== undefined && [null, settledMode(parameter.mode)].includes(settledMode(other.mode));
  });
  return allowsPurity && sameModes && pattern.abi === signature.abi && pattern.isVariadic === signature.isVariadic;
}
