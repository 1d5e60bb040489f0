/** `--filter` and `--shard`. */
import { posix } from "node:path";
import { UsageError } from "../book/errors.ts";
import { digest } from "../system/digest.ts";
import type { Example } from "./example.ts";

export interface Shard {
  /** From 1 to `count`. */
  index: number;
  count: number;
}

function isAt({ listing: { block }, page }: Example, text: string): boolean {
  const [, file = text, line] = /^(.*):(\d+)(?::\d+)?$/.exec(text) ?? [];
  // Reports may name a file from the current folder, which puts more in front of it.
  const names = (name: string): boolean => name.includes(file) || posix.normalize(file).endsWith(`/${name}`);
  const places = [block.place, ...block.lines.map(({ place }) => place)];
  if (line === undefined) return names(page.file) || names(block.place.file);
  return places.some((place) => place.line === Number(line) && names(place.file));
}

function mentions({ listing, page }: Example, text: string): boolean {
  return page.title.includes(text) || listing.lines.some((line) => line.text.includes(text));
}

/** The examples at `file` or `file:line`; if there are none, those with the text in their code or their page's title. */
function matching(examples: Example[], text: string): Example[] {
  const located = examples.filter((example) => isAt(example, text.replaceAll("\\", "/")));
  return located.length > 0 ? located : examples.filter((example) => mentions(example, text));
}

export interface Selection {
  /** The examples that match any filter, in their order; all of them if there is no filter. */
  examples: Example[];
  /** The filters that match none. */
  unmatched: string[];
}

export function filterExamples(examples: Example[], filters: string[]): Selection {
  if (filters.length === 0) return { examples, unmatched: [] };
  const found = filters.map((text) => matching(examples, text));
  const chosen = new Set(found.flat());
  // What a `file=` block writes is tested by its chapter's check, so choosing the block chooses that check too.
  const changed = new Set([...chosen].filter(({ role }) => role === "change").map(({ page }) => page));
  return {
    examples: examples.filter(
      (example) => chosen.has(example) || (example.role === "check" && changed.has(example.page)),
    ),
    unmatched: filters.filter((_, index) => found[index]?.length === 0),
  };
}

/** An example's shard depends only on its file and code, so that edits elsewhere leave it with its cache. */
export function shardOf(examples: Example[], { index, count }: Shard): Example[] {
  // A shard that does not exist would be empty, and so pass.
  if (![index, count].every(Number.isInteger) || index < 1 || index > count) {
    throw new UsageError(`there is no shard ${index} of ${count}; its index counts from 1`);
  }
  return examples.filter(({ page, listing, project }) => {
    // A project's steps need each other, so they stay together.
    const hash = digest(project?.settings.name ?? [page.file, ...listing.lines.map(({ text }) => text)].join("\n"));
    return Number.parseInt(hash.slice(0, 8), 16) % count === index - 1;
  });
}
