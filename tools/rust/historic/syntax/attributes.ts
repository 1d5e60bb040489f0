/** Questions about an item's attributes, which every phase asks. */
import type * as ast from "./ast.ts";

export function findAttribute(attributes: ast.Attribute[], name: string): ast.Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function hasAttribute(attributes: ast.Attribute[], name: string): boolean {
  return findAttribute(attributes, name) !== undefined;
}

export function attributeText(attributes: ast.Attribute[], name: string): string | null {
  const value = findAttribute(attributes, name)?.value;
  return value?.kind === "string" ? value.value : null;
}
