/** The kinds of the pre-2014 editions, where a copy of a box or vector is an ordinary copy. */
import type { BuiltinBound, PointerType, Type } from "../type.ts";
import { type ContentsRule, inlineContentsOf } from "./contents.ts";
import { hasDestructor } from "./destructors.ts";
import { builtinBoundsOf, type TraitEnvironment } from "./environment.ts";

export function kindRule(kind: BuiltinBound, environment: TraitEnvironment): ContentsRule {
  const { kinds, rawPointersHaveKinds } = environment.edition.declarations;
  const isRanked = kinds === "ranked";

  const pointerHasKind = (type: PointerType): boolean | Type[] => {
    if (type.sigil === "raw") return !rawPointersHaveKinds || [type.target];
    if (kind === "const") {
      const isSequence = type.target.kind === "str" || type.target.kind === "slice";
      return type.mutability !== "mutable" && (type.sigil !== "borrowed" || isSequence) && [type.target];
    }
    return type.sigil === "owned" ? [type.target] : kind === "copy";
  };

  return (type: Type): boolean | Type[] => {
    switch (type.kind) {
      case "pointer":
        return pointerHasKind(type);
      case "function":
        if (type.sigil === "owned") return kind !== "const";
        return type.sigil === "bare" || (type.sigil === "managed" && kind === "copy");
      case "object":
      case "traitObject":
        return kind === "copy";
      case "parameter": {
        const declared = builtinBoundsOf(type.definition, environment.generics);
        return declared.includes(kind) || (isRanked && declared.includes("send"));
      }
      case "adt": {
        const { definition } = type;
        if (hasDestructor(environment.program, definition) && (isRanked || kind === "copy")) return false;
        if (!isRanked && definition.kind === "enum" && definition.variants.length === 0) return kind === "send";
        break;
      }
    }
    return !(kind === "const" && hasMutablePart(type)) && inlineContentsOf(type);
  };
}

function hasMutablePart(type: Type): boolean {
  if (type.kind === "record") return type.fields.some((field) => field.mutability === "mutable");
  if (type.kind === "array") return type.mutability === "mutable";
  if (type.kind !== "adt" || type.definition.kind !== "struct") return false;
  return type.definition.node.shape.fields.some((field) => field.isMutable);
}
