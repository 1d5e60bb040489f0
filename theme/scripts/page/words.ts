import { ENGLISH, filledIn, type WordName, type Words } from "../../../tools/render/words.ts";

/** The book's own word if it has one. Those come with `contents.js`, which every page loads first. */
export function word(name: WordName, values: Record<string, string | number> = {}): string {
  const own = globalThis.proofbookData?.words as Partial<Words> | undefined;
  return filledIn(own?.[name] ?? ENGLISH[name], values);
}
