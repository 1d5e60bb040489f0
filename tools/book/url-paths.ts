/** Paths as links spell them. A book has many links and Node's path functions are slow, so plain ones go round them. */
import { posix } from "node:path";
import { PLAIN_NAMES } from "../system/paths.ts";

/** The query comes with its `?` and the fragment with its `#`. */
export function partsOfUrl(url: string): { path: string; query: string; fragment: string } {
  const hash = url.indexOf("#");
  const fragmentStart = hash < 0 ? url.length : hash;
  const mark = url.indexOf("?");
  const queryStart = mark < 0 ? fragmentStart : Math.min(mark, fragmentStart);
  return {
    path: url.slice(0, queryStart),
    query: url.slice(queryStart, fragmentStart),
    fragment: url.slice(fragmentStart),
  };
}

/** Where the relative, `/`-separated `path` leads from the file `name`. */
export function nameBeside(name: string, path: string): string {
  if (PLAIN_NAMES.test(path)) return name.slice(0, name.lastIndexOf("/") + 1) + path;
  return posix.join(posix.dirname(name), path);
}

/** An address as it is written in a link. */
export function hrefOf(address: string): string {
  if (/^[\w./-]*$/.test(address)) return address;
  return address.split("/").map(encodeURIComponent).join("/");
}

/** A `%` that starts no escape stands for itself. */
export function decodeUrlPath(path: string): string {
  if (!path.includes("%")) return path;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The link from the page at one address to another address. */
export function urlFrom(from: string, to: string): string {
  let folder = from.slice(0, from.lastIndexOf("/") + 1);
  let upwards = "";
  while (!to.startsWith(folder)) {
    folder = folder.slice(0, folder.lastIndexOf("/", folder.length - 2) + 1);
    upwards += "../";
  }
  return upwards + hrefOf(to.slice(folder.length));
}
