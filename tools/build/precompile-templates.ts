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

const GUARDED_LOOKUP = /\blookupProperty\((\w+),"(\w+)"\)/g;
const PLACE_FOR_ERRORS = /,"loc":\{"start":\{[^{}]*\},"end":\{[^{}]*\}\}/g;

/**
 * Handlebars guards every lookup against a hostile template, and gives every `{{#if}}` four fresh objects, for its
 * errors and its named arguments. That is a third of a page's frame, and our own templates need none of it.
 */
function withoutOverhead(code: string): string {
  return code.replace(GUARDED_LOOKUP, "$1.$2").replace(PLACE_FOR_ERRORS, "").replaceAll('"hash":{},', '"hash":noHash,');
}

/** The source of an object that holds each built-in template under its name. */
export function precompiledTemplates(): string {
  const folder = join(packageRoot, "theme", "templates");
  const entries = readdirSync(folder).map((file) => {
    const compiled = Handlebars.precompile(readFileSync(join(folder, file), "utf8"), TEMPLATE_OPTIONS);
    return `${JSON.stringify(basename(file, ".hbs"))}: ${withoutOverhead(String(compiled))}`;
  });
  return `((noHash) => ({\n${entries.join(",\n")}\n}))(Object.freeze({}))`;
}
