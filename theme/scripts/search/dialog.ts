import type { SearchSection } from "../../../tools/render/browser-data.ts";
import { element, isPageShortcut } from "../page/dom.ts";
import { fromRoot, load } from "../page/load.ts";
import type { createSearch, Hit, Search } from "./engine.ts";
import type { Piece } from "./excerpt.ts";

const HINT = "Type a word or a name. ↑ and ↓ choose a result, and Enter opens it.";

let search: Promise<Search> | null = null;

async function loadSearch(): Promise<Search> {
  const [create, sections] = await Promise.all([
    load<typeof createSearch>("search"),
    load<SearchSection[]>("search-index"),
  ]);
  return create(sections);
}

function marked(pieces: Piece[]): (Node | string)[] {
  return pieces.map(({ text, isMatch }) => (isMatch ? element("mark", {}, text) : text));
}

function resultLink(hit: Hit, index: number): HTMLElement {
  return element(
    "a",
    { id: `proofbook-result-${index}`, role: "option", tabindex: "-1", href: fromRoot(hit.href) },
    element("strong", {}, ...marked(hit.title)),
    element("small", {}, hit.chapter),
    element("p", {}, ...marked(hit.excerpt)),
  );
}

function summary(query: string, shown: number, total: number): string {
  if (total === 0) return `Nothing found for “${query}”.`;
  if (shown < total) return `The best ${shown} of ${total} results`;
  return total === 1 ? "1 result" : `${total} results`;
}

function createDialog(): HTMLDialogElement {
  const input = element("input", {
    type: "search",
    role: "combobox",
    placeholder: "Search this book",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": "Search this book",
    "aria-controls": "proofbook-results",
    "aria-expanded": "false",
  });
  const close = element("button", { type: "button" }, "Close");
  const results = element("div", { id: "proofbook-results", class: "search-results", role: "listbox" });
  results.setAttribute("aria-label", "Results");
  const status = element("p", { class: "search-status", role: "status" }, HINT);
  const field = element("div", { class: "search-field icon-search" }, input, close);
  const dialog = element("dialog", { class: "search", "aria-label": "Search" }, field, results, status);

  const selected = (): HTMLElement | null => results.querySelector('[aria-selected="true"]');
  const select = (link: Element | null | undefined): void => {
    if (!link) return;
    selected()?.removeAttribute("aria-selected");
    link.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", link.id);
    link.scrollIntoView({ block: "nearest" });
  };

  const update = async (): Promise<void> => {
    search ??= loadSearch();
    try {
      const find = await search;
      const query = input.value.trim();
      const { hits, total } = query ? find(query) : { hits: [], total: 0 };
      results.replaceChildren(...hits.map(resultLink));
      status.textContent = query ? summary(query, hits.length, total) : HINT;
      input.setAttribute("aria-expanded", String(hits.length > 0));
      input.removeAttribute("aria-activedescendant");
      select(results.firstElementChild);
    } catch (error) {
      search = null;
      status.textContent = (error as Error).message;
    }
  };

  const openSelected = async (): Promise<void> => {
    // A quick reader presses Enter before the index has arrived.
    if (!selected()) await update();
    if (dialog.open) selected()?.click();
  };

  input.addEventListener("input", update);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") select(selected()?.nextElementSibling);
    else if (event.key === "ArrowUp") select(selected()?.previousElementSibling);
    else if (event.key === "Enter") void openSelected();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
  // A click on the backdrop has the dialog itself as its target.
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target === close || results.contains(target as Node)) dialog.close();
  });
  document.body.append(dialog);
  void update();
  return dialog;
}

export function setUpSearch(): void {
  const button = document.querySelector(".search-button");
  if (!button) return;
  let dialog: HTMLDialogElement | null = null;
  const open = (event: Event): void => {
    event.preventDefault();
    dialog ??= createDialog();
    dialog.showModal();
    dialog.querySelector("input")?.select();
  };
  button.addEventListener("click", open);
  document.addEventListener("keydown", (event) => {
    const isCommandK = event.key === "k" && (event.ctrlKey || event.metaKey);
    if (isCommandK || ((event.key === "/" || event.key === "s") && isPageShortcut(event))) open(event);
  });
}
