import { resolve } from "node:path";
import picocolors from "picocolors";
import { isInside, relativeName } from "../../system/paths.ts";

export interface Style {
  colors: ReturnType<typeof picocolors.createColors>;
  /** How a file of the book is named to the reader. */
  fileName: (file: string) => string;
}

export const PLAIN: Style = { colors: picocolors.createColors(false), fileName: (file) => file };

/** Files below the current folder are named from there, so that a terminal can open them. */
export function terminalStyle(stream: { isTTY?: boolean }, root: string): Style {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== "0";
  const isColored = !NO_COLOR && (isForced || (stream.isTTY === true && TERM !== "dumb"));
  const here = process.cwd();
  const fileName = (file: string): string => (isInside(here, root) ? relativeName(here, resolve(root, file)) : file);
  return {
    colors: picocolors.createColors(isColored),
    fileName: (file) => printable(fileName(file)).replaceAll("\n", "\\n"),
  };
}

/** Control characters, which could redraw a terminal or break XML, as visible escapes. Tabs and line feeds stay. */
export function printable(text: string): string {
  const escaped = (character: string): string => `\\u{${character.charCodeAt(0).toString(16)}}`;
  return text.replaceAll("\r\n", "\n").replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, escaped);
}
