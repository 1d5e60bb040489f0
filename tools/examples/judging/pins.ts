/** `//~ ERROR text` and `E0382` say which error a `compile_fail` example must get. */
import type { Place } from "../../book/book.ts";
import { isEditionName } from "../../rust/editions/names.ts";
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

function satisfies({ file, line, message, label = "", code = "" }: Diagnostic, { place, text }: Pin): boolean {
  return (
    file === place.file &&
    line === place.line &&
    [message, label, code, `[${code}]`].some((said) => said.includes(text))
  );
}

/** How the errors differ from those that the listing pins, or null if they do not. */
export function pinFailure(listing: Listing, diagnostics: Diagnostic[]): string | null {
  const pins = pinsOf(listing);
  const isBundled = isEditionName(listing.edition ?? "");
  const missed = pins.filter((pin) => !diagnostics.some((diagnostic) => satisfies(diagnostic, pin)));
  // The bundled interpreter stops at its first error, so that one can meet only one pin.
  const [pin] = isBundled && missed.length < pins.length ? [] : missed;
  if (pin) {
    const saying = pin.text === "" ? "" : ` that says "${pin.text}"`;
    return `expected an error at ${pin.place.file}:${pin.place.line}${saying}, but it was rejected for another reason`;
  }
  const code = isBundled
    ? undefined
    : listing.annotations.errorCodes.find((wanted) => !diagnostics.some((found) => found.code === wanted));
  return code === undefined ? null : `expected the error ${code}, but it was rejected for another reason`;
}
