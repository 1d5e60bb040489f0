/** Reads what rustc, and the programs that it builds, say about a failure. */
import type { JobProblem, Position } from "../job.ts";

interface RustcSpan {
  file_name: string;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label: string | null;
  suggested_replacement: string | null;
  expansion: { span: RustcSpan } | null;
}

interface RustcMessage {
  message: string;
  level: string;
  code: { code: string } | null;
  spans: RustcSpan[];
  children: RustcMessage[];
}

/** The errors among rustc's JSON lines. `isOwn` tells the program's files from those of libraries. */
export function compilerProblems(stderr: string, isOwn: (file: string) => boolean): JobProblem[] {
  const messages = stderr
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line): RustcMessage => JSON.parse(line));
  const errors = messages.filter(({ level, message }) => level === "error" && !message.startsWith("aborting due to"));
  return errors.map(({ message, code, spans, children }) => {
    const primary = spans.find((span) => span.is_primary);
    const notes = spans.flatMap((span) => {
      const position = ownPosition(span, isOwn);
      return span !== primary && span.label && position ? [{ position, text: span.label }] : [];
    });
    for (const child of children.filter(({ level }) => level === "note")) {
      const [place] = child.spans.flatMap((span) => (span.is_primary && ownPosition(span, isOwn)) || []);
      if (place) notes.push({ position: place, text: child.message });
    }
    const position = primary ? ownPosition(primary, isOwn) : null;
    return {
      kind: "rustc",
      message,
      position,
      code: code?.code,
      label: primary?.label ?? undefined,
      help: helpIn(children),
      notes,
    };
  });
}

/** An error inside a library's macro is blamed on the place that invoked it. */
function ownPosition(span: RustcSpan, isOwn: (file: string) => boolean): Position | null {
  const file = span.file_name.replaceAll("\\", "/");
  if (!isOwn(file)) return span.expansion && ownPosition(span.expansion.span, isOwn);
  const start = { file, line: span.line_start, column: span.column_start };
  return span.line_end === span.line_start ? { ...start, endColumn: span.column_end } : start;
}

function helpIn(children: RustcMessage[]): string | undefined {
  const help = children.find(({ level }) => level === "help");
  const replacement = help?.spans.length === 1 ? help.spans[0]?.suggested_replacement?.trim() : "";
  return replacement && !replacement.includes("\n") ? `${help?.message}: \`${replacement}\`` : help?.message;
}
