/** Expansion's entrance. It leaves a crate with no macro call, `mod name;` or item that is configured out. */
import { stopIfUnrecovered } from "../diagnostics/error-log.ts";
import type * as ast from "../syntax/ast.ts";
import { expandExpression } from "./bodies.ts";
import { marksOfEdition } from "./configuration.ts";
import type { Expander, ExpandOptions } from "./expander.ts";
import { checkGates, enabledFeatures } from "./feature-gates.ts";
import { expandItem, expandItems } from "./items.ts";
import { checkObsoleteLink } from "./linking.ts";
import { harnessFunction } from "./test-harness.ts";

export type { ExpandOptions } from "./expander.ts";
export { readLibraryMacros } from "./macro-rules/macro-rules.ts";

export function createExpander(crate: ast.CrateNode, options: ExpandOptions): Expander {
  return {
    options,
    place: { modules: [], folder: "", files: [], isInFunction: false },
    macros: null,
    macroCrates: new Set(),
    features: enabledFeatures(crate, options),
    calls: [],
    producedTokens: 0,
    tests: [],
    expandItem,
    expandExpression,
  };
}

export function expandCrate(crate: ast.CrateNode, options: ExpandOptions): ast.CrateNode {
  const expander = createExpander(crate, options);
  checkGates(crate.gatedUses, expander.features);
  if (options.edition.library.linkVersion === null) checkObsoleteLink(crate);
  const items = expandItems(crate.items, expander);
  if (options.testHarness) items.push(harnessFunction(expander, { ...crate.span, end: crate.span.start }));
  if (!options.isLibrary) stopIfUnrecovered("names and types are not checked while a macro is in error");
  const attributes = options.isLibrary ? marksOfEdition(crate.attributes, options) : crate.attributes;
  return { ...crate, attributes, items };
}
