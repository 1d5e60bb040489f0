/** Where a lifetime is declared by using it, it belongs to the outermost signature that uses it for itself. */
import { regionsIn } from "../substitute.ts";
import { mapParts, mapSignature, type TypeMapper } from "../traverse.ts";
import type { Region, RegionParameter, Signature, Type } from "../type.ts";

/** Hands each bound region that only nested function types mention down to them. */
export function withInnermostBinders(signature: Signature): Signature {
  if (signature.boundRegions.length === 0) return signature;
  const used = new Set<Region>();
  const collector: TypeMapper = {
    type: (type: Type): Type => (type.kind === "function" ? type : mapParts(type, collector)),
    region: (region: Region): Region => {
      used.add(region);
      return region;
    },
  };
  mapSignature(signature, collector);
  const handedDown = signature.boundRegions.filter((region) => !used.has(region));
  const binder: TypeMapper = {
    type: (type: Type): Type => {
      if (type.kind !== "function") return mapParts(type, binder);
      const isMentioned = (region: RegionParameter): boolean => regionsIn(type).includes(region);
      const boundRegions = [...type.signature.boundRegions, ...handedDown.filter(isMentioned)];
      return { ...type, signature: withInnermostBinders({ ...type.signature, boundRegions }) };
    },
  };
  return {
    ...mapSignature(signature, binder),
    boundRegions: signature.boundRegions.filter((region) => used.has(region)),
  };
}
