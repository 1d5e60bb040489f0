/** The paths of expressions and patterns: what they name, with which generic arguments, and of what type. */
import { checkDynCompatible, constParamType, typeOf } from "../collect/collect.ts";
import { lowerArgs, prohibitArgs, prohibitConstraints } from "../collect/generic-args.ts";
import { lastSegment } from "../collect/trait-refs.ts";
import { lowerTypePath } from "../collect/type-paths.ts";
import { at, required } from "../diagnostics/diagnostic.ts";
import { adtOf, describeKind, implOf, traitOf } from "../hir/definitions.ts";
import type {
  ConstDef,
  Expression,
  FunctionDef,
  Path,
  Pattern,
  ResolvedPath,
  Segment,
  StaticDef,
  TypeNode,
  TypeRelativePath,
  VariantDef,
} from "../hir/hir.ts";
import { freshArgs, shallowResolve, unify } from "../infer/infer.ts";
import { substitute } from "../types/fold.ts";
import { adtType, ERROR, makeType } from "../types/intern.ts";
import type { GenericArgs, Type } from "../types/type.ts";
import {
  type Checker,
  fail,
  freshType,
  isErroneous,
  normalized,
  quoted,
  requireWellFormed,
  structurallyResolve,
} from "./checker.ts";
import {
  checkNotDestructor,
  checkStability,
  recordWrittenArgs,
  requirePredicatesOf,
  requireWellFormedArgs,
} from "./instantiate.ts";
import type { Lookup } from "./methods/candidates.ts";
import { normalizedArgs, parentArgsFor } from "./methods/confirm.ts";
import { reportNotFound } from "./methods/not-found.ts";
import { probeItem } from "./methods/probe.ts";

type ValueDef = FunctionDef | VariantDef | ConstDef | StaticDef;

/** An item with its arguments as they were written. */
interface WrittenItem<Def extends ValueDef = ValueDef> {
  def: Def;
  args: GenericArgs;
  /** The type through which the item was named, if `args` do not contain it. */
  selfType: Type | null;
}

function finalSegment(path: Path): Segment {
  return path.kind === "resolved" ? lastSegment(path) : path.segment;
}

/** In `Vec::new`, the type's arguments are left to inference. */
function lowerBase(checker: Checker, node: TypeNode): Type {
  return node.kind === "path" ? lowerTypePath(checker.lowering, node.path, "value") : checker.lowering.type(node);
}

function hasArgs(segment: Segment): boolean {
  return segment.args.length > 0 || segment.lifetimes.length > 0;
}

/** An enum's arguments may follow its own name or the variant's. */
function variantItem(checker: Checker, path: ResolvedPath, def: VariantDef): WrittenItem<VariantDef> {
  const adt = adtOf(def);
  const before = path.segments.at(-2);
  const segment = before?.def === adt && hasArgs(before) ? before : lastSegment(path);
  prohibitArgs(
    checker.cx,
    path.segments.filter((other) => other !== segment),
  );
  prohibitConstraints(checker.cx, segment);
  return { def, args: lowerArgs(checker.lowering, adt, segment, [], "value"), selfType: null };
}

function parentArgs(checker: Checker, path: ResolvedPath, def: ValueDef): GenericArgs {
  const { lowering, infer } = checker;
  const trait = traitOf(def);
  const before = path.segments.at(-2);
  prohibitArgs(checker.cx, path.segments.slice(0, trait ? -2 : -1));
  if (!trait) return implOf(def) ? freshArgs(infer, required(def.parent, "impl"), path.span) : [];
  const selfType = path.selfType ? lowering.type(path.selfType) : freshType(checker, path.span);
  if (!before) return [selfType, ...freshArgs(infer, trait, path.span).slice(1)];
  prohibitConstraints(checker.cx, before);
  // In `<T as Trait>::item` the trait is written as in a type, so its defaults apply.
  return lowerArgs(lowering, trait, before, [selfType], path.selfType ? "type" : "value");
}

/** The struct or union that a type stands for, as `Self` or an alias may. */
function structItem(checker: Checker, written: Type, path: Path): WrittenItem<VariantDef> | null {
  const type = shallowResolve(checker.infer, normalized(checker, written, path.span));
  if (type.kind !== "adt" || type.def.item().keyword === "enum") return null;
  const def = at(type.def.item().variants, 0);
  return written.kind === "adt"
    ? { def, args: written.args, selfType: null }
    : { def, args: type.args, selfType: written };
}

function selfConstructor(checker: Checker, path: ResolvedPath): WrittenItem | null {
  const type = lowerTypePath(checker.lowering, path, "value");
  const item = structItem(checker, type, path);
  if (item && item.def.item().shape !== "named") return item;
  if (!isErroneous(checker, type)) {
    fail(checker, {
      code: null,
      span: path.span,
      message: "the `Self` constructor can only be used with tuple or unit structs",
    });
  }
  return null;
}

function resolvedItem(checker: Checker, path: ResolvedPath): WrittenItem | null {
  const { resolution } = path;
  if (resolution.kind === "self") return selfConstructor(checker, path);
  if (resolution.kind !== "definition") return null;
  const { def } = resolution;
  if (def.kind === "variant") return variantItem(checker, path, def);
  if (def.kind !== "function" && def.kind !== "const" && def.kind !== "static") {
    fail(checker, {
      code: "E0423",
      span: path.span,
      message: `expected value, found ${describeKind(def)} \`${def.name}\``,
    });
    return null;
  }
  const segment = lastSegment(path);
  prohibitConstraints(checker.cx, segment);
  if (def.kind === "function")
    return {
      def,
      args: lowerArgs(checker.lowering, def, segment, parentArgs(checker, path, def), "value"),
      selfType: null,
    };
  prohibitArgs(checker.cx, [segment]);
  return { def, args: parentArgs(checker, path, def), selfType: null };
}

