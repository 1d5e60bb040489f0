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
