/** A `pub` that could have no effect was an error. */
import { report } from "../diagnostics/error-log.ts";
import type * as ast from "../syntax/ast.ts";
import type { Declared } from "./declare.ts";
import type { ItemDefinition, ModuleDefinition } from "./definitions.ts";

export function checkVisibility(declared: Declared, scope: ModuleDefinition): void {
  if (scope.isBlock) {
    for (const header of headersOf(declared)) reportQualifier(header, "inside a function");
  } else if (declared.kind === "item") {
    checkMembers(declared.definition);
  }
}

function checkMembers(definition: ItemDefinition): void {
  const { node } = definition;
  if (definition.kind === "function" && definition.foreign) reportQualifier(definition.foreign, "on an `extern` block");
  if (node.kind === "impl") reportQualifier(node, "on an impl");
  if (node.kind === "trait" || (node.kind === "impl" && node.trait)) {
    for (const method of node.methods) reportQualifier(method, "on a trait's method");
  }
  if (node.kind === "enum" && node.visibility === "public") {
    for (const variant of node.variants) reportQualifier(variant, "on a variant of a public enum");
  }
}

function headersOf(declared: Declared): ast.ItemHeader[] {
  if (declared.kind === "import") return [declared.entry.node];
  if (declared.kind !== "item") return [declared.node];
  const { node } = declared.definition;
  if (node.kind === "enum") return [node, ...node.variants];
  if (node.kind === "struct") return [node, ...node.shape.fields.filter((field) => field.name)];
  return "methods" in node ? [node, ...node.methods] : [node];
}

function reportQualifier(header: ast.ItemHeader, place: string): void {
  if (header.visibility === "inherited") return;
  report("name", header.span, `a visibility has no effect ${place}`, { help: "remove it" });
}
