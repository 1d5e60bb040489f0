import type { Span } from "../../common/span.ts";

/** `name`, `name = "value"` or `name(list)`. A literal in a list, as in `align(8)`, is an entry with that name. */
export interface Attribute {
  name: string;
  value: string | null;
  list: Attribute[] | null;
  span: Span;
}

interface Attributed {
  attributes: () => readonly Attribute[];
}

export function findAttribute(owner: Attributed, name: string): Attribute | null {
  return owner.attributes().find((attribute) => attribute.name === name) ?? null;
}

export function hasAttribute(owner: Attributed, name: string): boolean {
  return findAttribute(owner, name) !== null;
}

/** The entries of all `#[repr(…)]` attributes. */
export function reprHints(owner: Attributed): Attribute[] {
  return owner.attributes().flatMap((attribute) => (attribute.name === "repr" ? (attribute.list ?? []) : []));
}

export const DEFAULT_RECURSION_LIMIT = 128;

export function recursionLimitOf(crateRoot: Attributed): number {
  return Number(findAttribute(crateRoot, "recursion_limit")?.value ?? DEFAULT_RECURSION_LIMIT);
}
