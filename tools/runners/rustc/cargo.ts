/**
 * Learns from Cargo what `cargo test --doc` gives an example. Cargo runs that very command, with cargo-recorder.ts in
 * the place of rustdoc, so the choice of features, builds and variables is its own.
 */
import { createHash } from "node:crypto";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { distPath } from "../../installation.ts";
import { cacheFolder } from "../../system/cache-folder.ts";
import { makeFolder } from "../../system/make-folder.ts";
import { isFile } from "../../system/paths.ts";
import { writeWhole } from "../../system/write-whole.ts";
import { ToolchainError } from "../job.ts";
import { requireStarted } from "../process/example-process.ts";
import { runProcess } from "../process/run-process.ts";
import { withFiles } from "../process/scratch.ts";
import type { RunSettings } from "../settings.ts";

/** One call of rustdoc or rustc, for one package. */
export interface Invocation {
  args: string[];
  env: Record<string, string>;
  cwd: string;
}

interface Package {
  id: string;
  name: string;
  manifest_path: string;
  targets: { name: string; kind: string[] }[];
}

const CARGO_SECONDS = 3600;
const LIBRARY_KINDS = ["lib", "rlib", "proc-macro"];
/** Tells the one call of rustc that is to be recorded from those that must really compile. */
const RUSTC_MARK = "--cfg=proofbook_records_this";

function targetFolder(manifest: string): string {
  const key = createHash("sha256").update(manifest).digest("hex").slice(0, 16);
  return process.env.CARGO_TARGET_DIR ?? join(cacheFolder(), "cargo", key);
}

async function cargo(manifest: string, [name = "", ...args]: string[], variables = {}): Promise<string> {
  const command = ["cargo", name, "--manifest-path", manifest, ...args];
  const env = { CARGO_TARGET_DIR: targetFolder(manifest), ...variables };
  const unlimited = { memoryBytes: Infinity, outputBytes: Infinity };
  const finished = await runProcess(command, { cwd: process.cwd(), seconds: CARGO_SECONDS, env, ...unlimited });
  requireStarted(finished, command, "install it to build the crates that `rust.manifest` names");
  if (finished.exitCode === 0) return finished.stdout;
  throw new ToolchainError(`\`cargo ${name}\` failed on ${manifest}:\n${finished.stderr.trim().slice(-4000)}`);
}

/** Cargo can only start a program. Its path stays the same, since Cargo rebuilds when a wrapper's changes. */
function recorderProgram(): string {
  const isWindows = process.platform === "win32";
  const folder = join(cacheFolder(), "cargo");
  const path = join(folder, isWindows ? "recorder.cmd" : "recorder");
  const text = isWindows
    ? '@"%PROOFBOOK_NODE%" "%PROOFBOOK_RECORDER%" %*\r\n'
    : '#!/bin/sh\nexec "$PROOFBOOK_NODE" "$PROOFBOOK_RECORDER" "$@"\n';
  makeFolder(folder);
  if (!isFile(path) || readFileSync(path, "utf8") !== text) writeWhole(path, text);
  chmodSync(path, 0o755);
  return path;
}

/** `role` is the variable that tells Cargo what the recorder stands in for, and `mark` an argument of the wanted calls. */
function record(manifest: string, args: string[], role: string, mark: string): Promise<Invocation[]> {
  return withFiles([{ name: "calls", text: "" }], async (folder) => {
    const own = {
      [role]: recorderProgram(),
      PROOFBOOK_NODE: process.execPath,
      PROOFBOOK_RECORDER: distPath("cargo-recorder.cjs"),
      PROOFBOOK_RECORD: join(folder, "calls"),
      PROOFBOOK_MARK: mark,
    };
    await cargo(manifest, args, own);
    const calls = (readFileSync(own.PROOFBOOK_RECORD, "utf8").match(/.+/g) ?? []).map(
      (line): Invocation => JSON.parse(line),
    );
    const isFromCargo = ([name, value]: [string, string]): boolean =>
      !(name in own) && !/^(?:CARGO_TARGET_DIR|PWD|OLDPWD|SHLVL|_)$/.test(name) && process.env[name] !== value;
    return calls.map((call) => ({ ...call, env: Object.fromEntries(Object.entries(call.env).filter(isFromCargo)) }));
  });
}

/** For the manifest's package, or for every member if it is only a workspace. */
export async function cargoInvocations(manifest: string, { rust }: RunSettings): Promise<Invocation[]> {
  const metadata = await cargo(manifest, ["metadata", "--format-version", "1", "--no-deps"]);
  const { packages }: { packages: Package[] } = JSON.parse(metadata);
  const named = packages.filter(({ manifest_path }) => manifest_path === manifest);
  const own = named.length > 0 ? named : packages;
  const features = [
    ...(rust.allFeatures ? ["--all-features"] : []),
    ...rust.features.map((name) => `--features=${name}`),
  ];
  const hasLibrary = ({ targets }: Package): boolean =>
    targets.some(({ kind }) => kind.some((one) => LIBRARY_KINDS.includes(one)));

  const libraries = own.filter(hasLibrary).map(({ name }) => `--package=${name}`);
  const calls =
    libraries.length > 0
      ? await record(manifest, ["test", "--doc", ...libraries, ...features], "RUSTDOC", "--test")
      : [];
  // A package without such a library has no doctests, so its examples get what its own unit tests would.
  for (const { name, targets } of own.filter((found) => !hasLibrary(found))) {
    const binary = targets.find(({ kind }) => kind.includes("bin"));
    const args = [
      "rustc",
      "--profile=test",
      `--package=${name}`,
      binary ? `--bin=${binary.name}` : "--lib",
      ...features,
    ];
    const recorded = await record(manifest, [...args, "--", RUSTC_MARK], "RUSTC_WORKSPACE_WRAPPER", RUSTC_MARK);
    calls.push(...recorded.map((call) => ({ ...call, args: call.args.filter((arg) => arg !== RUSTC_MARK) })));
  }
  return calls;
}
