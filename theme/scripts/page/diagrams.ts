/** Draws Mermaid diagrams. The library is large, so only a page that has a diagram loads it. */
import { element } from "./dom.ts";
import { load } from "./load.ts";

interface Mermaid {
  initialize: (settings: object) => void;
  render: (id: string, source: string) => Promise<{ svg: string }>;
}

/** What each element held before it was drawn, and the scheme that it was drawn in. */
const drawn = new WeakMap<Element, { source: string; isDark: boolean }>();
let drawings = 0;

async function draw(mermaid: Mermaid, diagram: Element, isDark: boolean): Promise<void> {
  const known = diagram.querySelector("svg, .diagram-error") ? drawn.get(diagram) : undefined;
  if (known?.isDark === isDark) return;
  const source = known?.source ?? diagram.textContent ?? "";
  drawn.set(diagram, { source, isDark });
  try {
    diagram.innerHTML = (await mermaid.render(`proofbook-diagram-${++drawings}`, source)).svg;
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    diagram.replaceChildren(source, element("span", { class: "diagram-error" }, message));
  }
}

async function drawAll(): Promise<void> {
  // A drawing has the class too.
  const diagrams = document.querySelectorAll(".prose .mermaid:not(.mermaid *)");
  if (diagrams.length === 0) return;
  await load("mermaid");
  const { mermaid } = globalThis as unknown as { mermaid: Mermaid };
  const isDark = document.documentElement.classList.contains("navy");
  mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true, theme: isDark ? "dark" : "default" });
  for (const diagram of diagrams) await draw(mermaid, diagram, isDark);
}

export function setUpDiagrams(): void {
  let queue = Promise.resolve();
  const redraw = (): void => {
    // If the library cannot be loaded, the reader still has the diagram's source.
    queue = queue.then(drawAll).catch(console.warn);
  };
  redraw();
  document.addEventListener("proofbook:updated", redraw);
  new MutationObserver(redraw).observe(document.documentElement, { attributeFilter: ["class"] });
}
