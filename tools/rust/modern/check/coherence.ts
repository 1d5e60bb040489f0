/** Only one impl may apply to a type, whatever other crates add. */
import { supertraitsOf, typeOf } from "../collect/collect.ts";
import { findMember } from "../hir/definitions.ts";
import type { ImplDef } from "../hir/hir.ts";
import { implsOverlap, orphanViolation, uncoveredParameter } from "../traits/traits.ts";
import type { Context } from "../types/context.ts";
import { headOf } from "../types/head.ts";
import { traitRefText, typeText } from "../types/print.ts";
import { HAS_ERROR, type TraitRef, type Type } from "../types/type.ts";

/** Each pair is reported once, at the later of the two. */
function precedes(cx: Context, other: ImplDef, impl: ImplDef): boolean {
  if (other.crate !== impl.crate) return true;
  // A derived impl counts as coming after those that are written out.
  const isDerived = (def: ImplDef): boolean => def.attributes().some(({ name }) => name === "automatically_derived");
  if (isDerived(other) !== isDerived(impl)) return isDerived(impl);
  return cx.definitions.indexOf(other) < cx.definitions.indexOf(impl);
}

function checkOrphanRule(cx: Context, impl: ImplDef, traitRef: TraitRef): boolean {
  const code = orphanViolation(cx, impl);
  if (code === "E0117") {
    const message =
      "only traits defined in the current crate can be implemented for types defined outside of the crate";
    cx.error({
      code,
      span: impl.span,
      message,
      help: "define a trait of your own, or wrap the type in a struct of your own",
    });
  } else if (code) {
    const param = uncoveredParameter(traitRef.args);
    const message = `type parameter \`${param ? typeText(param) : "T"}\` must be used as the type parameter for some local type`;
    cx.error({ code, span: param?.kind === "param" ? param.param.span : impl.span, message });
  }
  return code === null;
}

export function checkTraitCoherence(cx: Context, impl: ImplDef, traitRef: TraitRef): void {
  const { trait } = traitRef;
  const { span } = impl;
  const self = typeOf(cx, impl);
  if (!checkOrphanRule(cx, impl, traitRef)) return;
  if (trait.item().isAuto && self.kind !== "adt") {
    cx.error({
      code: "E0321",
      span,
      message: `\`${trait.name}\` can only be implemented for a struct or enum, not \`${typeText(self)}\``,
    });
  }
  const implied =
    self.kind === "dyn" && self.principal
      ? supertraitsOf(cx, { ...self.principal, args: [self, ...self.principal.args] })
      : [];
  if (implied.some((each) => each.trait === trait)) {
    cx.error({
      code: "E0371",
      span,
      message: `the object type \`${typeText(self)}\` automatically implements the trait \`${trait.name}\``,
    });
  }
  const head = headOf(self);
  const other = cx
    .traitImpls(trait, head === "other" ? null : head)
    .find((each) => precedes(cx, each, impl) && implsOverlap(cx, each, impl));
  if (!other) return;
  const message = `conflicting implementations of trait \`${traitRefText(traitRef)}\` for type \`${typeText(self)}\``;
  const help = other.crate.isLibrary ? { help: "the standard library has an impl that covers this type too" } : {};
  cx.error({
    code: "E0119",
    span,
    message,
    label: "conflicting implementation",
    notes: [{ span: other.span, text: "first implementation here" }],
    ...help,
  });
}

function checkInherentOwner(cx: Context, impl: ImplDef, self: Type): boolean {
  const { span } = impl;
  const owner = self.kind === "adt" ? self.def : self.kind === "dyn" ? self.principal?.trait : null;
  if (owner?.crate === impl.crate) return true;
  const help = "define a trait with these methods, and implement it for the type";
  if (owner)
    cx.error({
      code: "E0116",
      span,
      message: "cannot define inherent `impl` for a type outside of the crate where the type is defined",
      help,
    });
  else if (self.kind === "dyn")
    cx.error({ code: "E0785", span, message: "cannot define inherent `impl` for a dyn auto trait" });
  else if (headOf(self) === "other")
    cx.error({ code: "E0118", span, message: "no nominal type found for inherent implementation", help });
  else cx.error({ code: "E0390", span, message: "cannot define inherent `impl` for primitive types", help });
  return false;
}

export function checkInherentCoherence(cx: Context, impl: ImplDef): void {
  const self = typeOf(cx, impl);
  const head = headOf(self);
  if (!head || self.flags & HAS_ERROR || !checkInherentOwner(cx, impl, self)) return;
  for (const member of impl.item().members) {
    const { name } = member;
    if (member.kind === "alias")
      cx.error({ code: "E0658", span: member.span, message: "inherent associated types are unstable" });
    for (const other of cx.inherentImpls(head)) {
      const twin = findMember(other, name, "value");
      if (!twin || twin === member || (other !== impl && !(precedes(cx, impl, other) && implsOverlap(cx, impl, other))))
        continue;
      const notes = [{ span: twin.span, text: `other definition for \`${name}\`` }];
      cx.error({ code: "E0592", span: member.span, message: `duplicate definitions with name \`${name}\``, notes });
    }
  }
}
