/** Makes a tab list of each set of tabs. Without this script, and on paper, every tab is shown under its label. */
import { element } from "./dom.ts";

let sets = 0;

function panelsOf(set: Element): HTMLElement[] {
  return [...set.querySelectorAll<HTMLElement>(":scope > .tab")];
}

function choose(panel: Element): void {
  const set = panel.parentElement;
  if (!set) return;
  const buttons = set.querySelectorAll<HTMLElement>(":scope > .tab-list > button");
  for (const [index, each] of panelsOf(set).entries()) {
    // The browser's own search still finds what is hidden in this way.
    if (each === panel) each.removeAttribute("hidden");
    else each.setAttribute("hidden", "until-found");
    buttons[index]?.setAttribute("aria-selected", String(each === panel));
    buttons[index]?.setAttribute("tabindex", each === panel ? "0" : "-1");
  }
}

function onKey(event: KeyboardEvent, buttons: HTMLElement[]): void {
  const current = buttons.indexOf(event.target as HTMLElement);
  const step = document.dir === "rtl" ? -1 : 1;
  const targets: Record<string, number> = { ArrowRight: current + step, ArrowLeft: current - step, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const button = buttons.at(target % buttons.length);
  button?.focus();
  button?.click();
}

/** The preview may have changed the tabs, so a list that is there is made anew. */
function setUpSet(set: Element): void {
  const [panels, old, name] = [panelsOf(set), set.querySelector(":scope > .tab-list"), `proofbook-tabs-${++sets}`];
  const shown = panels.find((panel) => panel.role === "tabpanel" && !panel.hidden);
  const buttons = panels.map((panel, index) => {
    panel.id = `${name}-${index}`;
    panel.role = "tabpanel";
    panel.setAttribute("aria-labelledby", `${panel.id}-label`);
    const attributes = { type: "button", role: "tab", id: `${panel.id}-label`, "aria-controls": panel.id };
    const button = element("button", attributes, panel.querySelector(".tab-label")?.textContent ?? "");
    button.addEventListener("click", () => choose(panel));
    return button;
  });
  const list = element("div", { class: "tab-list", role: "tablist" }, ...buttons);
  list.addEventListener("keydown", (event) => onKey(event, buttons));
  old?.remove();
  set.prepend(list);
  const first = shown ?? panels.findLast((panel) => panel.hasAttribute("data-chosen")) ?? panels[0];
  if (first) choose(first);
}

/** Opens every tab that the node lies in. */
function reveal(node: EventTarget | null): void {
  const panel = (node instanceof Text ? node.parentElement : node instanceof Element ? node : null)?.closest(
    '.tab[role="tabpanel"]',
  );
  if (!panel) return;
  choose(panel);
  reveal(panel.parentElement);
}

function revealFragment(): void {
  const target = document.querySelector(":target");
  if (!target?.closest(".tab[hidden]")) return;
  reveal(target);
  target.scrollIntoView();
}

export function setUpTabs(): void {
  if (document.body.matches(".kind-print")) return;
  const setUpAll = (): void => document.querySelectorAll(".prose .tabs").forEach(setUpSet);
  setUpAll();
  document.addEventListener("proofbook:updated", setUpAll);
  document.addEventListener("beforematch", ({ target }) => reveal(target));
  addEventListener("hashchange", revealFragment);
  addEventListener("load", revealFragment);
}
