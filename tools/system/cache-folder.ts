import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Where verdicts and built crates are kept: the system's place for caches, outside every book. */
export function cacheFolder(): string {
  const { PROOFBOOK_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PROOFBOOK_CACHE) return resolve(PROOFBOOK_CACHE);
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "proofbook");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "proofbook", "cache");
  return join(homedir(), process.platform === "darwin" ? join("Library", "Caches") : ".cache", "proofbook");
}
