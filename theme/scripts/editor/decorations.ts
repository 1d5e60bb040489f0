import { type Extension, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { ColouredSpan } from "../../../tools/render/highlight/spans.ts";

/** Examples are short, so the whole text is lexed again on every change. */
export function colours(spansOf: (code: string) => ColouredSpan[]): Extension {
  return EditorView.decorations.compute(["doc"], ({ doc }) => {
    const spans = spansOf(doc.toString()).filter(({ start, end }) => start < end);
    return Decoration.set(
      spans.map(({ start, end, kind }) => Decoration.mark({ class: `hljs-${kind}` }).range(start, end)),
    );
  });
}

/** Tints the lines that the listing had hidden, and follows them as the text changes. */
export function hiddenLineMarks(lineNumbers: number[]): Extension {
  const mark = Decoration.line({ class: "was-hidden" });
  return StateField.define<DecorationSet>({
    create: ({ doc }) => Decoration.set(lineNumbers.map((number) => mark.range(doc.line(number).from))),
    update: (marks, { changes }) => marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}
