/** Questions about where a definition stands. */
import type { ModernEdition } from "../../common/editions.ts";
import type { Span } from "../../common/span.ts";
import { bug } from "../diagnostics/diagnostic.ts";
import type {
  AdtDef,
  AssociatedDef,
  Body,
  BodyOwner,
  Crate,
  Definition,
  ImplDef,
  ModuleDef,
  TraitDef,
  VariantDef,
} from "./hir.ts";

export function adtOf(variant: VariantDef): AdtDef {
  return variant.parent?.kind === "adt" ? variant.parent : bug("a variant outside a type");
}

/** The trait that declares an associated item. Null for an item of an impl. */
export function traitOf(def: Definition): TraitDef | null {
  return def.parent?.kind === "trait" && isAssociated(def) ? def.parent : null;
}

export function implOf(def: Definition): ImplDef | null {
  return def.parent?.kind === "impl" && isAssociated(def) ? def.parent : null;
}

export function isAssociated(def: Definition): def is AssociatedDef {
  const isMemberKind = def.kind === "function" || def.kind === "const" || def.kind === "alias";
  return isMemberKind && (def.parent?.kind === "trait" || def.parent?.kind === "impl");
}

/** Types and values have separate namespaces, so a trait may have one of each under a name. */
export function findMember(owner: TraitDef | ImplDef, name: string, namespace: "type" | "value"): AssociatedDef | null {
  const wantsType = namespace === "type";
  return owner.item().members.find((member) => member.name === name && (member.kind === "alias") === wantsType) ?? null;
}

export function moduleOf(def: Definition): ModuleDef {
  if (def.kind === "module") return def;
  return def.parent ? moduleOf(def.parent) : bug("a definition outside every module");
}

export function isWithin(def: Definition, ancestor: Definition): boolean {
  for (let current: Definition | null = def; current; current = current.parent) {
    if (current === ancestor) return true;
  }
  return false;
}

export function isVisibleFrom(item: { visibleIn: ModuleDef | null }, user: Definition): boolean {
  return item.visibleIn === null || isWithin(user, item.visibleIn);
}

export function isBodyOwner(def: Definition): def is BodyOwner {
  return def.kind === "function" || def.kind === "const" || def.kind === "static" || def.kind === "anonConst";
}

/** The definition whose type check covers this one: itself, unless it is a closure. */
export function typeckRoot(def: Definition): BodyOwner {
  if (def.kind === "closure" && def.parent) return typeckRoot(def.parent);
  return isBodyOwner(def) ? def : bug(`a ${def.kind} has no body`);
}

export function bodyOf(owner: BodyOwner): Body | null {
  return owner.kind === "anonConst" ? owner.item().body : (owner.item().body?.() ?? null);
}

/** Code that a library macro wrote follows the library's edition, whichever crate calls the macro. */
export function editionAt(span: Span, crate: Crate): ModernEdition {
  return span.file.isLibrary ? "2024" : crate.edition;
}

/** What rustc's messages call it. */
export function describeKind(def: Definition): string {
  switch (def.kind) {
    case "adt":
      return def.item().keyword;
    case "variant":
      return adtOf(def).item().keyword === "enum" ? "variant" : "struct";
    case "function":
      if (!isAssociated(def)) return "function";
      return def.item().hasSelf ? "method" : "associated function";
    case "const":
      return isAssociated(def) ? "associated constant" : "constant";
    case "alias":
      return isAssociated(def) ? "associated type" : "type alias";
    case "opaque":
      return "opaque type";
    case "anonConst":
      return "constant";
    default:
      return def.kind;
  }
}
