/** `--update`: rewrites the `output` blocks and transcripts that differ, and keeps every other byte. */

import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Book, CodeBlock, Warning } from "../book/book.ts";
import { escapeDirectives } from "../book/includes/directives.ts";
import { isClosedFence } from "../book/markdown/code-blocks.ts";
import { decodeFile } from "../book/text/read-text.ts";
import { groupBy } from "../collections/group-by.ts";
import { encode } from "../system/encoding.ts";
import { errorCode } from "../system/errors.ts";
import { isReadOnly, rewriteFile } from "../system/write-whole.ts";
import type { Correction, Verdict } from "./example.ts";
import { outputLines } from "./judging/match-output.ts";
import { keepingWildcards } from "./keep-wildcards.ts";
import { isSession } from "./notebook.ts";
import { isTranscript, stepsOf } from "./transcript.ts";

export interface Update {
  /** The verdicts whose page now holds what they printed. */
  updated: Verdict[];
  /** Blocks that had to be left as they were. */
  errors: Warning[];
}

interface Edit {
  verdict: Verdict;
  block: CodeBlock;
  /** The block's new lines. A number is the index of an old one that stays. */
  body: (string | number)[];
}

function replacementOf({ listing, start, end, printed, isLiteral }: Correction): string[] {
  if (isLiteral) return printed;
  const old = listing.lines.slice(start, end).map(({ text }) => text);
  return keepingWildcards(outputLines(old.join("\n")), printed);
}

function editOf(verdict: Verdict): Edit[] {
  const block = verdict.corrections[0]?.listing.block;
  if (!block) return [];
  const indexes = block.lines.map((_, index) => index);
  const { corrections } = verdict;
  const body = corrections.flatMap((correction, index) => [
    ...indexes.slice(corrections[index - 1]?.end ?? 0, correction.start),
    ...replacementOf(correction),
  ]);
  return [{ verdict, block, body: [...body, ...indexes.slice(corrections.at(-1)?.end)] }];
}

function updateError({ block, verdict }: Pick<Edit, "block" | "verdict">, reason: string): Warning {
  const { listing } = verdict.example;
  const subject = isSession(listing) ? "session" : isTranscript(listing) ? "transcript" : "`output` block";
  return { place: block.place, message: `this ${subject} was not updated: ${reason}` };
}

export function updateOutputs(book: Book, verdicts: Verdict[]): Update {
  const editsByFile = groupBy(verdicts.flatMap(editOf), ({ block }) => block.place.file);
  const updates = [...editsByFile].map(([file, edits]) => updateFile(resolve(book.root, file), file, edits));
  const unmendable = verdicts
    .filter(({ mismatch, corrections }) => mismatch && corrections.length === 0)
    .map((verdict) =>
      updateError(
        { verdict, block: verdict.example.listing.block },
        isSession(verdict.example.listing)
          ? "its output has a tab or looks like a prompt"
          : "a command in it fails, or is not installed",
      ),
    );
  return {
    updated: updates.flatMap(({ updated }) => updated),
    errors: [...unmendable, ...updates.flatMap(({ errors }) => errors)],
  };
}

function textOf({ body }: Edit): string {
  return body.filter((line) => typeof line === "string").join("\n");
}

function updateFile(path: string, file: string, edits: Edit[]): Update {
  const refuseAll = (reason: string): Update => ({
    updated: [],
    errors: edits.map((edit) => updateError(edit, reason)),
  });
  if (isReadOnly(path)) return refuseAll("the file is read-only");
  const { text, encoding } = decodeFile(path, file);
  /**
   * The lines keep their own line ends. A block's new text goes into the slot of its first line, so that no index
   * shifts.
   */
  const lines: string[] = text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
  const done: Edit[] = [];
  const errors: Warning[] = [];
  for (const edit of edits.toSorted((left, right) => left.block.place.line - right.block.place.line)) {
    const twin = done.at(-1)?.block.place.line === edit.block.place.line ? done.at(-1) : undefined;
    let obstacle = twin && textOf(twin) !== textOf(edit) ? "it is included twice, after different examples" : null;
    if (!twin) obstacle = obstacleTo(edit, lines);
    if (encode(textOf(edit), encoding) === null)
      obstacle = `${encoding.name} cannot hold the output; save the file as UTF-8`;
    if (obstacle !== null) {
      errors.push(updateError(edit, obstacle));
      continue;
    }
    if (!twin) rewrite(edit, lines);
    done.push(edit);
  }
  const bytes = done.length > 0 ? encode(lines.join(""), encoding) : null;
  try {
    if (bytes) rewriteFile(realpathSync(path), bytes);
  } catch (error) {
    return refuseAll(`the file cannot be written (${errorCode(error)})`);
  }
  return { updated: done.map(({ verdict }) => verdict), errors };
}

