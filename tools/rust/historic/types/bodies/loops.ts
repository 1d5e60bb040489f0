/** Loops, and the jumps out of them and out of functions. */

import { spanText } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import { loopOfLabel } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { subtype } from "../inference/unify.ts";
import { BOOL, NEVER, UNIT } from "../type.ts";
import type { Expression } from "../typed.ts";
import { checkBlockWithoutValue } from "./blocks.ts";
import { type Checker, conditionally, type Loop, lowerWritten, quoted, type Written } from "./checker.ts";
import { checkAgainst, demandType, knownType } from "./demands.ts";
import { neverFinishes } from "./nodes.ts";
import { checkPattern } from "./patterns.ts";
import { elementTypeOf, sequencePlace } from "./sequences.ts";

export function createLoop(checker: Checker, node: ast.Expression): Loop {
  checker.loopCount += 1;
  return { target: { id: checker.loopCount }, node, isLeft: false, isContinued: false };
}

function checkLoopBody(checker: Checker, node: ast.Expression & { body: ast.Block }): Loop & { body: Expression } {
  const loop = createLoop(checker, node);
  checker.frame.loops.push(loop);
  const body = conditionally(checker, () => checkBlockWithoutValue(checker, node.body));
  checker.frame.loops.pop();
  return { ...loop, body };
}

export function checkWhile(checker: Checker, node: Written<"while" | "doWhile">): Expression {
  const { kind, span } = node;
  const condition = checkAgainst(checker, node.condition, BOOL);
  const { target, body, isLeft, isContinued } = checkLoopBody(checker, node);
  const isEndless = kind === "doWhile" && neverFinishes(body) && !isLeft && !isContinued;
  return { kind, target, condition, body, type: isEndless ? NEVER : UNIT, span };
}

export function checkLoop(checker: Checker, node: Written<"loop">): Expression {
  const { target, body, isLeft } = checkLoopBody(checker, node);
  return { kind: "loop", target, body, type: isLeft ? UNIT : NEVER, span: node.span };
}

export function checkFor(checker: Checker, node: Written<"for">): Expression {
  const { span } = node;
  const value = checker.check(node.sequence);
  if (neverFinishes(value)) return value;
  const type = knownType(checker, value.type, value.span);
  const element = elementTypeOf(type);
  if (!element) reject("type", span, `mismatched types: expected a vector or string, found ${quoted(checker, type)}`);
  const declared = node.type ? lowerWritten(checker, node.type) : element;
  // The compiler compared the two this way round, so `[T]` may be declared for an element of `[const T]`.
  if (!subtype(checker.inference, declared, element)) demandType(checker, node.pattern.span, declared, element);
  const pattern = checkPattern(checker, node.pattern, declared, "loop");
  const { target, body } = checkLoopBody(checker, node);
  return { kind: "for", target, pattern, sequence: sequencePlace(value), body, type: UNIT, span };
}

export function checkJump(checker: Checker, node: Written<"break" | "continue">): Expression {
  const { kind, label, span } = node;
  const { loops, parent } = checker.frame;
  const loop = label ? loops.find((candidate) => candidate.node === loopOfLabel(label)) : loops.at(-1);
  if (!loop) {
    const problem = parent ? "cannot leave a closure" : "is outside of any loop";
    return reject("control", span, `\`${span.expandedFrom ? kind : spanText(span)}\` ${problem}`);
  }
  if (kind === "break") loop.isLeft = true;
  else loop.isContinued = true;
  return { kind, target: loop.target, type: NEVER, span };
}

export function checkReturn(checker: Checker, node: Written<"return">): Expression {
  const { span } = node;
  const { result } = checker.frame;
  if (!result) {
    return reject("control", span, "this closure cannot be left with `ret`", {
      help: "give its value as its last expression; only the body of a `for` can return from the function around it",
    });
  }
  if (!node.value && !subtype(checker.inference, UNIT, result)) {
    reject("type", span, `this returns no value, but the function's result is ${quoted(checker, result)}`);
  }
  if (node.value?.kind === "closure") checker.directValues.add(node.value);
  return { kind: "return", value: node.value && checkAgainst(checker, node.value, result), type: NEVER, span };
}
