/** Questions that a type answers by what it contains. */
import type { AdtDefinition } from "../../resolve/definitions.ts";
import { allFieldTypesOf } from "../declarations/fields.ts";
import { partsOf } from "../traverse.ts";
import { shallow, type Type } from "../type.ts";
import { typeKey } from "../type-key.ts";

export type Answer = "yes" | "no" | "ambiguous";

/** Decides for the type itself, or names the types that all have to qualify. It is not asked about open variables. */
export type ContentsRule = (type: Type) => boolean | Type[];

/** A type such as `enum Nest<T> { More(~Nest<(T, T)>) }` contains ever new types; this many rounds show them all. */
const NESTING_LIMIT = 8;

/** The types that a value holds directly, with no pointer between. */
export function inlineContentsOf(type: Type): Type[] {
  if (type.kind === "adt") return allFieldTypesOf(type);
  const isAggregate = ["tuple", "record", "array", "slice"].includes(type.kind);
  return isAggregate ? partsOf(type) : [];
}

/** A type that contains itself qualifies if all else in it does. */
export function judgeContents(root: Type, rule: ContentsRule): Answer {
  const seen = new Set<string>();
  let isAmbiguous = false;
  const qualifies = (outer: Type, enclosing: AdtDefinition[]): boolean => {
    const type = shallow(outer);
    if (type.kind === "variable") {
      isAmbiguous ||= type.restriction === null;
      return true;
    }
    let path = enclosing;
    if (type.kind === "adt") {
      const key = typeKey(type);
      const rounds = enclosing.filter((definition) => definition === type.definition).length;
      if (seen.has(key) || rounds >= NESTING_LIMIT) return true;
      seen.add(key);
      path = [...enclosing, type.definition];
    }
    const verdict = rule(type);
    return typeof verdict === "boolean" ? verdict : verdict.every((part) => qualifies(part, path));
  };
  if (!qualifies(root, [])) return "no";
  return isAmbiguous ? "ambiguous" : "yes";
}
