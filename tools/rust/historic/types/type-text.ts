/** Types as an author of the edition would write them, for messages. */
import type { Edition } from "../editions/edition.ts";
import type { ArgumentMode, Mutability, PointerSigil } from "../syntax/ast.ts";
import { defaultMode } from "./default-mode.ts";
import { settledMode } from "./traverse.ts";
import {
  type BuiltinBound,
  type FunctionType,
  type ParameterType,
  type PointerType,
  type Region,
  type Signature,
  shallow,
  type TraitReference,
  type Type,
} from "./type.ts";

const SIGILS: Record<PointerSigil, string> = { owned: "~", managed: "@", borrowed: "&", raw: "*" };

const MODES: Record<ArgumentMode, string> = {
  reference: "&&",
  value: "++",
  mutableReference: "&",
  move: "-",
  copy: "+",
  owned: "",
};

export function typeText(outer: Type, edition: Edition): string {
  const type = shallow(outer);
  switch (type.kind) {
    case "unit":
      return "()";
    case "never":
      return "!";
    case "bool":
    case "char":
    case "str":
      return type.kind;
    case "integer":
    case "float":
      return type.name;
    case "slice":
      return `[${typeText(type.element, edition)}]`;
    case "array": {
      const element = mutabilityText(type.mutability, edition) + typeText(type.element, edition);
      return edition.declarations.hasImplicitStorage ? `[${element}]/${type.length}` : `[${element}, ..${type.length}]`;
    }
    case "pointer":
      return pointerText(type, edition);
    case "tuple":
      return `(${listText(type.elements, edition)}${type.elements.length === 1 ? "," : ""})`;
    case "record": {
      const fields = type.fields.map(
        (field) => `${mutabilityText(field.mutability, edition)}${field.name}: ${typeText(field.type, edition)}`,
      );
      return `{${fields.join(", ")}}`;
    }
    case "adt":
      return appliedText(type.definition.name, type.arguments, edition);
    case "function":
      return functionText(type, edition);
    case "traitObject":
      return appliedText(type.trait.name, type.arguments, edition) + boundsText(type.bounds, edition);
    case "object":
      return `obj {${type.methods.map(({ name, signature }) => ` fn ${name}${signatureText(signature, edition)};`).join("")} }`;
    case "foreign":
    case "parameter":
      return type.definition.name;
    case "variable":
      return type.restriction ? `{${type.restriction}}` : "_";
  }
}

/** The trait with its arguments, without the type that implements it. */
export function traitText(reference: TraitReference, edition: Edition): string {
  return appliedText(reference.trait.name, reference.arguments, edition);
}

export function builtinBoundText(bound: BuiltinBound, edition: Edition): string {
  if (edition.declarations.spelling.trait === "interface") return bound;
  return bound === "static" ? "'static" : bound.charAt(0).toUpperCase() + bound.slice(1);
}

/** The parameters in parentheses, and the result. */
export function signatureText(signature: Signature, edition: Edition): string {
  return `(${parametersText(signature, edition)})${resultText(signature, edition)}`;
}

function listText(types: Type[], edition: Edition): string {
  return types.map((type) => typeText(type, edition)).join(edition.declarations.spelling.separator);
}

function appliedText(name: string, types: Type[], edition: Edition): string {
  return types.length === 0 ? name : `${name}<${listText(types, edition)}>`;
}

function abiText(abi: string, { declarations, typing }: Edition): string {
  if (declarations.marksForeignFunctions) return `extern "${abi}" `;
  return typing.subtyping.comparesAbi ? `#[abi = "${abi}"] ` : "";
}

function mutabilityText(mutability: Mutability, edition: Edition): string {
  if (mutability === "immutable") return "";
  return mutability === "const" ? "const " : `${edition.declarations.spelling.mutable} `;
}

function regionText(region: Region, edition: Edition): string {
  const name = region.kind === "static" ? "static" : region.kind === "parameter" ? region.name : null;
  if (name === null) return "";
  return edition.declarations.spelling.regions === "ticked" ? `'${name} ` : `${name}.`;
}

function boundsText(bounds: BuiltinBound[], edition: Edition): string {
  if (bounds.length === 0 || edition.declarations.spelling.trait === "interface") return "";
  return `:${bounds.map((bound) => builtinBoundText(bound, edition)).join("+")}`;
}

function pointerText(type: PointerType, edition: Edition): string {
  const { hasImplicitStorage, spelling } = edition.declarations;
  const target = shallow(type.target);
  const sigil = SIGILS[type.sigil];
  const mutability = mutabilityText(type.mutability, edition);
  if (hasImplicitStorage && target.kind === "traitObject") return typeText(target, edition);
  if (type.length !== undefined) return `str/${type.length}`;
  if (hasImplicitStorage && target.kind === "str") return type.sigil === "owned" ? "str" : `str/${sigil}`;
  if (hasImplicitStorage && target.kind === "slice") {
    const vector = `[${mutability}${typeText(target.element, edition)}]`;
    return type.sigil === "owned" && spelling.ownedVector === "[T]" ? vector : sigil + vector;
  }
  const region = type.sigil === "borrowed" ? regionText(type.region, edition) : "";
  return sigil + region + mutability + typeText(target, edition);
}

function functionText(type: FunctionType, edition: Edition): string {
  const { signature } = type;
  const keyword = edition.declarations.spelling.functions[type.sigil];
  const purity = signature.purity === "impure" ? "" : `${signature.purity} `;
  const abi = signature.abi === null ? "" : abiText(signature.abi, edition);
  const parameters = parametersText(signature, edition);
  const head = keyword === "||" ? `${type.isOnce ? "once " : ""}|${parameters}|` : `${keyword}(${parameters})`;
  return purity + abi + head + boundsText(type.bounds, edition) + resultText(signature, edition);
}

function parametersText(signature: Signature, edition: Edition): string {
  const parameters = signature.parameters.map((parameter) => parameterText(parameter, edition));
  return [...parameters, ...(signature.isVariadic ? ["..."] : [])].join(", ");
}

function parameterText(parameter: ParameterType, edition: Edition): string {
  const mode = settledMode(parameter.mode);
  const isImplied = mode === null || mode === defaultMode(parameter.type, edition);
  return (isImplied ? "" : MODES[mode]) + typeText(parameter.type, edition);
}

function resultText(signature: Signature, edition: Edition): string {
  return shallow(signature.result).kind === "unit" ? "" : ` -> ${typeText(signature.result, edition)}`;
}
