/** An `impl Trait` or the future of an `async fn` may not hold itself by value, even by way of other functions. */
import { fieldTypesOf } from "../collect/collect.ts";
import type { Definition, OpaqueDef } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { substitute } from "../types/fold.ts";
import type { Type } from "../types/type.ts";

/** Far more than any real type has. A type that grows with each step would otherwise keep the search going. */
const MOST_TYPES = 2000;

function partsOf(cx: Context, type: Type): readonly Type[] {
  switch (type.kind) {
    case "opaque": {
      const hidden = cx.hiddenType(type.def);
      return hidden ? [substitute(hidden, type.args)] : [];
    }
    case "coroutine":
      return [type.upvars, ...(cx.coroutineWitnesses(type.def) ?? []).map((witness) => substitute(witness, type.args))];
    case "closure":
      return [type.upvars];
    case "adt":
      return type.def
        .item()
        .variants.flatMap((variant) => fieldTypesOf(cx, variant).map((field) => substitute(field, type.args)));
    case "tuple":
      return type.elements;
    default:
      return type.kind === "array" ? [type.element] : [];
  }
}

/** Within its own function an opaque type was replaced by the hidden one, so the search may meet either again. */
function holdsItself(cx: Context, def: OpaqueDef, hidden: Type): boolean {
  const reached = new Set(partsOf(cx, hidden));
  for (const type of reached) {
    const own: Definition | null = hidden.kind === "coroutine" ? hidden.def : null;
    if ((type.kind === "opaque" || type.kind === "coroutine") && (type.def === def || type.def === own)) return true;
    if (reached.size < MOST_TYPES) for (const part of partsOf(cx, type)) reached.add(part);
  }
  return false;
}

export function checkOpaqueIsFinite(cx: Context, def: OpaqueDef): void {
  const hidden = cx.hiddenType(def);
  if (!hidden || !holdsItself(cx, def, hidden)) return;
  if (hidden.kind === "coroutine") {
    const span = def.item().isAsyncFunction && def.parent ? def.parent.span : hidden.def.span;
    const help = "put the recursive call behind a pointer, as in `Box::pin(call()).await`";
    cx.error({ code: "E0733", span, message: "recursion in an async fn requires boxing", help });
  } else {
    cx.error({ code: "E0720", span: def.span, message: "cannot resolve opaque type", label: "recursive opaque type" });
  }
}
