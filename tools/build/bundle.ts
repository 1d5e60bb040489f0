import { writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { distPath, packageRoot } from "../installation.ts";
import { bundlePath } from "../saved-bytecode.ts";
import { plainClassFields } from "./plain-class-fields.ts";

/** Node reads one bundled file far faster than a package's many. Every output lies directly in dist/. */
export const FOR_NODE: BuildOptions = {
  absWorkingDir: packageRoot,
  outdir: distPath(),
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  logLevel: "silent",
  // It starts a binary of its own, which it finds from its package's folder.
  external: ["esbuild"],
  plugins: [plainClassFields],
};

/** For a file that a process or thread starts with, since it spares Node from starting its loader of ES modules. */
export const AS_COMMON_JS: BuildOptions = {
  ...FOR_NODE,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  banner: { js: '"use strict"; const ownUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "ownUrl" },
};

/** Bundled CommonJS packages `require` Node's modules. */
const REQUIRE =
  'import { createRequire as createRequire_ } from "node:module"; const require = createRequire_(import.meta.url);';

/** esbuild leaves other characters in comments and patterns, and a single one doubles the size of the text in memory. */
function inAscii(code: string): string {
  return code.replace(/[\u0080-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Writes a bundle for `loadBundle`. Gives the files that went in. */
export async function bundleForBytecode(name: string, entry: string, plugins: Plugin[] = []): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    ...FOR_NODE,
    entryPoints: [entry],
    plugins: [plainClassFields, ...plugins],
    format: "cjs",
    banner: { js: "(function (module, require, bundleUrl) {" },
    footer: { js: "})" },
    define: { "import.meta.url": "bundleUrl" },
    // A script with saved bytecode cannot call `import()`.
    supported: { "dynamic-import": false },
    // Less to read on every start. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    write: false,
    metafile: true,
  });
  writeFileSync(bundlePath(name), inAscii(outputFiles[0]?.text ?? ""));
  return Object.keys(metafile.inputs);
}

/** Bundles the API and the remark plugin, which share chunks. Gives the files that went in. */
export async function bundleApi(): Promise<string[]> {
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: { index: "tools/index.ts", remark: "tools/lint/remark-plugin.ts" },
    splitting: true,
    banner: { js: REQUIRE },
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** What runs in other processes and threads. Each is one file, to start soon. */
export function bundleHelpers(): Promise<unknown>[] {
  const bundle = (options: BuildOptions, entry: string): Promise<unknown> =>
    build({ ...options, entryPoints: [`tools/runners/${entry}`] });
  return [
    bundle(AS_COMMON_JS, "bundled/interpreter-process.ts"),
    bundle(AS_COMMON_JS, "bundled/interpreter-thread.ts"),
    bundle(FOR_NODE, "scripts/node-hooks.ts"),
    bundle(FOR_NODE, "scripts/node-assertions.ts"),
  ];
}
