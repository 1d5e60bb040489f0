/** Which examples a change to a file outside the chapters may concern, since they may import it. */
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Book } from "../book/book.ts";
import type { Example } from "../examples/example.ts";
import { findExamples } from "../examples/find-examples.ts";
import { projectAround } from "../runners/scripts/project.ts";
import { isHistoricEdition } from "../rust/common/editions.ts";
import { digest } from "../system/digest.ts";
import { isFile } from "../system/paths.ts";

const SCRIPT_EXTENSIONS = [".js", ".mjs", ".cjs", ".jsx", ".ts", ".mts", ".cts", ".tsx", ".json"];
const DATA_EXTENSIONS = [".txt", ".csv", ".yml", ".yaml"];

const IMPORTS = new Map([
  ["javascript", { extensions: SCRIPT_EXTENSIONS, manifests: ["package.json"] }],
  ["typescript", { extensions: SCRIPT_EXTENSIONS, manifests: ["package.json"] }],
  ["python", { extensions: [".py"], manifests: ["pyproject.toml", "setup.py", "setup.cfg"] }],
  ["rust", { extensions: [".rs", ".toml", ".lock"], manifests: ["Cargo.toml"] }],
]);

/** Files that a shell example may depend on: it can run code in any language. */
const ANY_CODE = [".sh", ...[...IMPORTS.values()].flatMap(({ extensions }) => extensions)];

/** Historic Rust runs in a sandbox that has no files. */
function canReadFiles({ listing }: Example): boolean {
  return !(listing.language === "rust" && isHistoricEdition(listing.edition));
}

export function mayImport(example: Example, path: string): boolean {
  const extensions = IMPORTS.get(example.listing.language ?? "")?.extensions ?? ANY_CODE;
  return canReadFiles(example) && [...extensions, ...DATA_EXTENSIONS].includes(extname(path));
}

/** The book's folder, and the packages around it in the languages of its examples. */
export function importFoldersOf(book: Book): string[] {
  const { folder } = book.settings;
  const languages = new Set(
    findExamples(book)
      .filter(canReadFiles)
      .map(({ listing }) => listing.language ?? ""),
  );
  const packages = [...languages].flatMap(
    (language) => projectAround(folder, IMPORTS.get(language)?.manifests ?? []) ?? [],
  );
  return languages.size > 0 ? [folder, ...packages] : [];
}

/** Keeps the paths whose content is new. An example or a build that writes the same file again must not start a loop. */
export function trackContents(): (paths: string[]) => string[] {
  const digests = new Map<string, string>();
  const digestOf = (path: string): string => {
    try {
      return isFile(path) ? digest(readFileSync(path, "latin1")) : "";
    } catch {
      return "";
    }
  };
  return (paths) =>
    paths.filter((path) => {
      if (![...ANY_CODE, ...DATA_EXTENSIONS].includes(extname(path))) return false;
      const before = digests.get(path);
      digests.set(path, digestOf(path));
      return digests.get(path) !== before;
    });
}
