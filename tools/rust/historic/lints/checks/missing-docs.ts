/** Exported things without a doc comment. */
import { isTestHarness } from "../../expand/test-harness.ts";
import type { Item } from "../../syntax/ast.ts";
import { findAttribute } from "../../syntax/attributes.ts";
import { exportedParts } from "../exported.ts";
import type { Finding } from "../levels.ts";
import { itemOf, type Outline, type Part } from "../parts.ts";

const ITEM_NOUNS: Partial<Record<Item["kind"], string>> = {
  function: "a function",
  module: "a module",
  enum: "an enum",
  struct: "a struct",
  trait: "a trait",
};

export function findMissingDocs(part: Part, outline: Outline): Finding[] {
  const noun = nounFor(part);
  if (!noun || isBuiltForTests(outline) || isHidden(part) || !exportedParts(outline).has(part)) return [];
  const { attributes, span } = part.node;
  if (attributes.some(({ name, value }) => name === "doc" && value)) return [];
  const help = part.kind === "crate" ? "start the program with a `//!` comment" : "put a `///` comment before it";
  return [{ lint: "missing_doc", span, message: `missing documentation for ${noun}`, help }];
}

function isBuiltForTests({ program }: Outline): boolean {
  return program.crate.node.items.some(isTestHarness);
}

/** Null for what needs no documentation. */
function nounFor(part: Part): string | null {
  const owner = itemOf(part.parent);
  switch (part.kind) {
    case "crate":
      return "the crate";
    case "item":
      return owner?.kind === "foreign" ? null : (ITEM_NOUNS[part.node.kind] ?? null);
    case "method":
      return owner?.kind === "impl" && owner.trait ? null : "a method";
    case "field":
      return part.node.name ? "a struct field" : null;
    case "variant":
      return "a variant";
  }
}

function isHidden({ node, parent }: Part): boolean {
  const hides = node.attributes.some(({ name, list }) => name === "doc" && findAttribute(list ?? [], "hidden"));
  return hides || (parent !== null && isHidden(parent));
}
