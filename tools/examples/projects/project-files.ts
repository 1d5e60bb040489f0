/** A project's files at the end of a chapter, from its `from` folder and its blocks alone. */
import { readFileSync, statSync } from "node:fs";
import type { Book, Page, Project, Warning } from "../../book/book.ts";
import { textOfLines } from "../files/reach.ts";
import { stepsOfProject } from "../find-examples.ts";
import { fixturesOf } from "./fixtures.ts";

export interface ProjectFile {
  name: string;
  read: () => { content: Buffer; isExecutable: boolean };
}

export interface ProjectFiles {
  /** In the order of their names. */
  files: ProjectFile[];
  /** Problems in blocks that make these files incomplete or wrong. */
  problems: Warning[];
}

export function isExecutable(path: string | undefined, content: string | Buffer): boolean {
  return path === undefined ? content.toString().startsWith("#!/") : (statSync(path).mode & 0o100) !== 0;
}

/** A project's files after `page`, or after its last page if none is given. */
export function projectFiles(book: Book, project: Project, page?: Page): ProjectFiles {
  const pages = new Set(page ? project.pages.slice(0, project.pages.indexOf(page) + 1) : project.pages);
  const changes = stepsOfProject(book, project).filter((step) => step.role === "change" && pages.has(step.page));
  const written = new Map(changes.at(-1)?.files);
  const touched = new Set(changes.map(({ listing }) => listing.annotations.file));
  const fixtures = fixturesOf(project);
  const names = [...written.keys(), ...[...fixtures.keys()].filter((name) => !touched.has(name))].sort();

  const fileOf = (name: string): ProjectFile => ({
    name,
    read: () => {
      const [version, path] = [written.get(name), fixtures.get(name)];
      const content = version ? Buffer.from(textOfLines(version.lines)) : readFileSync(path ?? "");
      return { content, isExecutable: isExecutable(path, content) };
    },
  });
  const folders = new Set(names.flatMap((name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))));
  const problems = [
    ...changes.flatMap(({ listing, defect }) =>
      defect === null ? [] : { place: listing.block.place, message: defect },
    ),
    ...[...written.values()].flatMap(({ gap }) =>
      gap ? { place: { file: gap.file, line: gap.line, column: gap.column }, message: gap.message } : [],
    ),
    ...names
      .filter((name) => folders.has(name))
      .map((name) => ({
        place: written.get(name)?.block.place ?? project.settings.place,
        message: `${name} is both a file and a folder`,
      })),
  ];
  return { files: names.map(fileOf), problems };
}
