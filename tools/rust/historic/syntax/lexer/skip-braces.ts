import { skipComment } from "./comments.ts";
import { type Cursor, rejectText } from "./cursor.ts";

/** A brace, the start of a comment, or a whole literal that could hide either. */
const LANDMARK = /[{}]|\/[/*]|\br(#*)"[\s\S]*?"\1|"(?:[^"\\]|\\[\s\S])*"|'\\?.'/g;

/** Moves past the block that opens at the cursor, making no tokens. */
export function skipBraces(cursor: Cursor): void {
  const start = cursor.position;
  let depth = 0;
  do {
    LANDMARK.lastIndex = cursor.position;
    if (!LANDMARK.test(cursor.text)) rejectText(cursor, start, "this `{` is never closed");
    cursor.position = LANDMARK.lastIndex;
    const last = cursor.text[cursor.position - 1];
    if (last === "{") depth += 1;
    else if (last === "}") depth -= 1;
    else if (last === "/" || last === "*") {
      cursor.position -= 2;
      skipComment(cursor);
    }
  } while (depth > 0);
}
