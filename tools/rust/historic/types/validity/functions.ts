/** Rules about a function's header. */

import type { Span } from "../../../common/span.ts";
import { reject, unsupported } from "../../diagnostics/errors.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import { libraryIntrinsicFor } from "../declarations/declared-intrinsics.ts";
import { countText } from "../declarations/path-arguments.ts";
import { signatureOf } from "../declarations/signatures.ts";
import { emptyMatch, matchType } from "../traits/match.ts";
import type { Constraint } from "../type.ts";
import { typeText } from "../type-text.ts";

export function checkFunctionHeader(definition: FunctionDefinition): void {
  const { foreign, node, crate } = definition;
  if (foreign?.abi === "rust-intrinsic") {
    if (libraryIntrinsicFor(definition)) return;
    unsupported(node.span, `this declaration of the intrinsic \`${definition.name}\``);
  }
  const { marksForeignFunctions, allowsGenericForeignFunctions } = crate.edition.declarations;
  const signature = signatureOf(definition);
  const isForeign = foreign !== null || (marksForeignFunctions && signature.abi !== null);
  if (isForeign && definition.typeParameters.length > 0 && !allowsGenericForeignFunctions) {
    reject("type", node.span, "a foreign function cannot have type parameters");
  }
  for (const { pattern } of foreign ? node.signature.parameters : []) {
    if (pattern.kind === "name" || pattern.kind === "wildcard") continue;
    reject("pattern", pattern.span, "a foreign function's parameter cannot be a pattern");
  }
  for (const [index, constraint] of signature.constraints.entries()) {
    checkConstraint(constraint, definition, node.signature.constraints[index]?.span ?? node.span);
  }
}

/** A precondition has to be a well-typed call that gives a `bool`. */
function checkConstraint(constraint: Constraint, definition: FunctionDefinition, span: Span): void {
  const { predicate } = constraint;
  const { parameters, result } = signatureOf(predicate);
  const { edition } = definition.crate;
  if (result.kind !== "bool")
    reject("type", span, `\`${predicate.name}\` is not a predicate: it does not return \`bool\``);
  if (parameters.length !== constraint.arguments.length) {
    const expected = countText(parameters.length, "argument");
    reject("type", span, `\`${predicate.name}\` takes ${expected}, but is given ${constraint.arguments.length}`);
  }
  const match = emptyMatch(predicate.typeParameters);
  for (const [index, argument] of constraint.arguments.entries()) {
    const wanted = parameters[index]?.type;
    const given = argument.kind === "parameter" ? signatureOf(definition).parameters[argument.index]?.type : null;
    if (!wanted || !given) continue;
    const isLent = wanted.kind === "pointer" && wanted.sigil === "borrowed" && given.kind === "pointer";
    if (isLent ? matchType(wanted.target, given.target, match) : matchType(wanted, given, match)) continue;
    const types = `expected \`${typeText(wanted, edition)}\`, found \`${typeText(given, edition)}\``;
    reject("type", span, `mismatched types in the constraint: ${types}`);
  }
}
