/** Resolves a path as far as modules can, and leaves the rest, as in `Vec::new`, to type checking. */
import { joinSpans } from "../../common/span.ts";
import { at, unsupported } from "../diagnostics/diagnostic.ts";
import type * as hir from "../hir/hir.ts";
import type { PrimitiveName } from "../hir/primitives.ts";
import { checkBindings } from "../resolve/check-path.ts";
import { namesOf } from "../resolve/invoke.ts";
import { PRIMITIVES, resolvePath } from "../resolve/lookup.ts";
import type { Binding, Target } from "../resolve/scopes.ts";
import { hasMember, traitScopeAt } from "../resolve/traits-in-scope.ts";
import type * as ast from "../syntax/ast.ts";
import { editionIsAtLeast, type Lowering, report, withoutImplTrait } from "./context.ts";
import {
  describeResolution,
  EXPECTATIONS,
  isAccepted,
  type PathSource,
  reportUnresolved,
  reportWrongKind,
} from "./path-errors.ts";
import { checkReach, ERROR_RESOLUTION, findInRibs } from "./ribs.ts";
import { lowerSegment, type SegmentOptions } from "./segments.ts";

/** What the leading segments name, with a target for each of them. */
interface Prefix {
  resolution: hir.Resolution;
  targets: (Target | null)[];
}

function failure(path: ast.Path): Prefix {
  return { resolution: ERROR_RESOLUTION, targets: path.segments.map(() => null) };
}

function resolutionOf({ category, def, name }: Target): hir.Resolution {
  if (category === "builtin type") return { kind: "primitive", name: name as PrimitiveName };
  return def ? { kind: "definition", def } : ERROR_RESOLUTION;
}

/** A module such as `std::u8` does not hide the type of its name. */
function resolveInModules(cx: Lowering, path: ast.Path, namespace: "type" | "value"): Binding[] {
  const names = namesOf(path);
  const bindings = resolvePath(cx.site, names, path.isGlobal, namespace);
  const primitive = path.isGlobal ? undefined : PRIMITIVES.get(at(names, 0).text);
  if (!primitive || bindings.at(-1)?.target.category !== "module") return bindings;
  checkBindings(cx.site, names, bindings.slice(0, 1));
  return [primitive];
}

const TYPES_WITH_MEMBERS = new Set([
  "struct",
  "union",
  "enum",
  "trait",
  "type alias",
  "associated type",
  "builtin type",
]);

function resolvePrefix(cx: Lowering, path: ast.Path, source: PathSource): Prefix {
  const { namespace } = EXPECTATIONS[source];
  const { length } = path.segments;
  const first = at(path.segments, 0).name;
  const match = path.isGlobal ? null : findInRibs(cx, first, length > 1 ? "type" : namespace);
  const bindings = match ? [] : resolveInModules(cx, path, namespace);
  const target = bindings.at(-1)?.target;
  let prefix: Prefix;
  if (match) {
    prefix = { resolution: checkReach(cx, first, match), targets: [null] };
  } else if (target && (bindings.length === length || TYPES_WITH_MEMBERS.has(target.category))) {
    checkBindings(cx.site, namesOf(path), bindings);
    prefix = { resolution: resolutionOf(target), targets: bindings.map((binding) => binding.target) };
  } else {
    reportUnresolved(cx, path, source, bindings);
    return failure(path);
  }
  const found = target?.category ?? describeResolution(prefix.resolution);
  if (prefix.resolution.kind === "error") return failure(path);
  if (prefix.targets.length < length ? source !== "trait" : isAccepted(source, found)) return prefix;
  reportWrongKind(cx, path, source, prefix.targets.length < length ? "associated type" : found);
  return failure(path);
}

function resolveQualified(cx: Lowering, path: ast.Path, source: PathSource): Prefix {
  const { segments, traitLength } = path;
  const traitPath = { ...path, segments: segments.slice(0, traitLength), span: at(segments, traitLength - 1).name };
  const { targets } = resolvePrefix(cx, traitPath, "trait");
  const trait = targets.at(-1);
  if (!trait?.module) return failure(path);
  const { name } = at(segments, traitLength);
  const namespace = segments.length > traitLength + 1 ? "type" : EXPECTATIONS[source].namespace;
  const member = trait.module.declared()[namespace].get(name.text)?.target;
  if (member) return { resolution: resolutionOf(member), targets: [...targets, member] };
  rejectIfLacking(cx, trait, name);
  const what = namespace === "type" ? "associated type" : "method or associated constant";
  if (hasMember(trait, name.text))
    report(cx, "E0575", `expected ${what}, found \`${trait.name}::${name.text}\``, path.span);
  else report(cx, "E0576", `cannot find ${what} \`${name.text}\` in trait \`${trait.name}\``, name);
  return failure(path);
}

