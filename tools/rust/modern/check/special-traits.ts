/** The impls of traits to which the language gives a meaning. */
import { fieldTypesOf, predicatesOf, typeOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { hasAttribute } from "../hir/attributes.ts";
import type { ImplDef, TraitDef } from "../hir/hir.ts";
import { dropImplOf, isCopy, normalizeErasing, paramEnvFrom, paramEnvOf } from "../traits/traits.ts";
import type { Context } from "../types/context.ts";
import { substitute, substitutePredicate } from "../types/fold.ts";
import { predicateText } from "../types/print.ts";
import { HAS_ERROR } from "../types/type.ts";
import { unproved } from "./prover.ts";

function checkCopyImpl(cx: Context, impl: ImplDef): void {
  const self = typeOf(cx, impl);
  const { span } = impl.item().selfType;
  const message = "the trait `Copy` cannot be implemented for this type";
  if (self.kind !== "adt") {
    cx.error({ code: "E0206", span, message, label: "type is not a structure or enumeration" });
    return;
  }
  const env = paramEnvOf(cx, impl);
  const notes = self.def
    .item()
    .variants.flatMap((variant) =>
      fieldTypesOf(cx, variant).flatMap((field, index) =>
        isCopy(cx, env, normalizeErasing(cx, env, substitute(field, self.args)))
          ? []
          : [{ span: at(variant.item().fields, index).span, text: "this field does not implement `Copy`" }],
      ),
    );
  if (notes.length > 0) cx.error({ code: "E0204", span, message, notes });
  else if (dropImplOf(cx, self.def))
    cx.error({ code: "E0184", span, message: `${message}; the type has a destructor` });
}

/** A destructor must apply to every instance of its type, since drops are inserted without looking at bounds. */
function checkDropImpl(cx: Context, impl: ImplDef): void {
  const self = typeOf(cx, impl);
  if (self.kind !== "adt" || self.def.crate !== impl.crate) {
    cx.error({
      code: "E0120",
      span: impl.item().selfType.span,
      message: "the `Drop` trait may only be implemented for local structs, enums, and unions",
    });
    return;
  }
  const isGeneral = self.args.every((arg) => arg.kind === "param" || (arg.kind === "region" && arg.sort === "param"));
  if (!isGeneral || new Set(self.args).size < self.args.length) {
    cx.error({ code: "E0366", span: impl.span, message: "`Drop` impls cannot be specialized" });
    return;
  }
  const env = paramEnvFrom(
    cx,
    predicatesOf(cx, self.def).map((predicate) => substitutePredicate(predicate, self.args)),
  );
  for (const predicate of predicatesOf(cx, impl)) {
    if (unproved(cx, env, (prover) => prover.require(predicate, predicate.span)).errors.length === 0) continue;
    const message = `\`Drop\` impl requires \`${predicateText(predicate)}\` but the ${self.def.item().keyword} it is implemented for does not`;
    cx.error({ code: "E0367", span: predicate.span, message });
  }
}

export function checkSpecialTrait(cx: Context, impl: ImplDef, trait: TraitDef): void {
  const { span } = impl;
  if (!trait.crate.isLibrary || typeOf(cx, impl).flags & HAS_ERROR) return;
  if (trait === cx.lang("copy")) checkCopyImpl(cx, impl);
  if (trait === cx.lang("drop")) checkDropImpl(cx, impl);
  if (trait === cx.lang("sized"))
    cx.error({ code: "E0322", span, message: "explicit impls for the `Sized` trait are not permitted" });
  if (hasAttribute(trait, "rustc_paren_sugar"))
    cx.error({ code: "E0183", span, message: `manual implementations of \`${trait.name}\` are experimental` });
}
