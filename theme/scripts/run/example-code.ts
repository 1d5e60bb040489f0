/** An example's code is read from the page, so the page does not carry it twice. */
import type { PageProgram } from "../../../tools/render/browser-data.ts";

export function programOf(example: HTMLElement): PageProgram {
  return JSON.parse(example.dataset.program ?? "");
}

/** The examples that can run in a chapter, or in the whole page. */
export function examplesIn(parent: ParentNode): HTMLElement[] {
  return [...parent.querySelectorAll<HTMLElement>("[data-program]")];
}

/** The element that holds the example's chapter. The print page has many. */
export function chapterOf(example: HTMLElement): HTMLElement {
  return example.closest<HTMLElement>(".print-chapter, .prose") ?? document.body;
}

/** The book's code for an example, including its hidden lines. */
export function originalCode(example: HTMLElement): string {
  return example.querySelector("pre")?.textContent?.replace(/\n$/, "") ?? "";
}

/** The numbers of an example's hidden lines, counted from 1. */
export function hiddenLineNumbers(example: HTMLElement): number[] {
  const numbers: number[] = [];
  let line = 1;
  for (const node of example.querySelector("pre code")?.childNodes ?? []) {
    if (node instanceof Element && node.matches(".hidden-line")) numbers.push(line);
    line += (node.textContent ?? "").split("\n").length - 1;
  }
  return numbers;
}

/** The reader's edit of an example, or else the book's code. */
export function currentCode(example: HTMLElement): string {
  return example.dataset.editedCode ?? originalCode(example);
}

/** The examples that this one continues, from the first on. */
export function predecessorsOf(example: HTMLElement): HTMLElement[] {
  if (programOf(example).continues === undefined) return [];
  const byId = new Map(examplesIn(chapterOf(example)).map((other) => [programOf(other).id, other]));
  const previous = (link: HTMLElement): HTMLElement | undefined => byId.get(programOf(link).continues ?? -1);
  const chain: HTMLElement[] = [];
  for (let link = previous(example); link; link = previous(link)) chain.unshift(link);
  return chain;
}
