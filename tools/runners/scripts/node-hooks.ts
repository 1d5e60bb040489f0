/** Module hooks in an example's own Node process: imports come from the book's project, and TypeScript loads. */

import { readFileSync } from "node:fs";
import { type InitializeHook, isBuiltin, type LoadHook, type ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createPathsMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { isFile } from "../../system/paths.ts";
import { ownPackagePath } from "./own-package.ts";
import { stripTypes, stripTypesNow } from "./strip-types.ts";

export interface HookData {
  /** URLs that end in a slash. */
  exampleFolder: string;
  importFolders: string[];
  /** The path of the folder of the project's package.json. */
  packageFolder: string;
  isTypeScript: boolean;
  /** The path of the project's tsconfig.json, for a TypeScript example. */
  tsconfigPath: string | null;
}

let data: HookData = {
  exampleFolder: "",
  importFolders: [],
  packageFolder: "",
  isTypeScript: false,
  tsconfigPath: null,
};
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

interface Attempt {
  specifier: string;
  parentURL: string | undefined;
}

/** The ways to try an import, in order, and which one's failure tells the author the most. */
function attemptsFor(specifier: string, parentURL: string | undefined): { attempts: Attempt[]; telling: number } {
  const aliased = aliasedFile(specifier, parentURL);
  if (aliased !== undefined) return { attempts: [{ specifier: pathToFileURL(aliased).href, parentURL }], telling: 0 };
  const isOfExample = parentURL?.startsWith(data.exampleFolder);
  const own = isOfExample && !isBuiltin(specifier) ? ownPackagePath(data.packageFolder, specifier) : null;
  if (own !== null) return { attempts: [{ specifier: pathToFileURL(own).href, parentURL }], telling: 0 };
  const parents = isOfExample ? [parentURL, ...data.importFolders] : [parentURL];
  // JavaScript gets Node's own rules, as it does on a reader's machine.
  const isFromTypeScript = (isOfExample && data.isTypeScript) || /\.m?ts$/.test(parentURL ?? "");
  const spellings = isFromTypeScript && specifier.startsWith(".") ? [...spellingsOf(specifier)] : [specifier];
  const attempts = parents.flatMap((parent) =>
    spellings.map((spelling) => ({ specifier: spelling, parentURL: parent })),
  );
  // The failure to report is the one from the page's folder, not the one from the temporary folder.
  return { attempts, telling: parents.length > 1 ? spellings.length : 0 };
}

function typeScriptAt(url: string): { path: string; text: string } | null {
  if (!url.startsWith("file:") || !/\.m?ts$/.test(url)) return null;
  const path = fileURLToPath(url);
  return { path, text: readFileSync(path, "utf8") };
}

export const resolve: ResolveHook = async (written, context, nextResolve) => {
  const { attempts, telling } = attemptsFor(written, context.parentURL);
  const errors: unknown[] = [];
  for (const { specifier, parentURL } of attempts) {
    try {
      return await nextResolve(specifier, { ...context, parentURL });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[telling];
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const file = typeScriptAt(url);
  if (!file) return nextLoad(url, context);
  return { format: "module", source: await stripTypes(file.text, file.path, tsconfig), shortCircuit: true };
};

/** Synchronous versions of the hooks, for `registerHooks`, which newer versions of Node prefer to `register`. */
export const synchronous: { resolve: ResolveHook; load: LoadHook } = {
  resolve: (written, context, nextResolve) => {
    if (![...context.conditions].includes("import")) return nextResolve(written, context);
    const { attempts, telling } = attemptsFor(written, context.parentURL);
    const errors: unknown[] = [];
    for (const { specifier, parentURL } of attempts) {
      try {
        return nextResolve(specifier, { ...context, parentURL });
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors[telling];
  },
  load: (url, context, nextLoad) => {
    const file = typeScriptAt(url);
    if (!file) return nextLoad(url, context);
    return { format: "module", source: stripTypesNow(file.text, file.path, tsconfig), shortCircuit: true };
  },
};
