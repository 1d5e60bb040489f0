/** Walks over types and bounds as they are written. */
import type {
  Bound,
  GenericParam,
  Lifetime,
  Path,
  Segment,
  TraitBound,
  TraitDef,
  TypeNode,
  WherePredicate,
} from "../hir/hir.ts";

export interface NodeVisitor {
  /** The inside of a node for which it says false is skipped. */
  type?: (node: TypeNode) => boolean;
  lifetime?: (lifetime: Lifetime) => void;
}

function walkSegment(segment: Segment, visitor: NodeVisitor): void {
  for (const lifetime of segment.lifetimes) visitor.lifetime?.(lifetime);
  for (const arg of segment.args) walkTypeNode(arg, visitor);
  for (const constraint of segment.constraints) {
    walkSegment(constraint.segment, visitor);
    if (constraint.type) walkTypeNode(constraint.type, visitor);
    walkBounds(constraint.bounds, visitor);
  }
}

export function walkPath(path: Path, visitor: NodeVisitor): void {
  if (path.kind === "typeRelative") {
    walkTypeNode(path.base, visitor);
    walkSegment(path.segment, visitor);
    return;
  }
  if (path.selfType) walkTypeNode(path.selfType, visitor);
  for (const segment of path.segments) walkSegment(segment, visitor);
}

export function walkBounds(bounds: readonly Bound[], visitor: NodeVisitor): void {
  for (const bound of bounds) {
    if (bound.kind === "lifetime") visitor.lifetime?.(bound);
    else walkPath(bound.path, visitor);
  }
}

export function walkWherePredicate(predicate: WherePredicate, visitor: NodeVisitor): void {
  if (predicate.kind === "type") walkTypeNode(predicate.type, visitor);
  else visitor.lifetime?.(predicate.lifetime);
  walkBounds(predicate.bounds, visitor);
}

export function walkTypeNode(node: TypeNode, visitor: NodeVisitor): void {
  if (visitor.type && !visitor.type(node)) return;
  switch (node.kind) {
    case "path":
      walkPath(node.path, visitor);
      break;
    case "ref":
      visitor.lifetime?.(node.lifetime);
      walkTypeNode(node.target, visitor);
      break;
    case "pointer":
      walkTypeNode(node.target, visitor);
      break;
    case "slice":
      walkTypeNode(node.element, visitor);
      break;
    case "array":
      walkTypeNode(node.element, visitor);
      walkTypeNode(node.length, visitor);
      break;
    case "tuple":
      for (const element of node.elements) walkTypeNode(element, visitor);
      break;
    case "fnPointer":
      for (const input of node.inputs) walkTypeNode(input, visitor);
      if (node.output) walkTypeNode(node.output, visitor);
      break;
    case "dyn":
      walkBounds(node.bounds, visitor);
      if (node.lifetime) visitor.lifetime?.(node.lifetime);
      break;
    case "opaque":
      walkBounds(node.def.item().bounds, visitor);
      break;
    default:
  }
}

/** The generic parameter that a type consists of, if it does. */
export function paramNamedBy(node: TypeNode): GenericParam | null {
  if (node.kind !== "path" || node.path.kind !== "resolved") return null;
  return node.path.resolution.kind === "param" ? node.path.resolution.param : null;
}

/** Null where the path did not resolve to a trait, which the resolver has reported. */
export function traitNamedBy(path: Path): TraitDef | null {
  if (path.kind !== "resolved" || path.resolution.kind !== "definition") return null;
  return path.resolution.def.kind === "trait" ? path.resolution.def : null;
}

/** The trait bounds on one parameter, with the `for<…>` of a `where` clause moved into each. */
export function traitBoundsOn(predicates: readonly WherePredicate[], param: GenericParam): TraitBound[] {
  return predicates.flatMap((predicate) => {
    if (predicate.kind !== "type" || paramNamedBy(predicate.type) !== param) return [];
    const bounds = predicate.bounds.filter((bound) => bound.kind === "trait");
    if (predicate.bound.length === 0) return bounds;
    return bounds.map((bound) => ({ ...bound, bound: [...predicate.bound, ...bound.bound] }));
  });
}

export function supertraitBounds(trait: TraitDef): TraitBound[] {
  const { params, predicates } = trait.item().generics;
  return params[0] ? traitBoundsOn(predicates, params[0]) : [];
}
