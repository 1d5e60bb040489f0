import { readFileSync } from "node:fs";
import { posix } from "node:path";

/** A text in parts, since V8 would keep a long one at two bytes a character, and copy it whole at every step. */
export type Pieces = string[] | Generator<string>;

export function joined(pieces: Pieces): string {
  return [...pieces].join("");
}

export type SiteFile =
  /** Rendered when it is asked for, so that a preview pays only for the pages that are open. */
  | { kind: "text"; render: () => Pieces }
  | { kind: "bytes"; make: () => Buffer }
  /** `source` is an absolute path. */
  | { kind: "copy"; source: string };

export function bytesOf(file: Exclude<SiteFile, { kind: "text" }>): Buffer {
  return file.kind === "bytes" ? file.make() : readFileSync(file.source);
}

/** By address: a `/`-separated path below the site's root, not URL-encoded. */
export type SiteFiles = Map<string, SiteFile>;

/** A NUL, or a part that is empty, `.`, `..` or `.git`. */
const UNSAFE_ADDRESS = /\0|(?:^|[\\/])(?:\.{0,2}|\.git)(?:[\\/]|$)/i;

/** Whether joining `address` to a folder stays inside it, and clear of git's data, on any system. */
export function isSafeAddress(address: string): boolean {
  return !UNSAFE_ADDRESS.test(address);
}

export function foldersAbove(address: string): string[] {
  const parent = posix.dirname(address);
  return parent === "." ? [] : [...foldersAbove(parent), parent];
}
