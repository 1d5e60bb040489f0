import type { TypeParameterDefinition } from "../resolve/definitions.ts";
import { mapArguments, mapParts, mapSignature, type TypeMapper } from "./traverse.ts";
import {
  ERASED_REGION,
  type Region,
  type RegionParameter,
  type Signature,
  shallow,
  type TraitReference,
  type Type,
} from "./type.ts";

/** Replaces parameters by arguments, and settled inference variables by their types. */
export type Substitution = TypeMapper;

/** The part of `Generics` that a substitution needs. */
export interface Parameters {
  regions: RegionParameter[];
  parameters: TypeParameterDefinition[];
}

/** A type parameter with no argument stays as it is. A region parameter with no argument is erased. */
export function substitutionOf(declared: Parameters, types: Type[], regions: Region[] = []): Substitution {
  const substitution: Substitution = {
    type: (type: Type): Type => {
      const current = shallow(type);
      if (current.kind !== "parameter") return mapParts(current, substitution);
      const index = declared.parameters.indexOf(current.definition);
      return index < 0 ? current : (types[index] ?? current);
    },
  };
  if (declared.regions.length > 0) {
    substitution.region = (region: Region): Region => {
      const index = region.kind === "parameter" ? declared.regions.indexOf(region) : -1;
      return index < 0 ? region : (regions[index] ?? ERASED_REGION);
    };
  }
  return substitution;
}

export function substitute(type: Type, substitution: Substitution): Type {
  return substitution.type(type);
}

export function substituteSignature(signature: Signature, substitution: Substitution): Signature {
  return mapSignature(signature, substitution);
}

export function substituteReference(reference: TraitReference, substitution: Substitution): TraitReference {
  return { ...mapArguments(reference, substitution), selfType: substitution.type(reference.selfType) };
}

/** Passes every region in a type through `change`, also those that a function type inside it binds. */
export function mapRegions(type: Type, change: (region: Region) => Region): Type {
  const mapper: TypeMapper = { type: (part: Type): Type => mapParts(shallow(part), mapper), region: change };
  return mapper.type(type);
}

/** A signature as one call, or the body of a closure, sees it. Inference variables stay as they are. */
export function eraseBoundRegions(signature: Signature): Signature {
  const { boundRegions } = signature;
  if (boundRegions.length === 0) return signature;
  const mapper: TypeMapper = {
    type: (type: Type): Type => mapParts(type, mapper),
    region: (region: Region): Region =>
      region.kind === "parameter" && boundRegions.includes(region) ? ERASED_REGION : region,
  };
  return mapSignature(signature, mapper);
}

/** Every region that a type mentions, with repeats. */
export function regionsIn(type: Type): Region[] {
  const regions: Region[] = [];
  mapRegions(type, (region) => {
    regions.push(region);
    return region;
  });
  return regions;
}

export function parameterType(definition: TypeParameterDefinition): Type {
  return { kind: "parameter", definition };
}
