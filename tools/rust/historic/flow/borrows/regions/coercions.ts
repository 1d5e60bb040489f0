/** The lifetimes of a value that is seen as another type. */

import type { Span } from "../../../../common/span.ts";
import { report } from "../../../diagnostics/error-log.ts";
import { regionsIn } from "../../../types/substitute.ts";
import { satisfiesBuiltin } from "../../../types/traits/builtin-bounds.ts";
import { partsOf, someType } from "../../../types/traverse.ts";
import type { Evidence, PointerType, Type } from "../../../types/type.ts";
import type { ExpressionOf } from "../../walk.ts";
import { hasFixedRegions, type RegionContext, writtenType } from "./context.ts";
import { relateEvidence, requireBounds } from "./instances.ts";
import { lifetimeOf } from "./lifetimes.ts";
import { freshType, requireValidFor } from "./region-types.ts";
import { requireSubtype } from "./subtyping.ts";

export function inferCoercion(context: RegionContext, coerce: ExpressionOf<"coerce">, expected: Type | null): Type {
  const { coercion, operand, annotation, span } = coerce;
  const source = context.infer(context, operand, coercion.kind === "function" ? expected : null);
  const target = annotation ? writtenType(context, annotation, span) : freshType(context.lifetimes, coerce.type);
  if (coercion.kind === "toObject") {
    if (target.kind === "pointer") relateObject(context, source, target, coercion.evidence, span);
    return target;
  }
  if (source.kind === "function" && target.kind === "function" && !annotation) {
    return { ...target, signature: source.signature };
  }
  requireSubtype(context, coercion.kind === "unsize" ? unsized(source) : source, target, {
    reason: { kind: "value" },
    span,
  });
  return target;
}

function unsized(type: Type): Type {
  if (type.kind !== "pointer" || type.target.kind !== "array") return type;
  return { ...type, target: { kind: "slice", element: type.target.element } };
}

function relateObject(context: RegionContext, source: Type, target: PointerType, evidence: Evidence, span: Span): void {
  const object = target.target;
  if (object.kind !== "traitObject") return;
  // Where an interface is a type by itself, the cast boxes its operand.
  const isBoxed = context.edition.declarations.hasImplicitStorage;
  const selfType = source.kind === "pointer" && !isBoxed ? source.target : source;
  relateEvidence(context, { ...object, selfType }, evidence, span);
  requireBounds(context, source, object.bounds, span);
  if (target.sigil === "borrowed") {
    requireValidFor(context.lifetimes, source, target.region, { reason: { kind: "value" }, span });
  }
  if (!hasFixedRegions(context)) context.deferred.push(() => checkHiddenParameters(context, source, target, span));
}

/** An object that can leave the function must not hide a type parameter, which could stand for a reference. */
function checkHiddenParameters(context: RegionContext, source: Type, target: Type, span: Span): void {
  const staysHere = regionsIn(target).some((region) => {
    const lifetime = lifetimeOf(context.lifetimes, region);
    return lifetime !== null && (lifetime.extent === null || lifetime.extent.kind === "scope");
  });
  if (staysHere) return;
  const visit = (part: Type): void => {
    for (const inner of partsOf(part)) visit(inner);
    if (part.kind !== "parameter" || part.definition.node === null) return;
    const isShown = someType(target, (other) => other.kind === "parameter" && other.definition === part.definition);
    if (isShown || satisfiesBuiltin(part, "static", context.environment) === "yes") return;
    const { name } = part.definition;
    report("lifetime", span, `this object hides the type \`${name}\`, which may contain references`, {
      help: `declare the parameter as \`${name}: 'static\``,
    });
  };
  visit(source);
}
