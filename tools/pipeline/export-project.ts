/** `doc export`: writes a project's files as the book leaves them. It runs nothing and replaces nothing. */
import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Book, Page, Project } from "../book/book.ts";
import { BookError, UsageError } from "../book/errors.ts";
import { chaptersNamed } from "../book/projects.ts";
import { didYouMean } from "../book/suggest.ts";
import { projectFiles } from "../examples/projects/project-files.ts";
import { foldersAbove } from "../render/site-files.ts";
import { makeFolder } from "../system/make-folder.ts";
import { isFile } from "../system/paths.ts";

export interface ExportOptions {
  out: string;
  /** The project's name. It is needed only if the book has several and `at` does not identify one. */
  project?: string;
  /** The chapter after which the files are taken. The default is the last. */
  at?: string;
}

function pageNamed(book: Book, { pages }: Project, name: string): Page | undefined {
  const pathOf = ({ file }: Page): string => resolve(book.root, file);
  const named = new Set([resolve(name), ...chaptersNamed(book.settings, name, pages.map(pathOf))]);
  return pages.findLast((page) => named.has(pathOf(page)) || page.address === name);
}

function chooseProject(book: Book, { project: name, at }: ExportOptions): Project {
  const names = book.projects.map(({ settings }) => settings.name);
  if (names.length === 0)
    throw new UsageError("there is no project here; list its chapters under `[projects.NAME]` in doc.toml");
  const named = book.projects.filter(({ settings }) => name === undefined || settings.name === name);
  const withPage = named.filter((project) => at === undefined || pageNamed(book, project, at));
  const [project, another] = withPage.length > 0 ? withPage : named;
  if (!project)
    throw new UsageError(
      `there is no project \`${name}\`${didYouMean(name ?? "", names) || `; the book has ${names.join(", ")}`}`,
    );
  if (at !== undefined && withPage.length === 0) {
    const chapters = named.flatMap(({ pages }) => pages.map(({ file }) => file));
    throw new UsageError(
      `\`${at}\` is no chapter of a project${didYouMean(at, chapters) || `; choose one of ${chapters.join(", ")}`}`,
    );
  }
  if (another) throw new UsageError(`the book has several projects; choose one of ${names.join(", ")} with --project`);
  return project;
}

/** A symbolic link counts, because writing through it could leave the folder. */
function obstacleTo(out: string, name: string): string | undefined {
  for (const path of [...foldersAbove(name), name]) {
    const stats = lstatSync(join(out, path), { throwIfNoEntry: false });
    if (stats && (path === name || !stats.isDirectory())) return join(out, path);
  }
  return undefined;
}

/** Gives the names of the files that it wrote. */
export function exportProject(book: Book, options: ExportOptions): string[] {
  const { out, at } = options;
  const project = chooseProject(book, options);
  const { files, problems } = projectFiles(book, project, at === undefined ? undefined : pageNamed(book, project, at));
  if (problems.length > 0) throw Object.assign(new BookError(problems), { root: book.root });
  if (isFile(out)) throw new UsageError(`${out} is a file, not a folder; name another with --out`);
  const [first, ...others] = new Set(files.flatMap(({ name }) => obstacleTo(out, name) ?? []));
  if (first !== undefined) {
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    throw new UsageError(
      `nothing was written, since that would replace ${first}${more}; name an empty folder with --out`,
    );
  }
  makeFolder(resolve(out));
  for (const { name, read } of files) {
    const { content, isExecutable } = read();
    mkdirSync(join(out, name, ".."), { recursive: true });
    writeFileSync(join(out, name), content, { flag: "wx", mode: isExecutable ? 0o777 : 0o666 });
  }
  return files.map(({ name }) => name);
}
