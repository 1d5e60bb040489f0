/** Replaces the inference variables in the results by what they became. */
import type { Span } from "../../common/span.ts";
import type { Expression } from "../hir/hir.ts";
import { isComparison } from "../hir/primitives.ts";
import { resolve } from "../infer/infer.ts";
import { walkType } from "../types/children.ts";
import { type Folder, foldChildren, keepRegion, substitute } from "../types/fold.ts";
import { ERROR, USIZE } from "../types/intern.ts";
import { type GenericArgs, HAS_ERROR, HAS_INFER, HAS_OPAQUE, type Type } from "../types/type.ts";
import { type Checker, fail, recordedType, reportUnknownType } from "./checker.ts";
import { isBuiltinOperation } from "./expressions/operators.ts";

/** The type of an operand as the operator's method gets it, but without the borrow that it adds. */
function operandType(checker: Checker, operand: Expression, isBorrowed: boolean): Type {
  const steps = checker.results.adjustments.get(operand) ?? [];
  return resolve(checker.infer, steps.at(isBorrowed ? -2 : -1)?.target ?? recordedType(checker, operand));
}

/** An operator whose operands were not yet known to be primitives was taken for a call, which it is not. */
export function restoreBuiltinOperators(checker: Checker): void {
  const { callees, adjustments } = checker.results;
  for (const expression of callees.keys()) {
    let borrowed: Expression[];
    if (expression.kind === "index") {
      const { kind } = operandType(checker, expression.base, true);
      if ((kind !== "array" && kind !== "slice") || operandType(checker, expression.index, false) !== USIZE) continue;
      borrowed = [expression.base];
    } else if (expression.kind === "binary" || expression.kind === "assignOperator") {
      const { left, right, operator } = expression;
      borrowed = isComparison(operator) ? [left, right] : expression.kind === "binary" ? [] : [left];
      const leftType = operandType(checker, left, borrowed.includes(left));
      const rightType = operandType(checker, right, borrowed.includes(right));
      const agree = leftType === rightType || operator === "<<" || operator === ">>";
      if (!agree || !isBuiltinOperation(operator, leftType, rightType)) continue;
    } else continue;
    callees.delete(expression);
    for (const operand of borrowed) adjustments.get(operand)?.pop();
  }
}

/** Within its own function an opaque type is its hidden type, as where the function calls itself. */
function revealing(checker: Checker): Folder {
  const { hiddenTypes } = checker.results;
  for (const [def, hidden] of hiddenTypes) {
    let isRecursive = false;
    walkType(resolve(checker.infer, hidden), (part) => {
      isRecursive ||= part.kind === "opaque" && part.def === def;
      return (part.flags & HAS_OPAQUE) !== 0;
    });
    if (isRecursive)
      hiddenTypes.set(
        def,
        fail(checker, {
          code: "E0720",
          span: def.span,
          message: "cannot resolve opaque type",
          label: "recursive opaque type",
        }),
      );
  }
  const folder: Folder = {
    type: (type) => {
      if (!(type.flags & HAS_OPAQUE)) return type;
      const folded = foldChildren(type, folder);
      const hidden = folded.kind === "opaque" && hiddenTypes.get(folded.def);
      return hidden && folded.kind === "opaque" ? substitute(resolve(checker.infer, hidden), folded.args) : folded;
    },
    region: keepRegion,
  };
  return folder;
}

function replaceValues<Key, Value>(map: Map<Key, Value>, replace: (value: Value, key: Key) => Value): void {
  for (const [key, value] of map) map.set(key, replace(value, key));
}

export function writeBack(checker: Checker): void {
  const { infer, results } = checker;
  const reveal = revealing(checker);

  function finish(type: Type, { span }: { span: Span }): Type {
    let resolved = resolve(infer, type);
    if (resolved.flags & HAS_INFER) {
      walkType(resolved, (part) => {
        if (part.kind === "infer") reportUnknownType(checker, part, span);
        return (part.flags & HAS_INFER) !== 0;
      });
      resolved = ERROR;
    }
    if (resolved.flags & HAS_ERROR) results.hasErrors = true;
    return results.hiddenTypes.size > 0 ? reveal.type(resolved) : resolved;
  }

  function finishArgs(args: GenericArgs, node: { span: Span }): GenericArgs {
    return args.map((arg) => (arg.kind === "region" ? arg : finish(arg, node)));
  }

  replaceValues(results.types, finish);
  replaceValues(results.adjustments, (steps, node) =>
    steps.map((step) => ({ ...step, target: finish(step.target, node) })),
  );
  replaceValues(results.callees, ({ def, args }, node) => ({
    def,
    args: finishArgs(args, node.kind === "methodCall" ? node.segment : node),
  }));
  replaceValues(results.paths, ({ def, args }, node) => ({ def, args: finishArgs(args, node) }));
  replaceValues(results.offsetPaths, (path, node) =>
    path.map(({ container, index }) => ({ container: finish(container, node), index })),
  );
  replaceValues(results.patternDerefs, (types, node) => types.map((type) => finish(type, node)));
  replaceValues(results.writtenTypes, finish);
  replaceValues(results.writtenArgs, ({ args, selfType }, node) => ({
    args: finishArgs(args, node),
    selfType: selfType && finish(selfType, node),
  }));
  replaceValues(results.closureTypes, finish);
  replaceValues(results.captures, (captures, def) =>
    captures.map((capture) => ({
      ...capture,
      projections: capture.projections.map((step) => ({ ...step, type: finish(step.type, def) })),
    })),
  );
  results.returnType = finish(results.returnType, checker.owner);
  replaceValues(results.hiddenTypes, finish);
}