function rejectIfLacking(cx: Lowering, owner: Target, name: ast.Segment["name"]): void {
  if (owner.def?.kind === "trait" && cx.site.crate.lacksMember(owner.def, name.text)) {
    unsupported(`\`${owner.name}::${name.text}\``, name);
  }
}

function lowerPrefix(
  cx: Lowering,
  path: ast.Path,
  prefix: Prefix,
  selfType: hir.TypeNode | null,
  options: SegmentOptions,
): hir.ResolvedPath {
  const last = path.segments.length - 1;
  const segments = prefix.targets.map((target, index) => {
    const segment = at(path.segments, index);
    return lowerSegment(index === last && !selfType ? cx : withoutImplTrait(cx, "paths"), segment, target, options);
  });
  const span = segments.length > last ? path.span : joinSpans(path.span, at(segments, segments.length - 1).span);
  return { kind: "resolved", resolution: prefix.resolution, selfType, segments, span };
}

export function lowerPath(cx: Lowering, path: ast.Path, source: PathSource, bound: hir.GenericParam[] = []): hir.Path {
  const options = { isInferred: source !== "type", bound };
  const selfType = path.selfType && cx.rules.type(withoutImplTrait(cx, "paths"), path.selfType);
  if (selfType && path.traitLength === 0) return lowerRest(cx, path, selfType, 0, options);
  const prefix = selfType ? resolveQualified(cx, path, source) : resolvePrefix(cx, path, source);
  const resolved = lowerPrefix(cx, path, prefix, selfType, options);
  const { length } = prefix.targets;
  if (length === path.segments.length) return resolved;
  const owner = prefix.targets.at(-1);
  if (owner) rejectIfLacking(cx, owner, at(path.segments, length).name);
  return lowerRest(cx, path, typeOfPath(cx, resolved, bound), length, options);
}

function lowerRest(cx: Lowering, path: ast.Path, base: hir.TypeNode, index: number, options: SegmentOptions): hir.Path {
  const written = at(path.segments, index);
  const segment = lowerSegment(cx, written, null, options);
  const isLast = index === path.segments.length - 1;
  const span = isLast ? path.span : joinSpans(path.span, written.name);
  const result: hir.Path = { kind: "typeRelative", base, segment, scope: traitScopeAt(cx.site, cx.trait), span };
  return isLast ? result : lowerRest(cx, path, { kind: "path", path: result, span }, index + 1, options);
}

export function lowerTraitPath(
  cx: Lowering,
  path: ast.Path,
  bound: hir.GenericParam[],
): { path: hir.ResolvedPath; trait: Target | null } {
  if (path.selfType) report(cx, null, "expected a trait, found a qualified path", path.span);
  const prefix = path.selfType ? failure(path) : resolvePrefix(cx, path, "trait");
  return {
    path: lowerPrefix(cx, path, prefix, null, { isInferred: false, bound }),
    trait: prefix.targets.at(-1) ?? null,
  };
}

/** A trait's name alone was its `dyn` type before edition 2021. */
export function typeOfPath(cx: Lowering, path: hir.Path, bound: hir.GenericParam[]): hir.TypeNode {
  const { span } = path;
  if (path.kind !== "resolved") return { kind: "path", path, span };
  if (path.resolution.kind === "error") return { kind: "error", span };
  if (path.resolution.kind !== "definition" || path.resolution.def.kind !== "trait")
    return { kind: "path", path, span };
  if (!allowsBareTrait(cx, span)) return { kind: "error", span };
  return { kind: "dyn", bounds: [{ kind: "trait", bound, path, isMaybe: false, span }], lifetime: null, span };
}

export function allowsBareTrait(cx: Lowering, span: hir.TypeNode["span"]): boolean {
  const help = "write `dyn Trait` for a trait object, or `impl Trait` for a type that implements the trait";
  if (editionIsAtLeast(cx, span, "2021")) {
    report(cx, "E0782", "expected a type, found a trait", span, { help });
    return false;
  }
  cx.site.crate.lint({
    code: "bare_trait_objects",
    message: "trait objects without an explicit `dyn` are deprecated",
    span,
    help,
  });
  return true;
}
