import { genericsOf, implTraitRef, predicatesOf, requiresSizedSelf, typeOf } from "../collect/collect.ts";
import { unsupported } from "../diagnostics/diagnostic.ts";
import { describeKind, findMember } from "../hir/definitions.ts";
import type { AssociatedDef, ImplDef, TraitDef } from "../hir/hir.ts";
import { flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { HAS_ERROR, type TraitRef } from "../types/type.ts";
import { checkInherentCoherence, checkTraitCoherence } from "./coherence.ts";
import { constrainedParams, paramsIn } from "./constrained-params.ts";
import { compareMember } from "./members.ts";
import { checkSpecialTrait } from "./special-traits.ts";

/** A lifetime may stay open, unless an associated type uses it. */
function checkParamsConstrained(cx: Context, impl: ImplDef, traitRef: TraitRef | null): void {
  const header = traitRef?.args ?? [typeOf(cx, impl)];
  if (flagsOf(header) & HAS_ERROR) return;
  const constrained = constrainedParams(header, predicatesOf(cx, impl));
  const inAliases = paramsIn(
    impl
      .item()
      .members.filter(({ kind }) => kind === "alias")
      .map((alias) => typeOf(cx, alias)),
    true,
  );
  for (const param of genericsOf(cx, impl).params) {
    if (constrained.has(param) || (param.kind === "lifetime" && !inAliases.includes(param))) continue;
    const message = `the ${param.kind} parameter \`${param.name}\` is not constrained by the impl trait, self type, or predicates`;
    cx.error({ code: "E0207", span: param.span, message, label: `unconstrained ${param.kind} parameter` });
  }
}

function checkUnsafety(cx: Context, impl: ImplDef, trait: TraitDef): void {
  const { isUnsafe, isNegative, generics } = impl.item();
  const { span } = impl;
  if (isNegative || isUnsafe === trait.item().isUnsafe || generics.params.some(({ mayDangle }) => mayDangle)) return;
  if (isUnsafe) cx.error({ code: "E0199", span, message: `implementing the trait \`${trait.name}\` is not unsafe` });
  else
    cx.error({ code: "E0200", span, message: `the trait \`${trait.name}\` requires an \`unsafe impl\` declaration` });
}

function counterpart(owner: TraitDef | ImplDef, member: AssociatedDef): AssociatedDef | null {
  return findMember(owner, member.name, member.kind === "alias" ? "type" : "value");
}

function hasDefault(member: AssociatedDef): boolean {
  return (member.kind === "alias" ? member.item().type : member.item().body) !== null;
}

const NOT_IN_TRAIT = { function: "E0407", alias: "E0437", const: "E0438" };
const OF_OTHER_KIND = { function: "E0324", alias: "E0325", const: "E0323" };

function reportStrayMember(cx: Context, trait: TraitDef, member: AssociatedDef): void {
  const { name, span, kind } = member;
  if (cx.lacksMember(trait, name)) unsupported(`\`${trait.name}::${name}\``, span);
  const other = trait.item().members.find((each) => each.name === name);
  const subject = `${describeKind(member)} \`${name}\``;
  if (other)
    cx.error({
      code: OF_OTHER_KIND[kind],
      span,
      message: `${subject} is declared in \`${trait.name}\` as another kind of item`,
    });
  else cx.error({ code: NOT_IN_TRAIT[kind], span, message: `${subject} is not a member of trait \`${trait.name}\`` });
}

function checkMembers(cx: Context, impl: ImplDef, traitRef: TraitRef): void {
  const { trait } = traitRef;
  for (const member of impl.item().members) {
    const declared = counterpart(trait, member);
    if (declared?.kind === member.kind) compareMember(cx, traitRef, member, declared);
    else reportStrayMember(cx, trait, member);
    const first = counterpart(impl, member);
    if (first && first !== member) {
      const notes = [{ span: first.span, text: "previous definition here" }];
      cx.error({
        code: "E0201",
        span: member.span,
        message: `duplicate definitions with name \`${member.name}\``,
        notes,
      });
    }
  }
  const isUnsized = ["str", "slice", "dyn"].includes(typeOf(cx, impl).kind);
  const missing = trait
    .item()
    .members.filter(
      (member) => !hasDefault(member) && !counterpart(impl, member) && !(isUnsized && requiresSizedSelf(cx, member)),
    );
  if (missing.length === 0 || impl.item().isNegative) return;
  const names = missing.map(({ name }) => `\`${name}\``).join(", ");
  cx.error({
    code: "E0046",
    span: impl.span,
    message: `not all trait items implemented, missing: ${names}`,
    label: `missing ${names} in implementation`,
    notes: missing.map(({ name, span }) => ({ span, text: `\`${name}\` from trait` })),
  });
}

export function checkImpl(cx: Context, impl: ImplDef): void {
  const traitRef = implTraitRef(cx, impl);
  checkParamsConstrained(cx, impl, traitRef);
  // The library's crates extend each other's types, and the primitives.
  const isUsers = !impl.crate.isLibrary;
  if (!traitRef) {
    if (isUsers && !impl.item().trait) checkInherentCoherence(cx, impl);
    return;
  }
  checkUnsafety(cx, impl, traitRef.trait);
  if (isUsers) checkSpecialTrait(cx, impl, traitRef.trait);
  if (isUsers) checkTraitCoherence(cx, impl, traitRef);
  checkMembers(cx, impl, traitRef);
}
