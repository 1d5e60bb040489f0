/** Where impls are global, each trait has at most one for a type, and it is written next to one of the two. */
import { reject } from "../../diagnostics/errors.ts";
import type { ImplDefinition, Program, TraitDefinition, TypeParameterDefinition } from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import { selfTypeOf } from "../declarations/impl-headers.ts";
import { implsOfTrait, nominalHeadOf } from "../traits/impl-index.ts";
import { isUnsized, sameHead } from "../traits/match.ts";
import { partsOf, someType } from "../traverse.ts";
import type { Type } from "../type.ts";
import { typeText } from "../type-text.ts";

export function checkInherentImpl(impl: ImplDefinition): void {
  const written = impl.node.kind === "impl" ? impl.node.selfType : null;
  const named = written?.kind === "path" ? definitionOf(written.path) : null;
  if ((named?.kind === "struct" || named?.kind === "enum") && named.crate === impl.crate) {
    // The impl made a module of that name for its functions, which hid a type from anywhere else.
    const isBareName =
      written?.kind === "path" && written.path.segments.length === 1 && written.path.root === "relative";
    if (!isBareName || named.scope === impl.scope) return;
    reject("name", written.span, `an impl without a trait must stand beside the definition of \`${named.name}\``, {
      help: "move it there, or name the type by a path of several parts",
    });
  }
  const type = typeText(selfTypeOf(impl), impl.crate.edition);
  reject("trait", impl.node.span, `\`${type}\` cannot be given methods without a trait`, {
    label: "this must name a struct or enum of this crate",
    help: "declare a trait and implement it, or wrap the type in a struct",
  });
}

export function checkCoherence(program: Program, impl: ImplDefinition, trait: TraitDefinition): void {
  const type = selfTypeOf(impl);
  const text = `\`${typeText(type, impl.crate.edition)}\``;
  if (trait.crate !== impl.crate && !someType(type, (part) => nominalHeadOf(part)?.crate === impl.crate)) {
    reject(
      "trait",
      impl.node.span,
      `\`${trait.name}\` and ${text} both come from other crates, so this impl is not allowed`,
      {
        help: "wrap the type in a struct of your own, or declare a trait of your own",
      },
    );
  }
  const rival = implsOfTrait(program, trait, [type]).find((other) => other !== impl && overlap(impl, other));
  if (!rival) return;
  const rivalType = typeText(selfTypeOf(rival), impl.crate.edition);
  const details = rival.crate.isLibrary
    ? { help: `the library has an impl for \`${rivalType}\`, and bounds do not set impls apart` }
    : { notes: [{ span: rival.node.span, text: "the other impl" }] };
  reject("trait", impl.node.span, `conflicting impls of \`${trait.name}\` for ${text}`, details);
}

/** Whether one type fits both headers. As in the original compiler, neither bounds nor the trait's arguments are looked at. */
function overlap(first: ImplDefinition, second: ImplDefinition): boolean {
  const bindings = new Map<TypeParameterDefinition, Type>();
  const settle = (type: Type): Type => {
    const bound = type.kind === "parameter" ? bindings.get(type.definition) : undefined;
    return bound ? settle(bound) : type;
  };
  const mentions = (type: Type, parameter: TypeParameterDefinition): boolean => {
    const settled = settle(type);
    if (settled.kind === "parameter") return settled.definition === parameter;
    return partsOf(settled).some((part) => mentions(part, parameter));
  };
  const unify = (outerLeft: Type, outerRight: Type): boolean => {
    const left = settle(outerLeft);
    const right = settle(outerRight);
    if (left.kind === "parameter") {
      if (right.kind === "parameter" && right.definition === left.definition) return true;
      if (isUnsized(right) || mentions(right, left.definition)) return false;
      bindings.set(left.definition, right);
      return true;
    }
    if (right.kind === "parameter") return unify(right, left);
    if (!sameHead(left, right) && !sameHead(right, left)) return false;
    const [ours, theirs] = [partsOf(left), partsOf(right)];
    return ours.length === theirs.length && ours.every((part, index) => unify(part, theirs[index] ?? part));
  };
  return unify(selfTypeOf(first), selfTypeOf(second));
}
