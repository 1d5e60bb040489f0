import { report } from "../../diagnostics/error-log.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { EnumDefinition } from "../../resolve/definitions.ts";
import type { Expression } from "../../syntax/ast.ts";
import type { IntegerName } from "../../syntax/token.ts";
import { evaluateConstant } from "../declarations/constants.ts";
import { discriminantOf } from "../declarations/discriminants.ts";
import { wrapInteger } from "../declarations/primitives.ts";
import { checkConstantForm } from "./constant-forms.ts";

const INTEGER_NAMES: IntegerName[] = ["int", "i8", "i16", "i32", "i64", "uint", "u8", "u16", "u32", "u64"];

export function checkDiscriminants(definition: EnumDefinition): void {
  const { hasEnumRepresentations } = definition.crate.edition.declarations;
  const representation = hasEnumRepresentations ? representationOf(definition) : null;
  if (representation && definition.variants.length < 2) {
    reject("type", definition.node.span, "`#[repr]` needs an enum with at least two variants");
  }
  for (const { node } of definition.variants) {
    if (node.discriminant) checkDiscriminantType(node.discriminant, definition);
  }
  const names = new Map<bigint, string>();
  for (const variant of definition.variants) {
    const value = discriminantOf(variant);
    const bits = wrapInteger(value, "u64");
    const earlier = names.get(bits);
    if (earlier)
      report("constant", variant.node.span, `\`${variant.name}\` has the same discriminant as \`${earlier}\``);
    names.set(bits, variant.name);
    if (representation && representation !== "C" && wrapInteger(wrapInteger(value, representation), "u64") !== bits) {
      report("constant", variant.node.span, `the discriminant ${value} does not fit into \`${representation}\``);
    }
  }
}

function checkDiscriminantType(expression: Expression, { crate }: EnumDefinition): void {
  checkConstantForm(expression, crate);
  const constant = evaluateConstant(expression);
  const isCharacter = expression.kind === "literal" && expression.literal.kind === "char";
  if (constant.kind !== "integer" || isCharacter) reject("type", expression.span, "a discriminant must be an integer");
  if (!crate.edition.declarations.hasEnumRepresentations && (constant.type ?? "int") !== "int") {
    reject("type", expression.span, `a discriminant must be an \`int\`, but this is a \`${constant.type}\``);
  }
}

/** The first hint of `#[repr(…)]` counts. */
function representationOf(definition: EnumDefinition): IntegerName | "C" | null {
  const hints = definition.node.attributes.flatMap(({ name, list }) => (name === "repr" ? (list ?? []) : []));
  const known = hints.map(
    (hint) =>
      [...INTEGER_NAMES, "C" as const].find((name) => name === hint.name && !hint.list && !hint.value) ??
      reject("type", hint.span, `\`${hint.name}\` is not a representation`, { help: "use `C` or an integer type" }),
  );
  return known[0] ?? null;
}
