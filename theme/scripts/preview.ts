// Only `doc serve` adds this script to a page. It runs before the theme's own, on the page as it was served.
import { EVENTS_PATH, type PreviewState } from "../../tools/preview/protocol.ts";
import { element } from "./page/dom.ts";
import { patchChildren, rememberServed } from "./preview/patch.ts";

const served = document.currentScript?.dataset ?? {};
let shownRevision = served.revision;
let latestRequest = 0;

const PATCHED_OR_UNSEEN = "main, .sections, noscript, meta, script[data-revision]";

/** All of a page that cannot be changed in place. */
function frameOf(page: Document): string {
  const frame = page.documentElement.cloneNode(true) as HTMLElement;
  for (const part of frame.querySelectorAll(PATCHED_OR_UNSEEN)) part.remove();
  return `${frame.lang} ${frame.dir} ${frame.innerHTML.replace(/\s+/g, "")}`;
}

const servedFrame = frameOf(document);
const main = document.querySelector("main");
if (main) rememberServed(main);

async function update(): Promise<void> {
  latestRequest += 1;
  const request = latestRequest;
  const html = await (await fetch(location.pathname)).text();
  if (request !== latestRequest) return;
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const freshMain = fresh.querySelector("main");
  if (!main || !freshMain || frameOf(fresh) !== servedFrame) return location.reload();
  patchChildren(main, freshMain);
  document.dispatchEvent(new CustomEvent("proofbook:updated", { detail: fresh }));
}

function showError(error: string | null): void {
  document.querySelector(".preview-error")?.remove();
  if (error) document.body.append(element("pre", { class: "preview-error", role: "alert", tabindex: "0" }, error));
}

function onState({ data }: MessageEvent<string>): void {
  const state: PreviewState = JSON.parse(data);
  showError(state.error);
  if (state.resources !== served.resources) location.reload();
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
}
document.addEventListener("visibilitychange", connect);
connect();
