/** The lints about what items declare: `unsafe`, documentation, deprecation and attributes. */
import type { Span } from "../../common/span.ts";
import { implTraitRef } from "../collect/collect.ts";
import { findAttribute, hasAttribute } from "../hir/attributes.ts";
import { adtOf, describeKind, implOf, traitOf } from "../hir/definitions.ts";
import type { AdtDef, Definition, TypeNode } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import type { LintedBody } from "./body.ts";
import { lintUserCode } from "./levels.ts";
import { referencesOf } from "./references.ts";

export function lintAttributes(cx: Context, def: Definition): void {
  if (def.kind === "const" && hasAttribute(def, "no_mangle")) {
    lintUserCode(cx, "no_mangle_const_items", "const items should never be `#[no_mangle]`", def.span);
  }
  const deprecated = findAttribute(def, "deprecated");
  const impl = def.kind === "impl" ? def : implOf(def);
  if (deprecated && impl?.item().trait) {
    lintUserCode(cx, "useless_deprecated", "`#[deprecated]` has no effect on a trait's impl", deprecated.span);
  }
}

export function lintUnsafeCode(cx: Context, def: Definition, body: LintedBody | undefined): void {
  const report = (message: string, span: Span): void => lintUserCode(cx, "unsafe_code", message, span);
  const isDeclaration =
    def.kind === "trait" || def.kind === "impl" || (def.kind === "function" && !def.item().isForeign);
  if (isDeclaration && def.item().isUnsafe) report(`declaration of an \`unsafe\` ${describeKind(def)}`, def.span);
  for (const { name, span } of def.attributes()) {
    if (name === "no_mangle" || name === "export_name" || name === "link_section")
      report(`declaration with \`${name}\``, span);
  }
  for (const block of body?.parents.keys() ?? []) {
    if (block.kind === "block" && block.unsafety === "user") report("usage of an `unsafe` block", block.span);
  }
}

function isDeprecated(def: Definition | null): boolean {
  return def !== null && (hasAttribute(def, "deprecated") || isDeprecated(def.parent));
}

export function lintDeprecated(cx: Context, def: Definition, body: LintedBody | undefined): void {
  if (isDeprecated(def) || hasAttribute(implOf(def) ?? def, "automatically_derived")) return;
  for (const { def: used, span } of referencesOf(def, body).definitions) {
    if (used.name && isDeprecated(used))
      lintUserCode(cx, "deprecated", `use of deprecated ${describeKind(used)} \`${used.name}\``, span);
  }
}

/** Whether another crate could name it by the path at which it is declared. */
export function isExported(def: Definition): boolean {
  const { parent } = def;
  if (!parent) return true;
  if (def.kind === "variant" || traitOf(def)) return isExported(parent);
  if (parent.kind === "impl") return def.visibleIn === null && isExportedType(parent.item().selfType);
  return def.visibleIn === null && parent.kind === "module" && isExported(parent);
}

function isExportedType(type: TypeNode): boolean {
  const resolution = type.kind === "path" && type.path.kind === "resolved" ? type.path.resolution : null;
  return resolution?.kind !== "definition" || isExported(resolution.def);
}

function isHidden(def: Definition | null): boolean {
  if (!def) return false;
  return (
    isHidden(def.parent) ||
    def.attributes().some(({ name, list }) => name === "doc" && list?.some((entry) => entry.name === "hidden"))
  );
}

/** The front end keeps no documentation, so this reads the comments and attributes that stand before the item. */
function isDocumented({ file, start }: Span): boolean {
  const lines = file.text.slice(0, start).split("\n").reverse();
  const end = lines.findIndex((line, index) => index > 0 && !/^\s*(#\[|\/\/|$)/.test(line));
  const prefix = lines.slice(0, end < 0 ? undefined : end + 1);
  return prefix.some((line) => /^\s*(\/\/\/|#\[doc\b)|\*\/\s*$/.test(line));
}

function hasInnerDocumentation({ file, start }: Span, isRoot: boolean): boolean {
  if (isRoot) return /^\s*(\/[/*]!|#!\[doc\b)/m.test(file.text.split(/^\s*(?:pub )?mod /m)[0] ?? "");
  return /^[^{;]*(;|\{\s*(\/[/*]!|#!\[doc\b))/.test(file.text.slice(start));
}

export function lintMissingDocs(cx: Context, def: Definition): void {
  const report = (what: string, span: Span): void =>
    lintUserCode(cx, "missing_docs", `missing documentation for ${what}`, span);
  if (implOf(def)?.item().trait) return;
  if ((!def.name && def.parent) || def.name === "_" || !isExported(def) || isHidden(def)) return;
  const isStruct = def.kind === "variant" && adtOf(def).item().keyword !== "enum";
  const isCovered = isStruct || (def.kind === "module" && hasInnerDocumentation(def.span, !def.parent));
  if (!isCovered && !(def.parent && isDocumented(def.span)))
    report(def.parent ? `this ${describeKind(def)}` : "the crate", def.span);
  if (def.kind !== "variant" || def.item().shape !== "named") return;
  for (const field of def.item().fields)
    if (!field.visibleIn && !isDocumented(field.span)) report("a struct field", field.span);
}

export function implementsLibraryTrait(cx: Context, adt: AdtDef, name: string): boolean {
  return cx.definitions.some((impl) => {
    const traitRef = impl.kind === "impl" ? implTraitRef(cx, impl) : null;
    const self = traitRef?.args[0];
    return traitRef?.trait.crate.isLibrary && traitRef.trait.name === name && self?.kind === "adt" && self.def === adt;
  });
}

export function lintMissingDebug(cx: Context, def: Definition): void {
  if (def.kind === "adt" && isExported(def) && !implementsLibraryTrait(cx, def, "Debug"))
    lintUserCode(cx, "missing_debug_implementations", "type does not implement `Debug`", def.span);
}
