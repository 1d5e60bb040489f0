import { resolve } from "node:path";
import * as v from "valibot";
import { ENGINE_SETTINGS } from "../../runners/settings.ts";
import { isFile, isFolder, isInside } from "../../system/paths.ts";
import type { Place } from "../book.ts";
import { UsageError } from "../errors.ts";
import { didYouMean } from "../suggest.ts";
import type { Reading } from "../text/read-text.ts";
import { editionOfManifest } from "./cargo-manifest.ts";
import { EDITIONS, unknownEditionMessage } from "./editions.ts";
import { BUILT_IN_LANGUAGES, languageNamed, languageOfTag } from "./languages.ts";
import { DOLLARS } from "./math.ts";
import {
  directionOf,
  MAX_TIMEOUT_SECONDS,
  type ProjectSettings,
  type Settings,
  type SiteSettings,
} from "./settings.ts";
import { splitCommand } from "./split-command.ts";
import { readToml, type UnknownKey } from "./toml-file.ts";

const text = v.optional(v.string());
const texts = v.optional(v.array(v.string()));
const flag = v.optional(v.boolean());
const command = v.optional(
  v.pipe(
    v.union([v.string(), v.array(v.string())], "a string or a list of strings"),
    v.transform((given) => (typeof given === "string" ? splitCommand(given) : given)),
    v.check((words) => Boolean(words[0]), "a program and its arguments"),
  ),
);

const SITE = v.object({
  description: text,
  authors: texts,
  language: text,
  direction: v.optional(v.picklist(["ltr", "rtl"], '"ltr" or "rtl"')),
  url: text,
  repository: text,
  "edit-url": text,
  scheme: v.optional(v.picklist(["light", "dark"], '"light" or "dark"')),
  search: flag,
  print: flag,
  runnable: flag,
  playground: flag,
  theme: text,
  css: texts,
  js: texts,
  redirects: v.optional(v.record(v.string(), v.string())),
  "not-found": text,
});

const LANGUAGE = v.object({
  command,
  check: command,
  extension: v.optional(v.pipe(v.string(), v.regex(/^\.?[\w+-][\w.+-]*$/, 'a file extension such as "rb"'))),
  "hidden-prefix": text,
});

const engine = v.optional(v.picklist(ENGINE_SETTINGS, '"auto", "rustc" or "bundled"'));

/** A list is a program and its arguments, each taken literally. */
const shellCommand = v.optional(
  v.pipe(
    v.union([v.string(), v.array(v.string())], "a string or a list of strings"),
    v.transform((given) => (typeof given === "string" ? given.trim() : given.map(quoted).join(" "))),
    v.check((line) => line !== "", "a command"),
  ),
);

const PROJECT = v.object({ pages: texts, from: text, check: shellCommand });

const SECONDS = `a number of seconds above 0 and up to ${MAX_TIMEOUT_SECONDS}`;

const DOC_TOML = v.object({
  title: text,
  source: text,
  edition: v.optional(v.union([v.string(), v.number()], 'a string such as "2021"')),
  run: texts,
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0, SECONDS), v.maxValue(MAX_TIMEOUT_SECONDS, SECONDS))),
  "smart-punctuation": flag,
  strict: flag,
  math: flag,
  "check-values": flag,
  preprocessors: flag,
  notebook: v.optional(v.union([v.boolean(), v.array(v.string())], "true, false or a list of pages")),
  untagged: text,
  before: shellCommand,
  path: texts,
  projects: v.optional(v.record(v.string(), PROJECT), {}),
  rust: v.optional(
    v.object({ "library-paths": texts, manifest: text, engine, features: texts, "all-features": flag }),
    {},
  ),
  languages: v.optional(v.record(v.string(), LANGUAGE), {}),
  site: v.optional(SITE, {}),
});

