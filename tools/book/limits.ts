/** Far above any real book, and low enough to refuse a mistake quickly. The manual's page on limits lists them. */
import { MEGABYTE } from "../system/sizes.ts";

export const MAX_FILE_BYTES = 32 * MEGABYTE;
export const MAX_EXPANDED_CHARACTERS = 32 * MEGABYTE;
export const MAX_INCLUDE_DEPTH = 10;
export const MAX_INCLUDES_PER_CHAPTER = 100_000;
/** In markdown-it's levels: a quote takes one, and a list with its item two. */
export const MAX_NESTING = 100;
