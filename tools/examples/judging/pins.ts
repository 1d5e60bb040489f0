/** `//~ ERROR text` and `E0382` say which error a `compile_fail` example must get. */
import type { Place, Warning } from "../../book/book.ts";
import { isHistoricEdition } from "../../rust/common/editions.ts";
import type { Diagnostic, Listing } from "../example.ts";

interface Pin {
  place: Place;
  text: string;
}

const PIN = /\/\/~(\^*|\|)\s*ERROR\b:?(.*?)(?=\/\/~|$)/gi;

export function pinsOf({ lines, block }: Listing): Pin[] {
  const pins: Pin[] = [];
  for (const [index, { text }] of lines.entries()) {
    if (!text.includes("//~")) continue;
    for (const [, marks = "", wanted = ""] of text.matchAll(PIN)) {
      const place = marks === "|" ? pins.at(-1)?.place : lines[index - marks.length]?.place;
      pins.push({ place: place ?? block.place, text: wanted.trim() });
    }
  }
  return pins;
}

/** A comment such as `//~ EROR`, which looks like a pin and is none. The other words are remarks that books use. */
export function isStrayPin(line: string): boolean {
  return /\/\/~(?![\^|]*\s*(?:ERROR|NOTE|HELP|WARN|WARNING|OK)\b)[\^|]*\s*\w/i.test(line);
}

function isAt({ file, line }: Diagnostic, { place }: Pin): boolean {
  return file === place.file && line === place.line;
}

function satisfies(diagnostic: Diagnostic, pin: Pin): boolean {
  const { message, label = "", code = "" } = diagnostic;
  return isAt(diagnostic, pin) && [message, label, code, `[${code}]`].some((said) => said.includes(pin.text));
}

function pinText({ place, text }: Pin): string {
  return `at ${place.file}:${place.line}${text === "" ? "" : ` that says "${text}"`}`;
}

function missText(missed: Pin[], diagnostics: Diagnostic[], whyIncomplete: string | undefined): string {
  const expected = `expected an error ${missed.map(pinText).join(" and one ")}`;
  const [pin, another] = missed;
  const rival = pin && !another && diagnostics.find((diagnostic) => isAt(diagnostic, pin));
  if (rival) return `${expected}, but the error there says "${rival.message}"`;
  if (whyIncomplete) return `${expected}, but found none before checking stopped: ${whyIncomplete}`;
  return `${expected}, but it was rejected for another reason`;
}

export function isPinned(listing: Listing): boolean {
  const { errorCodes, error } = listing.annotations;
  return errorCodes.length > 0 || error !== null || pinsOf(listing).length > 0;
}

/** The pins whose line has an error, but one that says something else. */
export function misquotedPins(listing: Listing, diagnostics: Diagnostic[]): Warning[] {
  return pinsOf(listing).flatMap((pin) => {
    const rival = diagnostics.find((diagnostic) => isAt(diagnostic, pin));
    if (!rival || diagnostics.some((diagnostic) => satisfies(diagnostic, pin))) return [];
    return { place: pin.place, message: `the error on this line does not say "${pin.text}", but "${rival.message}"` };
  });
}

/** How the errors differ from those that the listing pins, or null if they do not. */
export function pinFailure(
  listing: Listing,
  diagnostics: Diagnostic[],
  whyIncomplete?: string,
  checksText = true,
): string | null {
  const meets = checksText ? satisfies : isAt;
  const missed = pinsOf(listing).filter((pin) => !diagnostics.some((diagnostic) => meets(diagnostic, pin)));
  if (missed.length > 0) return missText(missed, diagnostics, whyIncomplete);
  // Historic Rust had no error codes.
  if (isHistoricEdition(listing.edition)) return null;
  const { errorCodes, twoslash } = listing.annotations;
  const unlisted = twoslash?.listsAllErrors && diagnostics.find((found) => !errorCodes.includes(found.code ?? ""));
  if (unlisted)
    return `expected only the errors that \`@errors\` lists, but there is also ${unlisted.code ?? "another"}`;
  const code = errorCodes.find((wanted) => !diagnostics.some((found) => found.code === wanted));
  return code === undefined ? null : `expected the error ${code}, but it was rejected for another reason`;
}
