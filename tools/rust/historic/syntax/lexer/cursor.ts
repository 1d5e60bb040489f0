/** A place in a file's text, which the lexer's parts move forward. */

import type { SourceFile, Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type { SyntaxRules } from "../../editions/syntax.ts";

export interface Cursor {
  file: SourceFile;
  text: string;
  position: number;
  rules: SyntaxRules;
}

export function createCursor(file: SourceFile, rules: SyntaxRules, position = 0): Cursor {
  return { file, text: file.text, position, rules };
}

export function spanSince(cursor: Cursor, start: number): Span {
  return { file: cursor.file, start, end: cursor.position };
}

/** Blames the text from `start` to the cursor, and at least one character. */
export function rejectText(cursor: Cursor, start: number, message: string, help?: string): never {
  const span = { file: cursor.file, start, end: Math.max(cursor.position, start + 1) };
  return reject("syntax", span, message, help ? { help } : {});
}

/** Takes what a sticky pattern matches at the cursor. */
export function take(cursor: Cursor, pattern: RegExp): string {
  const start = cursor.position;
  pattern.lastIndex = start;
  if (!pattern.test(cursor.text)) return "";
  cursor.position = pattern.lastIndex;
  return cursor.text.slice(start, cursor.position);
}

export function characterAt(cursor: Cursor): string {
  const code = cursor.text.codePointAt(cursor.position);
  return code === undefined ? "" : String.fromCodePoint(code);
}
