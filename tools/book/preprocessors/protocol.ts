/** mdBook's protocol: a program is asked `supports html`, then gets `[context, book]` as JSON and prints the new book. */
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { resolve } from "node:path";
import * as v from "valibot";
import { errorCode } from "../../system/errors.ts";
import { MEGABYTE } from "../../system/sizes.ts";
import { bookErrorAt, UsageError } from "../errors.ts";
import type { Preprocessor, Settings } from "../settings/settings.ts";
import type { Reading } from "../text/read-text.ts";

export interface Chapter {
  name: string;
  content: string;
  number?: number[] | null | undefined;
  sub_items: BookItem[];
  /** This and the next are relative to the source folder, and null for a draft. */
  path?: string | null | undefined;
  source_path?: string | null | undefined;
  parent_names?: string[] | undefined;
}

export type BookItem = { Chapter: Chapter } | { PartTitle: string } | "Separator";

const ITEMS: v.GenericSchema<BookItem[]> = v.array(
  v.union([
    v.literal("Separator"),
    v.object({ PartTitle: v.string() }),
    v.object({
      Chapter: v.object({
        name: v.string(),
        content: v.string(),
        number: v.nullish(v.array(v.number())),
        sub_items: v.lazy(() => ITEMS),
        path: v.nullish(v.string()),
        source_path: v.nullish(v.string()),
        parent_names: v.optional(v.array(v.string()), []),
      }),
    }),
  ]),
);
const BOOK = v.pipe(v.string(), v.parseJson(), v.object({ items: v.optional(ITEMS), sections: v.optional(ITEMS) }));

const LIMIT_SECONDS = 600;

/** A preprocessor that was built for mdBook 0.4 cannot read the book of 0.5, so it gets a second try. */
const VERSIONS = [
  { version: "0.5.2", bookOf: (items: BookItem[]) => ({ items }) },
  { version: "0.4.52", bookOf: (sections: BookItem[]) => ({ sections, __non_exhaustive: null }) },
];

function call({ folder }: Settings, [program = "", ...args]: string[], input: string): SpawnSyncReturns<string> {
  const path = /[\\/]/.test(program) ? resolve(folder, program) : program;
  return spawnSync(path, args, {
    cwd: folder,
    input,
    encoding: "utf8",
    maxBuffer: 512 * MEGABYTE,
    timeout: LIMIT_SECONDS * 1000,
  });
}

function failureOf({ error, status, signal, stderr }: SpawnSyncReturns<string>): string {
  if (errorCode(error ?? {}) === "ETIMEDOUT") return `did not finish in ${LIMIT_SECONDS} s`;
  const ending =
    status === 0
      ? "printed something other than a book in JSON"
      : signal
        ? `was ended by ${signal}`
        : `exited with status ${status}`;
  return stderr.trim() === "" ? ending : `${ending}:\n${stderr.trimEnd()}`;
}

/** The book as the preprocessor leaves it; null if it is not run. */
export function runPreprocessor(
  reading: Reading,
  settings: Settings,
  preprocessor: Preprocessor,
  items: BookItem[],
): BookItem[] | null {
  const { name, command, renderers, isOptional, place } = preprocessor;
  const isMissing = ({ error, pid }: SpawnSyncReturns<string>): boolean => {
    if (!error || pid) return false;
    const message = `the preprocessor \`${name}\` cannot be started (${errorCode(error)}); install \`${command[0]}\``;
    if (!isOptional) throw new UsageError(`${message}, or give it \`optional = true\``, place);
    reading.warnings.push({ place, message });
    return true;
  };
  if (renderers === null) {
    const asked = call(settings, [...command, "supports", "html"], "");
    if (isMissing(asked) || asked.status !== 0) return null;
  } else if (!renderers.includes("html")) return null;

  const failures: string[] = [];
  for (const { version, bookOf } of VERSIONS) {
    const context = { root: settings.folder, config: settings.mdBookConfig, renderer: "html", mdbook_version: version };
    const ran = call(settings, command, JSON.stringify([context, bookOf(items)]));
    if (isMissing(ran)) return null;
    const book = ran.status === 0 ? v.safeParse(BOOK, ran.stdout) : null;
    const result = book?.success ? (book.output.items ?? book.output.sections) : undefined;
    if (result) {
      process.stderr.write(ran.stderr);
      return result;
    }
    failures.push(failureOf(ran));
    if (ran.signal) break;
  }
  throw bookErrorAt(place, `the preprocessor \`${name}\` ${failures[0]}`);
}
