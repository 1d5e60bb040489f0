/**
 * Reads the small Rust programs under `programs/`. Each starts with `//// EDITION…: what it shows`, and states what it
 * expects in comments:
 *
 *     //~ ERROR kind: text    a compile error on this line; each error needs a mark, and a line may have several
 *     //~ FAILS text          a run-time failure on this line
 *     //~ UNSUPPORTED text    the interpreter declines
 *     //~ HANGS text          it could never finish
 *     //> text                a line of standard output
 */
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("programs/", import.meta.url);

export function programCases() {
  return readdirSync(FOLDER, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".rs"))
    .sort()
    .flatMap((path) => casesIn(path, readFileSync(new URL(path, FOLDER), "utf8")));
}

function casesIn(path, text) {
  return text
    .split(/^\/\/\/\/ /m)
    .slice(1)
    .flatMap((section) => {
      const [header, ...lines] = section.split("\n");
      const [, editions, title] = header.match(/^([\d -]+): (.*)/);
      const expected = expectationOf(lines);
      // Marks are removed so that they cannot end up in a message and satisfy themselves.
      const source = lines.map((line) => line.replace(/\/\/[~>].*/, "")).join("\n");
      return editions.split(" ").map((edition) => ({ path, title, edition, source, expected }));
    });
}

const OUTCOMES = { ERROR: "compile-error", FAILS: "runtime-failure", UNSUPPORTED: "unsupported", HANGS: "timeout" };

function expectationOf(lines) {
  const printed = lines.flatMap((line) => line.match(/\/\/> ?(.*)/)?.[1] ?? []);
  const stdout = printed.map((line) => `${line}\n`).join("");
  const marks = lines.flatMap((line, index) =>
    [...line.matchAll(/\/\/~ (\w+) ?(.*?) *(?=\/\/~|$)/g)].map(([, word, rest]) => markOf(word, rest, index + 1)),
  );
  return { outcome: marks[0]?.outcome ?? "ok", stdout, marks };
}

function markOf(word, rest, line) {
  const [, kind, text] = word === "ERROR" ? rest.match(/^(\w+):? ?(.*)/) : [null, null, rest];
  return { outcome: OUTCOMES[word], kind, text, line: word === "ERROR" || word === "FAILS" ? line : null };
}
