import { isPageShortcut } from "./dom.ts";

/** In a wide listing or table, the arrow keys scroll it. */
function scrollsSideways(target: EventTarget | null): boolean {
  const scroller = target instanceof Element ? target.closest("pre, .table-wrapper, .formula") : null;
  return scroller !== null && scroller.scrollWidth > scroller.clientWidth;
}

export function setUpArrowKeys(): void {
  const [back, forward] = document.dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  document.addEventListener("keydown", (event) => {
    if (event.key !== back && event.key !== forward) return;
    if (event.shiftKey || !isPageShortcut(event) || scrollsSideways(event.target)) return;
    document.querySelector<HTMLElement>(`.pager a[rel="${event.key === back ? "prev" : "next"}"]`)?.click();
  });
}
