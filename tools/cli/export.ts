import { loadBook } from "../book/load-book.ts";
import { defaultBookPath } from "../book/locate.ts";
import { plural } from "../examples/reports/pretty.ts";
import { printable } from "../examples/reports/style.ts";
import { type ExportOptions, exportProject } from "../pipeline/export-project.ts";
import { overridesOf, type SharedFlags } from "./flags.ts";

export function exportCommand(path: string | undefined, flags: SharedFlags & ExportOptions): number {
  const book = loadBook(path ?? defaultBookPath(), { ...overridesOf(flags), examplesOnly: true });
  const names = exportProject(book, flags);
  process.stdout.write(`Wrote ${plural(names.length, "file")} to ${printable(flags.out)}\n`);
  return 0;
}
