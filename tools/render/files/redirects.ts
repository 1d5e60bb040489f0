/** Old addresses, as `[output.html.redirect]` lists them: `/old.html`, or `/old.html#section`. */
import { posix } from "node:path";
import { decodeUrlPath } from "../../book/url-paths.ts";
import { rootOf } from "../urls.ts";

export interface Redirect {
  /** Null when only some fragments of the address have moved. */
  url: string | null;
  /** New URLs by old fragment, with its `#`. */
  fragments: Record<string, string>;
}

/** By old address. A new URL that starts at `/` is made relative, so that it holds under any sub-path. */
export function redirectsByAddress(listed: Record<string, string>): Map<string, Redirect> {
  const redirects = new Map<string, Redirect>();
  for (const [old, target] of Object.entries(listed)) {
    const [, path = "", fragment] = /^\/*([^#]*)(#.*)?$/s.exec(old) ?? [];
    const address = posix.normalize(decodeUrlPath(path).replace(/(^|\/)$/, "$1index.html"));
    const url = target.replace(/^\/(?!\/)/, rootOf(address) || "./");
    const redirect = redirects.get(address) ?? { url: null, fragments: {} };
    if (fragment) redirect.fragments[fragment] = url;
    else redirect.url = url;
    redirects.set(address, redirect);
  }
  return redirects;
}
