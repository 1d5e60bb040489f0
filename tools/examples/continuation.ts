/** A script can exit with 0 before it reaches the part that `continues` it, so that part announces its start. */
import type { Example } from "./example.ts";
import { isTranscript } from "./transcript.ts";

/** Printed on standard error, and taken out again. */
export const START_MARK = "[proofbook: the continuation starts]";

/** In `eval`, so that it needs no types of Node's. */
const IN_NODE = `;eval('process.stderr.write("${START_MARK}")');`;
const ANNOUNCEMENTS = new Map([
  ["javascript", IN_NODE],
  ["typescript", IN_NODE],
  ["python", `import os as proofbook_os; proofbook_os.write(2, b"${START_MARK}")`],
  ["shell", `printf '${START_MARK}' >&9`],
]);

const BLANK_OR_COMMENT = /^\s*(?:$|#|\/\/|\/?\*)/;
const EXTENDS_A_STATEMENT = /^(?:[\s.?]|(?:else|elif|except|catch|finally)\b)/;

/** The line that goes before the example's own code, or null if no statement can stand there. */
export function announcementOf({ continues, listing }: Example): string | null {
  // An ignored example may be half a statement, and a transcript announces each of its commands.
  if (continues === null || continues.expect === "ignore" || isTranscript(listing)) return null;
  const first = listing.lines.find(({ text }) => !BLANK_OR_COMMENT.test(text));
  if (!first || EXTENDS_A_STATEMENT.test(first.text)) return null;
  return ANNOUNCEMENTS.get(listing.language ?? "") ?? null;
}
