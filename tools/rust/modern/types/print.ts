/** Types and predicates as rustc's messages spell them. */
import { locate } from "../../common/span.ts";
import type { Definition } from "../hir/hir.ts";
import { typeAt, UNIT } from "./intern.ts";
import type { DynData, GenericArg, GenericArgs, Predicate, Region, Signature, TraitRef, Type } from "./type.ts";

export function regionText(region: Region): string {
  if (region.sort === "static") return "'static";
  return region.sort === "param" || region.sort === "bound" ? region.param.name : "'_";
}

function argText(arg: GenericArg): string {
  return arg.kind === "region" ? regionText(arg) : typeText(arg);
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(", ")}>` : "";
}

function argsText(args: GenericArgs): string {
  return angled(args.map(argText));
}

function returnText(output: Type): string {
  return output === UNIT ? "" : ` -> ${typeText(output)}`;
}

export function signatureText(signature: Signature): string {
  const abi = signature.abi === "Rust" ? "" : `extern "${signature.abi}" `;
  const inputs = [...signature.inputs.map(typeText), ...(signature.isVariadic ? ["..."] : [])];
  return `${signature.isUnsafe ? "unsafe " : ""}${abi}fn(${inputs.join(", ")})${returnText(signature.output)}`;
}

function isFnTrait(trait: Definition): boolean {
  return trait.crate.isLibrary && /^(Async)?Fn(Mut|Once)?$/.test(trait.name);
}

/** `args` leave out `Self`. */
function boundText(trait: Definition, args: GenericArgs, projections: DynData["projections"] = []): string {
  const [inputs] = args;
  if (isFnTrait(trait) && inputs?.kind === "tuple") {
    return `${trait.name}(${inputs.elements.map(typeText).join(", ")})${returnText(projections[0]?.type ?? UNIT)}`;
  }
  const constraints = projections.map(({ def, type }) => `${def.name} = ${typeText(type)}`);
  return `${trait.name}${angled([...args.map(argText), ...constraints])}`;
}

function dynText(type: DynData): string {
  const principal = type.principal ? [boundText(type.principal.trait, type.principal.args, type.projections)] : [];
  return `dyn ${[...principal, ...type.autoTraits.map((trait) => trait.name)].join(" + ")}`;
}

function pointeeText(target: Type): string {
  const hasPlus = target.kind === "dyn" && target.autoTraits.length + (target.principal ? 1 : 0) > 1;
  return hasPlus ? `(${typeText(target)})` : typeText(target);
}

function placeText(def: Definition): string {
  const { file, line, column } = locate(def.span);
  return `${file}:${line}:${column}`;
}

function projectionText(def: Definition, args: GenericArgs): string {
  const trait = def.parent?.kind === "trait" ? def.parent : null;
  const count = trait?.item().generics.params.length ?? 1;
  const traitText = trait ? boundText(trait, args.slice(1, count)) : "_";
  return `<${typeText(typeAt(args, 0))} as ${traitText}>::${def.name}${argsText(args.slice(count))}`;
}

export function typeText(type: Type): string {
  switch (type.kind) {
    case "bool":
    case "char":
    case "str":
      return type.kind;
    case "never":
      return "!";
    case "error":
      return "{type error}";
    case "int":
    case "float":
      return type.name;
    case "adt": {
      const params = type.def.item().generics.params;
      const isLibraryDefault = (arg: GenericArg, index: number): boolean =>
        Boolean(params[index]?.default) && arg.kind === "adt" && arg.def.name === "RandomState";
      return `${type.def.name}${argsText(type.args.filter((arg, index) => !isLibraryDefault(arg, index)))}`;
    }
    case "ref": {
      const region = regionText(type.region);
      return `&${region === "'_" ? "" : `${region} `}${type.mutable ? "mut " : ""}${pointeeText(type.target)}`;
    }
    case "pointer":
      return `*${type.mutable ? "mut" : "const"} ${pointeeText(type.target)}`;
    case "array":
      return `[${typeText(type.element)}; ${typeText(type.length)}]`;
    case "slice":
      return `[${typeText(type.element)}]`;
    case "tuple":
      return `(${type.elements.map(typeText).join(", ")}${type.elements.length === 1 ? "," : ""})`;
    case "fnItem":
      return `fn item {${type.def.name}}`;
    case "fnPointer":
      return signatureText(type.signature);
    case "dyn":
      return dynText(type);
    case "closure":
      return `{closure@${placeText(type.def)}}`;
    case "coroutine":
      return `{async block@${placeText(type.def)}}`;
    case "projection":
      return projectionText(type.def, type.args);
    case "opaque": {
      const names = type.def
        .item()
        .bounds.flatMap((bound) => (bound.kind === "trait" ? [bound.path.segments.at(-1)?.name] : []));
      return `impl ${names.join(" + ")}`;
    }
    case "param":
      return type.param.name;
    case "infer":
      return { general: "_", int: "{integer}", float: "{float}" }[type.sort];
    case "const":
      return String(type.value);
  }
}

/** The trait without its self type, such as `Add<u8>`. An argument that repeats a default of `Self` is left out. */
export function traitRefText({ trait, args }: TraitRef): string {
  const params = trait.item().generics.params;
  return boundText(
    trait,
    args.filter((arg, index) => index > 0 && !(params[index]?.default && arg === args[0])),
  );
}

export function predicateText(predicate: Predicate): string {
  switch (predicate.kind) {
    case "trait":
      return `${typeText(typeAt(predicate.args, 0))}: ${traitRefText(predicate)}`;
    case "projection":
      return `${projectionText(predicate.def, predicate.args)} == ${typeText(predicate.type)}`;
    case "typeOutlives":
      return `${typeText(predicate.type)}: ${regionText(predicate.region)}`;
    case "regionOutlives":
      return `${regionText(predicate.longer)}: ${regionText(predicate.shorter)}`;
  }
}

/** A count with its noun, such as "1 argument" or "2 arguments". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
