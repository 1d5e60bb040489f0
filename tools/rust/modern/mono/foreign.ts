/** Does a linker's work for a function of an `extern` block: the program may export it, or our small C library have it. */
import { genericsOf, signatureOf } from "../collect/collect.ts";
import { unsupported } from "../diagnostics/diagnostic.ts";
import { findAttribute, hasAttribute } from "../hir/attributes.ts";
import type { FunctionDef } from "../hir/hir.ts";
import { monomorphize } from "../layout/monomorphic.ts";
import type { Context } from "../types/context.ts";
import type { Type } from "../types/type.ts";

function exportedName(def: FunctionDef): string | null {
  return findAttribute(def, "export_name")?.value ?? (hasAttribute(def, "no_mangle") ? def.name : null);
}

/** C tells neither bytes from characters nor constant pointers from others. */
function isPassedAlike(a: Type, b: Type): boolean {
  if (a.kind === "int" && b.kind === "int") return a.bits === b.bits && (a.signed === b.signed || a.bits === 64);
  return a === b || [a, b].every((type) => type.kind === "pointer" && type.target.kind === "int");
}

function hasSameSignature(cx: Context, declared: FunctionDef, defined: FunctionDef): boolean {
  if (genericsOf(cx, defined).params.length > 0 || declared.item().isVariadic) return false;
  const typesOf = (def: FunctionDef): Type[] => {
    const { inputs, output } = signatureOf(cx, def);
    return [output, ...inputs].map((type) => monomorphize(cx, type, []));
  };
  const [ours, theirs] = [typesOf(declared), typesOf(defined)];
  return ours.length === theirs.length && ours.every((type, index) => isPassedAlike(type, theirs[index] ?? type));
}

export function linkedFunction(cx: Context, declared: FunctionDef): FunctionDef {
  const symbol = findAttribute(declared, "link_name")?.value ?? declared.name;
  const exported = cx.definitions.filter(
    (def) => def.kind === "function" && def.item().body && exportedName(def) === symbol,
  );
  const bundled = cx.inherentImpls(cx.lang("c_library")).flatMap((impl) => impl.item().members);
  const defined = exported[0] ?? bundled.find(({ name }) => name === symbol);
  if (defined?.kind === "function" && hasSameSignature(cx, declared, defined)) return defined;
  return unsupported(`calling the foreign function \`${declared.name}\``, declared.span);
}
