// Only `doc serve` adds this script to a page. It runs before the theme's own, on the page as it was served.
import { EVENTS_PATH, type PreviewState } from "../../tools/preview/protocol.ts";
import { keepingPlace } from "./preview/keep-place.ts";
import { showNotice } from "./preview/notice.ts";
import { describe, patch } from "./preview/patch.ts";

const STOPPED = "The preview has stopped, so this page no longer follows your files. Start `doc serve` again.";

const served = document.currentScript?.dataset ?? {};
let shownRevision = served.revision;
let latestRequest = 0;

const PATCHED_OR_UNSEEN = "main, title, .sections, noscript, meta, script[data-revision]";

/** The parts of a page that cannot be patched in place; a change to them needs a reload. */
function frameOf(page: Document): string {
  const frame = page.documentElement.cloneNode(true) as HTMLElement;
  for (const part of frame.querySelectorAll(PATCHED_OR_UNSEEN)) part.remove();
  return `${frame.lang} ${frame.dir} ${frame.innerHTML.replace(/\s+/g, "")}`;
}

const servedFrame = frameOf(document);
const main = document.querySelector("main");
let shownMain = main && describe(main);

function applyVersion(fresh: Document): void {
  const [before, after] = [shownMain, fresh.querySelector("main")];
  if (!before || !after || frameOf(fresh) !== servedFrame) {
    location.reload();
    return;
  }
  keepingPlace(() => {
    const inserted: Element[] = [];
    shownMain = patch(before, describe(after), inserted);
    document.title = fresh.title;
    document.dispatchEvent(new CustomEvent("proofbook:updated", { detail: fresh }));
    for (const block of inserted) block.dispatchEvent(new CustomEvent("proofbook:inserted", { bubbles: true }));
  });
}

async function update(): Promise<void> {
  latestRequest += 1;
  const request = latestRequest;
  // If the server has gone, the stream of events says so.
  const response = await fetch(location.pathname).catch(() => null);
  const html = await response?.text().catch(() => null);
  if (request !== latestRequest || !html) return;
  const fresh = new DOMParser().parseFromString(html, "text/html");
  if (response?.status === 500) showNotice({ error: fresh.querySelector("main")?.textContent ?? "", warnings: [] });
  else applyVersion(fresh);
}

function onState({ data }: MessageEvent<string>): void {
  const state: PreviewState = JSON.parse(data);
  const movedTo = state.moves.find(({ from }) => from === served.address)?.href;
  showNotice(state);
  if (movedTo) location.replace(`/${movedTo}${location.hash}`);
  else if (state.resources !== served.resources) location.reload();
  else if (state.revision !== shownRevision) void update();
  shownRevision = state.revision;
}

// A browser allows six connections to a host, so tabs in the background give theirs up.
let events: EventSource | null = null;
function connect(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`${EVENTS_PATH}?${new URLSearchParams({ page: served.address ?? "" })}`);
  events.addEventListener("message", onState);
  events.addEventListener("error", () => showNotice({ error: STOPPED, warnings: [] }));
}
document.addEventListener("visibilitychange", connect);
connect();
