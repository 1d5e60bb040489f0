import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../book/errors.ts";
import { SITE_MANIFEST } from "../../book/layouts/markdown-files.ts";
import { isSafeAddress } from "../site-files.ts";

const MANIFEST_VERSION = 1;

/** By address. Null where an interrupted build of an earlier release left the content unknown. */
export type Digests = Map<string, string | null>;

export interface Manifest {
  /** What builds wrote. */
  files: Digests;
  /** What a build was about to write when it was interrupted. */
  incoming: Digests;
  /** Files that already existed with exactly the content that the site needs. A build never adopts or deletes them. */
  found: Digests;
}

export function digestOf(content: Buffer): string {
  return createHash("sha1").update(content).digest("base64url");
}

export function emptyManifest(): Manifest {
  return { files: new Map(), incoming: new Map(), found: new Map() };
}

function parseJson(text: string): Record<string, unknown> | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function digestsIn(stored: unknown): Digests {
  const entries = typeof stored === "object" && stored !== null ? Object.entries(stored) : [];
  return new Map(
    entries.filter(([address, digest]) => isSafeAddress(address) && (typeof digest === "string" || digest === null)),
  );
}

export function readManifest(folder: string): Manifest {
  const path = join(folder, SITE_MANIFEST);
  const stored = existsSync(path) ? parseJson(readFileSync(path, "utf8")) : null;
  if (typeof stored?.version === "number" && stored.version > MANIFEST_VERSION) {
    throw new UsageError(`${path} was written by a newer Proofbook: upgrade, or build into another folder with --out`);
  }
  // A damaged manifest is treated as empty, so that no file is deleted because of it.
  if (stored?.version !== MANIFEST_VERSION) return emptyManifest();
  return { files: digestsIn(stored.files), incoming: digestsIn(stored.incoming), found: digestsIn(stored.found) };
}

export function manifestText({ files, incoming, found }: Manifest): string {
  const sorted = (digests: Digests): object =>
    Object.fromEntries([...digests].sort(([left], [right]) => (left < right ? -1 : 1)));
  const stored = {
    version: MANIFEST_VERSION,
    files: sorted(files),
    incoming: incoming.size > 0 ? sorted(incoming) : undefined,
    found: found.size > 0 ? sorted(found) : undefined,
  };
  return `${JSON.stringify(stored, null, 1)}\n`;
}

/** Whether a build wrote this very content at the address. */
export function wasWritten({ files, incoming }: Manifest, address: string, digest: string): boolean {
  return files.get(address) === digest || incoming.get(address) === digest;
}
