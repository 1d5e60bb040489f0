/** What the grammar allows in an item, and the language does not. */
import type { Entry } from "../resolve/scopes.ts";
import type * as ast from "../syntax/ast.ts";
import { type AttributeTarget, checkAttributes } from "./attributes.ts";
import { abiOf, checkFunction } from "./check-signatures.ts";
import { editionIsAtLeast, isUserCode, type Lowering, report } from "./context.ts";

function targetOf(item: ast.Item, { site }: Entry): AttributeTarget {
  const isMember = site.place === "trait" || site.place === "impl";
  switch (item.kind) {
    case "function":
      if (site.place === "foreign") return "foreign function";
      return isMember ? (item.body ? "method" : "required method") : "function";
    case "adt":
      return item.keyword;
    case "impl":
      return item.trait ? "trait impl" : "inherent impl";
    case "static":
      return site.place === "foreign" ? "foreign static" : "static";
    case "const":
      return "constant";
    case "alias":
      return "type alias";
    case "foreignBlock":
      return "foreign module";
    case "externCrate":
      return "extern crate";
    case "macroRules":
      return "macro definition";
    case "macroCall":
      return "macro call";
    default:
      return item.kind;
  }
}

export function checkItem(entry: Entry, cx: Lowering): void {
  const item = entry.statement;
  if (!isUserCode(cx) || item.kind === "let" || item.kind === "expression" || item.kind === "empty") return;
  checkAttributes(cx.site, item.attributes, targetOf(item, entry), item.span, entry.file);
  checkVisibility(cx, item);
  if ("generics" in item) checkGenerics(cx, item.generics, item.kind);
  const safety = item.kind === "function" ? item.qualifiers.safety : item.kind === "static" ? item.safety : null;
  if (safety) checkSafety(cx, item, safety.text);
  if (item.kind === "function") checkFunction(cx, item);
  else if (item.kind === "adt") checkAdt(cx, item);
  else if (item.kind === "impl") checkImpl(cx, item);
  else if (item.kind === "alias") checkAlias(cx, item);
  else if (item.kind === "const" || item.kind === "static") checkConstant(cx, item);
  else if (item.kind === "foreignBlock") checkForeignBlock(cx, item);
}

function rejectVisibility(cx: Lowering, visibility: ast.Visibility | null, help: string): void {
  if (visibility) report(cx, "E0449", "visibility qualifiers are not permitted here", visibility.span, { help });
}

function checkVisibility(cx: Lowering, { kind, visibility }: ast.Item): void {
  const container = cx.site.container?.statement;
  if (visibility && (kind === "macroRules" || kind === "macroCall")) {
    report(cx, null, "can't qualify a macro with `pub`", visibility.span, {
      help: "export a macro with `#[macro_export]`",
    });
  } else if (container?.kind === "trait" || (container?.kind === "impl" && container.trait)) {
    rejectVisibility(cx, visibility, "trait items always share the visibility of their trait");
  } else if (kind === "impl" || kind === "foreignBlock") {
    rejectVisibility(cx, visibility, "place qualifiers on the individual items instead");
  }
}

function checkGenerics(cx: Lowering, { params }: ast.Generics, kind: ast.Item["kind"]): void {
  for (const [index, param] of params.entries()) {
    const next = params[index + 1];
    if (param.kind !== "lifetime" && next?.kind === "lifetime") {
      report(cx, null, "lifetime parameters must be declared prior to type and const parameters", next.name);
    }
    if (!param.default) continue;
    const message = "defaults for generic parameters are not allowed here";
    const isMember = cx.site.place === "trait" || cx.site.place === "impl";
    if (next && !next.default) report(cx, null, "generic parameters with a default must be trailing", param.name);
    else if (kind === "alias" ? isMember : param.kind === "const" && (kind === "function" || kind === "impl"))
      report(cx, null, message, param.name);
    else if (kind === "function" || kind === "impl")
      cx.site.crate.lint({ code: "invalid_type_param_default", message, span: param.name });
  }
}

