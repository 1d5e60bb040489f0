/** An error as rustc lays it out. Its underlines are marks in the code, since carets would slip when a line wraps. */
import type { Problem } from "../../../tools/rust/api.ts";
import type { Location } from "../../../tools/rust/common/span.ts";
import { element } from "../page/dom.ts";

export function headlineOf({ code, message }: Problem): string {
  return `error${code && /^E\d+$/.test(code) ? `[${code}]` : ""}: ${message}`;
}

function excerpt(lines: string[], location: Location, label: string | undefined, kind: string): HTMLElement[] {
  const characters = [...(lines[location.line - 1] ?? "")];
  const start = location.column - 1;
  const end = location.endLine === location.line ? Math.max(location.endColumn - 1, start + 1) : characters.length;
  const marked = element("mark", {}, characters.slice(start, end).join("") || " ");
  const before = `${location.line} | ${characters.slice(0, start).join("").trimStart()}`;
  const line = element("span", { class: `excerpt ${kind}` }, before, marked, characters.slice(end).join(""));
  return label ? [line, element("span", { class: `label ${kind}` }, label)] : [line];
}

export function showProblem(problem: Problem, code: string): HTMLElement {
  const { location, label, notes, help } = problem;
  const lines = code.split("\n");
  const places = [
    ...(location ? [{ location, text: label, kind: "primary" }] : []),
    ...notes.map((note) => ({ ...note, kind: "secondary" })),
  ].sort((left, right) => left.location.line - right.location.line);
  return element(
    "samp",
    { class: "problem" },
    element("strong", {}, headlineOf(problem)),
    ...places.flatMap((place) => excerpt(lines, place.location, place.text, place.kind)),
    ...(help ? [element("span", { class: "help" }, `help: ${help}`)] : []),
  );
}
