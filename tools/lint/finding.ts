import type { Place } from "../book/book.ts";

export type Rule =
  | "link"
  | "anchor"
  | "image"
  | "reference"
  | "placeholder"
  | "duplicate-id"
  | "unlisted-chapter"
  | "unclosed-fence"
  /** What reading the book found: a broken include, a missing chapter, an unsupported setting. */
  | "book";

export interface Complaint {
  rule: Rule;
  /** A warning may be a false alarm, so it does not fail the check. */
  severity: "error" | "warning";
  message: string;
}

export interface Finding extends Complaint {
  place: Place;
}

export function error(rule: Rule, message: string): Complaint {
  return { rule, severity: "error", message };
}

export function warning(rule: Rule, message: string): Complaint {
  return { rule, severity: "warning", message };
}
