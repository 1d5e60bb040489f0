/** Checks the variables of one pattern. */
import type { ParamEnv } from "../../infer/infer.ts";
import { isDenied } from "../../lints/levels.ts";
import { somePattern, subpatternsOf, type TypedPattern, type TypedPatternOf } from "../../patterns/typed-pattern.ts";
import { isCopy } from "../../traits/traits.ts";
import type { Context } from "../../types/context.ts";
import type { Type } from "../../types/type.ts";

type Binding = TypedPatternOf<"binding">;

export function checkBindings(cx: Context, env: ParamEnv, pattern: TypedPattern, isRefutable: boolean): void {
  if (pattern.kind === "binding") {
    if (pattern.subpattern) checkOverlap(cx, env, pattern, pattern.subpattern);
    else checkVariantName(cx, pattern, isRefutable);
  }
  for (const child of subpatternsOf(pattern)) checkBindings(cx, env, child, isRefutable);
}

function peelReferences(type: Type): Type {
  return type.kind === "ref" ? peelReferences(type.target) : type;
}

function checkVariantName(cx: Context, { local, mode, type, span }: Binding, isRefutable: boolean): void {
  const matched = peelReferences(type);
  if (mode !== "move" || local.mutable || matched.kind !== "adt" || matched.def.item().keyword !== "enum") return;
  const { name } = local;
  const isVariant = matched.def
    .item()
    .variants.some((variant) => variant.name === name && variant.item().shape === "unit");
  if (!isVariant || !isDenied(cx.lintScopes, "bindings_with_variant_name", span)) return;
  const enumName = matched.def.name;
  cx.error({
    code: "E0170",
    message: `pattern binding \`${name}\` is named the same as one of the variants of the type \`${enumName}\``,
    span,
    help: isRefutable ? `to match on the variant, qualify the path: \`${enumName}::${name}\`` : undefined,
  });
}

/** In `outer @ subpattern`, the variables inside refer to parts of what `outer` refers to. */
function checkOverlap(cx: Context, env: ParamEnv, outer: Binding, subpattern: TypedPattern): void {
  const moves = (binding: Binding): boolean => binding.mode === "move" && !isCopy(cx, env, binding.type);
  const hasInner = (test: (inner: Binding) => boolean): boolean =>
    somePattern(subpattern, (inner) => inner.kind === "binding" && test(inner));
  const { mode, span } = outer;
  const report = (message: string): void => cx.error({ code: null, message, span });
  if (mode === "move") {
    if (moves(outer) && hasInner((inner) => inner.mode !== "move")) {
      cx.error({
        code: null,
        message: "borrow of moved value",
        span,
        label: `value moved into \`${outer.local.name}\` here`,
      });
    }
  } else if (mode === "refMut" && hasInner((inner) => inner.mode === "refMut")) {
    report("cannot borrow value as mutable more than once at a time");
  } else if (hasInner((inner) => inner.mode !== "move" && inner.mode !== mode)) {
    const [wanted, held] = mode === "ref" ? ["mutable", "immutable"] : ["immutable", "mutable"];
    report(`cannot borrow value as ${wanted} because it is also borrowed as ${held}`);
  } else if (hasInner(moves)) report("cannot move out of value because it is borrowed");
}