function checkSafety(cx: Lowering, item: ast.Item, safety: string): void {
  const container = cx.site.container?.statement;
  if (container?.kind === "foreignBlock") {
    if (!container.qualifiers.safety)
      report(
        cx,
        null,
        "items in `extern` blocks without an `unsafe` qualifier cannot have safety qualifiers",
        item.span,
      );
  } else if (safety === "safe" || item.kind === "static") {
    report(cx, null, `this item cannot be declared \`${safety}\` outside of an \`extern\` block`, item.span);
  }
}

function checkAdt(cx: Lowering, { keyword, variants, attributes, span }: ast.ItemOf<"adt">): void {
  const derivesDefault = attributes.some(
    ({ name, list }) => name === "derive" && list?.some((path) => path.name.endsWith("Default")),
  );
  const help = "enum variants and their fields always share the visibility of the enum they are in";
  for (const variant of variants) {
    checkAttributes(cx.site, variant.attributes, "variant", variant.span);
    rejectVisibility(cx, variant.visibility, help);
    const marker = derivesDefault ? undefined : variant.attributes.find(({ name }) => name === "default");
    if (marker)
      report(cx, null, "cannot find attribute `default` in this scope", marker.span, {
        help: "add `#[derive(Default)]`",
      });
    if (keyword === "union" && variant.fields.length === 0) report(cx, null, "unions cannot have zero fields", span);
    for (const field of variant.fields) {
      checkAttributes(cx.site, field.attributes, "field", field.span);
      if (keyword === "enum") rejectVisibility(cx, field.visibility, help);
    }
  }
}

function checkImpl(cx: Lowering, { trait, isUnsafe, isNegative, selfType }: ast.ItemOf<"impl">): void {
  if (!trait && isUnsafe) report(cx, "E0197", "inherent impls cannot be unsafe", selfType.span);
  if (!isNegative) return;
  if (!trait) report(cx, null, "inherent impls cannot be negative", selfType.span);
  else if (isUnsafe) report(cx, "E0198", "negative impls cannot be unsafe", trait.span);
  else report(cx, "E0658", "negative trait bounds are not fully implemented", trait.span);
}

function checkAlias(cx: Lowering, { type, bounds, span }: ast.ItemOf<"alias">): void {
  const { place, container } = cx.site;
  if (place === "foreign") report(cx, "E0658", "extern types are experimental", span);
  else if (place === "trait" && type) report(cx, "E0658", "associated type defaults are unstable", span);
  else if (place !== "trait" && !type) report(cx, null, "type alias without body", span);
  else if (place !== "trait" && bounds.length > 0)
    report(cx, null, "bounds on `type`s in this context have no effect", span);
  else if (container?.statement.kind === "impl" && !container.statement.trait) {
    report(cx, "E0658", "inherent associated types are unstable", span);
  }
}

function checkConstant(cx: Lowering, { kind, name, value, span }: ast.Item & { kind: "const" | "static" }): void {
  const { place } = cx.site;
  if (place === "foreign" && value) report(cx, null, "incorrect `static` inside `extern` block", name);
  if (place !== "foreign" && place !== "trait" && !value) report(cx, null, `\`${kind}\` item without body`, span);
  if (name.kind === "_" && (place === "trait" || place === "impl"))
    report(cx, null, "`const` items in this context need a name", name);
}

function checkForeignBlock(cx: Lowering, { qualifiers, header, span }: ast.ItemOf<"foreignBlock">): void {
  abiOf(cx, qualifiers);
  if (qualifiers.safety) return;
  if (editionIsAtLeast(cx, header, "2024")) report(cx, null, "extern blocks must be unsafe", span);
  else cx.site.crate.lint({ code: "missing_unsafe_on_extern", message: "extern blocks should be unsafe", span });
}
