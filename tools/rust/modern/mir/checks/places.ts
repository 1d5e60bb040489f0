/** Checks that no reference points to an unaligned field, and that no value of unknown size is moved. */

import type { Span } from "../../../common/span.ts";
import { reprHints } from "../../hir/attributes.ts";
import { typeckRoot } from "../../hir/definitions.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import { isSized, paramEnvOf } from "../../traits/traits.ts";
import { instantiatedFieldTypes, packingOf } from "../../typeck/captures/fields.ts";
import type { Context } from "../../types/context.ts";
import { typeText } from "../../types/print.ts";
import type { Type } from "../../types/type.ts";
import { rvalueOperands, terminatorOperands } from "../graph.ts";
import type { MirBody, Operand, Place } from "../mir.ts";
import { placeType } from "../places.ts";

export function checkPlaces(cx: Context, body: MirBody): void {
  const env = paramEnvOf(cx, typeckRoot(body.owner));
  const checkMoves = (operands: readonly Operand[], span: Span): void => {
    for (const operand of operands) {
      if (operand.kind !== "move" || operand.place.projections.length === 0) continue;
      const type = placeType(body, operand.place);
      if (isSized(cx, env, type)) continue;
      const text = typeText(type);
      cx.error({
        code: "E0161",
        message: `cannot move a value of type \`${text}\``,
        span,
        label: `the size of \`${text}\` cannot be statically determined`,
      });
    }
  };
  for (const { statements, terminator } of body.blocks) {
    checkMoves(terminatorOperands(terminator), terminator.span);
    for (const statement of statements) {
      if (statement.kind !== "assign") continue;
      const { value, span } = statement;
      checkMoves(rvalueOperands(value), span);
      if (value.kind !== "ref" || value.borrow.startsWith("fake") || !isUnaligned(cx, env, body, value.place)) continue;
      const help = "copy the field to a local variable, or use `&raw const` with `read_unaligned`";
      cx.error({ code: "E0793", message: "reference to field of packed struct is unaligned", span, help });
    }
  }
}

function isUnaligned(cx: Context, env: ParamEnv, body: MirBody, place: Place): boolean {
  let packing = Infinity;
  place.projections.forEach((step, length) => {
    packing =
      step.kind === "deref" ? Infinity : Math.min(packing, packingOf(placeType(body, place, length)) ?? Infinity);
  });
  return packing !== Infinity && alignmentBound(cx, env, placeType(body, place)) > packing;
}

/** Layout comes later and needs concrete types, so this gives an upper bound, which is exact for concrete types. */
function alignmentBound(cx: Context, env: ParamEnv, type: Type): number {
  const greatest = (types: readonly Type[]): number =>
    Math.max(1, ...types.map((part) => alignmentBound(cx, env, part)));
  switch (type.kind) {
    case "int":
    case "float":
      return type.bits / 8;
    case "bool":
    case "str":
    case "never":
    case "fnItem":
      return 1;
    case "char":
      return 4;
    case "ref":
    case "pointer":
    case "fnPointer":
      return 8;
    case "array":
    case "slice":
      return alignmentBound(cx, env, type.element);
    case "tuple":
      return greatest(type.elements);
    case "adt": {
      const fields = type.def.item().variants.flatMap((variant) => instantiatedFieldTypes(cx, env, variant, type.args));
      const demanded = reprHints(type.def).map(({ name, list }) => {
        if (name === "align") return Number.parseInt(list?.[0]?.name ?? "1", 10);
        if (name === "C") return type.def.item().keyword === "enum" ? 4 : 1;
        return /^[iu]/.test(name) ? (Number(name.slice(1)) || 64) / 8 : 1;
      });
      return Math.max(Math.min(greatest(fields), packingOf(type) ?? Infinity), ...demanded);
    }
    default:
      return Infinity;
  }
}
