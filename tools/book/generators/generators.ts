/**
 * Books of MkDocs, VitePress and Docusaurus. config-files.ts finds the configuration, mkdocs.ts and script-config.ts make
 * settings of it, and contents.ts puts the pages in order. What the pages may hold is in ../markup.
 */
import { isFolder, isInside, relativeName } from "../../system/paths.ts";
import { lineOf, UsageError } from "../errors.ts";
import type { Settings } from "../settings/settings.ts";
import { type Reading, startReading } from "../text/read-text.ts";
import { configAround, type GeneratorConfig } from "./config-files.ts";
import { readMkDocs } from "./mkdocs.ts";
import { readScriptConfig } from "./script-config.ts";

function readConfig(reading: Reading, config: GeneratorConfig, base: Settings): Settings {
  const { generator, file } = config;
  return generator === "mkdocs" && file !== null
    ? readMkDocs(reading, file, base)
    : readScriptConfig(reading, config, base);
}

/** `target` is a folder or a file. One that lies beside the generator's pages, as a README does, is none of them. */
export function withGenerator(reading: Reading, target: string, base: Settings): Settings {
  const config = configAround(reading.root);
  if (config === null) return base;
  const source = target === config.folder ? target : sourceOf(config, base);
  if (source === null || !isInside(source, target)) return base;
  const settings = readConfig(reading, config, base);
  if (!isFolder(settings.source)) {
    const message = `there is no folder \`${relativeName(config.folder, settings.source)}\` with the pages; name theirs to \`doc\``;
    throw new UsageError(message, lineOf(relativeName(reading.root, config.file ?? config.folder), 1));
  }
  return settings;
}

/** Null if the configuration is broken, which is no concern of a book that only lies near it. */
export function sourceOf(config: GeneratorConfig, base: Settings): string | null {
  try {
    return readConfig(startReading(config.folder), config, base).source;
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}
