import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { ColouredSpan } from "../../../tools/render/highlight/spans.ts";
import type { Problem } from "../../../tools/rust/api.ts";
import type { Location } from "../../../tools/rust/common/span.ts";
import { element } from "../page/dom.ts";
import { word } from "../page/words.ts";
import { colours, hiddenLineMarks } from "./decorations.ts";

export interface EditorOptions {
  code: string;
  spansOf: (code: string) => ColouredSpan[];
  indentation: string;
  hiddenLines: number[];
  onChange: (code: string) => void;
  onRun: () => void;
  /** The reader wants the keyboard's focus out of the editor, where Tab only indents. */
  onLeave: () => void;
}

export interface Editor {
  element: HTMLElement;
  /** Puts the cursor at a point of the window, if one is given. */
  focus: (point?: { x: number; y: number }) => void;
  /** Replaces the text, as a step that can be undone. */
  setCode: (code: string) => void;
  /** Replaces the earlier underlines. */
  underline: (problems: Problem[]) => void;
}

const KEYS = word("editorKeys", { key: /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl" });

/** The compilers count columns in code points, and CodeMirror in UTF-16 units. */
function offsetOf(text: Text, lineNumber: number, column: number): number {
  if (lineNumber > text.lines) return text.length;
  const line = text.line(lineNumber);
  return line.from + [...line.text].slice(0, column - 1).join("").length;
}

function diagnosticsOf(text: Text, { location, message, label, notes }: Problem): Diagnostic[] {
  const rangeOf = ({ line, column, endLine, endColumn }: Location): { from: number; to: number } => {
    const from = offsetOf(text, line, column);
    return { from, to: Math.max(from, offsetOf(text, endLine, endColumn)) };
  };
  const labels = notes.map((note): Diagnostic => ({ ...rangeOf(note.location), severity: "info", message: note.text }));
  if (!location) return labels;
  return [{ ...rangeOf(location), severity: "error", message: label ? `${message}\n${label}` : message }, ...labels];
}

export function createEditor(options: EditorOptions): Editor {
  const handledBy = (action: () => void) => (): boolean => {
    action();
    return true;
  };
  const view = new EditorView({
    doc: options.code,
    extensions: [
      history(),
      lineNumbers(),
      // On a phone, scrolling sideways would hide most of the code.
      matchMedia("(width < 44rem)").matches ? EditorView.lineWrapping : [],
      bracketMatching(),
      indentUnit.of(options.indentation),
      colours(options.spansOf),
      hiddenLineMarks(options.hiddenLines),
      keymap.of([
        { key: "Mod-Enter", run: handledBy(options.onRun) },
        { key: "Escape", run: handledBy(options.onLeave) },
        indentWithTab,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorState.languageData.of(() => [{ commentTokens: { line: "//" } }]),
      EditorView.contentAttributes.of({ "aria-label": `${word("editorName")} ${KEYS}` }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) options.onChange(state.doc.toString());
      }),
    ],
  });
  const underline: Editor["underline"] = (problems) => {
    const diagnostics = problems.flatMap((problem) => diagnosticsOf(view.state.doc, problem));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  };
  return {
    element: element("div", { class: "editor" }, view.dom, element("p", { class: "editor-keys" }, KEYS)),
    focus: (point) => {
      if (point) view.dispatch({ selection: { anchor: view.posAtCoords(point, false) } });
      view.focus();
    },
    setCode: (insert) => {
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of("full"),
      });
      underline([]);
    },
    underline,
  };
}
