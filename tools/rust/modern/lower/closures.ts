/** Lowers closures, `async` and `const` blocks, and the bodies of `async` functions. */
import type { Span } from "../../common/span.ts";
import type * as hir from "../hir/hir.ts";
import type * as ast from "../syntax/ast.ts";
import { checkAttributes } from "./attributes.ts";
import { lowerBlock } from "./blocks.ts";
import { bindingOf, blockOf, hiddenLocal, letOf, useOf } from "./build.ts";
import { defineNested, enterBody, type Lowering, withoutImplTrait } from "./context.ts";
import { lowerOutput } from "./lifetimes.ts";
import { declareParameters } from "./patterns.ts";

type LowerValue = (cx: Lowering) => hir.Expression;

function enterClosure(cx: Lowering, def: hir.ClosureDef, isAsync: boolean): Lowering {
  return { ...enterBody(cx, def, { kind: "closure", parent: cx.rib }), breakable: "closure", isAsync };
}

function blockClosure(
  cx: Lowering,
  form: "asyncBlock" | "constBlock",
  isMove: boolean,
  span: Span,
  lower: LowerValue,
): hir.Expression {
  const def = defineNested(cx, "closure", span, (self) => {
    const inner =
      form === "asyncBlock" ? enterClosure(cx, self, true) : enterBody(cx, self, { kind: "constant", parent: cx.rib });
    return {
      form,
      isMove,
      isAsync: false,
      bound: [],
      inputs: [],
      output: null,
      body: { params: [], value: lower(inner) },
    };
  });
  return { kind: "closure", def, span };
}

export function lowerBlockClosure(
  cx: Lowering,
  { kind, isMove, block, span }: ast.Expression & { kind: "asyncBlock" | "constBlock" },
): hir.Expression {
  return blockClosure(cx, kind, isMove, span, (inner) => lowerBlock(inner, block));
}

export function lowerClosure(
  cx: Lowering,
  { isMove, isAsync, params, output, body, header, span }: ast.Closure,
): hir.Expression {
  const def = defineNested(cx, "closure", header, (self): hir.ClosureItem => {
    const inner = enterClosure(cx, self, false);
    const inSignature = withoutImplTrait(inner, "closure signatures");
    const inputs = params.map(
      ({ type, span }): hir.TypeNode => (type ? cx.rules.type(inSignature, type) : { kind: "infer", span }),
    );
    for (const param of params) checkAttributes(cx.site, param.attributes, "function parameter", param.span);
    const lowerValue: LowerValue = (scope) => cx.rules.expression(scope, body);
    return {
      form: "closure",
      isMove,
      isAsync,
      bound: [],
      inputs,
      output: output && lowerOutput(inSignature, output),
      body: isAsync
        ? lowerAsyncBody(inner, params, false, body.span, lowerValue)
        : lowerBody(inner, params, lowerValue),
    };
  });
  return { kind: "closure", def, span };
}

/** Lowers a body. It changes `cx`, so the caller must not share it. */
export function lowerBody(cx: Lowering, params: readonly ast.Param[], lowerValue: LowerValue): hir.Body {
  return { params: declareParameters(cx, params), value: lowerValue(cx) };
}

/** The future takes over every parameter, used or not, so that they are dropped in the order of a plain function's. */
export function lowerAsyncBody(
  cx: Lowering,
  params: readonly ast.Param[],
  isMove: boolean,
  span: Span,
  lowerValue: LowerValue,
): hir.Body {
  const moved = params.map(({ pattern, span }, index) => {
    const name = pattern?.kind === "identifier" ? pattern.name.text : `__arg${index}`;
    return hiddenLocal(cx, name, pattern?.span ?? span);
  });
  const value = blockClosure(cx, "asyncBlock", isMove, span, (inner) => {
    const patterns = declareParameters(inner, params);
    const statements = moved.flatMap((outer, index) => {
      const pattern = patterns[index] ?? { kind: "wildcard", span };
      if (pattern.kind === "binding" && !pattern.byRef && !pattern.subpattern)
        return [letOf(pattern, useOf(outer), outer.span)];
      const whole = hiddenLocal(inner, outer.name, outer.span, true);
      return [letOf(bindingOf(whole), useOf(outer), outer.span), letOf(pattern, useOf(whole), outer.span)];
    });
    return blockOf(statements, { kind: "dropTemporaries", operand: lowerValue(inner), span }, span);
  });
  return { params: moved.map(bindingOf), value };
}
