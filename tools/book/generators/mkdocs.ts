/** mkdocs.yml: the title, the folder of the pages, `nav`, and the extensions that change what a page means. */
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { Document, LineCounter, YAMLMap } from "yaml";
import { lazy } from "../../collections/lazy.ts";
import { isFile, relativeName } from "../../system/paths.ts";
import type { Place } from "../book.ts";
import { lineOf, UsageError } from "../errors.ts";
import { ARITHMATEX } from "../settings/math.ts";
import { directionOf, type NavEntry, type Settings } from "../settings/settings.ts";
import { type Reading, readText } from "../text/read-text.ts";

const yaml = lazy((): typeof import("yaml") => createRequire(import.meta.url)("yaml"));

interface YamlFile {
  path: string;
  file: string;
  document: Document;
  lines: LineCounter;
}

/** The file, then those that it inherits from. Python's own tags, such as `!!python/name:`, are read as plain values. */
function readYaml(reading: Reading, path: string, seen: string[] = []): YamlFile[] {
  const [file, lines] = [relativeName(reading.root, path), new (yaml().LineCounter)()];
  const options = { lineCounter: lines, uniqueKeys: false, merge: true, prettyErrors: false };
  const document = yaml().parseDocument(readText(reading, path) ?? "", options);
  const [error] = document.errors;
  if (error)
    throw new UsageError(`this is not valid YAML: ${error.message}`, lineOf(file, lines.linePos(error.pos[0]).line));
  if (document.contents !== null && !yaml().isMap(document.contents)) {
    throw new UsageError("the settings must be pairs such as `site_name: Orchard`", lineOf(file, 1));
  }
  const inherited = document.get("INHERIT");
  const parent = typeof inherited === "string" ? resolve(dirname(path), inherited) : null;
  const isNew = parent !== null && isFile(parent) && !seen.includes(parent);
  return [{ path, file, document, lines }, ...(isNew ? readYaml(reading, parent, [...seen, path]) : [])];
}

function navOf(node: unknown, source: YamlFile, title: string | null = null): NavEntry[] {
  const { isAlias, isMap, isNode, isScalar, isSeq } = yaml();
  const place: Place = lineOf(source.file, source.lines.linePos((isNode(node) && node.range?.[0]) || 0).line);
  if (isAlias(node)) return navOf(node.resolve(source.document), source, title);
  if (isScalar(node)) return node.value === null ? [] : [{ title, target: String(node.value), children: [], place }];
  const pairsOf = (map: YAMLMap): NavEntry[] =>
    map.items.flatMap(({ key, value }) => navOf(value, source, String(key) || null));
  const children = isSeq(node) ? node.items.flatMap((item) => navOf(item, source)) : isMap(node) ? pairsOf(node) : [];
  return title === null ? children : [{ title, target: null, children, place }];
}

type Table = Record<string, unknown>;

function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Extensions are a list of names and of tables with one key, or else one table. */
function optionsByName(extensions: unknown): Table {
  const items: unknown[] = [extensions ?? []].flat();
  return Object.assign({}, ...items.map((item) => (isTable(item) ? item : { [String(item)]: null })));
}

function textsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

export function readMkDocs(reading: Reading, path: string, base: Settings): Settings {
  const folder = dirname(path);
  const files = readYaml(reading, path);
  const tables = files.map(({ document }): Table => document.toJS({ maxAliasCount: 1000 }) ?? {});
  const config: Table = Object.assign({}, ...tables.toReversed());
  const text = (value: unknown): string | null =>
    typeof value === "string" || typeof value === "number" ? String(value) : null;
  const extensions: Table = Object.assign(
    {},
    ...tables.toReversed().map((table) => optionsByName(table.markdown_extensions)),
  );
  const optionOf = (extension: string, name: string): unknown => {
    const options = extensions[extension];
    return isTable(options) ? options[name] : undefined;
  };
  const source = resolve(folder, text(config.docs_dir) ?? "docs");
  const pathOf = (name: string): string =>
    resolve(folder, name.replace("$config_dir", ".").replace("$docs_dir", source));
  const bases = [
    ...textsOf(optionOf("pymdownx.snippets", "base_path")),
    ...textsOf(optionOf("markdown_include.include", "base_path")),
    ...textsOf(optionOf("mdx_include", "base_path")),
  ];
  const withNav = files.find(({ document }) => document.has("nav"));
  const language = (isTable(config.theme) && text(config.theme.language ?? config.theme.locale)) || base.site.language;
  return {
    ...base,
    generator: "mkdocs",
    title: text(config.site_name),
    source,
    nav: withNav ? navOf(withNav.document.get("nav", true), withNav) : null,
    math: "pymdownx.arithmatex" in extensions || "mdx_math" in extensions ? ARITHMATEX : [],
    snippets: {
      folders: [...bases.map(pathOf), folder],
      appended: textsOf(optionOf("pymdownx.snippets", "auto_append")),
      dedents: optionOf("pymdownx.snippets", "dedent_subsections") === true,
    },
    site: {
      ...base.site,
      description: text(config.site_description),
      authors: textsOf(config.site_author),
      url: text(config.site_url) || null,
      repository: text(config.repo_url) || null,
      language,
      direction: directionOf(language),
      folderAddresses: config.use_directory_urls !== false,
    },
  };
}
