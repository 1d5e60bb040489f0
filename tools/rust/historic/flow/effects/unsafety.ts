/** What may be done only in an `unsafe` function or block. */
import { report } from "../../diagnostics/error-log.ts";
import type { Expression } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import type { Subject } from "../subject.ts";

export function checkUnsafety(subject: Subject): void {
  const { definition, value } = subject.body;
  const visit = (expression: Expression, parent: Expression | null, isUnsafe: boolean): void => {
    const isCallee = parent?.kind === "call" && parent.callee === expression;
    if (subject.rules.unsafeFunctions === "calledByName" && !isCallee && namesUnsafeFunction(expression)) {
      report("effect", expression.span, "an unsafe function can only be called", {
        help: "wrap the call in a closure or a function of your own",
      });
    }
    const operation = isUnsafe ? null : unsafeOperation(subject, expression);
    if (operation) {
      report("effect", expression.span, `${operation} requires an unsafe function or block`, {
        help: "put it inside `unsafe { … }`",
      });
    }
    const rules = expression.kind === "block" ? expression.rules : "default";
    // An `unchecked` block is ordinary code, even within an unsafe one.
    const isUnsafeInside = rules === "default" ? isUnsafe : rules === "unsafe";
    for (const child of childrenOf(expression)) visit(child, expression, isUnsafeInside);
  };
  visit(value, null, definition.kind === "function" && definition.node.signature.purity === "unsafe");
}

export function unsafeOperation({ rules }: Subject, expression: Expression): string | null {
  switch (expression.kind) {
    case "dereference": {
      const { type } = expression.pointer;
      return type.kind === "pointer" && type.sigil === "raw" ? "dereferencing an unsafe pointer" : null;
    }
    case "static": {
      const { name, node } = expression.definition;
      return node.isMutable ? `using the mutable static \`${name}\`` : null;
    }
    case "function":
      return rules.unsafeFunctions !== "calledByType" && namesUnsafeFunction(expression)
        ? `using the unsafe function \`${expression.definition.name}\``
        : null;
    case "call": {
      const { callee } = expression;
      const isUnsafe = callee.type.kind === "function" && callee.type.signature.purity === "unsafe";
      if (!isUnsafe || rules.unsafeFunctions !== "calledByType") return null;
      return `calling ${callee.kind === "function" ? `the unsafe function \`${callee.definition.name}\`` : "an unsafe function"}`;
    }
    default:
      return null;
  }
}

/** A method is not named by a path, so the editions that go by names overlook an unsafe one. */
function namesUnsafeFunction(expression: Expression): boolean {
  if (expression.kind !== "function") return false;
  const { owner, node } = expression.definition;
  return owner === null && node.signature.purity === "unsafe";
}
