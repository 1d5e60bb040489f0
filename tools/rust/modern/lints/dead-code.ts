/** `dead_code`: the items that cannot be reached from `main`, and the fields and variants that no live code needs. */

import { fieldTypesOf, implTraitRef, typeOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { hasAttribute, reprHints } from "../hir/attributes.ts";
import { adtOf, describeKind, findMember, implOf } from "../hir/definitions.ts";
import type { AdtDef, Definition, Field, ImplDef, VariantDef } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { HAS_PARAM, type Type } from "../types/type.ts";
import { isLibraryType, type LintedBody } from "./body.ts";
import { isExported } from "./items.ts";
import { isDenied, lintUserCode } from "./levels.ts";
import { referencesOf } from "./references.ts";

interface Liveness {
  items: Set<Definition>;
  fields: Set<Field>;
}

export function lintDeadCode(cx: Context, bodies: ReadonlyMap<Definition, LintedBody>): void {
  const live = findLive(cx, bodies);
  for (const def of cx.definitions) {
    if (def.name.startsWith("_") || !isReported(def)) continue;
    // What stands in a dead trait or function is dead with it.
    if (def.parent && isReported(def.parent) && !live.items.has(def.parent)) continue;
    if (!live.items.has(def)) {
      const problem = def.kind === "adt" && def.item().keyword === "struct" ? "constructed" : "used";
      lintUserCode(cx, "dead_code", `${describeKind(def)} \`${def.name}\` is never ${problem}`, def.span);
    } else if (def.kind === "adt") lintParts(cx, def, live);
  }
}

function isReported(def: Definition): boolean {
  if (implOf(def)?.item().trait || (def.kind === "alias" && def.parent?.kind === "trait")) return false;
  return ["adt", "trait", "function", "const", "static", "alias"].includes(def.kind);
}

/** The HIR keeps no imports, so where there is a re-export, any `pub` item is given the benefit of the doubt. */
function mayBeExported(def: Definition): boolean {
  return isExported(def) || (def.visibleIn === null && /\bpub\s+use\b/.test(def.span.file.text));
}

function isRoot(cx: Context, def: Definition): boolean {
  if (
    def === cx.entry ||
    def.name === "_" ||
    ["no_mangle", "export_name", "used"].some((name) => hasAttribute(def, name))
  )
    return true;
  return isReported(def) && (!isDenied(cx.lintScopes, "dead_code", def.span) || mayBeExported(def));
}

function findLive(cx: Context, bodies: ReadonlyMap<Definition, LintedBody>): Liveness {
  const live: Liveness = { items: new Set(), fields: new Set() };
  const mark = (def: Definition): void => {
    if (def.crate.isLibrary || live.items.has(def)) return;
    live.items.add(def);
    const { definitions, fieldsRead } = referencesOf(def, bodies.get(def));
    for (const field of fieldsRead) live.fields.add(field);
    for (const { def: used, isPattern } of definitions) mark(isPattern && used.kind === "variant" ? adtOf(used) : used);
    if (def.parent && ["adt", "trait", "impl"].includes(def.parent.kind)) mark(def.parent);
    for (const variant of def.kind === "adt" ? def.item().variants : []) {
      for (const { def: used } of referencesOf(variant, undefined).definitions) mark(used);
    }
  };
  for (const def of cx.definitions) if (isRoot(cx, def)) mark(def);
  const impls = cx.definitions.filter((def) => def.kind === "impl");
  for (let before = -1; before !== live.items.size; ) {
    before = live.items.size;
    for (const impl of impls) liveMembers(cx, impl, live).forEach(mark);
  }
  return live;
}

/** A member of a trait's impl is live when the type and the trait's own member are. */
function liveMembers(cx: Context, impl: ImplDef, live: Liveness): Definition[] {
  const trait = implTraitRef(cx, impl)?.trait;
  const isLive = (def: Definition | null): boolean => def !== null && (def.crate.isLibrary || live.items.has(def));
  const type = typeOf(cx, impl);
  if (!trait || !isLive(trait) || (type.kind === "adt" && !isLive(type.def))) return [];
  // Derived `Clone` and `Debug` read every field, which would hide all unused ones.
  const isDerived = hasAttribute(impl, "automatically_derived");
  if (isDerived && (trait.name === "Clone" || trait.name === "Debug")) return [];
  return impl
    .item()
    .members.filter((member) => member.kind === "alias" || isLive(findMember(trait, member.name, "value")));
}

function lintParts(cx: Context, def: AdtDef, live: Liveness): void {
  const isPublic = mayBeExported(def);
  const { keyword, variants } = def.item();
  const hasFixedLayout =
    keyword === "union" || reprHints(def).some(({ name }) => name === "C" || name === "transparent");
  for (const variant of variants) {
    if (keyword === "enum" && !isPublic && !live.items.has(variant)) {
      if (!variant.name.startsWith("_"))
        lintUserCode(cx, "dead_code", `variant \`${variant.name}\` is never constructed`, variant.span);
      continue;
    }
    for (const [index, field] of hasFixedLayout ? [] : variant.item().fields.entries()) {
      if (isPublic && (keyword === "enum" || !field.visibleIn)) continue;
      if (live.fields.has(field) || field.name.startsWith("_") || isMarker(cx, variant, index)) continue;
      lintUserCode(cx, "dead_code", `field \`${field.name}\` is never read`, field.span);
    }
  }
}

/** A marker needs no reading, nor does a positional field that may have no size. */
function isMarker(cx: Context, variant: VariantDef, index: number): boolean {
  const type = at(fieldTypesOf(cx, variant), index);
  if (variant.item().shape !== "tuple") return isLibraryType(type, /^PhantomData$/);
  return (type.kind !== "ref" && (type.flags & HAS_PARAM) !== 0) || hasNoData(cx, type);
}

function hasNoData(cx: Context, type: Type): boolean {
  if (type.kind === "tuple") return type.elements.every((element) => hasNoData(cx, element));
  if (type.kind !== "adt") return false;
  const { variants } = type.def.item();
  return (
    variants.length <= 1 && variants.flatMap((only) => fieldTypesOf(cx, only)).every((field) => hasNoData(cx, field))
  );
}
