/** Turns the chosen method into a function value, whose first parameter is the receiver. */

import type { Span } from "../../../../common/span.ts";
import { present, reject } from "../../../diagnostics/errors.ts";
import type { FunctionDefinition, TraitDefinition } from "../../../resolve/definitions.ts";
import type { TypeNode } from "../../../syntax/ast.ts";
import { genericsOf } from "../../declarations/generics.ts";
import { traitReferenceOf } from "../../declarations/impl-headers.ts";
import { languageNameOf } from "../../declarations/language-items.ts";
import { countText } from "../../declarations/path-arguments.ts";
import { signatureOf } from "../../declarations/signatures.ts";
import { freshVariables } from "../../inference/inference.ts";
import { substituteReference, substitutionOf } from "../../substitute.ts";
import { traitOfImpl } from "../../traits/impl-index.ts";
import { someType, typesInSignature } from "../../traverse.ts";
import type { Type } from "../../type.ts";
import type { CallForm, Expression } from "../../typed.ts";
import { type Callee, calledSignature, makeCallee } from "../calls.ts";
import { type Checker, lowerWritten } from "../checker.ts";
import { coerce } from "../coercions.ts";
import { demand } from "../demands.ts";
import { instantiate } from "../obligations.ts";
import { functionValue } from "../paths.ts";
import type { Candidate } from "./candidates.ts";

/** A method, with its receiver in the form that the method takes. */
export interface Selected {
  candidate: Candidate;
  receiver: Expression;
}

export interface Confirmed {
  callee: Callee;
  receiver: Expression;
}

export function confirmMethod(
  checker: Checker,
  selected: Selected,
  form: CallForm,
  written: TypeNode[],
  span: Span,
): Confirmed {
  const { candidate } = selected;
  if (!checker.isLibrary) checkRestrictions(checker, candidate, span);
  const own = ownArguments(checker, candidate.method, written, span);
  const callee = makeCallee(checker, form, !span.file.isLibrary, () => {
    const value = methodValue(checker, candidate, own, span);
    if (written.length > 0) value.annotations.splice(-own.length, own.length, ...own);
    return value;
  });
  const self = present(calledSignature(checker, callee.value).parameters[0], "the receiver of a method");
  const fit = candidate.method.node.self?.kind === "implicit" ? coerce : demand;
  return { callee, receiver: fit(checker, selected.receiver, self.type) };
}

function ownArguments(checker: Checker, method: FunctionDefinition, written: TypeNode[], span: Span): Type[] {
  const { typeParameters } = method;
  if (written.length === 0) return freshVariables(typeParameters);
  if (written.length === typeParameters.length) return written.map((node) => lowerWritten(checker, node));
  const takes = countText(typeParameters.length, "type argument");
  return reject("type", span, `the method \`${method.name}\` takes ${takes}, but has ${written.length}`);
}

function methodValue(
  checker: Checker,
  candidate: Candidate,
  own: Type[],
  span: Span,
): Expression & { kind: "function" } {
  const { method } = candidate;
  if (candidate.origin !== "impl") {
    const { reference, evidence } = candidate;
    return functionValue(checker, method, [reference.selfType, ...reference.arguments, ...own], span, [evidence]);
  }
  const { impl } = candidate;
  const types = freshVariables(impl.typeParameters);
  if (method.owner?.kind !== "trait") return functionValue(checker, method, [...types, ...own], span);
  const generics = genericsOf(impl);
  const header = present(traitReferenceOf(impl), "the trait of a default method");
  const reference = substituteReference(header, substitutionOf(generics, types));
  const evidence = { kind: "impl", impl, instantiation: instantiate(checker, generics, types, span) } as const;
  return functionValue(checker, method, [reference.selfType, ...reference.arguments, ...own], span, [evidence]);
}

function checkRestrictions(checker: Checker, candidate: Candidate, span: Span): void {
  const { method } = candidate;
  // The compiler knew a destructor only where it knew the impl, and so let one be called through a bound or object.
  const trait = candidate.origin === "impl" ? traitOfImpl(candidate.impl) : null;
  if (trait && languageNameOf(trait) === "drop") {
    reject("trait", span, "a destructor cannot be called explicitly", { help: "pass the value to `drop`" });
  }
  if (candidate.origin !== "object" || !checker.environment.edition.declarations.limitsObjectsAsBounds) return;
  const obstacle = obstacleToDynamicCall(method, candidate.reference.trait);
  if (obstacle) reject("trait", span, `\`${method.name}\` cannot be called through an object, because ${obstacle}`);
}

function obstacleToDynamicCall(method: FunctionDefinition, { selfParameter }: TraitDefinition): string | null {
  if (method.node.self?.kind === "value") return "it takes `self` by value";
  if (method.typeParameters.length > 0) return "it is generic";
  const isSelf = (type: Type): boolean => type.kind === "parameter" && type.definition === selfParameter;
  const types = typesInSignature(signatureOf(method)).slice(1);
  return types.some((type) => someType(type, isSelf)) ? `its type mentions \`${selfParameter.name}\`` : null;
}
