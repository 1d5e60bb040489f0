/** The bounds that the compiler works out for itself, and whether a value moves. */
import { languageNameOf } from "../declarations/language-items.ts";
import type { BuiltinBound, Region, Type } from "../type.ts";
import { type Answer, type ContentsRule, inlineContentsOf, judgeContents } from "./contents.ts";
import { hasDestructor } from "./destructors.ts";
import { builtinBoundsOf, type TraitEnvironment } from "./environment.ts";
import { kindRule } from "./kinds.ts";

/**
 * A lifetime counts against `Send` and `'static` only if it is one of the environment's. The others mean nothing
 * before they are inferred, and are left to the borrow checker.
 */
export function satisfiesBuiltin(type: Type, bound: BuiltinBound, environment: TraitEnvironment): Answer {
  return judgeContents(type, ruleFor(bound, environment));
}

/** Whether using a place as a value leaves it empty, in the editions where the type decides that. */
export function movesByDefault(type: Type, environment: TraitEnvironment): boolean {
  return judgeContents(type, duplicationRule(true, environment)) === "no";
}

function ruleFor(bound: BuiltinBound, environment: TraitEnvironment): ContentsRule {
  if (bound === "sized") return sizedRule(environment);
  if (environment.edition.declarations.kinds !== "contents") return kindRule(bound, environment);
  return bound === "copy" ? duplicationRule(false, environment) : reachRule(bound, environment);
}

function sizedRule(environment: TraitEnvironment): ContentsRule {
  return (type: Type): boolean | Type[] => {
    if (type.kind !== "parameter") return inlineContentsOf(type);
    const { node } = type.definition;
    return node?.maybeUnsized === false || builtinBoundsOf(type.definition, environment.generics).includes("sized");
  };
}

/** A managed pointer is duplicated without a move, but not bit for bit, so it is not `Copy`. */
function duplicationRule(allowsManaged: boolean, environment: TraitEnvironment): ContentsRule {
  return (type: Type): boolean | Type[] => {
    switch (type.kind) {
      case "pointer":
        if (type.sigil === "borrowed") return type.mutability !== "mutable";
        return type.sigil === "raw" || (type.sigil === "managed" && allowsManaged);
      case "function":
        return type.sigil === "bare";
      case "parameter":
        return builtinBoundsOf(type.definition, environment.generics).includes("copy");
      case "adt": {
        const marker = languageNameOf(type.definition);
        if (marker === "no_copy_bound" || (marker === "managed_bound" && !allowsManaged)) return false;
        return !hasDestructor(environment.program, type.definition) && inlineContentsOf(type);
      }
      default:
        return inlineContentsOf(type);
    }
  };
}

/** The marker types that take a bound away from whatever holds them. */
const MARKERS_AGAINST: Partial<Record<BuiltinBound, (string | null)[]>> = {
  send: ["no_send_bound", "managed_bound"],
  share: ["no_share_bound"],
};

/** `Send`, `Share` and `'static` concern all that a value can reach, through any pointer. */
function reachRule(bound: BuiltinBound, environment: TraitEnvironment): ContentsRule {
  const promises = (bounds: BuiltinBound[]): boolean =>
    bounds.includes(bound) || (bound === "static" && bounds.includes("send"));
  const allows = (region: Region): boolean =>
    bound === "share" || region.kind !== "parameter" || !environment.regions.includes(region);
  return (type: Type): boolean | Type[] => {
    switch (type.kind) {
      case "pointer":
        if (type.sigil === "managed" && bound === "send") return false;
        return (type.sigil !== "borrowed" || allows(type.region)) && [type.target];
      case "function":
        return type.sigil === "bare" || (promises(type.bounds) && allows(type.region));
      case "traitObject":
        return promises(type.bounds);
      case "parameter":
        return promises(builtinBoundsOf(type.definition, environment.generics));
      case "adt": {
        const marker = languageNameOf(type.definition);
        if (marker === "unsafe" && bound === "share") return true;
        return !MARKERS_AGAINST[bound]?.includes(marker) && inlineContentsOf(type);
      }
      default:
        return inlineContentsOf(type);
    }
  };
}
