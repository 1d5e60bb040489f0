import { report } from "../diagnostics/error-log.ts";
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import type { ExpandOptions } from "./expander.ts";

/** What rustdoc switched on for the examples of a Markdown file. */
const OPEN_IN_EXAMPLES = ["macro_rules", "globs", "struct_variant", "managed_boxes"];

export function enabledFeatures(crate: ast.CrateNode, options: ExpandOptions): Set<string> {
  const features = new Set(options.isExample ? OPEN_IN_EXAMPLES : []);
  if (!options.edition.syntax.has.featureGates) return features;
  // An example's first lines end up inside the `main` that is wrapped around it.
  const main = options.isExample && crate.items.find((item) => item.kind === "function" && item.name.text === "main");
  for (const { name, list, span } of [...crate.attributes, ...(main ? main.attributes : [])]) {
    if (name !== "feature") continue;
    if (!list) reject("syntax", span, "malformed feature attribute", { help: "write `#![feature(name)]`" });
    for (const feature of list) {
      if (feature.list || feature.value) reject("syntax", feature.span, "malformed feature: expected one word");
      if (feature.name === "test_removed_feature") reject("syntax", feature.span, "this feature has been removed");
      features.add(feature.name);
    }
  }
  return features;
}

export function checkGates(uses: ast.GatedUse[], features: Set<string>): void {
  for (const { feature, span } of uses.filter((use) => !features.has(use.feature))) {
    report("syntax", span, `this needs the experimental feature \`${feature}\``, {
      help: `add \`#![feature(${feature})]\` at the top of the program`,
    });
  }
}
