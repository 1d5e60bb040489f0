/** A block's title, and the lines that its author points at, in the spellings of MkDocs, VitePress and Docusaurus. */
import { attributeOfInfo, labelOfInfo, withoutLabel } from "../../book/markup/fence-info.ts";
import type { Listing, ShownLine } from "../../examples/example.ts";

export interface MarkedLine extends ShownLine {
  /** The class that it is shown with. */
  mark?: string | undefined;
}

export function titleOfListing({ block: { info, token } }: Listing): string | null {
  if (!/[=[]/.test(info)) return null;
  const label = token.meta?.isLabelled ? null : labelOfInfo(info);
  return attributeOfInfo(info, "title") ?? attributeOfInfo(info, "filename") ?? label;
}

const CODE_NOTATION = /\s*(?:\/\/|#|--|<!--|\{?\/\*)?\s*\[!code (\+\+|--|[a-z]+)(?::(\d+))?\]\s*(?:-->|\*\/\}?)?\s*$/;
const MAGIC_COMMENT = /^\s*(?:\/\/|#|--|<!--|\{?\/\*)\s*highlight-(next-line|start|end)\s*(?:-->|\*\/\}?)?\s*$/;
const NOTATIONS: Record<string, string> = {
  "++": "marked-line is-added",
  "--": "marked-line is-removed",
  error: "marked-line is-wrong",
};

/** From `{1,3-4}` or `hl_lines="1 3-4"`. */
function rangesIn(info: string): [number, number][] {
  const inBraces = /\{(\s*\d[\d\s,-]*)\}/.exec(withoutLabel(info).replace(/"[^"]*"/g, ""))?.[1];
  const ranges = (attributeOfInfo(info, "hl_lines") ?? inBraces ?? "").matchAll(/(\d+)(?:-(\d+))?/g);
  return [...ranges].map(([, first, last = first]) => [Number(first), Number(last)]);
}

/** The lines without the comments that mark them. Numbers count the lines that a reader sees. */
export function withMarks({ block: { info } }: Listing, lines: ShownLine[]): MarkedLine[] {
  const ranges = /\d/.test(info) ? rangesIn(info) : [];
  if (ranges.length === 0 && !lines.some(({ text }) => text.includes("[!code ") || text.includes("highlight-")))
    return lines;
  let number = 0;
  let running = { mark: "marked-line", lines: 0 };
  return lines.flatMap((line): MarkedLine[] => {
    const magic = MAGIC_COMMENT.exec(line.text)?.[1];
    const [notation, kind = "", count = "1"] = CODE_NOTATION.exec(line.text) ?? [];
    if (magic) running = { mark: "marked-line", lines: magic === "start" ? Infinity : Number(magic === "next-line") };
    if (notation) running = { mark: NOTATIONS[kind] ?? "marked-line", lines: Number(count) };
    if (magic || notation === line.text) return [];
    if (!line.hidden) number++;
    const isInRange = !line.hidden && ranges.some(([first, last]) => first <= number && number <= last);
    const mark = running.lines-- > 0 ? running.mark : isInRange ? "marked-line" : undefined;
    return [{ ...line, text: line.text.slice(0, line.text.length - (notation?.length ?? 0)), mark }];
  });
}
