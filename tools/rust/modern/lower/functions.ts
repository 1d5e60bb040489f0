/** Lowers functions. */
import type * as hir from "../hir/hir.ts";
import { once } from "../resolve/definitions.ts";
import type * as ast from "../syntax/ast.ts";
import { lowerBlock } from "./blocks.ts";
import { langPath } from "./build.ts";
import { abiOf } from "./check-signatures.ts";
import { lowerAsyncBody, lowerBody } from "./closures.ts";
import { defineNested, enterBody, type Lowering } from "./context.ts";
import { addElided, lowerGenerics } from "./generics.ts";
import { lowerInputs, lowerOutput } from "./lifetimes.ts";
import { plainSegment } from "./segments.ts";

export function lowerFunction(outer: Lowering, item: ast.ItemOf<"function">, def: hir.FunctionDef): hir.FunctionItem {
  const { qualifiers, signature, body } = item;
  const container = outer.site.container?.statement;
  const isForeign = container?.kind === "foreignBlock";
  const isAsync = qualifiers.async !== null;
  const hasSelf = signature.params[0]?.isSelf ?? false;
  const [cx, generics] = lowerGenerics(outer, item.generics);
  const elided: hir.GenericParam[] = [];
  const inParams: Lowering = {
    ...cx,
    elision: { kind: "fresh", params: elided, origin: "elided", allowsHidden: !isAsync },
    implTrait: { kind: "argument", generics, isAsync },
  };
  const { inputs, outputElision } = lowerInputs(
    inParams,
    signature.params.flatMap(({ type }) => type ?? []),
    hasSelf,
  );
  addElided(generics, elided);
  const inOutput: Lowering = {
    ...cx,
    elision: outputElision,
    implTrait: isForeign ? cx.implTrait : { kind: "return", generics },
  };
  const output = signature.output && lowerOutput(inOutput, signature.output);
  const lowerBlockBody = (block: ast.Block): hir.Body => {
    const inner = enterBody(cx, def, cx.rib);
    const lowerValue = (scope: Lowering): hir.Expression => lowerBlock(scope, block);
    return isAsync
      ? lowerAsyncBody(inner, signature.params, true, block.span, lowerValue)
      : lowerBody(inner, signature.params, lowerValue);
  };
  return {
    generics,
    inputs,
    output: isAsync ? futureOf(cx, output ?? { kind: "tuple", elements: [], span: item.header }) : output,
    hasSelf,
    isConst: qualifiers.const !== null,
    isAsync,
    isUnsafe: isForeign ? qualifiers.safety?.text !== "safe" : qualifiers.safety !== null,
    isForeign,
    isVariadic: signature.variadic !== null,
    abi: abiOf(cx, isForeign ? container.qualifiers : qualifiers),
    body: body && once(() => lowerBlockBody(body())),
  };
}

/** `impl Future<Output = type>` */
function futureOf(cx: Lowering, type: hir.TypeNode): hir.TypeNode {
  const { span } = type;
  const path = langPath(cx, "future_trait", span);
  path.segments[0]?.constraints.push({ segment: plainSegment("Output", span, null), type, bounds: [], span });
  const bounds: hir.Bound[] = [{ kind: "trait", bound: [], path, isMaybe: false, span }];
  return {
    kind: "opaque",
    def: defineNested(cx, "opaque", span, () => ({ bounds, captures: null, isAsyncFunction: true })),
    span,
  };
}
