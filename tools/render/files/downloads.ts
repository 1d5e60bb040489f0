/** Each chapter of a project offers the project so far as a zip, with the files that `doc export` writes. */
import { type Zippable, zipSync } from "fflate";
import type { Book, Page, Warning } from "../../book/book.ts";
import { placeText } from "../../book/errors.ts";
import { memoize } from "../../collections/memoize.ts";
import { type ProjectFile, projectFiles } from "../../examples/projects/project-files.ts";

export interface Download {
  project: string;
  address: string;
  files: ProjectFile[];
}

const UNIX = 3;
const REGULAR_FILE = 0o100000;

export function zipOf({ project, files }: Download): Buffer {
  const entries: Zippable = {};
  for (const { name, read } of files) {
    const { content, isExecutable } = read();
    entries[`${project}/${name}`] = [
      content,
      { os: UNIX, attrs: (REGULAR_FILE | (isExecutable ? 0o755 : 0o644)) << 16 },
    ];
  }
  // A zip holds local time. This one is the same everywhere, so the same book gives the same bytes.
  return Buffer.from(zipSync(entries, { mtime: new Date(2000, 0, 1, 12) }));
}

export const downloadsOf = memoize((book: Book): { byPage: Map<Page, Download>; warnings: Warning[] } => {
  const byPage = new Map<Page, Download>();
  const warnings = new Map<string, Warning>();
  const shown = new Set(book.pages);
  for (const project of book.projects) {
    const { name } = project.settings;
    for (const page of project.pages.filter((each) => shown.has(each))) {
      const { files, problems } = projectFiles(book, project, page);
      const address = `proofbook/projects/${name}/${page.address.replace(/\.html$/, "")}.zip`;
      if (problems.length === 0 && files.length > 0) byPage.set(page, { project: name, address, files });
      for (const { place, message } of problems) {
        warnings.set(placeText(place), {
          place,
          message: `${name} has no download from here on, since its blocks alone do not give its files: ${message}`,
        });
      }
    }
  }
  return { byPage, warnings: [...warnings.values()] };
});
