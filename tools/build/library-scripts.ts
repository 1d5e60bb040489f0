import { dataScript, libraryScriptName } from "../render/browser-data.ts";
import { HISTORIC_EDITIONS } from "../rust/common/editions.ts";
import { LIBRARY_RULES } from "../rust/historic/editions/library.ts";
import { libraryFiles } from "./library-files.ts";

/** By file name: a script for each standard library, which holds the texts of its files by their paths. */
export function libraryScripts(): Map<string, string> {
  return new Map(
    HISTORIC_EDITIONS.map((edition) => {
      const folders = ["base", LIBRARY_RULES[edition].folder];
      const texts = [...libraryFiles.historic()].filter(([path]) =>
        folders.some((folder) => path.startsWith(`${folder}/`)),
      );
      const name = libraryScriptName(edition);
      return [`${name}.js`, dataScript(name, Object.fromEntries(texts))];
    }),
  );
}
