/** Spells out implicit conversions, casts and captures. */
import type { Span } from "../../../common/span.ts";
import { at, required } from "../../diagnostics/diagnostic.ts";
import type { AdtItem, ExpressionOf, VariantDef } from "../../hir/hir.ts";
import type { Adjustment, Capture } from "../../typeck/results.ts";
import { pointerType, refType } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import type { CastKind } from "../mir.ts";
import { borrowExpr, type Lowering, operatorCall } from "./lowering.ts";
import type { Expr } from "./thir.ts";

export function adjust(lowering: Lowering, operand: Expr, adjustment: Adjustment): Expr {
  const { span } = operand;
  const type = adjustment.target;
  switch (adjustment.kind) {
    case "neverToAny":
    case "deref":
      return { kind: adjustment.kind, operand, type, span };
    case "overloadedDeref": {
      const { mutable } = adjustment;
      const trait = lowering.cx.lang(mutable ? "deref_mut" : "deref");
      const def = required(
        trait.item().members.find((member) => member.kind === "function"),
        "method of Deref",
      );
      const receiver = borrowExpr(operand, mutable ? "mutable" : "shared", refType(operand.type, mutable), span);
      const call = operatorCall({ def, args: [operand.type] }, [receiver], refType(type, mutable), span);
      return overloadedPlace(call, "deref", operand.type, type);
    }
    case "borrow": {
      const exclusive = adjustment.isTwoPhase ? "twoPhase" : "mutable";
      return borrowExpr(operand, adjustment.mutable ? exclusive : "shared", type, span);
    }
    case "rawBorrow":
      return { kind: "rawBorrow", mutable: adjustment.mutable, operand, type, span };
    default:
      return { kind: "cast", cast: adjustment.kind, operand, type, span };
  }
}

export function overloadedPlace(call: Expr, operator: "deref" | "index", container: Type, type: Type): Expr {
  return {
    kind: "deref",
    operand: call,
    origin: { kind: "overloadedPlace", operator, container },
    type,
    span: call.span,
  };
}

export function lowerCast(lowering: Lowering, expression: ExpressionOf<"cast">, type: Type): Expr {
  const { span } = expression;
  const value = convert(lowering.lower(expression.operand), type, span);
  const written = lowering.results.writtenTypes.get(expression);
  const isPrimitive = type.kind === "int" || type.kind === "float";
  if (isPrimitive && value.kind === "cast") return value;
  const annotation =
    written && !isPrimitive ? { userType: { kind: "type", type: written } as const, span: expression.type.span } : null;
  return { kind: "ascribe", operand: value, annotation, type, span };
}

function convert(operand: Expr, type: Type, span: Span): Expr {
  const source = operand.type;
  if (source === type) return operand;
  if (source.kind === "ref" && type.kind === "pointer") {
    const { mutable, target } = source;
    const place: Expr = { kind: "deref", operand, type: target, span };
    const pointer: Expr = { kind: "rawBorrow", mutable, operand: place, type: pointerType(target, mutable), span };
    return { kind: "cast", cast: target.kind === "array" ? "arrayToPointer" : "pointer", operand: pointer, type, span };
  }
  const cast = castKind(source, type);
  return cast ? { kind: "cast", cast, operand, type, span } : operand;
}

/** Null where the two types differ only in their regions. */
function castKind(source: Type, target: Type): CastKind | "enumToInteger" | null {
  const isAddress = source.kind === "pointer" || source.kind === "fnPointer";
  if (target.kind === "pointer") return isAddress ? "pointer" : "intToPointer";
  if (target.kind !== "int" && target.kind !== "float" && target.kind !== "char") return null;
  if (isAddress) return "pointerToInt";
  return source.kind === "adt" ? "enumToInteger" : "numeric";
}

export function captureExpr(lowering: Lowering, capture: Capture, type: Type, span: Span): Expr {
  const { local, mode } = capture;
  let place: Expr = {
    kind: "variable",
    local,
    type: required(lowering.results.types.get(local), "variable type"),
    span,
  };
  for (const step of capture.projections) {
    const item: AdtItem | null = place.type.kind === "adt" ? place.type.def.item() : null;
    const variant: VariantDef | undefined = item?.keyword === "enum" ? at(item.variants, 0) : undefined;
    place = step.kind === "deref" ? { ...step, operand: place, span } : { ...step, operand: place, variant, span };
  }
  if (mode === "move") return place;
  const exclusive = mode === "refMut" && local.mutable ? "mutable" : "unique";
  return { kind: "borrow", borrow: mode === "ref" ? "shared" : exclusive, operand: place, type, span };
}
