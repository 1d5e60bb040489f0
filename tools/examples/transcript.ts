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

/** Books tag transcripts `shell` as often as `console`. */
export function isTranscript({ language, lines }: Listing): boolean {
  const first = lines.find(({ text }) => text.trim() !== "" && !text.startsWith("#"));
  return language === "console" || (language === "shell" && PROMPT.test(first?.text ?? ""));
}

export function stepsOf(lines: ShownLine[]): TranscriptStep[] {
  const steps: TranscriptStep[] = [];
  for (const line of lines) {
    const step = steps.at(-1);
    if (PROMPT.test(line.text)) steps.push({ command: [line], output: [] });
    else if (step?.output.length === 0 && continuesCommand(step.command, line)) step.command.push(line);
    else step?.output.push(line);
  }
  return steps;
}

function continuesCommand(command: ShownLine[], line: ShownLine): boolean {
  const [first] = command;
  const isOpen =
    /(?:[\\|{(]|&&|\b(?:do|then))\s*$|<</.test(first?.text ?? "") || /^[^"']*["'][^"']*$/.test(first?.text ?? "");
  return command.at(-1)?.text.endsWith("\\") === true || (isOpen && /^>(?: |$)/.test(line.text));
}

/** A script of the commands, each on the line where it stands in the transcript. */
export function transcriptScript(lines: ShownLine[]): string[] {
  const commandLines = new Set(stepsOf(lines).flatMap(({ command }) => command));
  let previousPrompt: number | null = null;
  return lines.map((line, index) => {
    if (!commandLines.has(line)) return "";
    if (!PROMPT.test(line.text)) return line.text.replace(/^>(?: |$)/, "");
    // Bash itself goes on after `a && b` fails at `a`.
    const check = previousPrompt === null ? "" : `${stopAfterFailure(index - previousPrompt)}; `;
    previousPrompt = index;
    // A terminal shows both streams together.
    return `${check}exec 2>&1; printf '\\036'; ${line.text.slice(2)}`;
  });
}
