/** Chooses the one error to report when inference ends with open questions. The choice is rustc's, and so is the code. */

import { visibleSpan } from "../../common/span.ts";
import { resolve, variablesIn } from "../infer/infer.ts";
import { type Obligation, reportTraitError, type TraitError } from "../traits/traits.ts";
import type { Type } from "../types/type.ts";
import { annotationSpan, type Checker, isTypeVariable, reportUnknownType } from "./checker.ts";

/** An obligation arises where its code begins, and those nested in it only when that code has been checked. */
function arisesAt({ obligation: { span, parent } }: TraitError): number {
  return parent ? visibleSpan(span).end : visibleSpan(span).start;
}

/** With a primitive on its left, an operator is looked up after its right operand, though it stands before it. */
function isOperatorBefore({ predicate, span }: Obligation, operand: Obligation): boolean {
  const left = "args" in predicate ? predicate.args[0]?.kind : null;
  return (left === "int" || left === "float") && visibleSpan(span).end <= visibleSpan(operand.span).start;
}

/** Reports the first value up to `position` whose type was known but for a part, such as a `None` or a `Vec::new()`. */
function reportIncompleteValue(checker: Checker, position: number): boolean {
  const isComplete = (type: Type): boolean => ["infer", "fnItem", "closure", "coroutine"].includes(type.kind);
  for (const [node, type] of checker.results.types) {
    if (!("kind" in node) || !["call", "path", "array", "struct"].includes(node.kind) || isComplete(type)) continue;
    const variable = variablesIn(resolve(checker.infer, type)).find(isTypeVariable);
    if (!variable || visibleSpan(node.span).end > position) continue;
    reportUnknownType(checker, variable, node.span);
    return true;
  }
  return false;
}

/** The user did not write the conversion that `?` stands for, so it is not what an ambiguity is blamed on. */
function arisesFromTry(checker: Checker, { predicate, parent }: Obligation): boolean {
  if (parent) return arisesFromTry(checker, parent);
  return predicate.kind === "trait" && predicate.trait === checker.cx.lang("from_residual").parent;
}

export function reportAmbiguity(checker: Checker, errors: readonly TraitError[]): void {
  // That a variable is not known to be sized says least about what is missing.
  const isSized = ({ obligation: { predicate } }: TraitError): boolean =>
    predicate.kind === "trait" && predicate.trait === checker.cx.lang("sized");
  const telling = errors.find((error) => !isSized(error) && !arisesFromTry(checker, error.obligation));
  const first = telling ?? errors[0];
  if (!first || reportIncompleteValue(checker, telling ? arisesAt(telling) : Infinity)) return;
  // The result of an operator or method is asked for before its trait.
  const { span, predicate } = first.obligation;
  const isItsResult = ({ obligation }: TraitError): boolean =>
    obligation.predicate.kind === "projection" &&
    predicate.kind === "trait" &&
    predicate.trait.crate.isLibrary &&
    (obligation.span === span
      ? obligation.predicate.def.parent === predicate.trait
      : isOperatorBefore(obligation, first.obligation));
  reportTraitError(checker.infer, errors.find(isItsResult) ?? first, (variable) => {
    const annotation = annotationSpan(checker, variable);
    return annotation && { span: annotation, label: "consider giving this a type" };
  });
}
