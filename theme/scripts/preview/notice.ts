/** The box over the page with the book's errors and warnings. Once closed, it returns only with something new to say. */
import { element } from "../page/dom.ts";

export interface Notice {
  error: string | null;
  warnings: string[];
}

let shown = "";

export function showNotice({ error, warnings }: Notice): void {
  const text = JSON.stringify([error, warnings]);
  if (text === shown) return;
  shown = text;
  document.querySelector(".preview-notice")?.remove();
  if (!error && warnings.length === 0) return;
  const close = element("button", { type: "button", class: "text-button" }, "Close");
  const box = element("aside", { class: "preview-notice", "aria-label": "Preview", lang: "en", dir: "ltr" }, close);
  if (error) box.append(element("pre", { class: "preview-error", role: "alert", tabindex: "0" }, error));
  if (warnings.length > 0)
    box.append(element("pre", { class: "preview-warnings", role: "status", tabindex: "0" }, warnings.join("\n")));
  close.addEventListener("click", () => box.remove());
  document.body.append(box);
}
