import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import Handlebars from "handlebars";
import { packageRoot } from "../installation.ts";

const TEMPLATE_OPTIONS = {
  // An indented partial would indent the code inside it too.
  preventIndent: true,
  // Otherwise every name is first looked up as a helper, on every page.
  knownHelpersOnly: true,
  knownHelpers: { eq: true },
};

/** The source of an object that holds each built-in template under its name. */
export function precompiledTemplates(): string {
  const folder = join(packageRoot, "theme", "templates");
  const entries = readdirSync(folder).map((file) => {
    const compiled = Handlebars.precompile(readFileSync(join(folder, file), "utf8"), TEMPLATE_OPTIONS);
    return `${JSON.stringify(basename(file, ".hbs"))}: ${compiled}`;
  });
  return `{\n${entries.join(",\n")}\n}`;
}
