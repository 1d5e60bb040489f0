/** The wording of E0277, which a trait can choose for itself. */
import { genericsOf } from "../collect/collect.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { findAttribute } from "../hir/attributes.ts";
import type { TraitDef } from "../hir/hir.ts";
import { type Infer, resolve } from "../infer/infer.ts";
import type { Context } from "../types/context.ts";
import { refType, typeAt } from "../types/intern.ts";
import { predicateText, traitRefText, typeText } from "../types/print.ts";
import type { PredicateOf, Type } from "../types/type.ts";
import { evaluate } from "./ask.ts";
import { type Obligation, traitObligation } from "./obligation.ts";

const DERIVABLE = ["Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"];

/** One of `message`, `label` and `note`, from the library's mark or a user's `#[diagnostic::on_unimplemented]`. */
function customText(cx: Context, { trait, args }: PredicateOf<"trait">, part: string): string | null {
  const own = findAttribute(trait, "diagnostic::on_unimplemented")?.list?.find(({ name }) => name === part)?.value;
  const template = own ?? (part === "message" ? findAttribute(trait, "rustc_on_unimplemented")?.value : null);
  const { params } = genericsOf(cx, trait);
  const filled = template?.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const arg = args[params.findIndex((param) => param.name === name)];
    return arg && arg.kind !== "region" ? typeText(arg) : whole;
  });
  return filled ?? null;
}

/** The `async` block, if any, through whose contents the obligation was reached. */
function isAboutFuture(infer: Infer, leaf: Obligation): boolean {
  for (let ancestor = leaf.parent; ancestor; ancestor = ancestor.parent) {
    const { predicate } = ancestor;
    if (predicate.kind === "trait" && resolve(infer, typeAt(predicate.args, 0)).kind === "coroutine") return true;
  }
  return false;
}

export function describeUnimplemented(infer: Infer, obligation: Obligation, goal: PredicateOf<"trait">): Diagnostic {
  const { cx } = infer;
  const { span } = obligation;
  const self = typeText(typeAt(goal.args, 0));
  const label = `the trait \`${traitRefText(goal)}\` is not implemented for \`${self}\``;
  if (goal.trait.item().isAuto && isAboutFuture(infer, obligation)) {
    const verb = goal.trait === cx.lang("sync") ? "shared" : "sent";
    const help = `the future captures a \`${self}\`, or holds one across an \`.await\``;
    return { code: null, message: `future cannot be ${verb} between threads safely`, span, label, help };
  }
  const help = customText(cx, goal, "note") ?? suggestion(infer, obligation, goal);
  return {
    code: obligation.code && obligation.code !== "E0790" ? obligation.code : "E0277",
    message: customText(cx, goal, "message") ?? `the trait bound \`${predicateText(goal)}\` is not satisfied`,
    span,
    label: customText(cx, goal, "label") ?? label,
    ...(help ? { help } : {}),
  };
}

function suggestion(infer: Infer, { span }: Obligation, goal: PredicateOf<"trait">): string | null {
  const { trait, args } = goal;
  const self = typeAt(args, 0);
  const holdsFor = (type: Type): boolean =>
    evaluate(infer, traitObligation(trait, [type, ...args.slice(1)], span)) === "holds";
  if (trait === infer.cx.lang("sized")) return "keep the value behind a reference or a `Box`, whose size is known";
  if (self.kind === "param" || self.kind === "projection") return `add the bound \`${predicateText(goal)}\``;
  if (self.kind === "adt" && !self.def.crate.isLibrary) return implSuggestion(trait, self.def.name);
  if (self.kind === "ref" && holdsFor(self.target))
    return `\`${typeText(self.target)}\` implements it: dereference with \`*\``;
  const borrowed = [refType(self, false), refType(self, true)].find(holdsFor);
  return borrowed && trait.name !== "Copy" && trait.name !== "Clone" && !trait.item().isAuto
    ? `\`${typeText(borrowed)}\` implements it: borrow the value`
    : null;
}

function implSuggestion(trait: TraitDef, typeName: string): string {
  return trait.crate.isLibrary && DERIVABLE.includes(trait.name)
    ? `put \`#[derive(${trait.name})]\` before \`${typeName}\``
    : `write an \`impl ${trait.name} for ${typeName}\``;
}
