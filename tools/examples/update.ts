/** `--update`: rewrites the `output` blocks that differ, and keeps every other byte. */
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Book, CodeBlock, Warning } from "../book/book.ts";
import { escapeDirectives } from "../book/includes/directives.ts";
import { isClosedFence } from "../book/markdown/code-blocks.ts";
import { decodeFile } from "../book/text/read-text.ts";
import { encode } from "../system/encoding.ts";
import { errorCode } from "../system/errors.ts";
import { writeWhole } from "../system/write-whole.ts";
import type { Verdict } from "./example.ts";
import { outputLines } from "./judging/match-output.ts";
import { keepingWildcards } from "./keep-wildcards.ts";
import { isTranscript } from "./transcript.ts";

export interface Update {
  /** The verdicts whose `output` block now holds what they printed. */
  updated: Verdict[];
  /** Blocks that had to be left as they were. */
  refusals: Warning[];
}

interface Edit {
  verdict: Verdict;
  block: CodeBlock;
  output: string;
}

const TRANSCRIPT_LEFT =
  "this transcript was not updated: `--update` rewrites only `output` blocks, so copy the printed lines from the report";

export function updateOutputs(book: Book, verdicts: Verdict[]): Update {
  const editsByFile = new Map<string, Edit[]>();
  const transcripts: Warning[] = [];
  for (const verdict of verdicts) {
    const { expectedOutput, listing } = verdict.example;
    if (!verdict.mismatch) continue;
    if (!expectedOutput || isTranscript(listing)) {
      transcripts.push({ place: listing.block.place, message: TRANSCRIPT_LEFT });
      continue;
    }
    const { block } = expectedOutput;
    const { expected, actual } = verdict.mismatch;
    const output = keepingWildcards(outputLines(expected), outputLines(actual)).join("\n");
    const edits = editsByFile.get(block.place.file) ?? [];
    edits.push({ verdict, block, output });
    editsByFile.set(block.place.file, edits);
  }
  const updates = [...editsByFile].map(([file, edits]) => updateFile(resolve(book.root, file), file, edits));
  return {
    updated: updates.flatMap(({ updated }) => updated),
    refusals: [...transcripts, ...updates.flatMap(({ refusals }) => refusals)],
  };
}

function refusal({ block }: Edit, reason: string): Warning {
  return { place: block.place, message: `this \`output\` block was not updated: ${reason}` };
}

function updateFile(path: string, file: string, edits: Edit[]): Update {
  const { text, encoding } = decodeFile(path, file);
  /** Each with its own line end. */
  let lines: string[] = text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
  const done: Edit[] = [];
  const refusals: Warning[] = [];
  // From the bottom up, so that the lines above stay where they are.
  for (const edit of edits.toSorted((left, right) => right.block.place.line - left.block.place.line)) {
    const { line } = edit.block.place;
    const twin = done.at(-1)?.block.place.line === line ? done.at(-1) : undefined;
    let obstacle = twin && twin.output !== edit.output ? "it is included twice, after different examples" : null;
    if (!twin) obstacle = obstacleTo(edit, lines);
    if (encode(edit.output, encoding) === null)
      obstacle = `${encoding.name} cannot hold the output; save the file as UTF-8`;
    if (obstacle !== null) {
      refusals.push(refusal(edit, obstacle));
      continue;
    }
    if (!twin) lines = rewritten(edit, lines);
    done.push(edit);
  }
  const bytes = done.length > 0 ? encode(lines.join(""), encoding) : null;
  try {
    if (bytes) writeWhole(realpathSync(path), bytes);
  } catch (error) {
    const reason = `the file cannot be written (${errorCode(error)})`;
    return { updated: [], refusals: edits.map((edit) => refusal(edit, reason)) };
  }
  return { updated: done.map(({ verdict }) => verdict), refusals };
}

function withoutLineEnd(line: string | undefined): string {
  return (line ?? "").replace(/[\r\n]+$/, "");
}

function obstacleTo({ block, output }: Edit, lines: string[]): string | null {
  const { place, token } = block;
  if (!isClosedFence(block)) return "it is not a closed fence";
  if (output.includes("\0")) return "the output is not text";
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

function rewritten({ block, output }: Edit, lines: string[]): string[] {
  const start = block.place.line - 1;
  const end = start + block.lines.length + 1;
  const [opening = "", closing = ""] = [lines[start], lines[end]];
  const lineEnd = opening.slice(withoutLineEnd(opening).length);
  // Inside a list item or a quote, every line needs its container's prefix.
  const prefix = opening.slice(0, opening.indexOf(block.token.markup)).replace(/[^\s>]/g, " ");
  const printed = output === "" ? [] : escapeDirectives(output).split("\n");
  const body = printed.map((line) => (line === "" ? prefix.trimEnd() : prefix.replace(/>$/, "> ") + line) + lineEnd);
  const fence = fenceAround(printed, block.token.markup);
  const refenced = (line: string): string => (fence === block.token.markup ? line : line.replace(/`{3,}|~{3,}/, fence));
  return [...lines.slice(0, start), refenced(opening), ...body, refenced(closing), ...lines.slice(end + 1)];
}

/** A fence that no line of the output closes. Tildes cannot be one, since any three close them in the dated editions. */
function fenceAround(printed: string[], markup: string): string {
  const runs = printed.flatMap((line) => /^\s*(`{3,}|~{3,})/.exec(line)?.[1] ?? []);
  if (!runs.some((run) => run[0] === markup[0] && (run[0] === "~" || run.length >= markup.length))) return markup;
  return "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
}
