import { wrapRust } from "../../../tools/examples/wrap-rust.ts";
import { actionButton, element, showAction } from "./dom.ts";
import { programButtons, showSavedEdits } from "./programs.ts";
import { word } from "./words.ts";

const COPIED_NOTICE_MS = 1500;

/** What the reader sees: the editor's text, or the listing with or without its hidden lines. */
function shownCode(listing: HTMLElement): string {
  // Of a diff, the reader wants the new code.
  const kept = listing.querySelector("pre")?.querySelectorAll(".diff-line:not(del)");
  if (kept?.length) return [...kept].map((line) => line.textContent).join("");
  const parts = [...(listing.querySelector("pre code")?.childNodes ?? [])];
  const isShown = (part: Node): boolean =>
    listing.matches(".revealed") || !(part instanceof Element && part.matches(".hidden-line"));
  return (
    listing.dataset.editedCode ??
    parts
      .filter(isShown)
      .map((part) => part.textContent)
      .join("")
  );
}

/** Pages that are served over plain HTTP have no clipboard API. */
async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const field = element("textarea", { style: "position: fixed; opacity: 0" }, text);
  document.body.append(field);
  field.select();
  document.execCommand("copy");
  field.remove();
}

function copyButton(listing: HTMLElement): HTMLElement {
  return actionButton("copy", word("copy"), async (button) => {
    await copyText(shownCode(listing));
    showAction(button, "tick", word("copied"));
    setTimeout(() => showAction(button, "copy", word("copy")), COPIED_NOTICE_MS);
  });
}

function revealButton(listing: HTMLElement): HTMLElement {
  const button = actionButton("reveal", word("hiddenLines"), () => {
    button.setAttribute("aria-pressed", String(listing.classList.toggle("revealed")));
  });
  button.setAttribute("aria-pressed", "false");
  return button;
}

/** For today's Rust that cannot run in the page: it leaves for the Rust project's Playground. */
function playgroundButton(listing: HTMLElement, edition: string): HTMLElement {
  return actionButton("external", word("playground"), () => {
    const lines = (listing.querySelector("pre")?.textContent ?? "").trimEnd().split("\n");
    const code = wrapRust(lines, edition).source;
    open(`https://play.rust-lang.org/?${new URLSearchParams({ edition, code })}`, "_blank", "noopener");
  });
}

export function setUpListings(): void {
  for (const listing of document.querySelectorAll<HTMLElement>(".listing, .example")) {
    if (listing.querySelector(".actions") || listing.matches(".expected-output")) continue;
    const actions = element("div", { class: "actions" });
    if (listing.querySelector(".hidden-line")) actions.append(revealButton(listing));
    actions.append(copyButton(listing));
    if (listing.dataset.playground) actions.append(playgroundButton(listing, listing.dataset.playground));
    if (listing.dataset.program) actions.append(...programButtons(listing));
    (listing.querySelector(".example-status") ?? listing.querySelector("pre"))?.after(actions);
  }
  showSavedEdits();
}
