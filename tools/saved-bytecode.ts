/** Loads a bundle together with the bytecode that the build saved for it, which spares V8 from compiling it again. */
import { createRequire } from "node:module";
import { distPath } from "./installation.ts";

// The bundles get this one too, and find their other files from dist/.
const require = createRequire(distPath("doc.cjs"));
// An `import` of one of Node's modules also loads all that it offers lazily.
const { existsSync, readFileSync, writeFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

export interface LoadedBundle<Exports> {
  exports: Exports;
  /** Saves the bytecode of the functions that have run so far. */
  saveBytecode: () => void;
}

export function bundlePath(name: string): string {
  return distPath(`${name}.js`);
}

/** The bundle is one function, in ASCII: see `bundleForBytecode`. */
export function loadBundle<Exports>(name: string): LoadedBundle<Exports> {
  // Under any other Node there is no such file, and the bundle is compiled as usual.
  const bytecodePath = distPath(`${name}-${process.version}-${process.platform}-${process.arch}.bytecode`);
  const script = new Script(readFileSync(bundlePath(name), "latin1"), {
    filename: bundlePath(name),
    cachedData: existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined,
  });
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, require, import.meta.url);
  return { exports: module.exports, saveBytecode: () => writeFileSync(bytecodePath, script.createCachedData()) };
}
