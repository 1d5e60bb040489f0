/** Who may use a field or a method. The resolver has seen to everything that a path names. */

import type { Span } from "../../../common/span.ts";
import { report } from "../../diagnostics/error-log.ts";
import type { FunctionDefinition, ModuleDefinition } from "../../resolve/definitions.ts";
import { inheritedFieldScopes } from "../../resolve/inheritance.ts";
import { isWithin } from "../../resolve/scopes.ts";
import { isHelperMethod } from "../declarations/library-attributes.ts";
import { methodNamed, traitOfImpl } from "../traits/impl-index.ts";
import type { Constructor, Expression } from "../typed.ts";
import type { Checker } from "./checker.ts";
import { isSelf } from "./variables.ts";

/** The text of the library's macros may reach into the library. */
function sees(checker: Checker, declaringScope: ModuleDefinition, span: Span): boolean {
  if (checker.isLibrary || (span.file.isLibrary && declaringScope.crate.isLibrary)) return true;
  return isWithin(checker.environment.scope, declaringScope);
}

function reportPrivateMember(member: string, span: Span, declared: Span, isOfClass: boolean): void {
  report("name", span, `${member} is private`, {
    notes: declared.file.isLibrary ? [] : [{ span: declared, text: "declared here" }],
    ...(!declared.file.isLibrary && {
      help: isOfClass
        ? "a private member can only be used through `self`"
        : "mark it `pub` to use it outside its module",
    }),
  });
}

/** `base` is the value whose field is taken, if there is one. */
export function checkFieldAccess(
  checker: Checker,
  maker: Constructor,
  index: number,
  span: Span,
  base: Expression | null = null,
): void {
  const field = maker.node.shape.fields[index];
  const hasPub = maker.crate.edition.naming.moduleSystem === "pub";
  if (!field || (maker.kind === "variant" && !field.name)) return;
  const isAllowed = hasPub
    ? field.visibility === "public" || sees(checker, inheritedFieldScopes.get(field) ?? maker.scope, span)
    : field.visibility !== "private" || checker.isLibrary || (base !== null && isSelf(base));
  if (isAllowed) return;
  const name = field.name ? `\`${field.name.text}\`` : index + 1;
  reportPrivateMember(`field ${name} of \`${maker.name}\``, span, field.span, !hasPub);
}

export function checkMethodAccess(
  checker: Checker,
  method: FunctionDefinition,
  receiver: Expression,
  span: Span,
): void {
  const { owner } = method;
  const member = `the method \`${method.name}\``;
  if (method.crate.edition.naming.moduleSystem !== "pub") {
    if (method.node.visibility !== "private" || checker.isLibrary || isSelf(receiver)) return;
    reportPrivateMember(member, span, method.span, true);
    return;
  }
  const trait = owner?.kind === "impl" ? traitOfImpl(owner) : owner;
  const declared = trait?.kind === "trait" ? methodNamed(trait, method.name) : null;
  if (declared && !checker.isLibrary && isHelperMethod(declared)) {
    reportPrivateMember(member, span, declared.span, false);
    return;
  }
  const guarded = trait ?? method;
  if (guarded.isPublic || sees(checker, guarded.scope, span)) return;
  reportPrivateMember(trait ? `the trait \`${trait.name}\` of ${member}` : member, span, guarded.span, false);
}
