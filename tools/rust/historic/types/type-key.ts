/** Keys for maps: equal exactly when the types are, regions apart. */
import { settledMode } from "./traverse.ts";
import { type Evidence, type Instantiation, type Signature, shallow, type TraitReference, type Type } from "./type.ts";

export function typeKey(outer: Type): string {
  const type = shallow(outer);
  switch (type.kind) {
    case "integer":
    case "float":
      return type.name;
    case "slice":
      return `[${typeKey(type.element)}]`;
    case "array":
      return `[${type.mutability} ${typeKey(type.element)};${type.length}]`;
    case "pointer":
      return `${type.length ?? type.sigil} ${type.mutability} ${typeKey(type.target)}`;
    case "tuple":
      return `(${typesKey(type.elements)})`;
    case "record":
      return `{${type.fields.map((field) => `${field.mutability} ${field.name}:${typeKey(field.type)}`).join()}}`;
    case "adt":
      return `#${type.definition.id}<${typesKey(type.arguments)}>`;
    case "function":
      return `${type.isOnce ? "once " : ""}${type.sigil}:${type.bounds.join("+")} ${signatureKey(type.signature)}`;
    case "traitObject":
      return `#${type.trait.id}<${typesKey(type.arguments)}>:${type.bounds.join("+")}`;
    case "object":
      return `obj{${type.methods.map((method) => `${method.name} ${signatureKey(method.signature)}`).join()}}`;
    case "foreign":
    case "parameter":
      return `#${type.definition.id}`;
    case "variable":
      return `?${type.id}`;
    default:
      return type.kind;
  }
}

export function typesKey(types: Type[]): string {
  return types.map(typeKey).join();
}

export function sameType(left: Type, right: Type): boolean {
  return left === right || typeKey(left) === typeKey(right);
}

export function signatureKey(signature: Signature): string {
  const parameters = signature.parameters.map(({ mode, type }) => `${settledMode(mode)} ${typeKey(type)}`);
  if (signature.isVariadic) parameters.push("...");
  return `${signature.purity} ${signature.abi ?? "fn"}(${parameters.join()})->${typeKey(signature.result)}`;
}

export function referenceKey(reference: TraitReference): string {
  return `${typeKey(reference.selfType)}:#${reference.trait.id}<${typesKey(reference.arguments)}>`;
}

export function instantiationKey(instantiation: Instantiation): string {
  return `<${typesKey(instantiation.types)}|${instantiation.evidence.map(evidenceKey).join()}>`;
}

export function evidenceKey(evidence: Evidence): string {
  switch (evidence.kind) {
    case "impl":
      return `#${evidence.impl.id}${instantiationKey(evidence.instantiation)}`;
    case "bound":
      return `bound ${evidence.index}`;
    case "supertrait":
      return `${referenceKey(evidence.reference)} of ${evidenceKey(evidence.of)}`;
    case "object":
      return "object";
  }
}
