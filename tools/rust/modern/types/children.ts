import type { GenericArg, GenericArgs, Predicate, TypeData } from "./type.ts";

const NONE: GenericArgs = [];

/** The types and regions directly inside a type. */
export function childrenOf(type: TypeData): GenericArgs {
  switch (type.kind) {
    case "adt":
    case "fnItem":
    case "projection":
    case "opaque":
      return type.args;
    case "ref":
      return [type.region, type.target];
    case "pointer":
      return [type.target];
    case "array":
      return [type.element, type.length];
    case "slice":
      return [type.element];
    case "tuple":
      return type.elements;
    case "fnPointer":
      return [...type.signature.inputs, type.signature.output];
    case "dyn":
      return [
        ...(type.principal?.args ?? NONE),
        ...type.projections.flatMap((projection) => [...projection.args, projection.type]),
        type.region,
      ];
    case "closure":
      return [...type.args, type.signature, type.upvars, type.closureKind];
    case "coroutine":
      return [...type.args, type.output, type.upvars];
    default:
      return NONE;
  }
}

export function predicateParts(predicate: Predicate): GenericArgs {
  switch (predicate.kind) {
    case "trait":
      return predicate.args;
    case "projection":
      return [...predicate.args, predicate.type];
    case "typeOutlives":
      return [predicate.type, predicate.region];
    case "regionOutlives":
      return [predicate.longer, predicate.shorter];
  }
}

/** Calls `visit` on `arg` and all inside it, outermost first. It skips the inside of one for which `visit` says false. */
export function walkType(arg: GenericArg, visit: (inner: GenericArg) => boolean): void {
  if (!visit(arg) || arg.kind === "region") return;
  for (const child of childrenOf(arg)) walkType(child, visit);
}

export function mentions(arg: GenericArg, part: GenericArg): boolean {
  if (arg === part) return true;
  if (arg.kind === "region" || (arg.flags & part.flags) !== part.flags) return false;
  return childrenOf(arg).some((child) => mentions(child, part));
}

export function flagsOf(args: GenericArgs): number {
  let flags = 0;
  for (const arg of args) flags |= arg.flags;
  return flags;
}
