export interface FrontMatter {
  /** The text with the front matter's lines made blank, so that line numbers hold. */
  body: string;
  title: string | null;
  description: string | null;
}

const OPENING = /^---[ \t]*\n/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/m;
/** A page may also open with a thematic break. YAML is told from prose by a first line that is a key. */
const STARTS_WITH_KEY = /^(?:[ \t]*(?:#.*)?\n)*[\w"'][\w"' .-]*:(?:\s|$)/;

export function splitFrontMatter(text: string): FrontMatter {
  const none = { body: text, title: null, description: null };
  const start = OPENING.exec(text)?.[0].length;
  const closing = start === undefined ? null : CLOSING.exec(text.slice(start));
  if (start === undefined || !closing) return none;
  const yaml = text.slice(start, start + closing.index);
  if (yaml.trim() !== "" && !(STARTS_WITH_KEY.test(yaml.slice(0, 4096)) && isMapping(yaml))) return none;
  const end = start + closing.index + closing[0].length;
  return {
    body: text.slice(0, end).replace(/[^\n]+/g, "") + text.slice(end),
    title: scalarOf(yaml, "title"),
    description: scalarOf(yaml, "description"),
  };
}

const KEY = /^(?:[^\s#`~>|*<[!-][^:]*):(?:\s+(.*))?$/;

/** Whether every line is YAML's. Where the closing line was forgotten, prose and examples run on to the next rule. */
function isMapping(yaml: string): boolean {
  let value = "";
  let isAfterBlank = false;
  return yaml.split("\n").every((line) => {
    const followsBlank = isAfterBlank;
    isAfterBlank = line.trim() === "";
    if (isAfterBlank || line.startsWith("#")) return true;
    if (/^[\s\]}]|^-(?:\s|$)/.test(line)) {
      if (/^[|>]/.test(value)) return true;
      const goesOn = value === "" || /^["'[{#&]/.test(value) || (!followsBlank && !line.startsWith("-"));
      return goesOn && !/^[\s>-]*(?:```|~~~|\{\{\s*#)/.test(line);
    }
    const key = KEY.exec(line);
    value = key?.[1] ?? "";
    return key !== null;
  });
}

/** Two plain strings are all that we take from front matter, which does not justify a YAML parser at start-up. */
function scalarOf(yaml: string, key: string): string | null {
  const value = new RegExp(`^${key}:(.*(?:\\n[ \\t]+.*)*)`, "m").exec(yaml)?.[1];
  if (value === undefined) return null;
  const folded = value
    .replace(/^\s*[|>][+-]?[ \t]*\n/, "")
    .replace(/\s+/g, " ")
    .trim();
  if (/^".*"$/.test(folded)) return folded.slice(1, -1).replace(/\\(["\\])/g, "$1");
  if (/^'.*'$/.test(folded)) return folded.slice(1, -1).replaceAll("''", "'");
  return folded.replace(/ #.*/, "") || null;
}
