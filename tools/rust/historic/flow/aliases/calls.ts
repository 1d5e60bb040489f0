/** An argument that is passed by reference stays valid for the whole call, and so does a result that is returned so. */
import { report } from "../../diagnostics/error-log.ts";
import type { ArgumentMode, ResultAlias } from "../../syntax/ast.ts";
import type { Expression, Parameter } from "../../types/typed.ts";
import { modeOf } from "../graph/operands.ts";
import { ownsValue } from "../last-use.ts";
import { placeOf } from "../places.ts";
import type { Subject } from "../subject.ts";
import { bindingsOf, type ExpressionOf, isMethod, uncoerced } from "../walk.ts";
import type { AliasScope } from "./analysis.ts";
import { allowsSilentCopy, canReach, type Origin, originOf } from "./hazards.ts";

interface Argument extends Origin {
  expression: Expression;
  mode: ArgumentMode;
  /** The argument's number, from 1; a receiver is 0. */
  number: number;
}

const HELP = "pass a copy, made with `copy` or `let`";

export function checkCall(subject: Subject, call: ExpressionOf<"call">, scope: AliasScope): void {
  const { callee } = call;
  const hasReceiver = isMethod(callee);
  const given = call.arguments.map((written, index): Argument => {
    const expression = uncoerced(written);
    const number = hasReceiver ? index : index + 1;
    return { ...originOf(placeOf(expression)), expression, mode: modeOf(call, index), number };
  });
  const written = hasReceiver ? given.slice(1) : given;
  const mayHaveState = hasReceiver || (callee.kind !== "function" && callee.kind !== "constructor");
  for (const argument of written) {
    const { root, hazard, number } = argument;
    const others = written.filter((other) => other !== argument);
    const isUnsteady = hazard !== null || (root !== null && (scope.get(root)?.hazards.length ?? 0) > 0);
    const reacher = others.find(
      (other) =>
        hazard && canReach(hazard, parameterTypeOf(call, given.indexOf(other)), other.mode === "mutableReference"),
    );
    const overwriter = others.find(
      (other) => other.mode === "mutableReference" && other.expression.kind === "variable" && other.root === root,
    );
    if (!(isUnsteady && mayHaveState) && !reacher && !overwriter) continue;
    if (!staysAlias(subject, call, argument)) continue;
    const notes = [{ span: argument.expression.span, text: `argument ${number} is passed by reference` }];
    const unsteady = `argument ${number}, which is not immutably rooted`;
    if (isUnsteady && mayHaveState) {
      report("borrow", callee.span, `the function may alias with ${unsteady}`, { notes, help: HELP });
    } else if (reacher) {
      const message = `argument ${reacher.number} may alias with ${unsteady}`;
      report("borrow", reacher.expression.span, message, { notes, help: HELP });
    } else if (overwriter) {
      const message = "passing a mutable reference to a variable that another argument refers into";
      report("borrow", overwriter.expression.span, message, { notes, help: HELP });
    }
  }
}

function parameterTypeOf({ callee, arguments: given }: ExpressionOf<"call">, index: number): Expression["type"] {
  const declared = callee.type.kind === "function" ? callee.type.signature.parameters[index] : undefined;
  return (declared ?? given[index] ?? callee).type;
}

function staysAlias(
  subject: Subject,
  { callee }: ExpressionOf<"call">,
  { mode, expression, number }: Argument,
): boolean {
  if (mode !== "reference" && mode !== "value") return mode === "mutableReference";
  const isReturned = callee.type.kind === "function" && callee.type.signature.resultAlias?.parameter === number - 1;
  return isReturned || !allowsSilentCopy(subject, expression.type);
}

export function checkReturnedAlias(
  value: Expression,
  promised: ResultAlias,
  parameters: Parameter[],
  scope: AliasScope,
): void {
  const fault = returnFault(originOf(placeOf(value)), promised, parameters, scope);
  if (fault) report("borrow", value.span, `cannot return a reference to ${fault}`);
}

function returnFault(origin: Origin, promised: ResultAlias, parameters: Parameter[], scope: AliasScope): string | null {
  const { root, hazard, isTemporary } = origin;
  const alias = root && scope.get(root);
  const isMutablyRooted = hazard !== null || (alias?.hazards.length ?? 0) > 0;
  if (isMutablyRooted && !promised.isMutablyRooted) return "a mutable field, unless the result is declared `&!`";
  if (alias) return returnFault({ root: alias.root, isTemporary: true, hazard: null }, promised, parameters, scope);
  if (!root) return isTemporary ? "a temporary" : "a value that is not a parameter";
  if (root.origin !== "parameter" || ownsValue(root))
    return `\`${root.name}\`, which is gone once the function returns`;
  const pattern = parameters[promised.parameter]?.pattern;
  if (pattern && bindingsOf(pattern)[0]?.variable === root) return null;
  return `\`${root.name}\`: the result is declared to come from parameter ${promised.parameter + 1}`;
}
