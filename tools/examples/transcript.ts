/** A `console` block: commands after `$ `, each followed by what it prints. */
import { stopAfterFailure } from "../runners/scripts/shell-failures.ts";
import type { Listing, ShownLine } from "./example.ts";

export interface TranscriptStep {
  command: ShownLine[];
  output: ShownLine[];
}

/** Printed before each command, to tell their outputs apart. */
export const STEP_SEPARATOR = "\x1E";

const PROMPT = /^\$(?: |$)/;
const SECOND_PROMPT = /^>(?: |$)/;
const HERE_DOCUMENT = /^\$ .*?(?<!<)<<-?\s*["'\\]?([A-Za-z_]\w*)/;
const LEFT_OPEN = [
  /(?:[\\|{(]|&&|\b(?:do|then))\s*$|<</,
  /^[^"']*["'][^"']*$/,
  /^\$ (?:for|while|until|if|case)\b(?!.*\b(?:done|fi|esac)\b)/,
];

/** Books tag transcripts `shell` as often as `console`. */
export function isTranscript({ language, lines }: Listing): boolean {
  const first = lines.find(({ text }) => text.trim() !== "" && !text.startsWith("#"));
  return language === "console" || (language === "shell" && PROMPT.test(first?.text ?? ""));
}

export function stepsOf(lines: ShownLine[]): TranscriptStep[] {
  const steps: TranscriptStep[] = [];
  const documentLines = bareHereDocuments(lines);
  for (const line of lines) {
    const step = steps.at(-1);
    if (documentLines.has(line)) step?.command.push(line);
    else if (PROMPT.test(line.text)) steps.push({ command: [line], output: [] });
    else if (step?.output.length === 0 && continuesCommand(step.command, line)) step.command.push(line);
    else step?.output.push(line);
  }
  return steps;
}

/** The lines of the here-documents that are written without `> `, up to their closing word. */
function bareHereDocuments(lines: ShownLine[]): Set<ShownLine> {
  const found = new Set<ShownLine>();
  for (const [start, line] of lines.entries()) {
    const word = found.has(line) ? undefined : HERE_DOCUMENT.exec(line.text)?.[1];
    if (word === undefined) continue;
    const end = lines.findIndex(({ text }, index) => index > start && [word, `> ${word}`].includes(text.trim()));
    if (lines[end]?.text.trim() === word) for (const inner of lines.slice(start + 1, end + 1)) found.add(inner);
  }
  return found;
}

function continuesCommand(command: ShownLine[], line: ShownLine): boolean {
  const first = command[0]?.text ?? "";
  const isOpen = LEFT_OPEN.some((pattern) => pattern.test(first));
  return command.at(-1)?.text.endsWith("\\") === true || (isOpen && SECOND_PROMPT.test(line.text));
}

/** A script of the commands, each on the line where it stands in the transcript. */
export function transcriptScript(lines: ShownLine[]): string[] {
  const commandLines = new Set(stepsOf(lines).flatMap(({ command }) => command));
  const documentLines = bareHereDocuments(lines);
  let previousPrompt: number | null = null;
  return lines.map((line, index) => {
    if (!commandLines.has(line)) return "";
    if (documentLines.has(line)) return line.text;
    if (!PROMPT.test(line.text)) return line.text.replace(SECOND_PROMPT, "");
    // Unlike a script's, each command must succeed, also `! a` and `[ a ] && b`.
    const check = previousPrompt === null ? "" : `${stopAfterFailure(index - previousPrompt)}; `;
    previousPrompt = index;
    // A terminal shows both streams together.
    return `${check}exec 2>&1; printf '\\036'; ${line.text.slice(2)}`;
  });
}
