/** The search dialog. `engine.ts` and the book's text are loaded when it first opens. */
import type { SearchSection } from "../../../tools/render/browser-data.ts";
import { element, isPageShortcut } from "../page/dom.ts";
import { load, unload } from "../page/load.ts";
import { word } from "../page/words.ts";
import type { createSearch, Results, Search } from "./engine.ts";
import { setUpMarks } from "./mark-in-page.ts";
import { appendHits, summary } from "./result-list.ts";

let search: Promise<Search> | null = null;

async function loadSearch(): Promise<Search> {
  const [create, sections] = await Promise.all([
    load<typeof createSearch>("search"),
    load<SearchSection[]>("search-index"),
  ]);
  return create(sections);
}

/** A press on the backdrop has the dialog as its target, but so has one in its padding, and a drag may end anywhere. */
function closeOnBackdrop(dialog: HTMLDialogElement): void {
  const isOutside = ({ target, clientX: x, clientY: y }: MouseEvent): boolean => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return target === dialog && (x < left || x > right || y < top || y > bottom);
  };
  let beganOutside = false;
  dialog.addEventListener("pointerdown", (event) => {
    beganOutside = isOutside(event);
  });
  dialog.addEventListener("click", (event) => {
    if (beganOutside && isOutside(event)) dialog.close();
  });
}

function createField(): HTMLInputElement {
  return element("input", {
    type: "search",
    role: "combobox",
    dir: "auto",
    placeholder: word("searchBook"),
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": word("searchBook"),
    "aria-controls": "proofbook-results",
    "aria-expanded": "false",
  });
}

/** Creates the search dialog and returns the function that opens it. */
function createDialog(): () => void {
  const input = createField();
  const close = element("button", { type: "button" }, word("close"));
  const list = element("div", {
    id: "proofbook-results",
    class: "search-results",
    role: "listbox",
    "aria-label": word("results"),
  });
  const status = element("p", { class: "search-status", role: "status" });
  const more = element("button", { type: "button", class: "text-button", hidden: "" }, word("moreResults"));
  const field = element("div", { class: "search-field icon-search" }, input, close);
  const footer = element("div", { class: "search-footer" }, status, more);
  const dialog = element("dialog", { class: "search", "aria-label": word("search") }, field, list, footer);
  let results: Results | null = null;

  const selected = (): HTMLElement | null => list.querySelector('[aria-selected="true"]');
  const select = (link: Element | null | undefined): void => {
    if (!link) return;
    selected()?.removeAttribute("aria-selected");
    link.setAttribute("aria-selected", "true");
    input.setAttribute("aria-activedescendant", link.id);
    link.scrollIntoView({ block: "nearest" });
  };

  /** Selects the first of the hits that it adds. */
  const showMore = (): void => {
    const first = list.childElementCount;
    if (results) appendHits(list, results);
    status.textContent = results ? summary(input.value.trim(), list.childElementCount, results) : word("searchHint");
    more.hidden = list.childElementCount === (results?.total ?? 0);
    input.setAttribute("aria-expanded", String(list.childElementCount > 0));
    select(list.children[first]);
  };

  const update = async (): Promise<void> => {
    if (!search) status.textContent = word("searchLoading");
    search ??= loadSearch();
    try {
      const find = await search;
      const query = input.value.trim();
      results = query ? find(query) : null;
      list.replaceChildren();
      input.removeAttribute("aria-activedescendant");
      showMore();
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

  const selectNext = (): void => {
    const next = selected()?.nextElementSibling;
    if (next) select(next);
    else if (!more.hidden) showMore();
  };

  input.addEventListener("input", update);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") selectNext();
    else if (event.key === "ArrowUp") select(selected()?.previousElementSibling);
    else if (event.key === "Enter") void openSelected();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
  more.addEventListener("click", () => {
    showMore();
    input.focus();
  });
  close.addEventListener("click", () => dialog.close());
  list.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a")) dialog.close();
  });
  closeOnBackdrop(dialog);
  document.body.append(dialog);
  return () => {
    dialog.showModal();
    input.select();
    if (!search) void update();
  };
}

export function setUpSearch(): void {
  const button = document.querySelector(".search-button");
  if (!button) return;
  let show: (() => void) | null = null;
  const open = (event: Event): void => {
    event.preventDefault();
    show ??= createDialog();
    show();
  };
  button.addEventListener("click", open);
  document.addEventListener("keydown", (event) => {
    const isCommandK = event.key === "k" && (event.ctrlKey || event.metaKey);
    if (isCommandK || ((event.key === "/" || event.key === "s") && isPageShortcut(event))) open(event);
  });
  // In a preview, any chapter may have changed.
  document.addEventListener("proofbook:updated", () => {
    search = null;
    unload("search-index");
  });
  setUpMarks();
}
