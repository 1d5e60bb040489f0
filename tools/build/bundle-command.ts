/** The executable, and the bundles that it loads. */
import { chmodSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { bundleOf, COMMANDS_WITH_A_BUNDLE } from "../cli/bundles.ts";
import { distPath, packageRoot } from "../installation.ts";
import { AS_COMMON_JS, bundleForBytecode } from "./bundle.ts";
import { precompiledTemplates } from "./precompile-templates.ts";

const MAIN = join(packageRoot, "tools", "cli", "main.ts");

/** Leaves out the file of every other command, which `main.ts` imports only when that command is called. */
function onlyCommand(command: string): Plugin {
  return {
    name: "only-command",
    setup: (bundler) => {
      bundler.onResolve({ filter: /^\.\/(?:build|check|init|run|serve|test)\.ts$/ }, ({ importer, path }) =>
        importer === MAIN && basename(path, ".ts") !== command ? { external: true } : undefined,
      );
    },
  };
}

/** Puts the theme's templates into the bundle, so that their bytecode is saved with it. */
const inlinedTemplates: Plugin = {
  name: "inlined-templates",
  setup: (bundler) => {
    bundler.onLoad({ filter: /[\\/]theme[\\/]precompiled\.ts$/ }, () => ({
      contents: `export const loadPrecompiled = () => (${precompiledTemplates()});`,
    }));
  },
};

/** Large, and imported only by the runs that need them. In a file of its own, each costs the other runs nothing. */
const OCCASIONAL_PACKAGES = ["get-tsconfig", "simple-git", "unbash"];

const occasionalPackages: Plugin = {
  name: "occasional-packages",
  setup: (bundler) => {
    bundler.onResolve({ filter: new RegExp(`^(?:${OCCASIONAL_PACKAGES.join("|")})$`) }, ({ path }) => ({
      path: `./package-${path}.cjs`,
      external: true,
    }));
  },
};

async function bundleOccasionalPackages(): Promise<string[]> {
  const entryPoints = Object.fromEntries(OCCASIONAL_PACKAGES.map((name) => [`package-${name}`, name]));
  const { metafile } = await build({ ...AS_COMMON_JS, entryPoints, minifyWhitespace: true, metafile: true });
  return Object.keys(metafile.inputs);
}

async function bundleExecutable(): Promise<void> {
  await build({ ...AS_COMMON_JS, entryPoints: { doc: "tools/cli/launch.ts" } });
  // For scripts that call it by this path.
  writeFileSync(distPath("doc.js"), '#!/usr/bin/env node\nimport "./doc.cjs";\n');
  for (const name of ["doc.cjs", "doc.js"]) chmodSync(distPath(name), 0o755);
}

/** Gives the files that went in. */
export async function bundleCommand(): Promise<string[]> {
  const plugins = [inlinedTemplates, occasionalPackages];
  await bundleExecutable();
  const inputs = await Promise.all([
    bundleOccasionalPackages(),
    bundleForBytecode(bundleOf(undefined), MAIN, plugins),
    ...COMMANDS_WITH_A_BUNDLE.map((name) => bundleForBytecode(bundleOf(name), MAIN, [...plugins, onlyCommand(name)])),
  ]);
  return inputs.flat();
}
