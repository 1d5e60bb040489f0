import { decodeUrlPath, hrefOf, nameBeside, partsOfUrl } from "../book/url-paths.ts";

/** What leads from the page at `address` back to the site's root: nothing, `../`, `../../` and so on. */
export function rootOf(address: string): string {
  return "../".repeat(address.split("/").length - 1);
}

export interface LocalUrl {
  /** Relative to the site's root. It starts with `../` when the link leaves the site. */
  address: string;
  query: string;
  /** With its `#`, and still encoded. */
  fragment: string;
}

/** Where a link on the page at `from` leads; null when it names a scheme or a host, or starts at the host's root. */
export function resolveUrl(url: string, from: string): LocalUrl | null {
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(url)) return null;
  const { path, query, fragment } = partsOfUrl(url);
  const address = path === "" ? from : nameBeside(from, decodeUrlPath(path));
  return { address, query, fragment };
}

/** A link that starts at `root`, which leads to the site's root from wherever the link stands. */
export function linkFrom(root: string, { address, query, fragment }: LocalUrl): string {
  return root + hrefOf(address) + query + fragment;
}
