/** The experimental features whose use only shows once names are resolved. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { Crate } from "../../resolve/definitions.ts";

export function hasFeature(crate: Crate, feature: string): boolean {
  // An example's first lines end up inside the `main` that is wrapped around it.
  const main = crate.root.names.items.value.get("main")?.definition;
  const attributes = [...crate.attributes, ...(main?.kind === "function" ? main.node.attributes : [])];
  return attributes.some(({ name, list }) => name === "feature" && list?.some((entry) => entry.name === feature));
}

export function checkReplacedDefault(crate: Crate, span: Span): void {
  if (crate.isLibrary || span.file.isLibrary || hasFeature(crate, "default_type_params")) return;
  reject("type", span, "an argument for a type parameter with a default needs the feature `default_type_params`", {
    help: "add `#![feature(default_type_params)]` at the top of the program",
  });
}
