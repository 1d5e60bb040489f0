/** `--list`: what would run, with the commands in full, so that it can be read before it is trusted. */
import type { Book, Place } from "../../book/book.ts";
import { groupBy } from "../../collections/group-by.ts";
import type { Example } from "../example.ts";
import { isPatch } from "../files/file-blocks.ts";
import { stepsOfProject } from "../find-examples.ts";
import { commandsOf } from "../transcript.ts";
import { printable, type Style } from "./style.ts";

/** Adds the earlier project steps that must run before these examples. */
export function withEarlierSteps(book: Book, examples: Example[]): Example[] {
  const earlier = [...groupBy(examples, ({ project }) => project)].flatMap(([project, chosen]) => {
    const steps = project ? stepsOfProject(book, project) : [];
    return steps.slice(0, steps.indexOf(chosen.at(-1) as Example) + 1);
  });
  const steps = new Set(earlier);
  return [...earlier, ...examples.filter((example) => !steps.has(example))];
}

function purposeOf({ role, listing, expect, project }: Example): string {
  const { file, append } = listing.annotations;
  if (role === "change") return `${isPatch(listing) ? "patches" : append ? "appends to" : "writes"} ${file}`;
  if (role === "check") return `checks ${project?.settings.name}${file === null ? "" : ` by compiling ${file}`}`;
  return [listing.language, listing.edition, expect === "pass" ? null : expect].filter(Boolean).join(" ");
}

function commandLines({ role, listing, expect }: Example): string[] {
  const isShell = role !== "change" && (listing.language === "shell" || listing.language === "console");
  return isShell && expect !== "ignore" ? commandsOf(listing).map(({ text }) => text) : [];
}

export function prettyList({ settings }: Book, examples: Example[], { colors, fileName }: Style): string {
  const entry = ({ file, line }: Pick<Place, "file" | "line">, purpose: string, commands: string[]): string =>
    [
      `${colors.bold(`${fileName(file)}:${line}:`)} ${printable(purpose)}`,
      ...commands.map((text) => `    ${printable(text)}`),
      "",
    ].join("\n");
  const before =
    settings.before !== null && examples.length > 0 ? `${colors.bold("before:")} ${printable(settings.before)}\n` : "";
  return (
    before +
    examples.map((example) => entry(example.listing.block.place, purposeOf(example), commandLines(example))).join("")
  );
}

export function jsonList(lists: { book: Book; examples: Example[] }[]): string {
  const examples = lists.flatMap(({ book, examples: listed }) =>
    listed.map((example) => {
      const { listing, expect, project, role } = example;
      const { file, line } = listing.block.place;
      const ofProject = project && { project: project.settings.name, step: role };
      return {
        book: book.root,
        file,
        line,
        language: listing.language,
        edition: listing.edition,
        ...ofProject,
        expect,
        commands: commandLines(example),
      };
    }),
  );
  return `${JSON.stringify({ version: 1, before: lists.flatMap(({ book }) => book.settings.before ?? []), examples }, null, 2)}\n`;
}
