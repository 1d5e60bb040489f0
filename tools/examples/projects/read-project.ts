/**
 * A project is chapters that share a folder. Reading it gives its steps: the examples, a `change` for each `file=`
 * block, and a `check` at the end of each chapter. Each step knows the files as the blocks up to it leave them, which
 * is what the site shows and `doc export` writes. pipeline/projects runs the steps in a real folder.
 */
import type { Book, Page, Project } from "../../book/book.ts";
import type { Example, Listing } from "../example.ts";
import { languageOfFile, linesOfText } from "../files/file-blocks.ts";
import { createFileHistory } from "../files/file-history.ts";
import { NO_ANNOTATIONS } from "../reading/info-string.ts";
import { type PageExamples, type PageScope, readExamples } from "../reading/page-examples.ts";
import { fixtureLines, fixturesOf } from "./fixtures.ts";

/** File names that may be a crate's root, the likeliest first. */
const CRATE_ROOTS = [/^src\/main\.rs$/, /(?:^|\/)main\.rs$/, /(?:^|\/)lib\.rs$/];

/** A command, or else the file that the compiler starts from; null if the project has neither. */
function checkListing(project: Project, last: Example): Listing | null {
  const { check } = project.settings;
  const common = { ...last.listing, classes: [], isShownAsWritten: false };
  if (check !== null) {
    const lines = linesOfText(check).map((text) => ({ text, hidden: false, place: last.listing.block.place }));
    return { ...common, language: "shell", edition: null, annotations: NO_ANNOTATIONS, lines };
  }
  const names = [...last.files.keys(), ...fixturesOf(project).keys()];
  const [file] = CRATE_ROOTS.flatMap((pattern) => names.filter((name) => pattern.test(name)));
  if (file === undefined) return null;
  const edition = last.files.get(file)?.edition ?? null;
  return { ...common, language: "rust", edition, annotations: { ...NO_ANNOTATIONS, file }, lines: [] };
}

function checkAfter(project: Project, steps: Example[]): Example[] {
  const last = steps.findLast(({ role }) => role === "change") ?? steps.at(-1);
  const listing = last && checkListing(project, last);
  if (!last || !listing) return [];
  return [{ ...last, role: "check", listing, expect: "pass", expectedOutput: null, continues: null, defect: null }];
}

export function readProject({ root, settings }: Book, project: Project): Map<Page, PageExamples> {
  const scope: PageScope = {
    project,
    history: createFileHistory(),
    fixture: (name) => {
      const lines = fixtureLines(root, project, name);
      return lines && { lines, language: languageOfFile(name), edition: null, gap: null };
    },
  };
  return new Map(
    project.pages.map((page) => {
      const read = readExamples(page, { root, settings }, scope);
      const steps = [...read.steps, ...checkAfter(project, read.steps)];
      return [page, { ...read, steps, examples: steps }];
    }),
  );
}
