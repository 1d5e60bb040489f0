/** Gives a struct the fields of its parent, as the experimental `struct A : B` did. */
import { reject, unsupported } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { Crate, ModuleDefinition, StructDefinition } from "./definitions.ts";
import { definitionOf } from "./resolutions.ts";

/** For a field that some struct inherits: the module that declares it, which decides who may use it. */
export const inheritedFieldScopes = new WeakMap<ast.FieldNode, ModuleDefinition>();

export function inheritFields(crate: Crate): void {
  const heirs = crate.definitions.filter(
    (item): item is StructDefinition => item.kind === "struct" && !!item.node.parent,
  );
  const inherited = heirs.map((heir) => ({ heir, fields: ancestorsOf(heir).flatMap(bequeathedFields) }));
  for (const { heir, fields } of inherited) {
    heir.node.shape = { style: "named", fields: [...fields, ...heir.node.shape.fields] };
  }
}

function bequeathedFields({ node, scope }: StructDefinition): ast.FieldNode[] {
  for (const field of node.shape.fields) inheritedFieldScopes.set(field, scope);
  return node.shape.fields;
}

/** The structs that `heir` inherits from, starting with the root. */
function ancestorsOf(heir: StructDefinition): StructDefinition[] {
  const line = [heir];
  for (let path = heir.node.parent; path; path = line[0]?.node.parent ?? null) {
    const parent = definitionOf(path);
    if (parent.kind !== "struct") reject("type", path.span, `\`${parent.name}\` is not a struct`);
    if (!parent.node.isVirtual) reject("type", path.span, "a struct can inherit only from a `virtual struct`");
    if (line.includes(parent)) reject("type", path.span, `\`${parent.name}\` inherits from itself`);
    const { lifetimes, types } = parent.node.generics;
    if (lifetimes.length + types.length > 0) unsupported(path.span, "inheriting from a generic struct");
    line.unshift(parent);
  }
  if (line.some(({ node }) => node.shape.style !== "named")) {
    unsupported(heir.span, "inheritance between structs without named fields");
  }
  return line.slice(0, -1);
}
