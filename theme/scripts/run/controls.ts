import { showAction } from "../page/dom.ts";
import { type Editing, startEditing } from "./editing.ts";
import { currentCode, precedingCode, programOf, relativeToExample } from "./example-code.ts";
import { createOutputPanel } from "./output-panel.ts";
import { runInSandbox } from "./sandbox.ts";

/** Each is one button: Edit becomes Reset, and Run becomes Stop. */
export interface ExampleControls {
  edit: () => Promise<void>;
  run: () => Promise<void>;
}

function createControls(example: HTMLElement): ExampleControls {
  const editButton = example.querySelector(".action.icon-edit") as HTMLElement;
  const runButton = example.querySelector(".action.icon-run") as HTMLElement;
  let editing: Editing | "loading" | null = null;
  let running: AbortController | null = null;
  const clearOutput = (): void => example.querySelector(".run-output")?.remove();

  const runOnce = async (signal: AbortSignal): Promise<void> => {
    const panel = createOutputPanel();
    clearOutput();
    example.append(panel.element);
    const [preceding, code] = [precedingCode(example), currentCode(example)];
    const job = { program: programOf(example), code: preceding + code, onOutput: panel.write, signal };
    const ending = relativeToExample(await runInSandbox(job), preceding);
    panel.end(ending, code);
    if (editing && editing !== "loading" && code === currentCode(example))
      editing.editor.underline(ending.problems ?? []);
  };

  const run = async (): Promise<void> => {
    if (running) return running.abort();
    running = new AbortController();
    showAction(runButton, "stop", "Stop");
    try {
      await runOnce(running.signal);
    } catch (error) {
      clearOutput();
      throw error;
    } finally {
      running = null;
      showAction(runButton, "run", "Run");
    }
  };

  const reset = (current: Editing): void => {
    running?.abort();
    current.reset();
    editing = null;
    clearOutput();
    showAction(editButton, "edit", "Edit");
  };

  const edit = async (): Promise<void> => {
    if (editing === "loading") return;
    if (editing) return reset(editing);
    editing = "loading";
    try {
      editing = await startEditing(example, () => runButton.click());
      showAction(editButton, "reset", "Reset");
    } catch (error) {
      editing = null;
      throw error;
    }
  };

  return { edit, run };
}

const controlsByExample = new WeakMap<HTMLElement, ExampleControls>();

export function controlsOf(example: HTMLElement): ExampleControls {
  const controls = controlsByExample.get(example) ?? createControls(example);
  controlsByExample.set(example, controls);
  return controls;
}
