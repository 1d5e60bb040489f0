import { delimiter, join } from "node:path";
import { isFile } from "../system/paths.ts";
import { EXECUTABLE_SUFFIX } from "./rustc/toolchain.ts";
import type { Engine, RunSettings } from "./settings.ts";

function isRustcOnPath(): boolean {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.some((folder) => isFile(join(folder, `rustc${EXECUTABLE_SUFFIX}`)));
}

/** A book that names a compiler or crates needs that toolchain, so a missing one must fail instead of being replaced. */
export function chooseEngine({ rust }: RunSettings): Engine {
  if (rust.engine !== "auto") return rust.engine;
  const asksForToolchain = Boolean(process.env.RUSTC) || rust.manifest !== null || rust.libraryPaths.length > 0;
  return asksForToolchain || isRustcOnPath() ? "rustc" : "bundled";
}
