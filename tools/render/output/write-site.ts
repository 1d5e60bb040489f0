import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { UsageError } from "../../book/errors.ts";
import { SITE_MANIFEST } from "../../book/layouts/markdown-files.ts";
import { bytesOf, foldersAbove, isSafeAddress, type SiteFiles } from "../site-files.ts";
import { caseCollisions, foldedName, ignoresCase } from "./collisions.ts";
import { createEncoder } from "./encoder.ts";
import { type KeptCopy, keepCopies } from "./kept-copies.ts";
import { digestOf, emptyManifest, type Manifest, manifestText, readManifest, wasWritten } from "./manifest.ts";
import { withStagingFolder } from "./staging.ts";

/** Deleting it would take the site off its domain, so it stays even when the book no longer has one. */
const DOMAIN_FILE = "CNAME";

/** How many files are staged between two chances for Ctrl-C to be handled. */
const FILES_PER_TURN = 64;

interface Staged {
  manifest: Manifest;
  /** Where each new or changed file waits, by address. */
  changed: Map<string, string>;
  /** The addresses of the files to be replaced that hold someone's own work. */
  edited: string[];
}

/** A symbolic link counts as in the way, because writing through it could leave the site's folder. */
function isInTheWay(folder: string, address: string, wanted: "isFile" | "isDirectory"): boolean {
  const found = lstatSync(join(folder, address), { throwIfNoEntry: false });
  return found !== undefined && !found[wanted]();
}

function refuse(folder: string, addresses: string[]): never {
  const others = addresses.length > 1 ? ` and ${addresses.length - 1} more` : "";
  throw new UsageError(
    `the site would replace ${join(folder, addresses[0] ?? "")}${others}, which no earlier build wrote: ` +
      "move that away, or build into another folder with --out",
  );
}

function checkAddresses(folder: string, staging: string, addresses: string[]): void {
  for (const address of addresses) {
    if (!isSafeAddress(address)) throw new UsageError(`the address \`${address}\` lies outside the site`);
  }
  for (const parent of new Set(addresses.flatMap(foldersAbove))) {
    if (isInTheWay(folder, parent, "isDirectory")) refuse(folder, [parent]);
  }
  const [pair] = ignoresCase(folder, basename(staging)) ? caseCollisions(addresses) : [];
  if (pair)
    throw new UsageError(`${folder} ignores letter case, so it cannot hold both ${pair.join(" and ")}; rename one`);
}

/**
 * What is already at an address. `ours` is unchanged since a build wrote it; `found` is someone else's file with the
 * wanted content.
 */
type Occupant = "nothing" | "the same" | "found" | "ours" | "edited" | "foreign";

/** Says what lies where a file with this digest is to go. */
function occupantFinder(folder: string, staging: string, previous: Manifest): (at: string, digest: string) => Occupant {
  const holdsOnlyStaging = readdirSync(folder).length === 1;
  if (holdsOnlyStaging) return () => "nothing";
  // On a file system that ignores case, a renamed page finds its old self under its new name.
  const oldNames = ignoresCase(folder, basename(staging)) ? [...previous.files.keys()] : [];
  const oldNameOf = new Map(oldNames.map((address) => [foldedName(address), address]));
  return (address, digest) => {
    const target = join(folder, address);
    const stats = lstatSync(target, { throwIfNoEntry: false });
    if (!stats) return "nothing";
    if (!stats.isFile()) refuse(folder, [address]);
    const existing = digestOf(readFileSync(target));
    const listed = oldNameOf.get(foldedName(address)) ?? address;
    const isListed = previous.files.has(listed) || previous.incoming.has(listed);
    if (existing === digest && listed === address) return isListed ? "the same" : "found";
    if (wasWritten(previous, listed, existing)) return "ours";
    return isListed || previous.found.has(address) ? "edited" : "foreign";
  };
}

