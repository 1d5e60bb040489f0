import type { Book, Place, Warning } from "../book/book.ts";
import { BookError, lineOf } from "../book/errors.ts";
import { relativeName } from "../system/paths.ts";
import { caseCollisions, filesAtFolders } from "./output/collisions.ts";
import { settingsPlace } from "./settings-place.ts";
import type { SiteFiles } from "./site-files.ts";

/** Throws for addresses that no system can hold together, and warns of those that only some can. */
export function checkCollisions(book: Book, files: SiteFiles): Warning[] {
  const sourceOf = (address: string): Place | null => {
    const file = files.get(address);
    const page = book.pages.find((each) => each.address === address);
    if (page) return lineOf(page.file, 1);
    return file?.kind === "copy" && !address.startsWith("proofbook/")
      ? lineOf(relativeName(book.root, file.source), 1)
      : null;
  };
  const placeOf = (one: string, other: string): Place => sourceOf(one) ?? sourceOf(other) ?? settingsPlace(book, other);

  const addresses = [...files.keys()];
  const impossible = [...new Map(filesAtFolders(addresses))].map(([file, inner]) => ({
    place: placeOf(file, inner),
    message: `the site needs \`${file}\` both as a file and as the folder of \`${inner}\`; rename one`,
  }));
  if (impossible.length > 0) throw Object.assign(new BookError(impossible), { root: book.root });
  return caseCollisions(addresses).map(([one, other]) => ({
    place: placeOf(other, one),
    message: `\`${one}\` and \`${other}\` collide where letter case is ignored, as on macOS and Windows; rename one`,
  }));
}
