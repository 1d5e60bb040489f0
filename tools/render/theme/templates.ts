import { createRequire } from "node:module";
import type { HelperDeclareSpec } from "handlebars";
import runtime from "handlebars/runtime";
import { bookErrorAt, lineOf } from "../../book/errors.ts";
import { distPath } from "../../installation.ts";

const require = createRequire(import.meta.url);

export type RenderTemplate = (name: string, context: object) => string;

/** A template of the book's own. */
export interface Override {
  name: string;
  /** Relative to the book's folder. */
  file: string;
  text: string;
}

type Template = HandlebarsTemplateDelegate;

let builtIn: Record<string, Template> | null = null;

function builtInTemplates(): Record<string, Template> {
  const precompiled: Record<string, TemplateSpecification> = require(distPath("theme", "templates.cjs"));
  builtIn ??= Object.fromEntries(Object.entries(precompiled).map(([name, code]) => [name, runtime.template(code)]));
  return builtIn;
}

/** The line that an error of Handlebars is about. Not all of them say. */
function lineOfError(error: Error, text: string): number {
  const lineWith = (pattern: RegExp): number => text.slice(0, Math.max(0, text.search(pattern))).split("\n").length;
  const partial = /^The partial (\S+) could not be found/.exec(error.message)?.[1];
  if (partial !== undefined)
    return lineWith(new RegExp(`\\{\\{[~#]*>\\s*["']?${partial.replace(/\W/g, ".")}(?![\\w-])`));
  const block = /^#(\w+) requires exactly one argument|^Must pass iterator to #(each)/.exec(error.message);
  if (block)
    return lineWith(new RegExp(`\\{\\{~?#${block[1] ?? block[2]}(?:\\s*|\\s+[^\\s}(]+\\s+[^\\s}~][^}]*)~?\\}\\}`));
  if (/got 'EOF'/.test(error.message)) return lineOfOpenBlock(text);
  const line = "lineNumber" in error ? error.lineNumber : undefined;
  return Number(line ?? /on line (\d+)/.exec(error.message)?.[1] ?? 1);
}

/** The parser notices a block that is never closed only at the end of the file. */
function lineOfOpenBlock(text: string): number {
  const open: number[] = [];
  for (const { 1: mark, index } of text.matchAll(/\{\{~?([#/])/g)) {
    if (mark === "#") open.push(index);
    else open.pop();
  }
  return text.slice(0, open.at(-1) ?? text.lastIndexOf("{{")).split("\n").length;
}

function compileOverride({ file, text }: Override): Template {
  // The compiler is many times the size of the runtime, and only a book with templates of its own needs it.
  // The package's one-file build loads in a fraction of the time of its modules.
  const compiler: typeof Handlebars = require("handlebars/dist/handlebars.min.js");
  const template = compiler.compile(text, { preventIndent: true });
  return (context, options) => {
    try {
      return template(context, options);
    } catch (error) {
      if (!(error instanceof Error) || error.name === "BookError") throw error;
      throw bookErrorAt(lineOf(file, lineOfError(error, text)), `this template is broken: ${error.message}`);
    }
  };
}

export function builtInTemplateNames(): string[] {
  return Object.keys(builtInTemplates());
}

/** Every template is also a partial. `default/NAME` stays the built-in one, so that an override can wrap it. */
export function createTemplates(overrides: Override[], helpers: HelperDeclareSpec): RenderTemplate {
  const defaults = Object.entries(builtInTemplates());
  const partials = Object.fromEntries([
    ...defaults,
    ...defaults.map(([name, template]): [string, Template] => [`default/${name}`, template]),
    ...overrides.map((override): [string, Template] => [override.name, compileOverride(override)]),
  ]);
  return (name, context) => {
    const template = partials[name];
    if (!template) throw new Error(`the theme has no template \`${name}\``);
    return template(context, { partials, helpers });
  };
}
