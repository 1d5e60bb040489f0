import { memoize } from "../../../tools/collections/memoize.ts";
import type { createEditor, Editor } from "../editor/create-editor.ts";
import { draftOf } from "../edits/draft.ts";
import { showAction } from "../page/dom.ts";
import { load } from "../page/load.ts";
import { offerStdin, stdinOf } from "../page/stdin.ts";
import { word } from "../page/words.ts";
import { spansOf } from "./colours.ts";
import { currentCode, hiddenLineNumbers, originalCode, programOf } from "./example-code.ts";
import { runExample } from "./run-example.ts";
import { headlineOf } from "./show-problem.ts";

export interface ExampleControls {
  /** Opens the editor, with the cursor at a point of the window if one is given; or closes it. */
  toggleEditor: (point?: { x: number; y: number }) => Promise<void>;
  /** Starts a run, or stops the one that is going on. */
  toggleRun: () => Promise<void>;
}

function createControls(example: HTMLElement): ExampleControls {
  const editButton = example.querySelector(".action.icon-edit") as HTMLElement;
  const runButton = example.querySelector(".action.icon-run") as HTMLElement;
  const draft = draftOf(example);
  /** The editor is created once and afterwards only hidden, so that Ctrl+Z still works after closing it. */
  let editor: Editor | null = null;
  let running: AbortController | null = null;

  const run = async (): Promise<void> => {
    const own = new AbortController();
    running = own;
    showAction(runButton, "stop", word("stop"));
    try {
      const code = currentCode(example);
      const problems = await runExample(example, stdinOf(example), own.signal);
      const marked = problems.map((problem) => ({ ...problem, message: headlineOf(problem) }));
      if (running === own && code === currentCode(example)) editor?.underline(marked);
    } finally {
      if (running === own) stop();
    }
  };

  const stop = (): void => {
    running?.abort();
    running = null;
    showAction(runButton, "run", word("run"));
  };

  draft.onReplace = () => {
    stop();
    example.querySelector(".run-output")?.remove();
    editor?.setCode(currentCode(example));
    offerStdin(example);
  };

  const makeEditor = (create: typeof createEditor): Editor => {
    const [program, code] = [programOf(example), currentCode(example)];
    const made = create({
      code,
      spansOf: (text) => spansOf(program, text),
      indentation: program.language === "rust" ? "    " : "  ",
      hiddenLines: code === originalCode(example) ? hiddenLineNumbers(example) : [],
      onChange: (changed) => {
        draft.change(changed);
        offerStdin(example);
      },
      onRun: () => {
        stop();
        runButton.click();
      },
      onLeave: () => editButton.focus(),
    });
    example.querySelector("pre")?.after(made.element);
    return made;
  };

  const toggleEditor: ExampleControls["toggleEditor"] = async (point) => {
    if (example.classList.contains("editing")) {
      example.classList.remove("editing");
      showAction(editButton, "edit", word("edit"));
      return;
    }
    const create = await load<typeof createEditor>("editor");
    editor ??= makeEditor(create);
    example.classList.add("editing");
    showAction(editButton, "tick", word("doneEditing"));
    editor.focus(point);
  };

  return { toggleEditor, toggleRun: async () => (running ? stop() : run()) };
}

export const controlsOf: (example: HTMLElement) => ExampleControls = memoize(createControls);
