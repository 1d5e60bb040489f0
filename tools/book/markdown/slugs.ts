/** The ids that other generators give a heading, so that links which were written for them hold. */
import type { Generator } from "../settings/settings.ts";

const SLUGS: Record<Generator, (text: string) => string> = {
  mkdocs: (text) =>
    text
      .normalize("NFKD")
      .replace(/[^\w\s-]/g, "")
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, "-"),
  vitepress: (text) =>
    text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
      .replace(/^-|-$/g, "")
      .replace(/^\d/, "_$&")
      .toLowerCase(),
  // As on GitHub, whose rule is our own.
  docusaurus: () => "",
};

/** Gives the ids of one page's headings, in order. An empty one stands for none. */
export function sluggerOf(generator: Generator | null): (text: string) => string {
  const repeats = new Map<string, number>();
  return (text) => {
    const slug = generator === null ? "" : SLUGS[generator](text);
    const count = repeats.get(slug) ?? 0;
    repeats.set(slug, count + 1);
    return count === 0 || slug === "" ? slug : `${slug}${generator === "mkdocs" ? "_" : "-"}${count}`;
  };
}
