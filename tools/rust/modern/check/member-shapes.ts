/** An impl's member must have the same parameters as the trait's, before their types can be compared. */
import type { Span } from "../../common/span.ts";
import { ownParams } from "../collect/collect.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { describeKind } from "../hir/definitions.ts";
import type { AliasDef, FunctionDef } from "../hir/hir.ts";
import type { Context } from "../types/context.ts";
import { counted } from "../types/print.ts";

type Generic = FunctionDef | AliasDef;

function compareSelf(member: FunctionDef, declared: FunctionDef): Diagnostic | null {
  const { hasSelf } = member.item();
  if (hasSelf === declared.item().hasSelf) return null;
  const [has, lacks] = hasSelf ? ["impl", "trait"] : ["trait", "impl"];
  return {
    code: hasSelf ? "E0185" : "E0186",
    span: member.span,
    message: `method \`${member.name}\` has a \`self\` declaration in the ${has}, but not in the ${lacks}`,
  };
}

function compareInputCount(member: FunctionDef, declared: FunctionDef): Diagnostic | null {
  const { inputs } = member.item();
  const expected = declared.item().inputs.length;
  if (inputs.length === expected) return null;
  const message = `method \`${member.name}\` has ${counted(inputs.length, "parameter")} but the declaration in the trait has ${expected}`;
  return { code: "E0050", span: inputs[0]?.span ?? member.span, message };
}

function genericsSpan(member: Generic): Span {
  return member.item().generics.params.find(({ origin }) => origin !== "elided")?.span ?? member.span;
}

function compareGenerics(cx: Context, member: Generic, declared: Generic): Diagnostic | null {
  const subject = `${describeKind(member)} \`${member.name}\``;
  const [own, expected] = [member, declared].map((def) => ownParams(cx, def).filter(({ kind }) => kind !== "lifetime"));
  if (!own || !expected) return null;
  if (own.length !== expected.length) {
    const message = `${subject} has ${counted(own.length, "type parameter")} but its trait declaration has ${counted(expected.length, "type parameter")}`;
    return { code: "E0049", span: own[0]?.span ?? genericsSpan(member), message };
  }
  for (const [index, { kind, origin, span }] of own.entries()) {
    if (kind !== expected[index]?.kind)
      return { code: "E0053", span, message: `${subject} has an incompatible generic parameter for its trait` };
    if (origin !== expected[index]?.origin) {
      return {
        code: "E0643",
        span,
        message: `${subject} has incompatible signature for trait`,
        label: "`impl Trait` and a named parameter do not match",
      };
    }
  }
  if (ownParams(cx, member).length === ownParams(cx, declared).length) return null;
  return {
    code: "E0195",
    span: genericsSpan(member),
    message: `lifetime parameters or bounds on ${subject} do not match the trait declaration`,
  };
}

export function compareShapes(cx: Context, member: Generic, declared: Generic): Diagnostic | null {
  if (member.kind !== "function" || declared.kind !== "function") return compareGenerics(cx, member, declared);
  return compareSelf(member, declared) ?? compareInputCount(member, declared) ?? compareGenerics(cx, member, declared);
}
