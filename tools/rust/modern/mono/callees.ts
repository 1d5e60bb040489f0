/** Finds out what a function item stands for, once its arguments are known. */
import { implTraitRef, signatureOf } from "../collect/collect.ts";
import { bug } from "../diagnostics/diagnostic.ts";
import { hasAttribute } from "../hir/attributes.ts";
import { findMember, implOf, traitOf } from "../hir/definitions.ts";
import type { FunctionDef, TraitDef, VariantDef } from "../hir/hir.ts";
import { layoutOf } from "../layout/layout.ts";
import { AlreadyReported, monomorphize, monomorphizeArgs } from "../layout/monomorphic.ts";
import type { Layout } from "../layout/shape.ts";
import { bodyInstance, type Instance, pointerShim } from "../lir/symbols.ts";
import { REVEAL_ALL, resolveMember } from "../traits/traits.ts";
import { type Context, query } from "../types/context.ts";
import { makeType, typeAt } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import type { GenericArgs, Type, TypeOf } from "../types/type.ts";
import { linkedFunction } from "./foreign.ts";

export type FunctionItem = TypeOf<"fnItem">;

export type Callee =
  | { kind: "body"; instance: Instance; tracksCaller: boolean }
  | { kind: "constructor"; variant: VariantDef }
  | { kind: "intrinsic"; name: string }
  /** A method of a trait object, or one that the compiler implements for a type such as a closure. */
  | { kind: "virtual" | "builtin"; method: FunctionDef; trait: TraitDef };

export function functionItem(def: FunctionDef, args: GenericArgs): FunctionItem {
  return asFunctionItem(makeType({ kind: "fnItem", def, args }));
}

export function asFunctionItem(type: Type): FunctionItem {
  return type.kind === "fnItem" ? type : bug(`\`${typeText(type)}\` is not a function`);
}

/** The attribute counts on a method and on its declaration in the trait. */
export const tracksCaller: (cx: Context, def: FunctionDef) => boolean = query((cx, def: FunctionDef): boolean => {
  if (hasAttribute(def, "track_caller")) return true;
  const impl = implOf(def);
  const trait = impl && implTraitRef(cx, impl)?.trait;
  const declaration = trait && findMember(trait, def.name, "value");
  return declaration ? hasAttribute(declaration, "track_caller") : false;
});

function bodyCallee(cx: Context, def: FunctionDef, args: GenericArgs): Callee {
  return { kind: "body", instance: bodyInstance(cx, def, args), tracksCaller: tracksCaller(cx, def) };
}

export const resolveCallee: (cx: Context, item: FunctionItem) => Callee = query((cx, item: FunctionItem): Callee => {
  const { def, args } = item;
  if (def.kind === "variant") return { kind: "constructor", variant: def };
  if (def.crate.isLibrary && (hasAttribute(def, "rustc_intrinsic") || def === cx.lang("drop_in_place"))) {
    return { kind: "intrinsic", name: def.name };
  }
  if (def.item().isForeign) return bodyCallee(cx, linkedFunction(cx, def), []);
  const trait = traitOf(def);
  if (!trait) return bodyCallee(cx, def, args);
  const found = resolveMember(cx, REVEAL_ALL, def, args);
  if (found && found.kind !== "item") return { kind: found.kind, method: def, trait };
  if (found?.def.kind === "function") return bodyCallee(cx, found.def, monomorphizeArgs(cx, found.args, []));
  if (cx.errorCount() > 0) throw new AlreadyReported();
  return bug(`no impl of \`${trait.name}\` gives \`${typeText(typeAt(args, 0))}\` the method \`${def.name}\``);
});

/** What a pointer to the function points to. */
export function addressedInstance(cx: Context, item: FunctionItem): Instance {
  const callee = resolveCallee(cx, item);
  return callee.kind === "body" && !callee.tracksCaller ? callee.instance : pointerShim(cx, item);
}

export interface SignatureLayout {
  inputs: Layout[];
  output: Layout;
}

/** Of a function item, function pointer or closure. */
export function signatureLayout(cx: Context, type: Type): SignatureLayout {
  if (type.kind === "closure") return signatureLayout(cx, type.signature);
  const args = type.kind === "fnItem" ? type.args : [];
  const { inputs, output } = type.kind === "fnPointer" ? type.signature : signatureOf(cx, asFunctionItem(type).def);
  const concrete = (part: Type): Layout => layoutOf(cx, monomorphize(cx, part, args));
  return { inputs: inputs.map(concrete), output: concrete(output) };
}
