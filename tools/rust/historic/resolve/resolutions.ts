/** What the resolver found for each node. The tables are weak, so a program's entries go when its tree does. */
import { bug } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { Definition, ModuleDefinition } from "./definitions.ts";

export const resolvedPaths = new WeakMap<ast.Path, Definition>();
export const resolvedNames = new WeakMap<ast.Pattern, Definition>();
export const blockScopes = new WeakMap<ast.Block, ModuleDefinition>();
export const labelledLoops = new WeakMap<ast.Name, ast.Expression>();

export function pathText(path: ast.Path): string {
  return (path.root === "crate" ? "::" : "") + path.segments.map((segment) => segment.name.text).join("::");
}

export function definitionOf(path: ast.Path): Definition {
  return resolvedPaths.get(path) ?? bug(`the path \`${pathText(path)}\` was never resolved`);
}

/** For a `name` pattern: the local that it binds, or the variant, struct or static that it matches. */
export function definitionOfName(pattern: ast.Pattern): Definition {
  return resolvedNames.get(pattern) ?? bug("a name pattern was never resolved");
}

/** Null for a block without items, which shares the scope around it. */
export function scopeOfBlock(block: ast.Block): ModuleDefinition | null {
  return blockScopes.get(block) ?? null;
}

/** The loop that the label of a `break` or `continue` names. */
export function loopOfLabel(label: ast.Name): ast.Expression {
  return labelledLoops.get(label) ?? bug(`the label \`${label.text}\` was never resolved`);
}
