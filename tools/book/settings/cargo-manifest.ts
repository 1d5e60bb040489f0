import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import * as v from "valibot";

const OWN_OR_INHERITED = v.optional(v.union([v.string(), v.object({ workspace: v.boolean() })]));

const MANIFEST = v.looseObject({
  package: v.optional(v.object({ edition: OWN_OR_INHERITED, workspace: v.optional(v.string()) })),
  lib: v.optional(v.object({ edition: v.optional(v.string()) })),
  workspace: v.optional(v.object({ package: v.optional(v.object({ edition: v.optional(v.string()) })) })),
});

type Manifest = v.InferOutput<typeof MANIFEST>;

/** Null if it is missing or broken, which Cargo explains better than we could. */
export function readCargoManifest(path: string): Manifest | null {
  try {
    return v.parse(MANIFEST, parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
  } catch {
    return null;
  }
}

function workspaceEdition(folder: string): string | null {
  const workspace = readCargoManifest(join(folder, "Cargo.toml"))?.workspace;
  if (workspace) return workspace.package?.edition ?? null;
  return dirname(folder) === folder ? null : workspaceEdition(dirname(folder));
}

/** The edition that Cargo gives the package's doctests. */
export function editionOfManifest(path: string): string | null {
  const manifest = readCargoManifest(path);
  if (!manifest?.package) return manifest?.workspace?.package?.edition ?? null;
  const edition = manifest.lib?.edition ?? manifest.package.edition ?? "2015";
  return typeof edition === "string"
    ? edition
    : workspaceEdition(join(dirname(path), manifest.package.workspace ?? "."));
}
