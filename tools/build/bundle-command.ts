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

async function bundleExecutable(): Promise<void> {
  await build({ ...AS_COMMON_JS, entryPoints: { doc: "tools/cli/launch.ts" } });
  // For scripts that call it by this path.
  writeFileSync(distPath("doc.js"), '#!/usr/bin/env node\nimport "./doc.cjs";\n');
  for (const name of ["doc.cjs", "doc.js"]) chmodSync(distPath(name), 0o755);
}

/** Gives the files that went in. */
export async function bundleCommand(): Promise<string[]> {
  const [inputs] = await Promise.all([
    bundleForBytecode(bundleOf(undefined), MAIN, [inlinedTemplates]),
    bundleExecutable(),
    ...COMMANDS_WITH_A_BUNDLE.map((name) =>
      bundleForBytecode(bundleOf(name), MAIN, [inlinedTemplates, onlyCommand(name)]),
    ),
  ]);
  return inputs;
}
