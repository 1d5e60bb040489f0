import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Problem } from "../../../tools/rust/api.ts";
import type { HistoricEdition } from "../../../tools/rust/common/editions.ts";
import { colours, hiddenLineMarks } from "./decorations.ts";

export interface EditorOptions {
  code: string;
  edition: HistoricEdition;
  hiddenLines: number[];
  onChange: (code: string) => void;
  onRun: () => void;
}

export interface Editor {
  element: HTMLElement;
  focus: () => void;
  /** Replaces the earlier underlines. */
  underline: (problems: Problem[]) => void;
  destroy: () => void;
}

const LABEL = "Code of the example. Control+Enter runs it; Escape and then Tab leaves the editor.";

/** The interpreter counts columns in code points, and CodeMirror in UTF-16 units. */
function offsetOf(text: Text, lineNumber: number, column: number): number {
  if (lineNumber > text.lines) return text.length;
  const line = text.line(lineNumber);
  return line.from + [...line.text].slice(0, column - 1).join("").length;
}

function diagnosticsOf(text: Text, problem: Problem): Diagnostic[] {
  if (!problem.location) return [];
  const { line, column, endLine, endColumn } = problem.location;
  const from = offsetOf(text, line, column);
  const to = Math.max(from, offsetOf(text, endLine, endColumn));
  return [{ from, to, severity: "error", message: problem.message }];
}

export function createEditor({ code, edition, hiddenLines, onChange, onRun }: EditorOptions): Editor {
  const run = (): boolean => {
    onRun();
    return true;
  };
  const view = new EditorView({
    doc: code,
    extensions: [
      history(),
      bracketMatching(),
      indentUnit.of("    "),
      colours(edition),
      hiddenLineMarks(hiddenLines),
      keymap.of([{ key: "Mod-Enter", run }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorState.languageData.of(() => [{ commentTokens: { line: "//" } }]),
      EditorView.contentAttributes.of({ "aria-label": LABEL }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
  return {
    element: view.dom,
    focus: () => view.focus(),
    underline: (problems) => {
      const diagnostics = problems.flatMap((problem) => diagnosticsOf(view.state.doc, problem));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    destroy: () => view.destroy(),
  };
}
