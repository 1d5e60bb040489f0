// Shared by the preview's server and its script in the browser. A site keeps `proofbook/` for files of ours.

/** A stream of server-sent events. The query's `page` names the address that the reader has open. */
export const EVENTS_PATH = "/proofbook/events";

/** The chapter that was at the address `from` is now at `href`, from the root. */
export interface Move {
  from: string;
  href: string;
}

export interface PreviewState {
  /** Changes when the site may have: the page then asks for itself again. */
  revision: string;
  /** Changes with what a page loads only once: style sheets, scripts, images and the list of chapters. */
  resources: string;
  /** Why the book cannot be read at the moment. The last good pages stay up. */
  error: string | null;
  warnings: string[];
  moves: Move[];
}
