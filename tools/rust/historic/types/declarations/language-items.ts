import { memoize } from "../../../../collections/memoize.ts";
import type { ItemDefinition, TraitDefinition } from "../../resolve/definitions.ts";
import { findAttribute } from "../../syntax/attributes.ts";
import type { BuiltinBound } from "../type.ts";

/** The name in the item's `#[lang = "name"]`. */
export const languageNameOf = memoize((definition: ItemDefinition): string | null => {
  const value = findAttribute(definition.node.attributes, "lang")?.value;
  return value?.kind === "string" ? value.value : null;
});

const BUILTIN_TRAITS: BuiltinBound[] = ["copy", "send", "share", "sized"];

/** The bound that a trait such as `Send` stands for. The compiler decides these, so they need no evidence. */
export function builtinBoundOfTrait(trait: TraitDefinition): BuiltinBound | null {
  const name = languageNameOf(trait);
  return BUILTIN_TRAITS.find((bound) => bound === name) ?? null;
}
