import { dataScript, libraryScriptName } from "../render/browser-data.ts";
import { HISTORIC_EDITIONS } from "../rust/common/editions.ts";
import { LIBRARY_RULES } from "../rust/historic/editions/library.ts";
import { libraryFiles } from "./library-files.ts";

function libraryScript(edition: string, texts: Iterable<[string, string]>): [string, string] {
  const name = libraryScriptName(edition);
  return [`${name}.js`, dataScript(name, Object.fromEntries(texts))];
}

/** By file name: a script for each standard library, which holds the texts of its files by their paths. */
export function libraryScripts(): Map<string, string> {
  const historic = HISTORIC_EDITIONS.map((edition) => {
    const folders = ["base", LIBRARY_RULES[edition].folder];
    const isOwn = ([path]: [string, string]): boolean => folders.some((folder) => path.startsWith(`${folder}/`));
    return libraryScript(edition, [...libraryFiles.historic()].filter(isOwn));
  });
  return new Map([...historic, libraryScript("2024", libraryFiles.modern())]);
}
