/** Writes dist/: the command, the library and its types, the compilers, their Rust libraries and the theme. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { distPath, packageRoot } from "../installation.ts";
import { DIALECTS, type Dialect } from "../rust/common/editions.ts";
import { isFile } from "../system/paths.ts";
import { bundleApi, bundleCargoRecorder, bundleCommand, bundleCompilers, bundleNodeHooks } from "./bundle.ts";
import { bundleTheme } from "./bundle-theme.ts";
import { libraryFiles } from "./library-files.ts";
import { licenceNotices } from "./licences.ts";

async function writeDeclarations(): Promise<void> {
  const compiler = join(packageRoot, "node_modules", "typescript", "bin", "tsc");
  // Type errors are for `npm run lint` to find; the declarations do not depend on them.
  await promisify(execFile)(process.execPath, [
    compiler,
    "--project",
    join(packageRoot, "tools", "build"),
    "--noCheck",
  ]);
}

async function writeLibrary(dialect: Dialect): Promise<void> {
  for (const [path, text] of libraryFiles[dialect]()) {
    mkdirSync(dirname(distPath("library", dialect, path)), { recursive: true });
    writeFileSync(distPath("library", dialect, path), text);
  }
}

async function bundleWithNotices(): Promise<void> {
  const inputs = await Promise.all([bundleCommand(), bundleApi()]);
  writeFileSync(distPath("THIRD-PARTY-LICENSES.txt"), licenceNotices(inputs.flat()));
}

/** Cached verdicts are keyed by this, so it covers all that can change one: our code and the Rust library. */
function buildId(): string {
  const hash = createHash("sha256");
  const names = readdirSync(distPath(), { recursive: true, encoding: "utf8" }).sort();
  for (const name of names.filter((found) => /\.(c?js|rs|py|bash)$/.test(found) && isFile(distPath(found)))) {
    hash.update(readFileSync(distPath(name)));
  }
  return hash.digest("hex");
}

rmSync(distPath(), { recursive: true, force: true });
mkdirSync(distPath());
cpSync(join(packageRoot, "tools", "runners", "scripts", "hooks"), distPath("hooks"), { recursive: true });

// Every step runs to its end, so that one call shows all that is wrong.
const steps = await Promise.allSettled([
  bundleWithNotices(),
  bundleCompilers(),
  bundleNodeHooks(),
  bundleCargoRecorder(),
  bundleTheme(distPath("theme")),
  writeDeclarations(),
  ...DIALECTS.map(writeLibrary),
]);
writeFileSync(distPath("build-id"), buildId());
for (const step of steps) {
  if (step.status === "fulfilled") continue;
  console.error(step.reason.stdout || step.reason.message);
  process.exitCode = 1;
}
