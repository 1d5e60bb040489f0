import type { ContentsEntry } from "../../../tools/render/browser-data.ts";
import { element } from "./dom.ts";
import { fromRoot, provided } from "./load.ts";
import { recall, remember } from "./storage.ts";
import { word } from "./words.ts";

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
function addSubchapters(item: HTMLElement, entry: ContentsEntry, unfoldedLevels: number): void {
  const button = element("button", {
    class: "fold",
    type: "button",
    "aria-label": word("chaptersIn", { title: entry.title }),
  });
  item.append(button);
  const setUnfolded = (unfolded: boolean): void => {
    button.setAttribute("aria-expanded", String(unfolded));
    if (unfolded && !item.querySelector("ol")) item.append(outlineList(entry.children ?? [], unfoldedLevels - 1));
  };
  setUnfolded(unfoldedLevels > 0 || holdsCurrent(entry));
  button.addEventListener("click", () => setUnfolded(button.getAttribute("aria-expanded") !== "true"));
}

function outlineList(entries: ContentsEntry[], unfoldedLevels: number): HTMLElement {
  const list = element("ol", { class: "outline" });
  for (const entry of entries) {
    const isChapter = entry.kind === "chapter";
    const item = isChapter ? element("li", {}, chapterLabel(entry)) : element("li", { class: entry.kind }, entry.title);
    if (entry.children) addSubchapters(item, entry, unfoldedLevels);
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
  const onClick = (event: Event): void => {
    const { target } = event;
    if (!(target instanceof Element)) return;
    if (sidebar.contains(target) && !target.closest("a")) return;
    // A tap on the dimmed page is meant to close the menu, and not for what lies beneath.
    if (isOpen() && button?.checkVisibility() && !target.closest(".sidebar, .topbar")) {
      event.preventDefault();
      event.stopPropagation();
    }
    setOpen(button?.contains(target) === true && !isOpen());
  };
  document.addEventListener("click", onClick, { capture: true });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !isOpen()) return;
    setOpen(false);
    button?.focus();
  });
}

/** The last sections can never be scrolled to the top, so towards the end the line of reading moves down to meet them. */
function readingLine(): number {
  const remaining = document.documentElement.scrollHeight - innerHeight - scrollY;
  const stretch = Math.min(innerHeight, scrollY + remaining);
  const progress = stretch > 0 ? Math.max(0, 1 - remaining / stretch) : 0;
  return innerHeight * (0.25 + 0.75 * progress);
}

function followReading(sidebar: HTMLElement): void {
  const topOf = (link: HTMLAnchorElement): number =>
    document.getElementById(decodeURIComponent(link.hash.slice(1)))?.getBoundingClientRect().top ?? Infinity;
  // The section that the reader chose stays marked until they scroll on.
  let chosen: { hash: string; scrollY: number } | null = null;
  const update = (): void => {
    const links = [...sidebar.querySelectorAll<HTMLAnchorElement>(".sections a")];
    const line = readingLine();
    const stayed = chosen?.scrollY === scrollY ? links.find(({ hash }) => hash === chosen?.hash) : undefined;
    sidebar.querySelector(".sections [aria-current]")?.removeAttribute("aria-current");
    (stayed ?? links.findLast((link) => topOf(link) < line))?.setAttribute("aria-current", "location");
  };
  const noteChoice = (): void => {
    chosen = { hash: location.hash, scrollY };
    update();
  };
  addEventListener("scroll", update, { passive: true });
  document.addEventListener("proofbook:updated", () => requestAnimationFrame(update));
  addEventListener("hashchange", noteChoice);
  addEventListener("load", () => void document.fonts.ready.then(noteChoice));
  sidebar.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest(".sections a")) setTimeout(noteChoice);
  });
  update();
}

export function setUpSidebar(): void {
  const sidebar = document.querySelector<HTMLElement>(".sidebar");
  if (!sidebar) return;
  const entries = provided<ContentsEntry[]>("contents") ?? [];
  const byLength = countEntries(entries) <= MOST_UNFOLDED_ENTRIES ? Infinity : 0;
  const list = outlineList(entries, provided<number | null>("unfolded-levels") ?? byLength);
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
