import { readFileSync } from "node:fs";
import nodeModule from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lazy } from "./collections/lazy.ts";

/** The folder of our package.json. This file, and every chunk that it can be bundled into, lies one level below it. */
export const packageRoot: string = fileURLToPath(new URL("..", import.meta.url));

/** A file that the build wrote. Workers and the Rust library are always loaded from there. */
export function distPath(...parts: string[]): string {
  return join(packageRoot, "dist", ...parts);
}

/** Loads `dist/NAME.cjs`, through Node's compile cache where there is one (from Node 22 on). */
export function loadBundle<Exports>(name: string): Exports {
  (nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  return nodeModule.createRequire(import.meta.url)(distPath(`${name}.cjs`));
}

/** Changes with any of our own code, the Rust library included. */
export const buildId = lazy(() => readFileSync(distPath("build-id"), "utf8"));
