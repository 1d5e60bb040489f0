/** What a function's signature must obey, and the rules for `main`. */
import { unconstrainedLifetime } from "../collect/bounds.ts";
import { identityArgs, ownParams, signatureOf, typeOf } from "../collect/collect.ts";
import { at } from "../diagnostics/diagnostic.ts";
import { findAttribute, hasAttribute } from "../hir/attributes.ts";
import type { FunctionDef } from "../hir/hir.ts";
import { normalizeErasing, paramEnvOf } from "../traits/traits.ts";
import type { Context } from "../types/context.ts";
import { ERASE_ALL_REGIONS } from "../types/fold.ts";
import { typeAt } from "../types/intern.ts";
import { typeText } from "../types/print.ts";
import { HAS_ERROR, type Type } from "../types/type.ts";
import { prove } from "./prover.ts";

const RECEIVER_POINTERS = ["Box", "Rc", "Arc", "Pin"];

function isReceiverFor(type: Type, self: Type): boolean {
  if (type === self || (type.flags | self.flags) & HAS_ERROR) return true;
  if (type.kind === "ref") return isReceiverFor(type.target, self);
  const isPointer = type.kind === "adt" && type.def.crate.isLibrary && RECEIVER_POINTERS.includes(type.def.name);
  return isPointer && isReceiverFor(typeAt(type.args, 0), self);
}

function checkReceiver(cx: Context, def: FunctionDef): void {
  const owner = def.parent;
  if (owner?.kind !== "impl" && owner?.kind !== "trait") return;
  const settle = (type: Type): Type => ERASE_ALL_REGIONS.type(normalizeErasing(cx, paramEnvOf(cx, def), type));
  const receiver = settle(at(signatureOf(cx, def).inputs, 0));
  const self = settle(owner.kind === "impl" ? typeOf(cx, owner) : typeAt(identityArgs(cx, owner), 0));
  if (isReceiverFor(receiver, self)) return;
  const isGeneric = receiver.kind === "param" && receiver.param.owner === def;
  const isUnstable = receiver.kind === "pointer" && receiver.target === self;
  cx.error({
    code: isGeneric ? "E0801" : isUnstable ? "E0658" : "E0307",
    span: at(def.item().inputs, 0).span,
    message: `invalid \`self\` parameter type: \`${typeText(receiver)}\``,
    help: "use `self`, `&self`, `&mut self`, or `Self` behind `Box`, `Rc`, `Arc` or `Pin`",
  });
}

export function checkFunction(cx: Context, def: FunctionDef): void {
  const { hasSelf, isForeign, isVariadic, abi, output } = def.item();
  const { span } = def;
  const signature = signatureOf(cx, def);
  const tracking = findAttribute(def, "track_caller");
  if (tracking && abi !== "Rust" && !def.crate.isLibrary)
    cx.error({ code: "E0737", span: tracking.span, message: "`#[track_caller]` can only be used with the Rust ABI" });
  if (hasSelf) checkReceiver(cx, def);
  if (isForeign && ownParams(cx, def).some(({ kind }) => kind !== "lifetime"))
    cx.error({ code: "E0044", span, message: "foreign items may not have type parameters" });
  if (isVariadic && abi === "Rust")
    cx.error({
      code: "E0045",
      span,
      message: "a C-variadic function must have a compatible calling convention, like `C`",
    });
  const stray =
    signature.output.kind === "opaque"
      ? null
      : unconstrainedLifetime(signature.bound, signature.inputs, signature.output);
  if (stray && output) {
    cx.error({
      code: "E0581",
      span: output.span,
      message: `return type references lifetime \`${stray.name}\`, which is not constrained by the fn input types`,
    });
  }
}

export function checkEntry(cx: Context): void {
  const { entry, root } = cx;
  if (!entry) {
    if (hasAttribute(root, "no_main") || (findAttribute(root, "crate_type")?.value ?? "bin") !== "bin") return;
    const end = root.span.file.text.trimEnd().length;
    cx.error({
      code: "E0601",
      span: { ...root.span, start: end, end },
      message: `\`main\` function not found in crate \`${cx.crate.name}\``,
    });
    return;
  }
  const { generics, inputs, output, isAsync, isUnsafe } = entry.item();
  const { span } = entry;
  const [param] = generics.params.filter(({ origin }) => origin !== "elided");
  const [predicate] = generics.predicates;
  if (param)
    cx.error({ code: "E0131", span: param.span, message: "`main` function is not allowed to have generic parameters" });
  else if (predicate)
    cx.error({
      code: "E0646",
      span: predicate.span,
      message: "`main` function is not allowed to have a `where` clause",
    });
  else if (isAsync) cx.error({ code: "E0752", span, message: "`main` function is not allowed to be `async`" });
  else if (inputs.length > 0 || isUnsafe)
    cx.error({
      code: inputs.length > 0 ? "E0580" : "E0308",
      span,
      message: "`main` function has wrong type",
      label: "expected `fn()`",
    });
  else if (output) {
    const args = [signatureOf(cx, entry).output];
    prove(cx, paramEnvOf(cx, entry), (prover) =>
      prover.require({ kind: "trait", trait: cx.lang("termination"), args, bound: [], span }, output.span),
    );
  }
}
