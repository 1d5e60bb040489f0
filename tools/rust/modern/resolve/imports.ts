/** Declares the imports of a `use` item. */
import type { Span } from "../../common/span.ts";
import type { Definition, ModuleDef } from "../hir/hir.ts";
import type { UseTree } from "../syntax/ast.ts";
import type { Token } from "../syntax/tokens.ts";
import type { Import, Site } from "./scopes.ts";

let anonymousCount = 0;

/** A trait imported `as _` still passes through globs, so it needs a name of its own. */
export function bindingName(name: Token): string {
  return name.kind === "_" ? `_ ${anonymousCount++}` : name.text;
}

/** One import for each leaf of the tree. */
export function importsOf(tree: UseTree, site: Site, visibleIn: ModuleDef | null): Import[] {
  const imports: Import[] = [];
  const visit = (node: UseTree, prefix: readonly Token[], isGlobal: boolean): void => {
    const segments = [...prefix, ...node.prefix.segments.map(({ name }) => name)];
    const add = (name: string | null, isTypeOnly: boolean, span: Span): void => {
      imports.push({
        site,
        isGlobal,
        segments,
        name,
        isTypeOnly,
        visibleIn,
        span,
        found: {},
        isResolving: false,
        isUsed: false,
      });
    };
    const last = segments.at(-1);
    if (node.children) {
      for (const child of node.children) visit(child, segments, isGlobal || child.prefix.isGlobal);
      if (node.children.length === 0 && last) add(`_ ${anonymousCount++}`, true, node.span);
    } else if (node.isGlob || !last) {
      add(null, true, node.span);
    } else {
      const isSelf = last.kind === "self" && segments.length > 1;
      if (isSelf && node.prefix.segments.length > 1) {
        site.crate.earlyError({
          code: "E0429",
          message: "`self` imports are only allowed within a { } list",
          span: last,
        });
      }
      if (isSelf) segments.pop();
      const name = node.rename ?? segments.at(-1) ?? last;
      if (name.kind === "identifier" || name.kind === "_") add(bindingName(name), isSelf, node.span);
      else site.crate.earlyError({ code: null, message: "imports need to be explicitly named", span: name });
    }
  };
  visit(tree, [], tree.prefix.isGlobal);
  return imports;
}

export function isUnusedImport({ isUsed, visibleIn, site }: Import): boolean {
  const isPublic = (def: Definition | null): boolean =>
    def === null || (def.visibleIn === null && isPublic(def.parent));
  const isExported = visibleIn === null && site.module.kind === "module" && isPublic(site.module.def);
  return !isUsed && !isExported;
}

export function declareImport(from: Import): void {
  const { module, crate } = from.site;
  crate.imports.push(from);
  if (from.name === null) module.globs.push(from);
  else module.imports.set(from.name, [...(module.imports.get(from.name) ?? []), from]);
}
