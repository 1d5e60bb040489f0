/** Lowers the types that are written as paths. */
import { at } from "../diagnostics/diagnostic.ts";
import { describeKind, traitOf } from "../hir/definitions.ts";
import type { AliasDef, Definition, GenericParam, Path, ResolvedPath, TypeNode, TypeRelativePath } from "../hir/hir.ts";
import { binderInstantiation, foldArgs, substitute } from "../types/fold.ts";
import { adtType, asType, ERASED, ERROR, makeType, primitiveType } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import { HAS_ERROR, HAS_PARAM, type Type } from "../types/type.ts";
import { type ArgPosition, lowerArgs, prohibitArgs, prohibitConstraints } from "./generic-args.ts";
import { genericParent, identityArgs, paramArg, writtenGenerics } from "./generics.ts";
import { type Lowering, typeError } from "./lowering.ts";
import { type BoundTraitRef, chooseDeclarer, declarersAmong, declarersOf, lastSegment } from "./trait-refs.ts";
import { paramNamedBy, traitBoundsOn } from "./type-nodes.ts";

function ambiguousType(lowering: Lowering, path: Path, base: string, name: string): Type {
  const help = `name both the type and the trait, as in \`<${base} as Trait>::${name}\``;
  lowering.cx.error({ code: "E0223", span: path.span, message: "ambiguous associated type", help });
  return ERROR;
}

/** `<T as Trait>::Name` */
function lowerQualifiedPath(
  lowering: Lowering,
  path: ResolvedPath,
  def: AliasDef,
  trait: Definition,
  position: ArgPosition,
): Type {
  if (!path.selfType) return ambiguousType(lowering, path, "Type", def.name);
  const traitSegment = at(path.segments, Math.max(path.segments.length - 2, 0));
  const traitArgs = lowerArgs(lowering, trait, traitSegment, [lowering.type(path.selfType)], "type");
  prohibitConstraints(lowering.cx, traitSegment);
  return makeType({ kind: "projection", def, args: lowerArgs(lowering, def, lastSegment(path), traitArgs, position) });
}

function lowerDefinitionPath(lowering: Lowering, path: ResolvedPath, def: Definition, position: ArgPosition): Type {
  const { cx } = lowering;
  const segment = lastSegment(path);
  prohibitConstraints(cx, segment);
  const trait = traitOf(def);
  if (def.kind === "alias" && trait) return lowerQualifiedPath(lowering, path, def, trait, position);
  if (def.kind === "const") return typeError(cx, "E0747", path.span, "constant provided when a type was expected");
  if (def.kind !== "adt" && def.kind !== "alias") {
    return typeError(cx, "E0573", path.span, `expected type, found ${describeKind(def)} \`${def.name}\``);
  }
  prohibitArgs(cx, path.segments.slice(0, -1));
  const args = lowerArgs(lowering, def, segment, [], position);
  return def.kind === "adt" ? adtType(def, args) : substitute(lowering.typeOf(def), args);
}

function lowerResolvedPath(lowering: Lowering, path: ResolvedPath, position: ArgPosition): Type {
  const { cx } = lowering;
  const { resolution } = path;
  if (resolution.kind === "definition") return lowerDefinitionPath(lowering, path, resolution.def, position);
  if (resolution.kind === "error" || resolution.kind === "local") return ERROR;
  prohibitArgs(cx, path.segments);
  if (resolution.kind === "primitive") return primitiveType(resolution.name);
  if (resolution.kind === "param" && resolution.param.kind === "const") {
    return typeError(cx, "E0747", path.span, "constant provided when a type was expected");
  }
  const type = resolution.kind === "self" ? lowering.typeOf(resolution.owner) : asType(paramArg(cx, resolution.param));
  if (lowering.owner.kind !== "anonConst" || !(type.flags & HAS_PARAM)) return type;
  return typeError(cx, null, path.span, "constant expression depends on a generic parameter");
}

function declarersForParam(lowering: Lowering, param: GenericParam, type: Type, name: string): BoundTraitRef[] {
  const declarers: BoundTraitRef[] = [];
  for (let item: Definition | null = lowering.owner; item; item = genericParent(item)) {
    if (item.kind === "trait" && param.origin === "self") {
      declarers.push(...declarersOf(lowering, { trait: item, args: identityArgs(lowering.cx, item), bound: [] }, name));
    } else {
      const bounds = traitBoundsOn(writtenGenerics(item)?.predicates ?? [], param);
      declarers.push(...declarersAmong(lowering.within(item), bounds, type, name));
    }
  }
  return declarers;
}

/** Null for a base that has no bounds in which to look: anything but a parameter or the `Self` of a trait's impl. */
function declarersFor(lowering: Lowering, base: TypeNode, type: Type, name: string): BoundTraitRef[] | null {
  const param = paramNamedBy(base);
  if (param) return declarersForParam(lowering, param, type, name);
  const resolution = base.kind === "path" && base.path.kind === "resolved" ? base.path.resolution : null;
  const traitRef =
    resolution?.kind === "self" && resolution.owner.kind === "impl" ? lowering.implTraitRef(resolution.owner) : null;
  return traitRef && declarersOf(lowering, { ...traitRef, bound: [] }, name);
}

/** `T::Name`, where `base` is the lowered `T`. */
export function lowerAssociatedType(
  lowering: Lowering,
  path: TypeRelativePath,
  base: Type,
  position: ArgPosition,
): Type {
  const { cx } = lowering;
  const { segment } = path;
  const { name } = segment;
  if (base.flags & HAS_ERROR) return ERROR;
  const declarers = declarersFor(lowering, path.base, base, name);
  if (!declarers) {
    if (base.kind !== "adt" || base.def.item().keyword !== "enum")
      return ambiguousType(lowering, path, typeText(base), name);
    const isVariant = base.def.item().variants.some((variant) => variant.name === name);
    if (isVariant) return typeError(cx, null, path.span, `expected type, found variant \`${name}\``);
    return typeError(cx, "E0599", segment.span, `no variant named \`${name}\` found for enum \`${typeText(base)}\``);
  }
  const span = declarers.length === 0 ? segment.span : path.span;
  const found = chooseDeclarer(lowering, declarers, { name, subject: typeText(base), span, ambiguityCode: "E0221" });
  if (!found) return ERROR;
  const variants = base.kind === "adt" && base.def.item().keyword === "enum" ? base.def.item().variants : [];
  if (variants.some((variant) => variant.name === name)) {
    const help = `it could also be the variant: write \`<Self as ${found.traitRef.trait.name}>::${name}\``;
    cx.lint({ code: "ambiguous_associated_items", message: "ambiguous associated item", span: path.span, help });
  }
  const { bound, args } = found.traitRef;
  const traitArgs = foldArgs(
    args,
    binderInstantiation(bound, () => ERASED),
  );
  if (!lowering.inference && traitArgs.some((arg, index) => arg !== args[index])) {
    return typeError(
      cx,
      "E0212",
      path.span,
      "cannot use the associated type of a trait with uninferred generic parameters",
    );
  }
  prohibitConstraints(cx, segment);
  return makeType({
    kind: "projection",
    def: found.def,
    args: lowerArgs(lowering, found.def, segment, traitArgs, position),
  });
}

export function lowerTypePath(lowering: Lowering, path: Path, position: ArgPosition): Type {
  if (path.kind === "resolved") return lowerResolvedPath(lowering, path, position);
  return lowerAssociatedType(lowering, path, lowering.type(path.base), position);
}
