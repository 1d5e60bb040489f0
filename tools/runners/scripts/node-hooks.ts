/** Module hooks in an example's own Node process: imports come from the book's project, and TypeScript loads. */
import { readFile } from "node:fs/promises";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { stripTypes } from "./strip-types.ts";

export interface HookData {
  /** URLs that end in a slash. */
  exampleFolder: string;
  importFolders: string[];
}

let data: HookData = { exampleFolder: "", importFolders: [] };

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL } = context;
  const parents = parentURL?.startsWith(data.exampleFolder) ? [parentURL, ...data.importFolders] : [parentURL];
  // TypeScript spells an import of `a.ts` as `a.js`, or as `a`.
  const asTypeScript = [specifier.replace(/\.(m?)js$/, ".$1ts"), `${specifier}.ts`];
  const spellings = new Set(specifier.startsWith(".") ? [specifier, ...asTypeScript] : [specifier]);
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
  return { format: "module", source: await stripTypes(await readFile(path, "utf8"), path), shortCircuit: true };
};
