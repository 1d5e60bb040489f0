/** The one place that knows which types and regions a type is made of. */
import type { ArgumentMode } from "../syntax/ast.ts";
import { type ModeVariable, type Region, type Signature, shallow, type Type } from "./type.ts";

export interface TypeMapper {
  type: (type: Type) => Type;
  region?: (region: Region) => Region;
}

/** Gives `items` itself when nothing changes, so that unchanged types keep their identity and their cached facts. */
function mapShared<Item>(items: Item[], change: (item: Item) => Item): Item[] {
  let changed: Item[] | null = null;
  for (const [index, item] of items.entries()) {
    const result = change(item);
    if (result === item) continue;
    changed ??= [...items];
    changed[index] = result;
  }
  return changed ?? items;
}

/** Rebuilds a type from its direct parts, each passed through `mapper`. */
export function mapParts(type: Type, mapper: TypeMapper): Type {
  switch (type.kind) {
    case "slice":
    case "array": {
      const element = mapper.type(type.element);
      return element === type.element ? type : { ...type, element };
    }
    case "pointer": {
      const region = type.sigil === "borrowed" ? mapRegion(type.region, mapper) : type.region;
      const target = mapper.type(type.target);
      return target === type.target && region === type.region ? type : { ...type, region, target };
    }
    case "tuple": {
      const elements = mapShared(type.elements, mapper.type);
      return elements === type.elements ? type : { ...type, elements };
    }
    case "record": {
      const fields = mapShared(type.fields, (field) => withMappedType(field, mapper));
      return fields === type.fields ? type : { ...type, fields };
    }
    case "adt":
    case "traitObject":
      return mapArguments(type, mapper);
    case "function": {
      const region = mapRegion(type.region, mapper);
      const signature = mapSignature(type.signature, mapper);
      return signature === type.signature && region === type.region ? type : { ...type, region, signature };
    }
    case "object": {
      const methods = mapShared(type.methods, (method) => {
        const signature = mapSignature(method.signature, mapper);
        return signature === method.signature ? method : { ...method, signature };
      });
      return methods === type.methods ? type : { ...type, methods };
    }
    default:
      return type;
  }
}

export function mapSignature(signature: Signature, mapper: TypeMapper): Signature {
  const parameters = mapShared(signature.parameters, (parameter) => withMappedType(parameter, mapper));
  const result = mapper.type(signature.result);
  if (parameters === signature.parameters && result === signature.result) return signature;
  return { ...signature, parameters, result };
}

export function mapArguments<Applied extends { regions: Region[]; arguments: Type[] }>(
  applied: Applied,
  mapper: TypeMapper,
): Applied {
  const regions = mapper.region ? mapShared(applied.regions, mapper.region) : applied.regions;
  const types = mapShared(applied.arguments, mapper.type);
  return regions === applied.regions && types === applied.arguments
    ? applied
    : { ...applied, regions, arguments: types };
}

function mapRegion(region: Region, mapper: TypeMapper): Region {
  return mapper.region ? mapper.region(region) : region;
}

function withMappedType<Holder extends { type: Type }>(holder: Holder, mapper: TypeMapper): Holder {
  const type = mapper.type(holder.type);
  return type === holder.type ? holder : { ...holder, type };
}

/** The types written directly inside a type. The fields of a struct or enum are not among them. */
export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case "slice":
    case "array":
      return [type.element];
    case "pointer":
      return [type.target];
    case "tuple":
      return type.elements;
    case "record":
      return type.fields.map((field) => field.type);
    case "adt":
    case "traitObject":
      return type.arguments;
    case "function":
      return typesInSignature(type.signature);
    case "object":
      return type.methods.flatMap((method) => typesInSignature(method.signature));
    default:
      return [];
  }
}

export function typesInSignature(signature: Signature): Type[] {
  return [...signature.parameters.map((parameter) => parameter.type), signature.result];
}

/** Whether `test` holds for the type or for any type written inside it. Settled variables are looked through. */
export function someType(type: Type, test: (part: Type) => boolean): boolean {
  const current = shallow(type);
  return test(current) || partsOf(current).some((part) => someType(part, test));
}

/** A mode with its settled variables looked through; null while it is still open. */
export function settledMode(mode: ArgumentMode | ModeVariable): ArgumentMode | null {
  let current: ArgumentMode | ModeVariable | null = mode;
  while (current !== null && typeof current !== "string") current = current.binding;
  return current;
}
