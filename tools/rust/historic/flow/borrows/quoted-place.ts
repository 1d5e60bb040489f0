import { spanText } from "../../../common/span.ts";
import { type Place, placeText, rootOf } from "../places.ts";

const LONGEST_QUOTATION = 40;

/** A place that starts at a temporary has no name, so it is quoted from the source if that is short. */
export function quotedPlace(place: Place): string {
  if (rootOf(place).kind !== "temporary") return `\`${placeText(place)}\``;
  const text = spanText(place.span);
  const isQuotable = !place.span.file.isLibrary && text.length <= LONGEST_QUOTATION && !text.includes("\n");
  if (!isQuotable) return "this value";
  return place.kind === "dereference" && place.isImplicit ? `\`*${text}\`` : `\`${text}\``;
}
