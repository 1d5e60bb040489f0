/** Finds the configuration of the generator that a folder's pages were written for. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile, isFolder } from "../../system/paths.ts";
import type { Generator } from "../settings/settings.ts";

export interface GeneratorConfig {
  generator: Generator;
  /** The folder that the configuration's own paths start from. */
  folder: string;
  /** A `.vitepress` folder need not hold one. */
  file: string | null;
}

const SCRIPTS = ["ts", "mts", "js", "mjs", "cjs"];

export function configIn(folder: string): GeneratorConfig | null {
  const first = (names: string[]): string | null => names.map((name) => join(folder, name)).find(isFile) ?? null;
  const mkDocs = first(["mkdocs.yml", "mkdocs.yaml"]);
  if (mkDocs !== null) return { generator: "mkdocs", folder, file: mkDocs };
  if (isFolder(join(folder, ".vitepress"))) {
    const names = SCRIPTS.flatMap((extension) => [
      `.vitepress/config.${extension}`,
      `.vitepress/config/index.${extension}`,
    ]);
    return { generator: "vitepress", folder, file: first(names) };
  }
  const docusaurus = first(SCRIPTS.map((extension) => `docusaurus.config.${extension}`));
  return docusaurus === null ? null : { generator: "docusaurus", folder, file: docusaurus };
}

/** That of the folder, or of the nearest above it in its repository. */
export function configAround(folder: string): GeneratorConfig | null {
  const parent = dirname(folder);
  return configIn(folder) ?? (parent === folder || existsSync(join(folder, ".git")) ? null : configAround(parent));
}
