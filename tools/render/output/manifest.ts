import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../book/errors.ts";
import { SITE_MANIFEST } from "../../book/layouts/markdown-files.ts";
import { isSafeAddress } from "../site-files.ts";

const MANIFEST_VERSION = 1;

/** The files that builds wrote into a folder, with a digest of each; null for one that was about to be replaced. */
export type Manifest = Map<string, string | null>;

function parseJson(text: string): { version?: unknown; files?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function readManifest(folder: string): Manifest {
  const path = join(folder, SITE_MANIFEST);
  const manifest: Manifest = new Map();
  if (!existsSync(path)) return manifest;
  const stored = parseJson(readFileSync(path, "utf8"));
  if (typeof stored?.version === "number" && stored.version > MANIFEST_VERSION) {
    throw new UsageError(`${path} was written by a newer Proofbook: upgrade, or build into another folder with --out`);
  }
  // A damaged manifest proves nothing, so nothing is deleted on its word.
  if (stored?.version !== MANIFEST_VERSION || typeof stored.files !== "object") return manifest;
  for (const [address, digest] of Object.entries(stored.files ?? {})) {
    if (isSafeAddress(address) && (typeof digest === "string" || digest === null)) manifest.set(address, digest);
  }
  return manifest;
}

export function manifestText(manifest: Manifest): string {
  const files = Object.fromEntries([...manifest].sort(([left], [right]) => (left < right ? -1 : 1)));
  return `${JSON.stringify({ version: MANIFEST_VERSION, files }, null, 1)}\n`;
}
