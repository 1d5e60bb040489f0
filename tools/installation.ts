import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of our package.json. This file, and every chunk that it can be bundled into, lies one level below it. */
export const packageRoot: string = fileURLToPath(new URL("..", import.meta.url));

/** A file that the build wrote. Workers and the Rust library are always loaded from there. */
export function distPath(...parts: string[]): string {
  return join(packageRoot, "dist", ...parts);
}
