/** The bundles that Node runs. Node reads one bundled file far faster than a package's many. */
import { chmodSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { distPath, packageRoot } from "../installation.ts";

/** Every output lies directly in dist/. */
const AS_MODULE = {
  absWorkingDir: packageRoot,
  outdir: distPath(),
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  logLevel: "silent",
  metafile: true,
  // It starts a binary of its own, which it finds from its package's folder.
  external: ["esbuild"],
} satisfies BuildOptions;

/** Entry points of processes and threads are CommonJS, which spares Node from starting its loader of ES modules. */
const AS_COMMON_JS = {
  ...AS_MODULE,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  banner: { js: '"use strict"; const ownUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "ownUrl" },
  // Minified white space makes each start faster. Names are kept for stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
} satisfies BuildOptions;

/** Bundled CommonJS packages `require` Node's modules. */
const REQUIRE =
  'import { createRequire as createRequire_ } from "node:module"; const require = createRequire_(import.meta.url);';

/** The executable and the command that it loads. Gives the files that went in. */
export async function bundleCommand(): Promise<string[]> {
  const entryPoints = { doc: "tools/cli/launch.ts", command: "tools/cli/main.ts" };
  // Node would read these large packages on every start, and only shell and TypeScript examples import them.
  const external = [...AS_COMMON_JS.external, "unbash", "get-tsconfig"];
  const { metafile } = await build({ ...AS_COMMON_JS, entryPoints, external });
  // dist/doc.js stays, for scripts that call the command by that path.
  writeFileSync(distPath("doc.js"), '#!/usr/bin/env node\nimport "./doc.cjs";\n');
  for (const name of ["doc.cjs", "doc.js"]) chmodSync(distPath(name), 0o755);
  return Object.keys(metafile.inputs);
}

/** The API and the remark plugin, which share chunks. Gives the files that went in. */
export async function bundleApi(): Promise<string[]> {
  const entryPoints = { index: "tools/index.ts", remark: "tools/lint/remark-plugin.ts" };
  const { metafile } = await build({ ...AS_MODULE, entryPoints, splitting: true, banner: { js: REQUIRE } });
  return Object.keys(metafile.inputs);
}

/** The process and thread that Rust runs in, and the compilers, which that thread loads when it needs one. */
export function bundleCompilers(): Promise<unknown> {
  const entryPoints = {
    "compiler-process": "tools/runners/bundled/compiler-process.ts",
    "compiler-thread": "tools/runners/bundled/compiler-thread.ts",
    historic: "tools/runners/bundled/historic.ts",
    modern: "tools/runners/bundled/modern.ts",
  };
  return build({ ...AS_COMMON_JS, entryPoints });
}

/** What Node loads into the process of a JavaScript example. */
export function bundleNodeHooks(): Promise<unknown> {
  const entryPoints = ["hooks", "require", "assertions", "cells"].map(
    (name) => `tools/runners/scripts/node-${name}.ts`,
  );
  return build({ ...AS_MODULE, entryPoints });
}

/** What Cargo starts in the place of rustdoc. */
export function bundleCargoRecorder(): Promise<unknown> {
  return build({ ...AS_COMMON_JS, entryPoints: ["tools/runners/rustc/cargo-recorder.ts"] });
}
