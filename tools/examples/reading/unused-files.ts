/** A `file=` block is no example, so its code is tested only if an example, or another such block, loads it. */
import { posix } from "node:path";
import type { Warning } from "../../book/book.ts";
import type { Settings } from "../../book/settings/settings.ts";
import type { Example, Listing } from "../example.ts";

/** `farm/mod.rs`, `farm/index.js` and `farm/__init__.py` are all loaded as `farm`. */
function moduleName(file: string): string {
  return posix.parse(file.replace(/\/(?:mod|index|__init__)\.\w+$/, "")).name;
}

export function unusedFiles(listings: Listing[], examples: Example[], { run }: Settings): Warning[] {
  const tested = examples.filter(({ expect }) => expect !== "ignore");
  return listings.flatMap((listing) => {
    const { file } = listing.annotations;
    const isRust = listing.language === "rust";
    if (file === null || !(isRust || run.includes(listing.language ?? ""))) return [];
    const name = moduleName(file);
    const loadsIt = (text: string): boolean => text.includes(name) && (!isRust || /\bmod\b|\.rs\b/.test(text));
    const mentionsIt = (other: Listing): boolean => other !== listing && other.lines.some(({ text }) => loadsIt(text));
    const isUsed = tested.some(
      (example) => example.files.get(file) === listing && [example.listing, ...example.files.values()].some(mentionsIt),
    );
    const use = isRust ? `says \`mod ${name};\`` : "names it; without `file=`, it is an example";
    const message = `this file is not tested, since no example below it on the page ${use}`;
    return isUsed ? [] : [{ place: listing.block.place, message }];
  });
}