function variantThrough(
  checker: Checker,
  path: TypeRelativePath,
  written: Type,
  type: Type,
): WrittenItem<VariantDef> | null {
  if (type.kind !== "adt" || type.def.item().keyword !== "enum") return null;
  const def = type.def.item().variants.find((variant) => variant.name === path.segment.name);
  if (!def) return null;
  prohibitArgs(checker.cx, [path.segment]);
  return written.kind === "adt"
    ? { def, args: written.args, selfType: null }
    : { def, args: type.args, selfType: written };
}

function associatedItem(checker: Checker, path: TypeRelativePath): WrittenItem | null {
  const { cx, infer } = checker;
  const { segment, scope, base } = path;
  const { name, span } = segment;
  const written = lowerBase(checker, base);
  const type = shallowResolve(infer, normalized(checker, written, base.span));
  if (isErroneous(checker, type)) return null;
  const variant = variantThrough(checker, path, written, type);
  if (variant) return variant;
  if (type.kind === "dyn" && type.principal && !checkDynCompatible(cx, type.principal.trait, base.span)) return null;
  const lookup: Lookup = { name, span, scope, isMethodCall: false };
  const steps = [{ type, adjustments: [], obligations: [] }];
  const candidate = probeItem(checker, steps, lookup)?.candidate;
  if (!candidate) {
    reportNotFound(checker, type, steps, lookup);
    return null;
  }
  requireWellFormed(checker, written, base.span);
  const { def } = candidate;
  let known = parentArgsFor(checker, candidate, span);
  if (candidate.kind === "inherent")
    unify(infer, normalized(checker, substitute(typeOf(cx, candidate.impl), known), span), type);
  else known = [written, ...known.slice(1)];
  prohibitConstraints(cx, segment);
  checkStability(checker, def, span);
  return {
    def,
    args: lowerArgs(checker.lowering, def, segment, known, "value"),
    selfType: candidate.kind === "inherent" ? written : null,
  };
}

/** Records the item for the node, and gives its arguments as the body sees them. */
function useItem(
  checker: Checker,
  node: Expression | Pattern,
  path: Path,
  item: WrittenItem,
  callArguments: readonly Expression[],
): GenericArgs {
  const { def } = item;
  const { span } = path;
  const segment = finalSegment(path);
  const args = normalizedArgs(checker, item.args, span);
  requireWellFormedArgs(checker, item.args, span);
  requirePredicatesOf(checker, def, args, {
    span,
    segment,
    omitsSelf: path.kind === "resolved" && !path.selfType,
    arguments: callArguments,
  });
  recordWrittenArgs(checker, node, item.args, item.selfType);
  checkNotDestructor(checker, def, span);
  checker.results.paths.set(node, { def, args });
  return args;
}

function typeOfNonItem(checker: Checker, { resolution, segments, span }: ResolvedPath): Type | null {
  if (resolution.kind !== "local" && resolution.kind !== "param") return null;
  prohibitArgs(checker.cx, segments);
  if (resolution.kind === "local") return checker.results.types.get(resolution.local) ?? ERROR;
  if (checker.owner.kind !== "anonConst") return constParamType(checker.cx, resolution.param);
  return fail(checker, { code: null, span, message: "generic parameters may not be used in const operations" });
}

/** `callArguments` are those of the call whose callee the path is. */
export function checkValuePath(
  checker: Checker,
  node: Expression | Pattern,
  path: Path,
  callArguments: readonly Expression[] = [],
): Type {
  const plain = path.kind === "resolved" ? typeOfNonItem(checker, path) : null;
  if (plain) return plain;
  const item = path.kind === "resolved" ? resolvedItem(checker, path) : associatedItem(checker, path);
  if (!item) return ERROR;
  const { def } = item;
  const { span } = path;
  if (def.kind === "variant" && def.item().shape === "named") {
    const code = node.kind === "tupleStruct" ? "E0164" : "E0533";
    return fail(checker, {
      code,
      span,
      message: `expected value, found struct variant \`${def.name}\``,
      help: `write its fields in braces: \`${def.name} { … }\``,
    });
  }
  const args = useItem(checker, node, path, item, callArguments);
  if (def.kind === "const" || def.kind === "static")
    return normalized(checker, substitute(typeOf(checker.cx, def), args), span);
  return def.kind === "variant" && def.item().shape === "unit"
    ? adtType(adtOf(def), args)
    : makeType({ kind: "fnItem", def, args });
}

function structPathItem(checker: Checker, path: Path): WrittenItem<VariantDef> | null {
  if (path.kind === "resolved" && path.resolution.kind === "definition" && path.resolution.def.kind === "variant") {
    return variantItem(checker, path, path.resolution.def);
  }
  if (path.kind === "typeRelative") {
    const written = lowerBase(checker, path.base);
    const base = structurallyResolve(checker, normalized(checker, written, path.span), path.span);
    const variant = variantThrough(checker, path, written, base);
    if (variant) return variant;
  }
  const written = lowerTypePath(checker.lowering, path, "value");
  const item = structItem(checker, written, path);
  if (!item && !isErroneous(checker, written)) {
    const message = `expected struct, variant or union type, found ${quoted(checker, written)}`;
    fail(checker, { code: "E0071", span: path.span, message, label: "not a struct" });
  }
  return item;
}

/** The path before the braces of a struct expression or pattern. Null after an error. */
export function checkStructPath(
  checker: Checker,
  node: Expression | Pattern,
  path: Path,
): { variant: VariantDef; args: GenericArgs } | null {
  const item = structPathItem(checker, path);
  return item && { variant: item.def, args: useItem(checker, node, path, item, []) };
}
