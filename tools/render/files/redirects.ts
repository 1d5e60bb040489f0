/** Old addresses, as `[output.html.redirect]` lists them: `/old.html`, or `/old.html#section`. */
import { posix } from "node:path";
import { decodeUrlPath, partsOfUrl } from "../../book/url-paths.ts";
import { rootOf } from "../urls.ts";

function addressOf(path: string): string {
  return posix.normalize(decodeUrlPath(path.replace(/^\/+/, "")).replace(/(^|\/)$/, "$1index.html"));
}

export interface Redirect {
  /** Null when only some fragments of the address have moved. */
  url: string | null;
  /** New URLs by old fragment, with its `#`. */
  fragments: Record<string, string>;
}

/**
 * By old address. A new URL that starts at `/` stays so, as in mdBook, unless `isOwn` says that it names a file of
 * this site. Then it is made relative, so that it holds under any sub-path.
 */
export function redirectsByAddress(
  listed: Record<string, string>,
  isOwn: (address: string) => boolean = () => false,
): Map<string, Redirect> {
  const redirects = new Map<string, Redirect>();
  for (const [old, target] of Object.entries(listed)) {
    const [, path = "", fragment] = /^([^#]*)(#.*)?$/s.exec(old) ?? [];
    const address = addressOf(path);
    const isRelocated = /^\/(?!\/)/.test(target) && isOwn(addressOf(partsOfUrl(target).path));
    const url = isRelocated ? (rootOf(address) || "./") + target.slice(1) : target;
    const redirect = redirects.get(address) ?? { url: null, fragments: {} };
    if (fragment) redirect.fragments[fragment] = url;
    else redirect.url = url;
    redirects.set(address, redirect);
  }
  return redirects;
}
