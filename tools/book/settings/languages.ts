const ALIASES = new Map([
  ["rs", "rust"],
  ["js", "javascript"],
  ["mjs", "javascript"],
  ["node", "javascript"],
  ["ts", "typescript"],
  ["mts", "typescript"],
  ["py", "python"],
  ["python3", "python"],
  ["sh", "shell"],
  ["bash", "shell"],
  ["shell-session", "console"],
  ["shellsession", "console"],
  ["sh-session", "console"],
]);

/** The languages that need no command in the settings. */
export const BUILT_IN_LANGUAGES: readonly string[] = ["rust", "javascript", "typescript", "python", "shell", "console"];

/** One name for each language, however a tag or a setting spells it. */
export function languageNamed(tag: string): string {
  const name = tag.toLowerCase();
  return ALIASES.get(name) ?? name;
}

/** Ways of writing a built-in language. A book may also give one a command of its own. */
const DIALECTS = new Map([
  ["cjs", "javascript"],
  ["pycon", "python"],
  ["python-repl", "python"],
  ["doctest", "python"],
]);

/** The language whose runner tests a tag, among the book's own and the built-in ones. */
export function languageOfTag(tag: string, own: ReadonlyMap<string, unknown>): string {
  const name = languageNamed(tag);
  return own.has(name) ? name : (DIALECTS.get(name) ?? name);
}
