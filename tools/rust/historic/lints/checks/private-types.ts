/** Types that another crate would meet in a signature, but could not name. */
import { definitionOf } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { subtypesOf, typesInPath, typesInSignature } from "../../syntax/children.ts";
import { exportedParts } from "../exported.ts";
import type { Finding } from "../levels.ts";
import { itemOf, type Outline, type Part } from "../parts.ts";

export function findVisiblePrivateTypes(part: Part, outline: Outline): Finding[] {
  return privateAmong(shownTypesOf(part, outline), outline).map(({ span }) => ({
    lint: "visible_private_types",
    span,
    message: "private type in an exported signature",
    help: "mark the type `pub`, or take `pub` off what uses it",
  }));
}

function privateAmong(types: ast.TypeNode[], outline: Outline): ast.TypeNode[] {
  return types.flatMap((type) => {
    const declared = type.kind === "path" && outline.byDefinition.get(definitionOf(type.path));
    const inner = privateAmong(subtypesOf(type), outline);
    return declared && !exportedParts(outline).has(declared) ? [type, ...inner] : inner;
  });
}

function shownTypesOf(part: Part, outline: Outline): ast.TypeNode[] {
  const exported = exportedParts(outline);
  const item = itemOf(part);
  const owner = itemOf(part.parent);
  if (item?.kind === "impl") {
    const trait = item.trait && outline.byDefinition.get(definitionOf(item.trait));
    const isShown = (!trait || isPublicAllTheWay(trait)) && privateAmong([item.selfType], outline).length === 0;
    return item.trait && isShown ? typesInPath(item.trait) : [];
  }
  if (part.kind === "field") {
    const isShown = part.node.name ? exported.has(part) : part.parent?.kind === "variant" && exported.has(part.parent);
    return isShown ? [part.node.type] : [];
  }
  if (!exported.has(part)) return [];
  if (item?.kind === "static") return [item.type];
  if (item?.kind === "function") return typesInSignature(item.signature);
  if (part.kind !== "method" || !part.parent) return [];
  // The signatures in an impl of a trait are the trait's business.
  const isShown =
    owner?.kind === "impl"
      ? !owner.trait && (!part.node.self || privateAmong([owner.selfType], outline).length === 0)
      : isPublicAllTheWay(part.parent);
  return isShown ? typesInSignature(part.node.signature) : [];
}

function isPublicAllTheWay(part: Part): boolean {
  if (part.kind === "crate" || !part.parent) return true;
  return part.node.visibility === "public" && isPublicAllTheWay(part.parent);
}
