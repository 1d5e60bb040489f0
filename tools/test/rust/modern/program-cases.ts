/**
 * Reads `programs/`. A file holds many programs, each opened by `//// 2021: title`, or `//// 2021 test: title` for the
 * test harness. A program must run to its end unless it has marks:
 *
 * - `//~ ERROR E0382` on each line that has an error, without the code where rustc gives none;
 * - `//~ PANIC text`, or `//~ UNSUPPORTED`, anywhere;
 * - `//~ OUT text` for each line that it prints.
 */
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("programs/", import.meta.url);

function expectationOf(source) {
  const marks = source.split("\n").flatMap((text, index) =>
    [...text.matchAll(/\/\/~ (ERROR|PANIC|UNSUPPORTED|OUT) ?(.*?)(?= \/\/~ |$)/g)].map(([, word, rest]) => ({
      word,
      rest,
      line: index + 1,
    })),
  );
  const having = (word) => marks.filter((mark) => mark.word === word);
  const errors = having("ERROR").map(({ line, rest }) => `${line} ${rest}`.trim());
  const panic = having("PANIC")[0]?.rest ?? null;
  const stdout =
    having("OUT").length > 0
      ? having("OUT")
          .map(({ rest }) => `${rest}\n`)
          .join("")
      : null;
  if (errors.length > 0) return { outcome: "compile-error", errors, panic, stdout };
  if (having("UNSUPPORTED").length > 0) return { outcome: "unsupported", errors, panic, stdout };
  return { outcome: panic === null ? "ok" : "runtime-failure", errors, panic, stdout };
}

/** The command's argument, if any, selects the files whose path contains it. */
export function programCases() {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".rs") && path.includes(process.argv[2] ?? ""));
  return paths.sort().flatMap((path) =>
    readFileSync(new URL(path, folder), "utf8")
      .split(/^(?=\/\/\/\/ )/m)
      .map((source) => {
        const [, edition, harness, title] = /^\/\/\/\/ (\d{4})( test)?: (.*)/.exec(source) ?? [];
        if (!edition) throw new Error(`${path} has a program without a heading`);
        return {
          name: `${path} (${edition}): ${title}`,
          edition,
          testHarness: Boolean(harness),
          source,
          expected: expectationOf(source),
        };
      }),
  );
}

/** The distinct errors in the form of the marks, in order. */
export function errorList(errors) {
  return [...new Set(errors)].sort();
}
