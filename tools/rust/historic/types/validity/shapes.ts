/** The fields of structs and variants. */
import { reportUnrecovered } from "../../diagnostics/error-log.ts";
import type { AdtDefinition, Program, StructDefinition } from "../../resolve/definitions.ts";
import { hasAttribute } from "../../syntax/attributes.ts";
import { constructorsOf, type Field, fieldsOf } from "../declarations/fields.ts";
import { satisfiesBuiltin } from "../traits/builtin-bounds.ts";
import { environmentOf } from "../traits/environment.ts";
import type { Type } from "../type.ts";
import { sameType } from "../type-key.ts";

export function checkShapes(program: Program, definition: AdtDefinition): void {
  for (const maker of constructorsOf(definition)) checkFieldNames(fieldsOf(maker));
  if (definition.typeParameters.some((parameter) => parameter.node?.maybeUnsized)) checkSizes(program, definition);
  if (definition.kind !== "struct") return;
  const { attributes, form, shape, span } = definition.node;
  if (form === "class" && shape.fields.length === 0)
    reportUnrecovered("type", span, "a class needs at least one field");
  if (hasAttribute(attributes, "simd")) checkSimd(definition);
}

function checkFieldNames(fields: Field[]): void {
  for (const field of fields) {
    const first = fields.find((other) => other.name === field.name);
    if (field.name === null || !first || first === field) continue;
    reportUnrecovered("name", field.node.span, `the field \`${field.name}\` is declared twice`, {
      notes: [{ span: first.node.span, text: "first declared here" }],
    });
  }
}

function checkSizes(program: Program, definition: AdtDefinition): void {
  const environment = environmentOf(program, definition);
  for (const field of constructorsOf(definition).flatMap((maker) => fieldsOf(maker).slice(0, -1))) {
    if (satisfiesBuiltin(field.type, "sized", environment) !== "no") continue;
    reportUnrecovered("kind", field.node.span, "only the last field may have a type of unknown size");
  }
}

function checkSimd(definition: StructDefinition): void {
  const [first, ...others] = fieldsOf(definition).map((field) => field.type);
  const isUniform = first && hasFixedWidth(first) && others.every((type) => sameType(type, first));
  if (isUniform && definition.typeParameters.length === 0) return;
  reportUnrecovered(
    "type",
    definition.node.span,
    "a `#[simd]` struct holds fields of one number type of fixed width, like `f32`",
  );
}

function hasFixedWidth(type: Type): boolean {
  return (type.kind === "integer" || type.kind === "float") && /\d/.test(type.name);
}
