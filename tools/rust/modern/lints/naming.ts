/** `non_camel_case_types`, `non_snake_case` and `non_upper_case_globals`. */
import type { Span } from "../../common/span.ts";
import { hasAttribute, reprHints } from "../hir/attributes.ts";
import { adtOf, describeKind, implOf } from "../hir/definitions.ts";
import type { Definition } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import type { LintedBody } from "./body.ts";
import { lintUserCode } from "./levels.ts";
import { namedVariables } from "./variables.ts";

interface Named {
  name: string;
  span: Span;
}

function trimmed(name: string): string {
  return name.replace(/^'?_*|_+$/g, "");
}

function checkCamelCase(cx: Context, what: string, { name, span }: Named): void {
  if (!/^\p{Ll}|__|\p{LC}_|_\p{LC}/u.test(trimmed(name))) return;
  lintUserCode(cx, "non_camel_case_types", `${what} \`${name}\` should have an upper camel case name`, span);
}

function checkSnakeCase(cx: Context, what: string, { name, span }: Named): void {
  if (/\p{Lu}|__/u.test(trimmed(name)))
    lintUserCode(cx, "non_snake_case", `${what} \`${name}\` should have a snake case name`, span);
}

function checkUpperCase(cx: Context, what: string, { name, span }: Named): void {
  if (/\p{Ll}/u.test(name))
    lintUserCode(cx, "non_upper_case_globals", `${what} \`${name}\` should have an upper case name`, span);
}

export function lintItemNames(cx: Context, def: Definition): void {
  const item = def.item();
  for (const param of item && "generics" in item ? item.generics.params : []) {
    if (param.origin !== "declared") continue;
    const check = { lifetime: checkSnakeCase, type: checkCamelCase, const: checkUpperCase }[param.kind];
    check(cx, `${param.kind} parameter`, param);
  }
  // These names are chosen by a trait, or by foreign code.
  const isForeign = def.kind === "function" ? def.item().isForeign : def.kind === "static" && !def.item().body;
  if (implOf(def)?.item().trait || hasAttribute(def, "no_mangle") || isForeign) return;
  const what = describeKind(def);
  if (def.kind === "function" || (def.kind === "module" && def.parent)) checkSnakeCase(cx, what, def);
  if (def.kind === "const" || def.kind === "static") checkUpperCase(cx, what, def);
  if (def.kind === "trait" || def.kind === "alias") checkCamelCase(cx, what, def);
  if (def.kind !== "adt") return;
  const followsC = reprHints(def).some(({ name }) => name === "C");
  if (!followsC) checkCamelCase(cx, "type", def);
  for (const variant of def.item().variants) {
    if (adtOf(variant).item().keyword === "enum") checkCamelCase(cx, "variant", variant);
    for (const field of variant.item().fields) checkSnakeCase(cx, "structure field", field);
  }
}

export function lintVariableNames(body: LintedBody): void {
  const fieldNames = new Set(
    body.patterns.flatMap((pattern) => (pattern.kind === "struct" ? pattern.fields.map(({ name }) => name) : [])),
  );
  for (const local of namedVariables(body)) if (!fieldNames.has(local.name)) checkSnakeCase(body.cx, "variable", local);
}
