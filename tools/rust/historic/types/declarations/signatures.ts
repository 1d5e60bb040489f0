/** The declared types of functions and statics. */

import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import { present } from "../../diagnostics/errors.ts";
import type { FunctionDefinition, StaticDefinition } from "../../resolve/definitions.ts";
import type { SelfParameter, SignatureNode } from "../../syntax/ast.ts";
import { parameterType } from "../substitute.ts";
import {
  BLOCK_REGION,
  ERASED_REGION,
  type FunctionType,
  type ParameterType,
  pointerTo,
  type Region,
  type Signature,
  type Type,
} from "../type.ts";
import { declaredRegionsOf, itemContext, type LoweringContext, lowerRegion } from "./context.ts";
import { typeOfAdt } from "./fields.ts";
import { genericsOf } from "./generics.ts";
import { selfTypeOf } from "./impl-headers.ts";
import { lowerSignature, lowerType } from "./lower-type.ts";

/** The type that a method belongs to; null for a free function. */
function ownerTypeOf({ owner }: FunctionDefinition): Type | null {
  if (!owner) return null;
  if (owner.kind === "impl") return selfTypeOf(owner);
  return owner.kind === "trait" ? parameterType(owner.selfParameter) : typeOfAdt(owner);
}

/** In terms of the parameters of `genericsOf`. A class's initializer takes no `self`, and returns the class. */
export const signatureOf = memoize((definition: FunctionDefinition): Signature => {
  const { owner, node, foreign } = definition;
  const early = genericsOf(definition).regions;
  const late = declaredRegionsOf(definition).filter((region) => !early.includes(region));
  const context = itemContext(definition);
  if (owner?.kind === "struct" && owner.initializer === definition) {
    return { ...lowerSignature(node.signature, context, late), result: typeOfAdt(owner) };
  }
  const { self } = node;
  const written = foreign ? foreignSignature(definition, foreign.abi) : node.signature;
  if (!self) return lowerSignature(written, context, late);
  const ownerType = present(ownerTypeOf(definition), "the owner of a method");
  return lowerSignature(written, context, late, (inner) => lowerSelf(self, ownerType, inner));
});

function foreignSignature({ crate, node }: FunctionDefinition, abi: string): SignatureNode {
  // The library's intrinsics stand in for ordinary functions.
  if (crate.isLibrary && abi === "rust-intrinsic") return { ...node.signature, abi: null };
  const { declarations, typing } = crate.edition;
  if (!declarations.marksForeignFunctions) return { ...node.signature, abi: typing.subtyping.comparesAbi ? abi : null };
  return { ...node.signature, abi: abi === "Rust" ? null : abi, purity: "unsafe" };
}

function lowerSelf(self: SelfParameter, type: Type, context: LoweringContext): ParameterType {
  switch (self.kind) {
    case "implicit":
      return { type, mode: "reference" };
    case "value":
      return { type, mode: "owned" };
    case "owned":
      return { type: pointerTo("owned", "immutable", type), mode: "owned" };
    case "borrowed": {
      const region = lowerRegion(self.lifetime, self.pattern.span, context);
      return { type: { ...pointerTo("borrowed", self.mutability, type), region }, mode: "owned" };
    }
  }
}

export function bareFunctionType(signature: Signature): FunctionType {
  return { kind: "function", sigil: "bare", isOnce: false, bounds: [], region: ERASED_REGION, signature };
}

export const typeOfStatic = memoize(
  (definition: StaticDefinition): Type => lowerType(definition.node.type, itemContext(definition)),
);

/** For the types written inside a body. A lifetime that is left out is erased. */
export function bodyContext(
  definition: FunctionDefinition | StaticDefinition,
  inferType: (span: Span) => Type,
): LoweringContext {
  const outer = itemContext(definition);
  const bound = definition.kind === "function" ? signatureOf(definition).boundRegions : [];
  const { hasImplicitLifetimes } = definition.crate.edition.declarations;
  return {
    crate: definition.crate,
    inferType,
    elidedRegion: (): Region => ERASED_REGION,
    namedRegion: (name: string): Region | null =>
      bound.find((region) => region.name === name) ??
      outer.namedRegion(name) ??
      (hasImplicitLifetimes && name === "blk" ? BLOCK_REGION : null),
  };
}
