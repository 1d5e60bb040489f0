/** Types that would be infinitely large, or of which no first value can be made. */
import { reject } from "../../diagnostics/errors.ts";
import type { AdtDefinition } from "../../resolve/definitions.ts";
import { constructorsOf, fieldTypesOf, typeOfAdt } from "../declarations/fields.ts";
import { inlineContentsOf, judgeContents } from "../traits/contents.ts";
import type { AdtType, Type } from "../type.ts";
import { sameType } from "../type-key.ts";

export function checkRecursion(definition: AdtDefinition): void {
  const { name, node } = definition;
  const type = typeOfAdt(definition);
  const leavesOutItself = (part: Type): boolean | Type[] =>
    (part.kind !== "adt" || part.definition !== definition) && inlineContentsOf(part);
  if (inlineContentsOf(type).some((field) => judgeContents(field, leavesOutItself) === "no")) {
    reject("type", node.span, `\`${name}\` contains itself, so it would be infinitely large`, {
      help: "put the inner value behind a pointer such as `~`",
    });
  }
  if (definition.crate.edition.declarations.forbidsUninstantiableTypes && alwaysHolds(type, type, [])) {
    reject("type", node.span, `a \`${name}\` cannot be made without already having one`, {
      help: "make the inner value optional",
    });
  }
}

/** Whether each way of making a `holder` needs a `needed`. */
function alwaysHolds(holder: AdtType, needed: AdtType, enclosing: AdtDefinition[]): boolean {
  if (enclosing.includes(holder.definition)) return false;
  const needs = (type: Type): boolean => {
    if (type.kind === "adt")
      return sameType(type, needed) || alwaysHolds(type, needed, [...enclosing, holder.definition]);
    if (type.kind === "pointer") return type.sigil !== "raw" && needs(type.target);
    if (type.kind === "slice" || (type.kind === "array" && type.length === 0)) return false;
    return inlineContentsOf(type).some(needs);
  };
  const makers = constructorsOf(holder.definition);
  return makers.length > 0 && makers.every((maker) => fieldTypesOf(maker, holder).some(needs));
}
