/** What each kind of closure may hold. */
import { report } from "../../diagnostics/error-log.ts";
import type { BuiltinBound, FunctionType } from "../../types/type.ts";
import { builtinBoundText } from "../../types/type-text.ts";
import type { Capture } from "../../types/typed.ts";
import { lastUses } from "../last-use.ts";
import { meetsBound, quotedType, type Subject } from "../subject.ts";
import { isStackClosure } from "../upvars.ts";
import { forEachExpression } from "../walk.ts";

export function checkCaptures(subject: Subject): void {
  forEachExpression(subject.body.value, (expression) => {
    if (expression.kind !== "closure" || expression.type.kind !== "function") return;
    for (const capture of expression.closure.captures) checkCapture(subject, expression.type, capture);
  });
}

function checkCapture(subject: Subject, closure: FunctionType, capture: Capture): void {
  const { variable, span } = capture;
  const notes = [{ span: variable.span, text: "declared here" }];
  if (closure.sigil === "bare") {
    report("name", span, `a bare function cannot use the local variable \`${variable.name}\``, {
      notes,
      help: "pass it as an argument, or use a type of closure that has an environment",
    });
    return;
  }
  if (capture.isExplicit && isStackClosure(closure)) {
    report("kind", span, "a stack closure cannot have a capture clause", {
      help: `remove the clause: the closure works on \`${variable.name}\` itself`,
    });
  }
  const broken = requiredBounds(subject, closure, capture).find(
    (bound) => isBorrowedAgainst(capture, bound) || !meetsBound(subject, variable.type, bound),
  );
  if (broken) reportBound(subject, capture, broken);
  const isMutable = variable.isMutable || variable.mode === "mutableReference";
  if (subject.rules.limitsImplicitCaptures && capture.mode === "copy" && !capture.isExplicit && isMutable) {
    report("kind", span, `the mutable variable \`${variable.name}\` cannot be captured implicitly`, {
      notes,
      help: `the closure would miss later changes; say so with \`copy ${variable.name}\` among its parameters`,
    });
  }
}

function requiredBounds({ program, body, rules }: Subject, closure: FunctionType, capture: Capture): BuiltinBound[] {
  if (rules.movesByType) return closure.bounds;
  if (isStackClosure(closure)) return [];
  const isMoved = capture.mode === "move" || lastUses(program, body).has(capture);
  const copy: BuiltinBound[] = isMoved && !rules.movedCapturesNeedCopy ? [] : ["copy"];
  return closure.sigil === "owned" ? ["send", ...copy] : copy;
}

/** The bounds that a mutable borrow of a local variable can never satisfy. */
const BOUNDS_AGAINST_BORROWING: BuiltinBound[] = ["copy", "send", "static"];

function isBorrowedAgainst({ mode }: Capture, bound: BuiltinBound): boolean {
  return mode === "reference" && BOUNDS_AGAINST_BORROWING.includes(bound);
}

function reportBound(subject: Subject, capture: Capture, bound: BuiltinBound): void {
  const { variable, span } = capture;
  const { name, type } = variable;
  const boundText = `\`${builtinBoundText(bound, subject.environment.edition)}\``;
  if (isBorrowedAgainst(capture, bound)) {
    report("kind", span, `this closure must satisfy ${boundText}, so it cannot borrow \`${name}\``, {
      help: "pass the value as an argument instead",
    });
    return;
  }
  const notes = [{ span: variable.span, text: `\`${name}\` has the type ${quotedType(subject, type)}` }];
  if (subject.rules.movesByType) {
    report("kind", span, `cannot capture \`${name}\`: all that this closure holds must satisfy ${boundText}`, {
      notes,
    });
  } else if (bound === "send") {
    report("kind", span, `a unique closure cannot capture \`${name}\`, which is not a sendable value`, { notes });
  } else {
    report("kind", span, `capturing \`${name}\` copies a noncopyable value`, { notes });
  }
}
