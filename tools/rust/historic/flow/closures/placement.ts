/** The functions that are not first-class values, and where they may appear. */
import { report } from "../../diagnostics/error-log.ts";
import type { Expression } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import { modeOf } from "../graph/operands.ts";
import type { Subject } from "../subject.ts";
import { isStackClosure } from "../upvars.ts";
import { type ExpressionOf, uncoerced } from "../walk.ts";

type Position = "callee" | "bound" | "byReference" | "elsewhere";

export function checkPlacement(subject: Subject): void {
  const { rules, body } = subject;
  const visit = (written: Expression, position: Position): void => {
    const expression = uncoerced(written);
    if (rules.confinesStackClosures && position !== "callee" && position !== "byReference") {
      checkNotStackClosure(subject, expression);
    }
    if (rules.confinesGenericFunctions && position !== "callee" && position !== "bound") checkNotGeneric(expression);
    if (expression.kind !== "call" && expression.kind !== "bind") {
      for (const child of childrenOf(expression)) visit(child, "elsewhere");
      return;
    }
    if (expression.kind === "bind" && !rules.bindsAnyMode) checkBoundModes(expression);
    visit(expression.callee, expression.kind === "call" ? "callee" : "bound");
    for (const [index, argument] of expression.arguments.entries()) {
      const isLent = expression.kind === "call" && modeOf(expression, index) === "reference";
      if (argument) visit(argument, isLent ? "byReference" : "elsewhere");
    }
  };
  visit(body.value, "elsewhere");
}

/** These take whatever type is expected of them, and give no value. */
const JUMPS: Expression["kind"][] = ["fail", "return", "break", "continue"];

function checkNotStackClosure({ environment }: Subject, expression: Expression): void {
  if (!isStackClosure(expression.type) || JUMPS.includes(expression.kind)) return;
  // What is wrong with a block is its tail, which is visited next.
  if (expression.kind === "block") return;
  const { managed } = environment.edition.declarations.spelling.functions;
  report("kind", expression.span, "a stack closure can only be called, or passed as an argument by reference", {
    label: "this could outlive the variables that it uses",
    help: `to store or return a closure, use \`${managed}\`, which copies them`,
  });
}

function checkNotGeneric(expression: Expression): void {
  if (expression.kind !== "function") return;
  const { name, owner, foreign, typeParameters } = expression.definition;
  if (owner !== null || foreign !== null || typeParameters.length === 0) return;
  report("type", expression.span, `the generic function \`${name}\` can only be called or bound`, {
    help: `\`bind ${name}(…)\`, with \`_\` for each argument, makes a value of it`,
  });
}

function checkBoundModes(bind: ExpressionOf<"bind">): void {
  for (const [index, argument] of bind.arguments.entries()) {
    const mode = modeOf(bind, index);
    if (!argument || (mode !== "move" && mode !== "mutableReference")) continue;
    const way = mode === "move" ? "move" : "mutable reference";
    report("kind", argument.span, `cannot bind an argument that is passed by ${way}`, {
      help: "write `_` here, and supply it in each call",
    });
  }
}
