/** Keeps the text under the reader's eyes still while blocks above it come and go. */

const BLOCKS = "main :is(h1, h2, h3, h4, h5, h6, p, li, tr, dt, summary, .example, .listing)";

export function keepingPlace(change: () => void): void {
  const top = document.querySelector(".topbar")?.getBoundingClientRect().bottom ?? 0;
  const places = [...document.querySelectorAll(BLOCKS)]
    .map((block) => ({ block, before: block.getBoundingClientRect() }))
    .filter(({ before }) => before.bottom > top && before.height > 0);
  const wasAtTop = scrollY === 0;
  // A reader who is typing looks at the editor, wherever it is on the screen.
  const focused = places.find(
    ({ block, before }) => block.contains(document.activeElement) && before.top < innerHeight,
  );
  change();
  const anchor = [...(focused ? [focused] : []), ...places].find(({ block }) => block.isConnected);
  if (!anchor || wasAtTop || anchor.before.top > innerHeight) return;
  scrollBy({ top: anchor.block.getBoundingClientRect().top - anchor.before.top, behavior: "instant" });
}
