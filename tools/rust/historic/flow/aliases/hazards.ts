/**
 * An alias is a binding or an argument that stands for a place. It dangles if a mutable box, field or vector on the way
 * to that place is overwritten. The analysis goes by types: whatever can reach a value of that type might do so.
 */
import type { Mutability } from "../../syntax/ast.ts";
import { inlineContentsOf, judgeContents } from "../../types/traits/contents.ts";
import { partsOf } from "../../types/traverse.ts";
import type { Type } from "../../types/type.ts";
import { sameType } from "../../types/type-key.ts";
import type { Variable } from "../../types/typed.ts";
import { type Place, placeOf } from "../places.ts";
import { meetsBound, type Subject } from "../subject.ts";

/** Either a type that holds the aliased place mutably, or the type of the place itself, which is held mutably. */
export interface Hazard {
  kind: "holder" | "held";
  type: Type;
}

export interface Origin {
  /** Null for a static or a temporary. */
  root: Variable | null;
  isTemporary: boolean;
  hazard: Hazard | null;
}

/** The steps beyond `written` are taken by a pattern or a loop, for which `const` is as unsteady as `mutable`. */
export function originOf(place: Place, written: Place = place): Origin {
  switch (place.kind) {
    case "variable": {
      const { variable, type } = place;
      const isMutableField = variable.origin === "objectField" && variable.isMutable;
      return { root: variable, isTemporary: false, hazard: isMutableField ? { kind: "held", type } : null };
    }
    case "static":
      return { root: null, isTemporary: false, hazard: null };
    case "temporary":
      return originOfResult(place);
    default: {
      const isWritten = place === written;
      const origin = originOf(place.base, isWritten ? place.base : written);
      const mutability = mutabilityOfStep(place);
      const isUnsteady = mutability === "mutable" || (mutability === "const" && !isWritten);
      return isUnsteady ? { ...origin, hazard: { kind: "holder", type: place.base.type } } : origin;
    }
  }
}

/** A function that returns by reference gives a part of one of its arguments. */
function originOfResult({ value, type }: Place & { kind: "temporary" }): Origin {
  const temporary = { root: null, isTemporary: true, hazard: null };
  if (value?.kind !== "call" || value.callee.type.kind !== "function") return temporary;
  const alias = value.callee.type.signature.resultAlias;
  const argument = alias && value.arguments[alias.parameter];
  if (!argument) return temporary;
  const origin = originOf(placeOf(argument));
  return { ...origin, hazard: origin.hazard ?? (alias.isMutablyRooted ? { kind: "held", type } : null) };
}

function mutabilityOfStep(place: Place & { base: Place }): Mutability | undefined {
  const holder = place.base.type;
  if (holder.kind === "pointer") return holder.mutability;
  return holder.kind === "record" && place.kind === "field" ? holder.fields[place.index]?.mutability : undefined;
}

/** Whether code that has a value of `type` can overwrite the aliased place. */
export function canReach(hazard: Hazard, type: Type, isMutable: boolean): boolean {
  if ((hazard.kind === "holder" || isMutable) && sameType(hazard.type, type)) return true;
  switch (type.kind) {
    case "adt":
    case "tuple": {
      const isResource = type.kind === "adt" && type.definition.kind === "struct";
      return !isResource && partsOf(type).some((part) => canReach(hazard, part, isMutable));
    }
    case "pointer":
      return canReach(
        hazard,
        type.target,
        isMutable || (type.mutability !== "immutable" && type.target.kind !== "slice"),
      );
    case "record":
      return type.fields.some((field) => canReach(hazard, field.type, isMutable || field.mutability !== "immutable"));
    case "function":
      return type.sigil !== "bare";
    case "object":
    case "traitObject":
      return true;
    case "parameter":
      // Its contents cannot be reached, but it can be replaced whole.
      return isMutable;
    default:
      return false;
  }
}

/** An alias in danger is quietly made a copy, unless the copy could be told from the original. */
export function allowsSilentCopy(subject: Subject, type: Type): boolean {
  const isIndistinguishable = judgeContents(type, (part) => {
    if (part.kind === "pointer") return part.target.kind !== "slice" || part.mutability === "immutable";
    if (part.kind === "record" && part.fields.some((field) => field.mutability !== "immutable")) return false;
    return part.kind !== "parameter" && inlineContentsOf(part);
  });
  return isIndistinguishable !== "no" && meetsBound(subject, type, "copy");
}

/** Whether the size depends on a type parameter. */
export function hasDynamicSize(type: Type): boolean {
  return judgeContents(type, (part) => part.kind !== "parameter" && inlineContentsOf(part)) === "no";
}
