/** How the bundled library says where it differs from the real one. A program's own attributes mean none of this. */
import type { ItemDefinition, StructDefinition } from "../../resolve/definitions.ts";
import type { Attribute } from "../../syntax/ast.ts";

function libraryAttributes({ crate, node }: ItemDefinition, name: string): Attribute[] {
  return crate.isLibrary ? node.attributes.filter((attribute) => attribute.name === name) : [];
}

/** `#[lacks(…)]` names the members, and on a type also the traits, that the real item had. */
export function lacks(definition: ItemDefinition, name: string): boolean {
  return libraryAttributes(definition, "lacks").some(({ list }) => list?.some((entry) => entry.name === name));
}

/** A `#[condensed]` trait has default methods where the real one required each impl to bring its own. */
export function isCondensed(definition: ItemDefinition): boolean {
  return libraryAttributes(definition, "condensed").length > 0;
}

/** `#[words = "3"]` is the size of the real type, whose fields were not ours. */
export function declaredWords(definition: ItemDefinition): number | null {
  const value = libraryAttributes(definition, "words")[0]?.value;
  return value?.kind === "string" ? Number(value.value) : null;
}

/** The private fields of a library struct are ours, unless `#[real_fields]` says that they have the real ones' types. */
export function hasRealFields(struct: StructDefinition): boolean {
  if (!struct.crate.isLibrary || libraryAttributes(struct, "real_fields").length > 0) return true;
  return struct.node.shape.fields.every(({ visibility }) => visibility === "public");
}

/** A `#[private]` method of a public trait is one that the real trait did not have. */
export function isHelperMethod(method: ItemDefinition): boolean {
  return libraryAttributes(method, "private").length > 0;
}
