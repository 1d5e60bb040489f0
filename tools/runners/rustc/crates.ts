/** The crates that examples can use: those in `-L` folders, and those of a Cargo.toml. */
import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../system/cache-folder.ts";
import { isFolder } from "../../system/paths.ts";
import { ToolchainError } from "../job.ts";
import { requireStarted } from "../process/example-process.ts";
import { runProcess } from "../process/run-process.ts";
import type { RunSettings } from "../settings.ts";

export interface Crates {
  /** The file of each crate, by the name that examples use. */
  externs: Map<string, string>;
  /** Arguments of `-L`. */
  searchPaths: string[];
  /** Changes whenever one of the crates does. */
  fingerprint: string;
}

interface CargoMetadata {
  workspace_members: string[];
  resolve: { root: string | null; nodes: { id: string; deps: { name: string; pkg: string }[] }[] };
  packages: { id: string; dependencies: { kind: string | null }[] }[];
}

interface CargoMessage {
  reason: string;
  package_id: string;
  target?: { name: string; kind: string[] };
  profile?: { test: boolean };
  filenames?: string[];
  linked_paths?: string[];
}

const LIBRARY_FILE = /^(?:lib)?(\w+?)(?:-[\da-f]{16})?\.(?:rlib|so|dylib|dll)$/;
const CARGO_SECONDS = 3600;

export async function findCrates({ rust }: RunSettings): Promise<Crates> {
  const fromCargo = rust.manifest === null ? null : await buildWithCargo(rust.manifest);
  const files = rust.libraryPaths.flatMap(filesIn);
  const externs = new Map([...unambiguousCrates(files), ...(fromCargo?.externs ?? [])]);
  const stamps = [...files.map(({ path }) => path), ...externs.values()].map((path) => {
    const { size, mtimeMs } = statSync(path);
    return [path, size, mtimeMs];
  });
  return {
    externs,
    searchPaths: [...rust.libraryPaths, ...(fromCargo?.searchPaths ?? [])],
    fingerprint: createHash("sha256")
      .update(JSON.stringify([stamps, [...externs.keys()]]))
      .digest("hex"),
  };
}

function filesIn(folder: string): { name: string; path: string }[] {
  if (!isFolder(folder)) throw new ToolchainError(`there is no library folder ${folder}; build the crates first`);
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ name }) => ({ name, path: join(folder, name) }));
}

/** Where a folder holds two builds of a crate, only `extern crate` reaches it, and rustc explains the clash. */
function unambiguousCrates(files: { name: string; path: string }[]): [string, string][] {
  const paths = new Map<string, string | null>();
  for (const { name, path } of files) {
    const crate = LIBRARY_FILE.exec(name)?.[1];
    if (crate !== undefined) paths.set(crate, paths.has(crate) ? null : path);
  }
  return [...paths].flatMap(([crate, path]): [string, string][] => (path === null ? [] : [[crate, path]]));
}

async function cargo(manifest: string, args: string[]): Promise<string> {
  const command = ["cargo", ...args, "--manifest-path", manifest];
  const key = createHash("sha256").update(manifest).digest("hex").slice(0, 16);
  const env = { CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(cacheFolder(), "cargo", key) };
  const unlimited = { memoryBytes: Infinity, outputBytes: Infinity };
  const finished = await runProcess(command, { cwd: process.cwd(), seconds: CARGO_SECONDS, env, ...unlimited });
  requireStarted(finished, command, "install it to build the crates that `rust.manifest` names");
  if (finished.exitCode === 0) return finished.stdout;
  throw new ToolchainError(`\`cargo ${args[0]}\` failed on ${manifest}:\n${finished.stderr.trim().slice(-4000)}`);
}

async function buildWithCargo(manifest: string): Promise<Pick<Crates, "externs" | "searchPaths">> {
  const metadata: CargoMetadata = JSON.parse(await cargo(manifest, ["metadata", "--format-version", "1"]));
  const own = metadata.resolve.root === null ? metadata.workspace_members : [metadata.resolve.root];
  const dependencies = metadata.resolve.nodes.filter(({ id }) => own.includes(id)).flatMap(({ deps }) => deps);
  const declared = metadata.packages.filter(({ id }) => own.includes(id)).flatMap((found) => found.dependencies);
  // Cargo builds development dependencies only along with the targets that use them.
  const targets = declared.some(({ kind }) => kind === "dev") ? ["--all-targets"] : [];
  const output = await cargo(manifest, ["build", ...targets, "--message-format", "json-render-diagnostics"]);
  const messages = output
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line): CargoMessage => JSON.parse(line));

  const externs = new Map<string, string>();
  const searchPaths = new Set(messages.flatMap((message) => message.linked_paths ?? []));
  for (const { package_id: id, target, profile, filenames = [] } of messages) {
    const isLibrary = target?.kind.some((kind) => ["lib", "rlib", "proc-macro"].includes(kind)) && !profile?.test;
    const file = filenames.find((name) => name.endsWith(".rlib")) ?? filenames[0];
    if (!target || !isLibrary || file === undefined) continue;
    searchPaths.add(`dependency=${dirname(file)}`);
    if (own.includes(id)) externs.set(target.name.replaceAll("-", "_"), file);
    for (const { name } of dependencies.filter(({ pkg }) => pkg === id)) externs.set(name, file);
  }
  return { externs, searchPaths: [...searchPaths] };
}

/** The crates whose names occur in a program. Only these are offered to it. */
export function cratesNamedIn(text: string, { externs }: Crates): string[] {
  if (externs.size === 0) return [];
  const words = new Set(text.match(/\w+/g));
  return [...externs.keys()].filter((name) => words.has(name));
}
