import { createRequire } from "node:module";
import { distPath } from "../../installation.ts";

/** The built-in templates by name. In the command's bundles, the build replaces this file with the templates' code. */
export function loadPrecompiled(): Record<string, TemplateSpecification> {
  return createRequire(import.meta.url)(distPath("theme", "templates.cjs"));
}
