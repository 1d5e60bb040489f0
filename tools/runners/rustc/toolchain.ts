import { basename, join, resolve } from "node:path";
import { isFile } from "../../system/paths.ts";
import { askToolchain } from "../process/example-process.ts";

export const INSTALL_RUST = "install Rust, or use the bundled compiler with `--engine bundled`";
export const EXECUTABLE_SUFFIX = process.platform === "win32" ? ".exe" : "";

/** A relative path is made absolute, since examples are compiled in other folders. */
function rustcCommand(): string {
  const command = process.env.RUSTC || "rustc";
  return basename(command) === command ? command : resolve(command);
}

let earlyAnswer: Promise<string> | null = null;

export function rustcVersion(): Promise<string> {
  const answer = earlyAnswer ?? askToolchain([rustcCommand(), "-vV"], INSTALL_RUST);
  earlyAnswer = null;
  return answer;
}

/** Asks now for the next call of `rustcVersion`, since rustc takes as long to answer as a book takes to read. */
export function askVersionEarly(): void {
  earlyAnswer = rustcVersion();
  // A failure is reported later, by the caller that needs the version.
  earlyAnswer.catch(() => {});
}

/** The compiler itself: rustup's proxy takes time, and would choose anew in each temporary folder. */
export async function rustcPath(): Promise<string> {
  if (process.env.RUSTC) return rustcCommand();
  const sysroot = await askToolchain([rustcCommand(), "--print", "sysroot"], INSTALL_RUST);
  const direct = join(sysroot.trim(), "bin", `rustc${EXECUTABLE_SUFFIX}`);
  return isFile(direct) ? direct : rustcCommand();
}
