import type { Place } from "../book/book.ts";
import { codeLinesOf } from "../examples/assemble.ts";
import type { Diagnostic, Example, Verdict } from "../examples/example.ts";

function placesOf(example: Example): Place[] {
  const { listing, expectedOutput, files } = example;
  const others = [...(expectedOutput ? [expectedOutput] : []), ...files.values()];
  return [listing.block, ...codeLinesOf(example), ...others.flatMap(({ block, lines }) => [block, ...lines])].map(
    ({ place }) => place,
  );
}

/** The verdict of an example that is unchanged but for where it stands, with its errors at their new lines. */
export function movedVerdict(verdict: Verdict, example: Example): Verdict {
  const [before, after] = [placesOf(verdict.example), placesOf(example)];
  const move = (diagnostic: Diagnostic): Diagnostic => {
    const index = before.findIndex(({ file, line }) => file === diagnostic.file && line === diagnostic.line);
    const { file, line } = after[index] ?? diagnostic;
    return { ...diagnostic, file, line, notes: diagnostic.notes?.map(move) };
  };
  return { ...verdict, example, diagnostics: verdict.diagnostics.map(move) };
}
