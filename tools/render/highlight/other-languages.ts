import { createRequire } from "node:module";
import type { HLJSApi, LanguageFn } from "highlight.js";
import core from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import ini from "highlight.js/lib/languages/ini";
import markdown from "highlight.js/lib/languages/markdown";
import shell from "highlight.js/lib/languages/shell";

// Grammars are loaded one at a time with `require`, since pages are rendered synchronously and a book uses few of them.
const require = createRequire(import.meta.url);

/** Nearly every book shows commands, settings or Markdown, so these come with the bundle. */
const BUNDLED_GRAMMARS = new Map<string, LanguageFn>(Object.entries({ bash, ini, markdown, shell }));

const PLAIN_NAMES = new Set(["text", "txt", "plain", "plaintext", "none", "output", "notrust", "ignore"]);

/** The common names that are not the name of a grammar's file. */
const GRAMMAR_FILES = new Map(
  Object.entries({
    "c++": "cpp",
    console: "shell",
    html: "xml",
    js: "javascript",
    jsx: "javascript",
    md: "markdown",
    py: "python",
    sh: "bash",
    shell: "bash",
    toml: "ini",
    ts: "typescript",
    tsx: "typescript",
    yml: "yaml",
    zsh: "bash",
  }),
);

/** The grammars that a grammar hands parts of its text to. */
const EMBEDDED_GRAMMARS = new Map([
  ["shell", ["bash"]],
  ["xml", ["css", "javascript"]],
]);

const highlighters = new Map<string, HLJSApi>();

/** An instance per grammar, so that a block's colours do not depend on which other languages came before it. */
function createHighlighter(grammar: string): HLJSApi {
  const highlighter = core.newInstance();
  try {
    for (const file of [grammar, ...(EMBEDDED_GRAMMARS.get(grammar) ?? [])]) {
      highlighter.registerLanguage(file, BUNDLED_GRAMMARS.get(file) ?? require(`highlight.js/lib/languages/${file}`));
    }
    return highlighter;
  } catch {
    // No file has that name. The whole library is slow to load, but knows every alias.
    return require("highlight.js");
  }
}

/** Null for plain text and for a language that highlight.js does not know. */
export function highlightOtherLanguage(code: string, name: string): string | null {
  const language = GRAMMAR_FILES.get(name) ?? name;
  if (PLAIN_NAMES.has(language) || !/^[a-z\d#+-]+$/.test(language)) return null;
  const highlighter = highlighters.get(language) ?? createHighlighter(language);
  highlighters.set(language, highlighter);
  if (!highlighter.getLanguage(language)) return null;
  return highlighter.highlight(code, { language, ignoreIllegals: true }).value;
}