/** Returns `base` with the settings of the doc.toml at `path` applied over it. */
export function readDocToml(reading: Reading, path: string, base: Settings): Settings {
  const { data, unknownKeys, placeOf } = readToml(reading, path, DOC_TOML);
  if (unknownKeys[0]) throw unknownSetting(unknownKeys[0]);

  const edition = data.edition === undefined ? base.edition : String(data.edition);
  if (edition !== null && !EDITIONS.includes(edition)) {
    throw new UsageError(unknownEditionMessage(edition), placeOf("edition"));
  }
  if (data.source !== undefined && !isFolder(resolve(base.folder, data.source))) {
    throw new UsageError(`there is no folder \`${data.source}\` beside the settings`, placeOf("source"));
  }
  const manifest = data.rust.manifest === undefined ? null : resolve(base.folder, data.rust.manifest);
  if (manifest !== null && !isFile(manifest)) {
    throw new UsageError(`there is no file \`${data.rust.manifest}\``, placeOf("rust", "manifest"));
  }

  const languages = new Map(base.languages);
  for (const [tag, language] of Object.entries(data.languages)) {
    const name = languageNamed(tag);
    if (name === "rust" || (language.check && !language.command)) {
      const message = name === "rust" ? "Rust's settings are under `[rust]`" : "`check` needs a `command` beside it";
      throw new UsageError(message, placeOf("languages", tag));
    }
    languages.set(name, {
      command: language.command,
      check: language.check,
      extension: language.extension?.replace(/^\./, ""),
      hiddenPrefix: language["hidden-prefix"] ?? languages.get(name)?.hiddenPrefix,
    });
  }
  const withCommand = [...languages].filter(([, language]) => language.command).map(([name]) => name);
  const run = [...withCommand, ...(data.run ?? []).map((tag) => languageOfTag(tag, languages))];
  const unknown = run.find((name) => !BUILT_IN_LANGUAGES.includes(name) && !withCommand.includes(name));
  if (unknown !== undefined) throw new UsageError(unknownLanguageMessage(unknown), placeOf("run"));

  const libraryPaths = (data.rust["library-paths"] ?? []).map((folder) => resolve(base.folder, folder));
  return {
    ...base,
    title: data.title ?? base.title,
    source: data.source ?? base.source,
    edition,
    run,
    timeoutSeconds: data.timeout ?? base.timeoutSeconds,
    smartPunctuation: data["smart-punctuation"] ?? base.smartPunctuation,
    languages,
    strict: data.strict ?? base.strict,
    math: data.math === undefined ? base.math : data.math ? [...DOLLARS, ...base.math] : [],
    checksValues: data["check-values"] ?? false,
    runsPreprocessors: data.preprocessors ?? false,
    notebooks: notebooksOf(
      data.notebook ?? false,
      resolve(base.folder, data.source ?? base.source),
      placeOf("notebook"),
    ),
    untagged: data.untagged === undefined ? null : languageNamed(data.untagged || "text"),
    before: data.before ?? null,
    path: (data.path ?? []).map((folder) => resolve(base.folder, folder)),
    projects: Object.entries(data.projects).map(([name, project]) =>
      projectSettings(name, project, base.folder, (key) => placeOf("projects", name, key)),
    ),
    manifestEdition: manifest && editionOfManifest(manifest),
    rust: {
      engine: data.rust.engine ?? base.rust.engine,
      libraryPaths,
      manifest,
      features: data.rust.features ?? [],
      allFeatures: data.rust["all-features"] ?? false,
    },
    site: siteSettings(data.site, base.site),
  };
}

function notebooksOf(setting: boolean | string[], source: string, place: Place): string[] {
  if (typeof setting === "boolean") return setting ? [source] : [];
  const missing = setting.find((name) => !isFile(resolve(source, name)) && !isFolder(resolve(source, name)));
  if (missing !== undefined)
    throw new UsageError(`there is no page or folder \`${missing}\` among the chapters`, place);
  return setting.map((name) => resolve(source, name));
}

export function unknownLanguageMessage(name: string): string {
  const hint =
    didYouMean(name, BUILT_IN_LANGUAGES) || `; give it a \`command\` under \`[languages.${name}]\` in doc.toml`;
  return `there is no runner for the language \`${name}\`${hint}`;
}

function projectSettings(
  name: string,
  { pages = [], from, check }: v.InferOutput<typeof PROJECT>,
  folder: string,
  placeOf: (key: string) => Place,
): ProjectSettings {
  const place = placeOf("pages");
  // The name becomes a folder in the site and in its downloads.
  if (!/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u.test(name)) {
    throw new UsageError(`\`${name}\` cannot name a project; use letters, digits, \`-\` and \`_\``, place);
  }
  if (pages.length === 0)
    throw new UsageError(`the project \`${name}\` has no chapters; list them in \`pages\``, place);
  const start = from === undefined ? null : resolve(folder, from);
  if (start !== null && (!isFolder(start) || isInside(start, folder))) {
    const fault = isFolder(start)
      ? "holds the book itself; give the project's first files a folder of their own"
      : "is no folder";
    throw new UsageError(`\`${from}\` ${fault}`, placeOf("from"));
  }
  return { name, pages, from: start, check: check ?? null, place };
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function siteSettings(site: v.InferOutput<typeof SITE>, base: SiteSettings): SiteSettings {
  const { "edit-url": editUrl, "not-found": notFound, ...sameNames } = site;
  return {
    ...base,
    direction: site.language === undefined ? base.direction : directionOf(site.language),
    // Asking for the Playground overrules a `runnable = false` in book.toml.
    runnable: site.playground || base.runnable,
    ...sameNames,
    editUrl: editUrl ?? base.editUrl,
    notFound: notFound ?? base.notFound,
  };
}

function unknownSetting({ name, path, place, siblings }: UnknownKey): UsageError {
  const choices = `; the settings here are ${siblings.map((key) => `\`${key}\``).join(", ")}`;
  return new UsageError(
    `unknown setting \`${path}\`${misplacedHint(name) || didYouMean(name, siblings) || choices}`,
    place,
  );
}

function misplacedHint(name: string): string {
  if (Object.hasOwn(SITE.entries, name)) return "; it belongs under `[site]`";
  return Object.hasOwn(DOC_TOML.entries, name) ? "; it belongs at the top, before any `[table]`" : "";
}
