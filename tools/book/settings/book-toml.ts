/** mdBook's settings, read as they are. */

import * as v from "valibot";
import { UsageError } from "../errors.ts";
import { MAX_NESTING } from "../limits.ts";
import { didYouMean } from "../suggest.ts";
import type { Reading } from "../text/read-text.ts";
import { EDITIONS, unknownEditionMessage } from "./editions.ts";
import { languageNamed } from "./languages.ts";
import { MDBOOK_MATHJAX } from "./math.ts";
import { KATEX, katexSettings, PREPROCESSOR, preprocessorsOf } from "./mdbook-preprocessors.ts";
import { mdBookVariables } from "./mdbook-variables.ts";
import { directionOf, type Settings, type SiteSettings } from "./settings.ts";
import { readToml, type UnknownKey } from "./toml-file.ts";

const text = v.optional(v.string());
const texts = v.optional(v.array(v.string()));
const flag = v.optional(v.boolean());
const textTable = v.optional(v.record(v.string(), v.string()), {});
/**
 * The schema of a setting that is accepted and ignored: it asks for what we do anyway, or concerns only mdBook's
 * internals.
 */
const moot = v.optional(v.unknown());
const playground = v.optional(v.object({ runnable: flag, editable: moot, copyable: moot, "copy-js": moot }), {});

const HTML = v.object({
  theme: text,
  "default-theme": text,
  "smart-punctuation": flag,
  "curly-quotes": flag,
  "definition-lists": flag,
  "additional-css": texts,
  "additional-js": texts,
  "git-repository-url": text,
  "edit-url-template": text,
  "input-404": text,
  "site-url": text,
  redirect: textTable,
  code: v.optional(v.object({ hidelines: textTable }), {}),
  print: v.optional(v.object({ enable: flag, "page-break": moot }), {}),
  search: v.optional(v.object({ enable: flag, "use-boolean-and": moot, "copy-js": moot }), {}),
  playground,
  playpen: playground,
  fold: v.optional(v.object({ enable: flag, level: v.optional(v.number()) })),
  "mathjax-support": flag,
  admonitions: moot,
  "copy-fonts": moot,
  "hash-files": moot,
});

const BOOK_TOML = v.object({
  book: v.optional(
    v.object({
      title: text,
      authors: texts,
      author: text,
      description: text,
      src: text,
      language: text,
      "text-direction": v.optional(v.picklist(["ltr", "rtl"], '"ltr" or "rtl"')),
      multilingual: moot,
    }),
    {},
  ),
  rust: v.optional(v.object({ edition: text }), {}),
  build: v.optional(v.object({ "extra-watch-dirs": moot, "use-default-preprocessors": flag }), {}),
  preprocessor: v.optional(v.record(v.string(), v.object({ ...PREPROCESSOR.entries, ...KATEX.entries })), {}),
  output: v.optional(v.object({ html: v.optional(HTML, {}) }), {}),
});

const DARK_THEMES = ["coal", "navy", "ayu"];

export function readBookToml(reading: Reading, path: string, base: Settings): Settings {
  const { data, table, unknownKeys, placeOf } = readToml(reading, path, BOOK_TOML, mdBookVariables());
  const unsupported = unknownKeys.filter((key) => !key.path.startsWith("preprocessor.") && key.path !== "output.katex");
  reading.warnings.push(...unsupported.map((key) => ({ place: key.place, message: unsupportedMessage(key) })));
  const edition = data.rust.edition ?? null;
  if (edition !== null && !EDITIONS.includes(edition)) {
    throw new UsageError(unknownEditionMessage(edition), placeOf("rust", "edition"));
  }
  const { html } = data.output;
  const prefixes = Object.entries(html.code.hidelines);
  const { katex } = data.preprocessor;
  const formulas = katex && katexSettings(reading, base.folder, katex, placeOf("preprocessor", "katex"));
  const usesDefaults = data.build["use-default-preprocessors"] ?? true;
  // mdBook fills these in, and preprocessors count on them. Since 0.5 it refuses `multilingual`.
  const { multilingual: _, author: __, ...book } = { authors: [], language: "en", src: "src", ...data.book };
  return {
    ...base,
    isMdBook: true,
    math: [...(formulas?.math ?? []), ...(html["mathjax-support"] ? MDBOOK_MATHJAX : [])],
    mathMacros: formulas?.mathMacros ?? {},
    preprocessors: preprocessorsOf(data.preprocessor, usesDefaults, (name) => placeOf("preprocessor", name)),
    mdBookConfig: { ...table, book },
    title: data.book.title ?? null,
    source: data.book.src ?? "src",
    edition,
    smartPunctuation: html["smart-punctuation"] ?? html["curly-quotes"] ?? true,
    definitionLists: html["definition-lists"] ?? true,
    languages: new Map(prefixes.map(([tag, hiddenPrefix]) => [languageNamed(tag), { hiddenPrefix }])),
    site: siteSettings(data, base.site),
  };
}

function siteSettings({ book, output: { html } }: v.InferOutput<typeof BOOK_TOML>, base: SiteSettings): SiteSettings {
  const language = book.language ?? base.language;
  return {
    description: book.description ?? null,
    authors: book.authors ?? (book.author === undefined ? [] : [book.author]),
    language,
    direction: book["text-direction"] ?? directionOf(language),
    url: html["site-url"] ?? null,
    repository: html["git-repository-url"] ?? null,
    editUrl: html["edit-url-template"] ?? null,
    scheme: DARK_THEMES.includes(html["default-theme"]?.toLowerCase() ?? "") ? "dark" : null,
    search: html.search.enable ?? true,
    print: html.print.enable ?? true,
    runnable: html.playground.runnable ?? html.playpen.runnable ?? true,
    playground: true,
    theme: html.theme ?? base.theme,
    css: html["additional-css"] ?? [],
    js: html["additional-js"] ?? [],
    redirects: html.redirect,
    notFound: html["input-404"] ?? base.notFound,
    unfoldedLevels: html.fold ? (html.fold.enable ? (html.fold.level ?? 0) : MAX_NESTING) : null,
    folderAddresses: false,
  };
}

function unsupportedMessage({ name, path, siblings }: UnknownKey): string {
  if (path === `output.${name}`) return `the renderer \`${name}\` is not supported, so it is not run`;
  if (path === "build.build-dir") return "`build.build-dir` is not supported; name the folder with `--out`";
  return `the setting \`${path}\` is not supported, so it has no effect${didYouMean(name, siblings)}`;
}
