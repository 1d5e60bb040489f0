/** `#[cfg]`, and what else the library chooses by edition. */

import { HISTORIC_EDITIONS, isHistoricEdition } from "../../common/editions.ts";
import { bug } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { ExpandOptions } from "./expander.ts";

/** Of several `#[cfg]` attributes, one that holds is enough. */
export function isConfigured(attributes: ast.Attribute[], options: ExpandOptions): boolean {
  if (attributes.length === 0) return true;
  const lists = attributes.filter(({ name }) => name === "cfg").map(({ list }) => list);
  if (hasCompoundConditions(options)) return lists.length === 0 || lists.some((list) => list && allHold(list, options));
  const conditions = lists.flatMap((list) => list ?? []);
  return conditions.length === 0 || conditions.some((condition) => isSet(condition, options));
}

export function hasCompoundConditions(options: ExpandOptions): boolean {
  return options.edition.syntax.has.compoundConditions || options.isLibrary;
}

/** For the parts of an item or a `match`, where the attribute at first had no effect. */
export function configuredMembers<T extends { attributes: ast.Attribute[] }>(
  members: T[],
  options: ExpandOptions,
): T[] {
  return hasCompoundConditions(options)
    ? members.filter(({ attributes }) => isConfigured(attributes, options))
    : members;
}

export function allHold(conditions: ast.Attribute[], options: ExpandOptions): boolean {
  return conditions.every((condition) =>
    condition.name === "not" && condition.list
      ? !condition.list.every((negated) => isSet(negated, options))
      : isSet(condition, options),
  );
}

/** `#[impure(…)]` and `#[lacks(…)]` on a library module may start with the editions that they are about. */
export function applyEditionMarks(module: ast.ModuleItem, options: ExpandOptions): void {
  module.attributes = marksOfEdition(module.attributes, options);
  const impure = module.attributes.flatMap(({ name, list }) => (name === "impure" && list) || []);
  for (const item of module.items ?? []) {
    if (item.kind === "function" && impure.some(({ name }) => name === item.name.text))
      item.signature.purity = "impure";
  }
}

/** Leaves out the marks about other editions, and takes the conditions out of the rest. */
export function marksOfEdition(attributes: ast.Attribute[], options: ExpandOptions): ast.Attribute[] {
  return attributes.flatMap((attribute) => {
    const { name, list } = attribute;
    if (!list || (name !== "impure" && name !== "lacks")) return attribute;
    const holds = list.every((entry) => !entry.value || isSet(entry, options));
    return holds ? { ...attribute, list: list.filter((entry) => !entry.value) } : [];
  });
}

function isSet({ name, value, list }: ast.Attribute, options: ExpandOptions): boolean {
  const { configuration } = options.edition.syntax;
  if (list) return false;
  if (!value) return name === "test" ? options.testHarness : configuration.has(name);
  if (value.kind !== "string") return false;
  if (!options.isLibrary || (name !== "since" && name !== "until")) return configuration.has(`${name}=${value.value}`);
  if (!isHistoricEdition(value.value)) bug(`the library names an unknown edition ${value.value}`);
  const distance = HISTORIC_EDITIONS.indexOf(options.programEdition.name) - HISTORIC_EDITIONS.indexOf(value.value);
  return name === "since" ? distance >= 0 : distance <= 0;
}
