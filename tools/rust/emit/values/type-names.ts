/** Names as the running program shows them. */
import type { Span } from "../../diagnostics/span.ts";
import type { AdtDefinition, ModuleDefinition, TraitDefinition } from "../../resolve/definitions.ts";
import { mapParts, type TypeMapper } from "../../types/traverse.ts";
import type { Type } from "../../types/type.ts";
import { typeText } from "../../types/type-text.ts";
import type { Unit } from "../code/unit.ts";

function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** The modules and functions around an item, outermost first. The program's own crate has no name in it. */
function pathTo(scope: ModuleDefinition, span: Span): string[] {
  const { parent, crate } = scope;
  if (!parent) return crate.isLibrary ? [crate.name] : [];
  const outer = pathTo(parent, span);
  if (!scope.isBlock) return [...outer, scope.name];
  const owner = crate.definitions.find(
    (item) => item.kind === "function" && item.scope === parent && encloses(item.node.span, span),
  );
  return owner ? [...outer, owner.name] : outer;
}

function qualified<Named extends AdtDefinition | TraitDefinition>(definition: Named): Named {
  return { ...definition, name: [...pathTo(definition.scope, definition.span), definition.name].join("::") };
}

const QUALIFIER: TypeMapper = {
  type: (outer: Type): Type => {
    const type = mapParts(outer, QUALIFIER);
    if (type.kind === "adt") return { ...type, definition: qualified(type.definition) };
    return type.kind === "traitObject" ? { ...type, trait: qualified(type.trait) } : type;
  },
};

export function typeName(unit: Unit, type: Type): string {
  return typeText(QUALIFIER.type(type), unit.program.edition);
}
