import { reject } from "../../diagnostics/errors.ts";
import type { TraitDefinition } from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type { Bound, Path } from "../../syntax/ast.ts";
import type { BuiltinBound, Region } from "../type.ts";
import type { LoweringContext } from "./context.ts";
import { hasFeature } from "./features.ts";
import { builtinBoundOfTrait } from "./language-items.ts";

export function traitNamedBy(path: Path, context: LoweringContext): TraitDefinition {
  const definition = definitionOf(path);
  if (definition.kind === "trait") return definition;
  const { trait } = context.crate.edition.declarations.spelling;
  return reject("type", path.span, `\`${definition.name}\` is not ${trait === "trait" ? "a" : "an"} ${trait}`);
}

/** A feature made for the compiler's own source lets any lifetime be written as a bound, where it means nothing. */
export function effectiveBounds(bounds: Bound[], { crate }: LoweringContext): Bound[] {
  if (bounds.every(({ kind }) => kind !== "lifetime") || !hasFeature(crate, "issue_5723_bootstrap")) return bounds;
  return bounds.filter((bound) => bound.kind !== "lifetime" || bound.name.text === "static");
}

/** Null for an ordinary trait. */
export function builtinBoundOf(bound: Bound, context: LoweringContext): BuiltinBound | null {
  switch (bound.kind) {
    case "builtin":
      return bound.name;
    case "lifetime":
      if (bound.name.text !== "static")
        reject("lifetime", bound.span, "`'static` is the only lifetime that is a bound");
      return "static";
    case "trait":
      return builtinBoundOfTrait(traitNamedBy(bound.path, context));
  }
}

/**
 * The bounds on what a closure or trait object hides, sorted so that equal types have equal lists. With none written,
 * a `'static` reference promises `'static` contents.
 */
export function lowerEnvironmentBounds(
  bounds: Bound[] | null,
  region: Region | null,
  context: LoweringContext,
): BuiltinBound[] {
  if (bounds === null) return region?.kind === "static" ? ["static"] : [];
  const lowered = effectiveBounds(bounds, context).map(
    (bound) =>
      builtinBoundOf(bound, context) ??
      reject("type", bound.span, "only built-in bounds such as `Send` can follow a closure or trait object type"),
  );
  return [...new Set(lowered)].sort();
}
