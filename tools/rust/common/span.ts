export interface SourceFile {
  /** The name that the caller gave, or the path of a module or library file. */
  name: string;
  text: string;
  /** Errors never point into the bundled library, which the author cannot see. */
  isLibrary: boolean;
}

/** A range of UTF-16 offsets in a file; `end` is exclusive. */
export interface Span {
  file: SourceFile;
  start: number;
  end: number;
  /** For code that a macro produced: the invocation that it came from. */
  expandedFrom?: Span;
}

/** A span as an editor shows it. Lines and columns count from 1, and columns count code points. */
export interface Location {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** From the start of `first` to the end of `last`, or just `first` when a macro put the two in different places. */
export function joinSpans(first: Span, last: Span): Span {
  if (first.file !== last.file || first.expandedFrom !== last.expandedFrom || last.end < first.start) return first;
  const { file, start, expandedFrom } = first;
  return expandedFrom ? { file, start, end: last.end, expandedFrom } : { file, start, end: last.end };
}

/** The place that an author should be shown: code from a library macro is blamed on its invocation. */
export function visibleSpan(span: Span): Span {
  let current = span;
  while (current.file.isLibrary && current.expandedFrom) current = current.expandedFrom;
  return current;
}

export function isVisible(span: Span): boolean {
  return !visibleSpan(span).file.isLibrary;
}

export function spanText(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function locate(span: Span): Location {
  const { file, start, end } = visibleSpan(span);
  const from = positionAt(file, start);
  const to = positionAt(file, end);
  return { file: file.name, line: from.line, column: from.column, endLine: to.line, endColumn: to.column };
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  const known = lineStartsByFile.get(file);
  if (known) return known;
  const starts = [0];
  for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) starts.push(at + 1);
  lineStartsByFile.set(file, starts);
  return starts;
}

function positionAt(file: SourceFile, offset: number): { line: number; column: number } {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: [...file.text.slice(starts[low], offset)].length + 1 };
}