async function stage(folder: string, staging: string, files: SiteFiles, previous: Manifest): Promise<Staged> {
  const staged: Staged = { manifest: emptyManifest(), changed: new Map(), edited: [] };
  const occupantAt = occupantFinder(folder, staging, previous);
  const encode = createEncoder();
  const foreign: string[] = [];
  let count = 0;
  for (const [address, file] of files) {
    if (++count % FILES_PER_TURN === 0) await nextTurn();
    const content = file.kind === "text" ? encode(file.render()) : bytesOf(file);
    const digest = digestOf(content);
    const occupant = occupantAt(address, digest);
    staged.manifest[occupant === "found" ? "found" : "files"].set(address, digest);
    if (occupant === "the same" || occupant === "found") continue;
    if (occupant === "foreign") foreign.push(address);
    if (occupant === "edited") staged.edited.push(address);
    const waiting = staging + sep + staged.changed.size;
    writeFileSync(waiting, content);
    staged.changed.set(address, waiting);
  }
  if (foreign.length > 0) refuse(folder, foreign);
  return staged;
}

/** Null unless a plain file is there, below plain folders. */
function digestAt(folder: string, address: string): string | null {
  if (foldersAbove(address).some((parent) => isInTheWay(folder, parent, "isDirectory"))) return null;
  const path = join(folder, address);
  return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? digestOf(readFileSync(path)) : null;
}

function removeEmptyFolders(folder: string, removed: string[]): void {
  const deepestFirst = [...new Set(removed.flatMap(foldersAbove))].sort().reverse();
  for (const parent of deepestFirst.map((address) => join(folder, address))) {
    if (readdirSync(parent).length === 0) rmdirSync(parent);
  }
}

/** Everything that needs disk space comes first; from then on there are only renames and deletions. */
function commit(folder: string, staging: string, { manifest, changed }: Staged, previous: Manifest): void {
  // If the process is killed half-way, this list lets the next build recognise both the old files and the new.
  const arrived = [...previous.incoming].filter(
    ([address, digest]) => digest !== null && digest === digestAt(folder, address),
  );
  const interim: Manifest = {
    files: new Map([...previous.files, ...arrived]),
    incoming: new Map([...changed.keys()].map((address) => [address, manifest.files.get(address) ?? null])),
    found: new Map([...previous.found, ...manifest.found]),
  };
  writeFileSync(join(staging, "interim"), manifestText(interim));
  writeFileSync(join(staging, "final"), manifestText(manifest));
  for (const parent of new Set([...changed.keys()].map(dirname))) {
    mkdirSync(join(folder, parent), { recursive: true });
  }
  // A file that somebody has changed since a build wrote it is never deleted.
  const stale = [...interim.files]
    .filter(([address]) => !manifest.files.has(address) && address !== DOMAIN_FILE)
    .filter(([address, digest]) => digest !== null && digest === digestAt(folder, address))
    .map(([address]) => address);

  renameSync(join(staging, "interim"), join(folder, SITE_MANIFEST));
  for (const address of stale) rmSync(join(folder, address));
  for (const [address, waiting] of changed) renameSync(waiting, join(folder, address));
  renameSync(join(staging, "final"), join(folder, SITE_MANIFEST));
  removeEmptyFolders(folder, stale);
}

function explain(error: unknown, folder: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const isFull = code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG";
  const advice = isFull ? "there is no room on the disk; free some and build again" : message;
  return new UsageError(`cannot write the site to ${folder}: ${advice}`);
}

/** Makes `folder` hold `files`, and loses nothing there that a build did not write. */
export async function writeSite(files: SiteFiles, folder: string): Promise<KeptCopy[]> {
  try {
    return await withStagingFolder(folder, async (staging) => {
      const previous = readManifest(folder);
      checkAddresses(folder, staging, [...files.keys()]);
      const staged = await stage(folder, staging, files, previous);
      const copies = keepCopies(folder, staged.edited);
      commit(folder, staging, staged, previous);
      return copies;
    });
  } catch (error) {
    throw explain(error, folder);
  }
}
