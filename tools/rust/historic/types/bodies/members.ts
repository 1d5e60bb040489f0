/** `a.b` and `a.b(…)`. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { fieldsOf, fieldTypesOf } from "../declarations/fields.ts";
import type { Expression } from "../typed.ts";
import { autoderefSteps, type Step } from "./autoderef.ts";
import { finishCall, functionTypeOf, partialApplication } from "./calls.ts";
import type { Checker, Written } from "./checker.ts";
import { knownType } from "./demands.ts";
import { type Confirmed, confirmMethod } from "./methods/confirm.ts";
import { findGlobalMethod } from "./methods/global-lookup.ts";
import { rejectMissingMember } from "./methods/missing.ts";
import { findScopedMethod } from "./methods/scoped-lookup.ts";
import { abandoned } from "./nodes.ts";
import { boundMethodType } from "./objects.ts";
import { checkFieldAccess, checkMethodAccess } from "./privacy.ts";

type MemberNode = Written<"field" | "methodCall">;

export function checkField(checker: Checker, node: Written<"field">, isWritten: boolean): Expression {
  const { name, span } = node;
  const base = checker.check(node.base, null, isWritten);
  if (knownType(checker, base.type, span).kind === "never") return abandoned([base], span);
  const field = findField(checker, node, base, isWritten);
  if (field) return field;
  const method = checker.rules.mixesFieldsAndMethods ? findMethod(checker, node, base) : null;
  if (!method) return rejectMissingMember(checker, base, name.text, "field", span);
  const { value } = method.callee;
  const { parameters } = functionTypeOf(checker, value).signature;
  return partialApplication(checker, value, [method.receiver, ...parameters.slice(1).map(() => null)], span);
}

export function checkMethodCall(checker: Checker, node: Written<"methodCall">): Expression {
  const { name, span } = node;
  const receiver = checker.check(node.receiver, null, true);
  if (knownType(checker, receiver.type, span).kind === "never") return abandoned([receiver], span);
  const field = checker.rules.mixesFieldsAndMethods ? findField(checker, node, receiver, false) : null;
  if (field)
    return finishCall(
      checker,
      { value: field, form: "call", obligations: [], isWritten: true },
      [],
      node.arguments,
      span,
    );
  const method = findMethod(checker, node, receiver);
  if (!method) return rejectMissingMember(checker, receiver, name.text, "method", name.span);
  return finishCall(checker, method.callee, [method.receiver], node.arguments, span, name.span);
}

function findMethod(checker: Checker, { name, types, span }: MemberNode, receiver: Expression): Confirmed | null {
  const find = checker.environment.edition.declarations.hasScopedImpls ? findScopedMethod : findGlobalMethod;
  const selected = find(checker, receiver, name.text, span);
  if (!selected) return null;
  checkMethodAccess(checker, selected.candidate.method, receiver, span);
  return confirmMethod(checker, selected, "method", types, span);
}

function findField(checker: Checker, node: MemberNode, base: Expression, isWritten: boolean): Expression | null {
  for (const step of autoderefSteps(checker, base, isWritten)) {
    const field = fieldAt(checker, step, node.name.text, node.span);
    if (!field) continue;
    if (node.types.length > 0 && checker.rules.mixesFieldsAndMethods)
      reject("type", node.span, "a field takes no type arguments");
    return field;
  }
  return null;
}

function fieldAt(checker: Checker, { type, build }: Step, name: string, span: Span): Expression | null {
  if (type.kind === "object") {
    const method = type.methods.find((candidate) => candidate.name === name);
    return method
      ? { kind: "objectMethod", object: build(), name, type: boundMethodType(method.signature), span }
      : null;
  }
  if (type.kind === "record") {
    const index = type.fields.findIndex((field) => field.name === name);
    const field = type.fields[index];
    return field ? { kind: "field", base: build(), index, name, type: field.type, span } : null;
  }
  if (type.kind !== "adt" || type.definition.kind !== "struct") return null;
  const index = fieldsOf(type.definition).findIndex((field) => field.name === name);
  const fieldType = index < 0 ? null : fieldTypesOf(type.definition, type)[index];
  if (!fieldType) return null;
  const base = build();
  checkFieldAccess(checker, type.definition, index, span, base);
  return { kind: "field", base, index, name, type: fieldType, span };
}