function withoutLineEnd(line: string | undefined): string {
  return (line ?? "").replace(/[\r\n]+$/, "");
}

/** Whether the new output has a line that looks like a prompt, which the next test would run as a command. */
function addsCommands({ verdict, block, body }: Edit): boolean {
  const { listing } = verdict.example;
  if (!isTranscript(listing)) return false;
  const lines = body.flatMap((line) =>
    typeof line === "number" ? (listing.lines[line] ?? []) : { text: line, hidden: false, place: block.place },
  );
  const commandsIn = (shown: typeof lines): number => stepsOf(shown).flatMap(({ command }) => command).length;
  return commandsIn(lines) !== commandsIn(listing.lines);
}

function obstacleTo(edit: Edit, lines: string[]): string | null {
  const { block } = edit;
  const { place, token } = block;
  if (!isClosedFence(block)) return "it is not a closed fence";
  if (textOf(edit).includes("\0")) return "the output is not text";
  if (addsCommands(edit)) return "a line of the output looks like a command; write `...` in its place";
  const isInPlace = block.lines.every(
    (line, index) => line.place.file === place.file && line.place.line === place.line + index + 1,
  );
  if (!isInPlace) return "its text is included from another file, so change that one";
  const fileLine = (offset: number): string => withoutLineEnd(lines[place.line - 1 + offset]);
  const isUnchanged =
    fileLine(0).endsWith(token.markup + token.info) &&
    block.lines.every(({ text }, index) =>
      fileLine(index + 1)
        .replaceAll("\\{{", "{{")
        .endsWith(text.trimStart()),
    ) &&
    /^[\s>]*(?:`{3,}|~{3,})\s*$/.test(fileLine(block.lines.length + 1));
  return isUnchanged ? null : "the file changed while the examples ran, so try again";
}

function rewrite({ block, body }: Edit, lines: string[]): void {
  const start = block.place.line - 1;
  const end = start + block.lines.length + 1;
  const [opening = "", closing = ""] = [lines[start], lines[end]];
  const lineEnd = opening.slice(withoutLineEnd(opening).length);
  // Inside a list item or a quote, every line needs its container's prefix.
  const prefix = opening.slice(0, opening.indexOf(block.token.markup)).replace(/[^\s>]/g, " ");
  const written = body.map((line) => {
    if (typeof line === "number") return lines[start + 1 + line];
    return (line === "" ? prefix.trimEnd() : prefix.replace(/>$/, "> ") + escapeDirectives(line)) + lineEnd;
  });
  const texts = body.map((line) => (typeof line === "number" ? (block.lines[line]?.text ?? "") : line));
  const fence = fenceAround(texts, block.token.markup);
  const refenced = (line: string): string => (fence === block.token.markup ? line : line.replace(/`{3,}|~{3,}/, fence));
  lines.fill("", start, end + 1);
  lines[start] = refenced(opening) + written.join("") + refenced(closing);
}

/**
 * A fence that no line of the output can close. It uses backticks if needed, since in the historic editions any three
 * tildes close a fence.
 */
function fenceAround(printed: string[], markup: string): string {
  const runs = printed.flatMap((line) => /^\s*(`{3,}|~{3,})/.exec(line)?.[1] ?? []);
  if (!runs.some((run) => run[0] === markup[0] && (run[0] === "~" || run.length >= markup.length))) return markup;
  return "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
}
