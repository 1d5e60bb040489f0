import { join } from "node:path";
import { isFile } from "../../book/paths.ts";
import { askToolchain } from "../process/example-process.ts";

export const INSTALL_RUST = "install Rust to test today's editions, or choose a bundled one with `--edition`";
export const EXECUTABLE_SUFFIX = process.platform === "win32" ? ".exe" : "";

function rustcCommand(): string {
  return process.env.RUSTC || "rustc";
}

export function rustcVersion(): Promise<string> {
  return askToolchain([rustcCommand(), "-vV"], INSTALL_RUST);
}

/** The compiler itself: rustup's proxy takes time, and would choose anew in each temporary folder. */
export async function rustcPath(): Promise<string> {
  if (process.env.RUSTC) return process.env.RUSTC;
  const sysroot = await askToolchain([rustcCommand(), "--print", "sysroot"], INSTALL_RUST);
  const direct = join(sysroot.trim(), "bin", `rustc${EXECUTABLE_SUFFIX}`);
  return isFile(direct) ? direct : rustcCommand();
}
