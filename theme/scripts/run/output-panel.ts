import type { Problem } from "../../../tools/rust/api.ts";
import { element } from "../page/dom.ts";
import type { Ending, Stream } from "./messages.ts";

export interface OutputPanel {
  element: HTMLElement;
  write: (stream: Stream, text: string) => void;
  end: (ending: Ending, code: string) => void;
}

const SUMMARIES: Record<Ending["outcome"], string> = {
  ok: "Finished.",
  compiled: "It compiles. This example is not meant to be run.",
  "compile-error": "It does not compile.",
  "runtime-failure": "It failed while running.",
  timeout: "Stopped at the time limit.",
  stopped: "Stopped.",
  "too-much-output": "Stopped, because it printed too much.",
  unsupported: "The interpreter in this page lacks something that this program needs.",
  "internal-error": "The interpreter in this page has a bug: the program is not at fault.",
};

function summaryOf({ outcome, problems = [] }: Ending, hasPrinted: boolean): string {
  if (outcome === "ok" && !hasPrinted) return "Finished without printing anything.";
  if (problems.length > 1) return `It does not compile: ${problems.length} errors.`;
  return outcome === "timeout" && problems.length > 0 ? "Stopped, because it would never end." : SUMMARIES[outcome];
}

function describe({ message, location, label, notes, help }: Problem, code: string): string {
  const lines = [`error: ${message}`];
  const text = location ? code.split("\n")[location.line - 1] : undefined;
  if (location && text !== undefined) {
    const characters = [...text];
    const gutter = `${location.line} | `;
    const lead = characters.slice(0, location.column - 1).map((character) => (character === "\t" ? "\t" : " "));
    const endColumn = location.endLine === location.line ? location.endColumn : characters.length + 1;
    const carets = "^".repeat(Math.max(1, endColumn - location.column));
    lines.push(gutter + text, `${"| ".padStart(gutter.length)}${lead.join("")}${carets} ${label ?? ""}`.trimEnd());
  }
  lines.push(...notes.map((note) => `note: line ${note.location.line}: ${note.text}`));
  if (help) lines.push(`help: ${help}`);
  return `${lines.join("\n")}\n`;
}

export function createOutputPanel(): OutputPanel {
  const text = element("pre", { tabindex: "0" });
  const status = element("p", { class: "run-status", role: "status" }, "Running…");
  let isScrollPending = false;
  let followsOutput = true;

  const append = (kind: string, piece: string): void => {
    if (text.lastElementChild?.className === kind) text.lastElementChild.append(piece);
    else text.append(element("samp", { class: kind }, piece));
    if (isScrollPending) return;
    isScrollPending = true;
    requestAnimationFrame(() => {
      isScrollPending = false;
      if (followsOutput) text.scrollTop = text.scrollHeight;
    });
  };

  const end = (ending: Ending, code: string): void => {
    status.textContent = summaryOf(ending, text.hasChildNodes());
    const { problems = [] } = ending;
    if (problems.length === 0) return;
    const isMidLine = /[^\n]$/.test(text.textContent ?? "");
    append("problem", (isMidLine ? "\n" : "") + problems.map((problem) => describe(problem, code)).join("\n"));
    // The first error is the one to read first.
    followsOutput = problems.length === 1;
  };

  return { element: element("div", { class: "run-output" }, text, status), write: append, end };
}
