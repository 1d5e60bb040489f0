import { createRequire } from "node:module";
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

const HELPERS = { eq: (left: unknown, right: unknown): boolean => left === right };

let builtIn: Record<string, Template> | null = null;

function builtInTemplates(): Record<string, Template> {
  const precompiled: Record<string, TemplateSpecification> = require(distPath("theme", "templates.cjs"));
  builtIn ??= Object.fromEntries(Object.entries(precompiled).map(([name, code]) => [name, runtime.template(code)]));
  return builtIn;
}

function compileOverride({ file, text }: Override): Template {
  // The compiler is many times the size of the runtime, and only a book with templates of its own needs it.
  const compiler: typeof Handlebars = require("handlebars");
  const template = compiler.compile(text, { preventIndent: true });
  return (context, options) => {
    try {
      return template(context, options);
    } catch (error) {
      if (!(error instanceof Error) || error.name === "BookError") throw error;
      const line = "lineNumber" in error ? error.lineNumber : /on line (\d+)/.exec(error.message)?.[1];
      throw bookErrorAt(lineOf(file, Number(line ?? 1)), `this template is broken: ${error.message}`);
    }
  };
}

export function builtInTemplateNames(): string[] {
  return Object.keys(builtInTemplates());
}

/** Every template is also a partial. `default/NAME` stays the built-in one, so that an override can wrap it. */
export function createTemplates(overrides: Override[]): RenderTemplate {
  const defaults = Object.entries(builtInTemplates());
  const partials = Object.fromEntries([
    ...defaults,
    ...defaults.map(([name, template]): [string, Template] => [`default/${name}`, template]),
    ...overrides.map((override): [string, Template] => [override.name, compileOverride(override)]),
  ]);
  return (name, context) => {
    const template = partials[name];
    if (!template) throw new Error(`the theme has no template \`${name}\``);
    return template(context, { partials, helpers: HELPERS });
  };
}
