/** What `order` and SUMMARY.md have in common: each names files, which must exist and be named once. */

import { existingFile, relativeName } from "../../system/paths.ts";
import type { Place } from "../book.ts";
import { didYouMean } from "../suggest.ts";
import type { Reading } from "../text/read-text.ts";
import { markdownFilesBelow } from "./markdown-files.ts";

/** Takes the paths that a line may mean. Gives the one that exists, or null after reporting why not. */
export type ClaimChapter = (candidates: string[], place: Place) => string | null;

/** Each "did you mean" compares a name with every file, so only this many missing chapters get one. */
const MOST_SUGGESTIONS = 100;

export function chapterClaims(reading: Reading, folder: string): ClaimChapter {
  const claimed = new Map<string, Place>();
  let present: string[] | undefined;
  return (candidates, place) => {
    const path = candidates.map(existingFile).find((found) => found !== null);
    if (!path) {
      const wanted = candidates[0] ?? folder;
      const name = relativeName(folder, wanted);
      present ??= markdownFilesBelow(folder).map((file) => relativeName(folder, file));
      const suggestion = reading.errors.length < MOST_SUGGESTIONS ? didYouMean(name, present) : "";
      const advice = suggestion || "; write it, or take it off the list";
      reading.texts.set(wanted, null);
      reading.errors.push({ place, message: `there is no chapter \`${name}\`${advice}` });
      return null;
    }
    const earlier = claimed.get(path);
    if (earlier) {
      const message = `\`${relativeName(folder, path)}\` is listed twice, first on line ${earlier.line}; remove one`;
      reading.errors.push({ place, message });
      return null;
    }
    claimed.set(path, place);
    return path;
  };
}
