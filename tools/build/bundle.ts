import { chmodSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { distPath, packageRoot } from "../installation.ts";

/** Node reads one bundled file far faster than a package's many. Every output lies directly in dist/. */
const FOR_NODE: BuildOptions = {
  absWorkingDir: packageRoot,
  outdir: distPath(),
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  logLevel: "silent",
  // It starts a binary of its own, which it finds from its package's folder.
  external: ["esbuild"],
};

/** Bundled CommonJS packages `require` Node's modules. */
const REQUIRE =
  'import { createRequire as createRequire_ } from "node:module"; const require = createRequire_(import.meta.url);';

/** Bundles the command and the library, which share chunks. Gives the files that went in. */
export async function bundleCommand(): Promise<string[]> {
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: { doc: "tools/cli/main.ts", index: "tools/index.ts", remark: "tools/lint/remark-plugin.ts" },
    splitting: true,
    banner: { js: REQUIRE },
    metafile: true,
  });
  chmodSync(distPath("doc.js"), 0o755);
  return Object.keys(metafile.inputs);
}

/** What runs in other processes and threads. Each is one file, to start soon. */
export function bundleHelpers(): Promise<unknown>[] {
  const entries = ["bundled/interpreter-process.ts", "bundled/interpreter-thread.ts", "scripts/node-hooks.ts"];
  return entries.map((entry) => build({ ...FOR_NODE, entryPoints: [`tools/runners/${entry}`] }));
}
