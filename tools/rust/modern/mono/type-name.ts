/** Types as `std::any::type_name` spells them: by the full paths of their definitions. */
import { defaultOf, genericsOf, identityArgs, implTraitRef, typeOf } from "../collect/collect.ts";
import type { Definition, GenericParam } from "../hir/hir.ts";
import { monomorphize, monomorphizeArgs } from "../layout/monomorphic.ts";
import type { Context } from "../types/context.ts";
import { UNIT } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { DynData, GenericArg, GenericArgs, Signature, Type } from "../types/type.ts";
import { realPath } from "./real-paths.ts";

export function typeName(cx: Context, type: Type): string {
  switch (type.kind) {
    case "adt":
    case "fnItem":
    case "closure":
    case "coroutine":
      return pathName(cx, type.def, type.args);
    case "ref":
      return `&${type.mutable ? "mut " : ""}${typeName(cx, type.target)}`;
    case "pointer":
      return `*${type.mutable ? "mut" : "const"} ${typeName(cx, type.target)}`;
    case "array":
      return `[${typeName(cx, type.element)}; ${typeText(type.length)}]`;
    case "slice":
      return `[${typeName(cx, type.element)}]`;
    case "tuple":
      return `(${listName(cx, type.elements)}${type.elements.length === 1 ? "," : ""})`;
    case "fnPointer":
      return signatureName(cx, type.signature);
    case "dyn":
      return dynName(cx, type);
    default:
      return typeText(type);
  }
}

function listName(cx: Context, types: readonly Type[]): string {
  return types.map((type) => typeName(cx, type)).join(", ");
}

function returnName(cx: Context, output: Type): string {
  return output === UNIT ? "" : ` -> ${typeName(cx, output)}`;
}

function signatureName(cx: Context, { isUnsafe, abi, inputs, output }: Signature): string {
  const qualifiers = `${isUnsafe ? "unsafe " : ""}${abi === "Rust" ? "" : `extern "${abi}" `}`;
  return `${qualifiers}fn(${listName(cx, inputs)})${returnName(cx, output)}`;
}

function dynName(cx: Context, { principal, projections, autoTraits }: DynData): string {
  const bounds = autoTraits.map((trait) => plainPath(cx, trait, [])).sort();
  if (principal) {
    const path = plainPath(cx, principal.trait, []);
    const [inputs] = principal.args;
    if (principal.trait.crate.isLibrary && principal.trait.name.startsWith("Fn") && inputs?.kind === "tuple") {
      bounds.unshift(`${path}(${listName(cx, inputs.elements)})${returnName(cx, projections[0]?.type ?? UNIT)}`);
    } else {
      const constraints = projections.map(({ def, type }) => `${def.name} = ${typeName(cx, type)}`);
      bounds.unshift(
        `${path}${angled([...ownArgNames(cx, principal.trait, [UNIT, ...principal.args]), ...constraints])}`,
      );
    }
  }
  return `dyn ${bounds.join(" + ")}`;
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(", ")}>` : "";
}

function argName(cx: Context, param: GenericParam, arg: GenericArg): string {
  if (arg.kind === "region") return "'_";
  if (arg.kind !== "const" || param.constType?.kind !== "path") return typeName(cx, arg);
  const { path } = param.constType;
  const primitive = path.kind === "resolved" && path.resolution.kind === "primitive" ? path.resolution.name : null;
  if (primitive === "bool") return String(arg.value === 1n);
  return primitive === "char" ? `'${String.fromCodePoint(Number(arg.value))}'` : String(arg.value);
}

/** Leaves out `Self`, and the last arguments for as long as they are the defaults. */
function ownArgNames(cx: Context, def: Definition, args: GenericArgs): string[] {
  const { params, parentCount } = genericsOf(cx, def);
  const own = params.flatMap((param, index) => {
    const arg = args[index];
    return arg && index >= parentCount && param.origin !== "self" ? [{ param, arg }] : [];
  });
  for (let last = own.at(-1); last?.param.default; last = own.at(-1)) {
    if (monomorphize(cx, defaultOf(cx, last.param), args) !== last.arg) break;
    own.pop();
  }
  return own.map(({ param, arg }) => argName(cx, param, arg));
}

function pathName(cx: Context, def: Definition, args: GenericArgs): string {
  const hasOwnArgs = def.kind === "adt" || def.kind === "function" || def.kind === "trait";
  return `${plainPath(cx, def, args)}${hasOwnArgs ? angled(ownArgNames(cx, def, args)) : ""}`;
}

function plainPath(cx: Context, def: Definition, args: GenericArgs): string {
  const { parent } = def;
  if (!parent) return def.crate.name;
  if (def.kind === "variant" && parent.kind === "adt" && parent.item().keyword !== "enum") {
    return pathName(cx, parent, args);
  }
  if (def.kind === "impl") {
    const self = typeName(cx, monomorphize(cx, typeOf(cx, def), args));
    const implemented = implTraitRef(cx, def);
    const isPrimitive = def.crate.isLibrary && typeOf(cx, def).kind !== "adt";
    if (!implemented) return isPrimitive ? `${plainPath(cx, parent, [])}::<impl ${typeText(typeOf(cx, def))}>` : self;
    return `<${self} as ${pathName(cx, implemented.trait, monomorphizeArgs(cx, implemented.args, args))}>`;
  }
  if (parent.kind === "trait" && args[0] && args[0].kind !== "region") {
    return `<${typeName(cx, args[0])} as ${pathName(cx, parent, args)}>::${def.name}`;
  }
  // An item inside a function shares none of its arguments, so the function is named with its own parameters.
  const inherits = genericsOf(cx, def).parentCount > 0;
  const outer =
    parent.kind === "module"
      ? plainPath(cx, parent, [])
      : pathName(cx, parent, inherits ? args : identityArgs(cx, parent));
  if (def.kind === "variant") return `${outer}::${def.name}::{{constructor}}`;
  if (def.crate.isLibrary && (def.kind === "adt" || def.kind === "trait")) return realPath(outer, def.name);
  return `${outer}::${def.kind === "closure" ? "{{closure}}" : def.name}`;
}
