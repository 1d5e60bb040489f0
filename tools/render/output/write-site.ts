import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { UsageError } from "../../book/errors.ts";
import { SITE_MANIFEST } from "../../book/layouts/markdown-files.ts";
import { foldersAbove, isSafeAddress, type SiteFiles } from "../site-files.ts";
import { createEncoder } from "./encoder.ts";
import { type Manifest, manifestText, readManifest } from "./manifest.ts";
import { withStagingFolder } from "./staging.ts";

/** Deleting it would take the site off its domain, so it stays even when the book no longer has one. */
const DOMAIN_FILE = "CNAME";

/** How many files are staged between two chances for Ctrl-C to be handled. */
const FILES_PER_TURN = 64;

interface Staged {
  manifest: Manifest;
  /** Where each new or changed file waits, by address. */
  changed: Map<string, string>;
}

function digestOf(content: Buffer): string {
  return createHash("sha1").update(content).digest("base64url");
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

function checkFolders(folder: string, files: SiteFiles): void {
  for (const address of files.keys()) {
    if (!isSafeAddress(address)) throw new UsageError(`the address \`${address}\` lies outside the site`);
  }
  for (const parent of new Set([...files.keys()].flatMap(foldersAbove))) {
    if (isInTheWay(folder, parent, "isDirectory")) refuse(folder, [parent]);
  }
}

type Occupant = "nothing" | "the same" | "ours" | "foreign";

/** Says what lies where a file is to go. */
function occupantFinder(folder: string, previous: Manifest): (address: string, content: Buffer) => Occupant {
  const holdsOnlyStaging = readdirSync(folder).length === 1;
  if (holdsOnlyStaging) return () => "nothing";
  // On a file system that ignores case, a renamed page finds its old self under its new name.
  const ourDigests = new Set(previous.values());
  return (address, content) => {
    const target = join(folder, address);
    const found = lstatSync(target, { throwIfNoEntry: false });
    if (!found) return "nothing";
    if (!found.isFile()) refuse(folder, [address]);
    if (previous.has(address)) {
      return found.size === content.length && content.equals(readFileSync(target)) ? "the same" : "ours";
    }
    const existing = readFileSync(target);
    return content.equals(existing) || ourDigests.has(digestOf(existing)) ? "ours" : "foreign";
  };
}

async function stage(folder: string, staging: string, files: SiteFiles, previous: Manifest): Promise<Staged> {
  const staged: Staged = { manifest: new Map(), changed: new Map() };
  const occupantAt = occupantFinder(folder, previous);
  const encode = createEncoder();
  const foreign: string[] = [];
  for (const [address, file] of files) {
    const content = file.kind === "text" ? encode(file.render()) : readFileSync(file.source);
    staged.manifest.set(address, digestOf(content));
    if (staged.manifest.size % FILES_PER_TURN === 0) await nextTurn();

    const occupant = occupantAt(address, content);
    if (occupant === "the same") continue;
    if (occupant === "foreign") foreign.push(address);
    const waiting = staging + sep + staged.changed.size;
    writeFileSync(waiting, content);
    staged.changed.set(address, waiting);
  }
  if (foreign.length > 0) refuse(folder, foreign);
  return staged;
}

/** A file that somebody has changed since a build wrote it is theirs now. */
function isStillOurs(folder: string, address: string, digest: string | null): boolean {
  if (foldersAbove(address).some((parent) => isInTheWay(folder, parent, "isDirectory"))) return false;
  const path = join(folder, address);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return digest === null || digest === digestOf(readFileSync(path));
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
  const interim: Manifest = new Map(previous);
  for (const address of changed.keys()) interim.set(address, null);
  writeFileSync(join(staging, "interim"), manifestText(interim));
  writeFileSync(join(staging, "final"), manifestText(manifest));
  for (const parent of new Set([...changed.keys()].map(dirname))) {
    mkdirSync(join(folder, parent), { recursive: true });
  }
  const stale = [...previous]
    .filter(([address, digest]) => !manifest.has(address) && isStillOurs(folder, address, digest))
    .map(([address]) => address)
    .filter((address) => address !== DOMAIN_FILE);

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

/** Makes `folder` hold `files`, and touches nothing there that a build did not write. */
export async function writeSite(files: SiteFiles, folder: string): Promise<void> {
  try {
    await withStagingFolder(folder, async (staging) => {
      const previous = readManifest(folder);
      checkFolders(folder, files);
      commit(folder, staging, await stage(folder, staging, files, previous), previous);
    });
  } catch (error) {
    throw explain(error, folder);
  }
}
