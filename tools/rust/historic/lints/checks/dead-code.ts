/** Items that neither `main` nor another crate can reach. */

import { groupBy } from "../../../../collections/group-by.ts";
import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { definitionOf, resolvedNames, resolvedPaths } from "../../resolve/resolutions.ts";
import { findAttribute, hasAttribute } from "../../syntax/attributes.ts";
import { exportedParts } from "../exported.ts";
import type { Finding } from "../levels.ts";
import { itemOf, type Outline, type Part, typedExpressionsOf } from "../parts.ts";

const REPORTED_KINDS: Definition["kind"][] = ["function", "static", "struct", "enum"];

export function findDeadCode(part: Part, outline: Outline): Finding[] {
  const { definition, node } = part;
  if (!definition || !REPORTED_KINDS.includes(definition.kind)) return [];
  const live = liveParts(outline);
  if (live.has(part) || typesWithLiveMethods(outline).has(definition)) return [];
  return [{ lint: "dead_code", span: node.span, message: `code is never used: \`${definition.name}\`` }];
}

const liveParts = memoize((outline: Outline): Set<Part> => {
  const exported = exportedParts(outline);
  const live = new Set(outline.parts.filter((part) => exported.has(part) || isRoot(part)));
  const members = groupBy(outline.parts, ({ parent }) => parent);
  for (const part of live) {
    for (const member of members.get(part) ?? []) {
      if (member.kind === "field" || member.kind === "variant") live.add(member);
    }
    for (const definition of mentionedBy(part)) {
      const mentioned = outline.byDefinition.get(definition.kind === "variant" ? definition.owner : definition);
      if (mentioned) live.add(mentioned);
    }
  }
  return live;
});

/** Whoever has the trait may call a method that implements it, and what is allowed to be dead keeps alive what it uses. */
function isRoot(part: Part): boolean {
  const { attributes } = part.node;
  const owner = itemOf(part.parent);
  if (owner?.kind === "impl" && owner.trait) return true;
  const isMain = part.parent?.kind === "crate" && part.definition?.name === "main";
  if (isMain || hasAttribute(attributes, "main") || hasAttribute(attributes, "lang")) return true;
  return attributes.some(({ name, list }) => name === "allow" && findAttribute(list ?? [], "dead_code"));
}

function mentionedBy(part: Part): Definition[] {
  const owner = itemOf(part.parent);
  // Whatever is derived takes the type apart or builds it.
  if (part.isGenerated && owner?.kind === "impl" && owner.selfType.kind === "path") {
    return [definitionOf(owner.selfType.path)];
  }
  if (itemOf(part)?.kind === "impl") return [];
  // The compiler did not look at the signature of an impl's method.
  const signature = part.kind === "method" && owner?.kind === "impl" ? part.node.signature.span : null;
  const { paths, patterns } = part.contents;
  const counted = paths.filter(({ path }) => !signature || !encloses(signature, path.span));
  return [
    ...counted.flatMap(({ path }) => resolvedPaths.get(path) ?? []),
    ...patterns.flatMap((pattern) => resolvedNames.get(pattern) ?? []),
    ...typedExpressionsOf(part).flatMap((expression) => (expression.kind === "function" ? expression.definition : [])),
  ];
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

const typesWithLiveMethods = memoize((outline: Outline): Set<Definition> => {
  const types = new Set<Definition>();
  for (const { parent } of liveParts(outline)) {
    const impl = itemOf(parent);
    if (impl?.kind === "impl" && !impl.trait && impl.selfType.kind === "path")
      types.add(definitionOf(impl.selfType.path));
  }
  return types;
});
