import { createRequire } from "node:module";
import type { AnyNode, Comment, Program } from "acorn";
import { lazy } from "../../collections/lazy.ts";

/** Only notebooks and value comments need a parser. */
export const acorn = lazy((): typeof import("acorn") => createRequire(import.meta.url)("acorn"));

/** Throws a `SyntaxError` that has a `loc`. */
export function parseJavaScript(code: string, sourceType: "module" | "commonjs", comments: Comment[] = []): Program {
  return acorn().parse(code, { ecmaVersion: "latest", sourceType, locations: true, onComment: comments });
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node).flat().filter(isNode);
}
