/** Which chapters belong to which project. */
import { resolve } from "node:path";
import { groupBy } from "../collections/group-by.ts";
import { isInside, relativeName } from "../system/paths.ts";
import type { Page, Project } from "./book.ts";
import { UsageError } from "./errors.ts";
import { sourceFolderOf } from "./layouts/read-contents.ts";
import type { ProjectSettings, Settings } from "./settings/settings.ts";
import { didYouMean } from "./suggest.ts";

/** `name` starts from the source folder, as in SUMMARY.md, or from the settings' own. */
export function chaptersNamed(settings: Settings, name: string, chapters: string[]): string[] {
  const below = (folder: string): string[] =>
    chapters.filter((path) => isInside(resolve(folder, name).normalize(), path.normalize()));
  const found = below(sourceFolderOf(settings));
  return found.length > 0 ? found : below(settings.folder);
}

function ownersOf(settings: Settings, chapters: string[], isComplete: boolean): Map<string, ProjectSettings> {
  const owners = new Map<string, ProjectSettings>();
  const nameOf = (path: string): string => relativeName(sourceFolderOf(settings), path);
  for (const project of settings.projects) {
    for (const name of project.pages) {
      const found = chaptersNamed(settings, name, chapters);
      if (found.length === 0 && isComplete) {
        throw new UsageError(
          `\`${name}\` is no chapter of the book${didYouMean(name, chapters.map(nameOf))}`,
          project.place,
        );
      }
      for (const path of found) {
        const rival = owners.get(path) ?? project;
        if (rival !== project) {
          throw new UsageError(
            `\`${nameOf(path)}\` is in the project \`${rival.name}\` already; a chapter has one`,
            project.place,
          );
        }
        owners.set(path, project);
      }
    }
  }
  return owners;
}

export interface ProjectSources {
  root: string;
  /** Absolute paths of the whole book's chapters, in order. */
  chapters: string[];
  /** False if the list of chapters has an error, which explains better why one of them is missing. */
  isComplete: boolean;
  /** Those that are being loaded. */
  pages: Page[];
  /** Reads a chapter that is not among them. */
  read: (path: string) => Page[];
}

export function findProjects(
  settings: Settings,
  { root, chapters, isComplete, pages, read }: ProjectSources,
): Project[] {
  const owners = ownersOf(settings, chapters, isComplete);
  const loaded = groupBy(pages, ({ file }) => resolve(root, file));
  return settings.projects.flatMap((project) => {
    const own = chapters.filter((path) => owners.get(path) === project);
    const needed = own.slice(0, own.findLastIndex((path) => loaded.has(path)) + 1);
    return needed.length === 0
      ? []
      : [{ settings: project, pages: needed.flatMap((path) => loaded.get(path) ?? read(path)) }];
  });
}
