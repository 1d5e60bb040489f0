import type { Book, Project } from "../../book/book.ts";
import { stampOf } from "../../book/text/file-cache.ts";
import { memoize } from "../../collections/memoize.ts";
import type { Example } from "../../examples/example.ts";
import { textOfLines } from "../../examples/files/reach.ts";
import { stepsOfProject } from "../../examples/find-examples.ts";
import { fixturesOf } from "../../examples/projects/fixtures.ts";
import { digest } from "../../system/digest.ts";

export interface StepKey {
  /** Changes when this step or any earlier one changes, but not when a step only moves on its page. */
  content: string;
  /** Like `content`, but also changes when a step moves. */
  placed: string;
}

function keysOf(book: Book, project: Project): [Example, StepKey][] {
  const fixtures = [...fixturesOf(project)].map(([name, path]) => [name, stampOf(path)]);
  let content = digest(JSON.stringify([book.settings, [...book.settings.languages], fixtures]));
  let placed = "";
  return stepsOfProject(book, project).map((step) => {
    const { role, page, listing, expectedOutput, defect } = step;
    const texts = [listing.lines, expectedOutput?.lines ?? []].map(textOfLines);
    // The verdict of an intended failure names its lines.
    const place = step.expect === "pass" ? null : listing.block.place;
    content = digest(
      JSON.stringify([content, role, page.file, listing.language, listing.annotations, texts, defect, place]),
    );
    placed = digest(JSON.stringify([placed, content, listing.block.place, expectedOutput?.block.place]));
    return [step, { content, placed }];
  });
}

export const stepKeys = memoize((book: Book) => new Map(book.projects.flatMap((project) => keysOf(book, project))));
