/** A `file=` block is no example, so its code is tested only if an example, a command or a project's check uses it. */
import type { Warning } from "../../book/book.ts";
import type { Settings } from "../../book/settings/settings.ts";
import type { Example } from "../example.ts";
import { commandsOf } from "../transcript.ts";
import { writesWholeFile } from "./file-blocks.ts";
import { type FileLookup, moduleWords, reachedFiles, textOfLines } from "./reach.ts";

const DATA_OR_PROSE =
  /^(?:text|txt|toml|json\w*|ya?ml|csv|tsv|ini|cfg|conf|env|lock|log|md|markdown|xml|svg|html|css|diff|patch|gitignore)$/;
/** Commands that find their files without being told. */
const FINDS_ITS_FILES =
  /(?<![\w.-])(?:cargo|c?make|just|np[mx]|pnpm|yarn|deno|bun|tsc|pytest|unittest|compileall|mypy|go|mvn|gradlew?|dotnet|rake|mix|zig|swift)(?![\w.-])|node (?:--test|\.(?!\S))|\*\.\w|\/\*/;
/** Files that Cargo compiles without being told. Other Rust files count as used only if these name them. */
const CARGO_TARGET = /(?:^|\/)(?:main|lib|build|(?:bin|tests|examples|benches)\/[^/]+)\.rs$/;

function usedBy(step: Example): Set<string> {
  const { files, listing, role } = step;
  const isShell = listing.language === "shell" || listing.language === "console";
  const lookup: FileLookup = {
    loadedAs: files.loadedAs,
    textOf: (name) => textOfLines(files.get(name)?.lines ?? []),
    mayLoad: (line, name) => !name.endsWith(".rs") || /\bmod\b|\.rs\b/.test(line),
  };
  if (role === "check" && listing.annotations.file !== null) {
    return reachedFiles(
      "",
      lookup,
      [...files.keys()].filter((name) => CARGO_TARGET.test(name)),
    );
  }
  const code = textOfLines(isShell ? commandsOf(listing) : listing.lines);
  const named = reachedFiles(code, lookup);
  // A check that names no file must be a script or a tool of the author's, which we cannot see into.
  if (!isShell || !(FINDS_ITS_FILES.test(code) || (role === "check" && named.size === 0))) return named;
  return reachedFiles(
    code,
    lookup,
    [...files.keys()].filter((name) => !name.endsWith(".rs") || CARGO_TARGET.test(name)),
  );
}

function isCode({ files, listing, project }: Example, name: string, { run }: Settings): boolean {
  const language = files.get(name)?.language;
  if (!language || (project !== null && listing.annotations.ignore)) return false;
  return project === null ? language === "rust" || run.includes(language) : !DATA_OR_PROSE.test(language);
}

function warningAbout({ listing, project }: Example, name: string, isReplaced: boolean): Warning {
  const { place } = listing.block;
  const use = name.endsWith(".rs") ? `says \`mod ${moduleWords(name).at(-1)};\`` : "names it";
  if (isReplaced)
    return { place, message: `this code is not tested, since ${name} changes again before anything uses it` };
  if (project !== null) {
    const advice = `use it in an example, a transcript or the project's \`check\`, or in a file that ${use}`;
    return { place, message: `this code is not tested, since no later step uses ${name}; ${advice}` };
  }
  const advice = name.endsWith(".rs") ? "" : "; without `file=`, it is an example";
  return { place, message: `this file is not tested, since no example below it on the page ${use}${advice}` };
}

/** `steps` are those of one page, or of one project. */
export function uncheckedFiles(steps: Example[], settings: Settings): Warning[] {
  const warnings: Warning[] = [];
  /** By file: the blocks that have changed it since it was last used. */
  const unused = new Map<string, Example[]>();
  const giveUp = (name: string, isReplaced: boolean): void => {
    for (const step of unused.get(name) ?? []) warnings.push(warningAbout(step, name, isReplaced));
    unused.delete(name);
  };
  for (const step of steps) {
    const name = step.listing.annotations.file;
    if (step.role === "change" && name !== null) {
      // Within a chapter, patches add up to the state that its end is tested in.
      if (writesWholeFile(step.listing) || unused.get(name)?.[0]?.page !== step.page) giveUp(name, true);
      if (!unused.has(name)) unused.set(name, []);
      if (step.defect === null && isCode(step, name, settings)) unused.get(name)?.push(step);
    } else if (step.expect !== "ignore" && unused.size > 0) {
      const loadsFiles = step.expect !== "no_run" || ["rust", "typescript"].includes(step.listing.language ?? "");
      for (const used of loadsFiles ? usedBy(step) : []) unused.delete(used);
    }
  }
  for (const name of [...unused.keys()]) giveUp(name, false);
  return warnings;
}
