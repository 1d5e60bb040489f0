import { findProgram } from "../system/paths.ts";
import { EXECUTABLE_SUFFIX } from "./rustc/toolchain.ts";
import type { Engine, RunSettings } from "./settings.ts";

/** A book that names a compiler or crates needs that toolchain, so a missing one must fail instead of being replaced. */
export function chooseEngine({ rust }: RunSettings): Engine {
  if (rust.engine !== "auto") return rust.engine;
  const asksForToolchain = Boolean(process.env.RUSTC) || rust.manifest !== null || rust.libraryPaths.length > 0;
  return asksForToolchain || findProgram(`rustc${EXECUTABLE_SUFFIX}`) !== null ? "rustc" : "bundled";
}
