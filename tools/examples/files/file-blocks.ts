/** What a `file=` block does to its file: it writes it, appends to it or patches it. */
import { posix } from "node:path";
import { languageNamed } from "../../book/settings/languages.ts";
import type { Diagnostic, FileVersion, Listing, ShownLine } from "../example.ts";
import { type Applied, applyPatch, readPatch } from "./patch.ts";

/** A patch can be a file too, for a command to apply. */
export function isPatch({ language, annotations: { file } }: Listing): boolean {
  return (language === "diff" || language === "patch") && file !== null && !/\.(?:diff|patch)$/.test(file);
}

export function writesWholeFile(listing: Listing): boolean {
  return !isPatch(listing) && !listing.annotations.append;
}

/** Whether the name stays inside its folder, and clear of git's data, on every system. */
export function isPlainFileName(name: string): boolean {
  return name.split("/").every((part) => /^[^\\:*?"<>|\p{Cc}]{1,200}$/u.test(part) && !/^(?:[. ]+|\.git)$/i.test(part));
}

export function languageOfFile(name: string): string | null {
  const extension = posix.extname(name).slice(1) || posix.basename(name);
  return /^\w+$/.test(extension) ? languageNamed(extension) : null;
}

export function linesOfText(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

/** `before` is null if the file does not exist. */
export function applyBlock(name: string, listing: Listing, before: ShownLine[] | null): Applied {
  if (isPatch(listing)) return applyPatch(name, listing, before);
  if (!listing.annotations.append) return { lines: listing.lines };
  if (before !== null) return { lines: [...before, ...listing.lines] };
  const message = `\`append\` does not apply to ${name}: there is no such file`;
  return {
    problem: {
      ...listing.block.place,
      kind: "patch",
      message,
      help: "correct the name, or leave out `append` to start the file",
    },
  };
}

/** What a file was before a block, with the language that it was written in. */
export type Earlier = Pick<FileVersion, "lines" | "language" | "edition" | "gap">;

/** The file after the block, as far as blocks alone can tell; null if the block deletes it. */
export function versionAfter(name: string, listing: Listing, earlier: Earlier | null): FileVersion | null {
  if (writesWholeFile(listing)) return { ...listing, gap: null };
  const { language, edition } = isPatch(listing)
    ? (earlier ?? { language: languageOfFile(name), edition: null })
    : listing;
  const version = (lines: ShownLine[], gap: Diagnostic | null): FileVersion => ({
    ...listing,
    language,
    edition,
    lines,
    gap,
  });
  const applied = applyBlock(name, listing, earlier?.lines ?? null);
  if ("lines" in applied) return applied.lines && version(applied.lines, earlier?.gap ?? null);
  // Where a command made the file, these lines still let an error in them be traced to the page.
  const added = isPatch(listing)
    ? readPatch(listing).hunks.flatMap(({ lines }) => lines.filter(({ mark }) => mark === "+"))
    : listing.lines;
  return version([...(earlier?.lines ?? []), ...added], earlier?.gap ?? applied.problem);
}
