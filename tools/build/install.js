// @ts-check
/** Installs the dependencies if any is missing or outdated. It is JavaScript because nothing can run TypeScript yet. */
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @param {string} path */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

const { dependencies, devDependencies } = readJson("package.json");
const { packages } = readJson("package-lock.json");
const folders = Object.keys({ ...dependencies, ...devDependencies }).map((name) => `node_modules/${name}`);
const isInstalled = folders.every((folder) => {
  const { version } = readJson(`${folder}/package.json`);
  return version !== undefined && version === (packages[folder]?.version ?? version);
});

// Without `--ignore-scripts` it would build, which the script that called us does next.
if (!isInstalled) execSync("npm install --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
