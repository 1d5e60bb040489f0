import { spanText } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type { ConstraintNode, SignatureNode } from "../../syntax/ast.ts";
import type { Constraint } from "../type.ts";

/** `firstIndex` is the position of the first written parameter, which comes after a method's `self`. */
export function lowerConstraints(signature: SignatureNode, firstIndex: number): Constraint[] {
  return signature.constraints.map((node) => {
    const predicate = definitionOf(node.predicate);
    if (predicate.kind !== "function") {
      reject("typestate", node.span, `\`${predicate.name}\` is not a function, so it cannot be a constraint`);
    }
    return { predicate, arguments: node.arguments.map((argument) => lowerArgument(argument, node)) };
  });

  function lowerArgument(
    argument: ConstraintNode["arguments"][number],
    node: ConstraintNode,
  ): Constraint["arguments"][number] {
    if (argument.kind === "literal") return argument;
    if (argument.kind === "subject") reject("typestate", node.span, "`*` can only be used in a constraint on a type");
    const name = argument.path.segments[0]?.name.text;
    const index = signature.parameters.findIndex(
      ({ pattern }) => pattern.kind === "name" && pattern.name.text === name,
    );
    if (index < 0) reject("name", argument.path.span, `\`${spanText(argument.path.span)}\` is not a parameter`);
    return { kind: "parameter", index: firstIndex + index };
  }
}
