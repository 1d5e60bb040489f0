/** The `main` that runs a crate's `#[test]` functions. */
import type { Span } from "../../common/span.ts";
import { findAttribute } from "../hir/attributes.ts";
import type { Expression, FunctionDef, FunctionItem } from "../hir/hir.ts";
import type { Literal } from "../hir/primitives.ts";
import { createDefinition, once } from "../resolve/definitions.ts";
import { modulePathOf, type Site } from "../resolve/scopes.ts";
import { blockOf, borrowOf, definitionPath, langCall, statementOf } from "./build.ts";
import { type Lowering, report } from "./context.ts";
import { startLowering } from "./lower.ts";

function isNameable(def: FunctionDef["parent"]): boolean {
  return def === null || (def.kind === "module" && isNameable(def.parent));
}

export function defineTestMain(site: Site): FunctionDef {
  const { crate, parent } = site;
  const span: Span = { ...parent.span, expandedFrom: parent.span };
  const cx = startLowering(site, parent, null);
  const elements = crate.tests.flatMap(({ def }) =>
    def?.kind === "function" && isNameable(def.parent) ? [testCase(cx, def)] : [],
  );
  const call = langCall(cx, "run_tests", [borrowOf({ kind: "array", elements, span }, false)], span);
  const item: FunctionItem = {
    generics: { params: [], predicates: [], span },
    inputs: [],
    output: null,
    hasSelf: false,
    isConst: false,
    isAsync: false,
    isUnsafe: false,
    isForeign: false,
    isVariadic: false,
    abi: "Rust",
    body: once(() => ({ params: [], value: blockOf([statementOf(call)], null, span) })),
  };
  const def = createDefinition(
    "function",
    { name: "main", parent, crate: crate.crate, span, visibleIn: null, attributes: () => [] },
    () => item,
  );
  crate.definitions.push(def);
  return def;
}

function testCase(cx: Lowering, def: FunctionDef): Expression {
  const span = { ...def.span, expandedFrom: def.span };
  const ignore = findAttribute(def, "ignore");
  const shouldPanic = findAttribute(def, "should_panic");
  const problem = problemOf(def.item(), shouldPanic !== null);
  if (problem) report(cx, null, `functions used as tests ${problem}`, def.span);
  const literal = (value: Literal): Expression => ({ kind: "literal", literal: value, span });
  const text = (value: string | null | undefined): Expression => literal({ kind: "string", value: value ?? "" });
  const args: Expression[] = [
    text([...modulePathOf(def).slice(1), def.name].join("::")),
    { kind: "path", path: definitionPath(def, span), span },
    literal({ kind: "bool", value: ignore !== null }),
    text(ignore?.value),
    literal({ kind: "bool", value: shouldPanic !== null }),
    text(shouldPanic?.value ?? shouldPanic?.list?.[0]?.value),
  ];
  return langCall(cx, "test_case", args, span);
}

function problemOf({ inputs, output, generics, isAsync, isUnsafe }: FunctionItem, shouldPanic: boolean): string | null {
  if (isAsync || isUnsafe) return `cannot be ${isAsync ? "async" : "unsafe"}`;
  if (inputs.length > 0) return "can not have any arguments";
  if (generics.params.some((param) => param.kind !== "lifetime"))
    return "can not have any non-lifetime generic parameters";
  return shouldPanic && output ? "with `#[should_panic]` must return `()`" : null;
}
