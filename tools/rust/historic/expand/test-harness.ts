/** Makes the entry point that runs a crate's `#[test]` functions. */

import type { Span } from "../../common/span.ts";
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { findAttribute } from "../syntax/attributes.ts";
import { blockOf, noGenerics, pathExpression, pathOf, signatureOf } from "../syntax/nodes.ts";
import { booleanLiteral, libraryCall, storedVector, stringLiteral } from "./build.ts";
import { isConfigured } from "./configuration.ts";
import type { Expander } from "./expander.ts";

const HARNESS_NAME = "__run_tests";

export function isTestHarness(item: ast.Item): boolean {
  return item.kind === "function" && item.name.text === HARNESS_NAME;
}

export function isTestOnly({ attributes }: ast.Item): boolean {
  return attributes.some(({ name }) => name === "test" || name === "bench");
}

/** Notes a test, and takes from any other function its claim to be the entry point. */
export function noteTest(item: ast.FunctionItem, expander: Expander): void {
  item.attributes = item.attributes.filter(({ name }) => name !== "main");
  const { parameters, result, purity } = item.signature;
  const isBenchmark =
    expander.options.edition.library.crates.includes("test") && findAttribute(item.attributes, "bench");
  if (isBenchmark && (parameters.length !== 1 || result.kind !== "unit" || item.generics.types.length > 0)) {
    reject(
      "type",
      item.name.span,
      "a benchmark must take one `&mut Bencher`, return nothing and have no type parameters",
    );
  }
  if (!findAttribute(item.attributes, "test")) {
    if (isBenchmark) expander.tests.push({ modules: expander.place.modules, item });
    return;
  }
  if (parameters.length > 0 || result.kind !== "unit" || item.generics.types.length > 0) {
    reject("type", item.name.span, "a test must take nothing, return nothing and have no type parameters");
  }
  if (purity === "unsafe") reject("type", item.name.span, "a test cannot be an unsafe function");
  if (expander.place.isInFunction) {
    reject("name", item.name.span, "a test cannot be inside a function", { help: "move it into a module" });
  }
  expander.tests.push({ modules: expander.place.modules, item });
}

export function harnessFunction({ tests, options }: Expander, span: Span): ast.FunctionItem {
  const { module, storage } = options.edition.syntax.testHarness;
  const descriptions = tests.map(({ modules, item }) => {
    const place = item.name.span;
    const names = [...modules, item.name.text];
    const title = stringLiteral(names.join("::"), place);
    if (!findAttribute(item.attributes, "test")) return libraryCall(`${module}::benchmark`, [title], place);
    const path = pathOf(
      names.map((text) => ({ text, span: place })),
      place,
      "harness",
    );
    const isIgnored = item.attributes.some(({ name, list }) => name === "ignore" && isConfigured(list ?? [], options));
    const parts = [
      title,
      pathExpression(path),
      booleanLiteral(findAttribute(item.attributes, "should_fail") !== undefined, place),
      booleanLiteral(isIgnored, place),
    ];
    return libraryCall(`${module}::test`, parts, place);
  });
  return {
    kind: "function",
    attributes: [{ name: "main", value: null, list: null, span }],
    visibility: "inherited",
    name: { text: HARNESS_NAME, span },
    generics: noGenerics(),
    self: null,
    signature: signatureOf([], { kind: "unit", span }, span),
    body: blockOf(libraryCall(`${module}::run`, [storedVector(storage, descriptions, span)], span)),
    span,
  };
}
