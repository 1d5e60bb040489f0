import Anser from "anser";
import type { Stream } from "../../../tools/runners/bundled/execution.ts";
import type { Problem } from "../../../tools/rust/api.ts";
import { element } from "../page/dom.ts";
import { word } from "../page/words.ts";
import type { Assembled } from "./assemble.ts";
import type { RunEnding, RunObserver } from "./sandbox.ts";
import { showProblem } from "./show-problem.ts";

export interface OutputPanel {
  element: HTMLElement;
  progress: Pick<RunObserver, "onLoading" | "onCompiling" | "onStart">;
  write: (stream: Stream, text: string) => void;
  end: (ending: RunEnding, problems: Problem[]) => void;
}

/** A run of output on one stream. It is redrawn whole as it grows, since a colour code can be split between writes. */
interface Segment {
  stream: Stream;
  text: string;
  element: HTMLElement;
}

const SUMMARIES: Record<RunEnding["outcome"], string> = {
  ok: word("finished"),
  "compile-error": word("doesNotCompile"),
  "runtime-failure": word("failedRunning"),
  timeout: word("neverEnds"),
  "time-limit": word("timeLimit"),
  stopped: word("stopped"),
  "too-much-output": word("tooMuchOutput"),
  unsupported: word("unsupported"),
  "internal-error": word("internalError"),
};

const STACK_OVERFLOW = /stack overflow|overflowed|call stack size|too much recursion/i;

function summaryOf({ program }: Assembled, ending: RunEnding, problems: Problem[], hasPrinted: boolean): string {
  const { outcome } = ending;
  if (outcome === "ok" && program.checkOnly) return word("compilesOnly");
  if (outcome === "ok" && !hasPrinted) return word("finishedSilently");
  if (problems.length > 1) return word("hasErrors", { count: problems.length });
  const hasOverflowed = "compiled" in ending && ending.compiled && STACK_OVERFLOW.test(problems[0]?.message ?? "");
  return hasOverflowed ? word("tooDeep") : SUMMARIES[outcome];
}

function coloured(text: string): (Node | string)[] {
  if (!text.includes("\u001b")) return [text];
  return Anser.ansiToJson(text, { use_classes: true, remove_empty: true }).map(({ content, fg, decorations }) => {
    const classes = [fg?.replace("bright-", "") ?? "", ...decorations.map((name) => `ansi-${name}`)];
    return element("span", { class: classes.join(" ").trim() }, content);
  });
}

/** `tidy` rewrites the text of a segment before it is shown. */
export function createOutputPanel(assembled: Assembled, tidy: (text: string) => string): OutputPanel {
  const text = element("pre", { tabindex: "0" });
  const status = element("p", { class: "run-status", role: "status" });
  const panel = element("div", { class: "run-output", "aria-busy": "true" }, text, status);
  const unshown = new Set<Segment>();
  let last: Segment | null = null;

  const reveal = (): void => panel.scrollIntoView({ block: "nearest" });
  requestAnimationFrame(reveal);

  const show = (): void => {
    if (unshown.size === 0) return;
    const isFirst = !text.hasChildNodes();
    for (const segment of unshown) {
      const isAtTop = segment.element === (text.firstChild ?? segment.element);
      // A panic starts with an empty line.
      const shown = isAtTop && segment.stream === "stderr" ? segment.text.replace(/^\n/, "") : segment.text;
      segment.element.replaceChildren(...coloured(tidy(shown)));
      text.append(segment.element);
    }
    unshown.clear();
    text.scrollTop = text.scrollHeight;
    if (isFirst) reveal();
  };

  const write = (stream: Stream, piece: string): void => {
    if (piece === "") return;
    if (last?.stream !== stream) last = { stream, text: "", element: element("samp", { class: stream }) };
    last.text += piece;
    if (unshown.size === 0) requestAnimationFrame(show);
    unshown.add(last);
  };

  const end = (ending: RunEnding, problems: Problem[]): void => {
    show();
    status.textContent = summaryOf(assembled, ending, problems, last !== null);
    const shown = problems.map((problem) => showProblem(problem, assembled.code));
    text.append(...shown);
    // The first error is the one to read first.
    text.scrollTop = shown.length > 1 ? 0 : text.scrollHeight;
    panel.removeAttribute("aria-busy");
    // A reader who has scrolled away during a long run is left there.
    const { top, bottom } = panel.getBoundingClientRect();
    if (top < innerHeight && bottom > 0) reveal();
  };

  const progress: OutputPanel["progress"] = {
    onLoading: (loaded, total) => {
      const bar = element("progress", {
        value: String(loaded + 1),
        max: String(total + 1),
        "aria-label": word("loading"),
      });
      status.replaceChildren(word("loading"), " ", bar);
    },
    onCompiling: () => status.replaceChildren(word("compiling")),
    onStart: () => status.replaceChildren(word("running")),
  };
  return { element: panel, progress, write, end };
}
