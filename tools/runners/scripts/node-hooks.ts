/** Module hooks in an example's own Node process: imports come from the book's project, and TypeScript loads. */
import { readFile } from "node:fs/promises";
import { type InitializeHook, isBuiltin, type LoadHook, type ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createPathsMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { isFile } from "../../system/paths.ts";
import { stripTypes } from "./strip-types.ts";

export interface HookData {
  /** URLs that end in a slash. */
  exampleFolder: string;
  importFolders: string[];
  /** The path of the project's tsconfig.json, for a TypeScript example. */
  tsconfigPath: string | null;
}

let data: HookData = { exampleFolder: "", importFolders: [], tsconfigPath: null };
let tsconfig: TsConfigResult | null = null;
let aliasTargets: ((specifier: string) => string[]) | null = null;

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
  tsconfig =
    given.tsconfigPath === null ? null : { path: given.tsconfigPath, config: parseTsconfig(given.tsconfigPath) };
  aliasTargets = tsconfig && createPathsMatcher(tsconfig);
};

/** TypeScript spells an import of `a.ts` as `a.js` or as `a`, and one of `a/index.ts` as `a`. */
function spellingsOf(path: string): Set<string> {
  return new Set([path, path.replace(/\.(m?)js$/, ".$1ts"), `${path}.ts`, `${path}/index.ts`]);
}

/** The file that `paths` or `baseUrl` in tsconfig.json give a name to. Installed packages have no such names. */
function aliasedFile(specifier: string, parentURL = ""): string | undefined {
  if (specifier.startsWith(".") || isBuiltin(specifier) || parentURL.includes("/node_modules/")) return undefined;
  const candidates = (aliasTargets?.(specifier) ?? []).flatMap((target) => [...spellingsOf(target), `${target}.js`]);
  return candidates.find((path) => isFile(path) && !/\.d\.[cm]?ts$/.test(path));
}

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL } = context;
  const aliased = aliasedFile(specifier, parentURL);
  if (aliased !== undefined) return nextResolve(pathToFileURL(aliased).href, context);
  const parents = parentURL?.startsWith(data.exampleFolder) ? [parentURL, ...data.importFolders] : [parentURL];
  const spellings = specifier.startsWith(".") ? spellingsOf(specifier) : new Set([specifier]);
  const errors: unknown[] = [];
  for (const parent of parents) {
    for (const spelling of spellings) {
      try {
        return await nextResolve(spelling, { ...context, parentURL: parent });
      } catch (error) {
        errors.push(error);
      }
    }
  }
  // The failure from the page's folder tells the author more than the one from the temporary folder.
  throw errors[parents.length > 1 ? spellings.size : 0];
};

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !/\.m?ts$/.test(url)) return nextLoad(url, context);
  const path = fileURLToPath(url);
  return {
    format: "module",
    source: await stripTypes(await readFile(path, "utf8"), path, tsconfig),
    shortCircuit: true,
  };
};
