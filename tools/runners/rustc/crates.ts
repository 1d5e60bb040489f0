/** The crates that examples can use: those in `-L` folders, and those of a Cargo.toml. */
import { createHash } from "node:crypto";
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFile, isFolder } from "../../system/paths.ts";
import { ToolchainError } from "../job.ts";
import type { RunSettings } from "../settings.ts";
import { cargoInvocations, type Invocation } from "./cargo.ts";

export interface Crates {
  /** The files of each crate, by the name that examples use. Its metadata may lie in a file apart. */
  externs: Map<string, string[]>;
  /** The libraries of the manifest's own packages. */
  ownNames: string[];
  /** Flags for every call of rustc: search paths, `--cfg` and the like. */
  flags: string[];
  /** Environment variables for both rustc and the example. */
  env: Record<string, string>;
  /** A procedural macro can read anything while rustc runs it, and rustc does not tell. */
  hasProceduralMacros: boolean;
  /** Changes whenever one of the crates does. */
  fingerprint: string;
}

type Option = [name: string, value: string];

const LIBRARY_FILE = /^(?:lib)?(\w+?)(?:-[\da-f]{16})?\.(?:rlib|so|dylib|dll)$/;
const SHARED_LIBRARY = /\.(?:so|dylib|dll)$/;
const OPTION = /^(--extern|--cfg|--check-cfg|--target|--crate-name|-L|-l|-C|-Z)=?(.*)$/s;
/** The other code generation options are about the package's own artefacts. */
const LINKING_OR_TARGET = /^(?:link|target-|prefer-dynamic|relocation-model)/;

function optionsOf({ args }: Invocation): Option[] {
  return args.flatMap((arg, index): Option[] => {
    const [, name, value] = OPTION.exec(arg) ?? [];
    return name === undefined ? [] : [[name, value || (args[index + 1] ?? "")]];
  });
}

function filesIn(folder: string): { name: string; path: string }[] {
  if (!isFolder(folder)) throw new ToolchainError(`there is no library folder ${folder}; build the crates first`);
  return readdirSync(folder)
    .map((name) => ({ name, path: join(folder, name) }))
    .filter(({ path }) => isFile(path));
}

/** Where a folder holds two builds of a crate, only `extern crate` reaches it, and rustc explains the clash. */
function unambiguousCrates(files: { name: string; path: string }[]): [string, string[]][] {
  const paths = new Map<string, string | null>();
  for (const { name, path } of files) {
    const crate = LIBRARY_FILE.exec(name)?.[1];
    if (crate !== undefined) paths.set(crate, paths.has(crate) ? null : path);
  }
  return [...paths].flatMap(([crate, path]): [string, string[]][] => (path === null ? [] : [[crate, [path]]]));
}

function externsOf(call: Invocation): Map<string, string[]> {
  const externs = new Map<string, string[]>();
  for (const [option, value] of optionsOf(call)) {
    const [, name = "", path] = /^(?:[\w,]+:)?(\w+)(?:=(.*))?$/s.exec(value) ?? [];
    if (option === "--extern")
      externs.set(name, [...(externs.get(name) ?? []), ...(path ? [resolve(call.cwd, path)] : [])]);
  }
  return externs;
}

/** The features of one package of a workspace say nothing about the examples of the whole. */
function flagsOf(call: Invocation, isAlone: boolean): Option[] {
  return optionsOf(call).filter(([name, value]) => {
    if (name === "-C") return LINKING_OR_TARGET.test(value);
    return name === "--cfg" || name === "--check-cfg" ? isAlone : name !== "--extern" && name !== "--crate-name";
  });
}

/** The size and time of a file, following symbolic links. */
function stampOf(path: string): unknown {
  const { size, mtimeMs, ino } = statSync(path);
  return [realpathSync(path), size, mtimeMs, ino];
}

export async function findCrates(settings: RunSettings): Promise<Crates> {
  const { manifest, libraryPaths } = settings.rust;
  const calls = manifest === null ? [] : await cargoInvocations(realpathSync(manifest), settings);
  const files = libraryPaths.flatMap(filesIn);
  const externs = new Map([...unambiguousCrates(files), ...calls.flatMap((call) => [...externsOf(call)])]);
  const options = new Map(
    calls.flatMap((call) => flagsOf(call, calls.length === 1)).map((option) => [option.join(), option]),
  );
  const flags = [...libraryPaths.flatMap((path) => ["-L", path]), ...[...options.values()].flat()];
  const env = calls.length === 1 ? (calls[0]?.env ?? {}) : {};

  const dependencyFolders = flags.flatMap((flag) => /^dependency=(.*)/s.exec(flag)?.[1] ?? []).filter(isFolder);
  const stamps = [...files.map(({ path }) => path), ...[...externs.values()].flat()].map(stampOf);
  const names = calls.flatMap(optionsOf).flatMap(([name, value]) => (name === "--crate-name" ? value : []));
  return {
    externs,
    ownNames: names.filter((name) => externs.has(name)),
    flags,
    env,
    hasProceduralMacros: [...files, ...dependencyFolders.flatMap(filesIn)].some(({ name }) =>
      SHARED_LIBRARY.test(name),
    ),
    fingerprint: createHash("sha256")
      .update(JSON.stringify([stamps, [...externs.keys()], flags, env]))
      .digest("hex"),
  };
}

/** Whether a program names any of the crates. One that names none cannot reach them, even through macros. */
export function namesACrate(text: string, { externs }: Crates): boolean {
  return externs.size > 0 && (text.match(/\w+/g) ?? []).some((word) => externs.has(word));
}

export function externFlags({ externs }: Crates): string[] {
  return [...externs].flatMap(([name, paths]) =>
    paths.length === 0 ? ["--extern", name] : paths.flatMap((path) => ["--extern", `${name}=${path}`]),
  );
}

/** In the 2015 edition `use` needs an `extern crate`, which rustdoc adds for the package's own. It moves no line. */
export function withOwnCrates(source: string, { ownNames }: Crates): string {
  const isUndeclared = (name: string): boolean =>
    new RegExp(`\\b${name}\\b`).test(source) && !new RegExp(`\\b(?:extern\\s+crate|mod)\\s+${name}\\b`).test(source);
  return (
    source +
    ownNames
      .filter(isUndeclared)
      .map((name) => `extern crate ${name};\n`)
      .join("")
  );
}
