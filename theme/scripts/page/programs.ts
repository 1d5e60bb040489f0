/** The buttons of an example that runs in the page. What they do is loaded at the first click. */

import { mayHaveSavedEdits } from "../edits/keys.ts";
import type { ExampleControls } from "../run/controls.ts";
import { examplesIn, programOf } from "../run/example-code.ts";
import { actionButton, element } from "./dom.ts";
import { load } from "./load.ts";
import { offerStdin } from "./stdin.ts";
import { word } from "./words.ts";

function loadRunner(): Promise<(example: HTMLElement) => ExampleControls> {
  return load("runner");
}

async function control(example: HTMLElement, act: (controls: ExampleControls) => Promise<void>): Promise<void> {
  example.querySelector(".load-error")?.remove();
  try {
    await act((await loadRunner())(example));
  } catch (error) {
    example.append(element("p", { class: "run-status load-error", role: "alert" }, (error as Error).message));
  }
}

/** As in mdBook, the reader of an `editable` example can click into its code and type. */
function editOnClick(example: HTMLElement): void {
  example.classList.add("is-editable");
  example.addEventListener("click", ({ target, clientX: x, clientY: y }) => {
    const isInCode = target instanceof Element && target.closest("pre")?.parentElement === example;
    if (isInCode && getSelection()?.isCollapsed) void control(example, ({ toggleEditor }) => toggleEditor({ x, y }));
  });
}

export function programButtons(example: HTMLElement): HTMLElement[] {
  offerStdin(example);
  if (programOf(example).editable) editOnClick(example);
  return [
    actionButton("edit", word("edit"), () => control(example, ({ toggleEditor }) => toggleEditor())),
    actionButton("run", word("run"), () => control(example, ({ toggleRun }) => toggleRun())),
  ];
}

/** The runner puts saved edits back as soon as it is loaded. If it cannot be, the next click says so. */
export function showSavedEdits(): void {
  if (!mayHaveSavedEdits()) return;
  loadRunner().then(
    () => examplesIn(document).forEach(offerStdin),
    () => {},
  );
}
