import { join, resolve } from "node:path";
import { ENGINE_SETTINGS } from "../../runners/settings.ts";
import { isMeantAsFile } from "../../system/paths.ts";
import { UsageError } from "../errors.ts";
import { withGenerator } from "../generators/generators.ts";
import type { Reading } from "../text/read-text.ts";
import { readBookToml } from "./book-toml.ts";
import { readDocToml, unknownLanguageMessage } from "./doc-toml.ts";
import { EDITIONS, unknownEditionMessage } from "./editions.ts";
import { BUILT_IN_LANGUAGES, languageOfTag } from "./languages.ts";
import { unrunPreprocessors, withoutDoubles } from "./mdbook-preprocessors.ts";
import { defaultSettings, MAX_TIMEOUT_SECONDS, type Overrides, type Settings } from "./settings.ts";

export const SETTINGS_FILES = ["doc.toml", "book.toml"];

/**
 * The defaults, then book.toml or another generator's configuration, then doc.toml, then the overrides: each outranks
 * those before it. `target` is the folder or the file that is being read.
 */
export function loadSettings(
  reading: Reading,
  folder: string | null,
  overrides: Overrides,
  target = reading.root,
): Settings {
  if (folder === null) return overridden(withGenerator(reading, target, defaultSettings(reading.root)), overrides);
  const bookToml = join(folder, "book.toml");
  const docToml = join(folder, "doc.toml");
  let settings = defaultSettings(folder);
  if (isMeantAsFile(bookToml)) settings = readBookToml(reading, bookToml, settings);
  else settings = withGenerator(reading, target, settings);
  if (isMeantAsFile(docToml)) settings = readDocToml(reading, docToml, settings);
  settings = overridden(settings, overrides);
  reading.warnings.push(...unrunPreprocessors(settings));
  return withoutDoubles(settings);
}

function overridden(settings: Settings, overrides: Overrides): Settings {
  if (overrides.edition !== undefined && !EDITIONS.includes(overrides.edition)) {
    throw new UsageError(unknownEditionMessage(overrides.edition));
  }
  const timeoutSeconds = overrides.timeoutSeconds ?? settings.timeoutSeconds;
  if (!(timeoutSeconds > 0 && timeoutSeconds <= MAX_TIMEOUT_SECONDS)) {
    throw new UsageError(`\`timeoutSeconds\` must be above 0 and up to ${MAX_TIMEOUT_SECONDS}, not ${timeoutSeconds}`);
  }
  const run = [...settings.run, ...(overrides.run ?? []).map((tag) => languageOfTag(tag, settings.languages))];
  const unknown = run.find((name) => !BUILT_IN_LANGUAGES.includes(name) && !settings.languages.get(name)?.command);
  if (unknown !== undefined) throw new UsageError(unknownLanguageMessage(unknown));
  const engine = overrides.engine ?? settings.rust.engine;
  if (!ENGINE_SETTINGS.includes(engine)) {
    throw new UsageError(`there is no engine \`${engine}\`; choose one of ${ENGINE_SETTINGS.join(", ")}`);
  }
  const libraryPaths = [...settings.rust.libraryPaths, ...(overrides.libraryPaths ?? []).map((path) => resolve(path))];
  const features = [...settings.rust.features, ...(overrides.features ?? []).flatMap((names) => names.split(/\s+/))];
  const allFeatures = overrides.allFeatures || settings.rust.allFeatures;
  if ((features.length > 0 || allFeatures) && settings.rust.manifest === null) {
    throw new UsageError("features are those of a Cargo package; name its Cargo.toml in `manifest` under `[rust]`");
  }
  return {
    ...settings,
    strict: overrides.strict || settings.strict,
    checksValues: overrides.checkValues || settings.checksValues,
    runsPreprocessors: overrides.preprocessors || settings.runsPreprocessors,
    edition: overrides.edition ?? settings.edition,
    run,
    timeoutSeconds,
    rust: { ...settings.rust, engine, libraryPaths, features, allFeatures },
  };
}
