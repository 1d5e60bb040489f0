import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { ItemDefinition } from "../../resolve/definitions.ts";
import type { LoweringContext } from "../declarations/context.ts";
import { genericsOf } from "../declarations/generics.ts";
import type { Type } from "../type.ts";
import { builtinBoundText, typeText } from "../type-text.ts";
import { satisfiesBuiltin } from "./builtin-bounds.ts";
import type { TraitEnvironment } from "./environment.ts";

/** Makes lowering reject a type such as `chan<@int>`, in the edition that checked kinds wherever a type was written. */
export function withBoundChecks(context: LoweringContext, environment: TraitEnvironment): LoweringContext {
  const { edition, isLibrary } = context.crate;
  if (isLibrary || edition.declarations.boundsOnTypes !== "checked") return context;
  const onApplied = (definition: ItemDefinition, types: Type[], span: Span): void => {
    if (definition.kind === "static") return;
    for (const { parameter, bound } of genericsOf(definition).builtinBounds) {
      const type = types[definition.typeParameters.indexOf(parameter)];
      if (!type || satisfiesBuiltin(type, bound, environment) !== "no") continue;
      const needed = `\`${definition.name}\` needs a type of kind \`${builtinBoundText(bound, edition)}\``;
      reject("kind", span, `${needed} for \`${parameter.name}\`, and \`${typeText(type, edition)}\` is not one`);
    }
  };
  return { ...context, onApplied };
}
