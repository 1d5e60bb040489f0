/** A `console` block: commands after `$ `, each followed by what it prints. */

import type { Listing, ShownLine } from "./example.ts";

export interface TranscriptStep {
  command: ShownLine[];
  output: ShownLine[];
}

/** Printed before each command and after the last, with the status of the one before. `\x1D` says that the shell ends. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: no command is likely to print these
export const STEP_MARK = /\x1E(\d+)(?:\x1F|(\x1D))/g;

const STATUS_LINE = /^\[\d{1,3}\]$/;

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

/** The lines that a shell runs: of a transcript, only its commands. */
export function commandsOf(listing: Listing): ShownLine[] {
  return isTranscript(listing) ? stepsOf(listing.lines).flatMap(({ command }) => command) : listing.lines;
}

/**
 * The possible lengths of a step's output in lines, the longest first. Lines that start with `#` before the next
 * command may be output or a comment, and only running the command can tell.
 */
export function outputLengths({ output }: TranscriptStep, isLast: boolean): number[] {
  const endOfText = (end: number): number => output.slice(0, end).findLastIndex(({ text }) => text.trim() !== "") + 1;
  const whole = endOfText(output.length);
  if (isLast) return [whole];
  const beforeComments = output.findLastIndex(({ text }) => text.trim() !== "" && !text.startsWith("#")) + 1;
  const lastGap = output.slice(0, whole).findLastIndex(({ text }) => text.trim() === "");
  return [...new Set([whole, Math.max(beforeComments, endOfText(Math.max(0, lastGap))), beforeComments])];
}

/** Whether the step's output ends in a line such as `[1]`. */
export function showsStatus(step: TranscriptStep, isLast: boolean): boolean {
  return outputLengths(step, isLast).some((length) => STATUS_LINE.test(step.output[length - 1]?.text.trim() ?? ""));
}

export function readsStatus(step: TranscriptStep | undefined): boolean {
  return step?.command.some(({ text }) => /\$\{?\?/.test(text)) ?? false;
}

/**
 * The shell function that runs between commands. It takes the previous command's status, and whether the next one may
 * fail. Any other command must succeed, even `! a` and `[ a ] && b`, which a script would allow; hooks/prelude.bash
 * enforces that. Both streams are merged, as in a terminal.
 */
function stepFunction(setsPipefail: boolean): string {
  // Where the page shows a status, `pipefail` is switched off so that it matches what a reader's shell would give.
  const switchesPipefail = `case "\${BASH_VERSION:+bash}$2" in bash) set -o pipefail ;; bash1) set +o pipefail ;; esac`;
  return [
    `proofbook_step() { case "$1 \${proofbook_lenient-}" in "0 "* | "141 "* | *" 1") ;; *) exit "$1" ;; esac`,
    "proofbook_lenient=$2",
    ...(setsPipefail ? [] : [switchesPipefail]),
    "exec 2>&1",
    "printf '\\036%s\\037' \"$1\"",
    'return "$1"; }; ',
  ].join("; ");
}

/** The last line of a transcript's script. */
export const LAST_STEP = 'proofbook_step $? "" || :';

/** A script of the commands, each on the line where it stands in the transcript. */
export function transcriptScript(lines: ShownLine[]): string[] {
  const steps = stepsOf(lines);
  const commandLines = new Set(steps.flatMap(({ command }) => command));
  const documentLines = bareHereDocuments(lines);
  const definition = stepFunction([...commandLines].some(({ text }) => text.includes("pipefail")));
  const openings = new Map(
    steps.map((step, index) => {
      const next = steps[index + 1];
      const mayFail = showsStatus(step, !next) || readsStatus(next) || /[;\n].*\$\?/.test(step.command[0]?.text ?? "");
      return [
        step.command[0],
        `${index === 0 ? definition : ""}proofbook_step $? "${mayFail ? 1 : ""}" "$_" && : "$_"; `,
      ];
    }),
  );
  return lines.map((line) => {
    if (!commandLines.has(line)) return "";
    if (documentLines.has(line)) return line.text;
    const opening = openings.get(line);
    return opening === undefined
      ? line.text.replace(SECOND_PROMPT, "")
      : opening + line.text.slice(2).replace(/^\s*(?=#|$)/, ": ");
  });
}
