/** Names as the running program shows them. */

import type { Span } from "../../../common/span.ts";
import type { AdtDefinition, ModuleDefinition, TraitDefinition } from "../../resolve/definitions.ts";
import { itemContext, ownParametersOf } from "../../types/declarations/context.ts";
import { lowerType } from "../../types/declarations/lower-type.ts";
import { substitute, substitutionOf } from "../../types/substitute.ts";
import { mapParts, type TypeMapper } from "../../types/traverse.ts";
import type { AdtType, Type } from "../../types/type.ts";
import { sameType } from "../../types/type-key.ts";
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
  // The library's private modules only divide its source.
  if (crate.isLibrary && !parent.names.items.module.get(scope.name)?.isPublic) return outer;
  if (!scope.isBlock) return [...outer, scope.name];
  const owner = crate.definitions.find(
    (item) => item.kind === "function" && item.scope === parent && encloses(item.node.span, span),
  );
  return owner ? [...outer, owner.name] : outer;
}

function qualified<Named extends AdtDefinition | TraitDefinition>(definition: Named): Named {
  return { ...definition, name: [...pathTo(definition.scope, definition.span), definition.name].join("::") };
}

/** The last arguments were left out where they are the defaults. */
function withoutDefaults(type: AdtType): AdtType {
  const { definition } = type;
  const substitution = substitutionOf(ownParametersOf(definition), type.arguments);
  const lastShown = type.arguments.findLastIndex((argument, index) => {
    const node = definition.typeParameters[index]?.node?.default;
    return !node || !sameType(argument, substitute(lowerType(node, itemContext(definition)), substitution));
  });
  return { ...type, arguments: type.arguments.slice(0, lastShown + 1) };
}

const QUALIFIER: TypeMapper = {
  type: (outer: Type): Type => {
    const type = mapParts(outer.kind === "adt" ? withoutDefaults(outer) : outer, QUALIFIER);
    if (type.kind === "adt") return { ...type, definition: qualified(type.definition) };
    return type.kind === "traitObject" ? { ...type, trait: qualified(type.trait) } : type;
  },
};

export function typeName(unit: Unit, type: Type): string {
  const { edition } = unit.program;
  const spelling = { ...edition.declarations.spelling, separator: "," } as const;
  return typeText(QUALIFIER.type(type), { ...edition, declarations: { ...edition.declarations, spelling } });
}
