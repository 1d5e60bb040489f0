import type { DynData, Type } from "../types/type.ts";

function isSameDyn(a: DynData, b: DynData): boolean {
  return (
    a.principal?.trait === b.principal?.trait &&
    a.projections.length === b.projections.length &&
    a.projections.every(({ def }, index) => def === b.projections[index]?.def) &&
    a.autoTraits.length === b.autoTraits.length &&
    a.autoTraits.every((trait) => b.autoTraits.includes(trait))
  );
}

/** Whether two types differ at most in their children, which then correspond one to one. */
export function haveSameConstructor(a: Type, b: Type): boolean {
  switch (a.kind) {
    case "adt":
    case "fnItem":
    case "projection":
    case "opaque":
    case "closure":
    case "coroutine":
      return "def" in b && a.def === b.def && a.kind === b.kind;
    case "ref":
      return b.kind === "ref" && a.mutable === b.mutable;
    case "pointer":
      return b.kind === "pointer" && a.mutable === b.mutable;
    case "array":
    case "slice":
      return a.kind === b.kind;
    case "tuple":
      return b.kind === "tuple" && a.elements.length === b.elements.length;
    case "fnPointer":
      return (
        b.kind === "fnPointer" &&
        a.signature.inputs.length === b.signature.inputs.length &&
        a.signature.isUnsafe === b.signature.isUnsafe &&
        a.signature.isVariadic === b.signature.isVariadic &&
        a.signature.abi === b.signature.abi
      );
    case "dyn":
      return b.kind === "dyn" && isSameDyn(a, b);
    default:
      return a === b;
  }
}
