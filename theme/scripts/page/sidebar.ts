import type { ContentsEntry } from "../../../tools/render/browser-data.ts";
import { element } from "./dom.ts";
import { fromRoot, provided } from "./load.ts";
import { recall, remember } from "./storage.ts";

/** In a longer book, only the way to the current page starts unfolded. */
const MOST_UNFOLDED_ENTRIES = 30;

function countEntries(entries: ContentsEntry[]): number {
  return entries.reduce((count, entry) => count + 1 + countEntries(entry.children ?? []), 0);
}

function isCurrent(entry: ContentsEntry): boolean {
  return entry.href === document.body.dataset.href;
}

function holdsCurrent(entry: ContentsEntry): boolean {
  return isCurrent(entry) || (entry.children ?? []).some(holdsCurrent);
}

function chapterLabel(entry: ContentsEntry): HTMLElement {
  const label = entry.href ? element("a", { href: fromRoot(entry.href) }) : element("span", { class: "draft" });
  if (entry.number) label.append(element("span", { class: "number" }, entry.number), " ");
  label.append(entry.title);
  if (isCurrent(entry)) label.setAttribute("aria-current", "page");
  return label;
}

/** The list of subchapters is built when it is first unfolded, which keeps very large books quick. */
function addSubchapters(item: HTMLElement, entry: ContentsEntry, unfoldAll: boolean): void {
  const button = element("button", { class: "fold", type: "button", "aria-label": `Chapters in ${entry.title}` });
  item.append(button);
  const setUnfolded = (unfolded: boolean): void => {
    button.setAttribute("aria-expanded", String(unfolded));
    if (unfolded && !item.querySelector("ol")) item.append(outlineList(entry.children ?? [], unfoldAll));
  };
  setUnfolded(unfoldAll || holdsCurrent(entry));
  button.addEventListener("click", () => setUnfolded(button.getAttribute("aria-expanded") !== "true"));
}

function outlineList(entries: ContentsEntry[], unfoldAll: boolean): HTMLElement {
  const list = element("ol", { class: "outline" });
  for (const entry of entries) {
    const isChapter = entry.kind === "chapter";
    const item = isChapter ? element("li", {}, chapterLabel(entry)) : element("li", { class: entry.kind }, entry.title);
    if (entry.children) addSubchapters(item, entry, unfoldAll);
    list.append(item);
  }
  return list;
}

/** The sidebar stays where the reader left it, unless that would hide the current chapter. */
function restoreScroll(sidebar: HTMLElement, current: Element | null): void {
  sidebar.scrollTop = Number(recall("sidebar-scroll"));
  addEventListener("pagehide", () => remember("sidebar-scroll", String(sidebar.scrollTop)));
  if (!current) return;
  const offset = current.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
  if (offset < 0 || offset > sidebar.clientHeight - 100) sidebar.scrollTop += offset - sidebar.clientHeight / 3;
}

function setUpDrawer(sidebar: HTMLElement): void {
  const button = document.querySelector<HTMLElement>(".menu-button");
  const isOpen = (): boolean => document.body.classList.contains("menu-open");
  const setOpen = (open: boolean): void => {
    document.body.classList.toggle("menu-open", open);
    button?.setAttribute("aria-expanded", String(open));
  };
  document.addEventListener("click", (event) => {
    if (!(event.target instanceof Element)) return;
    if (button?.contains(event.target)) setOpen(!isOpen());
    else if (!sidebar.contains(event.target) || event.target.closest("a")) setOpen(false);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !isOpen()) return;
    setOpen(false);
    button?.focus();
  });
}

function followReading(sidebar: HTMLElement): void {
  const hasBeenReached = (link: HTMLAnchorElement): boolean => {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading !== null && heading.getBoundingClientRect().top < innerHeight / 4;
  };
  const update = (): void => {
    const links = [...sidebar.querySelectorAll<HTMLAnchorElement>(".sections a")];
    sidebar.querySelector(".sections [aria-current]")?.removeAttribute("aria-current");
    links.findLast(hasBeenReached)?.setAttribute("aria-current", "location");
  };
  addEventListener("scroll", update, { passive: true });
  update();
}

export function setUpSidebar(): void {
  const sidebar = document.querySelector<HTMLElement>(".sidebar");
  if (!sidebar) return;
  const entries = provided<ContentsEntry[]>("contents") ?? [];
  const list = outlineList(entries, countEntries(entries) <= MOST_UNFOLDED_ENTRIES);
  sidebar.prepend(element("div", { class: "chapters" }, list));
  const current = list.querySelector("[aria-current]");
  const showSections = (sections: Element | null): void => {
    if (sections) (current ?? list).after(sections);
  };
  showSections(sidebar.querySelector(".sections"));
  document.addEventListener("proofbook:updated", (event) => {
    sidebar.querySelector(".sections")?.remove();
    showSections((event as CustomEvent<Document>).detail.querySelector(".sections"));
  });
  restoreScroll(sidebar, current);
  setUpDrawer(sidebar);
  followReading(sidebar);
}
