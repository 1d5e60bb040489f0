/** The `[preprocessor.NAME]` tables of book.toml, and the common preprocessors whose work is built in. */
import { resolve } from "node:path";
import * as v from "valibot";
import { isFile } from "../../system/paths.ts";
import type { Place, Warning } from "../book.ts";
import { UsageError } from "../errors.ts";
import { type Reading, readText } from "../text/read-text.ts";
import type { MathDelimiters } from "./math.ts";
import type { Preprocessor, Settings } from "./settings.ts";
import { splitCommand } from "./split-command.ts";

const names = v.optional(v.array(v.string()));
const delimiters = v.optional(v.object({ left: v.string(), right: v.string() }));

/** A preprocessor's other keys are its own business. */
export const PREPROCESSOR = v.object({
  command: v.optional(v.string()),
  before: names,
  after: names,
  renderers: names,
  optional: v.optional(v.boolean()),
});

export const KATEX = v.object({
  macros: v.optional(v.string()),
  "block-delimiter": delimiters,
  "inline-delimiter": delimiters,
});

const OF_MDBOOK = ["index", "links"];
const BUILT_IN = [...OF_MDBOOK, "admonish", "alerts", "katex", "mermaid"];

export function preprocessorsOf(
  tables: Record<string, v.InferOutput<typeof PREPROCESSOR>>,
  usesDefaults: boolean,
  placeOf: (name: string) => Place,
): Preprocessor[] {
  const defaults: typeof tables = Object.fromEntries(usesDefaults ? OF_MDBOOK.map((name) => [name, {}]) : []);
  return Object.entries({ ...defaults, ...tables }).map(([name, table]) => ({
    name,
    command: splitCommand(table.command?.trim() || `mdbook-${name}`),
    before: table.before ?? [],
    after: table.after ?? [],
    renderers: table.renderers ?? null,
    isOptional: table.optional ?? false,
    place: placeOf(name),
  }));
}

export function katexSettings(
  reading: Reading,
  folder: string,
  katex: v.InferOutput<typeof KATEX>,
  place: Place,
): { math: MathDelimiters[]; mathMacros: Record<string, string> } {
  const path = katex.macros === undefined ? null : resolve(folder, katex.macros);
  if (path !== null && !isFile(path)) throw new UsageError(`there is no file \`${katex.macros}\` with macros`, place);
  const macros = [...((path && readText(reading, path)) ?? "").matchAll(/^(\\[^:\s]+)\s*:(.*)$/gm)];
  const math = [
    { left: "$$", right: "$$", ...katex["block-delimiter"], isDisplayed: true },
    { left: "$", right: "$", ...katex["inline-delimiter"], isDisplayed: false },
  ];
  return {
    math: math
      .filter(({ left, right }) => left && right)
      .sort((first, second) => second.left.length - first.left.length),
    mathMacros: Object.fromEntries(macros.map(([, name, expansion]) => [name, expansion])),
  };
}

export function unrunPreprocessors({ preprocessors, runsPreprocessors }: Settings): Warning[] {
  return preprocessors
    .filter(
      ({ name, renderers }) => !runsPreprocessors && !BUILT_IN.includes(name) && (renderers?.includes("html") ?? true),
    )
    .map(({ name, place }) => ({
      place,
      message: `the preprocessor \`${name}\` is not run; to run it, pass \`--preprocessors\``,
    }));
}

/** Takes out what a built-in preprocessor would do a second time, and the files that were installed for the real one. */
export function withoutDoubles(settings: Settings): Settings {
  const { preprocessors, runsPreprocessors, site, math } = settings;
  const has = (name: string): boolean => preprocessors.some((each) => each.name === name);
  // Mermaid's own start-up script needs the buttons of mdBook's theme.
  const js = site.js.filter((name) => !(has("mermaid") && /(?:^|\/)mermaid(?:\.min|-init)?\.js$/.test(name)));
  const css = site.css.filter((name) => runsPreprocessors || !/(?:^|\/)mdbook-admonish\.css$/.test(name));
  return {
    ...settings,
    math: runsPreprocessors && has("katex") ? math.filter(({ isEscaped }) => isEscaped) : math,
    site: { ...site, js, css },
  };
}
